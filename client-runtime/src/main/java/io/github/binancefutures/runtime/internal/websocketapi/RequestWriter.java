package io.github.binancefutures.runtime.internal.websocketapi;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.Security;
import io.github.binancefutures.signing.Signer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stamps, signs and writes requests. Unlike REST, the signed text is sorted by name and is not percent-encoded. */
final class RequestWriter {
    static final Duration LONGEST_RECV_WINDOW = Duration.ofSeconds(60);
    private static final Duration DEFAULT_RECV_WINDOW = Duration.ofSeconds(5);
    private static final int USUAL_LENGTH = 512;
    private static final String RECV_WINDOW = "recvWindow";
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");

    private final @Nullable Credentials credentials;
    private final @Nullable Duration recvWindow;
    private final InstantSource clock;
    private final AtomicLong lastId = new AtomicLong();

    /** A request as it goes on the wire. */
    record Written(String id, String text, @Nullable Validity validity) {
        @Override
        public String toString() {
            return "request " + id;
        }
    }

    RequestWriter(@Nullable Credentials credentials, @Nullable Duration recvWindow, InstantSource clock) {
        this.credentials = credentials;
        this.recvWindow = recvWindow;
        this.clock = clock;
    }

    /** Writes a request whose keys are known to be there. On a connection that is logged on, a timestamp is proof enough. */
    Written write(WebSocketApi.Method method, Map<String, String> arguments, boolean loggedOn) {
        Map<String, Object> params = new TreeMap<>();
        arguments.forEach((name, value) -> params.put(
                name,
                method.integerParameters().contains(name)
                                && INTEGER.matcher(value).matches()
                        ? new BigDecimal(value)
                        : value));
        Validity validity = method.security() == Security.SIGNED ? stamp(params) : null;
        if (method.security() == Security.API_KEY || (validity != null && !loggedOn)) {
            Credentials keys = Objects.requireNonNull(credentials);
            params.put("apiKey", keys.apiKey());
            if (validity != null) {
                params.put("signature", sign(keys.signer().orElseThrow(), params));
            }
        }
        String id = Long.toString(lastId.incrementAndGet());
        return new Written(id, json(id, method.name(), params), validity);
    }

    /** Without a Jackson generator, which costs more to set up than a request does to write. */
    private static String json(String id, String method, Map<String, Object> params) {
        StringBuilder json =
                new StringBuilder(USUAL_LENGTH).append("{\"id\":\"").append(id).append("\",\"method\":");
        quote(method, json);
        String before = ",\"params\":{";
        for (Map.Entry<String, Object> param : params.entrySet()) {
            quote(param.getKey(), json.append(before)).append(':');
            if (param.getValue() instanceof String text) {
                quote(text, json);
            } else {
                json.append(param.getValue());
            }
            before = ",";
        }
        return json.append(params.isEmpty() ? "}" : "}}").toString();
    }

    private static StringBuilder quote(String text, StringBuilder json) {
        json.append('"');
        if (needsEscapes(text)) {
            JsonStringEncoder.getInstance().quoteAsString(text, json);
        } else {
            json.append(text);
        }
        return json.append('"');
    }

    private static boolean needsEscapes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                return true;
            }
        }
        return false;
    }

    private Validity stamp(Map<String, Object> params) {
        if (recvWindow != null) {
            params.putIfAbsent(RECV_WINDOW, BigDecimal.valueOf(recvWindow.toMillis()));
        }
        Instant now = Instant.ofEpochMilli(clock.millis());
        params.put("timestamp", now.toEpochMilli());
        return new Validity(now, now.plus(windowInForce(params.get(RECV_WINDOW))));
    }

    /** The exchange judges an odd value. Should it accept one, the longest window is the safe assumption. */
    private static Duration windowInForce(@Nullable Object sent) {
        if (sent == null) {
            return DEFAULT_RECV_WINDOW;
        }
        return sent instanceof BigDecimal millis ? Duration.ofMillis(millis.longValue()) : LONGEST_RECV_WINDOW;
    }

    private static String sign(Signer signer, Map<String, Object> sorted) {
        StringBuilder payload = new StringBuilder(USUAL_LENGTH);
        sorted.forEach((name, value) -> payload.append(payload.isEmpty() ? "" : "&")
                .append(name)
                .append('=')
                .append(value));
        try {
            return Objects.requireNonNull(
                    signer.sign(payload.toString().getBytes(StandardCharsets.UTF_8)), "signature");
        } catch (RuntimeException e) {
            throw new IllegalStateException("The signer failed. See the cause.", e);
        }
    }
}
