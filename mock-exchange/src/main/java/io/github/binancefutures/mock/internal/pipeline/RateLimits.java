package io.github.binancefutures.mock.internal.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.spec.Limit;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts weight, orders and quotas in fixed windows, across both markets. All callers count as one address. Safe for
 * concurrent use.
 */
public final class RateLimits {
    /** So high that nobody reaches it, yet a number that clients can read from the exchange's information. */
    public static final long UNLIMITED = 1_000_000_000;

    /** How many requests in a window are answered with 429 before the next earns a ban. The exchange does not say. */
    static final int REFUSALS_BEFORE_BAN = 20;

    private static final Duration FIRST_BAN = Duration.ofMinutes(2);
    private static final Duration LONGEST_BAN = Duration.ofDays(3);
    private static final String ADDRESS = "";

    private final InstantSource serverClock;
    private final Map<List<String>, Window> windows = new HashMap<>();
    private List<Limit> limits = RestSpec.bundled().limits();
    private boolean quotasApply = true;
    private long bannedUntil;
    private Duration nextBan = FIRST_BAN;

    /** How much of a limit has been used in its current window. */
    public record Usage(Limit limit, long count) {
        /** Returns it as the WebSocket API reports it. */
        public ObjectNode toJson() {
            return limit.toJson().put("count", count);
        }
    }

    private static final class Window {
        final long end;
        long used;
        int refusals;

        Window(long end) {
            this.end = end;
        }
    }

    public RateLimits(InstantSource serverClock) {
        this.serverClock = serverClock;
    }

    public synchronized void set(long weightPerMinute, long ordersPerMinute, long ordersPer10Seconds) {
        List<Limit> changed = new ArrayList<>();
        for (Limit limit : limits) {
            long orders = limit.isShort() ? ordersPer10Seconds : ordersPerMinute;
            long amount = limit.name().equals(Limit.WEIGHT) ? weightPerMinute : orders;
            if (amount < 1 || amount > UNLIMITED) {
                throw new IllegalArgumentException(
                        "A limit of " + amount + " is out of range. Give 1 to " + UNLIMITED + ".");
            }
            changed.add(limit.withAmount(amount));
        }
        limits = List.copyOf(changed);
    }

    public synchronized void lift() {
        limits = limits.stream().map(limit -> limit.withAmount(UNLIMITED)).toList();
        quotasApply = false;
        bannedUntil = 0;
    }

    public synchronized void reset() {
        windows.clear();
        limits = RestSpec.bundled().limits();
        quotasApply = true;
        bannedUntil = 0;
        nextBan = FIRST_BAN;
    }

    public synchronized List<Limit> limits() {
        return limits;
    }

    /** Uses up weight, as another process on the same address would. */
    public synchronized void useWeight(long weight) {
        if (weight < 0 || weight > UNLIMITED) {
            throw new IllegalArgumentException(
                    "A weight of " + weight + " is out of range. Give 0 to " + UNLIMITED + ".");
        }
        window(weightLimit(), ADDRESS).used += weight;
    }

    /** Counts a request against the address, and returns the 429 or 418 if it must not go on. */
    public synchronized Optional<Reply> chargeWeight(Market market, int weight) {
        long now = serverClock.millis();
        if (now < bannedUntil) {
            return Optional.of(banned(market, bannedUntil));
        }
        Limit limit = weightLimit();
        Window window = window(limit, ADDRESS);
        window.used += weight;
        if (window.used <= limit.amount()) {
            return Optional.empty();
        }
        if (++window.refusals <= REFUSALS_BEFORE_BAN) {
            return Optional.of(tooManyRequests(market, limit, window.end));
        }
        bannedUntil = now + nextBan.toMillis();
        nextBan = Collections.min(List.of(nextBan.multipliedBy(2), LONGEST_BAN));
        return Optional.of(banned(market, bannedUntil));
    }

    /** Counts a request against its order limits and quotas, or returns the 429 and counts nothing. */
    synchronized Optional<Reply> chargeOrdersAndQuotas(OperationSpec operation, @Nullable String account) {
        Map<Limit, Integer> costs = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (limit.name().equals(Limit.ORDERS) && operation.orderCost(limit) > 0) {
                costs.put(limit, operation.orderCost(limit));
            }
        }
        if (quotasApply) {
            operation.quotas().forEach(quota -> costs.put(quota, 1));
        }
        Optional<Limit> exceeded = costs.entrySet().stream()
                .filter(cost -> window(cost.getKey(), account).used + cost.getValue()
                        > cost.getKey().amount())
                .map(Map.Entry::getKey)
                .max(Comparator.comparingLong(limit -> window(limit, account).end));
        if (exceeded.isEmpty()) {
            costs.forEach((limit, cost) -> window(limit, account).used += cost);
        }
        return exceeded.map(limit -> tooManyRequests(operation.market(), limit, window(limit, account).end));
    }

    /** Returns the address's use of weight and, if an account is given, its use of the order limits. */
    public synchronized List<Usage> usage(@Nullable String account) {
        return limits.stream()
                .filter(limit -> account != null || !limit.perAccount())
                .map(limit -> new Usage(limit, window(limit, account).used))
                .toList();
    }

    synchronized Limit limit(String name) {
        return limits.stream()
                .filter(limit -> limit.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Reply tooManyRequests(Market market, Limit limit, long until) {
        Refusal refusal = switch (limit.name()) {
            case Limit.ORDERS ->
                new Refusal(
                        "TOO_MANY_ORDERS",
                        "Too many new orders; current limit is " + limit.amount() + " orders per "
                                + (limit.isShort() ? "TEN_SECONDS" : "MINUTE") + ".");
            case Limit.WEIGHT ->
                new Refusal(
                        "TOO_MANY_REQUESTS",
                        "Too many requests; current limit of IP(127.0.0.1) is " + limit.amount()
                                + " requests per minute. Please use the websocket for live updates to avoid polling the API.");
            default ->
                new Refusal(
                        "TOO_MANY_REQUESTS",
                        "Too many requests; current limit is " + limit.amount() + " requests per " + limit.per() + ".");
        };
        return Reply.refusal(429, market, refusal).retryAt(until);
    }

    static Reply banned(Market market, long until) {
        return banned(market, "127.0.0.1", until);
    }

    static Reply banned(Market market, String address, long until) {
        String message = "Way too many requests; IP(" + address + ") banned until " + until
                + ". Please use the websocket for live updates to avoid bans.";
        return Reply.refusal(418, market, new Refusal("TOO_MANY_REQUESTS", message))
                .retryAt(until);
    }

    /** Returns whether a 429 or 418 is about all that comes from the caller's address. */
    public static boolean namesCallersAddress(Reply reply) {
        return reply.body().path("msg").asText().contains("IP(127.0.0.1)");
    }

    private Limit weightLimit() {
        return limit(Limit.WEIGHT);
    }

    private Window window(Limit limit, @Nullable String account) {
        long end = limit.windowEnd(serverClock.millis());
        List<String> key =
                List.of(limit.name(), limit.per(), limit.perAccount() && account != null ? account : ADDRESS);
        return windows.compute(key, (unused, open) -> open != null && open.end == end ? open : new Window(end));
    }
}
