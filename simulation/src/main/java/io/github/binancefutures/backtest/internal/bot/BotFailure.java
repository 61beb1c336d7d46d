package io.github.binancefutures.backtest.internal.bot;

import org.jspecify.annotations.Nullable;

/** A bot does not compile, has thrown, or has done what its run cannot go on from. The message is for its author. */
public final class BotFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BotFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
