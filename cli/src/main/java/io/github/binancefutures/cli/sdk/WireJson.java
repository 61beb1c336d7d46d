package io.github.binancefutures.cli.sdk;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Decimals;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.model.Codecs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JSON as trees of maps, lists, strings, booleans and exact decimals, within the client's limits. */
public final class WireJson {
    /** The JSON path of a whole message. */
    public static final String ROOT = "$";

    private WireJson() {}

    /**
     * Reads a message.
     *
     * @param repeats is given the path of each key that an object has twice with different values
     * @throws UnreadableException if the client would not take it as JSON
     */
    public static @Nullable Object read(String text, Consumer<String> repeats) {
        try (JsonParser parser = Json.parser(text)) {
            if (parser.nextToken() == null) {
                throw Json.unexpected(null, "a JSON value");
            }
            Object tree = readValue(parser, repeats);
            if (parser.nextToken() != null) {
                throw Json.unexpected(parser.currentToken(), "the end of the JSON");
            }
            return tree;
        } catch (IOException e) {
            throw new UnreadableException(Json.malformed(e));
        } catch (MalformedJsonException e) {
            throw new UnreadableException(e);
        }
    }

    /** Reads a model from what the client has written of it. */
    public static <M> M read(Class<M> model, String text) {
        return Json.read(Codecs.of(model), text);
    }

    public static String write(@Nullable Object tree) {
        return tree == null ? "null" : Json.write(Json.TREE, tree);
    }

    /** Tells whether the client reads a text as a decimal. */
    public static boolean isDecimal(String text) {
        return Decimals.parse(text) != null;
    }

    private static @Nullable Object readValue(JsonParser parser, Consumer<String> repeats) throws IOException {
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(readValue(parser, repeats));
            }
            return items;
        }
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return Json.readTree(parser);
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            Object value = readValue(parser, repeats);
            Object earlier = fields.put(key, value);
            if (earlier != null && !earlier.equals(value)) {
                repeats.accept(pathOf(parser.getParsingContext()));
            }
        }
        return fields;
    }

    private static String pathOf(JsonStreamContext context) {
        if (context.inRoot()) {
            return ROOT;
        }
        return pathOf(context.getParent())
                + (context.inArray() ? "[" + context.getCurrentIndex() + "]" : "." + context.getCurrentName());
    }
}
