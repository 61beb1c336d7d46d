package com.example.futures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.example.futures.model.CancelOrderParams;
import com.example.futures.model.Order;
import com.example.futures.model.OrderStatus;
import com.example.futures.model.OrderType;
import com.example.futures.model.PlaceOrderParams;
import com.example.futures.model.Side;
import com.example.futures.model.TimeInForce;
import com.example.futures.usdm.UsdmMarketData;
import com.example.futures.usdm.UsdmRestClient;
import com.example.futures.usdm.UsdmTrade;
import com.example.futures.usdm.internal.UsdmOperations;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.internal.rest.StandaloneCaller;
import io.github.binancefutures.signing.Credentials;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OwnClientTest {
    private static final PlaceOrderParams BUY = PlaceOrderParams.builder()
            .symbol("BTCUSDT")
            .side(Side.BUY)
            .type(OrderType.LIMIT)
            .timeInForce(TimeInForce.GTC)
            .quantity(new BigDecimal("0.010"))
            .price(new BigDecimal("60000.1"))
            .build();

    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @AutoClose
    final UsdmRestClient client = connect(exchange);

    final UsdmTrade trade = client.trade();

    @Test
    void placesAndCancelsAlthoughTheClocksDiffer() {
        exchange.skewClock(Duration.ofMinutes(3));

        Order order = trade.placeOrder(BUY);
        Order canceled = trade.cancelOrder(CancelOrderParams.builder()
                .symbol("BTCUSDT")
                .orderId(order.orderId())
                .build());

        assertEquals(OrderStatus.CANCELED, canceled.status());
        assertEquals(1, exchange.requestCount("placeOrder"));
    }

    @Test
    void anOrderWhoseReplyIsLostIsNotSentAgain() {
        exchange.on("placeOrder").acceptThenDisconnect();

        assertThrows(OutcomeUnknownException.class, () -> trade.placeOrder(BUY));

        assertEquals(1, exchange.requestCount("placeOrder"));
    }

    @Test
    void staysQuietAfterABan() {
        // A ban is remembered for its URL, so this test needs a mock of its own.
        try (MockExchange strict = MockExchange.start();
                UsdmRestClient banned = connect(strict)) {
            strict.on("placeOrder").ban(Duration.ofMinutes(2));
            assertThrows(RateLimitException.class, () -> banned.trade().placeOrder(BUY));

            assertThrows(NotSentException.class, () -> banned.trade().placeOrder(BUY));

            assertEquals(1, strict.requestCount("placeOrder"));
        }
    }

    @Test
    void hasOnlyTheChosenOperations() {
        assertEquals(
                Set.of("getServerTime", "placeOrder", "cancelOrder"),
                Set.copyOf(UsdmOperations.INSTANCE.operationIds()));
    }

    @Test
    void theCallerOfTheFirstReleaseStillWorks() {
        try (StandaloneCaller caller = new StandaloneCaller(
                UsdmOperations.INSTANCE,
                exchange.usdm().restUrl(),
                Credentials.hmac(exchange.apiKey(), exchange.apiSecret()),
                through -> new UsdmMarketData(through).getServerTime().serverTime())) {
            assertEquals(OrderStatus.NEW, new UsdmTrade(caller).placeOrder(BUY).status());
        }
    }

    private static UsdmRestClient connect(MockExchange exchange) {
        return UsdmRestClient.create(
                exchange.usdm().restUrl(), Credentials.hmac(exchange.apiKey(), exchange.apiSecret()));
    }
}
