package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.BTC;
import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.market.RandomMarket;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomMarketTest {
    private final TestMarket market = started(1);
    private final Trader alice = market.alice;

    @Test
    void theSeedDecidesThePricesWhoeverWatchesAndHoweverTheClockMoves() {
        TestMarket watched = started(1);
        watched.watches = true;
        TestMarket other = started(2);
        for (int i = 0; i < 20; i++) {
            watched.advance(Duration.ofMillis(1500));
        }
        Stream.of(market, other).forEach(venue -> venue.advance(Duration.ofSeconds(30)));

        JsonNode trades = alice.call("listAggregateTrades", "");
        assertThat(trades)
                .hasSize(30)
                .isEqualTo(watched.alice.call("listAggregateTrades", ""))
                .isNotEqualTo(other.alice.call("listAggregateTrades", ""));
        assertThat(alice.call("getDepth", "").get("bids"))
                .isEqualTo(watched.alice.call("getDepth", "").get("bids"));
    }

    @Test
    void tradesCandlesBookTickerAndMarkAgree() {
        market.advance(Duration.ofSeconds(59));

        JsonNode trades = alice.call("listAggregateTrades", "");
        List<BigDecimal> prices =
                rows(trades, "p").stream().map(BigDecimal::new).toList();
        BigDecimal last = prices.get(58);
        BigDecimal volume = rows(trades, "q").stream().map(BigDecimal::new).reduce(ZERO, BigDecimal::add);
        assertThat(numbers(alice.call("listKlines", "interval=1m limit=1").get(0), "1", "2", "3", "4", "5"))
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactly(prices.get(0), Collections.max(prices), Collections.min(prices), last, volume);
        assertThat(numbers(alice.call("listBookTickers", ""), "bidPrice", "askPrice"))
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactly(last.subtract(number("0.1")), last.add(number("0.1")));
        assertThat(number(fields(alice.call("listTickers", ""), "lastPrice"))).isEqualTo(last);
        assertThat(number(fields(alice.call("listMarkPrices", ""), "markPrice")))
                .isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({"1m, 60000", "5m, 300000", "4h, 14400000", "1d, 86400000"})
    void thePastHasNoGapAndEndsAtTheStartingPrice(String interval, long length) {
        market.checksSpec = false;
        JsonNode klines = alice.call("listKlines", "limit=1000 interval=" + interval);

        assertThat(klines).hasSize(1000);
        for (int i = 1; i < klines.size(); i++) {
            assertThat(klines.get(i).get(0).asLong())
                    .isEqualTo(klines.get(i - 1).get(0).asLong() + length);
            assertThat(klines.get(i).get(1)).isEqualTo(klines.get(i - 1).get(4));
        }
        assertThat(fields(klines.get(999), "4")).isEqualTo("65000");
    }

    @Test
    void theVolatilityIsWhatWasSet() {
        market.control.setVolatility(BTC, number("2"));
        market.advance(Duration.ofSeconds(1000));

        double[] logs = market.venue.marketView().trades(BTC, 0, Long.MAX_VALUE).stream()
                .mapToDouble(trade -> Math.log(trade.price().doubleValue()))
                .toArray();
        double variance = IntStream.range(1, logs.length)
                .mapToDouble(i -> Math.pow(logs[i] - logs[i - 1], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance * 365 * 86_400)).isCloseTo(2, within(0.15));
    }

    @Test
    void trendAndShockMoveThePriceByWhatWasAsked() {
        market.control.setVolatility(BTC, ZERO);
        market.control.shock(BTC, number("-0.1"), Duration.ZERO);
        market.advance(Duration.ofSeconds(1));
        assertThat(market.venue.marketView().lastPrice(BTC)).isEqualByComparingTo("58500");

        market.control.setTrend(BTC, number("0.5"));
        market.advance(Duration.ofHours(1));
        assertThat(market.venue.marketView().lastPrice(BTC)).isEqualByComparingTo("59496.7"); // 58500 * 1.5 ^ (1 / 24)
    }

    @Test
    void aFlashCrashLiquidatesAndComesBack() {
        market.control.setVolatility(BTC, ZERO);
        alice.take("BUY", "20");

        market.control.flashCrash(BTC, number("0.2"), Duration.ofSeconds(10), Duration.ofSeconds(30));
        market.advance(Duration.ofSeconds(59));

        assertThat(fields(alice.call("listKlines", "interval=1m limit=1").get(0), "3", "4"))
                .isEqualTo("52000 65000");
        assertThat(alice.call("listForcedOrders", "")).hasSize(1);
    }

    @Test
    void aLongJumpOfTheClockIsToldAsItGoes() {
        List<Long> lags = new ArrayList<>();
        market.venue.addListener(new VenueListener() {
            @Override
            public boolean wants(MarketEvent.Topic topic, String symbol) {
                return topic == MarketEvent.Topic.TRADES;
            }

            @Override
            public void onMarketEvent(Market where, MarketEvent event) {
                lags.add(market.venue
                                .call(where, "getServerTime", null, Map.of())
                                .get("serverTime")
                                .asLong()
                        - event.time());
            }
        });

        market.advance(Duration.ofMinutes(10));

        assertThat(lags).hasSize(600).allMatch(lag -> lag <= 60_000);
    }

    @Test
    void aSymbolThatIsNotListedIsMadeUp() {
        List<String> notices =
                market.control.play(new RandomMarket(Duration.ofSeconds(1), List.of("solusd_perp")), FillRules.DEFAULT);

        assertThat(notices).hasSize(2).last().asString().contains("SOLUSD_PERP", "starts at 100");
        assertThat(alice.inverse()
                        .on("SOLUSD_PERP")
                        .take("BUY", "5")
                        .get("status")
                        .asText())
                .isEqualTo("FILLED");
        assertThat(market.fills()).containsExactly("BUY 5 100.01 taker");
    }

    @Test
    void leversSayWhatIsWrong() {
        assertThatThrownBy(() -> market.control.shock(BTC, number("-10"), Duration.ZERO))
                .hasMessageContaining("such as -0.1");
        assertThatThrownBy(() -> market.control.setTrend("ETHUSDT", ZERO))
                .hasMessageContaining("not in a random market");
    }

    private static List<BigDecimal> numbers(JsonNode row, String... paths) {
        return Stream.of(paths).map(path -> number(fields(row, path))).toList();
    }

    private static TestMarket started(long seed) {
        TestMarket market = new TestMarket(seed);
        market.watches = false;
        market.control.play(new RandomMarket(Duration.ofSeconds(1), List.of(BTC)), FillRules.DEFAULT);
        return market;
    }
}
