package io.github.binancefutures.generator.internal.bundle;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.Channel;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.Field;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.Shape;
import io.github.binancefutures.generator.internal.bundle.EventCatalog.ValueType;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Python module, on the standard library alone, that names a market's streams and reads their events. */
final class PythonEvents {
    /** Keywords, and the built-in types that a field of that name would hide from the annotations after it. */
    private static final Pattern TAKEN = Pattern.compile(
            "and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in"
                    + "|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|bool|int|list|str");

    private PythonEvents() {}

    static String of(EventCatalog catalog) {
        return Stream.of(
                        Stream.of(Resources.text("events.py").replace("TITLE", catalog.title)),
                        catalog.shapes.values().stream().map(PythonEvents::shape),
                        Stream.of(userEvent(catalog)),
                        catalog.channels.stream().map(PythonEvents::channel))
                .flatMap(parts -> parts)
                .collect(joining("\n\n"));
    }

    private static String shape(Shape shape) {
        String members = shape.fields().stream()
                .map(field -> "    " + name(field.name()) + ": " + type(field.type())
                        + (field.required() ? "" : " | None")
                        + (field.schema().has("x-secret") ? " = dataclasses.field(repr=False)" : "") + "\n"
                        + docstring(field.about()))
                .collect(joining());
        String values = shape.fields().stream()
                .map(field -> "        " + name(field.name()) + "=" + value(field) + ",\n")
                .collect(joining());
        return """
                @dataclasses.dataclass(frozen=True, kw_only=True)
                class %1$s:
                %2$s
                %3$s

                def _read_%4$s(wire: Any) -> %1$s:
                    return %1$s(
                %5$s    )
                """.formatted(shape.name(), docstring(shape.about()), members, name(shape.name()), values);
    }

    private static String value(Field field) {
        return (field.required() ? "_required" : "_optional") + "(wire, " + reader(field.type()) + ", "
                + field.keys().stream().map(JsonNode::toString).collect(joining(", ")) + ")";
    }

    private static String userEvent(EventCatalog catalog) {
        String union = catalog.userEvents.values().stream()
                .map(name -> "    | " + name + "\n")
                .collect(joining());
        String readers = catalog.userEvents.entrySet().stream()
                .map(event -> "    \"" + event.getKey() + "\": _read_" + name(event.getValue()) + ",\n")
                .collect(joining());
        return """
                UserEvent = (
                    UnknownUserEvent
                %s)

                _USER_EVENT_READERS: dict[str, Callable[[Any], UserEvent]] = {
                %s}


                def _read_user_event(wire: Any) -> UserEvent:
                    return _USER_EVENT_READERS.get(wire.get("%s"), UnknownUserEvent)(wire)
                """.formatted(union, readers, catalog.discriminator);
    }

    private static String channel(Channel channel) {
        String parameters = channel.parameters().entrySet().stream()
                .map(each -> name(each.getKey()) + ": "
                        + (each.getValue().has("enum")
                                ? "Literal"
                                        + each.getValue().get("enum").toString().replace(",", ", ")
                                : "str")
                        + (each.getValue().has("default")
                                ? " = " + each.getValue().get("default")
                                : ""))
                .collect(joining(", "));
        String path = EventCatalog.PLACEHOLDER.matcher(channel.address()).replaceAll(name -> {
            boolean lower = Objects.requireNonNull(channel.parameters().get(name.group(1)))
                    .has("x-lower-case");
            return "{" + name(name.group(1)) + (lower ? ".lower()}" : "}");
        });
        return "def " + name(channel.id()) + "(" + parameters + ") -> Stream[" + type(channel.event()) + "]:\n"
                + docstring(channel.about()) + "    return Stream(" + (parameters.isEmpty() ? "" : "f") + '"' + path
                + "\", "
                + reader(channel.event()) + ")\n";
    }

    private static String type(ValueType type) {
        return switch (type.kind()) {
            case TEXT, ENUM -> "str";
            case DECIMAL -> "Decimal";
            case FLAG -> "bool";
            case COUNT, ID -> "int";
            case OBJECT, LONE_OBJECT -> type.name();
            case LIST -> "list[" + type(type.item().orElseThrow()) + "]";
        };
    }

    private static String reader(ValueType type) {
        return switch (type.kind()) {
            case TEXT, ENUM, DECIMAL, COUNT, ID -> type(type);
            case FLAG -> "_flag";
            case OBJECT -> "_read_" + name(type.name());
            case LONE_OBJECT -> "_lone(_read_" + name(type.name()) + ")";
            case LIST -> "_list(" + reader(type.item().orElseThrow()) + ")";
        };
    }

    private static String name(String camelCase) {
        String name = Words.snakeCase(camelCase);
        return TAKEN.matcher(name).matches() ? name + "_" : name;
    }

    private static String docstring(String text) {
        return "    \"\"\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\"\"\n";
    }
}
