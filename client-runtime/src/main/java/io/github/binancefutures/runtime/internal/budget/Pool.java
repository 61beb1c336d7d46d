package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.spec.LimitKind;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** One limit on weight or orders: its size, and a counter for the address or for each account under it. */
final class Pool {
    /** What each rank may have under way while it is not known what other processes have spent. */
    private static final int BLIND_PERCENT = 3;
    /** What periodic work may book. The rest of what lies outside the reserve is the least that the user's own calls get. */
    private static final int BOOKABLE_PERCENT = 80;

    final LimitKind kind;
    final Duration window;

    private final String header;
    private final String address;
    private final Map<Market, Integer> stated = new EnumMap<>(Market.class);
    private final Map<String, Holder> holders = new LinkedHashMap<>();
    private int limit;
    private int bookedPerMinute;

    /** The address or an account, with what it has spent. */
    private record Holder(String limitName, String key, WindowCounter counter) {}

    Pool(RateLimitRule rule, String address) {
        this.kind = rule.kind();
        this.window = rule.window();
        this.header = rule.header();
        this.limit = rule.limit();
        this.address = address;
    }

    void state(Market market, int statedLimit) {
        stated.put(market, statedLimit);
        limit = Collections.min(stated.values());
    }

    int cost(Charge charge) {
        return kind == LimitKind.WEIGHT ? charge.weight() : charge.orderCost(window);
    }

    String name(String account) {
        return holder(account).limitName;
    }

    WindowCounter counter(String account) {
        return holder(account).counter;
    }

    /** Returns what keeps a charge from being made now, or null if there is room. */
    @Nullable
    Obstacle obstacle(Charge charge, Allotment allotment, Instant now) {
        Holder holder = holder(charge.account());
        WindowCounter counter = holder.counter;
        Reading reading = reading(holder, now);
        Allotment.Part part = allotment.of(reading);
        Priority rank = charge.priority();
        int cost = cost(charge);
        boolean booked = rank == Priority.HOUSEKEEPING && cost <= reading.bookedLeft();
        int kept = rank.compareTo(Priority.HOUSEKEEPING) > 0 ? reading.bookedLeft() : 0;
        int ceiling = rank.share(kind, limit) - kept;
        int used = Math.max(reading.seen(), reading.own() + part.others());

        // A call that costs more than its rank's share of an empty window still gets that window to itself.
        if (used > 0 && used + cost > ceiling) {
            allotment.lacked(reading, cost);
            return new Obstacle(holder.limitName, counter.resetsAt(now), true);
        }
        if (rank == Priority.URGENT) {
            return null;
        }
        // A closing order may be waiting for a lookup, so one at a time goes whatever this process has spent.
        boolean exempt = booked || (rank == Priority.LOOKUP && counter.underWay(rank) == 0);
        if (!exempt && !part.covers(reading.own(), cost + kept, rank.share(kind, limit) - reading.capacity())) {
            allotment.lacked(reading, cost);
            return new Obstacle(holder.limitName, counter.resetsAt(now), !part.leased());
        }
        // The replies that are under way will show whether there is room.
        int atMost = counter.usedAtMost(now);
        boolean doubtful = (atMost > 0 && atMost + cost > ceiling) || (!booked && isTooBlind(counter, rank, now));
        return doubtful ? new Obstacle(holder.limitName, counter.resetsAt(now), false) : null;
    }

    /** An order's price goes stale, so it does not wait to see. Some servers never send a count: each such reply doubles the trust. */
    private boolean isTooBlind(WindowCounter counter, Priority rank, Instant now) {
        return kind == LimitKind.WEIGHT
                && rank != Priority.CHANGE
                && !counter.isShown(now)
                && counter.underWay(rank) >= Math.max(1, (long) limit * BLIND_PERCENT / 100) << counter.silentReplies();
    }

    /** Returns the weight a minute that periodic work may still book. */
    int periodicRoom(Allotment allotment, Instant now) {
        long bookable = allotment.bookable(reading(holder(""), now), (int) ((long) limit * BOOKABLE_PERCENT / 100));
        return (int) Math.min(Integer.MAX_VALUE, bookable * 60 / window.toSeconds() - bookedPerMinute);
    }

    void setBooked(int weightPerMinute) {
        bookedPerMinute = weightPerMinute;
    }

    /** Returns the use that a reply reports, or -1 if it reports none that is plausible. Some endpoints send nonsense. */
    int reported(@Nullable Headers headers) {
        String text = headers == null || header.isEmpty() ? null : headers.get(header);
        try {
            int used = text == null ? -1 : Integer.parseInt(text);
            return used <= 2L * limit ? used : -1;
        } catch (NumberFormatException nonsense) {
            return -1;
        }
    }

    LimitUsage usage(String account, Allotment allotment, Instant now) {
        Holder holder = holder(account);
        Reading reading = reading(holder, now);
        int used =
                Math.max(reading.seen(), reading.own() + allotment.of(reading).others());
        return new Usage(
                kind == LimitKind.WEIGHT ? "weight" : "orders", window, limit, used, holder.counter.resetsAt(now));
    }

    Stream<Reading> readings(Instant now) {
        // A client without keys places no orders.
        return holders.entrySet().stream()
                .filter(holder -> kind == LimitKind.WEIGHT || !holder.getKey().isEmpty())
                .map(holder -> reading(holder.getValue(), now));
    }

    private Reading reading(Holder holder, Instant now) {
        WindowCounter counter = holder.counter;
        Instant end = counter.resetsAt(now);
        int booked = (int) (bookedPerMinute * window.toSeconds() / 60);
        return new Reading(
                holder.key,
                counter.window(now),
                Priority.unreserved(kind, limit),
                counter.own(now),
                counter.used(now),
                booked,
                Math.max(0, booked - counter.housekeeping(now)),
                (int) ((end.toEpochMilli() - now.toEpochMilli()) * 100 / window.toMillis()),
                end);
    }

    private Holder holder(String account) {
        boolean weight = kind == LimitKind.WEIGHT;
        return holders.computeIfAbsent(weight ? "" : account, absent -> {
            String name = "the " + (weight ? "weight" : "order") + " limit per " + window.toSeconds() + " s";
            String key = name + " of " + (weight ? address : account);
            return new Holder(weight ? name : key, key, new WindowCounter(window));
        });
    }
}
