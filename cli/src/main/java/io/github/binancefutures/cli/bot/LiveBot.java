package io.github.binancefutures.cli.bot;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.backtest.internal.bot.Bot;
import io.github.binancefutures.backtest.internal.bot.BotClock;
import io.github.binancefutures.backtest.internal.bot.BotFailure;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import java.lang.reflect.InvocationTargetException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Runs a bot on the machine's clock, until Ctrl-C or its first exception. */
final class LiveBot {
    private final Console console;
    private final Bot bot;
    private final BlockingQueue<BotFailure> failures = new LinkedBlockingQueue<>(10);
    private int status = ExitStatus.DONE;

    private LiveBot(Console console, Bot bot) {
        this.console = console;
        this.bot = bot;
    }

    /** Returns the exit status. The bot is closed while its client still works, so that it can get out. */
    static int run(Console console, Bot bot, ClientBuilder<? extends FuturesClient> builder, String where) {
        LiveBot live = new LiveBot(console, bot);
        try (FuturesClient client = ConnectionOptions.build(builder.clock(new BotClock(live::note)))) {
            live.runOn(client, where);
        }
        return live.status;
    }

    private void runOn(FuturesClient client, String where) {
        try {
            AutoCloseable started = bot.start(client);
            try {
                console.notice("futures: " + bot.name() + " is running " + where + ". Ctrl-C ends it.");
                awaitEnd();
            } finally {
                started.close();
            }
        } catch (InvocationTargetException thrown) {
            note(thrown.getTargetException());
        } catch (Exception thrown) {
            note(thrown);
        }
        for (BotFailure failure = failures.poll(); failure != null; failure = failures.poll()) {
            report(failure);
        }
    }

    private void awaitEnd() {
        try {
            report(failures.take());
        } catch (InterruptedException stopped) {
            console.notice("futures: Stopping.");
        }
    }

    private void note(Throwable thrown) {
        failures.offer(bot.failure(
                bot.name() + " failed at " + Instant.now().truncatedTo(ChronoUnit.MILLIS) + ": " + thrown, thrown));
    }

    private void report(BotFailure failure) {
        console.notice("futures: " + failure.getMessage());
        status = Math.max(status, ExitStatus.of(failure.getCause() == null ? failure : failure.getCause()));
    }
}
