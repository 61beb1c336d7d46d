package io.github.binancefutures.mock;

import io.github.binancefutures.mock.internal.core.ExchangeCore;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * The time of a mock exchange. It runs with the real time until it is frozen, and only a reset takes it back.
 *
 * <p>A client that keeps to the system clock is refused with -1021 once the two are too far apart, unless it
 * synchronises with the server's time or the mock {@linkplain MockExchange.Builder#acceptWallClock accepts the wall clock}. Speed and skips never do that to it. A clock skew does not show here: it is the exchange's mistake.
 */
public final class MockClock implements InstantSource {
    private final ExchangeCore core;

    MockClock(ExchangeCore core) {
        this.core = core;
    }

    @Override
    public Instant instant() {
        return core.timeline().instant();
    }

    @Override
    public long millis() {
        return core.timeline().millis();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MockClock clock && core.equals(clock.core);
    }

    @Override
    public int hashCode() {
        return core.hashCode();
    }

    /** Stops the clock, so that only {@link #advance} moves it. */
    public void freeze() {
        core.timeline().setFrozen(true);
    }

    /** Lets the clock run on from the time that it shows. */
    public void resume() {
        core.timeline().setFrozen(false);
    }

    /**
     * Moves the clock forward, frozen or not. Expiries, funding and late executions that fall due have happened when
     * this returns.
     *
     * @throws IllegalArgumentException if the amount is negative
     */
    public void advance(Duration amount) {
        core.advance(amount);
    }

    /**
     * Moves the clock forward to a time, as {@link #advance} does.
     *
     * @throws IllegalArgumentException if that time has passed
     */
    public void advanceTo(Instant time) {
        core.advanceTo(time, core.timeline().isFrozen());
    }

    /**
     * Moves the market forward as {@link #advance} does, but ages no timestamp, connection or listen key. A bot that keeps its own clock goes on undisturbed.
     *
     * @throws IllegalArgumentException if the amount is negative
     */
    public void skip(Duration amount) {
        core.skip(amount);
    }

    /** {@linkplain #skip Skips} to the next funding of any symbol, which has been paid when this returns. */
    public void skipToFunding() {
        core.skipToFunding();
    }

    /**
     * Makes the running clock go from 1 to 100,000 times as fast as real time. As with {@link #skip}, what it gains ages no timestamp, connection or listen key. A simulation has no use for it, and ignores it.
     */
    public void setSpeed(double times) {
        core.timeline().setSpeed(times);
    }

    @Override
    public String toString() {
        return "MockClock[" + instant() + (core.timeline().isFrozen() ? ", frozen]" : "]");
    }
}
