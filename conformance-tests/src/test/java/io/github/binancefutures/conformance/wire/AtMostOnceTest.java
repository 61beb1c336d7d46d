package io.github.binancefutures.conformance.wire;

import static io.github.binancefutures.conformance.wire.RestScript.cut;
import static io.github.binancefutures.conformance.wire.RestScript.error;
import static io.github.binancefutures.conformance.wire.RestScript.json;
import static io.github.binancefutures.conformance.wire.RestScript.silence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.ModifyOrderParams;
import io.github.binancefutures.model.NewOrder;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrdersParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.StartIncomeDownloadParams;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.call.BatchItems;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AtMostOnceTest extends ScriptedExchangeTest {
    static Stream<Arguments> answersThatLeaveTheOutcomeUnknown() {
        return Stream.of(
                argumentSet("cut connection", cut()),
                argumentSet("408", json(408, "")),
                argumentSet("503 with Retry-After 0", json(503, "", "Retry-After: 0")),
                argumentSet(
                        "503 unknown error",
                        error(503, -1000, "Unknown error, please check your request or try again later.")),
                argumentSet(
                        "-1007 with status 400",
                        error(400, -1007, "Timeout waiting for response from backend server.")),
                argumentSet(
                        "-1007 with status 200",
                        error(200, -1007, "Timeout waiting for response from backend server.")),
                argumentSet("302", json(302, "", "Location: /fapi/v1/order")),
                argumentSet("307", json(307, "", "Location: /fapi/v1/order")),
                argumentSet("gateway's page", json(502, "<html>Bad gateway</html>")),
                argumentSet("page with status 200", json(200, "<html>Welcome</html>")),
                argumentSet("empty body", json(200, "")),
                argumentSet("null body", json(200, "null")),
                argumentSet("half a body", json(200, "{\"orderId\":1,")));
    }

    @ParameterizedTest
    @MethodSource("answersThatLeaveTheOutcomeUnknown")
    void everyKindOfChangeReachesTheServerOnce(RawServer.Script answer) {
        UsdmClient client = client(builder -> builder.rateBudget(BudgetSharing.OFF));
        List<Runnable> changes = List.of(
                () -> client.trade().placeOrder(BUY),
                () -> client.trade()
                        .modifyOrder(ModifyOrderParams.builder()
                                .symbol("BTCUSDT")
                                .orderId(1L)
                                .side(Side.BUY)
                                .quantity(BigDecimal.ONE)
                                .price(BigDecimal.TEN)
                                .build()),
                () -> client.trade()
                        .cancelOrder(CancelOrderParams.builder()
                                .symbol("BTCUSDT")
                                .orderId(1L)
                                .build()),
                () -> client.account()
                        .startIncomeDownload(StartIncomeDownloadParams.builder()
                                .startTime(START.minusSeconds(60))
                                .endTime(START)
                                .build()),
                () -> {
                    throw (RuntimeException) failureOf(client.trade().async().placeOrder(BUY));
                });
        for (Runnable change : changes) {
            // OkHttp is keenest to send again on a connection that it has used before.
            client.marketData().ping();
            int before = server.received().size();
            server.next(answer);

            assertThatThrownBy(change::run).isInstanceOf(OutcomeUnknownException.class);
            assertThat(server.received()).hasSize(before + 1);
        }
    }

    @Test
    void anUnknownOutcomeCarriesWhatIsNeededToFindTheOrder() {
        server.next(cut());
        UsdmClient client = client(builder -> builder.recvWindow(Duration.ofSeconds(3)));

        OutcomeUnknownException e = catchThrowableOfType(
                OutcomeUnknownException.class, () -> client.trade().placeOrder(BUY));

        String sentId = server.received().get(0).parameter("newClientOrderId");
        assertThat(sentId).matches("[.A-Z:/a-z0-9_-]{1,36}");
        assertThat(e.clientOrderId()).contains(sentId);
        assertThat(e.sentAt()).contains(START);
        assertThat(e.deadline()).contains(START.plusSeconds(3));
        assertThat(e).hasMessageContaining(sentId).hasMessageContaining("Do not send it again");
    }

    @Test
    void eachOrderOfABatchGetsItsOwnIdAndItsOwnOutcome() {
        NewOrder order = NewOrder.builder()
                .symbol("BTCUSDT")
                .side(Side.BUY)
                .type(OrderType.MARKET)
                .quantity(new BigDecimal("1E-8"))
                .build();
        server.next(
                json(
                        200,
                        "[" + ORDER
                                + ",{\"code\":-2019,\"msg\":\"Margin is insufficient.\"},{\"code\":-1007,\"msg\":\"Timeout\"}]"));

        List<BatchResult<Order>> results = client().trade()
                .placeOrders(PlaceOrdersParams.builder()
                        .orders(List.of(order.toBuilder().clientOrderId("mine").build(), order, order))
                        .build());

        List<Map<String, Object>> sent = BatchItems.of(server.received().get(0).parameter("batchOrders"));
        assertThat(sent)
                .extracting(item -> item.get("newClientOrderId"))
                .doesNotContainNull()
                .doesNotHaveDuplicates()
                .startsWith("mine");
        assertThat(sent).extracting(item -> item.get("quantity")).containsOnly("0.00000001");
        assertThat(results.get(0).orElseThrow().orderId()).isEqualTo(8389765600000000229L);
        assertThat(catchThrowableOfType(ApiException.class, results.get(1)::orElseThrow)
                        .is(ErrorCode.MARGIN_NOT_SUFFICIENT))
                .isTrue();
        assertThat(catchThrowableOfType(OutcomeUnknownException.class, results.get(2)::orElseThrow)
                        .clientOrderId())
                .contains((String) sent.get(2).get("newClientOrderId"));
    }

    @Test
    void aUsersRetryingInterceptorCannotSendAnOrderTwice() {
        OkHttpClient retrying = new OkHttpClient.Builder()
                .addInterceptor(chain -> {
                    try {
                        return chain.proceed(chain.request());
                    } catch (IOException e) {
                        return chain.proceed(chain.request());
                    }
                })
                .build();
        server.next(cut());

        assertThatThrownBy(() ->
                        client(builder -> builder.httpClient(retrying)).trade().placeOrder(BUY))
                .isInstanceOf(OutcomeUnknownException.class);
        assertThat(server.received()).hasSize(1);
    }

    @Test
    void aTimeoutAfterSendingIsUnknown() {
        UsdmClient client = client(builder -> builder.timeout(Duration.ofSeconds(2)));
        client.marketData().ping();
        server.next(silence());

        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(OutcomeUnknownException.class);
    }

    @Test
    void anOrderThatFindsNoServerWasNotSent() throws IOException {
        server.close();

        assertThatThrownBy(() -> client().trade().placeOrder(BUY)).isInstanceOf(NotSentException.class);
    }

    @Test
    void anInterruptAfterSendingIsUnknownAndStaysSet() throws InterruptedException {
        UsdmClient client = client();
        server.next(silence());
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AtomicBoolean stillInterrupted = new AtomicBoolean();
        Thread trader = new Thread(() -> {
            failure.set(catchThrowableOfType(
                    BinanceException.class, () -> client.trade().placeOrder(BUY)));
            stillInterrupted.set(Thread.currentThread().isInterrupted());
        });
        trader.start();
        awaitRequests(1);

        trader.interrupt();
        trader.join();

        assertThat(failure.get()).isInstanceOf(OutcomeUnknownException.class).hasMessageContaining("interrupted");
        assertThat(failure.get().getCause()).hasMessageNotContaining("timeout");
        assertThat(stillInterrupted).isTrue();
    }

    @Test
    void anInterruptBeforeSendingIsNotSent() {
        UsdmClient client = client();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(NotSentException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(server.received()).isEmpty();
    }

    @Test
    void closingAfterSendingIsUnknownAndLaterCallsAreNotSent() {
        UsdmClient client = client();
        server.next(silence());
        CompletableFuture<Order> order = client.trade().async().placeOrder(BUY);
        awaitRequests(1);

        client.close();

        assertThat(failureOf(order)).isInstanceOf(OutcomeUnknownException.class).hasMessageContaining("closed");
        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(NotSentException.class);
        assertThat(failureOf(client.trade().async().placeOrder(BUY))).isInstanceOf(NotSentException.class);
        assertThat(server.received()).hasSize(1);
    }
}
