package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.internal.Secrets;
import java.util.List;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Where a link connects.
 *
 * @param label names the connection in logs and errors
 * @param listenKey the key in the URL of a private connection, which carries one stream and takes no control messages
 */
record Endpoint(String label, HttpUrl url, @Nullable String listenKey) {
    static Endpoint market(HttpUrl route) {
        HttpUrl url = route.newBuilder().addPathSegment("stream").build();
        return new Endpoint(label(url), url, null);
    }

    static Endpoint account(HttpUrl route, String listenKey, KeyForm form, List<String> events) {
        HttpUrl base = route.newBuilder().addPathSegment("ws").build();
        HttpUrl.Builder url = base.newBuilder();
        if (form == KeyForm.PATH) {
            url.addPathSegment(listenKey);
        } else {
            url.addQueryParameter("listenKey", listenKey);
        }
        if (form == KeyForm.QUERY_WITH_EVENTS) {
            url.addEncodedQueryParameter("events", String.join("/", events));
        }
        return new Endpoint(label(base), url.build(), listenKey);
    }

    boolean isPrivate() {
        return listenKey != null;
    }

    /** Blanks the listen key in a message, so that nothing further on can leak it. */
    String withoutKey(String text) {
        return listenKey == null ? text : text.replace(listenKey, Secrets.BLANK);
    }

    @Override
    public String toString() {
        return label;
    }

    private static String label(HttpUrl url) {
        return "ws" + url.toString().substring("http".length());
    }
}
