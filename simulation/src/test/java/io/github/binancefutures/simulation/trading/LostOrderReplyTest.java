package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.Faults;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostOrderReplyTest extends SimulatedTrading {

    @ParameterizedTest
    @ValueSource(strings = {"disconnect", "503", "408", "502"})
    void anOrderThatWasExecutedIsFoundAndNotSentAgain(String signal) {
        Faults fault = exchange.on("placeOrder");
        switch (signal) {
            case "503" -> fault.unknownError(true);
            case "408" -> fault.timeout(true);
            case "502" -> fault.badGateway(true);
            default -> fault.acceptThenDisconnect();
        }

        Outcome.Done outcome = done(trading.place(buy()));

        assertThat(outcome.wasSettled()).isTrue();
        assertThat(outcome.order().status()).isEqualTo(OrderStatus.FILLED);
        assertThat(ledger().orders())
                .extracting(MockLedger.Order::orderId)
                .containsExactly(outcome.order().id());
        assertThat(exchange.requestCount("placeOrder")).isOne();
    }

    @Test
    void notPlacedComesOnlyFromRepeatedLookupsAfterTheWindowAndMargin() {
        Instant closing = simulation.now().plusSeconds(5 + 7);
        exchange.on("placeOrder").loseRequest();

        Outcome.NotDone outcome =
                notDone(trading.withSettleMargin(Duration.ofSeconds(7)).place(buy()));

        assertThat(outcome.wasSettled()).isTrue();
        assertThat(outcome.reason()).hasMessageContaining("by inference");
        assertThat(exchange.requests("getOrder"))
                .filteredOn(lookup -> lookup.time().isAfter(closing))
                .hasSizeGreaterThanOrEqualTo(3);
        assertThat(exchange.requestCount("placeOrder")).isOne();
    }

    @Test
    void theWindowIsJudgedByTheExchangesClockEvenIfOurEstimateIsAhead() {
        Instant closing = simulation.now().plusSeconds(5 + 3);
        exchange.on("placeOrder").loseRequest();
        PendingChange pending =
                unknown(trading.withSettlePatience(Duration.ZERO).place(buy())).pending();
        simulation.runFor(Duration.ofMillis(8500));
        exchange.skewClock(Duration.ofMillis(-900));

        CompletableFuture<Outcome> outcome = trading.async().settle(pending);
        until(() -> exchange.requestCount("getOrder") > 0);

        notDone(outcome.join());
        assertThat(exchange.requests("getOrder"))
                .filteredOn(lookup -> lookup.time().isAfter(closing))
                .hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void anOrderExecutedAtTheEndOfItsWindowAndHiddenFromLookupsIsStillFound() {
        exchange.on("placeOrder").executeLate(Duration.ofMillis(4900));
        exchange.on("placeOrder").laggingLookup(Duration.ofSeconds(3));

        Outcome outcome = trading.place(bid("60000"));

        assertThat(ledger().orders())
                .extracting(MockLedger.Order::orderId)
                .containsExactly(done(outcome).order().id());
    }

    @Test
    void anOpenUserStreamSettlesWhenLookupsCannot() {
        client.userEvents(event -> {}).awaitLive(PATIENCE);
        exchange.on("getOrder").always().serviceUnavailable();
        exchange.on("placeOrder").acceptThenDisconnect();

        assertThat(done(trading.place(bid("60000").clientOrderId("mine")))
                        .order()
                        .clientOrderId())
                .isEqualTo("mine");
    }

    @Test
    void anOlderOrderWithTheSameIdProvesNothingEvenFromTheSameMillisecond() {
        client.trade()
                .placeOrder(PlaceOrderParams.builder()
                        .symbol(BTC)
                        .side(Side.BUY)
                        .type(OrderType.MARKET)
                        .quantity(LOT)
                        .clientOrderId("again")
                        .build());
        exchange.on("placeOrder").loseRequest();

        notDone(trading.place(buy().clientOrderId("again")));
    }

    @Test
    void anOlderOrderFromAnotherProgramProvesNothing() {
        done(elsewhere().place(buy().clientOrderId("again")));
        simulation.runFor(Duration.ofSeconds(2));
        exchange.on("placeOrder").loseRequest();

        notDone(trading.place(buy().clientOrderId("again")));
    }

    @Test
    void aNamesakeThatTimesCannotTellApartLeavesTheOutcomeUnknown() {
        done(elsewhere().place(buy().clientOrderId("again")));
        Instant sentAt = simulation.now().plusMillis(500);
        simulation.runFor(Duration.ofMinutes(1));

        Outcome outcome = trading.settle(PendingChange.ofOrder(BTC, "again", sentAt, sentAt.plusSeconds(5)));

        assertThat(unknown(outcome).reason()).hasMessageContaining("may be an older order");
    }

    @Test
    void anOrderStampedByAClockThatRanAheadIsRecognizedAfterARestart() {
        trading.openOrders(BTC);
        exchange.on("placeOrder").acceptThenDisconnect();
        exchange.skewClock(Duration.ofMillis(-600));
        PendingChange pending = unknown(
                        trading.withSettlePatience(Duration.ZERO).place(buy().clientOrderId("early")))
                .pending();
        simulation.runFor(Duration.ofMinutes(1));

        done(elsewhere().settle(PendingChange.parse(pending.toString())));
    }

    @Test
    void anOrderStampedByAClockThatRanAheadIsRecognizedAlthoughTheLocalClockHasJumpedBack() {
        trading.openOrders(BTC);
        simulation.machine(client).jumpClock(Duration.ofMillis(600));
        exchange.on("placeOrder").acceptThenDisconnect();
        PendingChange pending = unknown(
                        trading.withSettlePatience(Duration.ZERO).place(buy().clientOrderId("early")))
                .pending();
        simulation.machine(client).jumpClock(Duration.ofMillis(-600));

        done(trading.settle(PendingChange.parse(pending.toString())));
    }

    @Test
    void anOrderIsFoundBehindALaterOneWithTheSameId() {
        exchange.on("placeOrder").acceptThenDisconnect();
        PendingChange pending = unknown(
                        trading.withSettlePatience(Duration.ZERO).place(buy().clientOrderId("again")))
                .pending();
        simulation.runFor(Duration.ofMinutes(1));
        done(elsewhere().place(buy().clientOrderId("again")));

        assertThat(done(trading.settle(pending)).order().id())
                .isEqualTo(ledger().orders().get(0).orderId());
    }

    @Test
    void aReusedIdIsSearchedForBeyondOnePageOfInverseOrders() {
        Trading coinm = connect(simulation.coinmClient()).trading();
        OrderRequest order = OrderRequest.market("BTCUSD_PERP", Side.BUY, BigDecimal.ONE);
        coinm.placeBatch(Collections.nCopies(105, order)).forEach(Outcome::orElseThrow);
        exchange.on("placeOrder").acceptThenDisconnect();
        PendingChange pending = unknown(coinm.withSettlePatience(Duration.ZERO).place(order.clientOrderId("again")))
                .pending();
        simulation.runFor(Duration.ofMinutes(1));
        done(coinm.place(order.clientOrderId("again")));

        assertThat(done(coinm.settle(pending)).order().id())
                .isEqualTo(ledger().orders().get(105).orderId());
    }

    @Test
    void anIdThatIsStillBeingSettledIsNotSentAgain() {
        exchange.on("placeOrder").loseRequest();
        CompletableFuture<Outcome> first = trading.async().place(buy().clientOrderId("once"));
        until(() -> exchange.requestCount("getOrder") > 0);

        assertThat(notDone(trading.place(buy().clientOrderId("once"))).reason())
                .hasMessageContaining("still under way");
        notDone(first.join());
        done(trading.place(buy().clientOrderId("once")));
    }

    @Test
    void failingLookupsNeverCountAsAbsenceAndTheOutcomeIsSettledAfterARestart() {
        exchange.on("placeOrder").acceptThenDisconnect();
        exchange.on("getOrder").always().serviceUnavailable();

        Outcome.Unknown outcome = unknown(trading.place(buy()));
        client.close();
        exchange.clearFaults();

        assertThatThrownBy(outcome::orElseThrow).isInstanceOf(OutcomeUnknownException.class);
        assertThat(done(elsewhere().settle(PendingChange.parse(outcome.pending() + "\r\n")))
                        .order()
                        .filledQuantity())
                .isEqualByComparingTo(LOT);
    }

    @Test
    void anIdAndDeadlineAreEnoughToSettleEitherKindOfOrder() {
        Instant deadline = simulation.now().plusSeconds(5);
        done(trading.place(stop().clientOrderId("stop")));
        done(trading.place(buy().clientOrderId("entry")));
        simulation.runFor(Duration.ofHours(1));
        Trading restarted = elsewhere();

        assertThat(done(restarted.settle(PendingChange.ofOrder(BTC, "stop", deadline)))
                        .order()
                        .isConditional())
                .isTrue();
        assertThat(done(restarted.settle(PendingChange.ofOrder(BTC, "entry", deadline)))
                        .order()
                        .isConditional())
                .isFalse();
        notDone(restarted.settle(PendingChange.ofOrder(BTC, "never", deadline)));
    }

    @Test
    void absenceProvesNothingOnceTheExchangeMayHaveForgotten() {
        Instant deadline = simulation.now().minus(Duration.ofDays(4));

        assertThat(unknown(trading.settle(PendingChange.ofOrder(BTC, "old", deadline)))
                        .reason())
                .hasMessageContaining("three days");
    }

    @Test
    void aBatchIsSettledItemByItem() {
        exchange.on("placeOrders").acceptThenDisconnect();
        OrderRequest closesNothing = OrderRequest.market(BTC, Side.SELL, LOT).closing();

        List<Outcome> outcomes = trading.placeBatch(List.of(bid("60000"), closesNothing, bid("61000")));

        assertThat(done(outcomes.get(0)).order().price().orElseThrow()).isEqualByComparingTo("60000");
        assertThat(notDone(outcomes.get(1)).wasSettled()).isTrue();
        assertThat(done(outcomes.get(2)).order().price().orElseThrow()).isEqualByComparingTo("61000");
        assertThat(ledger().orders()).hasSize(2);
    }

    @Test
    void aConditionalOrderIsSettledByItsOwnLookup() {
        exchange.on("placeAlgoOrder").acceptThenDisconnect();
        long found = done(trading.place(stop())).order().id();
        exchange.on("placeAlgoOrder").loseRequest();

        notDone(trading.place(stop()));
        assertThat(ledger().algoOrders())
                .extracting(MockLedger.AlgoOrder::algoId)
                .containsExactly(found);
    }

    @Test
    void closingTheClientLeavesTheOutcomeUnknown() {
        exchange.on("placeOrder").loseRequest();
        CompletableFuture<Outcome> outcome = trading.async().place(buy());
        until(() -> exchange.requestCount("getOrder") > 0);

        client.close();

        assertThat(unknown(outcome.join()).reason()).hasMessageContaining("closed");
        assertThat(notDone(trading.place(buy())).reason()).isInstanceOf(NotSentException.class);
    }

    @Test
    void anInterruptLeavesASentOrderUnknownAndSendsNoOther() {
        exchange.on("placeOrder").loseRequest();
        client.timers().after(Duration.ofSeconds(1), Thread.currentThread()::interrupt);

        Outcome first = trading.place(buy());
        Outcome second = trading.place(buy());

        assertThat(Thread.interrupted()).isTrue();
        unknown(first);
        notDone(second);
        assertThat(exchange.requestCount("placeOrder")).isOne();
    }

    @Test
    void patienceEndsTheSettling() {
        exchange.on("placeOrder").loseRequest();

        Outcome outcome = trading.withSettleMargin(Duration.ofHours(1))
                .withSettlePatience(Duration.ofSeconds(1))
                .place(buy());

        assertThat(unknown(outcome).reason()).hasMessageContaining("patience");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "grid-17",
                "v1~PLACE~BTCUSDT~a~0~0~0~~~2026-03-02T10",
                "v1~CANCEL_ALL~BTCUSDT~a~0~0~0~~~2026-03-02T10:00:00Z"
            })
    void textThatIsNoPendingChangeIsRefused(String text) {
        assertThatThrownBy(() -> PendingChange.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("PendingChange.toString()");
    }

    @ParameterizedTest
    @ValueSource(ints = {-30, -2, 30})
    void timesStoredFromALocalClockThatIsOffStillFindTheOrder(int exchangeAheadSeconds) {
        exchange.skewClock(Duration.ofSeconds(exchangeAheadSeconds));
        Instant stored = simulation.now();
        done(trading.place(buy().clientOrderId("entry")));
        simulation.runFor(Duration.ofMinutes(2));
        Trading restarted = elsewhere();

        done(restarted.settle(PendingChange.ofOrder(BTC, "entry", stored, stored.plusSeconds(6))));
        done(restarted.settle(PendingChange.ofOrder(BTC, "entry", stored.plusSeconds(5))));
        notDone(restarted.settle(PendingChange.ofOrder(BTC, "never", stored.plusSeconds(5))));
    }

    @Test
    void aDeadlineFromALocalClockThatIsBehindIsWaitedOut() {
        exchange.skewClock(Duration.ofSeconds(10));
        exchange.on("placeOrder").executeLate(Duration.ofSeconds(4));
        Instant deadline = simulation.now().plusSeconds(5);
        unknown(trading.withSettlePatience(Duration.ZERO).place(buy().clientOrderId("late")));

        done(trading.settle(PendingChange.ofOrder(BTC, "late", deadline)));
    }

    @Test
    void anOrderThatLeftLaterThanItsStoredDeadlineAllowsIsNeverCalledNotPlaced() {
        Instant deadline = simulation.now().plusSeconds(5);
        simulation.runFor(Duration.ofSeconds(15));
        done(trading.place(buy().clientOrderId("slow")));

        assertThat(unknown(elsewhere().settle(PendingChange.ofOrder(BTC, "slow", deadline)))
                        .reason())
                .hasMessageContaining("after the deadline");
    }
}
