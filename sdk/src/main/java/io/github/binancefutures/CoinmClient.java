package io.github.binancefutures;

import io.github.binancefutures.coinm.CoinmAccount;
import io.github.binancefutures.coinm.CoinmListenKeys;
import io.github.binancefutures.coinm.CoinmMarketData;
import io.github.binancefutures.coinm.CoinmStreams;
import io.github.binancefutures.coinm.CoinmTrade;
import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.coinm.internal.CoinmStreamRegistry;
import io.github.binancefutures.coinm.internal.CoinmWebSocketApi;
import io.github.binancefutures.internal.ClientSettings;
import io.github.binancefutures.internal.MarketFacts;

/** A client of the COIN-M market: inverse contracts, sized in contracts and settled in the base asset. Build one, share it, and close it at the end. */
public final class CoinmClient extends FuturesClient {
    private CoinmClient(ClientSettings settings) {
        super(
                new MarketFacts(
                        CoinmOperations.INSTANCE,
                        CoinmStreamRegistry.Urls.BY_ENVIRONMENT,
                        () -> CoinmStreamRegistry.INSTANCE,
                        CoinmWebSocketApi.INSTANCE),
                settings);
    }

    /** Starts to configure a client. */
    public static ClientBuilder<CoinmClient> builder() {
        return new ClientBuilder<>(CoinmClient::new);
    }

    /** Returns prices, books, candles and statistics. */
    @Override
    public CoinmMarketData marketData() {
        return new CoinmMarketData(context.caller());
    }

    /** Returns the plain order calls, which do only what they are told. */
    @Override
    public CoinmTrade trade() {
        return new CoinmTrade(context.caller());
    }

    /** Returns balances, positions, leverage, margin, settings and income. */
    @Override
    public CoinmAccount account() {
        return new CoinmAccount(context.caller());
    }

    /** Returns the market streams. The client picks their routes, and shares and repairs their connections. */
    @Override
    public CoinmStreams streams() {
        return new CoinmStreams(context.streams());
    }

    /** Returns the calls behind the user stream, which manages its key by itself. */
    @Override
    public CoinmListenKeys listenKeys() {
        return new CoinmListenKeys(context.caller());
    }
}
