package io.github.binancefutures.valkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A real server on a free loopback port, which saves nothing. */
final class ValkeyServer implements AutoCloseable {
    final int port = freePort();

    private final List<String> command = new ArrayList<>();
    private Process process;

    /** Starts it, or skips the test if there is no server to start. In the options, PORT stands for its port. */
    ValkeyServer(String... options) throws IOException {
        command.addAll(List.of(program(), "--bind", "127.0.0.1", "--save", "", "--port", "PORT"));
        command.addAll(List.of(options));
        command.replaceAll(word -> word.equals("PORT") ? String.valueOf(port) : word);
        start();
    }

    String url() {
        return "redis://127.0.0.1:" + port;
    }

    void start() throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        BufferedReader log = process.inputReader();
        StringBuilder seen = new StringBuilder();
        for (String line = log.readLine(); line != null; line = log.readLine()) {
            if (line.contains("Ready to accept connections")) {
                return;
            }
            seen.append(line).append('\n');
        }
        throw new IOException("The server did not start:\n" + seen);
    }

    /** Kills it. It can be started again, empty. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String program() {
        Optional<Path> found = Stream.of("valkey-server", "redis-server")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String notice = "Skipped a test of the budget store: neither valkey-server nor redis-server is on the PATH.";
        if (found.isEmpty()) {
            assertThat(Boolean.getBoolean("valkey.required")).as(notice).isFalse();
            System.err.println(notice);
        }
        assumeTrue(found.isPresent(), notice);
        return found.orElseThrow().toString();
    }
}
