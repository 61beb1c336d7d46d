package io.github.binancefutures.cli;

import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.mock.MockExchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's program, run with the mock's addresses and keys in its environment and with our own input and output. */
final class MockedProgram {
    /** Less than the time that this process gets to wind up, so that the verdict is still given. */
    private static final int SECONDS_TO_END = 5;

    private final List<String> command;
    private final Console console;

    /** How a program ended, in a sentence. */
    record Ending(boolean succeeded, String description) {}

    MockedProgram(List<String> command, Console console) {
        this.command = command;
        this.console = console;
    }

    /** Returns when the program has ended. An interrupt ends it, and the mock stays for whatever it does on its way out. */
    Ending runAgainst(MockExchange exchange) {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        Map<String, String> variables = builder.environment();
        variables.putAll(console.variables());
        variables.remove("BINANCE_PRIVATE_KEY_FILE");
        variables.put("BINANCE_REST_URL", exchange.restUrl());
        variables.put("BINANCE_STREAM_URL", exchange.streamUrl());
        variables.put("BINANCE_MOCK_ADMIN_URL", exchange.adminUrl());
        variables.put("BINANCE_API_KEY", exchange.apiKey());
        variables.put("BINANCE_API_SECRET", exchange.apiSecret());
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot run '" + command.get(0)
                            + "'. Give a program that is on the PATH, or the path of one that may be executed.",
                    e);
        }
        try {
            int status = process.waitFor();
            return new Ending(status == 0, "The command exited with " + status + ".");
        } catch (InterruptedException stopped) {
            stop(process);
            return new Ending(false, "The command was interrupted.");
        }
    }

    private static void stop(Process process) {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(family.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, SECONDS_TO_END, TimeUnit.SECONDS)
                .join();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
