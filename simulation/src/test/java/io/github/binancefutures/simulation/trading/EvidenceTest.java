package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.PendingChange;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases in which the exchange's words, or its first lookup, would lead to a wrong "not done". */
class EvidenceTest extends SimulatedTrading {
    @Override
    void configure(MockExchange.Builder options) {
        options.reduceOnlyShrinks();
    }

    @ParameterizedTest
    @ValueSource(strings = {"throttled", "unavailable", "internal"})
    void aChangeThatAServersErrorDeniesIsDoneIfItHappened(String error) {
        for (String operation : List.of(
                "placeOrder",
                "placeOrders",
                "placeAlgoOrder",
                "modifyOrder",
                "cancelOrder",
                "cancelAlgoOrder",
                "cancelAllOrders")) {
            switch (error) {
                case "throttled" -> exchange.on(operation).throttled(true);
                case "unavailable" -> exchange.on(operation).serviceUnavailable(true);
                default -> exchange.on(operation).internalError(true);
            }
        }

        OrderState order = done(trading.place(bid("60000"))).order();
        done(trading.modify(OrderEdit.of(order, LOT, number("60001"))));
        done(trading.cancel(order));
        done(trading.cancel(done(trading.place(stop())).order()));
        trading.placeBatch(List.of(bid("60000"), bid("60001"))).forEach(SimulatedTrading::done);
        trading.cancelAll(BTC);

        assertThat(ledger().orders())
                .extracting(MockLedger.Order::status)
                .containsExactly("CANCELED", "CANCELED", "CANCELED");
    }

    @Test
    void aFillInTheTrackerOutranksTheMessageWhenLookupsFailToo() {
        trading.track();
        exchange.on("getOrder").always().serviceUnavailable();
        exchange.on("placeOrder").throttled(true);

        assertThat(done(trading.place(buy())).wasSettled()).isTrue();
    }

    @Test
    void aServersErrorThatCannotBeCheckedLeavesTheOutcomeUnknown() {
        exchange.on("getOrder").always().serviceUnavailable();
        exchange.on("placeOrder").throttled(true);

        PendingChange pending = unknown(trading.place(buy())).pending();
        exchange.clearFaults();

        done(trading.settle(pending));
    }

    @Test
    void aServersErrorThatIsTrueIsPassedOnAfterTheWindowForAnOrderAndTheMarginForACancel() {
        OrderState resting = trading.place(bid("60000")).orElseThrow();
        exchange.on("placeOrder").throttled();
        exchange.on("cancelOrder").serviceUnavailable();

        assertThat(timeOf(
                        () -> assertThat(notDone(trading.place(buy())).reason().is(ErrorCode.REQUEST_THROTTLED))
                                .isTrue()))
                .isBetween(Duration.ofSeconds(8), Duration.ofSeconds(10));
        assertThat(timeOf(() -> notDone(trading.cancel(resting))))
                .isBetween(Duration.ofSeconds(3), Duration.ofSeconds(5));
    }

    @ParameterizedTest
    @CsvSource({"false, 70001", "false, 70000", "true, 70001", "true, 70000"})
    void aModificationThatWasShrunkToThePositionIsDone(boolean hedgeMode, String price) {
        OrderState closing = closingOrder(hedgeMode);
        exchange.on("modifyOrder").acceptThenDisconnect();

        OrderState shrunk = done(trading.modify(OrderEdit.of(closing, number("0.05"), number(price))))
                .order();

        assertThat(shrunk.quantity()).isEqualByComparingTo("0.02");
    }

    @Test
    void aShrunkModificationIsAlsoFoundAfterARestart() {
        OrderState closing = closingOrder(false);
        exchange.on("modifyOrder").acceptThenDisconnect();
        PendingChange pending = unknown(trading.withSettlePatience(Duration.ZERO)
                        .modify(OrderEdit.of(closing, number("0.05"), number("70001"))))
                .pending();

        done(elsewhere().settle(PendingChange.parse(pending.toString())));
    }

    @Test
    void aFillDoesNotPassForAShrunkModification() {
        OrderState closing = closingOrder(false);
        exchange.on("modifyOrder").loseRequest();
        client.timers().after(Duration.ofSeconds(1), () -> exchange.symbol(BTC).buy(number("70001"), number("0.001")));

        notDone(trading.modify(OrderEdit.of(closing, number("0.05"), number("70000"))));
    }

    @Test
    void aConditionalOrderOrACancelThatIsExecutedAfterItsWindowIsDone() {
        OrderState resting = trading.place(bid("60000")).orElseThrow();
        Stream.of("placeAlgoOrder", "cancelAlgoOrder", "cancelOrder")
                .forEach(operation -> exchange.on(operation).executePastWindow(Duration.ofSeconds(14)));

        done(trading.cancel(done(trading.place(stop())).order()));
        done(trading.cancel(resting));
    }

    @Test
    void aStoredIdIsGivenTheLongerWaitSinceItMayBeConditional() {
        Instant deadline = simulation.now().plusSeconds(5);
        exchange.on("placeAlgoOrder").executePastWindow(Duration.ofSeconds(14));
        unknown(trading.withSettlePatience(Duration.ZERO).place(stop().clientOrderId("late")));

        done(trading.settle(PendingChange.ofOrder(BTC, "late", deadline)));
    }

    @Test
    void aConditionalOrderThatItsLookupMissesIsFoundAmongTheOpenOnes() {
        exchange.on("getAlgoOrder").always().refuse(-2013);
        exchange.on("placeAlgoOrder").acceptThenDisconnect();

        assertThat(done(trading.place(stop())).order().isOpen()).isTrue();
    }

    @Test
    void aStopThatFiredBeforeItWasLookedUpWasPlacedAndCannotBeCancelled() {
        exchange.on("getAlgoOrder").always().hideFiredStop();
        exchange.on("placeAlgoOrder").acceptThenDisconnect();
        PendingChange pending = unknown(
                        trading.withSettlePatience(Duration.ZERO).place(stop().workingType(WorkingType.MARK_PRICE)))
                .pending();
        OrderState stop = trading.openOrders(BTC).get(0);
        exchange.symbol(BTC).setMarkPrice(number("63900"));

        assertThat(done(trading.settle(pending)).order().status()).isEqualTo(OrderStatus.FILLED);
        assertThat(notDone(trading.cancel(stop)).order().map(OrderState::status))
                .contains(OrderStatus.FILLED);
    }

    private OrderState closingOrder(boolean hedgeMode) {
        if (hedgeMode) {
            useHedgeMode();
        }
        done(trading.place(OrderRequest.market(BTC, Side.BUY, number("0.02")).opening()));
        OrderState closing = trading.place(
                        OrderRequest.limit(BTC, Side.SELL, LOT, number("70000")).closing())
                .orElseThrow();
        pass(2);
        return closing;
    }
}
