package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Patience;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Empties an account, or some of its symbols: each symbol by itself and all at once, until a reading of the whole shows nothing. */
public final class Flattener {
    /** Time to sit out two windows of a spent rate budget. */
    private static final Duration DEFAULT_PATIENCE = Duration.ofMinutes(3);

    /** How long the last reading may take, which says what remains. */
    private static final Duration GRACE = Duration.ofSeconds(15);

    /** Twenty symbols that each read the positions would spend the budget's reserve in one round. */
    private static final Duration BETWEEN_POSITION_READS = Duration.ofMillis(500);

    private final ExitParts parts;
    private final TradingCall call;
    private final Patience patience;
    private final @Nullable Set<String> chosen;
    private final PositionReads reads;
    private final Map<String, CompletableFuture<SymbolFlattener.Report>> running = new TreeMap<>();
    private final Map<String, String> givenUp = new TreeMap<>();
    private final List<OrderSnapshot> closingOrders = new ArrayList<>();
    private final Set<String> unlisted = new TreeSet<>();
    private Holdings seen = Holdings.NONE;

    private Flattener(ExitParts parts, TradingCall call, Patience patience, @Nullable Set<String> chosen) {
        this.parts = parts;
        this.call = call;
        this.patience = patience;
        this.chosen = chosen;
        this.reads = new PositionReads(parts.context(), parts.reader(), BETWEEN_POSITION_READS);
    }

    /** Flattens the symbols, or with null the whole account. The future does not fail. */
    public static CompletableFuture<Flattening> flatten(
            ExitParts parts, TradingCall call, @Nullable Set<String> symbols) {
        var withdrawals = parts.context().budget().withdrawals();
        if (symbols == null) {
            withdrawals.sweep(null);
        } else {
            symbols.forEach(withdrawals::sweep);
        }
        return call.onWorker(
                parts.lifetime(), DEFAULT_PATIENCE, patience -> new Flattener(parts, call, patience, symbols).run());
    }

    /** Reads what is open. Orders come first, so that one which fills meanwhile shows as a position. */
    public static CompletableFuture<Holdings> survey(AccountReader reader, @Nullable Set<String> symbols) {
        CompletableFuture<List<OrderSnapshot>> orders = symbols == null
                ? reader.open(null)
                : Futures.all(symbols.stream().map(reader::open).toList())
                        .thenApply(each -> each.stream().flatMap(List::stream).toList());
        return orders.thenCompose(open -> reader.positions()
                .thenApply(positions ->
                        new Holdings(positions, open).within(symbol -> symbols == null || symbols.contains(symbol))));
    }

    private Flattening run() {
        // The positions cost little to read, so their closing starts before the costly search for orders.
        CompletableFuture<List<PositionSnapshot>> positions = reads.next();
        if (chosen != null) {
            chosen.forEach(symbol -> start(symbol, positions));
        } else {
            if (patience.awaitAtMost(positions, GRACE) && !positions.isCompletedExceptionally()) {
                seen = new Holdings(positions.join(), List.of());
                seen.symbols().forEach(symbol -> start(symbol, positions));
            }
            parts.placer().symbolsWithOrdersUnderWay().forEach(symbol -> start(symbol, positions));
            parts.placer().symbolsWithFreshOrders().forEach(symbol -> start(symbol, positions));
        }
        for (int round = 1; ; round++) {
            if (chosen != null || round > 1) {
                finishRunning();
            }
            boolean undisturbed = running.isEmpty() && underWay().isEmpty();
            boolean last = !patience.isLeft() && running.isEmpty();
            RuntimeException failure = look();
            boolean nothingToDo = failure == null && givenUp.keySet().containsAll(seen.symbols());
            if (last
                    || (nothingToDo && undisturbed)
                    || (failure != null && !Patience.isPassing(failure) && running.isEmpty())) {
                return report(failure);
            }
            if (failure == null) {
                seen.symbols().forEach(symbol -> start(symbol, reads.next()));
            }
            if (round > 1 && !patience.pause(round, failure) && failure != null) {
                finishRunning();
                return report(failure);
            }
        }
    }

    private void start(String symbol, CompletableFuture<List<PositionSnapshot>> all) {
        if (!running.containsKey(symbol) && !givenUp.containsKey(symbol) && !patience.wasEnded()) {
            SymbolFlattener job = new SymbolFlattener(parts, call, patience, reads, symbol);
            CompletableFuture<List<PositionSnapshot>> own = all.thenApply(positions ->
                    new Holdings(positions, List.of()).within(symbol::equals).positions());
            running.put(symbol, CompletableFuture.supplyAsync(() -> job.run(own), parts.context()::execute));
        }
    }

    /** Also waits for the orders that this client had sent before, since they could open a position again. */
    private void finishRunning() {
        running.forEach((symbol, job) -> {
            try {
                SymbolFlattener.Report report = Futures.join(parts.context().platform(), job);
                closingOrders.addAll(report.closingOrders());
                report.problem().ifPresent(problem -> givenUp.put(symbol, problem));
                if (report.unlisted()) {
                    unlisted.add(symbol);
                }
            } catch (RuntimeException unforeseen) {
                givenUp.put(symbol, String.valueOf(unforeseen.getMessage()));
            }
        });
        running.clear();
        while (!underWay().isEmpty() && patience.isLeft()) {
            patience.pause(1, null);
        }
    }

    private Set<String> underWay() {
        Set<String> symbols = parts.placer().symbolsWithOrdersUnderWay();
        if (chosen != null) {
            symbols.retainAll(chosen);
        }
        return symbols;
    }

    /** Reads what is open, and returns the failure if it cannot. */
    private @Nullable RuntimeException look() {
        CompletableFuture<Holdings> survey = chosen == null ? survey(parts.reader(), null) : surveyOfChosen(chosen);
        if (!patience.await(survey) && !patience.awaitAtMost(survey, GRACE)) {
            return new IllegalStateException(
                    patience.wasEnded() ? "The call was interrupted, or the client closed." : "No reply came in time.");
        }
        RuntimeException failure = Futures.failureOf(survey);
        if (failure == null) {
            seen = survey.join();
        }
        return failure;
    }

    /** A symbol that the exchange does not know must not hide the others. */
    private CompletableFuture<Holdings> surveyOfChosen(Set<String> symbols) {
        Set<String> listed = new TreeSet<>(symbols);
        listed.removeAll(unlisted);
        return survey(parts.reader(), listed);
    }

    private Flattening report(@Nullable RuntimeException unread) {
        Map<String, String> open = new TreeMap<>();
        underWay().forEach(symbol -> open.put(symbol, "an order that was sent may yet be executed"));
        seen.symbols().forEach(symbol -> open.put(symbol, givenUp.getOrDefault(symbol, "the time allowed ran out")));
        givenUp.forEach((symbol, problem) -> {
            if (unread != null || unlisted.contains(symbol)) {
                open.put(symbol, problem);
            }
        });
        List<String> problems = new ArrayList<>();
        open.forEach((symbol, problem) -> problems.add(symbol + ": " + problem));
        if (unread != null) {
            problems.add("The account could not be read, so what remains is not known. " + unread.getMessage());
        }
        return new Flattening(List.copyOf(closingOrders), seen, problems);
    }
}
