package io.github.binancefutures.trading.internal.sending;

import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.Result;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Sends many changes in as few requests as the exchange allows, and gives their outcomes in the caller's order. */
final class Batches<T> {
    private record Entry<T>(T item, CompletableFuture<Result> outcome) {}

    private final List<CompletableFuture<Result>> outcomes = new ArrayList<>();
    private final Map<Object, List<Entry<T>>> groups = new LinkedHashMap<>();

    private final Function<T, Optional<Result>> withdrawal;

    Batches() {
        this(item -> Optional.empty());
    }

    /** Makes one that asks, just before each request, whether a change has been withdrawn while the earlier requests were made. */
    Batches(Function<T, Optional<Result>> withdrawal) {
        this.withdrawal = withdrawal;
    }

    /** Adds a change that is under way by itself, or has ended. */
    void add(CompletableFuture<Result> outcome) {
        outcomes.add(outcome);
    }

    /** Adds a change that can share a request with the others of its group. */
    void add(Object group, T item) {
        Entry<T> entry = new Entry<>(item, new CompletableFuture<>());
        outcomes.add(entry.outcome());
        groups.computeIfAbsent(group, key -> new ArrayList<>()).add(entry);
    }

    /** Sends the groups. A batch of one costs more than a plain request, so it goes alone. */
    List<CompletableFuture<Result>> send(
            int largest,
            Function<T, CompletableFuture<Result>> alone,
            Function<List<T>, List<CompletableFuture<Result>>> together) {
        for (List<Entry<T>> group : groups.values()) {
            Iterator<Entry<T>> left = group.iterator();
            for (List<Entry<T>> chunk = next(left, largest); !chunk.isEmpty(); chunk = next(left, largest)) {
                List<T> items = chunk.stream().map(Entry::item).toList();
                List<CompletableFuture<Result>> sent =
                        items.size() == 1 ? List.of(alone.apply(items.get(0))) : together.apply(items);
                for (int index = 0; index < chunk.size(); index++) {
                    CompletableFuture<Result> outcome = chunk.get(index).outcome();
                    Futures.whenDone(sent.get(index), outcome::complete, outcome::completeExceptionally);
                }
            }
        }
        return outcomes;
    }

    private List<Entry<T>> next(Iterator<Entry<T>> left, int largest) {
        List<Entry<T>> chunk = new ArrayList<>();
        while (chunk.size() < largest && left.hasNext()) {
            Entry<T> entry = left.next();
            withdrawal.apply(entry.item()).ifPresentOrElse(entry.outcome()::complete, () -> chunk.add(entry));
        }
        return chunk;
    }
}
