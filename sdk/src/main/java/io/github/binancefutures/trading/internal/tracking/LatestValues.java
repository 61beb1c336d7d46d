package io.github.binancefutures.trading.internal.tracking;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The latest value of each position or balance, from events and snapshots that overtake one another. */
final class LatestValues<K, V> {
    /** How far a snapshot may trail the stream. */
    private static final Duration SNAPSHOT_LAG = Duration.ofSeconds(2);

    private record Reading<V>(V value, Instant asOf, boolean heardDuringPass) {}

    private final Map<K, Reading<V>> latest = new LinkedHashMap<>();
    private final Function<K, V> nothing;
    private final BiPredicate<V, V> same;
    private final ExpectedEvents expected;
    private final BiConsumer<K, V> onChange;

    LatestValues(Function<K, V> nothing, BiPredicate<V, V> same, ExpectedEvents expected, BiConsumer<K, V> onChange) {
        this.nothing = nothing;
        this.same = same;
        this.expected = expected;
        this.onChange = onChange;
    }

    V get(K key) {
        Reading<V> reading = latest.get(key);
        return reading == null ? nothing.apply(key) : reading.value();
    }

    /** Returns the values that are not nothing. */
    Map<K, V> present() {
        Map<K, V> all = new LinkedHashMap<>();
        latest.forEach((key, reading) -> all.put(key, reading.value()));
        all.entrySet().removeIf(entry -> same.test(entry.getValue(), nothing.apply(entry.getKey())));
        return all;
    }

    /** Tells whether the stream has given a value so lately that a snapshot may not have it yet. */
    boolean isFresh(K key, Instant now) {
        Reading<V> known = latest.get(key);
        return known != null
                && (known.heardDuringPass() || known.asOf().plus(SNAPSHOT_LAG).isAfter(now));
    }

    void onEvent(K key, V value, Instant time) {
        Reading<V> known = latest.get(key);
        if (known == null || !time.isBefore(known.asOf())) {
            put(key, new Reading<>(value, time, true));
        } else if (same.test(known.value(), value)) {
            expected.remove(key);
        } else {
            // A snapshot got here first, so the event that agrees with it should follow.
            expected.raise(key);
        }
    }

    /** Notes that something changed a value at a time, so that an event about it is due. */
    void expect(K key, Instant time) {
        Reading<V> known = latest.get(key);
        if (known == null || known.asOf().isBefore(time)) {
            expected.raise(key);
        }
    }

    void beginPass() {
        latest.replaceAll((key, reading) -> new Reading<>(reading.value(), reading.asOf(), false));
    }

    /** Takes one row of a snapshot. {@code updated} is when the row last changed, if it says. */
    void onRow(K key, V value, @Nullable Instant updated, Reconciliation pass) {
        Reading<V> known = latest.getOrDefault(key, new Reading<>(nothing.apply(key), Instant.EPOCH, false));
        int order = updated == null ? -1 : updated.compareTo(known.asOf());
        Instant asOf = updated != null && order > 0 ? updated : known.asOf();
        boolean quiet = !known.heardDuringPass();
        if (same.test(known.value(), value)) {
            latest.put(key, new Reading<>(known.value(), asOf, known.heardDuringPass()));
        } else if (order > 0
                || (quiet && (order == 0 || !known.asOf().plus(SNAPSHOT_LAG).isAfter(pass.serverTime())))) {
            put(key, new Reading<>(value, asOf, false));
        } else if (quiet || order == 0) {
            expected.uphold(key, pass.repairs());
        }
    }

    /** Takes the news that a snapshot has no other rows than these. */
    void onNoOthers(Set<K> listed, Reconciliation pass) {
        present().keySet().stream()
                .filter(key -> !listed.contains(key))
                .forEach(key -> onRow(key, nothing.apply(key), null, pass));
    }

    private void put(K key, Reading<V> reading) {
        boolean changed = !same.test(get(key), reading.value());
        latest.put(key, reading);
        expected.remove(key);
        if (changed) {
            onChange.accept(key, reading.value());
        }
    }
}
