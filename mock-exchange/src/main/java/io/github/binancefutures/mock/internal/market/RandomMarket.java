package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Driver;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Instrument;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A market in which each symbol that has a price walks at random from it, by the exchange's seed. */
public final class RandomMarket implements MarketSource {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}]{1,40}(_[A-Z0-9]{1,20})?");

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
     * @param symbols those that move, listed or not; all that have a price, if there are none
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
                        .map(symbol -> priced(stage, symbol.strip().toUpperCase(Locale.ROOT)))
                        .distinct()
                        .toList();
        return new RandomWalks(
                moving.stream()
                        .map(instrument -> new RandomWalk(stage, instrument, stepMillis))
                        .toList(),
                exchange.now(),
                stepMillis);
    }

    /** Makes up what a symbol lacks: a listing, and a price that suits its filters. */
    private static Instrument priced(Stage stage, String symbol) {
        if (stage.exchange().instrument(symbol).isEmpty()) {
            if (!NAME.matcher(symbol).matches()) {
                throw new IllegalArgumentException(
                        "'" + symbol + "' is not a symbol. Write it as in SOLUSDT or ETHUSD_PERP.");
            }
            InferredListing listing = new InferredListing(symbol, BigDecimal.valueOf(100), 2, 2);
            stage.lister().accept(listing.market(), listing.entry(0));
            stage.notices().accept(symbol + " was not listed, so its filters are made up.");
        }
        Instrument instrument = stage.exchange().instrument(symbol).orElseThrow();
        if (!hasPrice(instrument)) {
            Contract contract = instrument.contract();
            BigDecimal price = contract.tick()
                    .movePointRight(4)
                    .max(contract.prices().minimum().movePointRight(1));
            stage.exchange().outside().open(instrument, price);
            stage.notices().accept(symbol + " had no price, so it starts at " + price.toPlainString() + ".");
        }
        return instrument;
    }

    private static boolean hasPrice(Instrument instrument) {
        return instrument.prices().mark().signum() > 0;
    }
}
