package io.github.binancefutures.conformance.rest;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.coinm.internal.CoinmStreamRegistry;
import io.github.binancefutures.coinm.internal.CoinmWebSocketApi;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import io.github.binancefutures.runtime.internal.stream.StreamRegistry;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import io.github.binancefutures.usdm.internal.UsdmStreamRegistry;
import io.github.binancefutures.usdm.internal.UsdmWebSocketApi;

/** The generated registries, by market. */
final class Registries {
    private Registries() {}

    static OperationRegistry operations(Market market) {
        return market == Market.USDM ? UsdmOperations.INSTANCE : CoinmOperations.INSTANCE;
    }

    static StreamRegistry streams(Market market) {
        return market == Market.USDM ? UsdmStreamRegistry.INSTANCE : CoinmStreamRegistry.INSTANCE;
    }

    static WebSocketApi webSocketApi(Market market) {
        return market == Market.USDM ? UsdmWebSocketApi.INSTANCE : CoinmWebSocketApi.INSTANCE;
    }
}
