package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Readings.Measure;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** Starts a new JVM with default options and one client's own jars, and waits for it to print its first reply. */
final class StartTrial implements Trial {
    private final CannedServer server = new CannedServer(Map.of());
    private final ProcessBuilder command;

    StartTrial(String side) throws IOException, URISyntaxException {
        Class<?> main = switch (side) {
            case "sdk" -> FirstReply.Sdk.class;
            case "sdk-tls" -> FirstReply.SdkWithTls.class;
            default -> FirstReply.Official.class;
        };
        String jars = OwnClassPath.of(side.equals("official") ? side : "sdk");
        Path ownJar =
                Path.of(main.getProtectionDomain().getCodeSource().getLocation().toURI());
        command = new ProcessBuilder(
                        SideProcess.JAVA, "-cp", ownJar + File.pathSeparator + jars, main.getName(), server.url())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    @Override
    public void turn(Duration length, Readings readings) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process program = command.start();
        String line = program.inputReader(StandardCharsets.UTF_8).readLine();
        readings.add(Measure.TIME, System.nanoTime() - start);
        program.destroyForcibly().waitFor();
        if (line == null || !line.matches("\\d+")) {
            throw new IOException("No reply from " + command.command());
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
