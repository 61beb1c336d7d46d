package io.github.binancefutures.backtest.internal.run;

import io.github.binancefutures.mock.internal.history.Flaw;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.history.Series;
import io.github.binancefutures.mock.internal.market.HistoryMarket;
import io.github.binancefutures.mock.internal.market.MarketSource;
import io.github.binancefutures.mock.internal.market.RandomMarket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The market that a backtest plays, from one time up to another, in epoch milliseconds.
 *
 * @param series what the files hold; empty for a random market
 * @param flaws the first holes and repeats before the end, in words
 * @param holes how many holes there are before the end
 */
public record Prices(
        MarketSource source,
        List<String> symbols,
        List<Series> series,
        long from,
        long to,
        List<String> flaws,
        long holes) {
    private static final int MOST_FLAWS = 50;
    private static final long SECOND = 1_000;
    private static final long DAY = Duration.ofDays(1).toMillis();
    private static final Duration BETWEEN_RANDOM_TRADES = Duration.ofSeconds(15);

    /**
     * Reads all of some files, so that a bad row is met before a bot starts.
     *
     * @throws IllegalArgumentException if they cannot be played, or have nothing between the bounds
     */
    public static Prices read(List<Path> files, @Nullable String symbol, @Nullable Instant from, @Nullable Instant to) {
        History history = History.of(files, symbol);
        HistoryMarket market = HistoryMarket.of(history);
        List<String> flaws = new ArrayList<>();
        long[] holes = {0};
        long last = history.verify(flaw -> {
            holes[0] += flaw.kind() == Flaw.Kind.HOLE ? 1 : 0;
            if (flaws.size() < MOST_FLAWS) {
                flaws.add(flaw.file().getFileName() + ", line " + flaw.line() + ": " + flaw.description());
            }
        });
        // A last trade happens at its time, where a last candle ends before it.
        long end = last % SECOND == 0 && history.series().stream().anyMatch(one -> one.interval() != null)
                ? last
                : last + 1;
        long start = Math.max(market.firstTime(), from == null ? 0 : from.toEpochMilli());
        long stop = Math.min(end, to == null ? end : to.toEpochMilli());
        if (start >= stop) {
            throw new IllegalArgumentException("The data runs from " + Instant.ofEpochMilli(market.firstTime()) + " to "
                    + Instant.ofEpochMilli(end) + ", and has nothing" + (from == null ? "" : " from " + from)
                    + (to == null ? "" : " before " + to) + ". Choose bounds inside it.");
        }
        return new Prices(
                market.until(stop), market.symbols(), history.series(), start, stop, List.copyOf(flaws), holes[0]);
    }

    /** Returns a random walk of one of the mock's own symbols. */
    public static Prices random(String symbol, Instant from, Instant to) {
        List<String> symbols = List.of(symbol.strip().toUpperCase(Locale.ROOT));
        return new Prices(
                new RandomMarket(BETWEEN_RANDOM_TRADES, symbols),
                symbols,
                List.of(),
                from.toEpochMilli(),
                to.toEpochMilli(),
                List.of(),
                0);
    }

    /** Tells whether any symbol has rows of one of some kinds. */
    public boolean has(Series.Kind... kinds) {
        return series.stream().anyMatch(one -> List.of(kinds).contains(one.kind()));
    }

    /** Returns the shortest time in which there is something new to draw, in milliseconds. */
    long grain() {
        return series.stream()
                .filter(one -> one.firstPrice() != null)
                .mapToLong(one -> one.interval() == null
                        ? SECOND
                        : Math.min(DAY, one.interval().longestMillis()))
                .min()
                .orElse(BETWEEN_RANDOM_TRADES.toMillis());
    }
}
