package io.github.binancefutures.conformance.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.simulation.Simulation;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Keeps a book and a candle series of a contract that nobody trades, and holds them to what the exchange was given. */
final class MarketWatch {
    private static final String SYMBOL = "ETHUSDT";

    /** Two missed pings and a margin: how long a dead connection can go unnoticed. */
    private static final Duration LONGEST_STALE = Duration.ofSeconds(35);

    private final Simulation simulation;
    private final RandomGenerator dice;
    private final NavigableMap<BigDecimal, BigDecimal> bids = new TreeMap<>(Comparator.reverseOrder());
    /** Each state that the bids have had, and when it ended. */
    private final Map<String, Instant> past = new HashMap<>();

    private final OrderBook book;
    private final Subscription series;
    private Instant nextCandle;
    private int changes;

    MarketWatch(Simulation simulation, RandomGenerator dice) {
        this.simulation = simulation;
        this.dice = dice;
        bids.put(new BigDecimal("2900"), BigDecimal.ONE);
        simulation.exchange().symbol(SYMBOL).setBook(bids, Map.of(new BigDecimal("3001"), BigDecimal.TEN));
        simulation.exchange().symbol(SYMBOL).buy(new BigDecimal("3001"), BigDecimal.ONE);
        UsdmClient client = simulation.usdmClient().build();
        this.book = client.orderBook(SYMBOL);
        book.updates()
                .subscribe(view -> assertThat(endOf(view))
                        .as("the end of the bids %s", view.bids(20))
                        .isNotNull());
        client.timers().every(Duration.ofSeconds(3), () -> book.view().ifPresent(this::requireFresh));
        this.nextCandle = simulation.now().truncatedTo(ChronoUnit.MINUTES);
        this.series = client.history().followKlines(SYMBOL, KlineInterval.ONE_MINUTE, nextCandle, candle -> {
            assertThat(candle.openTime()).as("the next candle").isEqualTo(nextCandle);
            nextCandle = nextCandle.plusSeconds(60);
        });
    }

    void step() {
        past.put(describe(bids), simulation.now());
        BigDecimal price = BigDecimal.valueOf(2990L + dice.nextInt(10));
        // No size comes twice, so a change that was missed leaves a book that never was.
        BigDecimal size = BigDecimal.valueOf(++changes);
        bids.put(price, size);
        simulation.exchange().symbol(SYMBOL).updateBook(Map.of(price, size), Map.of());
    }

    List<String> disagreements() {
        List<String> wrong = new ArrayList<>();
        String shown = book.view().map(MarketWatch::describe).orElse("nothing");
        if (!shown.equals(describe(bids))) {
            wrong.add("the book shows " + shown + ", but the bids are " + describe(bids));
        }
        if (series.state() != StreamState.LIVE || nextCandle.plusSeconds(125).isBefore(simulation.now())) {
            wrong.add("the candle series is " + series.state() + ", and lacks " + nextCandle);
        }
        return wrong;
    }

    private void requireFresh(BookView view) {
        assertThat(endOf(view))
                .as("the end of the bids that the book offers")
                .isAfter(simulation.now().minus(LONGEST_STALE));
    }

    private Instant endOf(BookView view) {
        String shown = describe(view);
        return shown.equals(describe(bids)) ? simulation.now() : past.get(shown);
    }

    private static String describe(BookView view) {
        return view.bids(20).stream()
                .map(level -> Ledgers.words(level.price(), level.quantity()))
                .toList()
                .toString();
    }

    private static String describe(Map<BigDecimal, BigDecimal> levels) {
        return levels.entrySet().stream()
                .map(level -> Ledgers.words(level.getKey(), level.getValue()))
                .toList()
                .toString();
    }
}
