package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.cli.common.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * The spec as its source files have it. Each {@code $ref} is replaced by the very node that it points to, so a node
 * that a message is held against still knows its file. Not thread-safe.
 */
public final class SpecSources {
    static final Path ERRORS = Path.of("errors/errors.yaml");

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String REF = "$ref";
    private static final int MAX_DEPTH = 100;

    /** Where a node is written: a file under the spec's folder, and a JSON pointer into it. */
    record Place(Path file, String pointer) {
        Place at(String key) {
            return new Place(file, pointer + "/" + key.replace("~", "~0").replace("/", "~1"));
        }
    }

    private final Path folder;
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, JsonNode> trees = new HashMap<>();
    private final IdentityHashMap<JsonNode, Place> places = new IdentityHashMap<>();
    private final Set<Place> linked = new HashSet<>();
    private final ObjectNode schemas = NODES.objectNode();

    /** Reads from a folder such as a checkout's {@code spec}, or throws a {@link UsageException}. */
    public SpecSources(Path folder) {
        if (!areIn(folder)) {
            throw new UsageException(folder + " does not hold the spec's sources. Name the spec folder of a checkout.");
        }
        this.folder = folder.toAbsolutePath().normalize();
    }

    public static boolean areIn(Path folder) {
        return Files.isRegularFile(folder.resolve(ERRORS));
    }

    public Path folder() {
        return folder;
    }

    /** Returns a document, by the name of its bundled form and with the same pointers to its parts. */
    public JsonNode document(String name) {
        Path root = name.equals("errors")
                ? ERRORS
                : Path.of(
                        name.replaceFirst("-(rest|streams)$", "/$1"),
                        name.endsWith("-rest") ? "openapi.yaml" : "asyncapi.yaml");
        ObjectNode document = NODES.objectNode().setAll((ObjectNode) link(tree(root), 0));
        ObjectNode components = document.putObject("components");
        components.set("responses", link(tree(Path.of("shared/responses.yaml")), 0));
        components.set("schemas", schemas);
        return document;
    }

    Place placeOf(JsonNode node) {
        return Objects.requireNonNull(places.get(node), "The node is in no source file");
    }

    /** Returns the schema, or the part of its {@code allOf}, that has a key; otherwise a missing node. */
    static JsonNode partWith(String key, JsonNode schema) {
        return schema.has(key)
                ? schema
                : schema.path("allOf")
                        .valueStream()
                        .map(part -> partWith(key, part))
                        .filter(part -> !part.isMissingNode())
                        .findFirst()
                        .orElse(MissingNode.getInstance());
    }

    String text(Path file) {
        return texts.computeIfAbsent(file, unused -> {
            try {
                return Files.readString(folder.resolve(file));
            } catch (IOException e) {
                throw unusable(file, "cannot be read (" + e + ")");
            }
        });
    }

    private JsonNode tree(Path file) {
        JsonNode tree = trees.get(file);
        if (tree == null) {
            try {
                tree = convert(YamlText.compose(text(file)), new Place(file, ""), 0);
            } catch (YAMLException e) {
                throw unusable(file, "is not YAML: " + e.getMessage());
            }
            trees.put(file, tree);
            if (file.startsWith("shared/schemas") && tree instanceof ObjectNode schema) {
                String name = nameOf(file);
                schemas.set(name, schema.put("title", name));
            }
        }
        return tree;
    }

    static String nameOf(Path schemaFile) {
        return String.valueOf(schemaFile.getFileName()).replaceFirst("\\.yaml$", "");
    }

    /** Numbers stay text, since only names and flags are looked at. */
    private JsonNode convert(Node node, Place place, int depth) {
        if (depth > MAX_DEPTH) {
            throw unusable(place.file(), "has an alias that contains itself");
        }
        if (node instanceof ScalarNode scalar) {
            return NODES.textNode(scalar.getValue());
        }
        JsonNode container;
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = NODES.arrayNode();
            sequence.getValue().forEach(item -> array.add(convert(item, place.at("" + array.size()), depth + 1)));
            container = array;
        } else {
            ObjectNode object = NODES.objectNode();
            ((MappingNode) node).getValue().forEach(entry -> {
                String key = YamlText.keyOf(entry);
                object.set(key, convert(entry.getValueNode(), place.at(key), depth + 1));
            });
            container = object;
        }
        places.put(container, place);
        return container;
    }

    private JsonNode link(JsonNode written, int depth) {
        JsonNode node = follow(written, depth);
        if (node.isContainerNode() && linked.add(placeOf(node))) {
            if (node instanceof ObjectNode object) {
                Map<String, JsonNode> targets = new LinkedHashMap<>();
                object.forEachEntry((key, value) -> targets.put(key, link(value, depth)));
                object.setAll(targets);
            } else {
                for (int i = 0; i < node.size(); i++) {
                    ((ArrayNode) node).set(i, link(node.get(i), depth));
                }
            }
        }
        return node;
    }

    /** A pointer may pass through further references on its way. */
    private JsonNode follow(JsonNode node, int depth) {
        if (!node.has(REF)) {
            return node;
        }
        Path file = placeOf(node).file();
        String reference = node.get(REF).asText();
        String[] parts = reference.split("#/", 2);
        JsonNode target =
                tree(parts[0].isEmpty() ? file : file.resolveSibling(parts[0]).normalize());
        for (String step : parts.length == 1 || depth > MAX_DEPTH ? new String[0] : parts[1].split("/", -1)) {
            target = follow(target, depth + 1).at("/" + step);
        }
        if (target.isMissingNode() || depth > MAX_DEPTH) {
            throw unusable(file, "has a $ref, " + reference + ", that points to nothing");
        }
        return follow(target, depth + 1);
    }

    private UsageException unusable(Path file, String problem) {
        return new UsageException(folder.resolve(file) + " " + problem + ". Mend the spec first.");
    }
}
