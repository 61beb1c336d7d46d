package io.github.binancefutures.conformance.fuzz;

import static io.github.binancefutures.conformance.fuzz.FuzzTarget.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.cli.common.TypedTime;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

/** Times as people type them: for {@code export --from}, and as the value of a parameter. The JDK is the judge of ISO 8601. */
final class DatesTarget implements FuzzTarget {
    private static final Instant NOW = Instant.parse("2026-01-31T12:00:00Z");
    private static final int LONGEST_MESSAGE = 400;

    @Override
    public List<byte[]> samples() {
        return Examples.utf8(
                "2026-01-31",
                "20260131",
                "2026-01-31T12:00:59.123456789+05:30",
                "2026/1/31 1:05 pm UTC-3",
                "31.01.2026",
                "Jan 31, 2026",
                "31-jan-2026 12:00z",
                "1769860800000",
                "1769860800",
                "now-7d",
                "999999 years ago",
                "yesterday",
                "+999999999-12-31T23:59Z");
    }

    @Override
    public void check(byte[] input) {
        String text = new String(input, UTF_8);
        Instant iso = iso(text);
        Instant option = asOption(text);
        if (option != null) {
            require(iso == null || iso.equals(option), "an option in ISO 8601 means what it does in the JDK");
            require(
                    Instant.ofEpochMilli(option.toEpochMilli()).getEpochSecond() == option.getEpochSecond(),
                    "it can be sent");
        }
        Long parameter = asParameter(text);
        require(parameter == null || iso == null || parameter == iso.toEpochMilli(), "so does a parameter");
    }

    private static Instant asOption(String text) {
        try {
            return TypedTime.parse("--from", text, NOW);
        } catch (UsageException documented) {
            require(documented.getMessage().length() < LONGEST_MESSAGE, "the message is short");
            return null;
        }
    }

    private static Long asParameter(String text) {
        String sent;
        try {
            sent = UsdmOperations.INSTANCE
                    .parseArguments("listIncome", Map.of("startTime", text))
                    .get("startTime");
        } catch (IllegalArgumentException documented) {
            require(documented.getMessage().contains("startTime"), "the message names the parameter");
            return null;
        }
        return sent == null ? null : Long.valueOf(sent);
    }

    private static Instant iso(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeException notIso) {
            return null;
        }
    }
}
