package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The klines of one price at every interval: those that a user loaded, and those drawn from what happened here. */
public final class CandleSeries {
    private final Instrument owner;
    private final CandleKind kind;
    private final Map<Interval, CandleStore> loaded = new EnumMap<>(Interval.class);
    /** Coarser klines made from loaded ones, when first asked for. */
    private final Map<Interval, CandleStore> derived = new EnumMap<>(Interval.class);

    CandleSeries(Instrument owner, CandleKind kind) {
        this.owner = owner;
        this.kind = kind;
    }

    /** Adds past klines in place of any loaded with the same open times. If reading them fails, none is added. */
    public void load(Interval interval, Iterable<Candle> candles) {
        CandleStore added = new CandleStore(interval);
        candles.forEach(added::put);
        CandleStore present = loaded.putIfAbsent(interval, added);
        if (present != null) {
            present.putAll(added);
        }
        derived.clear();
    }

    /** Tells whether the market draws klines of an interval. One that plays klines has none finer than those. */
    public boolean draws(Interval interval) {
        return owner.prices().log(kind).has(interval);
    }

    /** Returns the kline with an open time, as {@link #page} gives it. */
    public Optional<Candle> at(Interval interval, long openTime, long now) {
        Candle recorded =
                loaded.isEmpty() && openTime <= now ? owner.prices().log(kind).recordedAt(interval, openTime) : null;
        return recorded != null
                ? Optional.of(written(recorded))
                : page(interval, new Span(openTime, Math.min(openTime, now), 1, false), now).stream()
                        .findFirst();
    }

    /** Returns the earliest or the latest klines that open in a range, oldest first. */
    public List<Candle> page(Interval interval, Span span, long now) {
        NavigableMap<Long, Candle> rows = new TreeMap<>();
        past(interval)
                .page(span.from(), span.to(), span.limit(), span.latest())
                .forEach(row -> rows.put(row.openTime(), row));
        for (Candle row : owner.prices().log(kind).page(interval, span, now)) {
            boolean quiet = row.trades() == 0 && row.high().compareTo(row.low()) == 0;
            rows.merge(row.openTime(), written(row), (past, present) -> quiet ? past : past.then(present));
        }
        return span.trim(List.copyOf(rows.values()));
    }

    /** Gives a kline the decimals that the exchange writes. One that was played from a file keeps the file's. */
    private Candle written(Candle row) {
        if (kind != CandleKind.TRADE) {
            return new Candle(
                    row.openTime(),
                    Money.round(row.open()),
                    Money.round(row.high()),
                    Money.round(row.low()),
                    Money.round(row.close()),
                    ZERO,
                    ZERO,
                    0,
                    ZERO,
                    ZERO);
        }
        PlayedMarket played = owner.played;
        return played != null && played.hasOnlyCandles() ? row : row.scaledFor(owner.contract());
    }

    private CandleStore past(Interval interval) {
        CandleStore own = loaded.get(interval);
        return own != null ? own : derived.computeIfAbsent(interval, this::derive);
    }

    /** Builds an interval from the coarsest loaded one that divides it. */
    private CandleStore derive(Interval interval) {
        CandleStore store = new CandleStore(interval);
        loaded.entrySet().stream()
                .filter(source -> source.getKey().divides(interval))
                .reduce((finer, coarser) -> coarser)
                .ifPresent(source -> source.getValue().visit(Long.MIN_VALUE, Long.MAX_VALUE, false, row -> {
                    store.extend(row.at(interval.floor(row.openTime())));
                    return true;
                }));
        return store;
    }
}
