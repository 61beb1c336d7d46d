package io.github.binancefutures.cli;

import io.github.binancefutures.cli.common.BundledDocument;
import io.github.binancefutures.cli.common.Choices;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.UsageException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "spec",
        description = "Print a bundled OpenAPI or AsyncAPI document, or the error catalogue.",
        footer = {"", "Examples:", "  futures spec usdm-rest > usdm-rest.yaml", "  futures spec errors --json"})
@SuppressWarnings("NullAway.Init")
final class SpecCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "NAME",
            converter = Documents.class,
            completionCandidates = Documents.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String name;

    @Option(names = "--json", description = "Print JSON, not YAML.")
    private boolean json;

    @Option(names = "--portable", description = "Print a REST document in the flavour that stock generators read best.")
    private boolean portable;

    SpecCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (portable && !name.endsWith("-rest")) {
            throw new UsageException("Only usdm-rest and coinm-rest have a portable flavour. Leave out --portable.");
        }
        console.result(BundledDocument.text((portable ? "portable/" : "") + name + (json ? ".json" : ".yaml"))
                .stripTrailing());
        return ExitStatus.DONE;
    }

    static final class Documents extends Choices<String> {
        Documents() {
            super(
                    "document",
                    List.of("usdm-rest", "coinm-rest", "usdm-streams", "coinm-streams", "websocket-api", "errors"),
                    name -> name);
        }
    }
}
