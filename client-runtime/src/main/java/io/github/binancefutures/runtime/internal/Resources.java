package io.github.binancefutures.runtime.internal;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.platform.Platform;
import okhttp3.OkHttpClient;

/**
 * What the parts of one client share.
 *
 * @param http the user's client or ours, with proxy and timeouts applied. It neither signs nor follows redirects. Derive from it, and
 *     hand the result to the platform
 * @param listener never throws
 * @param allowCleartext whether keys and listen keys may go unencrypted to a host that is not loopback
 */
public record Resources(
        Market market,
        Addresses addresses,
        OkHttpClient http,
        Platform platform,
        ClientListener listener,
        TrafficLog trafficLog,
        boolean allowCleartext) {
    /** Returns the timers on the client's clock. */
    public Timers timers() {
        return platform.timers();
    }
}
