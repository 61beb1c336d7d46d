package io.github.binancefutures.simulation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.binancefutures.runtime.internal.Secrets;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Hashes all that crosses the simulated network, and remembers the last of it for a reader. */
final class Traffic {
    private static final int KEPT = 60;
    private static final int SHOWN_CHARACTERS = 260;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private record Entry(long time, String who, String what, Object content) {}

    private final @Nullable Entry[] last = new Entry[KEPT];
    private final ByteBuffer head = ByteBuffer.allocate(Long.BYTES + Integer.BYTES);
    private final @Nullable MessageDigest digest;
    private final Instant start;
    private final LongSupplier now;
    private long count;

    Traffic(Instant start, LongSupplier now, boolean hashed) {
        this.start = start;
        this.now = now;
        this.digest = hashed ? sha256() : null;
    }

    /** Notes a message as it arrives. The content is text or bytes. */
    void crossed(String who, String what, Object content) {
        note(who, what, content);
        hash(who);
        hash(what);
        hash(content);
    }

    /** Adds to the fingerprint what a reader would only be distracted by. */
    void hash(Object content) {
        if (digest != null) {
            byte[] bytes =
                    content instanceof byte[] given ? given : content.toString().getBytes(UTF_8);
            digest.update(head.putLong(0, now.getAsLong())
                    .putInt(Long.BYTES, bytes.length)
                    .array());
            digest.update(bytes);
        }
    }

    /** Adds to the trace alone. */
    void note(String who, String what, Object content) {
        last[(int) (count++ % KEPT)] = new Entry(now.getAsLong(), who, what, content);
    }

    String fingerprint() {
        try {
            return HexFormat.of()
                    .formatHex(((MessageDigest) requireNonNull(digest).clone()).digest());
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException("This JVM's SHA-256 cannot be copied.", e);
        }
    }

    String trace() {
        return LongStream.range(Math.max(0, count - KEPT), count)
                .mapToObj(index -> describe(requireNonNull(last[(int) (index % KEPT)])))
                .collect(Collectors.joining("\n"));
    }

    private String describe(Entry entry) {
        String content = entry.content instanceof byte[] bytes ? new String(bytes, UTF_8) : entry.content.toString();
        String line = entry.what + " " + content;
        String shown = line.length() <= SHOWN_CHARACTERS
                ? Secrets.redact(line)
                : Secrets.redactCut(line.substring(0, SHOWN_CHARACTERS)) + "...";
        return TIME.format(start.plusNanos(entry.time)) + " " + entry.who + " "
                + shown.replaceAll("\\p{Cntrl}", " ").strip();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256.", e);
        }
    }
}
