package io.github.binancefutures.conformance.wire;

import static io.github.binancefutures.conformance.wire.RestScript.error;
import static io.github.binancefutures.conformance.wire.RestScript.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.CancelAllOrdersParams;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.GetDepthParams;
import io.github.binancefutures.model.GetOrderParams;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.StartFillDownloadParams;
import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.signing.Credentials;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The figures are the exchange's published ones: 2400 weight a minute, and 300 orders in ten seconds. A tenth is kept in reserve. */
class RateBudgetTest extends ScriptedExchangeTest {
    private static final CancelOrderParams CANCEL = CancelOrderParams.builder()
            .symbol("BTCUSDT")
            .clientOrderId("grid-1")
            .build();

    @Test
    void aCallCostsWhatItsParametersSayAndBothMarketsDrawOnOnePool() {
        UsdmClient usdm = client();
        CoinmClient coinm = open(configure(CoinmClient.builder()));

        usdm.marketData()
                .getDepth(GetDepthParams.builder().symbol("BTCUSDT").limit(1000).build());
        coinm.marketData()
                .getDepth(GetDepthParams.builder().symbol("BTCUSD_PERP").build());

        assertThat(weight(usdm).used()).isEqualTo(20 + 10);
        assertThat(weight(coinm).remaining()).isEqualTo(2370);
        assertThat(weight(client(builder -> builder.rateBudget(BudgetSharing.PRIVATE)))
                        .used())
                .isZero();
    }

    @Test
    void headersRevealOtherProcessesButNonsenseIsIgnored() {
        UsdmClient client = client();
        server.next(usedWeight("700"), usedWeight("-1"), usedWeight("999999"), usedWeight("many"));

        for (int i = 0; i < 4; i++) {
            client.marketData().ping();
        }

        assertThat(weight(client).used()).isEqualTo(703);
    }

    @Test
    void aReadWaitsForTheNextWindowWhileACancelUsesTheReserve() {
        UsdmClient client = clientWithWeightUsed(2160);
        CompletableFuture<?> read = client.trade()
                .async()
                .getOrder(GetOrderParams.builder().symbol("BTCUSDT").orderId(1L).build());

        client.trade().cancelOrder(CANCEL);
        assertThat(read).isNotDone();
        advance(Duration.ofSeconds(60));
        read.join();

        assertThat(server.received()).extracting(RestScript.Received::method).containsExactly("DELETE", "GET");
        assertThat(server.received().get(1).parameter("timestamp"))
                .as("stamped after the wait")
                .isEqualTo(String.valueOf(clock.millis()));
    }

    @Test
    void lookupsAfterLostRepliesPassReadsButLeaveRoomForCancels() {
        UsdmClient client = clientWithWeightUsed(2326);
        ClientContext context = ClientContext.of(client);
        Supplier<CompletableFuture<?>> lookup = () -> context.urgentCaller()
                .callAsync(context.operation("getOrder"), Map.of("symbol", "BTCUSDT", "orderId", "1"));

        lookup.get().join();
        List<CompletableFuture<?>> storm = Stream.generate(lookup).limit(100).toList();

        assertThat(weight(client).used()).as("97% of 2400").isLessThanOrEqualTo(2328);
        client.trade().cancelOrder(CANCEL);
        assertThat(storm).allMatch(waiting -> !waiting.isDone());
    }

    @Test
    void anOrderThatWouldWaitTooLongIsNotSentButOneThatReducesIs() {
        UsdmClient client = clientWithOrdersUsed(270);

        NotSentException e = catchThrowableOfType(
                NotSentException.class, () -> client.trade().placeOrder(BUY));
        client.trade().placeOrder(BUY.toBuilder().reduceOnly(true).build());
        client.trade()
                .placeOrder(BUY.toBuilder().positionSide(PositionSide.SHORT).build());

        assertThat(e.retryAt().orElseThrow()).isBetween(START.plusSeconds(9), START.plusSeconds(10));
        assertThat(server.received()).hasSize(2);
    }

    @Test
    void aCancelNeverOvertakesItsOrder() {
        UsdmClient client = clientWithOrdersUsed(270);
        advance(Duration.ofMillis(8500));
        CompletableFuture<Order> order = client.trade()
                .async()
                .placeOrder(BUY.toBuilder().clientOrderId("grid-1").build());
        CompletableFuture<Order> cancel = client.trade().async().cancelOrder(CANCEL);

        client.trade().cancelOrder(CANCEL.toBuilder().clientOrderId("another").build());
        assertThat(List.of(order, cancel)).noneMatch(CompletableFuture::isDone);
        advance(Duration.ofMillis(800));
        cancel.join();

        assertThat(server.received())
                .extracting(RestScript.Received::method)
                .containsExactly("DELETE", "POST", "DELETE");
    }

    @Test
    void cancelAllWithdrawsTheSymbolsWaitingOrders() {
        UsdmClient client = clientWithOrdersUsed(270);
        advance(Duration.ofMillis(8500));
        CompletableFuture<Order> bitcoin = client.trade().async().placeOrder(BUY);
        CompletableFuture<Order> ether = client.trade()
                .async()
                .placeOrder(BUY.toBuilder().symbol("ETHUSDT").build());

        client.trade()
                .cancelAllOrders(
                        CancelAllOrdersParams.builder().symbol("BTCUSDT").build());
        advance(Duration.ofMillis(800));
        ether.join();

        assertThat(failureOf(bitcoin)).isInstanceOf(NotSentException.class);
        assertThat(server.received())
                .extracting(request -> request.method() + " " + request.parameter("symbol"))
                .containsExactly("DELETE BTCUSDT", "POST ETHUSDT");
    }

