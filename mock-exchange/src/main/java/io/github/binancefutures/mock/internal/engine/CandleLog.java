package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The klines that one price has drawn, at every interval. Each interval hands a finished kline on to the coarser ones,
 * so a trade touches one kline only. Between trades there is no gap, since a kline in which nothing happened is flat at
 * the previous close; between klines that were given whole, a hole stays a hole.
 */
final class CandleLog {
    private static final long NEVER = Long.MAX_VALUE;

    /** One interval, and the kline that it has not yet stored or handed on. */
    private static final class Tier {
        final Interval interval;
        final CandleStore store;
        final @Nullable Tier finer;
        Tier[] coarser = {};

        @Nullable
        Candle growing;

        long growingEnd = NEVER;

        Tier(Interval interval, int leastKept, @Nullable Tier finer) {
            this.interval = interval;
            this.store = new CandleStore(interval, leastKept);
            this.finer = finer;
            if (finer != null) {
                finer.coarser = Arrays.copyOf(finer.coarser, finer.coarser.length + 1);
                finer.coarser[finer.coarser.length - 1] = this;
            }
        }

        void add(Candle part) {
            long time = part.openTime();
            if (growing != null && time >= growing.openTime() && time < growingEnd) {
                growing = growing.then(part);
                return;
            }
            handOn();
            long openTime = time == growingEnd ? time : interval.floor(time);
            growing = openTime == time ? part : part.at(openTime);
            growingEnd = interval.next(openTime);
        }

        void handOn() {
            Candle done = growing;
            if (done != null) {
                growing = null;
                store.extend(done);
                for (Tier tier : coarser) {
                    tier.add(done);
                }
            }
        }

        /** Brings into this tier all that the finer ones still hold. */
        void collect() {
            if (finer != null) {
                finer.collect();
                finer.handOn();
            }
        }
    }

    private final Map<Interval, Tier> tiers = new EnumMap<>(Interval.class);
    private final Interval finest;
    private final int leastKept;
    private final Tier entry;
    /** From when a kline without trades is flat, rather than missing. */
    private long gaplessSince = NEVER;

    private BigDecimal firstPrice = ZERO;
    /** The open of a given kline whose end has not come. */
    private @Nullable Candle opened;

    /** Makes a log of the intervals that {@code finest} divides, with at least so many of the latest klines of each. */
    CandleLog(Interval finest, int leastKept) {
        this.finest = finest;
        this.leastKept = leastKept;
        entry = new Tier(finest, leastKept, null);
        tiers.put(finest, entry);
        for (Interval interval : Interval.values()) {
            Tier finer = null;
            for (Tier tier : tiers.values()) {
                finer = tier.interval.divides(interval) ? tier : finer;
            }
            if (finer != null && interval != finest) {
                tiers.put(interval, new Tier(interval, leastKept, finer));
            }
        }
    }

    /** Returns a log with the same past, which goes its own way from here. */
    CandleLog copy() {
        CandleLog copy = new CandleLog(finest, leastKept);
        copy.tiers.forEach((interval, tier) -> {
            Tier source = Objects.requireNonNull(tiers.get(interval));
            tier.store.putAll(source.store);
            tier.growing = source.growing;
            tier.growingEnd = source.growingEnd;
        });
        copy.gaplessSince = gaplessSince;
        copy.firstPrice = firstPrice;
        return copy;
    }

    boolean has(Interval interval) {
        return tiers.containsKey(interval);
    }

    /** Sets the price at which the log lies flat until something is recorded, unless a kline has closed at another. */
    void openAt(long time, BigDecimal price) {
        if (Interval.ONE_MINUTE.floor(time) <= gaplessSince) {
            gaplessSince = Math.min(gaplessSince, time);
            firstPrice = price;
        }
    }

    /** Records a change of a price that always has a value, so that each kline opens where the last one closed. */
    void recordPrice(long time, @Nullable BigDecimal previous, BigDecimal price) {
        if (previous == null) {
            openAt(time, price);
        } else if (previous.compareTo(price) != 0) {
            recordTrades(new Candle(
                    time, previous, previous.max(price), previous.min(price), price, ZERO, ZERO, 0, ZERO, ZERO));
        }
    }

    /** Extends the kline of each interval by what happened at one instant. */
    void recordTrades(Candle instant) {
        if (gaplessSince == NEVER) {
            firstPrice = instant.open();
        }
        gaplessSince = Math.min(gaplessSince, instant.openTime());
        entry.add(instant);
    }

