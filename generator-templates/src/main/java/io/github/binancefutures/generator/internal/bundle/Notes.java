package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * Text that the bundler appends to a description, below a rule, for tools that hide {@code x-} keys.
 *
 * <p>Whatever renders those keys itself leaves the notes out.
 */
public final class Notes {
    private static final String SEPARATOR = "\n\n---\n\n";

    private Notes() {}

    /**
     * Takes the notes, and the titles that the bundler gave to named schemas, out of a bundled document.
     *
     * @param document changed in place
     * @return that document
     */
    public static JsonNode removeFrom(JsonNode document) {
        for (ObjectNode holder : Trees.objects(document.at("/components/schemas"))) {
            if (holder.path("title").isTextual()) {
                holder.remove("title");
            }
        }
        for (ObjectNode node : Trees.objects(document)) {
            String description = node.path("description").asText();
            if (description.contains(SEPARATOR)) {
                node.put("description", description.substring(0, description.indexOf(SEPARATOR)));
            }
        }
        return document;
    }

    /** Appends the paragraphs that are not empty. */
    static void append(ObjectNode described, List<String> paragraphs) {
        String notes = String.join(
                "\n\n", paragraphs.stream().filter(each -> !each.isEmpty()).toList());
        if (!notes.isEmpty() && described.path("description").isTextual()) {
            described.put("description", described.get("description").asText() + SEPARATOR + notes);
        }
    }
}
