package io.github.binancefutures.generator;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.binancefutures.generator.internal.bundle.Notes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The bundled documents, as raw JSON. */
final class Documents {
    static final List<String> MARKETS = List.of("usdm", "coinm");

    private static final String SCHEMAS = "#/components/schemas/";
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private final Map<String, JsonNode> byName;
    private final Map<String, JsonNode> schemas = new TreeMap<>();
    private final List<RestOperation> operations;

    private Documents(Map<String, JsonNode> byName, List<RestOperation> operations) {
        this.byName = byName;
        this.operations = operations;
        byName.forEach((document, root) -> root.at("/components/schemas").forEachEntry((name, schema) -> {
            JsonNode uniform = NullableTypes.rewrite(schema.deepCopy());
            if (!schemas.computeIfAbsent(name, absent -> uniform).equals(uniform)) {
                throw new SpecException(
                        "The schema " + name + " in " + document + " differs from another of that name. Rename one.");
            }
        }));
    }

    /** Reads the documents in the folder of one of them, which is a file or a class path resource. */
    static Documents beside(String input, boolean withStreams) {
        String folder = input.substring(0, Math.max(input.lastIndexOf('/'), input.lastIndexOf('\\')) + 1);
        Map<String, JsonNode> byName = new TreeMap<>();
        for (String name : Bundler.documentNames()) {
            if (withStreams || name.endsWith("-rest") || name.equals("errors")) {
                read(folder + name + ".json").ifPresent(root -> byName.put(name, root));
            }
        }
        List<RestOperation> operations = MARKETS.stream()
                .filter(market -> byName.containsKey(market + "-rest"))
                .flatMap(market ->
                        RestOperation.allIn(market, Objects.requireNonNull(byName.get(market + "-rest"))).stream())
                .toList();
        if (operations.isEmpty() || !byName.containsKey("errors")) {
            throw new SpecException(
                    "The folder of " + input + " must hold the bundled errors.json, and usdm-rest.json or"
                            + " coinm-rest.json. Take them from the binance-futures-spec jar, or run the Bundler.");
        }
        return new Documents(byName, operations);
    }

    private static Optional<JsonNode> read(String location) {
        Path file = Path.of(location);
        try (InputStream in = Files.isRegularFile(file)
                ? Files.newInputStream(file)
                : Documents.class.getResourceAsStream("/" + location.replaceFirst("^/", ""))) {
            return in == null ? Optional.empty() : Optional.of(Notes.removeFrom(MAPPER.readTree(in)));
        } catch (IOException e) {
            throw new SpecException(location + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** Keeps only these operations, the clock of their markets, and the schemas that they, or the streams, use. An empty list keeps all. */
    Documents only(List<String> operationIds) {
        if (operationIds.isEmpty()) {
            return this;
        }
        for (String id : operationIds) {
            if (operations.stream().noneMatch(operation -> operation.isNamed(id))) {
                throw new SpecException(
                        "There is no operation '" + id + "'. Give an operationId of the spec, such as getOrder,"
                                + " or one with its market, such as usdm.getOrder.");
            }
        }
        Predicate<RestOperation> named = operation -> operationIds.stream().anyMatch(operation::isNamed);
        List<String> markets =
                operations.stream().filter(named).map(RestOperation::market).toList();
        Documents subset = new Documents(
                byName,
                operations.stream()
                        .filter(named.or(operation -> operation.tellsTheTime() && markets.contains(operation.market())))
                        .toList());
        Set<String> used = new HashSet<>();
        for (RestOperation operation : subset.operations) {
            collectSchemas(operation.node(), used);
            operation.parameters().forEach(parameter -> collectSchemas(parameter.schema(), used));
        }
        byName.forEach(
                (name, root) -> collectSchemas(name.endsWith("-rest") ? root.at("/components/responses") : root, used));
        subset.schemas.keySet().retainAll(used);
        return subset;
    }

    private void collectSchemas(JsonNode node, Set<String> used) {
        Optional<String> name = schemaName(node)
                .or(() -> Optional.ofNullable(node.path("x-enum").textValue()));
        if (name.isPresent() && used.add(name.get())) {
            collectSchemas(schema(name.get()), used);
        }
        node.forEach(child -> collectSchemas(child, used));
    }

    Optional<JsonNode> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    JsonNode get(String name) {
        return find(name).orElseThrow(() -> new SpecException("The bundled document " + name + " is missing."));
    }

    List<RestOperation> operations() {
        return operations;
    }

    /** The operations that every market has, under one tag and with one type of reply, as the first market has them. */
    List<RestOperation> sharedOperations() {
        JavaTypes types = new JavaTypes(this);
        long markets = operations.stream().map(RestOperation::market).distinct().count();
        Map<List<String>, List<RestOperation>> alike = new LinkedHashMap<>();
        for (RestOperation operation : operations) {
            String result = SpecException.in(
                    operation.toString(),
                    () -> types.ofReply(operation.replySchema()).boxed());
            alike.computeIfAbsent(List.of(operation.id(), operation.tag(), result), key -> new ArrayList<>())
                    .add(operation);
        }
        return alike.values().stream()
                .filter(same -> same.size() == markets)
                .map(same -> same.get(0))
                .toList();
    }

    /** The component schemas of all documents, by name. */
    Map<String, JsonNode> schemas() {
        return schemas;
    }

    JsonNode schema(String name) {
        JsonNode schema = schemas.get(name);
        if (schema == null) {
            throw new SpecException("there is no schema " + name + ".");
        }
        return schema;
    }

    /** The name of the component schema that a node is a reference to. */
    static Optional<String> schemaName(JsonNode node) {
        String reference = node.path("$ref").asText();
        return reference.startsWith(SCHEMAS) ? Optional.of(reference.substring(SCHEMAS.length())) : Optional.empty();
    }

    /** What a node refers to within its document, or the node itself. */
    static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolve(document, document.at(node.get("$ref").asText().substring(1)))
                : node;
    }

    /** The items of an array as text. Empty for a missing node. */
    static List<String> texts(JsonNode array) {
        return array.valueStream().map(Documents::text).toList();
    }

    /** A scalar as text, with a number in plain notation. */
    static String text(JsonNode scalar) {
        return scalar.isNumber() ? scalar.decimalValue().toPlainString() : scalar.asText();
    }

    /** A key that the conventions demand. */
    static JsonNode required(JsonNode node, String key) {
        if (!node.hasNonNull(key)) {
            throw new SpecException(key + " is missing. See docs/spec-conventions.md.");
        }
        return node.get(key);
    }

    /** How the manual spells a market. */
    static String marketTitle(String market) {
        return market.equals("usdm") ? "USD-M" : "COIN-M";
    }
}
