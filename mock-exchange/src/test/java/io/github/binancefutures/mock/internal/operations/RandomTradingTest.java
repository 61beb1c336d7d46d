package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.BTC;
import static io.github.binancefutures.mock.internal.operations.TestMarket.INVERSE;
import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.levels;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.engine.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What must hold whatever three accounts, one of them in hedge mode and one isolated, do to a book. */
class RandomTradingTest {
    private static final int STEPS = 500;

    private static final class Session {
        final TestMarket market;
        final Random random;
        final boolean inverse;
        final boolean withOutsiders;
        final String symbol;
        final List<Trader> traders;
        final List<String> replies = new ArrayList<>();
        final JsonNode firstSnapshot;

        Session(long seed, boolean inverse, boolean withOutsiders) {
            this(seed, inverse, withOutsiders, true);
        }

        Session(long seed, boolean inverse, boolean withOutsiders, boolean watched) {
            this.market = new TestMarket(seed);
            this.random = new Random(seed);
            this.inverse = inverse;
            this.withOutsiders = withOutsiders;
            market.checksSpec = false;
            market.watches = watched;
            symbol = inverse ? INVERSE : BTC;
            traders = Stream.of(
                            market.alice, market.newTrader("hedged", "100000"), market.newTrader("isolated", "100000"))
                    .map(trader -> inverse ? trader.inverse() : trader)
                    .toList();
            traders.get(1).call("setPositionMode", "dualSidePosition=true");
            traders.get(2).call("setMarginType", "marginType=ISOLATED");
            if (!withOutsiders) {
                market.book(symbol, "", "");
            }
            market.marketEvents.clear();
            firstSnapshot = depth();
            for (int step = 0; step < STEPS; step++) {
                act(traders.get(random.nextInt(traders.size())));
            }
            assertThat(market.control.ledger("hedged").fills())
                    .as("the session traded")
                    .hasSizeGreaterThan(5);
        }

        JsonNode depth() {
            return traders.get(0).call("getDepth", "limit=1000");
        }

        private void act(Trader trader) {
            String order = "side=" + pick("BUY", "SELL") + " quantity=" + quantity() + " selfTradePreventionMode="
                    + pick("NONE", "EXPIRE_MAKER", "EXPIRE_TAKER", "EXPIRE_BOTH")
                    + (trader.account().equals("hedged")
                            ? " positionSide=" + pick("LONG", "SHORT")
                            : " reduceOnly=" + pick("true", "false", "false"));
            String id = "c" + random.nextInt(12);
            switch (random.nextInt(withOutsiders ? 15 : 12)) {
                case 0, 1, 2, 3, 4 ->
                    send(
                            trader,
                            "placeOrder",
                            order + " type=LIMIT price=" + price() + " newClientOrderId=" + id + " timeInForce="
                                    + pick("GTC", "GTC", "GTC", "IOC", "FOK", "GTX"));
                case 5 -> send(trader, "placeOrder", order + " type=MARKET");
                case 6, 7 ->
                    send(trader, "modifyOrder", order + " reduceOnly= price=" + price() + " origClientOrderId=" + id);
                case 8 -> send(trader, "cancelOrder", "origClientOrderId=" + id);
                case 9 ->
                    send(
                            trader,
                            "placeAlgoOrder",
                            order + " algoType=CONDITIONAL callbackRate=0.1 triggerPrice=" + price() + " type="
                                    + pick(
                                            "STOP_MARKET",
                                            "TAKE_PROFIT_MARKET",
                                            "TRAILING_STOP_MARKET",
                                            "STOP price=" + price()));
                case 10 -> market.control.setMarkPrice(symbol, price());
                case 11 -> market.advance(Duration.ofMinutes(random.nextInt(120)));
                case 12, 13 -> market.control.trade(symbol, price(), quantity(), random.nextBoolean());
                default -> {
                    if (random.nextInt(8) == 0) {
                        BigDecimal bid = price();
                        market.control.updateBook(
                                symbol,
                                List.of(new Level(bid, quantity())),
                                List.of(new Level(bid.add(BigDecimal.TEN), quantity())));
                    }
                }
            }
        }

