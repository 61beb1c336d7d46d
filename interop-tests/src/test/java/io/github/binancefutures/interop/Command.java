package io.github.binancefutures.interop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that a test runs to its end, in this module's folder. */
final class Command {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final Path MODULE = ROOT.resolve("interop-tests");

    private static final int DEADLINE_SECONDS = 300;

    private final ProcessBuilder builder;

    Command(String... words) {
        builder = new ProcessBuilder(words).directory(MODULE.toFile()).redirectErrorStream(true);
    }

    Command and(String... words) {
        builder.command().addAll(List.of(words));
        return this;
    }

    Command in(Path directory) {
        builder.directory(directory.toFile());
        return this;
    }

    Command with(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    /** Gives the program the mock's URLs and keys. If it runs on Node, it can connect to nothing else. */
    Command against(MockExchange exchange) {
        builder.environment().keySet().removeIf(name -> name.matches("(?i)(https?|all)_proxy|BINANCE_.*"));
        URI guard = MODULE.resolve("src/test/node/only-the-mock.js").toUri();
        return with("REST_URL", exchange.restUrl())
                .with("STREAM_URL", exchange.streamUrl())
                .with("BINANCE_FUTURES_URL", exchange.usdm().restUrl())
                .with("BINANCE_FUTURES_STREAM_URL", exchange.usdm().streamUrl())
                .with("BINANCE_API_KEY", exchange.apiKey())
                .with("BINANCE_API_SECRET", exchange.apiSecret())
                .with("NODE_OPTIONS", "--import=" + guard)
                .with("ALLOWED_ADDRESSES", address(exchange.restUrl()) + " " + address(exchange.streamUrl()));
    }

    /** Returns what the program printed. Fails the test, with that output, unless its exit status is 0. */
    String run() throws IOException, InterruptedException {
        Path log = Files.createTempFile("interop", ".log");
        Process process = builder.redirectOutput(log.toFile()).start();
        try {
            boolean ended = process.waitFor(DEADLINE_SECONDS, TimeUnit.SECONDS);
            String output = Files.readString(log);
            assertThat(ended && process.exitValue() == 0)
                    .withFailMessage("%s %s:%n%s", builder.command(), ended ? "failed" : "did not end", output)
                    .isTrue();
            return output;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    private static String address(String url) {
        return URI.create(url).getAuthority();
    }
}
