package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.BTC;
import static io.github.binancefutures.mock.internal.operations.TestMarket.START;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.market.InferredListing;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A long of 1 BTC from 65000, with 3250 of margin, is liquidated at 61750 / 0.996 = 61997.99 and bankrupt at 61750. */
class LiquidationTest {
    private final TestMarket market = new TestMarket();
    private final Trader bob = market.newTrader("bob", "3250");

    LiquidationTest() {
        market.control.setCommission("bob", ZERO, ZERO);
        market.book(BTC, "", "65000x9");
        market.control.setLiquidation(true);
    }

    @Test
    void withoutItAPositionOutlivesItsLiquidationPrice() {
        market.control.setLiquidation(false);
        bob.take("BUY", "1");
        mark("50000");

        assertThat(bob.position("positionAmt", "liquidationPrice")).isEqualTo("1 61997.99196787");
        assertThat(bob.events("MARGIN_CALL")).isEmpty();
    }

    @Test
    void aMarginCallComesAtEightyPercentAndOnceAnHour() {
        bob.take("BUY", "1");
        mark("62060.4"); // 61750 / (1 - 0.004 / 0.8) = 62060.30
        assertThat(bob.events("MARGIN_CALL")).isEmpty();

        mark("62060.3");
        mark("62050");
        assertThat(rows(bob.events("MARGIN_CALL"), "cw", "p/0/mt", "p/0/mp", "p/0/up", "p/0/mm"))
                .containsExactly("3250 CROSSED 62060.3 -2939.7 248.2412");

        market.advance(Duration.ofHours(1));
        mark("62040");
        assertThat(bob.events("MARGIN_CALL")).hasSize(2);
    }

    @Test
    void itEndsTheOrdersClosesThePositionAndTakesWhatIsLeftAsTheFee() {
        bob.take("BUY", "1");
        bob.limit("SELL", "1", "66000", "reduceOnly=true");
        JsonNode stop = bob.algo("side=SELL type=STOP_MARKET closePosition=true triggerPrice=60000");
        market.eventsOf("bob").clear();

        mark("61990");

        assertThat(rows(market.eventsOf("bob"), "e"))
                .containsExactly(
                        "MARGIN_CALL",
                        "ORDER_TRADE_UPDATE",
                        "ALGO_UPDATE",
                        "ORDER_TRADE_UPDATE",
                        "TRADE_LITE",
                        "ACCOUNT_UPDATE",
                        "ORDER_TRADE_UPDATE",
                        "ACCOUNT_UPDATE");
        assertThat(rows(bob.events("ORDER_TRADE_UPDATE"), "o/o", "o/f", "o/x", "o/er", "o/p", "o/L", "o/rp", "o/n"))
                .containsExactly(
                        "LIMIT GTC EXPIRED 5 66000 0 0 0",
                        "LIQUIDATION IOC NEW 0 61750 0 0 0",
                        "LIQUIDATION IOC TRADE 0 61750 61990 -3010 0");
        assertThat(rows(bob.events("ACCOUNT_UPDATE"), "a/m", "a/B/0/wb", "a/B/0/bc"))
                .containsExactly("ORDER 240 0", "INSURANCE_CLEAR 0 -240");
        assertThat(bob.algoState(stop)).isEqualTo("EXPIRED");
        assertThat(rows(bob.call("listIncome", ""), "incomeType", "income"))
                .containsExactly("REALIZED_PNL -3010", "INSURANCE_CLEAR -240");
        JsonNode forced = bob.call("listForcedOrders", "autoCloseType=LIQUIDATION");
        assertThat(rows(forced, "type", "status", "side", "avgPrice")).containsExactly("LIMIT FILLED SELL 61990");
        assertThat(forced.get(0).get("clientOrderId").asText()).matches("autoclose-" + START + "\\d{6}");
        assertThat(bob.call("listForcedOrders", "autoCloseType=ADL")).isEmpty();
        assertThat(rows(bob.call("listFills", ""), "side", "price")).endsWith("SELL 61990");
        assertThat(market.marketEvents)
                .contains(new MarketEvent.Liquidated(
                        BTC, START, Side.SELL, number("1.000"), number("61750.00"), number("61990.00")));
    }

    @Test
    void anIsolatedPositionLosesItsMarginAndNoMoreHoweverFarThePriceJumps() {
        market.control.deposit("bob", Market.USDM, "USDT", number("1000"));
        bob.call("setMarginType", "marginType=ISOLATED");
        bob.take("BUY", "1");
        JsonNode elsewhere = bob.on("ETHUSDT").limit("BUY", "1", "2900");

        mark("40000");

        assertThat(market.fills()).endsWith("SELL 1 61750 taker");
        assertThat(bob.balance("walletBalance")).isEqualTo("1000");
        assertThat(bob.on("ETHUSDT").state(elsewhere)).isEqualTo("NEW 0");
    }

