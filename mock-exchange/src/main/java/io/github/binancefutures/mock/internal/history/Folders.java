package io.github.binancefutures.mock.internal.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns what a user named, folders and all that a shell's {@code *} matched, into data files. */
final class Folders {
    private static final Pattern DATA = Pattern.compile("(?i).*\\.(zip|gz|csv|tsv|json|jsonl|ndjson)");
    private static final Pattern BESIDE =
            Pattern.compile("(?i)(.*/)?(\\.[^/]*|readme[^/]*|[^/]*\\.(checksum|md))|__MACOSX/.*");

    private Folders() {}

    /** Returns each file once, in the order of their paths, so that the order in which they were named plays no part. */
    static List<Path> dataFiles(List<Path> named) {
        Map<Path, Path> files = new LinkedHashMap<>();
        named.stream()
                .flatMap(Folders::expand)
                .forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        if (files.isEmpty()) {
            throw new HistoryException(
                    "There is no history file in " + named + ". Name zip, gzip, CSV or JSON files.", null);
        }
        return files.values().stream().sorted().toList();
    }

    /** Tells whether a name is that of a file that lies beside data, such as a checksum. */
    static boolean isBeside(String name) {
        return BESIDE.matcher(name).matches();
    }

    private static Stream<Path> expand(Path path) {
        HistoryFile named = new HistoryFile(path, null);
        if (Files.isDirectory(path)) {
            try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                return tree.filter(Folders::isData).toList().stream();
            } catch (IOException e) {
                throw named.unreadable(0, e);
            } catch (UncheckedIOException e) {
                throw named.refusal(0, "It cannot be read (" + e.getCause() + ").", e);
            }
        }
        if (!Files.isRegularFile(path)) {
            throw named.refusal(
                    Files.exists(path)
                            ? "It is a pipe or a device, and history is read more than once. Name a saved file."
                            : "There is no such file.");
        }
        return isBeside(String.valueOf(path.getFileName())) ? Stream.empty() : Stream.of(path);
    }

    private static boolean isData(Path file) {
        String name = String.valueOf(file.getFileName());
        return Files.isRegularFile(file) && DATA.matcher(name).matches() && !isBeside(name);
    }
}
