package io.github.binancefutures.runtime.internal.stream;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.Literal;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** One message from a stream connection: an event in its combined-stream wrapper, a bare event, or a control reply. For one thread at a time. */
public final class Frame {
    /** The most characters in a message, and the most bytes after gunzip. */
    public static final int MAX_SIZE = 8 * 1024 * 1024;

    private static final Literal BEFORE_NAME = Literal.of("{\"stream\":");
    private static final Literal BEFORE_DATA = Literal.of(",\"data\":");

    private static final Pattern EVENT_TIME = Pattern.compile("\"E\":\\s*\"?(\\d{13})\\b");

    private enum Kind {
        /** Begins as the exchange writes its wrapper, so the payload is taken to run up to the last brace. */
        USUAL_WRAPPER,
        EVENT,
        REPLY
    }

    private final Kind kind;
    private final @Nullable String stream;
    private final String text;
    private final int payloadStart;
    private final int payloadEnd;
    /** In the usual wrapper: the message's bytes, standing at the payload. */
    private final @Nullable PlainJson plain;

    private Frame(Kind kind, @Nullable String stream, String text, int payloadStart, int payloadEnd) {
        this.kind = kind;
        this.stream = stream;
        this.text = text;
        this.payloadStart = payloadStart;
        this.payloadEnd = payloadEnd;
        this.plain = null;
    }

    private Frame(String stream, String text, PlainJson plain) {
        this.kind = Kind.USUAL_WRAPPER;
        this.stream = stream;
        this.text = text;
        this.payloadStart = BEFORE_NAME.length() + stream.length() + "\"\"".length() + BEFORE_DATA.length();
        this.payloadEnd = text.length() - 1;
        this.plain = plain;
    }

    /**
     * Finds the stream's name and the payload. The usual wrapper is cut off by position, so that {@link #read} is the only
     * pass over the message.
     *
     * @throws MalformedJsonException if the message is too large, or has no usual wrapper and is not JSON
     */
    public static Frame of(String text) {
        if (text.length() > MAX_SIZE) {
            throw tooLarge();
        }
        PlainJson plain = PlainJson.of(text);
        String name = plain.take(BEFORE_NAME) ? plain.string() : null;
        return name != null && plain.take(BEFORE_DATA) && text.charAt(text.length() - 1) == '}'
                ? new Frame(name, text, plain)
                : scan(text);
    }

    /**
     * Returns the text of a binary message, which is UTF-8, gzipped or not.
     *
     * @throws MalformedJsonException if it is too large, or is damaged gzip
     */
    static String textOf(byte[] message) {
        byte[] bytes = message;
        if (message.length >= 2 && message[0] == 0x1f && message[1] == (byte) 0x8b) {
            try (InputStream inflated = new GZIPInputStream(new ByteArrayInputStream(message))) {
                bytes = inflated.readNBytes(MAX_SIZE + 1);
            } catch (IOException e) {
                throw new MalformedJsonException("The message is damaged gzip: " + e.getMessage());
            }
        }
        if (bytes.length > MAX_SIZE) {
            throw tooLarge();
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The name in the wrapper, or null if there is none. */
    public @Nullable String stream() {
        return stream;
    }

    /**
     * Reads the payload.
     *
     * @throws MalformedJsonException if it cannot be read
     */
    public <T> T read(Codec<T> codec) {
        T event = plain == null ? null : plain.readAllBut(1, codec);
        return event != null ? event : readText(codec);
    }

    private <T> T readText(Codec<T> codec) {
        try {
            return Json.read(codec, text.substring(payloadStart, payloadEnd));
        } catch (MalformedJsonException e) {
            if (kind != Kind.USUAL_WRAPPER) {
                throw e;
            }
            // The wrapper may have gained a key after the payload.
            return scan(text).read(codec);
        }
    }

    /** The payload's text, readable or not. */
    String payload() {
        try {
            return kind == Kind.USUAL_WRAPPER ? scan(text).payload() : text.substring(payloadStart, payloadEnd);
        } catch (MalformedJsonException e) {
            return text.substring(payloadStart, payloadEnd);
        }
    }

    /** The first event time in the message, in epoch milliseconds. It is looked for in the text, so that any stream's can be had. */
    OptionalLong eventTime() {
        Matcher time = EVENT_TIME.matcher(text);
        return time.find() ? OptionalLong.of(Long.parseLong(time.group(1))) : OptionalLong.empty();
    }

    boolean isReply() {
        return kind == Kind.REPLY;
    }

    int size() {
        return text.length();
    }

    /** A 64-bit FNV-1a hash of the message, by which its twin on another connection is known. */
    long fingerprint() {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    private static Frame scan(String text) {
        try (JsonParser parser = Json.parser(text)) {
            JsonToken first = parser.nextToken();
            if (first == JsonToken.START_ARRAY) {
                return new Frame(Kind.EVENT, null, text, 0, text.length());
            }
            if (first != JsonToken.START_OBJECT) {
                throw new MalformedJsonException("The message is neither a JSON object nor an array");
            }
            return scanKeys(parser, text);
        } catch (IOException e) {
            throw Json.malformed(e);
        }
    }

    private static Frame scanKeys(JsonParser parser, String text) throws IOException {
        String stream = null;
        int start = -1;
        int end = -1;
        boolean hasReplyKey = false;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            JsonToken value = parser.nextToken();
            switch (key) {
                case "e" -> {
                    if (stream == null && start < 0) {
                        return new Frame(Kind.EVENT, null, text, 0, text.length());
                    }
                }
                case "stream" -> stream = value == JsonToken.VALUE_STRING ? parser.getText() : null;
                case "data" -> {
                    start = (int) parser.currentTokenLocation().getCharOffset();
                    parser.skipChildren().finishToken();
                    end = (int) parser.currentLocation().getCharOffset();
                }
                case "id", "result", "error", "code" -> hasReplyKey = true;
                default -> {}
            }
            parser.skipChildren();
        }
        if (parser.nextToken() != null) {
            throw new MalformedJsonException("The message holds more than one JSON value");
        }
        return stream != null && start >= 0
                ? new Frame(Kind.EVENT, stream, text, start, end)
                : new Frame(hasReplyKey ? Kind.REPLY : Kind.EVENT, null, text, 0, text.length());
    }

    private static MalformedJsonException tooLarge() {
        return new MalformedJsonException("The message is larger than the limit of " + MAX_SIZE + " characters");
    }
}