    @Test
    void theFeeIsTheSymbolsRateIfThatMuchIsLeft() {
        market.control.loadBrackets(MockJson.read("""
                {"symbol": "BTCUSDT", "brackets": [{"initialLeverage": 20, "notionalFloor": 0, "notionalCap": 100000, "maintMarginRatio": 0.025, "cum": 0}]}"""));
        bob.take("BUY", "1");

        mark("63300"); // Past 61750 / 0.975 = 63333.33, with 1550 left.

        assertThat(bob.balance("walletBalance")).isEqualTo("758.75"); // 1550 - 63300 * 0.0125
    }

    @Test
    void crossPositionsFallTogetherAndTheFundCoversTheDebt() {
        bob.take("BUY", "0.5");
        bob.on("ETHUSDT").take("BUY", "5");
        market.control.setMarkPrice("ETHUSDT", number("2600"));
        assertThat(bob.call("listPositions", "symbol=")).hasSize(2);

        mark("61000"); // Each loss of 2000 could be borne alone.

        assertThat(bob.call("listPositions", "symbol=")).isEmpty();
        assertThat(bob.balance("walletBalance")).isEqualTo("0");
        assertThat(rows(bob.call("listIncome", "symbol= incomeType=INSURANCE_CLEAR"), "income"))
                .containsExactly("750.05");
    }

    @Test
    void fundingCanLiquidate() {
        bob.take("BUY", "1");
        mark("62100");
        market.control.setFundingRate(BTC, number("0.002"));

        market.control.fundNow(BTC);

        assertThat(bob.call("listPositions", "")).isEmpty();
    }

    @Test
    void fundingFollowsTheSymbolsInterval() {
        market.control.setFundingInterval(BTC, 1);
        market.control.setFundingInterval("ETHUSDT", 4);
        bob.take("BUY", "1");
        assertThat(bob.call("listMarkPrices", "").get("nextFundingTime").asLong())
                .isEqualTo(START + 3_600_000);

        market.advance(Duration.ofHours(6)); // From 10:00 to 16:00.

        assertThat(rows(bob.call("listIncome", "incomeType=FUNDING_FEE"), "income"))
                .hasSize(6)
                .containsOnly("-6.5");
        assertThat(bob.on("ETHUSDT").call("listFundingRates", "")).hasSize(2);
        assertThat(bob.inverse().call("listFundingRates", "")).hasSize(1);
        assertThat(rows(bob.call("listFundingSettings", ""), "symbol", "fundingIntervalHours"))
                .containsExactly("BTCUSDT 1", "ETHUSDT 4");
        assertThatThrownBy(() -> market.control.setFundingInterval(BTC, 5)).hasMessageContaining("divide a day");
    }

    @Test
    void aDatedContractIsDeliveredAtTheMeanIndexOfItsLastHalfHour() {
        String symbol = "BTCUSDT_260302";
        market.control.listSymbols(
                Market.USDM,
                new InferredListing(symbol, number("65000"), 1, 3)
                        .entry(Duration.ofHours(3).toMillis()));
        market.control.setMarkPrice(symbol, number("65000"));
        market.book(symbol, "", "65000x1");
        Trader dated = market.alice.on(symbol);
        dated.take("BUY", "1");
        dated.limit("SELL", "1", "68000");
        market.advance(Duration.ofMinutes(50));
        market.control.setMarkPrice(symbol, number("65300"));
        assertThat(dated.code("placeOrder", "side=BUY type=LIMIT timeInForce=GTC quantity=1 price=64000"))
                .isEqualTo(-4140);

        market.advance(Duration.ofMinutes(10));

        assertThat(rows(dated.events("ORDER_TRADE_UPDATE"), "o/x", "o/er", "o/L"))
                .endsWith("EXPIRED 7 0", "NEW 0 0", "TRADE 0 65100");
        assertThat(rows(dated.call("listOrders", ""), "clientOrderId").get(2)).startsWith("settlement_autoclose-");
        assertThat(rows(dated.call("listIncome", ""), "incomeType", "income"))
                .endsWith("DELIVERED_SETTELMENT 100", "COMMISSION -32.55");
        assertThat(dated.code("placeOrder", "side=BUY type=MARKET quantity=1")).isEqualTo(-1122);
        assertThat(rows(dated.call("getExchangeInfo", "").get("symbols"), "status"))
                .endsWith("DELIVERED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [] | Found no brackets
            {"code": -2015} | without a symbol
            {"symbol": "BTCUSDT", "brackets": [{"initialLeverage": 5}]} | BTCUSDT: notionalFloor must be a number
            """)
    void bracketsThatCannotBeReadAreRefused(String reply, String message) {
        assertThatThrownBy(() -> market.control.loadBrackets(MockJson.read(reply)))
                .hasMessageContaining(message);
    }

    private void mark(String price) {
        market.control.setMarkPrice(BTC, number(price));
    }
}
