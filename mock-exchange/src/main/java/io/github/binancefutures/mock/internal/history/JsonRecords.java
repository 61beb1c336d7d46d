package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of JSON: arrays or objects, one a line or all in one array. An object's keys come first, as a header. */
final class JsonRecords implements Records {
    private static final int MAX_CELLS = 1000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(MAX_CELLS).build())
            .build();

    private final JsonParser parser;
    private final List<String> cells = new ArrayList<>();
    private List<String> keys = List.of();
    private boolean isAfterHeader;
    private long line;

    JsonRecords(Reader reader) throws IOException {
        PushbackReader text = new PushbackReader(reader);
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        parser = JSON.createParser(text);
    }

    @Override
    public String @Nullable [] next() throws IOException {
        if (isAfterHeader) {
            isAfterHeader = false;
            return cells.toArray(String[]::new);
        }
        try {
            return read();
        } catch (JsonProcessingException e) {
            line = parser.currentLocation().getLineNr();
            throw new IllegalArgumentException(
                    "The JSON is malformed at column "
                            + parser.currentLocation().getColumnNr() + ": "
                            + (e.getOriginalMessage().contains("'`'")
                                    ? "it has a Markdown code fence. Remove the lines of backticks."
                                    : e.getOriginalMessage().replaceFirst("(?s) \\(start marker.*", "") + "."),
                    e);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private String @Nullable [] read() throws IOException {
        cells.clear();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token.isStructStart()) {
                line = parser.currentTokenLocation().getLineNr();
                if (!cells.isEmpty()) {
                    throw new IllegalArgumentException("A row holds more than plain values.");
                }
                if (token == JsonToken.START_OBJECT) {
                    return readObject();
                }
            } else if (token != JsonToken.END_ARRAY) {
                addCell();
            } else if (!cells.isEmpty()) {
                break;
            }
        }
        return cells.isEmpty() ? null : cells.toArray(String[]::new);
    }

    private String[] readObject() throws IOException {
        List<String> names = new ArrayList<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken().isStructStart()) {
                parser.skipChildren();
            } else {
                names.add(name);
                addCell();
            }
        }
        isAfterHeader = !names.equals(keys);
        keys = names;
        return (isAfterHeader ? names : cells).toArray(String[]::new);
    }

    private void addCell() throws IOException {
        if (cells.size() == MAX_CELLS) {
            throw new IllegalArgumentException("A row has more than " + MAX_CELLS + " values.");
        }
        cells.add(parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText());
    }
}
