package io.github.binancefutures.conformance.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.model.Acknowledgement;
import io.github.binancefutures.model.Basis;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.ExchangeInfo;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Income;
import io.github.binancefutures.model.LastPrice;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.MarketLiquidation;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PairBrackets;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.TakerRatio;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.signing.Security;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where editions of the documents disagree or are wrong, the values that the accessors give. */
class OlderEditionsTest {
    @Test
    void dateOfThe2020EditionIsADayAndNotMilliseconds() {
        Contract contract = first(ExchangeInfo.class, "coinm-2020", "GET /dapi/v1/exchangeInfo", "20200930")
                .contracts()
                .get(0);

        assertThat(contract.deliveryTime()).contains(Instant.parse("2020-09-30T00:00:00Z"));
        assertThat(contract.listingTime()).isEqualTo("2020-05-15T00:00:00Z");
    }

    @Test
    void misspeltFieldsAreReadAsTheRightOnes() {
        ExchangeInfo info = first(ExchangeInfo.class, "usdm-2025", "GET /fapi/v1/exchangeInfo", "\"OrderType\"");
        MarketLiquidation order =
                first(MarketLiquidation.class, "coinm-2020", "GET /dapi/v1/allForceOrders", "avragePrice");
        PairBrackets brackets = first(PairBrackets.class, "coinm-2020", "GET /dapi/v1/leverageBracket", "qtylFloor");

        assertThat(info.contracts().get(0).orderTypes()).startsWith(OrderType.LIMIT, OrderType.MARKET);
        assertThat(order.averagePrice()).isEqualTo("7918.33");
        assertThat(brackets.brackets().get(0).baseQuantityFloor()).contains(BigDecimal.ZERO);
    }

    @Test
    void namesOf2019AreReadAsTodays() {
        Fill fill = first(Fill.class, "usdm-2019-en", "GET /fapi/v1/userTrades", "isBuyer");

        assertThat(fill.buyer()).isTrue();
        assertThat(fill.maker()).isFalse();
    }

    @Test
    void fieldThatAnOldEditionLacksFailsOnlyItsOwnAccessor() {
        Fill fill = first(Fill.class, "usdm-2019-en", "GET /fapi/v1/userTrades", "isBuyer");

        assertThatThrownBy(fill::positionSide).hasMessageContaining("positionSide");
        assertThat(fill.price()).isEqualTo("4.00000100");
    }

    @Test
    void quotedNumbersAreNumbers() {
        Income income = first(Income.class, "commex-2023", "GET /fapi/v1/income", "\"tranId\":\"");
        TakerRatio ratio =
                first(TakerRatio.class, "usdm-2025", "GET /futures/data/takerlongshortRatio", "\"timestamp\":\"");

        assertThat(income.transactionId()).isEqualTo(9689322392L);
        assertThat(ratio.time()).isEqualTo(Instant.ofEpochMilli(1585614900000L));
    }

    @Test
    void emptyStringInANumberIsNoValue() {
        assertThat(first(Income.class, "commex-2023", "GET /fapi/v1/income", "\"tradeId\":\"\"")
                        .tradeId())
                .isEmpty();
        assertThat(first(Basis.class, "usdm-2025", "GET /futures/data/basis", "Rate\":\"\"")
                        .annualizedBasisRate())
                .isEmpty();
    }

    @Test
    void quotedPositiveCodeIsASuccess() {
        assertThat(first(Acknowledgement.class, "commex-2023", "DELETE /fapi/v1/allOpenOrders", "\"200\"")
                        .code())
                .isEqualTo(200);
    }

    @Test
    void batchItemIsAnErrorOnlyByItsOwnNegativeCode() {
        List<?> items = (List<?>) read("commex-2023", "POST /fapi/v1/batchOrders", "\"code\":-");

        assertThat(items)
                .extracting(item -> ((BatchResult<?>) item).isSuccess())
                .containsExactly(true, false);
    }

    @Test
    void marginTypeIsReadInEitherCase() {
        assertThat(first(Position.class, "coinm-2020", "GET /dapi/v1/positionRisk", "\"isolated\"")
                        .marginType())
                .contains(MarginType.ISOLATED);
    }

    @Test
    void coinMarginedPriceHasItsPairUnderAShortKey() {
        assertThat(first(LastPrice.class, "coinm-2020", "GET /dapi/v1/ticker/price", "\"ps\"")
                        .pair())
                .contains("BTCUSD");
    }

    @ParameterizedTest
    @CsvSource({
        "usdm, POST, /fapi/v1/listenKey, false",
        "coinm, PUT, /dapi/v1/listenKey, false",
        "usdm, GET, /fapi/v1/historicalTrades, false",
        "usdm, GET, /fapi/v1/leverageBracket, true",
        "usdm, GET, /fapi/v1/adlQuantile, true",
        "coinm, GET, /dapi/v1/forceOrders, true"
    })
    void disputedOperationsTakeAKeyAndOnlyAccountDataIsSigned(
            String market, String method, String path, boolean signed) {
        OperationRegistry registry = Registries.operations(Market.valueOf(market.toUpperCase(Locale.ROOT)));

        assertThat(registry.operation(registry.operationId(method, path))
                        .facts()
                        .security())
                .isEqualTo(signed ? Security.SIGNED : Security.API_KEY);
    }

    private static <T> T first(Class<T> type, String edition, String request, String text) {
        Object reply = read(edition, request, text);
        return type.cast(reply instanceof List<?> rows ? rows.get(0) : reply);
    }

    private static Object read(String edition, String request, String text) {
        JsonNode line = Documented.line(edition, request, text);
        SpecOperation operation = SpecOperation.of(line);
        return Json.read(
                Registries.operations(operation.market())
                        .operation(operation.id())
                        .codec(),
                line.get("body").asText());
    }
}
