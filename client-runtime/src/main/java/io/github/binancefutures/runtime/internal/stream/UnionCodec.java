package io.github.binancefutures.runtime.internal.stream;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object as the type that one of its fields names, wherever in the object that field stands.
 *
 * @param <T> what the types have in common
 */
public final class UnionCodec<T> implements Codec<T> {
    private final String discriminator;
    private final Map<String, Variant<? extends T>> variants;
    private final Variant<? extends T> unknown;

    /** Takes the types by the field's value, and the type that holds an object with any other value. */
    public UnionCodec(String discriminator, Map<String, Variant<? extends T>> variants, Variant<? extends T> unknown) {
        this.discriminator = discriminator;
        this.variants = variants;
        this.unknown = unknown;
    }

    @Override
    public T read(JsonParser parser) throws IOException {
        String json = RawPayload.CODEC.read(parser);
        return Json.read(variants.getOrDefault(tagOf(json), unknown).codec(), json);
    }

    /** The exchange names the type first. */
    @Override
    public @Nullable T readPlain(PlainJson json) {
        int start = json.position();
        String tag = json.take('{') && discriminator.equals(json.string()) && json.take(':') ? json.string() : null;
        Variant<? extends T> variant = tag == null ? null : variants.get(tag);
        json.rewind(start);
        return variant == null ? null : variant.codec().readPlain(json);
    }

    @Override
    public void write(T value, JsonGenerator generator) throws IOException {
        Stream.concat(variants.values().stream(), Stream.of(unknown))
                .filter(variant -> variant.type().isInstance(value))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        value.getClass().getName() + " has no wire form. Use one of the library's own event types"))
                .write(value, generator);
    }

    /** Returns the values of the field that name a type, sorted. */
    List<String> tags() {
        return variants.keySet().stream().sorted().toList();
    }

    private String tagOf(String json) throws IOException {
        try (JsonParser parser = Json.parser(json)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    if (parser.nextToken() == JsonToken.VALUE_STRING && name.equals(discriminator)) {
                        return parser.getText();
                    }
                    parser.skipChildren();
                }
            }
        }
        throw new MalformedJsonException("Expected an object that names its type in \"" + discriminator + "\"");
    }

    /** One of the types. */
    public record Variant<V>(Class<V> type, Codec<V> codec) {
        private void write(Object value, JsonGenerator generator) throws IOException {
            codec.write(type.cast(value), generator);
        }
    }
}
