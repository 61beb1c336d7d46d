package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestCheckTest {
    @RegisterExtension
    static final MockExchange exchange = Wire.frozenMock();

    private final Wire wire = new Wire(exchange);

    @ParameterizedTest
    @CsvSource({
        "symbol=BTCUSDT&, '', -1102",
        "symbol=BTCUSDT, symbol=, -1102",
        "side=BUY, side=buy, -1117",
        "type=LIMIT, type=ICEBERG, -1116",
        "type=LIMIT, type=STOP_MARKET, -4120",
        "GTC, DAY, -1115",
        "0.010, 1e-2, -1100",
        "0.010, 1e999999999, -1100",
        "0.010, '0%2C5', -1100",
        "GTC, GTC&side=SELL, -1101",
        "GTC, GTC&reduceOnly=yes, -1130",
        "GTC, GTC&newClientOrderId=, -1105",
        "GTC, GTC&newClientOrderId=a%20b, -4015",
        "GTC, GTC&newClientOrderId=a%0A, -4015",
        "GTC, GTC&goodTillDate=9223372036854775808, -1130",
        "GTC, GTC&newOrderRespType=ALL, -1136"
    })
    void refusesAnOrderWithTheExchangesCode(String right, String wrong, int code) {
        assertThat(wire.signed("POST", Wire.ORDER, Wire.BID.replace(right, wrong))
                        .outcome())
                .isEqualTo("400 " + code);
        assertThat(exchange.lastRequest().executed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "/fapi/v1/klines?symbol=BTCUSDT&interval=7m, -1120",
                "/fapi/v1/klines?symbol=BTCUSDT&interval=1m&limit=1501, -1130",
        "/fapi/v1/klines?symbol=BTCUSDT&interval=1m&limit=ten, -1100", "/fapi/v1/depth?symbol=BTCUSDT&limit=7, -4021",
        "/dapi/v1/constituents, -1102"
    })
    void refusesAReadWithTheExchangesCode(String target, int code) {
        assertThat(wire.get(target).outcome()).isEqualTo("400 " + code);
    }

    @ParameterizedTest
    @CsvSource({
        "side, buy, -1117",
        "type, market, -1116",
        "positionSide, UP, -4060",
        "selfTradePreventionMode, NEVER, -5039",
        "newClientOrderId, a+b, -4015"
    })
    void refusesAnOrderInABatchAsItDoesAlone(String name, String value, int code) {
        Map<String, String> order =
                new TreeMap<>(Map.of("symbol", "BTCUSDT", "side", "BUY", "type", "MARKET", "quantity", "0.01"));
        order.put(name, value);
        ObjectNode item = MockJson.object();
        order.forEach(item::put);
        String query = order.keySet().stream()
                .map(key -> key + "=" + Wire.encode(order.get(key)))
                .collect(Collectors.joining("&"));

        JsonNode batch = wire.signed("POST", "/fapi/v1/batchOrders", "batchOrders=" + Wire.encode("[" + item + "]"))
                .ok();

        assertThat(wire.signed("POST", Wire.ORDER, query).outcome()).isEqualTo("400 " + code);
        assertThat(batch.at("/0/code").asInt()).isEqualTo(code);
    }

    @Test
    void anOperationThatTheExchangeHasRemovedAnswersButIsAViolation() {
        wire.signed("GET", "/fapi/v2/positionRisk", "").ok();
        wire.signed("GET", "/fapi/v1/positionRisk", "").ok();

        assertThat(exchange.violations()).singleElement().asString().contains("listPositionsV1", "Use listPositions");
    }

    @Test
    void appliesTheSpecsConditionalRequirements() {
        assertThat(wire.signed("GET", Wire.ORDER, "symbol=BTCUSDT").message())
                .contains("'orderId'", "'origClientOrderId'");
    }

    @Test
    void ignoresAnUnknownParameterAndRecordsIt() {
        String item =
                "{\"symbol\":\"BTCUSDT\",\"side\":\"BUY\",\"type\":\"MARKET\",\"quantity\":\"0.01\",\"size\":\"1\"}";

        wire.signed("POST", Wire.ORDER, Wire.BID + "&clientOrderId=mine").ok();
        wire.signed("POST", "/fapi/v1/batchOrders", "batchOrders=" + Wire.encode("[" + item + "]"))
                .ok();

        assertThat(exchange.violations())
                .containsExactly(
                        "usdm placeOrder: unknown parameter 'clientOrderId' was ignored",
                        "usdm placeOrders: unknown parameter 'batchOrders[0].size' was ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"11,12|-1130", "{}|-1130", "[1e999999999]|-1130", "[1,2,3,4,5,6,7,8,9,10,11]|-4032"})
    void refusesAListThatIsNotAShortJsonArray(String list, int code) {
        assertThat(wire.signed("DELETE", "/fapi/v1/batchOrders", "symbol=BTCUSDT&orderIdList=" + Wire.encode(list))
                        .outcome())
                .isEqualTo("400 " + code);
    }

    @Test
    void readsBracketsThatAreNotEncodedAndRefusesBrokenEscapes() throws IOException {
        String query = wire.stamp("symbol=BTCUSDT&origClientOrderIdList=[\"a\",\"b\"]");
        String signed = query + "&signature=" + Wire.hmac(exchange.apiSecret(), query);

        assertThat(wire.raw("DELETE /fapi/v1/batchOrders?" + signed, "localhost"))
                .startsWith("HTTP/1.1 200")
                .contains("-2011");
        assertThat(wire.raw("GET /fapi/v1/depth?symbol=%zz", "localhost"))
                .startsWith("HTTP/1.1 400")
                .contains("-1100");
    }

    @Test
    void recordsABodyThatIsNotAForm() {
        Wire.Answer answer =
                wire.send("POST", Wire.ORDER, "{\"symbol\":\"BTCUSDT\"}", "Content-Type", "application/json");

        assertThat(answer.outcome()).isEqualTo("400 -1102");
        assertThat(exchange.violations()).singleElement().asString().contains("the body was ignored");
    }

    @Test
    void answersAnUnknownPathWith404AndRecordsIt() {
        assertThat(wire.get("/api/v3/depth").outcome()).isEqualTo("404 -5000");
        assertThat(wire.get("/coinm/fapi/v1/ping").status()).isEqualTo(404);
        assertThat(wire.send("PATCH", "/fapi/v1/ping", "").status()).isEqualTo(404);

        assertThat(exchange.violations()).hasSize(3).first().asString().startsWith("GET /api/v3/depth");
    }

    @Test
    void servesEachMarketUnderItsPrefixAndBothAtTheRoot() {
        List.of(
                        "/usdm/fapi/v1/ping",
                        "/coinm/dapi/v1/ping",
                        "/dapi/v1/ping",
                        "/coinm/futures/data/basis",
                        "/futures/data/basis")
                .forEach(wire::get);

        assertThat(exchange.requests())
                .extracting(ReceivedRequest::market)
                .containsExactly("usdm", "coinm", "coinm", "coinm", "usdm");
    }

    @ParameterizedTest
    @CsvSource({"/fapi/v1/listenKey, 65536, 401", "/admin/clearFaults, 8388608, 400"})
    void limitsTheSizeOfABody(String path, int limit, int statusWithinLimit) {
        assertThat(wire.send("POST", path, "x".repeat(limit)).status()).isEqualTo(statusWithinLimit);
        Wire.Answer tooLarge = wire.send("POST", path, "x".repeat(limit + 1));
        assertThat(tooLarge.status()).isEqualTo(413);
        assertThat(tooLarge.message()).contains(limit + " bytes");
    }

    @Test
    void limitsTheSizeOfAUrl() throws IOException {
        assertThat(wire.raw("GET /fapi/v1/ping?x=" + "x".repeat(32_000), "localhost"))
                .startsWith("HTTP/1.1 200");
        assertThat(wire.raw("GET /fapi/v1/ping?x=" + "x".repeat(32_768), "localhost"))
                .startsWith("HTTP/1.1 414");
    }

    @Test
    void limitsNestingAndTheLengthOfNumbers() {
        assertThat(MockJson.read("[".repeat(64) + "9".repeat(100) + "]".repeat(64))
                        .isArray())
                .isTrue();
        assertThat(MockJson.read("1e100").decimalValue()).isEqualByComparingTo(BigDecimal.TEN.pow(100));
        for (String past : List.of("[".repeat(65) + "]".repeat(65), "9".repeat(101), "1e101")) {
            assertThat(wire.admin("fund", past).message()).startsWith("Unreadable JSON");
        }
    }
}
