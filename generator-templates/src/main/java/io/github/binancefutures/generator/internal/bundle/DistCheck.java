package io.github.binancefutures.generator.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Fails the build if the committed copy of the bundled files is not what the sources give. */
public final class DistCheck {
    private DistCheck() {}

    /**
     * Compares two folders. Line endings and hidden files do not count.
     *
     * @param args the folder that the bundler has just written, and the committed one
     * @throws IOException if a file cannot be read
     */
    public static void main(String[] args) throws IOException {
        Map<String, String> committed = read(Path.of(args[1]));
        List<String> faults = new ArrayList<>();
        read(Path.of(args[0])).forEach((name, text) -> {
            String copy = committed.remove(name);
            if (!text.equals(copy)) {
                faults.add(name + (copy == null ? " is missing" : " differs"));
            }
        });
        committed.keySet().forEach(name -> faults.add(name + " is not made by the build, so delete it"));
        if (!faults.isEmpty()) {
            throw new IllegalStateException("spec/dist is stale: " + String.join("; ", faults)
                    + ". Run ./mvnw -q compile -pl spec -am -Pdist and commit the result.");
        }
    }

    private static Map<String, String> read(Path folder) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return texts;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                if (!file.getFileName().toString().startsWith(".")) {
                    String text = new String(Files.readAllBytes(file), UTF_8);
                    texts.put(folder.relativize(file).toString(), text.replace("\r\n", "\n"));
                }
            }
        }
        return texts;
    }
}
