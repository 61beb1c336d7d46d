package io.github.binancefutures.mock.internal.faults;

import io.github.binancefutures.mock.internal.engine.Market;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The faults that are waiting to strike. Safe for concurrent use, and calls nothing while it holds its lock. */
public final class FaultRegistry {
    private static final int MAX_WAITING = 10_000;
    private static final Set<FaultKind> STRIKE_AT_ONCE =
            EnumSet.of(FaultKind.CUT_SOCKET, FaultKind.SILENT_SOCKET, FaultKind.EXPIRE_LISTEN_KEY);

    private final long seed;
    private final List<Armed> waiting = new ArrayList<>();
    private final List<Consumer<Fault>> listeners = new CopyOnWriteArrayList<>();
    private final Map<FaultKind, Long> strikes = new EnumMap<>(FaultKind.class);
    private SplittableRandom seeds;
    private volatile Duration skew = Duration.ZERO;
    private volatile boolean anyWaits;
    private volatile boolean certainSocketFaultWaits;

    /** Each fault has its own dice, so that traffic to one operation does not change the luck of another. */
    private static final class Armed {
        final Fault fault;
        final SplittableRandom dice;
        long left;

        Armed(Fault fault, SplittableRandom dice) {
            this.fault = fault;
            this.dice = dice;
            left = fault.times();
        }
    }

    public FaultRegistry(long seed) {
        this.seed = seed;
        seeds = new SplittableRandom(seed);
    }

    public void add(Fault fault) {
        if (fault.kind() == FaultKind.CLOCK_SKEW) {
            skew = fault.duration();
            return;
        }
        synchronized (this) {
            if (waiting.size() >= MAX_WAITING) {
                throw new IllegalArgumentException(MAX_WAITING + " faults are waiting already. Clear them first.");
            }
            waiting.add(new Armed(fault, seeds.split()));
            summarize();
        }
        listeners.forEach(listener -> listener.accept(fault));
    }

    /** Tells a listener of each new fault, on the thread that adds it, so that it can draw the fault at once. */
    public void whenAdded(Consumer<Fault> listener) {
        listeners.add(listener);
    }

    /** Gives the faults of one kind their chance at something that goes by these names. */
    public Optional<Fault> draw(FaultKind kind, Market market, String... names) {
        if (!anyWaits) {
            return Optional.empty();
        }
        List<String> targets = List.of(names);
        return draw(fault -> fault.kind() == kind && fault.aimsAt(market, targets));
    }

    /** Gives the eligible faults their chance, oldest first, and returns the one that strikes. */
    public Optional<Fault> draw(Predicate<Fault> eligible) {
        return anyWaits ? drawFromWaiting(eligible) : Optional.empty();
    }

    /** Returns whether a fault waits that strikes a connection or a listen key as soon as there is one. */
    public boolean hasCertainSocketFault() {
        return certainSocketFaultWaits;
    }

    private synchronized Optional<Fault> drawFromWaiting(Predicate<Fault> eligible) {
        for (Iterator<Armed> each = waiting.iterator(); each.hasNext(); ) {
            Armed armed = each.next();
            if (eligible.test(armed.fault) && armed.dice.nextDouble() < armed.fault.rate()) {
                if (--armed.left == 0) {
                    each.remove();
                    summarize();
                }
                strikes.merge(armed.fault.kind(), 1L, Long::sum);
                return Optional.of(armed.fault);
            }
        }
        return Optional.empty();
    }

    /** Returns how far the exchange's clock is ahead of the true one. */
    public Duration skew() {
        return skew;
    }

    /** Returns how often each kind has struck, by its id. */
    public synchronized Map<String, Long> strikes() {
        Map<String, Long> byId = new LinkedHashMap<>();
        strikes.forEach((kind, count) -> byId.put(kind.id(), count));
        return Collections.unmodifiableMap(byId);
    }

    public synchronized void clear() {
        waiting.clear();
        summarize();
        skew = Duration.ZERO;
    }

    public synchronized void reset() {
        clear();
        strikes.clear();
        seeds = new SplittableRandom(seed);
    }

    private void summarize() {
        anyWaits = !waiting.isEmpty();
        certainSocketFaultWaits = waiting.stream()
                .anyMatch(armed -> STRIKE_AT_ONCE.contains(armed.fault.kind()) && !armed.fault.isRandom());
    }
}
