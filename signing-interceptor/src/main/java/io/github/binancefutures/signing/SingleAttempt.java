package io.github.binancefutures.signing;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import okhttp3.Call;
import okhttp3.Cookie;
import okhttp3.CookieJar;
import okhttp3.EventListener;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Marks a request that may reach the network only once, and tells afterwards whether it did. Attach a new one to each
 * request, with {@code tag(SingleAttempt.class, attempt)}.
 *
 * <p>The {@link SigningInterceptor} then fails any second attempt with an {@code IOException}, whatever the method: one by
 * OkHttp's retries, redirects or authenticator, or by an interceptor that retries. A failed connection may be tried again,
 * since nothing has left. Safe for concurrent use.
 */
public final class SingleAttempt {
    private enum Progress {
        /** No signer has seen the request, so nothing is known. */
        UNWATCHED,
        /** It is in the signer, or its connection is still being made. */
        NOT_SENT,
        /** It has passed the signer. An interceptor could be sending it in a way that cannot be seen. */
        PASSED_ON,
        SENT
    }

    private final AtomicReference<Progress> progress = new AtomicReference<>(Progress.UNWATCHED);
    private final AtomicBoolean underWay = new AtomicBoolean();
    private volatile @Nullable Stamp stamp;

    /** Creates the mark for one request. */
    public SingleAttempt() {}

    /** {@return after the call has ended, false only if it is certain that no part of the request left this process} */
    public boolean mayHaveLeft() {
        return progress.get() != Progress.NOT_SENT;
    }

    /** {@return the time limits with which the request was signed, if it was} */
    public Optional<Stamp> stamp() {
        return Optional.ofNullable(stamp);
    }

    /** Lets the chain's request into the signer, unless it is marked and may have left before. */
    static void admit(Interceptor.Chain chain) throws IOException {
        SingleAttempt attempt = chain.request().tag(SingleAttempt.class);
        if (attempt == null) {
            return;
        }
        if (attempt.progress.compareAndSet(Progress.UNWATCHED, Progress.NOT_SENT)) {
            chain.call().addEventListener(attempt.new Watch());
        }
        if (attempt.underWay.get() || attempt.mayHaveLeft()) {
            throw attempt.refusal();
        }
        if (chain.call().isCanceled()) {
            throw new IOException("Canceled");
        }
    }

    /** Passes an admitted request on, and guards it if it is marked. */
    static Response proceed(Interceptor.Chain chain, Request request) throws IOException {
        SingleAttempt attempt = request.tag(SingleAttempt.class);
        if (attempt == null) {
            return chain.proceed(request);
        }
        if (attempt.underWay.getAndSet(true)
                || !attempt.progress.compareAndSet(Progress.NOT_SENT, Progress.PASSED_ON)) {
            throw attempt.refusal();
        }
        attempt.stamp = request.tag(Stamp.class);
        try {
            return chain.withCookieJar(attempt.new Guard(chain.getCookieJar())).proceed(request);
        } catch (SecondAttempt e) {
            throw attempt.refusal();
        } finally {
            attempt.underWay.set(false);
        }
    }

    /** The first attempt may still be connecting, and whoever is refused must not take that for "not sent". */
    private IOException refusal() {
        progress.set(Progress.SENT);
        return new IOException(
                "The request may have been executed, so it was not sent again, as a retry or a redirect had asked.");
    }

    private final class Watch extends EventListener {
        @Override
        public void dnsStart(Call call, String domainName) {
            progress.compareAndSet(Progress.PASSED_ON, Progress.NOT_SENT);
        }

        @Override
        public void connectStart(Call call, InetSocketAddress address, Proxy proxy) {
            progress.compareAndSet(Progress.PASSED_ON, Progress.NOT_SENT);
        }

        @Override
        public void requestHeadersStart(Call call) {
            progress.set(Progress.SENT);
        }
    }

    /** An application interceptor cannot see OkHttp's attempts, but OkHttp asks the cookie jar before each. */
    private final class Guard implements CookieJar {
        private final AtomicBoolean asked = new AtomicBoolean();
        private final CookieJar cookies;

        Guard(CookieJar cookies) {
            this.cookies = cookies;
        }

        @Override
        public List<Cookie> loadForRequest(HttpUrl url) {
            if (asked.getAndSet(true) && mayHaveLeft()) {
                throw new SecondAttempt();
            }
            return cookies.loadForRequest(url);
        }

        @Override
        public void saveFromResponse(HttpUrl url, List<Cookie> received) {
            cookies.saveFromResponse(url, received);
        }
    }

    /** Unchecked, because a cookie jar may throw nothing else. */
    private static final class SecondAttempt extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
