package io.github.binancefutures.runtime.internal;

import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** The base URLs of one market. WebSocket URLs are held as OkHttp wants them, with {@code http} or {@code https}. */
public record Addresses(
        @Nullable HttpUrl rest,
        @Nullable HttpUrl stream,
        @Nullable HttpUrl websocketApi,
        boolean streamRoutes) {
    public static final Addresses NONE = new Addresses(null, null, null, true);

    /** Goes by the text alone, without a lookup. */
    public static boolean isLoopback(String host) {
        return host.matches("localhost|127(\\.\\d{1,3}){3}|::1|0:0:0:0:0:0:0:1");
    }

    public boolean isEmpty() {
        return rest == null && stream == null && websocketApi == null;
    }

    public Addresses withRest(String url) {
        return new Addresses(parse("REST", url), stream, websocketApi, streamRoutes);
    }

    public Addresses withStream(String url) {
        return new Addresses(rest, parse("stream", url), websocketApi, streamRoutes);
    }

    public Addresses withWebsocketApi(String url) {
        return new Addresses(rest, stream, parse("WebSocket API", url), streamRoutes);
    }

    public Addresses withStreamRoutes(boolean routed) {
        return new Addresses(rest, stream, websocketApi, routed);
    }

    /** Returns these addresses, with those that are missing taken from {@code fallback}. */
    public Addresses orElse(Addresses fallback) {
        return new Addresses(
                rest != null ? rest : fallback.rest,
                stream != null ? stream : fallback.stream,
                websocketApi != null ? websocketApi : fallback.websocketApi,
                streamRoutes && fallback.streamRoutes);
    }

    private static HttpUrl parse(String purpose, String url) {
        String text = url.strip();
        HttpUrl parsed = HttpUrl.parse(text.regionMatches(true, 0, "ws", 0, 2) ? "http" + text.substring(2) : text);
        if (parsed == null
                || parsed.query() != null
                || parsed.fragment() != null
                || !parsed.username().isEmpty()) {
            throw new IllegalArgumentException("The " + purpose + " URL \"" + Secrets.redact(text)
                    + "\" is not a base URL. Give a scheme, a host and at most a port and a path, such as "
                    + (purpose.equals("REST") ? "https" : "wss") + "://example.com.");
        }
        return parsed;
    }
}
