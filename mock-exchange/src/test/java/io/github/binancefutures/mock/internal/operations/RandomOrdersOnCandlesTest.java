package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.START;
import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random orders of every kind, at high leverage, on wild candles. */
@Tag("slow")
class RandomOrdersOnCandlesTest extends HistoryFixture {
    private static final int MINUTES = 60;

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, true", "4, true"})
    void whatHappensIsDueWhenSaidAndDoesNotDependOnWhoWatches(long seed, boolean withMarks) {
        Random random = new Random(seed);
        List<Path> files = new ArrayList<>();
        for (String symbol : List.of(SYMBOL, "ABCUSD_PERP", "DEFUSDT")) {
            long path = random.nextLong();
            files.add(candles(symbol + "-1m.csv", START, wild(path, 0)));
            if (withMarks) {
                files.add(candles("markPriceKlines/" + symbol + "-1m.csv", START, wild(path, 7)));
            }
        }

        TestMarket unwatched = trade(files, seed, false);
        TestMarket watched = trade(files, seed, true);

        assertThat(unwatched.accountEvents)
                .hasAtLeastOneElementOfType(AccountEvent.Liquidated.class)
                .isEqualTo(watched.accountEvents);
        assertThat(watched.marketEvents)
                .filteredOn(event -> event instanceof MarketEvent.BestPrices)
                .isNotEmpty()
                .map(MarketEvent.BestPrices.class::cast)
                .allMatch(best -> best.bid().price().compareTo(best.ask().price()) < 0);
    }

    private static TestMarket trade(List<Path> files, long seed, boolean watched) {
        TestMarket market = new TestMarket();
        market.checksSpec = false;
        market.watches = watched;
        market.control.play(history(files.toArray(Path[]::new)), TEN_POINTS);
        List<Trader> traders = new ArrayList<>();
        for (String name : List.of("cross", "hedged", "isolated")) {
            Trader trader = market.newTrader(name, "300");
            market.control.deposit(name, Market.COINM, "ABC", number("3"));
            for (Trader inSymbol : List.of(
                    trader.on(SYMBOL), trader.on("DEFUSDT"), trader.inverse().on("ABCUSD_PERP"))) {
                inSymbol.call("setLeverage", "leverage=50");
                inSymbol.code("setMarginType", "marginType=" + (name.equals("isolated") ? "ISOLATED" : "CROSSED"));
                traders.add(inSymbol);
            }
            trader.code("setPositionMode", "dualSidePosition=" + name.equals("hedged"));
        }
        Random random = new Random(seed);
        while (market.now < START + MINUTES * MINUTE) {
            for (int i = 0; i < 3; i++) {
                order(traders.get(random.nextInt(traders.size())), random);
            }
            advanceByWhatIsDue(market, market.now + MINUTE);
            traders.forEach(RandomOrdersOnCandlesTest::assertSolvent);
        }
        return market;
    }

    private static void advanceByWhatIsDue(TestMarket market, long end) {
        while (market.now < end) {
            long due = Math.min(end, market.venue.nextDueForAccounts());
            int seen = market.accountEvents.size();
            market.advance(Duration.ofMillis(due - market.now));
            assertThat(market.accountEvents.subList(seen, market.accountEvents.size()))
                    .allMatch(event -> event.time() == due);
        }
    }

    private static void assertSolvent(Trader trader) {
        BigDecimal net = ZERO;
        JsonNode positions = trader.call("listPositions", "");
        for (JsonNode position : positions) {
            net = position.get("symbol").asText().equals(trader.symbol())
                    ? net.add(number(fields(position, "positionAmt")))
                    : net;
        }
        for (JsonNode position : positions) {
            BigDecimal price = number(fields(position, "liquidationPrice"));
            if (price.signum() > 0 && net.signum() != 0 && !trader.account().equals("hedged")) {
                assertThat(number(fields(position, "markPrice")).compareTo(price))
                        .as("%s", position)
                        .isEqualTo(net.signum());
            }
        }
    }

    private static void order(Trader trader, Random random) {
        BigDecimal last = trader.exchange().venue.marketView().lastPrice(trader.symbol());
        String price = last.add(BigDecimal.valueOf(random.nextInt(-20, 21), 1)).toPlainString();
        String order = "side=%s quantity=%d %s "
                .formatted(
                        random.nextBoolean() ? "BUY" : "SELL",
                        random.nextInt(1, trader.market() == Market.COINM ? 600 : 60),
                        trader.account().equals("hedged")
                                ? "positionSide=" + (random.nextBoolean() ? "LONG" : "SHORT")
                                : "reduceOnly=" + (random.nextInt(4) == 0));
        String conditional =
                order + "algoType=CONDITIONAL workingType=" + (random.nextBoolean() ? "MARK_PRICE" : "CONTRACT_PRICE");
        switch (random.nextInt(6)) {
            case 0 -> trader.code("placeOrder", order + "type=MARKET");
            case 1 -> trader.code("placeOrder", order + "type=LIMIT timeInForce=GTC price=" + price);
            case 2 -> trader.code("placeAlgoOrder", conditional + " type=STOP_MARKET triggerPrice=" + price);
            case 3 ->
                trader.code(
                        "placeAlgoOrder", conditional + " type=TAKE_PROFIT price=" + price + " triggerPrice=" + price);
            case 4 ->
                trader.code("placeAlgoOrder", conditional + " type=STOP price=" + price + " triggerPrice=" + price);
            default -> trader.code("placeAlgoOrder", conditional + " type=TRAILING_STOP_MARKET callbackRate=1");
        }
    }

    /** Returns candles in hundredths, with gaps between them, raised by an offset. */
    private static String[] wild(long seed, int offset) {
        Random random = new Random(seed);
        String[] rows = new String[MINUTES];
        int close = 10_000 + offset;
        for (int i = 0; i < rows.length; i++) {
            int open = close + random.nextInt(-60, 61);
            close = open + random.nextInt(-150, 151);
            rows[i] = IntStream.of(
                            open,
                            Math.max(open, close) + random.nextInt(100),
                            Math.min(open, close) - random.nextInt(100),
                            close)
                    .mapToObj(cents -> BigDecimal.valueOf(cents, 2).toPlainString())
                    .collect(Collectors.joining(" "));
        }
        return rows;
    }
}
