package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.internal.Resources;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import okhttp3.Call;
import okhttp3.Dispatcher;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * One client's way onto the network for HTTP requests. It has no queue: a request that is sent leaves at once.
 *
 * <p>What kills one connection, such as a NAT that forgets or a load balancer that goes away, kills the idle ones beside it too. Trying
 * them one by one would cost a timeout each, so they are closed as soon as one falls under suspicion.
 */
final class HttpWire {
    /** HTTP/2 puts all requests on one connection, which is never idle under load. OkHttp ends it when a ping has no answer by the next. */
    private static final Duration PING_INTERVAL = Duration.ofSeconds(3);

    private static final long SUSPICIOUS_SILENCE_NANOS = Duration.ofSeconds(2).toNanos();
    private static final long NOT_WAITING = Long.MIN_VALUE;

    final Resources resources;
    final Call.Factory calls;

    /** When the oldest request left that no reply has come after. */
    private final AtomicLong silentSince = new AtomicLong(NOT_WAITING);

    /** The signer is absent if there are no credentials or no REST address. */
    HttpWire(Resources resources, @Nullable Interceptor signer) {
        this.resources = resources;
        // A dispatcher of our own, so that a user's cancelAll() on theirs cannot end our calls. Nothing is enqueued on
        // it.
        OkHttpClient.Builder builder = resources.http().newBuilder().dispatcher(new Dispatcher());
        if (resources.http().pingIntervalMillis() == 0) {
            builder.pingInterval(PING_INTERVAL);
        }
        if (signer != null) {
            builder.addInterceptor(signer);
        }
        this.calls = resources.platform().http(SendOnce.install(builder).build());
    }

    /** A request is about to choose a connection. */
    void beforeSending() {
        long now = resources.platform().networkTimers().nanos();
        long since = silentSince.compareAndExchange(NOT_WAITING, now);
        if (since != NOT_WAITING && now - since > SUSPICIOUS_SILENCE_NANOS && silentSince.compareAndSet(since, now)) {
            closeIdleConnections();
        }
    }

    /** A request has ended. It was lost if it left, got no whole reply, and was not given up by us. */
    void afterSending(boolean lost) {
        silentSince.set(NOT_WAITING);
        if (lost) {
            closeIdleConnections();
        }
    }

    private void closeIdleConnections() {
        resources.http().connectionPool().evictAll();
    }
}
