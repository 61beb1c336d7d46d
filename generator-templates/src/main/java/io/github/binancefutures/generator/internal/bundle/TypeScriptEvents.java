package io.github.binancefutures.generator.internal.bundle;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.Channel;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.Field;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.Shape;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.ValueType;
import java.util.Objects;
import java.util.stream.Stream;

/** One TypeScript file, without dependencies, that names a market's streams and reads their events. */
final class TypeScriptEvents {
    private TypeScriptEvents() {}

    static String of(EventCatalog catalog) {
        return Stream.of(
                        Stream.of(Resources.text("events.ts").replace("TITLE", catalog.title)),
                        catalog.enumerations.entrySet().stream()
                                .map(each -> enumeration(each.getKey(), each.getValue())),
                        catalog.shapes.values().stream().map(TypeScriptEvents::shape),
                        Stream.of(userEvent(catalog)),
                        catalog.channels.stream().map(TypeScriptEvents::channel))
                .flatMap(parts -> parts)
                .collect(joining("\n"));
    }

    private static String enumeration(String name, JsonNode schema) {
        return comment(EventCatalog.about(schema) + " The exchange adds values without notice.") + "export type " + name
                + " = " + literals(schema.path("x-extensible-enum")) + " | (string & {});\n";
    }

    private static String shape(Shape shape) {
        String members = shape.fields().stream()
                .map(field -> "  " + comment(field.about()) + "  readonly " + member(field) + ";\n")
                .collect(joining());
        String values = shape.fields().stream()
                .map(field -> "  " + field.name() + ": " + value(field) + ",\n")
                .collect(joining());
        return comment(shape.about()) + "export interface " + shape.name() + " {\n" + members + "}\n\nconst read"
                + shape.name() + " = (wire: Wire): " + shape.name() + " => ({\n" + values + "});\n";
    }

    private static String member(Field field) {
        return field.name()
                + field.constant()
                        .map(constant -> ": \"" + constant + '"')
                        .orElseGet(() -> field.required()
                                ? ": " + type(field.type())
                                : ": " + type(field.type()) + " | undefined");
    }

    private static String value(Field field) {
        String keys = field.keys().stream().map(JsonNode::toString).collect(joining(", "));
        return field.constant()
                .map(constant -> '"' + constant + '"')
                .orElseGet(() -> (field.required() ? "required" : "optional") + "(wire, " + reader(field.type()) + ", "
                        + keys + ")");
    }

    private static String userEvent(EventCatalog catalog) {
        String union = catalog.userEvents.values().stream()
                .map(name -> "  | " + name + "\n")
                .collect(joining());
        String cases = catalog.userEvents.entrySet().stream()
                .map(event -> "    case \"" + event.getKey() + "\": return read" + event.getValue() + "(wire);\n")
                .collect(joining());
        return """
                /** An event of an account. Test `eventType` to tell which. */
                export type UserEvent =
                %s  | UnknownUserEvent;

                function readUserEvent(wire: Wire): UserEvent {
                  switch (wire["%s"]) {
                %s    default: return { eventType: "unknown", wire };
                  }
                }
                """.formatted(union, catalog.discriminator, cases);
    }

    private static String channel(Channel channel) {
        String parameters = channel.parameters().entrySet().stream()
                .map(each -> each.getKey() + ": "
                        + (each.getValue().has("enum")
                                ? literals(each.getValue().get("enum"))
                                : "string")
                        + (each.getValue().has("default")
                                ? " = " + each.getValue().get("default")
                                : ""))
                .collect(joining(", "));
        String path = EventCatalog.PLACEHOLDER.matcher(channel.address()).replaceAll(name -> {
            boolean lower = Objects.requireNonNull(channel.parameters().get(name.group(1)))
                    .has("x-lower-case");
            return "\\${$1" + (lower ? ".toLowerCase()}" : "}");
        });
        return comment(channel.about()) + "export const " + channel.id() + " = (" + parameters + "): Stream<"
                + type(channel.event()) + "> =>\n  stream(`" + path + "`, " + reader(channel.event()) + ");\n";
    }

    private static String type(ValueType type) {
        return switch (type.kind()) {
            case TEXT -> "string";
            case DECIMAL -> "Decimal";
            case FLAG -> "boolean";
            case COUNT -> "number";
            case ID -> "Int64";
            case ENUM, OBJECT, LONE_OBJECT -> type.name();
            case LIST -> type(type.item().orElseThrow()) + "[]";
        };
    }

    private static String reader(ValueType type) {
        return switch (type.kind()) {
            case TEXT, DECIMAL, ENUM -> "String";
            case FLAG -> "flag";
            case COUNT -> "Number";
            case ID -> "int64";
            case OBJECT -> "read" + type.name();
            case LONE_OBJECT -> "lone(read" + type.name() + ")";
            case LIST -> "list(" + reader(type.item().orElseThrow()) + ")";
        };
    }

    private static String literals(JsonNode values) {
        return values.valueStream().map(value -> '"' + value.asText() + '"').collect(joining(" | "));
    }

    private static String comment(String text) {
        return "/** " + text.replace("*/", "*\\/") + " */\n";
    }
}
