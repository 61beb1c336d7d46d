package io.github.binancefutures.benchmarks;

import com.binance.connector.client.common.configuration.ClientConfiguration;
import com.binance.connector.client.derivatives_trading_usds_futures.rest.DerivativesTradingUsdsFuturesRestApiUtil;
import com.binance.connector.client.derivatives_trading_usds_futures.rest.api.DerivativesTradingUsdsFuturesRestApi;
import io.github.binancefutures.UsdmClient;

/** The smallest program for each client: it asks a server for the time, and prints it. */
final class FirstReply {
    private FirstReply() {}

    /** With this SDK. */
    public static final class Sdk {
        private Sdk() {}

        public static void main(String[] args) {
            try (UsdmClient client = UsdmClient.builder().restUrl(args[0]).build()) {
                System.out.println(
                        client.marketData().getServerTime().serverTime().toEpochMilli());
            }
        }
    }

    /** The same, with an address that needs TLS. Nothing connects to it, but the client sets TLS up, as it does for the exchange. */
    public static final class SdkWithTls {
        private SdkWithTls() {}

        public static void main(String[] args) {
            try (UsdmClient client = UsdmClient.builder()
                    .restUrl(args[0])
                    .streamUrl("wss://127.0.0.1")
                    .build()) {
                System.out.println(
                        client.marketData().getServerTime().serverTime().toEpochMilli());
            }
        }
    }

    /** With Binance's connector. */
    public static final class Official {
        private Official() {}

        public static void main(String[] args) {
            ClientConfiguration configuration = DerivativesTradingUsdsFuturesRestApiUtil.getClientConfiguration();
            configuration.setUrl(args[0]);
            System.out.println(new DerivativesTradingUsdsFuturesRestApi(configuration)
                    .checkServerTime()
                    .getData()
                    .getServerTime());
        }
    }
}
