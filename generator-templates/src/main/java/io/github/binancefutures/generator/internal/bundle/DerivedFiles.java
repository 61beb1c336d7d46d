package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Everything that is published, by its path in the output folder.
 *
 * @param documents to be written as both JSON and YAML, so their paths have no extension
 * @param json files that exist only as JSON
 * @param sources source code
 */
public record DerivedFiles(Map<String, JsonNode> documents, Map<String, JsonNode> json, Map<String, String> sources) {
    /**
     * Derives the files from self-contained documents, which it leaves as they are.
     *
     * @param resolved the documents by name
     * @return the files
     * @throws IllegalArgumentException if a document uses a form that has no portable counterpart
     */
    public static DerivedFiles from(Map<String, JsonNode> resolved) {
        DerivedFiles files = new DerivedFiles(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        JsonNode catalogue = resolved.getOrDefault("errors", MissingNode.getInstance());
        List<JsonNode> rest = new ArrayList<>();
        resolved.forEach((name, source) -> {
            JsonNode document = source.deepCopy();
            files.documents.put(name, document);
            String market = source.path("x-market").asText();
            if (source.has("openapi")) {
                rest.add(explainRest(document, catalogue));
                files.documents.put("portable/" + name, explainRest(PortableFlavour.of(source), catalogue));
                files.json.put("postman/" + market + ".postman_collection.json", PostmanCollection.of(document));
            } else if (source.has("asyncapi") && source.has("info")) {
                explainSockets(document, catalogue);
                if (!market.isEmpty()) {
                    EventCatalog events = new EventCatalog(source);
                    files.sources.put("events/" + market + "-events.ts", TypeScriptEvents.of(events));
                    files.sources.put("events/" + market + "_events.py", PythonEvents.of(events));
                }
            }
        });
        if (!rest.isEmpty()) {
            files.json.put("postman/mock.postman_environment.json", PostmanEnvironment.mock(rest));
            files.json.put("postman/demo.postman_environment.json", PostmanEnvironment.demo(rest));
        }
        return files;
    }

    private static JsonNode explainRest(JsonNode document, JsonNode catalogue) {
        for (Route route : Route.allIn(document)) {
            OperationNotes.addTo(route.operation(), document.path("x-market").asText(), catalogue);
            // Swagger UI shows a reply's example first, and the description of its rows only two clicks away.
            JsonNode row = Trees.resolve(document, route.reply().at("/schema/items"));
            if (route.operation().at("/responses/200") instanceof ObjectNode response) {
                Notes.append(response, List.of(SchemaNotes.positions(row)));
            }
        }
        ParameterExamples.addTo(document);
        SchemaNotes.addTo(document);
        return document;
    }

    private static void explainSockets(JsonNode document, JsonNode catalogue) {
        for (JsonNode operation : document.path("operations")) {
            OperationNotes.addTo(
                    (ObjectNode) operation, operation.path("x-market").asText(), catalogue);
        }
        SchemaTitles.addTo(document);
        SchemaNotes.addTo(document);
    }
}
