package io.github.binancefutures.backtest;

import org.jspecify.annotations.Nullable;

/** A bot has failed its backtest. The message names the simulated time and the bot's lines; the cause is what the bot threw, if anything. */
public final class BotException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BotException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
