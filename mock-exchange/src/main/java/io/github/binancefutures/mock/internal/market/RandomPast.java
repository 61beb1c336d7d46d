package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.PlayedMarket;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Makes up the klines that lead to a price, by walking back from it. The further back, the coarser they are. */
final class RandomPast {
    /** Klines of one interval, back to the start of the day so many days ago. */
    private record Stretch(Interval interval, int days) {}

    private record Row(Interval interval, Candle candle) {}

    /** Each interval up to four hours gets a full page of 1,500 klines, and a day a thousand. */
    private static final List<Stretch> LATEST_FIRST = List.of(
            new Stretch(Interval.ONE_MINUTE, 6),
            new Stretch(Interval.FIFTEEN_MINUTES, 32),
            new Stretch(Interval.ONE_HOUR, 250),
            new Stretch(Interval.ONE_DAY, 1000));

    private RandomPast() {}

    static void addTo(PlayedMarket market, BigDecimal price, long now, Random random) {
        Contract contract = market.instrument().contract();
        RandomTrades trades = new RandomTrades(contract);
        Deque<Row> rows = new ArrayDeque<>();
        long end = Interval.ONE_MINUTE.floor(now);
        double close = price.doubleValue();
        for (Stretch stretch : LATEST_FIRST) {
            long length = stretch.interval().longestMillis();
            double deviation = RandomTrades.deviation(RandomTrades.USUAL_VOLATILITY, length);
            long start = Math.max(
                    0,
                    Interval.ONE_DAY.floor(now - Duration.ofDays(stretch.days()).toMillis()));
            for (; end > start; end -= length) {
                double open = close * (1 + deviation * random.nextGaussian());
                double high = Math.max(open, close) * (1 + deviation * random.nextDouble());
                double low = Math.min(open, close) * (1 - deviation * random.nextDouble());
                double value = RandomTrades.VALUE_PER_MILLI * length * (0.5 + random.nextDouble());
                BigDecimal volume = trades.quantity(value, close);
                BigDecimal bought = trades.quantity(value * (close > open ? 0.55 : 0.45), close);
                BigDecimal middle = trades.price((open + close) / 2);
                rows.addFirst(new Row(
                        stretch.interval(),
                        new Candle(
                                end - length,
                                trades.price(open),
                                trades.price(high),
                                trades.price(low),
                                trades.price(close),
                                volume,
                                Money.round(contract.value(middle, volume)),
                                length / 1000,
                                bought,
                                Money.round(contract.value(middle, bought)))));
                close = open;
            }
        }
        rows.forEach(row -> market.addPast(row.interval(), row.candle()));
    }
}
