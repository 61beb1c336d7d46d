package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.call.Transport;
import okhttp3.Call;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/** One client's way onto the network for HTTP requests. It has no queue: a request that is sent leaves at once. */
final class HttpWire {
    private final Resources resources;
    private final Call.Factory calls;

    /** The signer is absent if there are no credentials or no REST address. */
    HttpWire(Resources resources, @Nullable Interceptor signer) {
        this.resources = resources;
        // A dispatcher of our own, so that a user's cancelAll() on theirs cannot end our calls. Nothing is enqueued on
        // it.
        OkHttpClient.Builder builder = resources.http().newBuilder().dispatcher(new Dispatcher());
        if (signer != null) {
            builder.addInterceptor(signer);
        }
        this.calls = resources.platform().http(SendOnce.install(builder).build());
    }

    Transport.Flight flight(Request.Builder request, HttpUrl baseUrl) {
        return new HttpFlight(calls, resources, request, baseUrl);
    }
}
