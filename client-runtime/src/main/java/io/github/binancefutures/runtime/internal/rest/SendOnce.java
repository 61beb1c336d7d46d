package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.internal.call.Transport;
import java.io.IOException;
import okhttp3.Authenticator;
import okhttp3.Connection;
import okhttp3.Headers;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Lets each request onto the network once, and remembers whether it got there.
 *
 * <p>Left alone, OkHttp sends a request again after a broken connection, a 408, a 503 with {@code Retry-After: 0}, a 421 and a redirect,
 * and reports one call. Its settings stop most of these, and a one-shot body stops the rest, but a GET has no body to mark. So this
 * network interceptor hides that header from OkHttp, and refuses any second attempt, also one by a user's own retrying interceptor.
 */
final class SendOnce implements Interceptor {
    private static final String RETRY_AFTER = "Retry-After";
    private static final String HIDDEN_RETRY_AFTER = "X-Received-Retry-After";

    private volatile @Nullable Connection lastTuned;

    static OkHttpClient.Builder install(OkHttpClient.Builder builder) {
        return builder.retryOnConnectionFailure(false)
                .followRedirects(false)
                .followSslRedirects(false)
                .authenticator(Authenticator.NONE)
                .cache(null)
                .addNetworkInterceptor(new SendOnce());
    }

    static Headers headersAsReceived(Response response) {
        return rename(response.headers(), HIDDEN_RETRY_AFTER, RETRY_AFTER);
    }

    @Override
    public Response intercept(Chain chain) throws IOException {
        Request request = chain.request();
        Pass pass = request.tag(Pass.class);
        if (pass == null) {
            throw new IOException(
                    "an interceptor replaced the request with a new one; build on it with newBuilder() instead");
        }
        sendAtOnce(chain.connection());
        if (!pass.permit.mayLeave() || !pass.use(request)) {
            throw new IOException("the request was already sent or withdrawn, and is not sent again");
        }
        Response response = proceed(chain, pass);
        if (response.code() == 407) {
            // The proxy wants credentials and has passed nothing on.
            pass.restore();
        }
        return response.code() == 503
                ? response.newBuilder()
                        .headers(rename(response.headers(), RETRY_AFTER, HIDDEN_RETRY_AFTER))
                        .build()
                : response;
    }

    private static Response proceed(Chain chain, Pass pass) throws IOException {
        try {
            return chain.proceed(chain.request());
        } catch (IOException e) {
            if (!isTurnedAway(e)) {
                throw e;
            }
            pass.revoke();
            pass.restore();
            throw new IOException(
                    "the server took no more requests on that connection, and did not act on this one", e);
        }
    }

    /** HTTP/2 promises that a refused stream, as after a GOAWAY, was not processed. OkHttp does not export these two types. */
    private static boolean isTurnedAway(IOException failure) {
        String type = failure.getClass().getName();
        return type.equals("okhttp3.internal.http2.ConnectionShutdownException")
                || (type.equals("okhttp3.internal.http2.StreamResetException")
                        && String.valueOf(failure.getMessage()).endsWith("REFUSED_STREAM"));
    }

    /** Our socket factory does not make the sockets of a SOCKS proxy, nor those that a user's pool already holds. */
    private void sendAtOnce(@Nullable Connection connection) {
        if (connection != null && !connection.equals(lastTuned)) {
            lastTuned = connection;
            NoDelaySockets.tune(connection.socket());
        }
    }

    private static Headers rename(Headers headers, String from, String to) {
        String value = headers.get(from);
        return value == null
                ? headers
                : headers.newBuilder()
                        .removeAll(from)
                        .addUnsafeNonAscii(to, value)
                        .build();
    }

    /** The right to go onto the network once. */
    static final class Pass {
        private @Nullable Request sentRequest;
        private boolean revoked;
        private volatile Transport.Permit permit = () -> true;

        void require(Transport.Permit lastWord) {
            permit = lastWord;
        }

        private synchronized boolean use(Request request) {
            if (revoked || sentRequest != null) {
                return false;
            }
            sentRequest = request;
            return true;
        }

        private synchronized void restore() {
            sentRequest = null;
        }

        /** Ends the right, and tells whether it had been used. */
        synchronized boolean revoke() {
            revoked = true;
            return sentRequest != null;
        }

        synchronized @Nullable Request sentRequest() {
            return sentRequest;
        }
    }
}
