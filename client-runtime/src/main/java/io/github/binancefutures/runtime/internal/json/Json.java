package io.github.binancefutures.runtime.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Turns whole documents into values and back, within the limits on input. */
public final class Json {
    /** The deepest nesting of arrays and objects. Real traffic stays under 10. */
    public static final int MAX_DEPTH = 64;

    /** The most digits in a number, counting the zeros that an exponent adds. Real traffic stays under 40. */
    public static final int MAX_NUMBER_LENGTH = 100;

    /** The most decimal places, however a number is written. */
    public static final int MAX_SCALE = 100;

    /** The most keys, values and brackets in a document. Exchange information, the largest real one, has under 150,000. */
    public static final int MAX_TOKENS = 1_000_000;

    /**
     * Any value as unmodifiable {@code Map}, {@code List}, {@code String}, {@code BigDecimal} and {@code Boolean}. Maps keep
     * their order, and maps and lists may hold nulls. It also writes any other {@code Number}.
     */
    public static final Codec<Object> TREE = new TreeCodec();

    /** A class of its own, so that a program that reads only plain documents does not set Jackson up. */
    private static final class Factories {
        static final JsonFactory USUAL = factory(StreamReadConstraints.DEFAULT_MAX_TOKEN_COUNT);
        /** Counting takes time, and a text with fewer characters than the limit cannot pass it. */
        static final JsonFactory COUNTING = factory(MAX_TOKENS);
    }

    private Json() {}

    /**
     * Reads a document in UTF-8 that holds exactly one value.
     *
     * @throws MalformedJsonException if it is not JSON, is only {@code null}, has the wrong shape or passes a limit
     */
    public static <T> T read(Codec<T> codec, byte[] json) {
        T plain = readPlain(codec, json);
        return plain != null ? plain : readWithJackson(codec, json);
    }

    /** Does the fast half of {@link #read(Codec, byte[])}. Returns null for a document that is not {@linkplain PlainJson plain}. */
    public static <T> @Nullable T readPlain(Codec<T> codec, byte[] json) {
        return new PlainJson(json, false).readAllBut(0, codec);
    }

    /** Does the other half, which reads any document and judges what is valid. */
    public static <T> T readWithJackson(Codec<T> codec, byte[] json) {
        try (JsonParser parser = factoryFor(json.length).createParser(json)) {
            return readOnly(codec, parser);
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /**
     * Reads a document that holds exactly one value.
     *
     * @throws MalformedJsonException if it is not JSON, is only {@code null}, has the wrong shape or passes a limit
     */
    public static <T> T read(Codec<T> codec, String json) {
        T plain = PlainJson.of(json).readAllBut(0, codec);
        return plain != null ? plain : readWithJackson(codec, json);
    }

    /** Like {@link #readWithJackson(Codec, byte[])}, for text. */
    public static <T> T readWithJackson(Codec<T> codec, String json) {
        try (JsonParser parser = parser(json)) {
            return readOnly(codec, parser);
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    /** Writes a value on one line, with decimals in plain notation. */
    public static <T> String write(Codec<T> codec, T value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = Factories.USUAL.createGenerator(text)) {
            codec.write(value, generator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Opens a parser that enforces the limits and stands before the first token. The caller closes it. */
    public static JsonParser parser(String json) throws IOException {
        return factoryFor(json.length()).createParser(json);
    }

    /** Words a parser's failure without its message or cause, which quote the text, where a listen key may stand. */
    public static MalformedJsonException malformed(IOException failure) {
        if (failure instanceof StreamConstraintsException limit) {
            return new MalformedJsonException(
                    "The JSON passes a limit: " + limit.getOriginalMessage().replaceAll(", from `.*`", ""));
        }
        if (failure instanceof JsonEOFException) {
            return new MalformedJsonException("The JSON ends in the middle of a value");
        }
        JsonLocation location = failure instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
        return new MalformedJsonException(
                location == null
                        ? "The text is not valid JSON"
                        : "The text is not valid JSON at line " + location.getLineNr() + ", column "
                                + location.getColumnNr());
    }

    /** Like {@link #TREE}, for a value that may be null. */
    public static @Nullable Object readTree(JsonParser parser) throws IOException {
        return TreeCodec.readNullable(parser);
    }

    /** Like {@link #TREE}, for a value that may be null. */
    public static void writeTree(@Nullable Object tree, JsonGenerator generator) throws IOException {
        TreeCodec.writeNullable(tree, generator);
    }

    /** Words the failure to read a value that starts with this token. */
    public static MalformedJsonException unexpected(@Nullable JsonToken token, String expected) {
        String found = token == null
                ? "nothing"
                : switch (token) {
                    case START_OBJECT -> "an object";
                    case START_ARRAY -> "an array";
                    case VALUE_STRING -> "a string";
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "a number";
                    default -> token.asString();
                };
        return new MalformedJsonException("Expected " + expected + " but found " + found);
    }

    private static JsonFactory factory(long maxTokens) {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxNumberLength(MAX_NUMBER_LENGTH)
                        .maxTokenCount(maxTokens)
                        .build())
                .build();
    }

    private static JsonFactory factoryFor(int length) {
        return length > MAX_TOKENS ? Factories.COUNTING : Factories.USUAL;
    }

    private static <T> T readOnly(Codec<T> codec, JsonParser parser) throws IOException {
        if (parser.nextToken() == null) {
            throw unexpected(parser.currentToken(), "a JSON value");
        }
        T value = codec.read(parser);
        if (parser.nextToken() != null) {
            throw unexpected(parser.currentToken(), "the end of the JSON");
        }
        return value;
    }
}
