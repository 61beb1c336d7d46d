package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Driver;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Instrument;
import java.time.Duration;
import java.util.List;

/** A market in which each symbol that has a price walks at random from it, by the exchange's seed. */
public final class RandomMarket implements MarketSource {
    private final long stepMillis;
    private final List<String> symbols;

    /** Makes a market in which all symbols trade once a second. */
    public RandomMarket() {
        this(Duration.ofSeconds(1), List.of());
    }

    /**
     * Makes a market with another pace, or of fewer symbols.
     *
     * @param betweenTrades from a millisecond to a minute
     * @param symbols those that move; all that have a price, if there are none
     */
    public RandomMarket(Duration betweenTrades, List<String> symbols) {
        if (betweenTrades.compareTo(Duration.ofMillis(1)) < 0 || betweenTrades.compareTo(Duration.ofMinutes(1)) > 0) {
            throw new IllegalArgumentException(
                    "The time between trades must be from 1 ms to 1 minute, but is " + betweenTrades + ".");
        }
        this.stepMillis = betweenTrades.toMillis();
        this.symbols = List.copyOf(symbols);
    }

    @Override
    public Driver start(Stage stage) {
        Exchange exchange = stage.exchange();
        List<Instrument> moving = symbols.isEmpty()
                ? exchange.instruments().stream().filter(RandomMarket::hasPrice).toList()
                : symbols.stream()
                        .map(symbol -> exchange.instrument(symbol.strip())
                                .filter(RandomMarket::hasPrice)
                                .orElseThrow(() -> new IllegalArgumentException("'" + symbol
                                        + "' has no price to walk from. List it, and set its mark price.")))
                        .distinct()
                        .toList();
        return new RandomWalks(
                moving.stream()
                        .map(instrument -> new RandomWalk(stage, instrument, stepMillis))
                        .toList(),
                exchange.now(),
                stepMillis);
    }

    private static boolean hasPrice(Instrument instrument) {
        return instrument.prices().mark().signum() > 0;
    }
}
