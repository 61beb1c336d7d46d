package io.github.binancefutures.trading.internal.journal;

import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.model.Spelling;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The journal on disk: a header, then one record a line, each behind its CRC-32 in hexadecimal. One thread at a time writes it.
 *
 * <p>The lock is on a file beside it, since the journal itself is replaced whenever it is made smaller.
 */
final class JournalFile {
    private static final String NAME = "binance-futures-journal";
    private static final String VERSION = "v1";
    private static final int CHECKSUM_DIGITS = 8;
    private static final long LARGEST_READ = 256L << 20;

    /** On some systems, closing any channel to a file drops the process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final String header;
    private final FileChannel lock;
    private final AtomicBoolean released = new AtomicBoolean();
    private @Nullable FileChannel channel;
    private long size;

    private JournalFile(Path path, Market market, FileChannel lock) {
        this.path = path;
        this.header = String.join(" ", NAME, VERSION, market.id());
        this.lock = lock;
    }

    /** Takes the lock, or throws an {@link IllegalStateException} if another client has it. */
    static JournalFile lock(Path given, Market market) throws IOException {
        Path absolute = given.toAbsolutePath();
        if (Files.isDirectory(absolute)) {
            throw new IllegalArgumentException(given + " is a folder. Name a file in it for the journal.");
        }
        Path folder = Objects.requireNonNull(absolute.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path path = Files.exists(absolute)
                ? absolute.toRealPath()
                : folder.toRealPath().resolve(absolute.getFileName());
        if (HELD.add(path)) {
            boolean locked = false;
            try {
                FileChannel lock =
                        FileChannel.open(beside(path, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                try {
                    locked = lock.tryLock() != null;
                } finally {
                    if (!locked) {
                        lock.close();
                    }
                }
                if (locked) {
                    return new JournalFile(path, market, lock);
                }
            } finally {
                if (!locked) {
                    HELD.remove(path);
                }
            }
        }
        throw new IllegalStateException("The journal " + given
                + " is in use by another client or process. Stop that one, or give each its own file.");
    }

    Path path() {
        return path;
    }

    long size() {
        return size;
    }

    /** Hands over the records. A last one that a crash has torn is left out; any other damage throws an {@link IllegalArgumentException}. */
    void read(Consumer<String> records) throws IOException {
        if (!Files.exists(path)) {
            return;
        }
        if (Files.size(path) > LARGEST_READ) {
            throw refused("is far larger than any journal");
        }
        // A loss of power can leave zeros at the end.
        List<String> lines = new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::trim)
                .toList();
        int last = lines.size() - 1;
        while (last >= 0 && lines.get(last).isEmpty()) {
            last--;
        }
        boolean begun = false;
        for (int index = 0; index <= last; index++) {
            String line = lines.get(index);
            if (line.isEmpty()) {
                continue;
            }
            if (!begun) {
                requireHeader(line);
                begun = true;
                continue;
            }
            String record = line.substring(Math.min(line.length(), CHECKSUM_DIGITS + 1));
            if (line.equals(sealed(record))) {
                records.accept(record);
            } else if (index < last) {
                throw refused("is damaged in line " + (index + 1));
            }
        }
    }

    /** Tells whether records can be added at the end, which is not so after a failure, or if the file was removed. */
    boolean isIntact() {
        return channel != null && Files.exists(path);
    }

    void append(List<String> records, boolean durably) throws IOException {
        FileChannel open = Objects.requireNonNull(channel);
        try {
            size += write(open, records.stream().map(JournalFile::sealed));
            if (durably) {
                open.force(false);
            }
        } catch (IOException e) {
            closeChannel();
            throw e;
        }
    }

    /** Replaces the file, durably and in one step. */
    void replace(List<String> records) throws IOException {
        closeChannel();
        Path draft = beside(path, ".new");
        try (FileChannel fresh = FileChannel.open(
                draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            size = write(
                    fresh, Stream.concat(Stream.of(header), records.stream().map(JournalFile::sealed)));
            fresh.force(false);
        }
        if (released.get()) {
            throw new IOException("the journal was closed");
        }
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(Objects.requireNonNull(path.getParent()))) {
            folder.force(true);
        } catch (IOException notOnWindows) {
            LoggerFactory.getLogger(JournalFile.class).debug("The journal's folder cannot be synced", notOnWindows);
        }
        channel = FileChannel.open(path, StandardOpenOption.APPEND);
    }

    void closeChannel() {
        closeQuietly(channel);
        channel = null;
    }

    /** Gives up the lock. Any thread may call it. */
    void release() {
        if (!released.getAndSet(true)) {
            closeQuietly(lock);
            HELD.remove(path);
        }
    }

    IllegalArgumentException refused(String problem) {
        return new IllegalArgumentException(
                path + " " + problem
                        + ", and was left as it is. Give another file, or check the account's orders and then move this one away.");
    }

    private void requireHeader(String line) {
        String[] words = line.split(" ", -1);
        if (words.length != 3 || !words[0].equals(NAME)) {
            throw refused("is not a journal");
        }
        if (!words[1].equals(VERSION)) {
            throw refused("is a journal of version " + Spelling.quote(words[1]) + ", which needs a later release");
        }
        if (!line.equals(header)) {
            throw refused("is the journal of the market " + Spelling.quote(words[2]));
        }
    }

    private static int write(FileChannel to, Stream<String> lines) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(lines.collect(Collectors.joining("\n", "", "\n")));
        int length = bytes.remaining();
        while (bytes.hasRemaining()) {
            to.write(bytes);
        }
        return length;
    }

    private static String sealed(String record) {
        CRC32 checksum = new CRC32();
        checksum.update(record.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " " + record;
    }

    private static Path beside(Path path, String ending) {
        return path.resolveSibling(path.getFileName() + ending);
    }

    private static void closeQuietly(@Nullable FileChannel open) {
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(JournalFile.class).warn("A file of the journal could not be closed", e);
        }
    }
}
