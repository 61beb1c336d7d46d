package io.github.binancefutures.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParamsTest {
    private static PlaceOrderParams.Builder limitOrder() {
        return PlaceOrderParams.builder()
                .symbol("币安人生USDT")
                .side(Side.BUY)
                .type(OrderType.LIMIT)
                .timeInForce(TimeInForce.GTC)
                .quantity(new BigDecimal("1E-8"))
                .price(new BigDecimal("1E+3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG-u-nu-arab"})
    void decimalsGoOutPlainInAnyLocale(String locale) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertThat(usdm("placeOrder", limitOrder().build()))
                    .containsEntry("quantity", "0.00000001")
                    .containsEntry("price", "1000");
            assertThat(parse(
                            "placeOrder",
                            "symbol=A side=buy type=limit timeInForce=ioc quantity=0.10 price=1e-8 reduceOnly=TRUE"))
                    .isEqualTo(
                            pairs(
                                    "symbol=A side=BUY type=LIMIT timeInForce=IOC quantity=0.10 price=0.00000001 reduceOnly=true"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void buildNamesWhatIsMissingAndWhy() {
        assertThatIllegalArgumentException()
                .isThrownBy(PlaceOrderParams.builder()::build)
                .withMessage("PlaceOrderParams: symbol, side and type are required");
        assertThatIllegalArgumentException()
                .isThrownBy(limitOrder().price(null)::build)
                .withMessageEndingWith("price or priceMatch is required when type is LIMIT");
        assertThatIllegalArgumentException()
                .isThrownBy(limitOrder().priceMatch(PriceMatch.QUEUE)::build)
                .withMessageContaining("cannot be sent together");
        assertThatIllegalArgumentException()
                .isThrownBy(limitOrder().positionSide(PositionSide.LONG).reduceOnly(true)::build)
                .withMessageEndingWith("reduceOnly cannot be true when positionSide is LONG");
        assertThat(limitOrder()
                        .positionSide(PositionSide.BOTH)
                        .reduceOnly(true)
                        .build()
                        .reduceOnly())
                .contains(true);
    }

    @Test
    void valueThatTheSpecLacksIsSentAsGiven() {
        assertThat(usdm(
                        "placeOrder",
                        limitOrder()
                                .timeInForce(TimeInForce.of("Gtq"))
                                .extraParameter("tag", "a&b")
                                .build()))
                .containsEntry("timeInForce", "Gtq")
                .containsEntry("tag", "a&b");
    }

    @Test
    void extraParameterReplacesADeclaredOneAndItsChecks() {
        PlaceOrderParams params = limitOrder()
                .clientOrderId("first")
                .extraParameter("newClientOrderId", "not valid!")
                .extraParameter("price", "x")
                .build();
        assertThat(usdm("placeOrder", params))
                .containsEntry("newClientOrderId", "not valid!")
                .containsEntry("price", "x");
        assertThat(usdm("placeOrder", params.toBuilder().clientOrderId("last").build()))
                .containsEntry("newClientOrderId", "last");
    }

    @Test
    void parameterOfTheOtherMarketIsRefusedAtTheCall() {
        PlaceOrderParams params = limitOrder()
                .timeInForce(TimeInForce.GTD)
                .goodTillDate(Instant.ofEpochSecond(5, 1_999_999))
                .build();
        assertThat(usdm("placeOrder", params)).containsEntry("goodTillDate", "5001");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CoinmOperations.INSTANCE.arguments("placeOrder", params))
                .withMessageContaining("does not take goodTillDate");
    }

    @Test
    void ruleOfOneMarketHoldsOnlyThere() {
        ListFillsParams none = ListFillsParams.builder().build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> usdm("listFills", none))
                .withMessage("listFills: symbol is required");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CoinmOperations.INSTANCE.arguments("listFills", none))
                .withMessage("listFills: symbol or pair is required");
    }

    @Test
    void valueWithoutAWireFormIsRefusedByItsSetter() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> limitOrder().price(new BigDecimal("1e999999999")))
                .withMessageStartingWith("price ");
        assertThatIllegalArgumentException().isThrownBy(() -> limitOrder().goodTillDate(Instant.MAX));
        assertThatIllegalArgumentException().isThrownBy(() -> limitOrder().recvWindow(Duration.ofNanos(1)));
    }

    @Test
    void batchIsOneJsonArray() {
        NewOrder order = NewOrder.builder()
                .symbol("A\"")
                .side(Side.SELL)
                .type(OrderType.MARKET)
                .quantity(new BigDecimal("1E-8"))
                .reduceOnly(true)
                .build();
        assertThat(usdm(
                        "placeOrders",
                        PlaceOrdersParams.builder().orders(List.of(order)).build()))
                .isEqualTo(
                        Map.of(
                                "batchOrders",
                                "[{\"symbol\":\"A\\\"\",\"side\":\"SELL\",\"type\":\"MARKET\",\"reduceOnly\":\"true\",\"quantity\":\"0.00000001\"}]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"86400000", "1970-01-02", "1970-01-02T00:00", "1970-01-02t00:00:00z", "1970-01-02T08:00:00+08:00"
            })
    void timeIsTypedAsMillisecondsOrIso(String time) {
        assertThat(parse("listKlines", "symbol=A interval=1M startTime=" + time))
                .isEqualTo(pairs("symbol=A interval=1M startTime=86400000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            getOrdre     | symbol=A                        | usdm has no operation 'getOrdre'. Did you mean getOrder?
            getOrder     | symbl=A orderId=1               | getOrder: there is no parameter 'symbl'. Did you mean symbol?
            getOrder     | symbol=A clientOrderId=x        | Did you mean origClientOrderId?
            getOrder     | symbol= orderId=1               | getOrder: symbol is required
            getOrder     | symbol=A orderId=1.5            | orderId must be a whole number, not '1.5'
            placeOrder   | price=1,5                       | price must be a decimal number
            placeOrder   | reduceOnly=yes                  | reduceOnly must be true or false
            placeOrder   | side=                           | side must be a word
            listKlines   | startTime=2026-02-30            | startTime must be a time
            listKlines   | symbol=A interval=1m limit=1501 | limit must be at most 1500
            cancelOrders | symbol=A orderIdList=1,2        | must be a JSON array
            cancelOrders | symbol=A orderIdList=[1,"x"]    | item 2: must be a whole number
            placeOrders  | batchOrders=[{"prise":"1"}]     | item 1: there is no parameter 'prise'. Did you mean price?
            placeOrders  | batchOrders=[{"symbol":"A"}]    | side and type are required
            placeOrders  | batchOrders=[]                  | is required
            """)
    void textThatIsWrongIsRefusedWithTheRightName(String operation, String text, String problem) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(operation, text))
                .withMessageContaining(problem);
    }

    private static Map<String, String> usdm(String operation, Object params) {
        return UsdmOperations.INSTANCE.arguments(operation, params);
    }

    private static Map<String, String> parse(String operation, String text) {
        return UsdmOperations.INSTANCE.parseArguments(operation, pairs(text));
    }

    private static Map<String, String> pairs(String text) {
        return Arrays.stream(text.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
