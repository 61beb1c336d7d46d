package io.github.binancefutures.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One side in a JVM of its own, so that no other side's code shapes what the JIT makes of it. It warms up, and then takes a
 * turn for each byte on its standard input, and answers with a line of readings.
 */
public final class SideProcess implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The JVM's own warnings go to standard output too. */
    private static final String ANSWER = "readings ";

    private final String name;
    private final Process process;
    private final BufferedReader answers;

    /** Returns once the side has warmed up. It gets the options of this JVM. */
    SideProcess(Work work, String side, Effort effort) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-cp", System.getProperty("java.class.path")));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add("-Dcaptures=" + Recordings.FOLDER);
        command.addAll(Blackhole.JVM_OPTIONS);
        command.addAll(work.heapOptions());
        command.addAll(List.of(SideProcess.class.getName(), work.name(), side, effort.name()));
        name = work.id() + ", " + side;
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answers = process.inputReader(StandardCharsets.UTF_8);
        nextAnswer();
    }

    /** Its arguments are the work, the side and the effort. */
    public static void main(String[] args) {
        int status = 1;
        try {
            serve(Work.valueOf(args[0]), args[1], Effort.valueOf(args[2]), System.out);
            status = 0;
        } catch (Exception e) {
            e.printStackTrace(System.err);
        } finally {
            // The official connector and OkHttp leave threads running.
            System.exit(status);
        }
    }

    Readings turn() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        return nextAnswer();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }

    private Readings nextAnswer() throws IOException {
        for (String line; (line = answers.readLine()) != null; ) {
            if (line.startsWith(ANSWER)) {
                return DatabindDecoder.MAPPER.readValue(line.substring(ANSWER.length()), Readings.class);
            }
            System.err.println(line);
        }
        throw new IOException("The benchmark " + name + " failed. Its own error is above.");
    }

    private static void serve(Work work, String side, Effort effort, PrintStream out) throws Exception {
        try (Trial trial = work.opener.open(side)) {
            trial.warmUp(work.warmUp(effort));
            answer(new Readings(), out);
            while (System.in.read() >= 0) {
                Readings readings = new Readings();
                trial.turn(work.turn(effort), readings);
                answer(readings, out);
            }
        }
    }

    private static void answer(Readings readings, PrintStream out) throws IOException {
        out.println(ANSWER + DatabindDecoder.MAPPER.writeValueAsString(readings));
        out.flush();
    }
}
