package io.github.binancefutures.cli.account;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.cli.common.OutputClosedException;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.trading.FlattenReport;
import io.github.binancefutures.trading.Trading;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code futures flatten}. */
@Command(
        name = "flatten",
        description = "Cancel all orders and close all positions, until the account is flat.",
        footer = {
            "",
            "Stop your bot first. A stop stays until its position is closed. It exits 0 only when flat,",
            "and otherwise lists what remains.",
            "",
            "Examples:",
            "  futures flatten usdm --dry-run --env production",
            "  futures flatten usdm BTCUSDT ETHUSDT --env production --yes"
        })
@SuppressWarnings("NullAway.Init")
public final class FlattenCommand extends MarketCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "1..*", paramLabel = "SYMBOL", description = "The contracts to flatten. Default: all.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--dry-run", description = "Show the plan, and change nothing.")
    private boolean dryRun;

    @Option(names = "--yes", description = "Go ahead on production, with real money.")
    private boolean confirmed;

    @Option(names = "--patience", paramLabel = "SECONDS", description = "How long to keep trying. Default: 180.")
    private int patience = 180;

    @Mixin
    private ConnectionOptions connection;

    public FlattenCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<String> symbols = symbols();
        if (patience < 1) {
            throw new UsageException("--patience must be 1 second or more, but is " + patience + ".");
        }
        if (!dryRun && !confirmed && connection.isProduction()) {
            throw new UsageException("This would cancel orders and close positions on production, with real money. "
                    + "Nothing was sent. Add --dry-run to see the plan, or --yes to go ahead.");
        }
        try (FuturesClient client = connection.open(console, market, Keys.SIGNING, Need.REST)) {
            Trading trading = client.trading().withExitPatience(Duration.ofSeconds(patience));
            if (dryRun) {
                symbols.forEach(symbol -> UsageException.checking(() -> trading.rules(symbol)));
                console.result((symbols.isEmpty() ? trading.planFlatten() : trading.planFlatten(symbols)).toString());
                return ExitStatus.DONE;
            }
            return report(symbols.isEmpty() ? trading.flatten() : trading.flatten(symbols));
        }
    }

    /** A blank, as from an unset shell variable, must not come to mean all symbols. */
    private List<String> symbols() {
        if (given.stream().anyMatch(argument -> argument.replace(',', ' ').isBlank())) {
            throw new UsageException("A symbol is blank. Name each one, or leave them out to flatten all.");
        }
        return given.stream()
                .flatMap(argument -> Arrays.stream(argument.split("[,\\s]+")))
                .filter(symbol -> !symbol.isEmpty())
                .toList();
    }

    private int report(FlattenReport report) {
        List<String> lines = new ArrayList<>();
        report.closingOrders().forEach(order -> lines.add("Closed by " + order));
        report.positions().forEach(position -> lines.add("Remains: position " + position));
        report.openOrders().forEach(order -> lines.add("Remains: order " + order));
        lines.add(report.isFlat() ? "Flat" : "Not flat");
        report.problems().forEach(problem -> console.notice("futures: " + problem));
        try {
            lines.forEach(line -> console.result(StatusText.printable(line)));
        } catch (OutputClosedException | UncheckedIOException unwritable) {
            // The status must tell of the account, and not of the output.
            lines.forEach(console::notice);
            console.abandonOutput();
        }
        return report.isFlat() ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}
