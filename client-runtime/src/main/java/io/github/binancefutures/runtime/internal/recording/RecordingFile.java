package io.github.binancefutures.runtime.internal.recording;

import java.io.BufferedInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Opens the file of a recording, plain or gzipped, however it was saved. */
final class RecordingFile {
    private static final int GZIP_MAGIC = 0x1f8b;
    private static final int GZIP_BUFFER = 8192;

    private RecordingFile() {}

    /** Goes by the content, not the name. Reads UTF-8, and the UTF-16 that Windows shells write. */
    static Reader openForReading(Path file) throws IOException {
        InputStream in = new BufferedInputStream(new FilterInputStream(Files.newInputStream(file)) {
            /** A pipe cannot tell, and fails. Zero would make gzip stop after the first of several members. */
            @Override
            public int available() {
                return 1;
            }
        });
        try {
            if (firstTwoBytes(in) == GZIP_MAGIC) {
                in = new BufferedInputStream(new GZIPInputStream(in) {
                    /** Keeps buffers from reading ahead into the cut-off end of a file, which would cost the good lines before it. */
                    @Override
                    public int available() {
                        return 0;
                    }
                });
            }
            int start = firstTwoBytes(in);
            Charset charset = start == 0xfffe || start == 0xfeff ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            return new InputStreamReader(in, charset);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static OutputStream openForAppend(Path file) throws IOException {
        boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        boolean lineLeftOpen = false;
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            try (RandomAccessFile existing = new RandomAccessFile(file.toFile(), "r")) {
                gzip = (existing.read() << 8 | existing.read()) == GZIP_MAGIC;
                existing.seek(existing.length() - 1);
                lineLeftOpen = !gzip && existing.read() != '\n';
            }
            if (gzip) {
                GzipRepair.makeExtendable(file, RecordingFile::isRecording);
            } else {
                try (InputStream in = Files.newInputStream(file)) {
                    if (!isRecording(in.readNBytes(GzipRepair.START_BYTES))) {
                        throw GzipRepair.notARecording();
                    }
                }
            }
        }
        // Not a channel: an interrupt of one calling thread would close that for everyone.
        FileOutputStream out = new FileOutputStream(file.toFile(), true);
        try {
            if (gzip) {
                GzipRepair.claim(out);
                return new GZIPOutputStream(out, GZIP_BUFFER, true);
            }
            if (lineLeftOpen) {
                out.write('\n');
            }
            // Unbuffered: each line is one write, so that two clients can share a plain file.
            return out;
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission is denied" : String.valueOf(failure.getMessage());
    }

    private static boolean isRecording(byte[] firstBytes) {
        String start = new String(firstBytes, StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
        return start.startsWith("{\"") || "{".startsWith(start);
    }

    private static int firstTwoBytes(InputStream in) throws IOException {
        in.mark(2);
        int both = in.read() << 8 | in.read();
        in.reset();
        return both;
    }
}
