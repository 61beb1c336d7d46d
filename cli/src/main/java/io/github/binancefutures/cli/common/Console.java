package io.github.binancefutures.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.cli.sdk.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Map;
import java.util.Objects;

/**
 * A command's surroundings: standard output for results, standard error for notices, and the environment variables. Text is UTF-8
 * with {@code \n}, whatever the locale. Safe for concurrent use.
 *
 * <p>Writing a result throws {@link OutputClosedException} if the reader has gone, and {@link UncheckedIOException} for any other
 * fault, such as a full disk. Ctrl-C reaches a command as an interrupt of its thread.
 */
public final class Console {
    private Writer out;
    private final PrintStream err;
    private final Map<String, String> variables;
    private final Terminals terminals;

    /** Which of the two outputs a person is watching. */
    public record Terminals(boolean out, boolean err) {
        public static final Terminals NONE = new Terminals(false, false);
    }

    public Console(OutputStream out, OutputStream err, Map<String, String> variables, Terminals terminals) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.variables = variables;
        this.terminals = terminals;
    }

    /** Writes one line of results, at once. */
    public synchronized void result(String line) {
        write(line + "\n");
        flush();
    }

    /** Writes results as they are, buffered until {@link #flush} or the end of the command. */
    public synchronized void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw outputFailure(e);
        }
    }

    public synchronized void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw outputFailure(e);
        }
    }

    /** Drops what is buffered and all later results, once a fault of the output has been reported. */
    public synchronized void abandonOutput() {
        out = Writer.nullWriter();
    }

    /** Writes a line to standard error. A server's words may be in it, so secrets and terminal controls are taken out. */
    public void notice(String message) {
        err.print(Texts.redact(message).replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ") + "\n");
        err.flush();
    }

    /** Returns standard error itself, for a progress bar. */
    public PrintStream err() {
        return err;
    }

    public Map<String, String> variables() {
        return variables;
    }

    public Terminals terminals() {
        return terminals;
    }

    /** Tells whether results may be coloured. */
    public boolean showsColour() {
        return terminals.out() && variables.getOrDefault("NO_COLOR", "").isEmpty();
    }

    private static RuntimeException outputFailure(IOException failure) {
        return isBrokenPipe(failure)
                ? new OutputClosedException()
                : new UncheckedIOException("Cannot write to standard output: " + failure.getMessage() + ".", failure);
    }

    /** Only the message tells, and the system translates it. So break a pipe of our own, and compare. */
    private static boolean isBrokenPipe(IOException failure) {
        if (String.valueOf(failure.getMessage()).contains("pipe")) {
            return true;
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }
}
