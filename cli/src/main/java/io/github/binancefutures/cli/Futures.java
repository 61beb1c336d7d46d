package io.github.binancefutures.cli;

import io.github.binancefutures.cli.account.FlattenCommand;
import io.github.binancefutures.cli.account.StatusCommand;
import io.github.binancefutures.cli.bot.BacktestCommand;
import io.github.binancefutures.cli.bot.RunCommand;
import io.github.binancefutures.cli.check.CheckCommand;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Markets;
import io.github.binancefutures.cli.common.OutputClosedException;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.export.ExportCommand;
import io.github.binancefutures.cli.sdk.Texts;
import io.github.binancefutures.runtime.Market;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The root command. A subcommand is a {@code Callable<Integer>} that returns its exit status, or throws. */
@Command(
        name = "futures",
        synopsisSubcommandLabel = "COMMAND",
        description = "Trade Binance USD-M and COIN-M futures, or a mock of them. Unofficial.",
        footer = {
            "",
            "Examples:",
            "  futures demo",
            "  futures call usdm getDepth symbol=BTCUSDT limit=5 --env demo",
            "  futures call usdm --help     lists the market's operations",
            "",
            "Keys come from BINANCE_API_KEY, with BINANCE_API_SECRET or BINANCE_PRIVATE_KEY_FILE.",
            "Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 outcome unknown."
        })
public final class Futures {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Futures() {}

    /** Runs one command line on the calling thread, and returns its exit status. An interrupt acts as Ctrl-C. */
    public static int run(Console console, String... arguments) {
        int status;
        try {
            status = execute(console, arguments);
        } catch (ParameterException mistake) {
            status = Failures.reportUsage(console, mistake);
        } catch (Exception | OutOfMemoryError failure) {
            status = Failures.report(console, failure);
        }
        try {
            console.flush();
        } catch (OutputClosedException | UncheckedIOException failure) {
            return status == ExitStatus.DONE ? Failures.report(console, failure) : status;
        }
        return status;
    }

    private static List<Object> commands(Console console) {
        return List.of(
                new DemoCommand(console),
                new SpecCommand(console),
                new CallCommand(console),
                new OrderCommand(console),
                new StatusCommand(console),
                new FlattenCommand(console),
                new StreamCommand(console),
                new BookCommand(console),
                new ExportCommand(console),
                new CheckCommand(console),
                new BacktestCommand(console),
                new RunCommand(console),
                new MockCommand(console),
                new CompletionCommand(console));
    }

    private static int execute(Console console, String... arguments) throws Exception {
        if (Arrays.stream(arguments).anyMatch(argument -> argument.indexOf(ThisProcess.UNDECODED) >= 0)) {
            throw new UsageException(
                    "An argument has characters that this locale cannot carry. Set LC_ALL=C.UTF-8, and give it in UTF-8.");
        }
        CommandLine root = commandLine(console);
        ParseResult parsed = root.parseArgs(helpAsOption(arguments));
        CommandLine chosen =
                parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : root;
        Ansi ansi = console.showsColour() ? Ansi.ON : Ansi.OFF;
        if (root.isVersionHelpRequested()) {
            console.result(Texts.nameAndVersion());
        } else if (root.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            Optional<String> fromSpec =
                    chosen.getCommand() instanceof SpecHelp help ? help.helpFromSpec() : Optional.empty();
            console.write(fromSpec.orElseGet(() -> chosen.getUsageMessage(ansi)));
        } else if (chosen.getCommand() instanceof Callable<?> command) {
            return (Integer) command.call();
        } else {
            console.notice(root.getUsageMessage(Ansi.OFF).stripTrailing());
            return ExitStatus.USAGE;
        }
        return ExitStatus.DONE;
    }

    /** Reads {@code help call usdm} as {@code call usdm --help}. */
    private static String[] helpAsOption(String... arguments) {
        return arguments.length > 0 && arguments[0].equals("help")
                ? Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    static CommandLine commandLine(Console console) {
        CommandLine root = new CommandLine(new Futures());
        commands(console).forEach(root::addSubcommand);
        root.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .abbreviateSynopsis(true)
                        .sortOptions(false));
        return root.registerConverter(Market.class, new Markets())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HelpText.WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
    }
}
