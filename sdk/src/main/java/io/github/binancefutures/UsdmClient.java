package io.github.binancefutures;

import io.github.binancefutures.internal.ClientSettings;
import io.github.binancefutures.internal.MarketFacts;
import io.github.binancefutures.usdm.UsdmAccount;
import io.github.binancefutures.usdm.UsdmConvert;
import io.github.binancefutures.usdm.UsdmListenKeys;
import io.github.binancefutures.usdm.UsdmMarketData;
import io.github.binancefutures.usdm.UsdmPortfolioMargin;
import io.github.binancefutures.usdm.UsdmStreams;
import io.github.binancefutures.usdm.UsdmTrade;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import io.github.binancefutures.usdm.internal.UsdmStreamRegistry;
import io.github.binancefutures.usdm.internal.UsdmWebSocketApi;

/** A client of the USD-M market: linear contracts, sized in the base asset and settled in a stablecoin. Build one, share it, and close it at the end. */
public final class UsdmClient extends FuturesClient {
    private UsdmClient(ClientSettings settings) {
        super(
                new MarketFacts(
                        UsdmOperations.INSTANCE,
                        UsdmStreamRegistry.Urls.BY_ENVIRONMENT,
                        () -> UsdmStreamRegistry.INSTANCE,
                        UsdmWebSocketApi.INSTANCE),
                settings);
    }

    /** Starts to configure a client. */
    public static ClientBuilder<UsdmClient> builder() {
        return new ClientBuilder<>(UsdmClient::new);
    }

    /** Returns prices, books, candles and statistics. */
    @Override
    public UsdmMarketData marketData() {
        return new UsdmMarketData(context.caller());
    }

    /** Returns the plain order calls, which do only what they are told. */
    @Override
    public UsdmTrade trade() {
        return new UsdmTrade(context.caller());
    }

    /** Returns balances, positions, leverage, margin, settings and income. */
    @Override
    public UsdmAccount account() {
        return new UsdmAccount(context.caller());
    }

    /** Returns the market streams. The client picks their routes, and shares and repairs their connections. */
    @Override
    public UsdmStreams streams() {
        return new UsdmStreams(context.streams());
    }

    /** Returns the calls behind the user stream, which manages its key by itself. */
    @Override
    public UsdmListenKeys listenKeys() {
        return new UsdmListenKeys(context.caller());
    }

    /** Returns swaps of one margin asset for another. */
    public UsdmConvert convert() {
        return new UsdmConvert(context.caller());
    }

    /** Returns the calls of Classic Portfolio Margin accounts. */
    public UsdmPortfolioMargin portfolioMargin() {
        return new UsdmPortfolioMargin(context.caller());
    }
}
