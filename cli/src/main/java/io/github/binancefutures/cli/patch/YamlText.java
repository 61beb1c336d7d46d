package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The text of a YAML file, to which entries are added in the style around them. All else stays as it is, comments too. */
final class YamlText {
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!(?:true|false|null|yes|no|on|off)$)[a-z$](?:[\\w ./#-]*[\\w.])?");

    private final String lineEnd;
    private String text;

    YamlText(String text) {
        this.text = text;
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    }

    static Node compose(String text) {
        Node root = new Yaml().compose(new StringReader(text));
        if (root == null) {
            throw new YAMLException("it is empty");
        }
        return root;
    }

    static String keyOf(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "";
    }

    /** Returns a whole file for a mapping. */
    static YamlText of(JsonNode mapping) {
        StringBuilder text = new StringBuilder();
        mapping.forEachEntry((key, value) ->
                block(key, value).forEach(line -> text.append(line).append('\n')));
        return new YamlText(text.toString());
    }

    /** Sets a key of the mapping at a pointer. A key that it has already must hold a scalar. */
    void put(String pointer, String key, JsonNode value) {
        MappingNode mapping = (MappingNode) find(pointer).orElseThrow();
        Optional<Node> old = child(mapping, key);
        if (old.isPresent()) {
            replace(offset(old.get().getStartMark()), end(old.get()), flow(value));
        } else if (mapping.getFlowStyle() == FlowStyle.FLOW) {
            addToFlow(mapping, scalar(key) + ": " + flow(value));
        } else {
            List<String> lines = new ArrayList<>(block(key, value));
            boolean isSpacedOut = pointer.isEmpty()
                    && mapping.getValue().stream().allMatch(it -> it.getValueNode() instanceof MappingNode);
            if (isSpacedOut) {
                lines.add(0, "");
            }
            addLines(mapping, mapping.getStartMark().getColumn(), lines);
        }
    }

    /** Adds an item to the list under a key of the mapping at a pointer, and the list too if there is none. */
    void append(String pointer, String key, JsonNode item) {
        Optional<Node> found = find(pointer).flatMap(mapping -> child(mapping, key));
        if (!(found.orElse(null) instanceof SequenceNode list)) {
            put(pointer, key, JsonNodeFactory.instance.arrayNode().add(item));
        } else if (list.getFlowStyle() == FlowStyle.FLOW) {
            addToFlow(list, flow(item));
        } else {
            String written = item.isObject() && item.size() == 1 ? entries(item) : flow(item);
            addLines(list, list.getStartMark().getColumn(), List.of("- " + written));
        }
    }

    /** Returns the text under a key of the mapping at a pointer, as it is now. */
    Optional<String> scalarAt(String pointer, String key) {
        return find(pointer)
                .flatMap(mapping -> child(mapping, key))
                .map(node -> node instanceof ScalarNode scalar ? scalar.getValue() : null);
    }

    boolean has(String pointer) {
        return find(pointer).isPresent();
    }

    @Override
    public String toString() {
        return text;
    }

    private Optional<Node> find(String pointer) {
        Optional<Node> node = Optional.of(compose(text));
        for (JsonPointer rest = JsonPointer.compile(pointer); !rest.matches(); rest = rest.tail()) {
            String step = rest.getMatchingProperty();
            node = node.flatMap(parent -> child(parent, step));
        }
        return node;
    }

    private static Optional<Node> child(Node parent, String step) {
        if (parent instanceof SequenceNode list) {
            return Optional.of(list.getValue().get(Integer.parseInt(step)));
        }
        return ((MappingNode) parent)
                .getValue().stream()
                        .filter(entry -> keyOf(entry).equals(step))
                        .map(NodeTuple::getValueNode)
                        .findFirst();
    }

    private void addToFlow(CollectionNode<?> collection, String written) {
        int at = last(collection).map(this::end).orElse(offset(collection.getStartMark()) + 1);
        boolean isFirst = collection.getValue().isEmpty();
        replace(at, at, !isFirst ? ", " + written : collection instanceof MappingNode ? " " + written + " " : written);
    }

    private void addLines(Node block, int indent, List<String> lines) {
        int at = end(block);
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        String margin = " ".repeat(indent);
        replace(
                at,
                at,
                lines.stream()
                        .map(line -> lineEnd + (line.isEmpty() ? "" : margin + line))
                        .collect(Collectors.joining()));
    }

    /** The parser ends a block at whatever comes next, so this goes by its last value. */
    private int end(Node node) {
        if (node instanceof CollectionNode<?> block && block.getFlowStyle() != FlowStyle.FLOW) {
            return end(last(block).orElseThrow());
        }
        int end = offset(node.getEndMark());
        while (Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private static Optional<Node> last(CollectionNode<?> collection) {
        return collection.getValue().stream()
                .reduce((first, second) -> second)
                .map(item -> item instanceof NodeTuple entry ? entry.getValueNode() : (Node) item);
    }

    private int offset(Mark mark) {
        return text.offsetByCodePoints(0, mark.getIndex());
    }

    private void replace(int start, int end, String written) {
        text = text.substring(0, start) + written + text.substring(end);
    }

    private static List<String> block(String key, JsonNode value) {
        if (!value.isObject()
                || value.isEmpty()
                || (value.size() <= 2 && value.valueStream().noneMatch(JsonNode::isObject))) {
            return List.of(scalar(key) + ": " + flow(value));
        }
        List<String> lines = new ArrayList<>(List.of(scalar(key) + ":"));
        value.forEachEntry((name, inner) -> block(name, inner).forEach(line -> lines.add("  " + line)));
        return lines;
    }

    private static String flow(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.isObject()) {
            return value.isEmpty() ? "{}" : "{ " + entries(value) + " }";
        }
        return value.isTextual() ? scalar(value.asText()) : value.toString();
    }

    private static String entries(JsonNode object) {
        return object.propertyStream()
                .map(entry -> scalar(entry.getKey()) + ": " + flow(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String scalar(String text) {
        String oneLine = text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
        return PLAIN.matcher(oneLine).matches() && !oneLine.contains(" #")
                ? oneLine
                : "'" + oneLine.replace("'", "''") + "'";
    }
}
