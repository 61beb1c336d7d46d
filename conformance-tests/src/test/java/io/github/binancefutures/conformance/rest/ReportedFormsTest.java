package io.github.binancefutures.conformance.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.model.OrderAmendment;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionMarginChange;
import io.github.binancefutures.model.PriceMatch;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms that are in no table of the exchange, but that users have reported from real traffic. */
class ReportedFormsTest {
    @Test
    void positionOfVersion2HasItsMarginModeAndQueuePlaceUnderOtherNames() {
        Position position = row(Position.class, "listPositionsV2", "{'isolated':true,'adlQuantile':2}");

        assertThat(position.isolated()).contains(true);
        assertThat(position.adlQuantile()).contains(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INF", "inf"})
    void positionLimitOfInfinityIsNoLimit(String word) {
        assertThat(row(Position.class, "listPositionsV2", "{'maxNotionalValue':'" + word + "'}")
                        .maxNotional())
                .isEmpty();
    }

    @Test
    void marginChangeHasAClientIdThatIsUsuallyEmpty() {
        PositionMarginChange change =
                row(PositionMarginChange.class, "listPositionMarginChanges", "{'clientTranId':''}");

        assertThat(change.clientTransactionId()).isEmpty();
        assertThat(change.unknownFields()).isEmpty();
    }

    @Test
    void amendmentNamesTheLevelThatGaveItsPrice() {
        assertThat(row(OrderAmendment.class, "listOrderAmendments", "{'priceMatch':'QUEUE'}")
                        .priceMatch())
                .contains(PriceMatch.QUEUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"listPrices", "listPricesV1", "listTickers", "listBookTickers"})
    void tickerOfADelistedContractIsNoRow(String operationId) {
        assertThat(read(operationId, "{}")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "-4130, CLOSE_POSITION_ORDER_EXISTS",
        "-4166, SEARCH_WINDOW_RESTRICTED",
        "-4411, TRADFI_AGREEMENT_NOT_SIGNED",
        "-4509, NO_POSITION_TO_CLOSE",
        "-5000, INVALID_PATH"
    })
    void errorCodeIsInTheCatalogue(int code, String name) {
        assertThat(Registries.operations(Market.USDM)
                        .errors()
                        .byCode(code)
                        .error()
                        .name())
                .isEqualTo(name);
    }

    private static <T> T row(Class<T> type, String operationId, String row) {
        return type.cast(read(operationId, "[" + row + "]").get(0));
    }

    private static List<?> read(String operationId, String body) {
        return (List<?>) Json.read(
                Registries.operations(Market.USDM).operation(operationId).codec(), body.replace('\'', '"'));
    }
}
