package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.BTC;
import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReduceOnlyTest {
    private final TestMarket market = new TestMarket();
    private final Trader alice = market.alice;

    ReduceOnlyTest() {
        market.control.setReduceOnlyShrinks(true);
        alice.take("BUY", "2");
    }

    @Test
    void anOversizedOrderIsAcceptedAtTheSizeOfThePosition() {
        assertThat(fields(alice.limit("SELL", "3", "66000", "reduceOnly=true"), "origQty"))
                .isEqualTo("2");
        assertThat(rows(alice.events("ORDER_TRADE_UPDATE"), "o/x", "o/q")).endsWith("NEW 2");
        assertThat(alice.state(alice.take("SELL", "5", "reduceOnly=true"))).isEqualTo("FILLED 2");
    }

    @Test
    void aModificationShrinksToWhatIsFilledAndWhatIsLeftToClose() {
        JsonNode order = alice.limit("SELL", "1", "65100", "reduceOnly=true");
        market.book(BTC, "65100x0.4", "");

        JsonNode modified =
                alice.call("modifyOrder", "side=SELL quantity=9 price=66000 orderId=" + order.get("orderId"));

        assertThat(fields(modified, "origQty", "executedQty", "price")).isEqualTo("2 0.4 66000");
    }

    @Test
    void betterPricedOrdersTakeTheRoomFirst() {
        JsonNode first = alice.limit("SELL", "1.5", "66000", "reduceOnly=true");
        JsonNode behind = alice.limit("SELL", "1.5", "67000", "reduceOnly=true");
        assertThat(fields(behind, "origQty")).isEqualTo("0.5");
        assertThat(alice.code(
                        "placeOrder", "side=SELL type=LIMIT timeInForce=GTC quantity=1 price=67000 reduceOnly=true"))
                .isEqualTo(-2022);

        JsonNode ahead = alice.limit("SELL", "1", "65500", "reduceOnly=true");

        assertThat(Stream.of(ahead, first, behind).map(alice::state)).containsExactly("NEW 0", "NEW 0", "EXPIRED 0");
    }

    @Test
    void aClosingMarketOrderOnAThinBookFillsWhatIsThere() {
        market.book(BTC, "64990x0.3", "");

        assertThat(alice.state(alice.take("SELL", "2", "reduceOnly=true"))).isEqualTo("EXPIRED 0.3");
        assertThat(alice.position("positionAmt")).isEqualTo("1.7");
    }
}
