package io.github.binancefutures.benchmarks;

import io.github.binancefutures.risk.RiskLimits;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What limits need of an exchange besides orders: an account with 20 open orders, a user stream that is alive, and a mark price. */
final class CannedAccount implements AutoCloseable {
    /** Every kind of limit, each too high to be reached. */
    static final RiskLimits LIMITS = RiskLimits.none()
            .maxOrderQuantity("BTCUSDT", BigDecimal.TEN)
            .maxPosition("BTCUSDT", BigDecimal.TEN)
            .maxOrderNotional(new BigDecimal("1000000"))
            .maxPositionNotional(new BigDecimal("1000000"))
            .maxExposure(new BigDecimal("1000000"))
            .maxDistanceFromMark(new BigDecimal("0.05"))
            .maxOrdersPerMinute(Integer.MAX_VALUE)
            .maxDailyLoss("USDT", new BigDecimal("1000"));

    private static final String OPEN_ORDER = """
            {"symbol":"BTCUSDT","orderId":%d,"clientOrderId":"bid-%<d","side":"BUY","positionSide":"BOTH","type":"LIMIT","status":"NEW",
            "timeInForce":"GTC","origQty":"0.010","executedQty":"0","price":"60000","reduceOnly":false,"updateTime":1}""";
    private static final String MARK_PRICE = """
            {"stream":"btcusdt@markPrice@1s","data":{"e":"markPriceUpdate","E":%d,"s":"BTCUSDT","p":"64000"}}""";
    private static final String SIGN_OF_LIFE = """
            {"e":"ACCOUNT_CONFIG_UPDATE","E":%d,"T":%<d,"ac":{"s":"BTCUSDT","l":20}}""";

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final LoopbackServer streams = new LoopbackServer(this::serve);

    CannedAccount() throws IOException {}

    /** Returns the REST replies, with exchange information that has these rate limits. */
    static Map<String, String> replies(String rateLimits) {
        return Map.of(
                "/fapi/v1/exchangeInfo",
                        rateLimits.replaceFirst(
                                "\\{", "{\"symbols\":[{\"symbol\":\"BTCUSDT\",\"marginAsset\":\"USDT\"}],"),
                "/fapi/v1/listenKey", "{\"listenKey\":\"" + "l".repeat(64) + "\"}",
                "/fapi/v1/openOrders",
                        IntStream.rangeClosed(1, 20)
                                .mapToObj(OPEN_ORDER::formatted)
                                .collect(Collectors.joining(",", "[", "]")),
                "/fapi/v1/openAlgoOrders", "[]",
                "/fapi/v3/positionRisk", "[]",
                "/fapi/v3/balance", "[]",
                "/fapi/v3/account", "{\"assets\":[],\"positions\":[]}",
                "/fapi/v1/income", "[]");
    }

    String streamUrl() {
        return streams.url("ws");
    }

    @Override
    public void close() throws IOException {
        clock.shutdownNow();
        streams.close();
    }

    private void serve(Socket connection) throws IOException {
        CannedSocket socket = new CannedSocket(connection);
        String event = socket.target.contains("lll") ? SIGN_OF_LIFE : MARK_PRICE;
        var unused = clock.scheduleAtFixedRate(
                () -> socket.write(CannedSocket.frame(event.formatted(System.currentTimeMillis()))),
                0,
                1,
                TimeUnit.SECONDS);
        for (CannedSocket.Message message; (message = socket.read()) != null; ) {
            socket.write(CannedSocket.frame("{\"result\":null,\"id\":"
                    + DatabindDecoder.MAPPER.readTree(message.text()).get("id") + "}"));
        }
    }
}
