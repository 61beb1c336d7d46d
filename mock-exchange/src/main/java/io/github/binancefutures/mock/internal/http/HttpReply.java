package io.github.binancefutures.mock.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.pipeline.RateLimits;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The end of an HTTP request.
 *
 * @param headers in the order in which they are sent
 * @param delay how long to hold it back, in real time
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed on once, and never compared.
public record HttpReply(int status, Map<String, String> headers, byte[] body, Duration delay) {
    /** Returns whether the connection is closed instead, without a word. */
    public boolean isLost() {
        return status == Reply.LOST;
    }

    static HttpReply json(int status, JsonNode body) {
        return new HttpReply(status, jsonHeaders(), MockJson.write(body), Duration.ZERO);
    }

    static HttpReply of(Reply reply, long now) {
        Map<String, String> headers = new LinkedHashMap<>();
        byte[] body = {};
        if (reply.isPage()) {
            headers.put("Content-Type", "text/html");
            body = reply.body().asText().getBytes(UTF_8);
        } else if (!reply.isLost()) {
            headers = jsonHeaders();
            body = MockJson.text(reply.body()).getBytes(UTF_8);
        }
        for (RateLimits.Usage usage : reply.usage()) {
            headers.put(usage.limit().header(), Long.toString(usage.count()));
        }
        if (reply.retryAt().isPresent()) {
            long secondsRoundedUp = (reply.retryAt().getAsLong() - now + 999) / 1000;
            headers.put("Retry-After", Long.toString(Math.max(1, secondsRoundedUp)));
        }
        return new HttpReply(reply.status(), headers, body, reply.delay());
    }

    private static Map<String, String> jsonHeaders() {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Content-Type", "application/json");
        headers.put("X-Content-Type-Options", "nosniff");
        return headers;
    }
}
