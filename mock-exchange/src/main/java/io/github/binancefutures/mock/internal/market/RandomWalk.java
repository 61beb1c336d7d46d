package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.PlayedMarket;
import io.github.binancefutures.mock.internal.engine.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * The price of one symbol as a random walk of its logarithm. Contracts on the same coin draw the same numbers, so they
 * move together. All arithmetic is strict, so a seed gives the same prices on every machine.
 */
public final class RandomWalk {
    /** A change of the logarithm that is spread evenly from one time to another. */
    private record Shock(double change, long start, long end) {
        double doneBy(long time) {
            return time <= start ? 0 : time >= end ? change : change * (time - start) / (end - start);
        }
    }

    private static final double DAY_MILLIS = Duration.ofDays(1).toMillis();
    private static final Pattern QUOTE = Pattern.compile("(USDT|USDC|BUSD|USD)$");

    private final Exchange exchange;
    private final PlayedMarket market;
    private final RandomTrades trades;
    private final Random random;
    private final long stepMillis;
    private final List<Shock> shocks = new ArrayList<>();
    private double deviation;
    private double drift;
    private double logPrice;
    private BigDecimal price;
    private long lastStep;

    RandomWalk(Stage stage, Instrument instrument, long stepMillis) {
        this.stepMillis = stepMillis;
        exchange = stage.exchange();
        trades = new RandomTrades(instrument.contract());
        String coin = QUOTE.matcher(instrument.contract().pair()).replaceFirst("");
        // Neighbouring seeds would otherwise begin with nearly the same numbers.
        SplittableRandom seeds = new SplittableRandom(exchange.seed() ^ ((long) coin.hashCode() << Integer.SIZE));
        random = new Random(seeds.nextLong());
        price = trades.price(instrument.prices().mark().doubleValue());
        logPrice = StrictMath.log(price.doubleValue());
        lastStep = exchange.now();
        deviation = RandomTrades.deviation(RandomTrades.USUAL_VOLATILITY, stepMillis);
        market = exchange.outside().play(instrument, stage.rules(), null, null);
        RandomPast.addTo(market, price, exchange.now(), new Random(seeds.nextLong()));
        market.openAt(price);
    }

    /** Sets the standard deviation of a year's change of the logarithm, such as 0.6. */
    public void setVolatility(BigDecimal perYear) {
        deviation = RandomTrades.deviation(perYear.doubleValue(), stepMillis);
    }

    /** Sets the share by which the price rises in a day, apart from chance. */
    public void setTrend(BigDecimal perDay) {
        drift = StrictMath.log1p(perDay.doubleValue()) * stepMillis / DAY_MILLIS;
    }

    /** Has the price change by a share over a time from now, beside its walk. */
    public void shock(BigDecimal change, Duration over) {
        long now = exchange.now();
        shocks.add(new Shock(StrictMath.log1p(change.doubleValue()), now, now + over.toMillis()));
    }

    /** Has the price fall by a share from now, and then come back. One trade is at the very bottom. */
    public void flashCrash(BigDecimal depth, Duration fall, Duration recovery) {
        long now = exchange.now();
        long bottom = now + Math.max(1, fall.toMillis());
        double change = StrictMath.log1p(-depth.doubleValue());
        shocks.add(new Shock(change, now, bottom));
        shocks.add(new Shock(-change, bottom + stepMillis, bottom + stepMillis + recovery.toMillis()));
    }

    Instrument instrument() {
        return market.instrument();
    }

    void step(long now) {
        BigDecimal last = instrument().prices().last();
        if (last.compareTo(price) != 0) {
            logPrice = StrictMath.log(last.doubleValue()); // A test has printed a trade, and the walk goes on from it.
        }
        double change = drift + deviation * random.nextGaussian();
        if (!shocks.isEmpty()) {
            for (Shock shock : shocks) {
                change += shock.doneBy(now) - shock.doneBy(lastStep);
            }
            shocks.removeIf(shock -> shock.end() < now);
        }
        lastStep = now;
        logPrice = trades.bounded(logPrice + change);
        double exact = StrictMath.exp(logPrice);
        price = trades.price(exact);
        double size = random.nextDouble();
        // The square of an even draw averages a third: most trades are small, and a few are large.
        BigDecimal quantity = trades.quantity(3 * size * size * RandomTrades.VALUE_PER_MILLI * stepMillis, exact);
        market.trade(price, quantity, change > 0 ? Side.BUY : Side.SELL);
    }
}
