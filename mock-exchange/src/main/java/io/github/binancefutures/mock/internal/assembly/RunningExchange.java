package io.github.binancefutures.mock.internal.assembly;

import io.github.binancefutures.mock.internal.admin.AdminApi;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.websocketapi.WebSocketApi;

/**
 * A mock exchange, and where clients find it.
 *
 * @param stop ends it, with all that carries it
 */
public record RunningExchange(Assembly assembly, String restUrl, String streamUrl, Runnable stop) {
    public ExchangeCore core() {
        return assembly.core();
    }

    public AdminApi admin() {
        return assembly.admin();
    }

    public String streamUrl(Market market) {
        return streamUrl + "/" + market.id();
    }

    public String webSocketApiUrl(Market market) {
        return streamUrl(market) + WebSocketApi.path(market);
    }
}
