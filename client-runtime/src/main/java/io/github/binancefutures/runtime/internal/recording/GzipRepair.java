package io.github.binancefutures.runtime.internal.recording;

import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Mends a gzip recording whose writer was killed. Nothing that is added behind its torn end could be read. */
final class GzipRepair {
    static final int START_BYTES = 64;

    private static final Logger LOG = LoggerFactory.getLogger(GzipRepair.class);

    private GzipRepair() {}

    static IOException notARecording() {
        return new IOException("it exists, and is not a recording in UTF-8");
    }

    /** Locks the file until the stream is closed. While it is being written, a gzip file looks just like a torn one. */
    static void claim(FileOutputStream out) throws IOException {
        boolean taken;
        try {
            // Beyond any content, since on Windows a lock keeps readers out too.
            taken = out.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) == null;
        } catch (OverlappingFileLockException inThisProcess) {
            taken = true;
        } catch (IOException noLocksHere) {
            taken = false;
        }
        if (taken) {
            throw new IOException("another client is recording to it, and a gzip file can have only one");
        }
    }

    /** Leaves a sound file as it is, and replaces a torn one, in one step, by all that can be read of it. */
    static void makeExtendable(Path given, Predicate<byte[]> isRecording) throws IOException {
        Path file = given.toRealPath();
        try (FileOutputStream held = new FileOutputStream(file.toFile(), true)) {
            claim(held);
        }
        IOException damage = copyReadable(file, OutputStream.nullOutputStream(), isRecording);
        if (damage == null) {
            return;
        }
        Path mended = file.resolveSibling(file.getFileName() + ".mending");
        try {
            // The copy brings the permissions, since a recording holds an account's trades.
            Files.copy(file, mended, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            try (FileOutputStream raw = new FileOutputStream(mended.toFile());
                    GZIPOutputStream out = new GZIPOutputStream(raw)) {
                var unused = copyReadable(file, out, isRecording);
                out.finish();
                raw.getFD().sync();
            }
            if (!(damage instanceof EOFException)) {
                LOG.warn("The recording {} is damaged. Its bytes are kept in {}", file, keepAside(file));
            }
            Files.move(mended, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(mended);
        }
        LOG.warn("The recording {} was not closed. What could be read of it is kept, and the recording goes on", file);
    }

    private static Path keepAside(Path file) throws IOException {
        for (int number = 1; ; number++) {
            Path aside = file.resolveSibling(file.getFileName() + ".damaged-" + number);
            if (!Files.exists(aside)) {
                return Files.copy(file, aside, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Copies the content, ends its last line, and returns what stopped the reading, if anything did. */
    private static @Nullable IOException copyReadable(Path file, OutputStream out, Predicate<byte[]> isRecording)
            throws IOException {
        byte[] buffer = new byte[8192];
        byte last = '\n';
        boolean checked = false;
        IOException damage = null;
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(raw, buffer.length)) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                if (!checked && !isRecording.test(Arrays.copyOf(buffer, Math.min(count, START_BYTES)))) {
                    throw notARecording();
                }
                checked = true;
                out.write(buffer, 0, count);
                last = buffer[count - 1];
            }
        } catch (EOFException | ZipException e) {
            damage = e;
        }
        if (last != '\n') {
            out.write('\n');
        }
        return damage;
    }
}
