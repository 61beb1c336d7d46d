package io.github.binancefutures.cli.account;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.ScheduledTask;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.trading.AccountTracker;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code futures status}. It shows the exchange's own figures, so it works in every margin mode. */
@Command(
        name = "status",
        description = "Show balances, positions, open orders, and positions without a stop.",
        footer = {"", "Examples:", "  futures status usdm --env demo", "  futures status coinm --watch --env demo"})
@SuppressWarnings("NullAway.Init")
public final class StatusCommand extends MarketCommand implements Callable<Integer> {
    private static final Duration PERIOD = Duration.ofSeconds(3);
    /** Without a stream each round reads all open orders, which weighs 80. */
    private static final Duration PERIOD_WITHOUT_STREAM = Duration.ofSeconds(15);

    private static final String CLEAR_SCREEN = "\033[H\033[J";

    private final Console console;

    @Option(names = "--json", description = "Print one JSON object; with --watch, one a line.")
    private boolean json;

    @Option(
            names = "--watch",
            description = "Show it again every 3 seconds, until Ctrl-C; every 15 without a stream URL.")
    private boolean watch;

    @Mixin
    private ConnectionOptions connection;

    public StatusCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws ExecutionException {
        try (FuturesClient client = connection.open(console, market, Keys.SIGNING, Need.REST)) {
            if (watch) {
                follow(client);
            } else {
                show(AccountStatus.read(client, client.trading().openOrders()));
            }
            return ExitStatus.DONE;
        }
    }

    private void follow(FuturesClient client) throws ExecutionException {
        AccountTracker tracker = connection.url(market, Need.STREAMS) == null
                ? null
                : client.trading().track();
        Supplier<AccountStatus> reading = () -> AccountStatus.read(
                client,
                tracker != null && tracker.isInSync()
                        ? tracker.openOrders()
                        : client.trading().openOrders());
        show(reading.get());
        CompletableFuture<Void> end = new CompletableFuture<>();
        ScheduledTask rounds = client.timers().every(tracker == null ? PERIOD_WITHOUT_STREAM : PERIOD, () -> {
            try {
                showAgain(reading, end);
            } catch (RuntimeException failure) {
                end.completeExceptionally(failure);
            }
        });
        try {
            end.get();
        } catch (InterruptedException stopped) {
            end.complete(null);
        } finally {
            rounds.cancel();
        }
    }

    private void showAgain(Supplier<AccountStatus> reading, CompletableFuture<Void> end) {
        try {
            show(reading.get());
        } catch (BinanceException failure) {
            if (!end.isDone()) {
                console.notice("futures: The last figures are out of date. Trying again. " + failure.getMessage());
            }
        }
    }

    private void show(AccountStatus status) {
        if (json) {
            console.result(StatusJson.of(status));
        } else {
            console.result((watch && console.terminals().out() ? CLEAR_SCREEN : "") + StatusText.of(status));
        }
    }
}
