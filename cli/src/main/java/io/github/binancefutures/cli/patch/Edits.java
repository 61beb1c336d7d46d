package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.github.binancefutures.cli.patch.SpecSources.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Changes to the spec's files, kept in memory and told as a diff. */
final class Edits {
    static final String UNVERIFIED = "x-unverified";

    private static final int CONTEXT_LINES = 3;

    private final SpecSources sources;
    private final Map<Path, YamlText> changed = new TreeMap<>();
    private final Set<Path> created = new HashSet<>();

    Edits(SpecSources sources) {
        this.sources = sources;
    }

    void put(Place mapping, String key, JsonNode value) {
        file(mapping).put(mapping.pointer(), key, value);
    }

    void append(Place mapping, String key, JsonNode item) {
        file(mapping).append(mapping.pointer(), key, item);
    }

    boolean has(Place place) {
        return file(place).has(place.pointer());
    }

    /** Adds a sentence to what is not confirmed about an item. */
    void markUnverified(Place mapping, String sentence) {
        String before = file(mapping).scalarAt(mapping.pointer(), UNVERIFIED).orElse("");
        put(mapping, UNVERIFIED, TextNode.valueOf((before + " " + sentence).strip()));
    }

    void create(Path file, JsonNode content) {
        created.add(file);
        changed.put(file, YamlText.of(content));
    }

    /** Tells whether any schema has this name, in whatever folder and letter case. */
    boolean hasSchema(String name) {
        try (Stream<Path> files = Files.walk(sources.folder().resolve("shared/schemas"))) {
            return Stream.concat(files, created.stream())
                    .map(SpecSources::nameOf)
                    .anyMatch(name::equalsIgnoreCase);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a unified diff, whose paths start at the folder above the spec's. */
    String diff() {
        StringBuilder diff = new StringBuilder();
        changed.forEach((file, text) -> {
            String name = (sources.folder().getFileName() + "/" + file).replace('\\', '/');
            List<String> after = lines(text.toString());
            if (created.contains(file)) {
                diff.append("--- /dev/null\n+++ b/" + name + "\n@@ -0,0 +1," + after.size() + " @@\n");
                after.forEach(line -> diff.append('+').append(line).append('\n'));
            } else {
                List<String> before = lines(sources.text(file));
                UnifiedDiffUtils.generateUnifiedDiff(
                                "a/" + name, "b/" + name, before, DiffUtils.diff(before, after), CONTEXT_LINES)
                        .forEach(line -> diff.append(line).append('\n'));
            }
        });
        return diff.toString();
    }

    private YamlText file(Place place) {
        return changed.computeIfAbsent(place.file(), file -> new YamlText(sources.text(file)));
    }

    /** A carriage return stays part of its line, and so does the note for a last line without an end. */
    private static List<String> lines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String rest = lines.remove(lines.size() - 1);
        if (!rest.isEmpty()) {
            lines.add(rest + "\n\\ No newline at end of file");
        }
        return lines;
    }
}
