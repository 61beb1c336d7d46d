package io.github.binancefutures.cli.bot;

import io.github.binancefutures.backtest.Backtest;
import io.github.binancefutures.backtest.BacktestResult;
import io.github.binancefutures.backtest.internal.bot.Bot;
import io.github.binancefutures.backtest.internal.bot.BotClasses;
import io.github.binancefutures.cli.common.Assignments;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Progress;
import io.github.binancefutures.cli.common.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code futures backtest}. */
@Command(
        name = "backtest",
        description = "Run a bot over market history. No keys, no network.",
        footer = {
            "",
            "A bot is a public class whose public constructor takes a UsdmClient, a CoinmClient or a FuturesClient, subscribes, and returns.",
            "",
            "Examples:",
            "  futures backtest Bot.java --data FILUSDT-1m-2023-*.zip --report report.html",
            "  futures backtest Bot.java slow=200 --data dumps --from 2023-09-01 --json"
        })
public final class BacktestCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final BotOptions bot = new BotOptions();

    @Option(
            names = "--data",
            required = true,
            arity = "1..*",
            paramLabel = "FILE",
            description = "Candles, trades, recordings, mark prices and funding rates, or folders of them.")
    private List<String> data = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object in place of the summary.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the report as one HTML page.")
    private @Nullable Path report;

    @Option(names = "--fills", paramLabel = "FILE", description = "Write the fills as CSV.")
    private @Nullable Path fills;

    @Mixin
    private final MarketOptions market = new MarketOptions();

    public BacktestCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        // The parser gives --data every word that follows it.
        Map<String, String> parameters = Assignments.parse(
                Stream.concat(bot.assignments.stream(), data.stream().filter(BacktestCommand::isAssignment))
                        .toList());
        List<Path> files =
                data.stream().filter(word -> !isAssignment(word)).map(Path::of).toList();
        if (files.isEmpty()) {
            throw new UsageException("--data names no file. Give one, as in --data BTCUSDT-1m-2024-01.zip.");
        }
        List<OutputFile> outputs = outputs(files);
        Backtest.Builder builder = Backtest.builder().data(files);
        UsageException.checking(() -> market.applyTo(builder));
        BacktestResult result;
        try (BotClasses classes = bot.openClasses()) {
            Class<?> type = bot.load(classes);
            UsageException.checking(() -> Bot.of(type, parameters));
            result = run(builder, type, parameters);
        }
        result.notices().forEach(notice -> console.notice("futures: " + notice));
        try {
            console.result(json ? result.toJson() : result.toString());
        } finally {
            outputs.forEach(output -> output.write(result));
        }
        return ExitStatus.DONE;
    }

    /** With JSON, what the bot prints goes to standard error, so that the output stays one object. */
    private BacktestResult run(Backtest.Builder builder, Class<?> type, Map<String, String> parameters) {
        PrintStream out = System.out;
        if (json) {
            System.setOut(console.err());
        }
        try (Progress progress = new Progress(console)) {
            return UsageException.checking(
                    () -> builder.onProgress(progress::show).build().run(type, parameters));
        } finally {
            System.setOut(out);
        }
    }

    private List<OutputFile> outputs(List<Path> inputs) throws IOException {
        List<OutputFile> outputs = new ArrayList<>();
        if (report != null) {
            outputs.add(new OutputFile("--report", report, BacktestResult::writeReport));
        }
        if (fills != null) {
            outputs.add(new OutputFile("--fills", fills, BacktestResult::writeFills));
        }
        List<Path> taken = new ArrayList<>(inputs);
        taken.add(Path.of(bot.bot));
        for (OutputFile output : outputs) {
            output.check(taken);
            taken.add(output.file());
        }
        return outputs;
    }

    private static boolean isAssignment(String word) {
        return word.matches("(?s)[\\w.-]+=.*") && !new File(word).exists();
    }
}
