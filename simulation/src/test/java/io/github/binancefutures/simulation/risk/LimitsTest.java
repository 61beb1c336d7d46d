package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.SetPositionModeParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.risk.RiskGuard;
import io.github.binancefutures.risk.RiskLimitException;
import io.github.binancefutures.risk.RiskLimitException.Reason;
import io.github.binancefutures.risk.RiskLimits;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest extends RiskFixture {
    private static final RiskLimits ONE_COIN = RiskLimits.none().maxPosition(BTC, n("1"));

    @Test
    void anOrderMayReachItsLimitsAndNotPassThem() {
        client.risk()
                .enforce(RiskLimits.none()
                        .maxOrderQuantity(" btcusdt ", n("0.5"))
                        .maxOrderNotional(n("32000"))
                        .maxDistanceFromMark(n("0.02")));

        placed(bid("0.5", "64000"));
        placed(bid("0.1", "63700"));
        refused(bid("0.501", "63800"), Reason.ORDER_QUANTITY);
        refused(bid("0.5", "64000.1"), Reason.ORDER_NOTIONAL);
        refused(buy("0.5"), Reason.ORDER_NOTIONAL);
        refused(OrderRequest.limit(BTC, Side.SELL, n("0.5"), n("63900")), Reason.ORDER_NOTIONAL);
        refused(bid("0.1", "63699.9"), Reason.DISTANCE_FROM_MARK);
        refused(bid("0.1", "66300.1"), Reason.DISTANCE_FROM_MARK);
        placed(OrderRequest.stopLimit(BTC, Side.BUY, n("0.1"), n("70000"), n("70100")));
        refused(OrderRequest.stopLimit(BTC, Side.BUY, n("0.1"), n("70000"), n("72000")), Reason.DISTANCE_FROM_MARK);
    }

    @Test
    void positionsAndOrdersOfBothKindsCountWhereverTheyWerePlaced() {
        Trading elsewhere = newClient().trading();
        elsewhere.place(buy("0.3")).orElseThrow();
        client.risk().enforce(ONE_COIN);
        OrderState foreign = elsewhere.place(bid("0.3", "60000")).orElseThrow();
        placed(OrderRequest.stopMarket(BTC, Side.BUY, n("0.3"), n("70000")));
        pass(1);

        assertThatThrownBy(() -> placed(buy("0.101"))).hasMessageContaining("could reach 1.001, and the limit is 1");
        placed(buy("0.1"));
        trading.cancel(foreign).orElseThrow();
        placed(buy("0.3"));
        refused(buy("0.002"), Reason.POSITION);
    }

    @Test
    void aFillCountsOnceFromItsReplyOnAndRoomIsFreeAsSoonAsAPositionIsClosed() {
        client.risk().enforce(ONE_COIN);
        for (int round = 0; round < 10; round++) {
            placed(buy("0.5"));
            placed(buy("0.5"));
            refused(buy("0.002"), Reason.POSITION);
            trading.closePosition(BTC);
        }
    }

    @Test
    void aMarketOrderMayTurnThePositionRoundButARestingOneMustFitWithoutIt() {
        client.risk().enforce(ONE_COIN);
        placed(buy("1"));

        refused(OrderRequest.limit(BTC, Side.SELL, n("2"), n("66000")), Reason.POSITION);
        refused(sell("2.001"), Reason.POSITION);
        placed(sell("2"));

        assertThat(held(BTC)).isEqualByComparingTo("-1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPositionIsRoomOnlyOnceForOrdersUnderWay(boolean byExposure) {
        client.risk().enforce(byExposure ? RiskLimits.none().maxExposure(n("70000")) : ONE_COIN);
        placed(sell("1"));
        pass(2);

        for (int index = 0; index < 20; index++) {
            var unused = client.trade().async().placeOrder(plainBuy("0.25"));
        }
        pass(5);

        assertThat(held(BTC)).isBetween(n("0"), n("1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyWayToSendAnOrderIsHeld(boolean overSocket) {
        UsdmClient limited = simulation.usdmClient().useWebSocketApi(overSocket).build();
        limited.risk().enforce(ONE_COIN);
        OrderState resting = limited.trading().place(bid("0.5", "60000")).orElseThrow();

        refused(() -> limited.trade().placeOrder(plainBuy("0.6")), Reason.POSITION);
        refused(() -> limited.trade().withHeaders().placeOrder(plainBuy("0.6")), Reason.POSITION);
        assertThatThrownBy(() ->
                        limited.trade().async().placeOrder(plainBuy("0.6")).join())
                .hasCauseInstanceOf(RiskLimitException.class);
        refused(
                () -> limited.trading()
                        .place(OrderRequest.trailingStop(BTC, Side.BUY, n("0.6"), n("1")))
                        .orElseThrow(),
                Reason.POSITION);
        refused(
                () -> limited.trading()
                        .modify(OrderEdit.of(resting, n("1.1"), n("60000")))
                        .orElseThrow(),
                Reason.POSITION);
        refused(() -> rawOrder(limited, "0.6"), Reason.POSITION);
        refused(
                () -> limited.raw("POST", "/fapi/v9/order")
                        .signed()
                        .parameter("side", "BUY")
                        .send(),
                Reason.CANNOT_JUDGE);

        limited.trading().modify(OrderEdit.of(resting, n("0.7"), n("60001"))).orElseThrow();
        rawOrder(limited, "0.3");
        refused(() -> limited.trade().placeOrder(plainBuy("0.002")), Reason.POSITION);
    }

    @Test
    void ordersUnderWayCount() {
        client.risk().enforce(ONE_COIN);

        for (int index = 0; index < 20; index++) {
            var unused = client.trade().async().placeOrder(plainBuy("0.25"));
        }
        pass(5);

        assertThat(held(BTC)).isEqualByComparingTo("1");
    }

    @Test
    void aBatchLosesOnlyTheItemsThatPassALimit() {
        client.risk().enforce(ONE_COIN);
        placed(buy("0.2"));

        List<Outcome> outcomes = trading.placeBatch(List.of(
                bid("0.9", "60000"),
                bid("0.5", "60001"),
                bid("0.5", "60002"),
                OrderRequest.limit(BTC, Side.SELL, n("0.2"), n("70000")).closing()));
        String raw = client.raw("POST", "/fapi/v1/batchOrders")
                .parameter(
                        "batchOrders",
                        Stream.of("0.4", "0.3")
                                .map(size ->
                                        "{\"symbol\":\"BTCUSDT\",\"side\":\"BUY\",\"type\":\"MARKET\",\"quantity\":\""
                                                + size + "\"}")
                                .collect(Collectors.joining(",", "[", "]")))
                .send()
                .body();

        assertThat(outcomes).map(Outcome.Done.class::isInstance).containsExactly(false, true, false, true);
        assertThat(outcomes.get(1).orElseThrow().price().orElseThrow()).isEqualByComparingTo("60001");
        assertThatThrownBy(outcomes.get(2)::orElseThrow).isInstanceOf(RiskLimitException.class);
        assertThat(raw).startsWith("[{\"code\":0,").contains("orderId");
        assertThat(held(BTC)).isEqualByComparingTo("0.5");
    }

    @Test
    void anOrderOfUnknownOutcomeCountsUntilItIsFoundOrCannotComeAnyMore() {
        client.risk().enforce(ONE_COIN);
        exchange.on("placeOrder").loseRequest();
        assertThatThrownBy(() -> client.trade().placeOrder(plainBuy("0.6")))
                .isInstanceOf(OutcomeUnknownException.class);
        refused(buy("0.6"), Reason.POSITION);
        pass(25);

        exchange.on("placeOrder").acceptThenDisconnect();
        assertThatThrownBy(() -> client.trade().placeOrder(plainBuy("0.6")))
                .isInstanceOf(OutcomeUnknownException.class);
        pass(1);
        exchange.on("placeOrder").loseRequest();
        assertThat(trading.place(buy("0.4"))).isInstanceOf(Outcome.NotDone.class);
        placed(buy("0.4"));

        assertThat(held(BTC)).isEqualByComparingTo("1");
    }

    @Test
    void exposureAddsSymbolsAndBothSidesOfAHedge() {
        client.account()
                .setPositionMode(SetPositionModeParams.builder().hedgeMode(true).build());
        exchange.symbol(ETH).setMarkPrice(n("3000"));
        client.risk().enforce(RiskLimits.none().maxExposure(n("16000")).maxPositionNotional(n("7000")));
        placed(buy("0.1").opening());
        refused(buy("0.01").opening(), Reason.POSITION);
        placed(sell("0.1").opening());

        refused(OrderRequest.market(ETH, Side.BUY, n("1.001")).opening(), Reason.EXPOSURE);
        placed(OrderRequest.market(ETH, Side.BUY, n("1")).opening());
    }

    @Test
    void anInverseContractIsWorthItsFaceValue() {
        CoinmClient coinm = simulation.coinmClient().build();
        coinm.risk().enforce(RiskLimits.none().maxExposure(n("1000")));

        coinm.trading()
                .place(OrderRequest.market("BTCUSD_PERP", Side.SELL, n("10")))
                .orElseThrow();

        refused(
                () -> coinm.trading()
                        .place(OrderRequest.market("BTCUSD_PERP", Side.SELL, n("1")))
                        .orElseThrow(),
                Reason.EXPOSURE);
    }

    @Test
    void ordersAMinuteSlideAndSpareExits() {
        client.risk().enforce(RiskLimits.none().maxOrdersPerMinute(2));
        placed(buy("0.1"));
        pass(30);
        OrderState resting = placed(bid("0.1", "60000"));

        refused(buy("0.1"), Reason.ORDER_RATE);
        refused(
                () -> trading.modify(OrderEdit.of(resting, n("0.1"), n("60001")))
                        .orElseThrow(),
                Reason.ORDER_RATE);
        placed(sell("0.05").closing());
        pass(31);
        placed(buy("0.1"));
        refused(buy("0.1"), Reason.ORDER_RATE);
    }

    @Test
    void aHaltRefusesWhatAddsRiskAndNothingElse() {
        List<String> heard = new ArrayList<>();
        RiskGuard guard = client.risk().enforce(RiskLimits.none()).onHalt(heard::add);
        placed(buy("1"));
        OrderState entry = placed(bid("0.2", "60000"));
        OrderState exit =
                placed(OrderRequest.limit(BTC, Side.SELL, n("0.2"), n("70000")).closing());
        guard.halt("a bug");
        guard.halt("another");

        refused(buy("0.1"), Reason.HALTED);
        refused(sell("1.1"), Reason.HALTED);
        refused(() -> trading.modify(OrderEdit.of(entry, n("0.2"), n("64000"))).orElseThrow(), Reason.HALTED);
        trading.modify(OrderEdit.of(entry, n("0.1"), n("60000"))).orElseThrow();
        trading.modify(OrderEdit.of(exit, n("0.3"), n("69000"))).orElseThrow();
        placed(OrderRequest.stopPosition(BTC, Side.SELL, n("60000")));
        assertThat(placed(sell("0.4")).reduceOnly()).isTrue();
        trading.flatten().orElseThrow();
        assertThat(guard.haltReason()).contains("a bug");
        assertThat(heard).containsExactly("a bug");

        guard.resume();
        assertThat(placed(sell("0.1")).reduceOnly()).isFalse();
    }

    @Test
    void outOfSyncOnlyTheWayOutIsOpen() {
        client.risk().enforce(ONE_COIN);
        placed(buy("0.5"));
        OrderState resting = placed(bid("0.1", "60000"));
        exchange.on("listOpenAlgoOrders").always().serviceUnavailable();
        exchange.onAny().expireListenKey();
        client.marketData().ping();
        pass(5);
        OrderState unseen = newClient()
                .trading()
                .place(OrderRequest.limit(BTC, Side.SELL, n("0.1"), n("70000")).closing())
                .orElseThrow();

        refused(buy("0.1"), Reason.CANNOT_JUDGE);
        trading.cancel(resting).orElseThrow();
        trading.modify(OrderEdit.of(unseen, n("0.1"), n("69000"))).orElseThrow();
        placed(sell("0.2"));
        exchange.on("userData").always().dropUserEvent();
        newClient().trading().place(buy("2")).orElseThrow();
        pass(3);
        placed(sell("2.1"));
        trading.closePosition(BTC);
        assertThat(held(BTC)).isZero();
    }

    @Test
    void withoutAMarkPriceOnlyTheWayOutIsOpen() {
        placed(buy("0.5"));
        client.risk().enforce(RiskLimits.none().maxOrderNotional(n("10000")));

        exchange.on("listMarkPrices").always().refuse(-1121);
        placed(sell("0.4").closing());
        refused(buy("0.1"), Reason.CANNOT_JUDGE);
        pass(2); // The stream's first price.
        placed(buy("0.1"));
        refused(OrderRequest.market("NOSUCHUSDT", Side.BUY, n("1")), Reason.CANNOT_JUDGE);
    }

    @Test
    void anOrderThatWaitsForAPriceDoesNotLeaveAfterACancelOfAll() {
        client.risk().enforce(RiskLimits.none().maxOrderNotional(n("10000")));
        exchange.on("listMarkPrices").latency(Duration.ofMillis(500));

        CompletableFuture<Order> order = client.trade().async().placeOrder(plainBuy("0.1"));
        trading.cancelAll(BTC);

        assertThatThrownBy(order::join).hasCauseInstanceOf(NotSentException.class);
        assertThat(held(BTC)).isZero();
    }

    @Test
    void aLimitThatWouldLimitNothingIsRefused() {
        assertThatThrownBy(() -> client.risk().enforce(RiskLimits.none().maxPosition("BTCUSTD", n("1"))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(BTC);
        assertThatThrownBy(() -> client.risk().enforce(RiskLimits.none().maxDailyLoss("USD", n("1"))))
                .hasMessageContaining("margin asset");
        assertThatThrownBy(() -> RiskLimits.none().maxDistanceFromMark(n("2"))).hasMessageContaining("0.02");
        assertThatThrownBy(() -> RiskLimits.none().maxExposure(n("0"))).hasMessageContaining("above zero");
    }

    private static void rawOrder(UsdmClient client, String quantity) {
        client.raw("POST", "/fapi/v1/order")
                .parameter("symbol", BTC)
                .parameter("side", "BUY")
                .parameter("type", "MARKET")
                .parameter("quantity", quantity)
                .send();
    }
}
