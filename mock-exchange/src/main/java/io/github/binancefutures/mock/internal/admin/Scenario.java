package io.github.binancefutures.mock.internal.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import io.github.binancefutures.mock.internal.spec.JsonFiles;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** A list of admin calls, read from a file once. Every error names the file and the entry. */
public final class Scenario {
    static final Scenario NONE = new Scenario(List.of());

    private static final int VERSION = 1;
    private static final Duration LONGEST_DELAY = Duration.ofDays(3653);
    private static final Set<String> FILE_KEYS = Set.of("version", "description", "calls");
    private static final Set<String> ENTRY_KEYS = Set.of("call", "with", "file", "afterMillis", "description");

    private final List<Entry> entries;

    private record Entry(String place, String call, JsonNode arguments, Duration delay) {}

    private Scenario(List<Entry> entries) {
        this.entries = entries;
    }

    /**
     * Reads a scenario, and the files that it names.
     *
     * @throws IllegalArgumentException if any of them is unreadable
     */
    public static Scenario read(Path file) {
        JsonNode root = JsonFiles.readObject(file);
        at(file.toString(), () -> checkHead(root));
        List<Entry> entries = new ArrayList<>();
        for (JsonNode entry : root.get("calls")) {
            String call = entry.path("call").asText();
            String place = file + ", entry " + (entries.size() + 1) + (call.isEmpty() ? "" : " (" + call + ")");
            at(place, () -> entries.add(new Entry(place, call, argumentsOf(entry, file), delayOf(entry))));
        }
        return new Scenario(entries);
    }

    /** Makes the calls that have no delay, and has the timeline make the others. One of those that fails is a violation. */
    void run(
            BiConsumer<String, JsonNode> action,
            BiConsumer<String, JsonNode> check,
            Timeline timeline,
            Journal journal) {
        for (Entry entry : entries) {
            Runnable call = () -> at(entry.place(), () -> action.accept(entry.call(), entry.arguments()));
            if (entry.delay().isZero()) {
                call.run();
                continue;
            }
            at(entry.place(), () -> check.accept(entry.call(), entry.arguments()));
            timeline.after(entry.delay(), () -> {
                try {
                    call.run();
                } catch (IllegalArgumentException e) {
                    journal.violation(String.valueOf(e.getMessage()));
                }
            });
        }
    }

    private static Duration delayOf(JsonNode entry) {
        Duration delay = new AdminArguments(entry).millis("afterMillis", 0);
        if (delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0) {
            throw new IllegalArgumentException(
                    "'afterMillis' is " + delay.toMillis() + ". Give a time from zero to ten years.");
        }
        return delay;
    }

    private static void checkHead(JsonNode root) {
        if (!root.has("version") || !root.path("calls").isArray()) {
            throw new IllegalArgumentException("A scenario looks like {\"version\": 1, \"calls\": [...]}.");
        }
        if (root.get("version").asDouble() != VERSION) {
            throw new IllegalArgumentException(
                    "It has version " + root.get("version") + ", and this mock reads version " + VERSION + ".");
        }
        checkKeys(root, FILE_KEYS);
    }

    private static JsonNode argumentsOf(JsonNode entry, Path scenario) {
        if (!entry.path("call").isTextual()
                || (entry.has("with") && !entry.get("with").isObject())) {
            throw new IllegalArgumentException("An entry looks like {\"call\": \"setMarkPrice\", \"with\": {...}}.");
        }
        checkKeys(entry, ENTRY_KEYS);
        ObjectNode arguments = entry.has("file")
                ? argumentsIn(scenario.resolveSibling(entry.get("file").asText()))
                : MockJson.object();
        entry.path("with").forEachEntry(arguments::set);
        return arguments;
    }

    private static ObjectNode argumentsIn(Path file) {
        return AdminArguments.named(JsonFiles.read(file))
                .orElseThrow(() -> new IllegalArgumentException(file + ": It must hold a JSON object."));
    }

    private static void checkKeys(JsonNode object, Set<String> known) {
        object.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw new IllegalArgumentException(
                        "'" + key + "' means nothing here. Use " + String.join(", ", new TreeSet<>(known)) + ".");
            }
        });
    }

    private static void at(String place, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
        }
    }
}
