package io.github.binancefutures.conformance.rest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Real traffic, read where it lies. In a file with "retyped" in its name, the source changed values or types. */
public final class Recordings {
    static final Path DIRECTORY = Path.of(System.getProperty("shared.directory"), "captures");

    private Recordings() {}

    public static List<Path> files(Predicate<String> byName) throws IOException {
        try (Stream<Path> files = Files.list(DIRECTORY)) {
            return files.filter(file -> file.toString().matches(".*\\.jsonl(\\.gz)?")
                            && byName.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        }
    }

    public static List<String> linesOf(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
