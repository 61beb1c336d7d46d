package io.github.binancefutures.mock.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;

/**
 * An HTTP request as it was sent.
 *
 * @param query still encoded; empty if there is none
 * @param headers by lower-case name
 * @param body one character for each byte
 */
public record RawRequest(String method, String path, String query, Map<String, String> headers, String body) {
    byte[] bodyBytes() {
        return body.getBytes(ISO_8859_1);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
