package io.github.binancefutures.signing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * Stamps and signs one request. Bodies are held as ISO 8859-1 text, which maps each byte to one character, so that what
 * is signed and sent is exactly what the caller encoded.
 */
final class RequestSigner {
    static final Duration MAX_RECV_WINDOW = Duration.ofSeconds(60);

    private static final Duration DEFAULT_RECV_WINDOW = Duration.ofSeconds(5);
    private static final MediaType FORM = MediaType.get("application/x-www-form-urlencoded");
    private static final String RECV_WINDOW = "recvWindow";
    private static final String TIMESTAMP = "timestamp";
    private static final String SIGNATURE = "signature";

    private final Signer signer;
    private final InstantSource clock;
    private final @Nullable Duration recvWindow;

    RequestSigner(Signer signer, InstantSource clock, @Nullable Duration recvWindow) {
        this.signer = signer;
        this.clock = clock;
        this.recvWindow = recvWindow;
    }

    Request sign(Request request) throws SigningException {
        EncodedParameters query = unsigned(requireNonNullElse(request.url().encodedQuery(), ""));
        String formText = readForm(request);
        EncodedParameters form = unsigned(formText);
        boolean hasForm = !formText.isEmpty();

        // The exchange takes a name that is in both places from the query.
        String callersWindow = query.value(RECV_WINDOW) != null ? query.value(RECV_WINDOW) : form.value(RECV_WINDOW);
        EncodedParameters tail = hasForm ? form : query;
        if (callersWindow == null && recvWindow != null) {
            tail = tail.with(RECV_WINDOW, Long.toString(recvWindow.toMillis()));
        }
        long timestamp = clock.millis();
        tail = tail.with(TIMESTAMP, Long.toString(timestamp));
        tail = tail.with(SIGNATURE, encodedSignature(hasForm ? query.text() + tail.text() : tail.text()));

        Request.Builder signed = request.newBuilder()
                .url(withQuery(request.url(), hasForm ? query : tail))
                .tag(Stamp.class, new Stamp(Instant.ofEpochMilli(timestamp), windowInForce(callersWindow)));
        if (hasForm) {
            signed.method(request.method(), RequestBody.create(tail.text().getBytes(ISO_8859_1), FORM));
        }
        return signed.build();
    }

    /** A builder of the URL would first take the old query apart again, which costs as much as signing. */
    private static HttpUrl withQuery(HttpUrl url, EncodedParameters query) {
        return query.isEmpty()
                ? url.newBuilder().encodedQuery(null).build()
                : requireNonNull(url.resolve("?" + query.text()));
    }

    private static EncodedParameters unsigned(String text) {
        return new EncodedParameters(text).without(TIMESTAMP).without(SIGNATURE);
    }

    private static String readForm(Request request) throws SigningException {
        RequestBody body = request.body();
        if (body == null) {
            return "";
        }
        Buffer bytes = new Buffer();
        try {
            body.writeTo(bytes);
        } catch (IOException e) {
            throw new SigningException("The request's body could not be read for signing.", e);
        }
        MediaType type = body.contentType();
        if (bytes.size() > 0 && type != null && !type.subtype().equals(FORM.subtype())) {
            throw new SigningException("A body of type " + type + " cannot be signed: the exchange reads only the"
                    + " query and form bodies. Send the parameters in the URL or in a FormBody.");
        }
        return bytes.readString(ISO_8859_1);
    }

    private String encodedSignature(String payload) throws SigningException {
        try {
            return URLEncoder.encode(signer.sign(payload.getBytes(ISO_8859_1)), UTF_8);
        } catch (RuntimeException e) {
            throw new SigningException("The signer failed, so the request was not sent. See the cause.", e);
        }
    }

    private Duration windowInForce(@Nullable String callersWindow) {
        if (callersWindow == null) {
            return requireNonNullElse(recvWindow, DEFAULT_RECV_WINDOW);
        }
        try {
            return Duration.ofMillis(Long.parseLong(callersWindow));
        } catch (NumberFormatException e) {
            // The exchange judges the value. Should it accept it, the longest window is the safe assumption.
            return MAX_RECV_WINDOW;
        }
    }
}
