package io.github.binancefutures.backtest.internal.bot;

import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Consumer;

/** The machine's clock, for a live bot. A client that is given it also tells of what its listeners and timers throw. */
public final class BotClock implements InstantSource, Platform.Factory {
    private final Consumer<Throwable> onFailure;

    public BotClock(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    @Override
    public Instant instant() {
        return SystemPlatform.CLOCK.instant();
    }

    @Override
    public Platform open(String name, InstantSource clock) {
        return new SystemPlatform(name, SystemPlatform.CLOCK, (what, failure) -> onFailure.accept(failure));
    }
}
