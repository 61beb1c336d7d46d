package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.START;
import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Approach;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of fills from candles, with a slippage of 10 basis points. */
class CandleFillTest extends HistoryFixture {
    private static final String FLAT = "100 100 100 100";

    @Test
    void aMarketOrderAtACloseFillsInWholeAtTheNextOpenPlusSlippage() {
        play(candles(FLAT, "102 110 90 95"));
        minutes(1);
        assertThat(fields(trader.call("listPrices", ""), "price")).isEqualTo("100");

        trader.take("BUY", "11");
        trader.take("SELL", "10");

        assertThat(market.fills()).containsExactly("BUY 11 102.102 taker", "SELL 10 101.898 taker");
        assertThat(market.filled().map(AccountEvent.Filled::isLarge)).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"BUY, SELL, 95, 103, SELL 1 94.905 taker", "SELL, BUY, 103, 95, BUY 1 103.103 taker"})
    void theExtremeThatHurtsThePositionComesFirst(String side, String exit, String stop, String profit, String fill) {
        play(candles("100 104 94 100"));
        trader.take(side, "1");
        trader.algo("type=TAKE_PROFIT_MARKET closePosition=true side=" + exit + " triggerPrice=" + profit);
        trader.algo("type=STOP_MARKET closePosition=true side=" + exit + " triggerPrice=" + stop);

        minutes(1);

        assertThat(market.fills()).hasSize(2).endsWith(fill);
        assertThat(market.filled().map(AccountEvent.Filled::dependsOnPath)).containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource({"100 103 95 100, SELL, BUY", "100 105 97 100, BUY, SELL"})
    void withoutAPositionTheNearerExtremeComesFirst(String candle, Side first, Side second) {
        play(candles(candle));
        trader.limit("BUY", "1", "98");
        trader.limit("SELL", "1", "102");

        minutes(1);

        assertThat(market.filled().map(AccountEvent.Filled::side)).containsExactly(first, second);
    }

    @Test
    void aStopFillsAtItsTriggerOrAtTheOpenThatJumpedPastIt() {
        play(candles("100 100 98 99", "95 96 94 95"));
        trader.algo("type=STOP_MARKET side=SELL quantity=1 triggerPrice=98");
        trader.algo("type=STOP_MARKET side=SELL quantity=2 triggerPrice=97 workingType=MARK_PRICE");

        minutes(2);

        assertThat(market.fills()).containsExactly("SELL 1 97.902 taker", "SELL 2 94.905 taker");
        assertThat(market.filled().map(AccountEvent.Filled::dependsOnPath)).containsOnly(false);
    }

    @Test
    void aStopThatIsCancelledAtACloseMissesTheNextOpen() {
        play(candles(FLAT, "95 96 94 95"));
        JsonNode stop = trader.algo("type=STOP_MARKET side=SELL quantity=1 triggerPrice=98");
        minutes(1);

        trader.call("cancelAlgoOrder", "algoId=" + stop.get("algoId"));
        minutes(1);

        assertThat(market.fills()).isEmpty();
    }

    @Test
    void aRestingOrderFillsAtItsOwnPriceOnlyIfThePriceGoesThroughIt() {
        play(candles("100 100 98 99", "99 99 97.9 99", "90 90 90 90"));
        trader.limit("BUY", "500", "98");
        trader.limit("BUY", "1", "95");
        minutes(1);
        assertThat(market.fills()).isEmpty();

        minutes(2);

        assertThat(market.fills()).containsExactly("BUY 500 98 maker", "BUY 1 95 maker");
    }

    @Test
    void aLimitOrderThatCrossesTakesAtNoWorseThanItsLimit() {
        play(candles("1000 1000 1000 1000"));
        trader.limit("BUY", "1", "1020");
        trader.limit("SELL", "1", "999");

        assertThat(trader.state(trader.limit("BUY", "1", "1000"))).isEqualTo("NEW 0");
        assertThat(market.fills()).containsExactly("BUY 1 1001 taker", "SELL 1 999 taker");
        assertThat(trader.code("placeOrder", "side=BUY type=LIMIT timeInForce=GTX quantity=1 price=1001"))
                .isEqualTo(-5022);
    }

    @Test
    void aStopLimitOrderAtItsTriggerFillsThere() {
        play(candles("100 105 100 105"));
        trader.algo("type=STOP side=BUY quantity=1 triggerPrice=102 price=102");

        minutes(1);

        assertThat(market.fills()).containsExactly("BUY 1 102 taker");
    }

    @Test
    void aTrailingStopFollowsThePathAndFiresOnTheWayBack() {
        play(candles("100 110 99 104"));
        trader.take("BUY", "1");
        trader.algo("type=TRAILING_STOP_MARKET side=SELL quantity=1 callbackRate=5");

        minutes(1);

        assertThat(market.fills()).endsWith("SELL 1 104.3955 taker"); // 110 * 0.95 * 0.999
        assertThat(market.filled().map(AccountEvent.Filled::dependsOnPath)).endsWith(true);
    }

    /** Bought at 100.1 with 5.005 of margin each: liquidated at 95.095 / 0.996 = 95.4769. */
    @ParameterizedTest
    @CsvSource({"96, SELL 10 95.904 taker, 0", "95, SELL 10 95.38143072 taker, 1"})
    void aStopSavesAPositionOnlyIfItComesBeforeTheLiquidationPrice(String stop, String fill, int liquidations) {
        play(candles("100 101 80 100"));
        trader.call("setMarginType", "marginType=ISOLATED");
        trader.take("BUY", "10");
        trader.algo("type=STOP_MARKET side=SELL closePosition=true triggerPrice=" + stop);

        minutes(1);

        assertThat(market.fills()).hasSize(2).endsWith(fill);
        assertThat(trader.call("listForcedOrders", "")).hasSize(liquidations);
    }

    @Test
    void theClosestApproachToLiquidationIsFoundInsideCandles() {
        play(candles("100 101 97 100", "100 101 99 100"));
        trader.call("setMarginType", "marginType=ISOLATED");
        trader.take("BUY", "10");

        minutes(2);

        assertThat(market.venue.marketView().closestApproach(trader.account()))
                .contains(new Approach(
                        SYMBOL, START + MINUTE - 1, number("97"), number("95.47690763"), number("0.01570198")));
        assertThat(market.venue.marketView().equity(trader.account(), Market.USDM, "USDT"))
                .isEqualByComparingTo("99998.4995");
    }

    @Test
    void markCandlesDecideLiquidationsAndMarkTriggers() {
        play(
                candles("100 100 90 100"),
                candles("markPriceKlines/" + SYMBOL + "-1m-2026-03.csv", START, "100 100 96 99"));
        trader.call("setMarginType", "marginType=ISOLATED");
        trader.take("BUY", "10");
        trader.algo("type=STOP_MARKET side=SELL quantity=1 triggerPrice=98 workingType=MARK_PRICE");

        minutes(1);

        assertThat(market.fills()).hasSize(2).endsWith("SELL 1 94.905 taker"); // Half way down for both prices.
        assertThat(trader.position("positionAmt", "markPrice")).isEqualTo("9 99");
        assertThat(klines("listMarkPriceKlines", "1m")).startsWith("100 100 96 99 0");
    }

    @Test
    void onlyStepsThatTouchAnAccountAreDueForIt() {
        play(candles("100 101 99 100", "100 101 97 100"));
        assertThat(market.venue.nextDue()).isEqualTo(START + MINUTE - 1);
        assertThat(market.venue.nextDueForAccounts()).isEqualTo(START + 360 * MINUTE);

        trader.limit("BUY", "1", "98");
        assertThat(market.venue.nextDueForAccounts()).isEqualTo(START + MINUTE);
        minutes(1);
        assertThat(market.venue.nextDueForAccounts()).isEqualTo(START + 2 * MINUTE - 1);
    }
}