        private void send(Trader trader, String operationId, String parameters) {
            try {
                replies.add(trader.call(operationId, parameters).toString());
            } catch (Refusal refusal) {
                replies.add(refusal.errorName());
            }
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private BigDecimal price() {
            return BigDecimal.valueOf(650_000 + 137L * random.nextInt(-6, 7), 1);
        }

        private BigDecimal quantity() {
            return BigDecimal.valueOf(random.nextInt(1, 300), inverse ? 0 : 3);
        }
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void moneyIsConservedApartFromFees(@ForAll long seed, @ForAll boolean inverse) {
        Session session = new Session(seed, inverse, false);
        BigDecimal total = ZERO;
        BigDecimal netPosition = ZERO;
        long roundings = 0;
        for (Trader trader : session.traders) {
            Ledger ledger = session.market.control.ledger(trader.account());
            total = total.add(number(trader.balance("marginBalance")));
            total = ledger.fills().stream().map(Ledger.FillRow::commission).reduce(total, BigDecimal::add);
            netPosition = ledger.positions().stream()
                    .map(Ledger.PositionRow::quantity)
                    .reduce(netPosition, BigDecimal::add);
            roundings += ledger.fills().size()
                    + ledger.positions().size()
                    + trader.call("listIncome", "incomeType=FUNDING_FEE").size();
        }
        // With no outsiders, funding only passes between the accounts. Each payment is rounded by at most 0.000000005.
        assertThat(netPosition).isZero();
        assertThat(total).isCloseTo(number(inverse ? "30" : "300000"), within(BigDecimal.valueOf(5 * roundings, 9)));
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void aBookRebuiltFromDiffsIsNeverCrossedAndEqualsTheSnapshot(
            @ForAll long seed, @ForAll boolean inverse, @ForAll boolean withOutsiders) {
        Session session = new Session(seed, inverse, withOutsiders);
        NavigableMap<BigDecimal, BigDecimal> bids = side(session.firstSnapshot.get("bids"));
        NavigableMap<BigDecimal, BigDecimal> asks = side(session.firstSnapshot.get("asks"));
        long lastId = session.firstSnapshot.get("lastUpdateId").asLong();
        for (MarketEvent event : session.market.marketEvents) {
            if (event instanceof MarketEvent.DepthDiff diff) {
                assertThat(diff.previousUpdateId()).isEqualTo(lastId);
                assertThat(diff.firstUpdateId()).isBetween(lastId + 1, diff.lastUpdateId());
                lastId = diff.lastUpdateId();
                apply(diff.bids(), bids);
                apply(diff.asks(), asks);
                assertThat(bids.isEmpty() || asks.isEmpty() || bids.lastKey().compareTo(asks.firstKey()) < 0)
                        .as("uncrossed at %d", lastId)
                        .isTrue();
            } else if (event instanceof MarketEvent.BestPrices best && !bids.isEmpty()) {
                assertThat(best.bid())
                        .isEqualTo(new Level(bids.lastKey(), bids.lastEntry().getValue()));
            }
        }
        JsonNode snapshot = session.depth();
        assertThat(snapshot.get("lastUpdateId").asLong()).isEqualTo(lastId);
        assertThat(List.of(bids, asks)).isEqualTo(List.of(side(snapshot.get("bids")), side(snapshot.get("asks"))));
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void positionsOrdersAndBalancesRebuiltFromEventsEqualTheReplies(
            @ForAll long seed, @ForAll boolean inverse, @ForAll boolean withOutsiders) {
        Session session = new Session(seed, inverse, withOutsiders);
        for (Trader trader : session.traders) {
            Map<String, String> reported = new HashMap<>();
            String wallet = "";
            for (JsonNode event : trader.events("ACCOUNT_UPDATE")) {
                event.at("/a/P")
                        .forEach(position -> reported.put(fields(position, "ps"), fields(position, "pa", "ep", "iw")));
                wallet = fields(event, "a/B/0/wb", "a/B/0/cw");
            }
            Map<String, BigDecimal> summed = new HashMap<>();
            Map<String, String> orders = new TreeMap<>();
            for (JsonNode event : trader.events("ORDER_TRADE_UPDATE")) {
                BigDecimal filled = number(fields(event, "o/l"));
                BigDecimal before = summed.getOrDefault(fields(event, "o/ps"), ZERO);
                BigDecimal after = fields(event, "o/S").equals("BUY") ? before.add(filled) : before.subtract(filled);
                if (event.at("/o/R").asBoolean()) {
                    assertThat(after).as("after a reduce-only fill").isBetween(before.min(ZERO), before.max(ZERO));
                }
                summed.put(fields(event, "o/ps"), after);
                orders.put(fields(event, "o/i"), fields(event, "o/i", "o/X", "o/q", "o/z", "o/ap"));
            }
            for (JsonNode position : trader.call(inverse ? "listPositions" : "listPositionsV2", "")) {
                String side = fields(position, "positionSide");
                assertThat(fields(position, "positionAmt", "entryPrice", "isolatedWallet"))
                        .isEqualTo(reported.getOrDefault(side, "0 0 0"));
                assertThat(summed.getOrDefault(side, ZERO)).isEqualByComparingTo(fields(position, "positionAmt"));
            }
            assertThat(trader.balance("walletBalance", "crossWalletBalance")).isEqualTo(wallet);
            assertThat(rows(
                            trader.call("listOpenOrders", ""),
                            "orderId",
                            "status",
                            "origQty",
                            "executedQty",
                            "avgPrice"))
                    .isEqualTo(orders.values().stream()
                            .filter(order -> order.contains("NEW") || order.contains("PARTIALLY"))
                            .toList());
            trader.call("cancelAllOrders", "");
            assertThat(trader.balance("openOrderInitialMargin")).isEqualTo("0");
        }
    }

    @Property(tries = 6, seed = "5", shrinking = ShrinkingMode.OFF)
    void aBookThatNobodyWatchesFillsTheSameOrders(@ForAll long seed, @ForAll boolean inverse) {
        Session watched = new Session(seed, inverse, true, true);
        Session unwatched = new Session(seed, inverse, true, false);

        assertThat(unwatched.replies).isEqualTo(watched.replies);
        assertThat(unwatched.market.accountEvents).isEqualTo(watched.market.accountEvents);
        for (String side : List.of("bids", "asks")) {
            assertThat(unwatched.depth().get(side)).isEqualTo(watched.depth().get(side));
        }
    }

    @Property(tries = 3, seed = "4", shrinking = ShrinkingMode.OFF)
    void theSameSeedClockAndRequestsGiveTheSameRepliesAndEvents(@ForAll long seed, @ForAll boolean inverse) {
        Session first = new Session(seed, inverse, true);
        Session second = new Session(seed, inverse, true);

        assertThat(second.replies).isEqualTo(first.replies);
        assertThat(second.market.marketEvents).isEqualTo(first.market.marketEvents);
        assertThat(second.market.eventsOf("hedged")).isEqualTo(first.market.eventsOf("hedged"));
    }

    private static NavigableMap<BigDecimal, BigDecimal> side(JsonNode levels) {
        NavigableMap<BigDecimal, BigDecimal> side = new TreeMap<>();
        levels.forEach(level ->
                side.put(number(level.get(0).asText()), number(level.get(1).asText())));
        return side;
    }

    private static void apply(List<Level> levels, Map<BigDecimal, BigDecimal> side) {
        levels.forEach(level -> side.compute(
                level.price(), (price, before) -> level.quantity().signum() == 0 ? null : level.quantity()));
    }
}
