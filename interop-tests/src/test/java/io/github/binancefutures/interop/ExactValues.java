package io.github.binancefutures.interop;

import static java.time.temporal.ChronoUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockKline;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** An order, a candle and a price level on the mock, each with a value that a double would round. */
record ExactValues(Instant time) {
    static final String ORDER_ID = "8389765519728429641";
    static final String ASK_QUANTITY = "9007199254740.993";
    private static final String TURNOVER = "98765432109876.54321";

    void assertCandleIsAmong(List<String> lines) {
        assertThat(lines)
                .filteredOn(line -> line.startsWith("kline " + time.toEpochMilli() + " "))
                .singleElement()
                .asString()
                .contains(" " + TURNOVER + " 7 ");
    }

    static ExactValues loadInto(MockExchange exchange) {
        Instant time = exchange.clock().instant().truncatedTo(MINUTES).minus(10, MINUTES);
        BigDecimal price = new BigDecimal("65000.1");
        MockKline kline =
                MockKline.of(time, price, price, price, price).withVolume(BigDecimal.TEN, new BigDecimal(TURNOVER), 7);
        exchange.symbol("BTCUSDT").loadKlines("1m", List.of(kline));
        exchange.symbol("BTCUSDT")
                .setBook(
                        Map.of(price, BigDecimal.ONE),
                        Map.of(new BigDecimal("65010.10"), new BigDecimal(ASK_QUANTITY)));
        String order = """
                {"symbol": "BTCUSDT", "orderId": %s, "clientOrderId": "old", "status": "FILLED", "side": "BUY",
                 "positionSide": "BOTH", "type": "MARKET", "origType": "MARKET", "timeInForce": "GTC", "price": "0",
                 "origQty": "1", "executedQty": "1", "reduceOnly": false, "closePosition": false, "stopPrice": "0",
                 "workingType": "CONTRACT_PRICE", "time": %d, "updateTime": %<d, "fieldFromTheFuture": 1}
                """.formatted(ORDER_ID, time.toEpochMilli());
        exchange.usdm().loadHistory("listOrders", Map.of("symbol", "BTCUSDT"), List.of(order));
        return new ExactValues(time);
    }
}