    /** Shows the open of a kline that {@link #recordWhole} will give. */
    void recordOpen(long openTime, BigDecimal price) {
        opened = Candle.flat(openTime, price);
    }

    /** Records a kline that has closed. Finer intervals learn nothing from it. */
    void recordWhole(Interval interval, Candle candle) {
        opened = null;
        gaplessSince = NEVER;
        Tier tier = interval == finest ? entry : tiers.get(interval);
        if (tier != null) {
            tier.collect();
            tier.add(candle);
        }
    }

    /** Returns the kline with an open time, if anything was recorded in it. */
    @Nullable
    Candle recordedAt(Interval interval, long openTime) {
        Tier own = tiers.get(interval);
        if (own == null) {
            return null;
        }
        long end = interval.next(openTime);
        Candle row = own.store.at(openTime);
        for (Tier tier = own; tier != null; tier = tier.finer) {
            row = joined(row, tier.growing, openTime, end);
        }
        return joined(row, opened, openTime, end);
    }

    /** Returns the earliest or the latest klines that open in a range, oldest first. */
    List<Candle> page(Interval interval, Span span, long now) {
        Tier tier = tiers.get(interval);
        if (tier == null || span.from() > now) {
            return List.of();
        }
        long last = interval.floor(Math.min(span.to(), now));
        NavigableMap<Long, Candle> rows = recorded(tier, new Span(span.from(), last, span.limit(), span.latest()));
        // The kline that is forming always shows, since callers drop the last row to get the closed ones.
        long since = Math.max(gaplessSince == NEVER ? now : gaplessSince, tier.store.keptFrom());
        long first = Math.max(interval.floor(since), interval.next(interval.floor(span.from() - 1)));
        if (span.latest()) {
            long earliest = last;
            for (int count = 1; count < span.limit() && earliest > first; count++) {
                earliest = interval.floor(earliest - 1);
            }
            first = Math.max(first, earliest);
        }
        BigDecimal close = null;
        long time = first;
        for (int count = 0; time <= last && count < span.limit(); count++, time = interval.next(time)) {
            Candle row = rows.get(time);
            close = row != null ? row.close() : close != null ? close : closeBefore(tier, time);
            if (row == null && close != null) {
                rows.put(time, Candle.flat(time, close));
            }
        }
        return span.trim(List.copyOf(rows.values()));
    }

    /** Joins all that was recorded from one time to another. */
    Optional<Candle> joinedBetween(long from, long to) {
        Tier hours = tiers.getOrDefault(Interval.ONE_HOUR, entry);
        long firstHour = hours.interval.next(hours.interval.floor(from - 1));
        return Stream.concat(
                        recorded(entry, new Span(from, firstHour - 1, Integer.MAX_VALUE, false)).values().stream(),
                        recorded(hours, new Span(firstHour, to, Integer.MAX_VALUE, false)).values().stream())
                .reduce(Candle::then);
    }

    private @Nullable BigDecimal closeBefore(Tier tier, long time) {
        NavigableMap<Long, Candle> before = recorded(tier, new Span(Long.MIN_VALUE, time - 1, 1, true));
        if (!before.isEmpty()) {
            return before.lastEntry().getValue().close();
        }
        return gaplessSince == NEVER ? null : firstPrice;
    }

    /** Returns a page of stored rows with the unfinished ones, which may make it longer than its limit. */
    private NavigableMap<Long, Candle> recorded(Tier own, Span span) {
        NavigableMap<Long, Candle> rows = new TreeMap<>();
        own.store
                .page(span.from(), span.to(), span.limit(), span.latest())
                .forEach(row -> rows.put(row.openTime(), row));
        List<@Nullable Candle> unfinished = new ArrayList<>();
        for (Tier tier = own; tier != null; tier = tier.finer) {
            unfinished.add(tier.growing);
        }
        unfinished.add(opened);
        for (Candle part : unfinished) {
            if (part != null) {
                long openTime = own.interval.floor(part.openTime());
                if (openTime >= span.from() && openTime <= span.to()) {
                    rows.merge(openTime, part.at(openTime), Candle::then);
                }
            }
        }
        return rows;
    }

    private static @Nullable Candle joined(@Nullable Candle row, @Nullable Candle part, long openTime, long end) {
        if (part == null || part.openTime() < openTime || part.openTime() >= end) {
            return row;
        }
        return row != null ? row.then(part) : part.openTime() == openTime ? part : part.at(openTime);
    }
}
