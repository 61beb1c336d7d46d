package io.github.binancefutures.cli;

import static java.util.Objects.requireNonNull;

import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.mock.MockReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "mock",
        description = "Run the mock exchange until stopped, or run a command against it. Then give the verdict.",
        customSynopsis = "futures mock [OPTIONS] [-- COMMAND ...]",
        footer = {
            "",
            "Without a command, it prints its URLs and keys once it is ready. A command finds them in",
            "BINANCE_REST_URL, BINANCE_STREAM_URL, BINANCE_API_KEY and BINANCE_API_SECRET, and the exit",
            "status is 1 if the command fails or a finding is an error.",
            "",
            "Examples:",
            "  futures mock --port 8080 --stream-port 8081",
            "  futures mock --scenario thin-book.json --seed 7",
            "  futures mock --market random --speed 60",
            "  futures mock --data FILUSDT-1m-2023-*.zip --from 2023-08-17 --shift-to-now",
            "  futures mock --follow production",
            "  futures mock --scenario lost-replies.json --junit report.xml -- python bot.py"
        })
final class MockCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port of REST and the admin API. Default: a free one.")
    private int port;

    @Option(
            names = "--stream-port",
            paramLabel = "N",
            description = "The port of streams and the WebSocket API. Default: a free one.")
    private int streamPort;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Listen here, not on 127.0.0.1. Whoever can reach it can use the admin API.")
    private @Nullable String host;

    @Option(names = "--api-key", paramLabel = "K", description = "A made-up API key for the account. Never a real one.")
    private @Nullable String apiKey;

    @Option(names = "--api-secret", paramLabel = "S", description = "Its made-up HMAC secret.")
    private @Nullable String apiSecret;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all that is left to chance. Default: 0.")
    private long seed;

    @Option(names = "--scenario", paramLabel = "FILE", description = "Admin calls to run at the start.")
    private @Nullable Path scenario;

    @Mixin
    private MockMarketOptions market = new MockMarketOptions();

    @Option(
            names = "--allow",
            paramLabel = "ID",
            split = ",",
            description = "Findings that do not fail the verdict, such as violation,open-orders.")
    private List<String> allowed = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the verdict here, as JUnit XML.")
    private @Nullable Path junit;

    @Parameters(
            paramLabel = "COMMAND",
            description = "After --, a program to run against the mock, with its arguments.")
    private List<String> command = new ArrayList<>();

    @Spec
    private @Nullable CommandSpec spec;

    MockCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        requireDashesBeforeCommand();
        Optional<MockJUnitFile> junitFile = Optional.ofNullable(junit).map(MockJUnitFile::new);
        try (MockExchange exchange = start()) {
            Optional<MockedProgram.Ending> ending = Optional.empty();
            if (command.isEmpty()) {
                serve(exchange);
            } else {
                ending = Optional.of(new MockedProgram(command, console).runAgainst(exchange));
            }
            MockReport report = exchange.report();
            tell(report, ending);
            if (junitFile.isPresent()) {
                junitFile.get().write(report, ending);
            }
            return ending.isEmpty() || (ending.get().succeeded() && report.passed())
                    ? ExitStatus.DONE
                    : ExitStatus.FAILED;
        }
    }

    private void requireDashesBeforeCommand() {
        List<String> words = requireNonNull(spec).commandLine().getParseResult().originalArgs();
        int dashes = words.indexOf("--");
        if (dashes >= 0 && command.isEmpty()) {
            throw new UsageException("No command follows --. Name one, as in: futures mock -- python bot.py");
        }
        if (command.size() > (dashes < 0 ? 0 : words.size() - dashes - 1)) {
            throw new UsageException(
                    "'" + command.get(0) + "' is no option. To run a command against the mock, put -- before it.");
        }
    }

    private void serve(MockExchange exchange) {
        console.write(directions(exchange));
        console.flush();
        console.notice("futures: The mock exchange is ready. Ctrl-C stops it.");
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            console.notice("futures: The mock exchange has stopped.");
        }
    }

    private void tell(MockReport report, Optional<MockedProgram.Ending> ending) {
        console.notice(report.toString());
        if (ending.isPresent() && report.requestCount() == 0) {
            console.notice(
                    "futures: No request reached the mock. Does the command take its address from BINANCE_REST_URL?");
        }
        ending.filter(end -> !end.succeeded()).ifPresent(end -> console.notice("futures: " + end.description()));
    }

    private MockExchange start() {
        try {
            return settings().start();
        } catch (IllegalArgumentException unusable) {
            throw new UsageException(String.valueOf(unusable.getMessage()));
        }
    }

    private MockExchange.Builder settings() {
        MockExchange.Builder builder = MockExchange.builder()
                .port(port)
                .streamPort(streamPort)
                .seed(seed)
                .allow(allowed.toArray(String[]::new))
                .onNotice(notice -> console.notice("futures: " + notice));
        if (!command.isEmpty()) {
            builder.acceptWallClock();
        }
        if (apiKey != null && apiSecret != null) {
            builder.credentials(apiKey, apiSecret);
        } else if (apiKey != null || apiSecret != null) {
            throw new UsageException("Give --api-key and --api-secret together, or neither.");
        }
        if (host != null) {
            builder.host(host);
        }
        if (scenario != null) {
            builder.scenario(scenario);
        }
        market.applyTo(builder);
        return builder;
    }

    private static String directions(MockExchange exchange) {
        return urls("usdm ", exchange.usdm())
                + urls("coinm", exchange.coinm())
                + "admin " + exchange.adminUrl() + "\n"
                + "keys  BINANCE_API_KEY=" + exchange.apiKey() + " BINANCE_API_SECRET=" + exchange.apiSecret() + "\n";
    }

    private static String urls(String label, MockMarket market) {
        return label + " --rest-url " + market.restUrl() + " --stream-url " + market.streamUrl()
                + " --websocket-api-url " + market.webSocketApiUrl() + "\n";
    }
}
