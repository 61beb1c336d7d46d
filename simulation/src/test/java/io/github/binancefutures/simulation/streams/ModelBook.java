package io.github.binancefutures.simulation.streams;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.book.BookView;
import io.github.binancefutures.model.PriceLevel;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** The exchange's side of a book, in the plainest form: two sorted maps that wander, with a copy kept for each update. */
final class ModelBook {
    record State(long id, NavigableMap<Integer, Integer> bids, NavigableMap<Integer, Integer> asks) {}

    private final Random random;
    private final List<State> history = new CopyOnWriteArrayList<>();
    private int middle = 10_000;

    ModelBook(long seed) {
        random = new Random(seed);
        State first = new State(1000, new TreeMap<>(Comparator.reverseOrder()), new TreeMap<>());
        for (int distance = 1; distance <= 150; distance++) {
            first.bids().put(middle - distance, distance);
            first.asks().put(middle + distance, distance);
        }
        history.add(first);
    }

    /** Changes the book, and returns the diff. */
    String step() {
        State before = stateBefore(0);
        middle += random.nextInt(5) - 1;
        Map<Integer, Integer> bids = new TreeMap<>();
        Map<Integer, Integer> asks = new TreeMap<>();
        before.bids().headMap(middle, true).keySet().forEach(price -> bids.put(price, 0));
        before.asks().headMap(middle, true).keySet().forEach(price -> asks.put(price, 0));
        for (int i = 0; i < 6; i++) {
            bids.put(middle - 1 - random.nextInt(150), random.nextInt(4) * random.nextInt(900));
            asks.put(middle + 1 + random.nextInt(150), random.nextInt(4) * random.nextInt(900));
        }
        // Other contracts use up the ids between two diffs.
        long first = before.id() + 1 + random.nextInt(5);
        State after = new State(first + random.nextInt(5), apply(before.bids(), bids), apply(before.asks(), asks));
        history.add(after);
        return "{\"e\":\"depthUpdate\",\"E\":1,\"T\":1,\"s\":\"X\",\"U\":%d,\"u\":%d,\"pu\":%d,\"b\":%s,\"a\":%s}"
                .formatted(first, after.id(), before.id(), json(bids, 999), json(asks, 999));
    }

    String snapshot(int updatesAgo, int limit) {
        State state = stateBefore(updatesAgo);
        return "{\"lastUpdateId\":%d,\"E\":1,\"T\":1,\"bids\":%s,\"asks\":%s}"
                .formatted(state.id(), json(state.bids(), limit), json(state.asks(), limit));
    }

    long lastId() {
        return stateBefore(0).id();
    }

    void assertEquals(BookView view) {
        State state = history.stream()
                .filter(candidate -> candidate.id() == view.lastUpdateId())
                .findAny()
                .orElseThrow();
        assertThat(view.trustedBidLevels()).isPositive();
        assertThat(view.trustedAskLevels()).isPositive();
        assertThat(json(view.bids(9999))).isEqualTo(json(state.bids(), view.trustedBidLevels()));
        assertThat(json(view.asks(9999))).isEqualTo(json(state.asks(), view.trustedAskLevels()));
    }

    private State stateBefore(int updates) {
        return history.get(Math.max(0, history.size() - 1 - updates));
    }

    private static NavigableMap<Integer, Integer> apply(
            NavigableMap<Integer, Integer> side, Map<Integer, Integer> changes) {
        NavigableMap<Integer, Integer> next = new TreeMap<>(side);
        next.putAll(changes);
        next.values().removeIf(quantity -> quantity == 0);
        return next;
    }

    private static String json(Map<Integer, Integer> side, int limit) {
        return json(side.entrySet().stream()
                .limit(limit)
                .map(level ->
                        PriceLevel.of(BigDecimal.valueOf(level.getKey(), 1), BigDecimal.valueOf(level.getValue(), 3)))
                .toList());
    }

    private static String json(List<PriceLevel> levels) {
        return levels.stream()
                .map(level -> "[\"" + level.price() + "\",\"" + level.quantity() + "\"]")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
