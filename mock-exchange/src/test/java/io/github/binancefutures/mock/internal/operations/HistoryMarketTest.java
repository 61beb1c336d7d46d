package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.BTC;
import static io.github.binancefutures.mock.internal.operations.TestMarket.START;
import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.history.Flaw;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryMarketTest extends HistoryFixture {
    private static final String TRADES = SYMBOL + "-aggTrades-2026-03-02.csv";

    @Test
    void earlierRowsAreThePastAndAFormingCandleShowsOnlyItsOpen() {
        List<String> notices =
                play(candles(SYMBOL + "-1m.csv", START - 2 * MINUTE, "10.01 12 9 11", "11 13 10 12", "12.5 20 5 15"));
        assertThat(notices).singleElement().asString().contains("inferred", "tick 0.01");
        assertThat(klines("listKlines", "1m")).containsExactly("10.01 12 9 11 100", "11 13 10 12 100", "12 12 12 12 0");

        market.advance(Duration.ofMillis(MINUTE - 2));

        assertThat(klines("listKlines", "1m")).endsWith("12.5 12.5 12.5 12.5 0");
        assertThat(klines("listKlines", "1d")).containsExactly("10.01 13 9 12.5 200");
        assertThat(klines("listMarkPriceKlines", "1h")).containsExactly("10.01 13 9 12 0", "12.5 12.5 12.5 12.5 0");
        assertThat(fields(trader.call("listTickers", ""), "lastPrice", "highPrice", "lowPrice", "volume"))
                .isEqualTo("12.5 13 9 200");
        assertThat(fields(trader.call("listBookTickers", ""), "bidPrice", "askPrice"))
                .isEqualTo("12.49 12.51");
        assertThat(trader.call("listAggregateTrades", "")).hasSize(8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCandlesTradesAddUpToItAndAnAccountsFillsLeaveNoMark(boolean watched) {
        market.watches = watched;
        play(candles("100 101 95 99"));
        trader.take("SELL", "30");

        minutes(1);

        assertThat(trader.call("listKlines", "interval=1m").get(0))
                .hasToString("[" + START + ",\"100\",\"101\",\"95\",\"99\",\"100\"," + (START + MINUTE - 1)
                        + ",\"10000.5\",9,\"40\",\"4000.25\",\"0\"]");
        assertThat(rows(trader.call("listAggregateTrades", ""), "p", "q", "m", "f", "l"))
                .containsExactly("100 30 true 1 2", "101 20 false 3 4", "95 30 true 5 6", "99 20 false 7 9");
        assertThat(market.marketEvents)
                .filteredOn(MarketEvent.Traded.class::isInstance)
                .hasSize(watched ? 4 : 0);
    }

    @Test
    void aHoleStaysAHoleAndNothingPlaysPastTheEnd() {
        List<Flaw> flaws = new ArrayList<>();
        market.control.play(
                history(candles("1 2 1 2", "2 3 2 3", "", "4 5 4 5", "5 6 5 6"))
                        .until(START + 4 * MINUTE)
                        .reporting(flaws::add),
                TEN_POINTS);

        minutes(9);

        assertThat(klines("listKlines", "1m"))
                .containsExactly("1 2 1 2 100", "2 3 2 3 100", "4 5 4 5 100", "5 5 5 5 0");
        assertThat(market.venue.marketView().kline(SYMBOL, CandleKind.TRADE, Interval.ONE_MINUTE, START + 2 * MINUTE))
                .isEmpty();
        assertThat(flaws).extracting(Flaw::kind).containsExactly(Flaw.Kind.HOLE);
    }

    @Test
    void historyCanBeShiftedToThePresent() {
        long then = Instant.parse("2021-05-19T03:07:00Z").toEpochMilli();
        market.advance(Duration.ofSeconds(20));
        market.control.play(
                history(candles(SYMBOL + "-1m.csv", then, "1 2 1 2", "2 3 2 3", "3 4 3 4"))
                        .shiftedToPresent(then + MINUTE),
                TEN_POINTS);

        assertThat(rows(trader.call("listKlines", "interval=1m"), "0", "4"))
                .containsExactly((START - MINUTE) + " 2", START + " 2");
    }

    @Test
    void recordedFundingIsChargedAtItsTimeAndTheGivenRateAfterIt() {
        long hour = 60 * MINUTE;
        play(
                candles("100 100 100 100"),
                write(
                        SYMBOL + "-fundingRate-2026-03.csv",
                        List.of(
                                "calc_time,funding_interval_hours,last_funding_rate",
                                (START + 2 * hour + 7) + ",4,0.003",
                                (START + 6 * hour + 1) + ",4,-0.002")));
        trader.take("BUY", "10");
        minutes(119);
        assertThat(fields(trader.call("listMarkPrices", ""), "lastFundingRate", "nextFundingTime"))
                .isEqualTo("0.0001 " + (START + 2 * hour));

        minutes(12 * 60 + 1);

        assertThat(rows(trader.call("listIncome", "incomeType=FUNDING_FEE"), "time", "income"))
                .containsExactly((START + 2 * hour) + " -3", (START + 6 * hour) + " 2", (START + 14 * hour) + " -0.1");
    }

    @Test
    void tradesMakeTheCandlesAndFillOrdersUpToTheirQuantity() {
        play(trades("100 5", "99 2", "98.5 3", "97 1", "101 4"));
        trader.limit("BUY", "3.5", "99");
        trader.algo("type=STOP_MARKET side=BUY quantity=1 triggerPrice=100.5");

        minutes(1);

        assertThat(market.fills()).containsExactly("BUY 3 99 maker", "BUY 0.5 99 maker", "BUY 1 101.101 taker");
        assertThat(klines("listKlines", "1m")).startsWith("100 101 97 101 15");
        assertThat(rows(trader.call("listAggregateTrades", ""), "a")).containsExactly("70", "71", "72", "73", "74");
    }

    @Test
    void whereTradesAndCandlesOverlapTheTradesPlay() {
        play(candles(SYMBOL + "-1m.csv", START - MINUTE, "90 95 89 94", "100 200 50 100"), trades("100 5", "99 2"));

        minutes(1);

        assertThat(klines("listKlines", "1m")).startsWith("90 95 89 94 100", "100 100 99 99 7");
    }

    @Test
    void withABookAnOrderWaitsForWhatWasAheadOfIt() {
        market.control.follow(BTC, TEN_POINTS);
        market.book(BTC, "64000x5", "64001x0.5 64002x9");
        market.alice.limit("BUY", "2", "64000");
        market.book(BTC, "64000x8", "64001x0.5 64002x9"); // Three join behind it.
        market.control.trade(BTC, number("64000"), number("3"), true);
        market.book(BTC, "64000x1", "64001x0.5 64002x9"); // Most of the rest is cancelled.
        market.control.trade(BTC, number("64000"), number("9"), false);
        assertThat(market.fills()).isEmpty();

        market.control.trade(BTC, number("64000"), number("1.5"), true);
        market.alice.take("BUY", "1");

        assertThat(market.fills()).containsExactly("BUY 0.5 64000 maker", "BUY 0.5 64001 taker", "BUY 0.5 64002 taker");
        assertThat(market.alice.call("listAggregateTrades", "")).hasSize(3);
    }

    @Test
    void anInverseSymbolIsListedAndFundedInItsCoin() {
        play(candles("ETHUSD_PERP-1m.csv", START, "2000 2000 2000 2000", "2500 2500 2500 2500"));
        Trader inverse = market.alice.inverse().on("ETHUSD_PERP");
        inverse.take("BUY", "200");

        minutes(2);

        assertThat(market.venue.marketView().balance(inverse.account(), Market.COINM, "ETH"))
                .isEqualByComparingTo("9.9995005"); // 2000 / 2002 * 0.0005
        assertThat(inverse.position("unRealizedProfit")).isEqualTo("0.199001"); // 2000 / 2002 - 2000 / 2500
    }

    @Test
    void aSymbolWhoseHistoryHasNotBegunHasNoPriceAndTakesNoMarketOrder() {
        play(candles(SYMBOL + "-1m.csv", START + MINUTE, "7 7 7 7"));
        assertThat(rows(trader.call("listPrices", "symbol="), "symbol")).containsExactly(BTC, "ETHUSDT");
        assertThat(trader.code("placeOrder", "side=BUY type=MARKET quantity=1")).isEqualTo(-4131);

        minutes(1);

        assertThat(rows(trader.call("listPrices", "symbol="), "symbol", "price"))
                .endsWith(SYMBOL + " 7");
    }

    @Test
    void savedBracketsThatLackThePlayedSymbolAreToldOf() {
        market.control.loadBrackets(MockJson.read("""
        {"symbol": "ABC", "brackets": [{"initialLeverage": 5, "notionalFloor": 0, "notionalCap": 9, "maintMarginRatio": 0.1, "cum": 0}]}"""));

        assertThat(play(candles("7 7 7 7"))).last().asString().contains("brackets have no " + SYMBOL);
    }

    @Test
    void historyDoesNotBeginUnderAnOpenPosition() {
        market.alice.take("BUY", "1");

        assertThatThrownBy(() -> play(candles(BTC + "-1m.csv", START, "1 1 1 1")))
                .hasMessageContaining("open orders or positions");
        assertThat(market.alice.position("markPrice")).isEqualTo("65000");
    }

    /** Writes sales given as {@code price quantity}, a second apart. */
    private Path trades(String... rows) {
        return write(
                TRADES,
                IntStream.range(0, rows.length)
                        .mapToObj(i -> (70 + i) + "," + rows[i].replace(' ', ',') + "," + (500 + i) + "," + (500 + i)
                                + "," + (START + 1000L * i) + ",true")
                        .toList());
    }
}
