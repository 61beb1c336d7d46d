package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.cli.patch.SpecSources.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Adds codes to the error catalogue. An entry decides whether an order may be sent again, so it says only what the HTTP
 * status has said, and in doubt that the outcome is unknown.
 */
final class NewErrors {
    private static final int LONGEST_MESSAGE = 200;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final SpecSources sources;
    private final Edits edits;
    private final JsonNode catalogue;

    NewErrors(SpecSources sources, Edits edits) {
        this.sources = sources;
        this.edits = edits;
        catalogue = sources.document("errors");
    }

    /** Adds one code, from each market and status with which it was seen. */
    void add(List<Repair.NewError> sightings) {
        Repair.NewError first = sightings.get(0);
        ObjectNode codes = NODES.objectNode();
        sightings.forEach(seen -> codes.put(seen.market(), seen.code()));
        List<JsonNode> rulings = sightings.stream()
                .map(seen -> rulingOn(seen.status()))
                .distinct()
                .toList();
        JsonNode ruling = rulings.get(0);
        boolean isSure =
                rulings.stream().allMatch(it -> it.path("outcome").asText().equals("not-executed"));
        String outcome = isSure ? "not-executed" : "unknown";
        Optional<JsonNode> twin = twinOf(first, outcome);
        if (twin.isPresent()) {
            Place place = sources.placeOf(twin.get());
            edits.put(place.at("codes"), first.market(), codes.get(first.market()));
            edits.markUnverified(
                    place, "Seen on " + first.market() + " in traffic only, where it may mean something else.");
            return;
        }
        boolean isLimit = isSure && rulings.size() == 1 && (first.status() == 429 || first.status() == 418);
        String category = isLimit ? "rate-limit" : first.status() >= 500 ? "server" : "request";
        String name = nameFor(first);
        ObjectNode entry = NODES.objectNode().put("name", name).set("codes", codes);
        entry.put("category", category)
                .put("meaning", "Not known yet. The message in the reply may say.")
                .put(
                        "advice",
                        isSure ? "Read the message in the reply." : "Look the order up before you send it again.")
                .put("outcome", outcome)
                .put("retry", rulings.size() == 1 ? ruling.path("retry").asText("never") : "never");
        if (isLimit) {
            entry.put("limit", "weight");
        }
        if (first.status() >= 400) {
            entry.put("status", first.status());
        }
        if (!first.message().isBlank()) {
            entry.put(
                    "message",
                    first.message().substring(0, Math.min(first.message().length(), LONGEST_MESSAGE)));
        }
        entry.put(
                Edits.UNVERIFIED,
                "Seen in traffic only. Its category, outcome and retry follow from the HTTP status alone.");
        String file = "by-category/" + category + ".yaml";
        edits.put(new Place(Path.of("errors", file), ""), name, entry);
        edits.append(
                new Place(SpecSources.ERRORS, ""), "errors", NODES.objectNode().put("$ref", file + "#/" + name));
    }

    /** Returns the catalogue's entry for a status whatever the reply says; a missing node for an item of a batch. */
    private JsonNode rulingOn(int status) {
        return catalogue
                .path("httpFailures")
                .valueStream()
                .filter(entry -> List.of("" + status, status / 100 + "xx")
                        .contains(entry.path("status").asText()))
                .filter(entry -> !entry.has("messageStartsWith"))
                .findFirst()
                .orElse(NODES.missingNode());
    }

    /** Returns the entry that has this number for the other market alone, if it rules the same way. */
    private Optional<JsonNode> twinOf(Repair.NewError error, String outcome) {
        return catalogue
                .path("errors")
                .valueStream()
                .filter(entry -> !entry.path("codes").has(error.market()))
                .filter(entry -> entry.path("codes").valueStream().anyMatch(code -> code.asInt() == error.code()))
                .filter(entry -> entry.path("outcome").asText().equals(outcome))
                .findFirst();
    }

    private String nameFor(Repair.NewError error) {
        String name = "UNNAMED_" + -error.code();
        return catalogue.path("errors").findValuesAsText("name").contains(name)
                ? name + "_" + error.market().toUpperCase(Locale.ROOT)
                : name;
    }
}
