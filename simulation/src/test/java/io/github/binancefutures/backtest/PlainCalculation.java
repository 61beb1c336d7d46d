package io.github.binancefutures.backtest;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.backtest.Candles.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The documented fill rules and the two {@link Bots}, as a loop and some arithmetic. It uses nothing of the product. */
final class PlainCalculation {
    private static final MathContext EXACT_ENOUGH = new MathContext(50);
    private static final BigDecimal SLIPPAGE = new BigDecimal("0.0001");
    private static final BigDecimal TAKER_FEE = new BigDecimal("0.0005");
    private static final BigDecimal FUNDING_RATE = new BigDecimal("0.0001");
    private static final long FUNDING_PERIOD = 8 * 60 * Candles.MINUTE;

    private final List<Row> candles;
    /** The prices of each millisecond's trades; empty if there are only candles. */
    private final NavigableMap<Long, List<BigDecimal>> trades;

    private final boolean inverse;
    private final List<String> fills = new ArrayList<>();
    private BigDecimal wallet;
    private BigDecimal fees = ZERO;
    private BigDecimal funding = ZERO;
    private int position;
    private BigDecimal entry = ZERO;

    private PlainCalculation(List<Row> candles, NavigableMap<Long, List<BigDecimal>> trades) {
        this.candles = candles;
        this.trades = trades;
        inverse = !trades.isEmpty();
        wallet = BigDecimal.valueOf(inverse ? 10 : 100_000);
    }

    static PlainCalculation linear(List<Row> candles) {
        return new PlainCalculation(candles, new TreeMap<>());
    }

    /** For contracts of 100 dollars, with no latency. */
    static PlainCalculation inverse(NavigableMap<Long, List<BigDecimal>> trades) {
        List<Row> candles = new ArrayList<>();
        for (long time = trades.firstKey() / Candles.MINUTE * Candles.MINUTE;
                time <= trades.lastKey();
                time += Candles.MINUTE) {
            List<BigDecimal> prices = trades.subMap(time, time + Candles.MINUTE).values().stream()
                    .flatMap(List::stream)
                    .toList();
            BigDecimal close =
                    prices.isEmpty() ? candles.get(candles.size() - 1).close() : prices.get(prices.size() - 1);
            candles.add(new Row(time, prices.isEmpty() ? close : prices.get(0), null, null, close));
        }
        return new PlainCalculation(candles, trades);
    }

    PlainCalculation average(int length) {
        for (int next = length; next < candles.size(); next++) {
            fund(next);
            BigDecimal sum = candles.subList(next - length, next).stream()
                    .map(Row::close)
                    .reduce(ZERO, BigDecimal::add);
            int wanted = 100
                    * candles.get(next - 1)
                            .close()
                            .multiply(BigDecimal.valueOf(length))
                            .compareTo(sum);
            if (wanted != 0 && wanted != position) {
                take(candles.get(next).time(), wanted - position, priceAtOpen(next));
            }
        }
        return this;
    }

    PlainCalculation bracket(BigDecimal reach, int decimals) {
        BigDecimal above = ZERO;
        BigDecimal below = ZERO;
        for (int next = 1; next < candles.size(); next++) {
            fund(next);
            Row last = candles.get(next - 1);
            Row candle = candles.get(next);
            if (position == 0) {
                take(candle.time(), last.close().compareTo(last.open()) >= 0 ? 100 : -100, priceAtOpen(next));
                BigDecimal distance = last.close().multiply(reach).setScale(decimals, RoundingMode.UP);
                above = last.close().add(distance);
                below = last.close().subtract(distance);
            }
            if (inverse) {
                exitOnTrades(candle.time(), above, below);
            } else {
                exitOnCandle(candle, above, below);
            }
        }
        return this;
    }

    void assertMatches(BacktestResult result, int leastFills) {
        List<String> actual = result.fills().stream()
                .map(fill -> describe(
                        fill.time().toEpochMilli(),
                        fill.quantity().intValueExact()
                                * (fill.side().toString().equals("BUY") ? 1 : -1),
                        fill.price(),
                        fill.commission(),
                        fill.realizedProfit()))
                .toList();
        for (int i = 0; i < Math.min(fills.size(), actual.size()); i++) {
            assertThat(actual.get(i)).as("fill " + i).isEqualTo(fills.get(i));
        }
        assertThat(actual.size()).isEqualTo(fills.size()).isGreaterThanOrEqualTo(leastFills);
        assertThat(result.fees()).isEqualByComparingTo(fees);
        assertThat(result.funding()).isEqualByComparingTo(funding);
        assertThat(result.endBalance()).isEqualByComparingTo(wallet);
    }

    private void exitOnCandle(Row candle, BigDecimal above, BigDecimal below) {
        boolean reachesAbove = candle.high().compareTo(above) >= 0;
        boolean reachesBelow = candle.low().compareTo(below) <= 0;
        if (candle.open().compareTo(above) >= 0 || candle.open().compareTo(below) <= 0) {
            take(candle.time(), -position, candle.open());
        } else if (reachesAbove || reachesBelow) {
            take(candle.time(), -position, reachesBelow && (position > 0 || !reachesAbove) ? below : above);
        }
    }

    /** A trade at the very close comes before the bot's decision, so it belongs to the minute that ends. */
    private void exitOnTrades(long minute, BigDecimal above, BigDecimal below) {
        trades.subMap(minute, false, minute + Candles.MINUTE, true).forEach((time, prices) -> {
            for (BigDecimal price : prices) {
                if (position != 0 && (price.compareTo(above) >= 0 || price.compareTo(below) <= 0)) {
                    take(time, -position, price);
                }
            }
        });
    }

    private BigDecimal priceAtOpen(int index) {
        if (!inverse) {
            return candles.get(index).open();
        }
        List<BigDecimal> latest = trades.floorEntry(candles.get(index).time()).getValue();
        return latest.get(latest.size() - 1);
    }

    private void fund(int next) {
        if (candles.get(next).time() % FUNDING_PERIOD == 0) {
            BigDecimal received =
                    round(value(-position, candles.get(next - 1).close()).multiply(FUNDING_RATE));
            funding = funding.add(received);
            wallet = wallet.add(received);
        }
    }

    /** Each of these bots opens, closes or turns round a whole position. */
    private void take(long time, int quantity, BigDecimal market) {
        BigDecimal price = market.multiply(quantity > 0 ? ONE.add(SLIPPAGE) : ONE.subtract(SLIPPAGE));
        BigDecimal fee = round(value(Math.abs(quantity), price).multiply(TAKER_FEE));
        BigDecimal rise = position == 0 ? ZERO : value(position, price).subtract(value(position, entry));
        BigDecimal profit = round(inverse ? rise.negate() : rise);
        wallet = wallet.add(profit).subtract(fee);
        fees = fees.add(fee);
        position += quantity;
        entry = price;
        fills.add(describe(time, quantity, price, fee, profit));
    }

    private BigDecimal value(int quantity, BigDecimal price) {
        return inverse
                ? BigDecimal.valueOf(quantity * 100L).divide(price, EXACT_ENOUGH)
                : price.multiply(BigDecimal.valueOf(quantity));
    }

    private static BigDecimal round(BigDecimal amount) {
        return amount.setScale(8, RoundingMode.HALF_UP);
    }

    private static String describe(long time, int quantity, BigDecimal price, BigDecimal fee, BigDecimal profit) {
        return Instant.ofEpochMilli(time / Candles.MINUTE * Candles.MINUTE) + " " + quantity + " at "
                + price.setScale(8) + ", fee " + fee.setScale(8) + ", profit " + profit.setScale(8);
    }
}
