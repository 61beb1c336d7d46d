package io.github.binancefutures.cli.check;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.Markets;
import io.github.binancefutures.cli.common.OutputClosedException;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.patch.SpecSources;
import io.github.binancefutures.runtime.Market;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code futures check}. */
@Command(
        name = "check",
        description = "Hold recordings, or a live server, against the spec and the client.",
        customSynopsis = {
            "futures check [--strict] [--patch] FILE...",
            "       futures check [--strict] [--patch] --live MARKET (--env NAME | --rest-url URL)"
        },
        footer = {
            "",
            "failed:  the client could not read a message, or lost a value. Exit status 1.",
            "drifted: it read everything, but the spec did not foresee a field, value, type or name.",
            "",
            "Examples:",
            "  futures check session.jsonl monday.jsonl.gz",
            "  futures check --live usdm --env demo --strict",
            "  futures check session.jsonl --patch | git apply"
        })
public final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A recording: JSON Lines, plain or gzip.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--live",
            paramLabel = "MARKET",
            completionCandidates = Markets.class,
            description = "Call each operation of usdm or coinm that changes nothing; signed ones too if keys are set.")
    private @Nullable Market liveMarket;

    @Option(names = "--strict", description = "Fail on drift too.")
    private boolean strict;

    @Option(
            names = "--patch",
            description = "Print a diff of the spec's sources that foresees the drift. Findings go to standard error.")
    private boolean patch;

    @Option(
            names = "--spec",
            paramLabel = "FOLDER",
            description =
                    "Judge drift by these sources of the spec. Default with --patch: ./spec, or that of the jar's checkout.")
    private @Nullable Path specFolder;

    @Mixin
    private ConnectionOptions connection = new ConnectionOptions();

    /** Makes the command, which prints to this console. */
    public CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        SpecSources sources = specFolder == null && !patch
                ? null
                : new SpecSources(specFolder == null ? Patching.usualFolder() : specFolder);
        Spec spec = sources == null ? Spec.bundled() : new Spec(sources::document);
        Patching patching = patch && sources != null ? new Patching(sources) : null;
        Report report = new Report();
        BiConsumer<String, Verdict> verdicts = report::add;
        if (patching != null) {
            verdicts = verdicts.andThen(patching::add);
        }
        boolean complete = true;
        try {
            if (liveMarket == null) {
                checkFiles(spec, verdicts);
            } else {
                checkLive(liveMarket, spec, verdicts);
            }
        } catch (InterruptedException stopped) {
            notice("Interrupted. The counts cover only what was checked until now.");
            complete = false;
        }
        if (complete && report.isEmpty()) {
            notice("There was nothing to check. 'call', 'stream' and 'book' make a recording with --record FILE.");
        }
        try {
            if (patching == null) {
                report.findings().forEach(console::result);
                console.result(report.counts());
            } else {
                patching.print(console, report);
            }
        } catch (OutputClosedException readerHasEnough) {
            // The status must still tell the verdict, as in `futures check FILE | head`.
        }
        return complete && report.passes(strict) ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private void checkFiles(Spec spec, BiConsumer<String, Verdict> verdicts) throws InterruptedException {
        if (files.isEmpty()) {
            throw new UsageException("Give the recordings to check, or --live MARKET.");
        }
        if (connection.isGiven()) {
            throw new UsageException(
                    "Checking a file needs no connection. Leave those options out, or use --live MARKET.");
        }
        FileCheck check = new FileCheck(spec, verdicts, this::notice);
        for (Path file : files) {
            check.check(file);
        }
    }

    private void checkLive(Market market, Spec spec, BiConsumer<String, Verdict> verdicts) throws InterruptedException {
        if (!files.isEmpty()) {
            throw new UsageException("Give either files or --live MARKET, not both.");
        }
        try (FuturesClient client = connection.open(console, market, Keys.OPTIONAL, Need.REST)) {
            new LiveCheck(market, spec, client, Keys.OPTIONAL.read(console.variables()), verdicts, this::notice).run();
        }
    }

    private void notice(String message) {
        console.notice("futures: " + message);
    }
}
