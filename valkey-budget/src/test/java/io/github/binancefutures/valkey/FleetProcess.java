package io.github.binancefutures.valkey;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.GetDepthParams;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.signing.Credentials;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * One process of the {@link FleetRun}. It asks for the whole weight limit in reads, and places and cancels an order every five seconds.
 * Takes the exchange's URL, its key and secret, and the store's URL if there is one. It prints what happens, and ends with its input.
 */
final class FleetProcess {
    private static final GetDepthParams WEIGHS_20 =
            GetDepthParams.builder().symbol("BTCUSDT").limit(1000).build();
    private static final PlaceOrderParams BID = PlaceOrderParams.builder()
            .symbol("BTCUSDT")
            .side(Side.BUY)
            .type(OrderType.LIMIT)
            .timeInForce(TimeInForce.GTC)
            .quantity(new BigDecimal("0.003"))
            .price(new BigDecimal("50000"))
            .build();

    private FleetProcess() {}

    public static void main(String[] arguments) throws IOException {
        ClientBuilder<UsdmClient> builder = UsdmClient.builder()
                .restUrl(arguments[0])
                .credentials(Credentials.hmac(arguments[1], arguments[2]))
                .listener(new ClientListener() {
                    @Override
                    public void onBudgetWait(String operationId, Duration waited) {
                        System.out.println("waited " + operationId + " " + waited.toMillis());
                    }

                    @Override
                    public void onBudgetStore(boolean reachable) {
                        System.out.println("store " + (reachable ? "reached" : "lost") + " 0");
                    }
                });
        if (arguments.length > 3) {
            builder.budgetStore(ValkeyBudgetStore.of(arguments[3]));
        }
        try (UsdmClient client = builder.build()) {
            trade(client);
            System.out.println("ready");
            if (System.in.read() >= 0) {
                client.timers().every(Duration.ofMillis(500), () -> read(client));
                client.timers().every(Duration.ofSeconds(5), () -> trade(client));
                System.in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private static void read(UsdmClient client) {
        var unused = client.marketData()
                .async()
                .getDepth(WEIGHS_20)
                .thenRun(() -> System.out.println("read " + client.serverClock().millis() / 60_000 + " 20"));
    }

    private static void trade(UsdmClient client) {
        try {
            long id = client.trade().placeOrder(BID).orderId();
            client.trade()
                    .cancelOrder(CancelOrderParams.builder()
                            .symbol("BTCUSDT")
                            .orderId(id)
                            .build());
            System.out.println("cancelled order 1");
        } catch (BinanceException e) {
            System.out.println("failed " + e.operationId() + " 1");
        }
    }
}
