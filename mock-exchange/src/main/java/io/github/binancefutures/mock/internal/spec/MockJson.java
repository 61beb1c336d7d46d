package io.github.binancefutures.mock.internal.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** JSON as the mock reads and writes it: decimals stay exact, and input is limited. */
public final class MockJson {
    /** The deepest nesting that is read. */
    public static final int MAX_DEPTH = 64;

    /** The most digits that a number may have, and the furthest that its exponent may move the point. */
    public static final int MAX_DIGITS = 100;

    /** The most keys, values and brackets. A tree can take thirty times the memory of its text, so size is not enough. */
    private static final int MAX_TOKENS = 1_000_000;

    private static final int USUAL_MESSAGE_LENGTH = 384;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxNumberLength(MAX_DIGITS)
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private MockJson() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /**
     * Reads UTF-8 or UTF-16 text, with or without a byte order mark. Empty text is a missing node.
     *
     * @throws IllegalArgumentException with the line and column, if it is not JSON or is past a limit
     */
    public static JsonNode read(byte[] json) {
        return parse(MAPPER.reader(), json);
    }

    /** Reads text as {@link #read(byte[])} does. */
    public static JsonNode read(String json) {
        return read(json.getBytes(UTF_8));
    }

    /** Reads as {@link #read(byte[])} does, but lets comments and trailing commas pass. */
    public static JsonNode readHandWritten(byte[] json) {
        return parse(
                MAPPER.reader()
                        .withFeatures(
                                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                                JsonReadFeature.ALLOW_YAML_COMMENTS,
                                JsonReadFeature.ALLOW_TRAILING_COMMA),
                json);
    }

    /** Reads a document that is part of the build. */
    public static JsonNode resource(String name) {
        try (InputStream in = MockJson.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is not on the class path. Is binance-futures-spec missing?");
            }
            return MAPPER.readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
    }

    public static byte[] write(JsonNode tree) {
        try {
            return MAPPER.writeValueAsBytes(tree);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the text of one message. */
    public static String text(JsonNode tree) {
        StringBuilder text = new StringBuilder(USUAL_MESSAGE_LENGTH);
        JsonText.append(text, tree);
        return text.toString();
    }

    /** Returns text as a JSON string. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder();
        JsonText.appendQuoted(quoted, text);
        return quoted.toString();
    }

    /** Returns the text of each element of an array; nothing for a missing node. */
    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static JsonNode parse(ObjectReader reader, byte[] json) {
        try {
            JsonNode tree = reader.readTree(json);
            refuseHugeExponents(tree);
            return tree;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException("Unreadable JSON" + where + ": " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new IllegalArgumentException("Unreadable JSON: " + e.getMessage(), e);
        }
    }

    private static void refuseHugeExponents(JsonNode node) {
        if (node.isBigDecimal() && Math.abs((long) node.decimalValue().scale()) > MAX_DIGITS) {
            throw new IllegalArgumentException("Unreadable JSON: a number's exponent is beyond " + MAX_DIGITS + ".");
        }
        node.forEach(MockJson::refuseHugeExponents);
    }
}