    @Test
    void afterAWeight429NothingLeavesUntilTheExchangeAllowsIt() {
        UsdmClient client = client();
        server.next(error(429, -1003, "Too many requests.", "Retry-After: 7"));

        RateLimitException e = catchThrowableOfType(
                RateLimitException.class, () -> client.marketData().ping());
        CompletableFuture<Order> cancel = client().trade().async().cancelOrder(CANCEL);

        assertThat(e.retryAfter()).isEqualTo(Duration.ofSeconds(7));
        assertThatThrownBy(() -> client.trade().placeOrder(BUY))
                .isInstanceOf(NotSentException.class)
                .hasMessageContaining("2026-03-01T12:00:08Z");
        assertThat(server.timeRequests()).isZero();
        advancingUntilDone(cancel);
        assertThat(Long.parseLong(server.received().get(1).parameter("timestamp")))
                .isGreaterThanOrEqualTo(START.plusSeconds(7).toEpochMilli());
    }

    @Test
    void aBanLastsUntilTheTimeInItsMessageAlsoForANewClient() {
        Instant end = START.plus(Duration.ofHours(2));
        server.next(error(418, -1003, "Way too many requests; IP banned until " + end.toEpochMilli() + "."));
        try (UsdmClient first = remoteClient()) {
            assertThat(catchThrowableOfType(
                                    RateLimitException.class,
                                    () -> first.marketData().ping())
                            .retryAt())
                    .isEqualTo(end);
        }

        assertThat(catchThrowableOfType(
                                NotSentException.class,
                                () -> remoteClient().marketData().ping())
                        .retryAt())
                .contains(end);
        assertThat(server.received()).hasSize(1);
    }

    @Test
    void aBanByAServerOnLoopbackEndsWithItsLastClient() {
        server.next(error(418, -1003, "Way too many requests; IP banned."));
        try (UsdmClient earlierTest = client()) {
            assertThatThrownBy(() -> earlierTest.marketData().ping()).isInstanceOf(RateLimitException.class);
        }

        client().marketData().ping();

        assertThat(server.received()).hasSize(2);
    }

    /** The scripted server stands in as the proxy, so nothing leaves loopback. */
    private UsdmClient remoteClient() {
        Proxy proxy =
                new Proxy(Proxy.Type.HTTP, new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port()));
        return open(UsdmClient.builder()
                .restUrl("http://exchange.invalid")
                .proxy(proxy)
                .clock(clock));
    }

    @Test
    void afterTooManyOrdersOnlyThatAccountsOrdersWait() {
        UsdmClient client = client();
        server.next(error(429, -1015, "Too many new orders; current limit is 300 orders per TEN_SECONDS."));
        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(RateLimitException.class);

        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(NotSentException.class);
        client.trade().cancelOrder(CANCEL);
        client.marketData().ping();
        client(builder -> builder.credentials(Credentials.hmac("another-key", SECRET)))
                .trade()
                .placeOrder(BUY);
        advance(Duration.ofSeconds(10));
        client.trade().placeOrder(BUY);

        assertThat(server.received()).hasSize(5);
    }

    @Test
    void limitsComeFromExchangeInformationAndAnOmittedOneStillHolds() {
        UsdmClient client = client();
        server.next(
                json(
                        200,
                        "{\"rateLimits\":[{\"rateLimitType\":\"REQUEST_WEIGHT\",\"interval\":\"MINUTE\",\"intervalNum\":1,\"limit\":6000}]}"));

        client.marketData().getExchangeInfo();

        assertThat(client.rateLimits()).extracting(LimitUsage::limit).containsExactly(6000, 1200, 300);
    }

    @Test
    void aMonthlyQuotaHoldsUntilTheNextMonth() {
        UsdmClient client = client();
        StartFillDownloadParams range = StartFillDownloadParams.builder()
                .startTime(START.minusSeconds(60))
                .endTime(START)
                .build();
        for (int i = 0; i < 5; i++) {
            client.account().startFillDownload(range);
            advance(Duration.ofMinutes(2));
        }

        assertThat(catchThrowableOfType(
                                NotSentException.class, () -> client.account().startFillDownload(range))
                        .retryAt())
                .contains(Instant.parse("2026-04-01T00:00:00Z"));
    }

    @Test
    void whatIsSpentAtAWindowsEdgeCountsInBothWindows() {
        UsdmClient client = client();
        client.marketData().ping();
        advance(Duration.ofMillis(58_950));
        client.marketData().ping();

        advance(Duration.ofSeconds(1));

        assertThat(weight(client).used()).isEqualTo(1);
    }

    @Test
    void closingEndsAWaitingCallAsNotSent() {
        UsdmClient client = clientWithWeightUsed(2160);
        CompletableFuture<?> read = client.marketData().async().ping();

        client.close();

        assertThat(failureOf(read)).isInstanceOf(NotSentException.class);
    }

    private UsdmClient clientWithWeightUsed(int used) {
        return clientAfter(usedWeight(String.valueOf(used)));
    }

    private UsdmClient clientWithOrdersUsed(int used) {
        return clientAfter(json(200, ORDER, "X-MBX-ORDER-COUNT-10S: " + used));
    }

    /** A client that finds a limit half used asks for the exchange's limits, which is the second request here. */
    private UsdmClient clientAfter(RawServer.Script answer) {
        UsdmClient client = client();
        server.next(answer);
        client.trade().placeOrder(BUY);
        awaitRequests(2);
        assertThat(server.received().get(1).url().encodedPath()).endsWith("/exchangeInfo");
        server.received().clear();
        return client;
    }

    private static RawServer.Script usedWeight(String used) {
        return json(200, "{}", "X-MBX-USED-WEIGHT-1M: " + used);
    }

    private static LimitUsage weight(FuturesClient client) {
        return client.rateLimits().get(0);
    }
}
