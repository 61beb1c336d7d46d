package io.github.binancefutures.signing;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.List;
import okhttp3.Cookie;
import okhttp3.CookieJar;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;

/**
 * Keeps the API key from following a redirect to another origin, where OkHttp would forward it.
 *
 * <p>An application interceptor can neither see redirects nor turn them off. It can replace the call's cookie jar,
 * though, and OkHttp shows the jar each URL before it connects there.
 */
final class RedirectGuard implements CookieJar {
    private final Origin allowed;
    private final CookieJar cookies;

    private RedirectGuard(Origin allowed, CookieJar cookies) {
        this.allowed = allowed;
        this.cookies = cookies;
    }

    static Response proceed(Interceptor.Chain chain, Request request) throws IOException {
        if (!chain.getFollowRedirects()) {
            return SingleAttempt.proceed(chain, request);
        }
        Origin origin = Origin.of(request.url());
        try {
            return SingleAttempt.proceed(chain.withCookieJar(new RedirectGuard(origin, chain.getCookieJar())), request);
        } catch (LeftOrigin e) {
            throw new ProtocolException("A request to " + origin + " was redirected to " + e.getMessage()
                    + ", which must not get the API key. The redirect was not followed, but the request itself may"
                    + " have been executed. Check the base URL.");
        }
    }

    @Override
    public List<Cookie> loadForRequest(HttpUrl url) {
        Origin target = Origin.of(url);
        if (!target.equals(allowed)) {
            throw new LeftOrigin(target);
        }
        return cookies.loadForRequest(url);
    }

    @Override
    public void saveFromResponse(HttpUrl url, List<Cookie> received) {
        cookies.saveFromResponse(url, received);
    }

    /** Unchecked, because a cookie jar may throw nothing else. */
    private static final class LeftOrigin extends RuntimeException {
        private static final long serialVersionUID = 1L;

        LeftOrigin(Origin target) {
            super(target.toString());
        }
    }
}
