package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.mock.internal.embedded.EmbeddedExchange;
import io.github.binancefutures.simulation.internal.loop.EventLoop;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** What every part of one simulated world stands on: its loop and time, its dice, and the exchange at the far end. */
final class Stage {
    private static final long NANOS_PER_MILLI = 1_000_000;

    final WorldSettings settings;
    final EventLoop loop;
    final Traffic traffic;
    final EmbeddedExchange exchange;

    /** Each use has dice of its own, so that one more timer does not change every latency after it. */
    private final SplittableRandom dice;

    private final SplittableRandom latencies;
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final long startMillis;

    /** Whether threads are sometimes late, as on a busy machine. */
    boolean busy;

    BiConsumer<String, Throwable> onUserFailure = this::failOnAssertion;

    Stage(WorldSettings settings) {
        this.settings = settings;
        this.startMillis = settings.start().toEpochMilli();
        this.dice = new SplittableRandom(settings.seed());
        this.latencies = dice.split();
        this.loop = new EventLoop(dice.split(), this::describe);
        this.traffic = new Traffic(Instant.ofEpochMilli(startMillis), loop::now, !settings.lean());
        this.exchange = EmbeddedExchange.start(settings.exchange(), new TrueClock(), this::runFor);
        loop.setBackground(this::exchangeDue, exchange::tick);
    }

    /** Returns the true time, in whole milliseconds as the exchange counts it. */
    long millis() {
        return startMillis + loop.now() / NANOS_PER_MILLI;
    }

    void runFor(Duration length) {
        loop.runTo(loop.after(length));
    }

    SplittableRandom newDice() {
        return dice.split();
    }

    /** Returns when a message that leaves now arrives. */
    long arrival() {
        long fastest = settings.fastest().toNanos();
        long slowest = settings.slowest().toNanos();
        return loop.now() + (fastest == slowest ? fastest : latencies.nextLong(fastest, slowest + 1));
    }

    <T> T shared(Class<T> type, Supplier<T> create) {
        return type.cast(shared.computeIfAbsent(type, absent -> create.get()));
    }

    /** Says what a reader needs to repeat and follow a failure. */
    String describe() {
        return "Simulation with seed " + settings.seed() + ", at " + Instant.ofEpochMilli(millis())
                + ". Its last events:\n" + traffic.trace();
    }

    private long exchangeDue() {
        long due = exchange.nextDue();
        return due == Long.MAX_VALUE ? due : TimeUnit.MILLISECONDS.toNanos(Math.max(due, startMillis) - startMillis);
    }

    /** A client logs what a listener throws and goes on, which would let a test pass whose assertion has failed. */
    private void failOnAssertion(String what, Throwable failure) {
        if (failure instanceof AssertionError) {
            loop.fail(what + " failed an assertion: " + failure.getMessage(), failure);
        }
    }

    private final class TrueClock implements InstantSource {
        @Override
        public Instant instant() {
            return Instant.ofEpochMilli(millis());
        }

        @Override
        public long millis() {
            return Stage.this.millis();
        }
    }
}
