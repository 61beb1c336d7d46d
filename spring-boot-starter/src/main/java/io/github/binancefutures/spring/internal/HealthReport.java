package io.github.binancefutures.spring.internal;

import io.github.binancefutures.internal.ClientStatus;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The health of all clients, in the terms that both generations of Boot's health types can take. */
public record HealthReport(boolean isUp, Map<String, Object> details) {
    private static final int MOST_NAMES = 20;

    public static HealthReport of(ClientFactory clients) {
        boolean isUp = true;
        Map<String, Object> details = new LinkedHashMap<>();
        for (Map.Entry<String, ClientStatus> client : clients.statuses().entrySet()) {
            Map<String, Object> detail = new LinkedHashMap<>();
            for (ClientStatus.Part part : ClientStatus.Part.values()) {
                ClientStatus.Sync sync = client.getValue().sync(part);
                isUp &= sync.outOfSync().isEmpty();
                detail.put(part.name().toLowerCase(Locale.ROOT) + "s", describe(sync));
            }
            Duration ban = client.getValue().banLeft();
            isUp &= ban.isZero();
            detail.put("bannedForSeconds", ban.plusMillis(999).toSeconds());
            details.put(client.getKey(), detail);
        }
        return new HealthReport(isUp, details);
    }

    private static Map<String, Object> describe(ClientStatus.Sync sync) {
        Map<String, Object> counts = new LinkedHashMap<>();
        counts.put("inSync", sync.inSync());
        counts.put("outOfSync", sync.outOfSync().size());
        if (!sync.outOfSync().isEmpty()) {
            counts.put(
                    "which",
                    sync.outOfSync().stream().distinct().limit(MOST_NAMES).toList());
        }
        return counts;
    }
}
