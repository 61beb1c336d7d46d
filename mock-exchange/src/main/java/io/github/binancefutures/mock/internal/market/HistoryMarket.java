package io.github.binancefutures.mock.internal.market;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Driver;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.history.Flaw;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.history.Series;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A market that plays history. Rows before the clock's present are its past; later ones wait for the clock. */
public final class HistoryMarket implements MarketSource {
    private final History history;
    private final Consumer<Flaw> flaws;
    private final long until;
    private final OptionalLong presentInData;

    private HistoryMarket(History history, Consumer<Flaw> flaws, long until, OptionalLong presentInData) {
        this.history = history;
        this.flaws = flaws;
        this.until = until;
        this.presentInData = presentInData;
    }

    /**
     * Returns a market that plays all of a history, at its own times.
     *
     * @throws IllegalArgumentException if it has no prices
     */
    public static HistoryMarket of(History history) {
        if (history.series().stream().allMatch(series -> series.firstPrice() == null)) {
            throw new IllegalArgumentException("The data has no prices to play. Give a file of candles or trades too.");
        }
        return new HistoryMarket(history, flaw -> {}, Long.MAX_VALUE, OptionalLong.empty());
    }

    /** Returns the same, telling of holes and repeats as it reads ahead to them. The listener must not call the venue. */
    public HistoryMarket reporting(Consumer<Flaw> listener) {
        return new HistoryMarket(history, listener, until, presentInData);
    }

    /** Returns the same without the rows from a time of the data on. A candle that opens earlier plays to its end. */
    public HistoryMarket until(long time) {
        return new HistoryMarket(history, flaws, time, presentInData);
    }

    /**
     * Returns the same, moved so that a time of the data falls in the candle that is forming when it starts. The move is
     * a whole number of candles, so they keep their places on the clock.
     */
    public HistoryMarket shiftedToPresent(long timeInData) {
        return new HistoryMarket(history, flaws, until, OptionalLong.of(timeInData));
    }

    /** Returns the time of the first price, as the data has it. */
    public long firstTime() {
        return history.series().stream()
                .filter(series -> series.firstPrice() != null)
                .mapToLong(Series::firstTime)
                .min()
                .orElseThrow();
    }

    /** Reads all the data, and returns when it ends, as the data has it. */
    public long endTime() {
        return Math.min(until, history.verify(flaw -> {}));
    }

    /** Returns the symbols that have prices. */
    public List<String> symbols() {
        return history.series().stream()
                .filter(series -> series.firstPrice() != null)
                .map(Series::symbol)
                .distinct()
                .toList();
    }

    /** Returns what is added to the data's times if it starts at a time, in milliseconds. */
    public long shiftAt(long now) {
        if (presentInData.isEmpty()) {
            return 0;
        }
        Interval longest = history.series().stream()
                .map(Series::interval)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(Interval.ONE_MINUTE);
        if (longest == Interval.ONE_MONTH) {
            throw new IllegalArgumentException(
                    "Monthly candles cannot be shifted, since months differ in length. Use shorter ones.");
        }
        return longest.floor(now) - longest.floor(presentInData.getAsLong());
    }

    @Override
    public Driver start(Stage stage) {
        long shift = shiftAt(stage.exchange().now());
        for (String symbol : symbols()) {
            if (stage.exchange()
                    .instrument(symbol)
                    .filter(Instrument::hasStakes)
                    .isPresent()) {
                throw new IllegalArgumentException(
                        symbol
                                + " has open orders or positions, so its history cannot begin. Start it before trading, or reset.");
            }
        }
        Map<String, SymbolHistory> players = new LinkedHashMap<>();
        history.series().stream()
                .collect(Collectors.groupingBy(Series::symbol, LinkedHashMap::new, Collectors.toList()))
                .forEach((symbol, series) -> {
                    if (symbols().contains(symbol)) {
                        players.put(
                                symbol,
                                new SymbolHistory(
                                        stage,
                                        history,
                                        listed(stage, symbol, series, shift),
                                        series,
                                        shift,
                                        players.size()));
                    } else {
                        stage.notices()
                                .accept("The funding rates of " + symbol
                                        + " are not played, since the data has no prices for it.");
                    }
                });
        return new HistoryPlayback(history.open(flaws), players, shift, until);
    }

    /** Keeps filters that the user gave, and the mock's own if the prices fit them. */
    private Instrument listed(Stage stage, String symbol, List<Series> series, long shift) {
        List<Series> priced =
                series.stream().filter(one -> one.firstPrice() != null).toList();
        // Mark prices have more decimals than the tick.
        List<Series> traded =
                priced.stream().filter(one -> !SymbolHistory.isMark(one.kind())).toList();
        BigDecimal price = Objects.requireNonNull(
                (traded.isEmpty() ? priced : traded).get(0).firstPrice());
        int priceScale = traded.stream().mapToInt(Series::priceScale).max().orElse(0);
        int quantityScale =
                traded.stream().mapToInt(Series::quantityScale).max().orElse(0);
        Optional<JsonNode> recorded = history.listing(symbol);
        Optional<Contract> present = stage.exchange().instrument(symbol).map(Instrument::contract);
        if (stage.hasGivenFilters().test(symbol)) {
            if (present.filter(contract -> fits(contract, price, priceScale)).isEmpty()) {
                stage.notices()
                        .accept(
                                "The prices of " + symbol
                                        + " do not fit its given filters, which may be of another date. Orders are held to the filters.");
            }
        } else if (recorded.isPresent()) {
            stage.lister().accept(recorded.get().has("contractSize") ? Market.COINM : Market.USDM, recorded.get());
        } else if (present.filter(contract -> fits(contract, price, priceScale)).isPresent()) {
            stage.notices()
                    .accept(
                            symbol
                                    + " has the mock's own filters. For the real ones, give a saved exchangeInfo (--exchange-info).");
        } else {
            InferredListing inferred = new InferredListing(symbol, price, priceScale, quantityScale);
            stage.lister().accept(inferred.market(), inferred.entry(shift));
            stage.notices().accept(inferred.notice());
        }
        return stage.exchange().instrument(symbol).orElseThrow();
    }

    private static boolean fits(Contract contract, BigDecimal price, int priceScale) {
        return price.compareTo(contract.prices().minimum()) >= 0
                && priceScale
                        <= Math.max(0, contract.tick().stripTrailingZeros().scale());
    }
}
