package io.github.binancefutures.conformance.websocketapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.mock.ReceivedRequest;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class OnTheMockTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @ParameterizedTest
    @EnumSource(Market.class)
    void theSafePathPlacesAndCancelsOverTheSocketAndReadsTheRestOverRest(Market market) {
        try (FuturesClient client = builder(market).build()) {
            OrderState placed = client.trading().place(buy(market)).orElseThrow();
            client.trading().cancel(placed).orElseThrow();
        }

        assertThat(exchange.account().ledger().orders())
                .extracting(MockLedger.Order::status)
                .containsExactly("CANCELED");
        assertThat(exchange.requests())
                .filteredOn(ReceivedRequest::overWebSocket)
                .extracting(ReceivedRequest::operationId)
                .containsExactly("placeOrder", "cancelOrder");
        assertThat(exchange.requests("getExchangeInfo")).isNotEmpty();
        assertThat(exchange.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Market.class)
    void everyMethodIsAcceptedAndItsResultIsRead(Market market) {
        try (FuturesClient client = builder(market).build()) {
            ClientContext context = ClientContext.of(client);
            String symbol = market == Market.USDM ? "BTCUSDT" : "BTCUSD_PERP";
            String order = "symbol=" + symbol + " side=BUY quantity=1";
            Map<String, String> script = new LinkedHashMap<>();
            script.put(
                    "placeOrder",
                    order + " type=LIMIT timeInForce=GTC price=60000 newClientOrderId=a:b/c reduceOnly=false");
            script.put("modifyOrder", order + " price=60001 origClientOrderId=a:b/c");
            script.put("getOrder", "symbol=" + symbol + " origClientOrderId=a:b/c recvWindow=9000");
            script.put("cancelOrder", "symbol=" + symbol + " origClientOrderId=a:b/c");
            script.put(
                    "placeAlgoOrder",
                    order + " algoType=CONDITIONAL type=STOP_MARKET triggerPrice=70000 clientAlgoId=stop");
            script.put("cancelAlgoOrder", "clientAlgoId=stop");
            script.put("getDepth", "symbol=" + symbol + " limit=5");
            script.put("createListenKey", "");
            script.put("keepAliveListenKey", "");
            Set<String> methods = context.market().websocketApi().methods().keySet();
            methods.forEach(id -> script.putIfAbsent(id, ""));
            script.keySet().retainAll(methods);

            script.forEach((id, text) -> {
                Map<String, String> typed = Pattern.compile("(\\w+)=(\\S+)")
                        .matcher(text)
                        .results()
                        .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
                context.caller()
                        .call(context.operation(id), context.operations().parseArguments(id, typed));
            });

            assertThat(exchange.requests())
                    .filteredOn(ReceivedRequest::overWebSocket)
                    .extracting(ReceivedRequest::operationId)
                    .containsExactlyInAnyOrderElementsOf(methods);
        }
        assertThat(exchange.violations()).isEmpty();
    }

    @Test
    void anOrderWhoseSocketIsCutIsSettledAndPlacedOnce() {
        exchange.on("placeOrder").cutSocket();
        try (FuturesClient client = builder(Market.USDM).build()) {
            Outcome outcome = client.trading().place(buy(Market.USDM));

            assertThat(outcome)
                    .isInstanceOfSatisfying(
                            Outcome.Done.class,
                            done -> assertThat(done.wasSettled()).isTrue());
        }
        assertThat(exchange.requestCount("placeOrder")).isEqualTo(1);
    }

    @Test
    void theMockTakesOrdersThatRestOnALogon() throws Exception {
        KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
        exchange.account().addKey("ed-key", keys.getPublic());
        String pem = "-----BEGIN PRIVATE KEY-----\n"
                + Base64.getEncoder().encodeToString(keys.getPrivate().getEncoded()) + "\n-----END PRIVATE KEY-----";
        AtomicInteger logons = new AtomicInteger();
        ClientListener counter = new ClientListener() {
            @Override
            public void onRequest(String operationId, int status, Duration latency) {
                logons.addAndGet(operationId.equals("session.logon") && status == 200 ? 1 : 0);
            }
        };
        try (FuturesClient client = builder(Market.USDM)
                .credentials(Credentials.privateKey("ed-key", pem))
                .listener(counter)
                .build()) {
            client.trading().place(buy(Market.USDM)).orElseThrow();
            await().until(() -> logons.get() > 0);
            for (int i = 0; i < 10; i++) {
                client.trading().place(buy(Market.USDM)).orElseThrow();
            }
        }
        assertThat(logons).hasValue(1);
        assertThat(exchange.account().ledger().orders()).hasSize(11);
    }

    @Test
    void aClientWithOnlyTheSocketFollowsTheExchangesClockAndNamesWhatItLacks() {
        exchange.skewClock(Duration.ofMinutes(-10));
        try (UsdmClient client = UsdmClient.builder()
                .webSocketApiUrl(exchange.usdm().webSocketApiUrl())
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()))
                .build()) {
            client.trade().placeOrder(ScriptedSockets.order("alone").build());

            assertThatThrownBy(() -> client.marketData().getExchangeInfo())
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("restUrl");
        }
        assertThat(exchange.requestCount("placeOrder")).isEqualTo(1);
    }

    @Test
    void aLimitThatTheSocketReportsHoldsBackRestToo() {
        exchange.on("listBalances").ban(Duration.ofMinutes(5));
        try (UsdmClient client = (UsdmClient) builder(Market.USDM).build()) {
            assertThatThrownBy(() -> client.account().listBalances())
                    .isInstanceOfSatisfying(
                            RateLimitException.class,
                            ban -> assertThat(ban.retryAfter()).isGreaterThan(Duration.ofMinutes(4)));
            assertThatThrownBy(() -> client.marketData().getExchangeInfo()).isInstanceOf(NotSentException.class);
        }
    }

    @Test
    void anEnvironmentWithoutTheApiFailsAtBuild() {
        assertThatThrownBy(() -> UsdmClient.builder()
                        .environment(Environment.DEMO)
                        .useWebSocketApi(true)
                        .build())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("demo", "webSocketApiUrl");
    }

    /** Building makes no request, so these names are never looked up. */
    @Test
    void aKeyLeavesThisMachineUnencryptedOnlyIfAllowed() {
        Proxy remote = new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved("proxy.invalid", 8080));

        assertThatThrownBy(() -> builder(Market.USDM)
                        .webSocketApiUrl("ws://mock.invalid/ws-fapi/v1")
                        .build())
                .hasMessageContaining("mock.invalid in clear text");
        assertThatThrownBy(() -> builder(Market.USDM).proxy(remote).build())
                .hasMessageContaining("proxy.invalid in clear text");
        builder(Market.USDM)
                .webSocketApiUrl("ws://mock.invalid/ws-fapi/v1")
                .allowCleartext(true)
                .build()
                .close();
    }

    private static ClientBuilder<? extends FuturesClient> builder(Market market) {
        MockMarket mock = market == Market.USDM ? exchange.usdm() : exchange.coinm();
        return ClientBuilder.of(market)
                .restUrl(mock.restUrl())
                .webSocketApiUrl(mock.webSocketApiUrl())
                .useWebSocketApi(true)
                .rateBudget(BudgetSharing.PRIVATE)
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()));
    }

    private static OrderRequest buy(Market market) {
        return market == Market.USDM
                ? OrderRequest.limit("BTCUSDT", Side.BUY, new BigDecimal("0.01"), new BigDecimal("64000"))
                : OrderRequest.limit("BTCUSD_PERP", Side.BUY, BigDecimal.ONE, new BigDecimal("64000"));
    }
}
