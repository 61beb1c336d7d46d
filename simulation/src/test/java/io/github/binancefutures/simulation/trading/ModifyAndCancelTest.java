package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.FilterType;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.PriceMatch;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.FilterException;
import io.github.binancefutures.trading.FilterViolation;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModifyAndCancelTest extends SimulatedTrading {

    @Test
    void aModificationIsSettledEitherWay() {
        OrderState order = trading.place(bid("60000")).orElseThrow();
        exchange.on("modifyOrder").acceptThenDisconnect();
        Outcome made =
                trading.modify(OrderEdit.of(order, LOT, number("60100.07")).rounded());
        exchange.on("modifyOrder").loseRequest();
        Outcome lost = trading.modify(OrderEdit.of(order, LOT, number("60200")));

        assertThat(done(made).order().price().orElseThrow()).isEqualByComparingTo("60100");
        assertThat(notDone(lost).order().flatMap(OrderState::price).orElseThrow())
                .isEqualByComparingTo("60100");
    }

    @Test
    void aModificationByPriceMatchIsSettledEitherWay() {
        OrderState order = trading.place(bid("60000")).orElseThrow();
        pass(2);
        exchange.on("modifyOrder").loseRequest();
        notDone(trading.modify(OrderEdit.of(order, LOT, PriceMatch.QUEUE)));
        exchange.on("modifyOrder").acceptThenDisconnect();

        OrderState moved =
                done(trading.modify(OrderEdit.of(order, LOT, PriceMatch.QUEUE))).order();

        assertThat(moved.price().orElseThrow()).isEqualByComparingTo("64999.9");
        trading.modifyBatch(List.of(
                        OrderEdit.of(order, LOT, PriceMatch.QUEUE_5), OrderEdit.of(order, LOT, number("60001"))))
                .forEach(Outcome::orElseThrow);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theModificationBeforeIsNotTakenForALostOneByPriceMatch(boolean withEvents) {
        if (withEvents) {
            trading.track();
        }
        OrderState order = trading.place(bid("60000")).orElseThrow();
        for (int price = 61000; price < 61020; price++) {
            done(trading.modify(OrderEdit.of(order, LOT, BigDecimal.valueOf(price))));
            exchange.on("modifyOrder").loseRequest();

            notDone(trading.modify(OrderEdit.of(order, LOT, PriceMatch.QUEUE)));
        }
        done(trading.modify(OrderEdit.of(order, LOT, number("62000"))));
        exchange.on("modifyOrder").acceptThenDisconnect();

        done(trading.modify(OrderEdit.of(order, LOT, PriceMatch.QUEUE)));
    }

    @Test
    void aModificationThatALaterOneOverwroteWasStillDone() {
        OrderState order = trading.place(bid("60000")).orElseThrow();
        exchange.on("modifyOrder").acceptThenDisconnect();
        PendingChange pending = unknown(
                        trading.withSettlePatience(Duration.ZERO).modify(OrderEdit.of(order, LOT, number("60100"))))
                .pending();
        simulation.runFor(Duration.ofMinutes(1));
        done(trading.modify(OrderEdit.of(order, LOT, number("60200"))));

        done(elsewhere().settle(PendingChange.parse(pending.toString())));
    }

    @Test
    void aLostModificationThatCancelledAPostOnlyOrderSaysSo() {
        OrderState order = trading.place(bid("60000").postOnly()).orElseThrow();
        exchange.on("modifyOrder").acceptThenDisconnect();

        Outcome outcome = trading.modify(OrderEdit.of(order, LOT, number("65100")));

        assertThat(done(outcome).order().status()).isEqualTo(OrderStatus.CANCELED);
    }

    @Test
    void batchesOfModificationsAndCancelsAreSettledItemByItem() {
        List<OrderState> orders = trading.placeBatch(List.of(bid("60000"), bid("60001"), buy())).stream()
                .map(Outcome::orElseThrow)
                .toList();
        exchange.on("modifyOrders").acceptThenDisconnect();
        List<Outcome> edits = trading.modifyBatch(List.of(
                OrderEdit.of(orders.get(0), LOT, number("59000")),
                OrderEdit.of(orders.get(1), LOT, number("59000.01")),
                OrderEdit.of(orders.get(1), LOT, number("59001"))));
        exchange.on("cancelOrders").acceptThenDisconnect();
        List<Outcome> cancels = trading.cancelBatch(orders);

        assertThat(done(edits.get(0)).wasSettled()).isTrue();
        assertThat(notDone(edits.get(1)).reason()).isInstanceOf(FilterException.class);
        done(edits.get(2));
        assertThat(done(cancels.get(1)).order().price().orElseThrow()).isEqualByComparingTo("59001");
        assertThat(notDone(cancels.get(2)).order().orElseThrow().status()).isEqualTo(OrderStatus.FILLED);
    }

    @Test
    void aLostCancelLeavesTheOrderOpenAndSaysSo() {
        OrderState order = trading.place(bid("60000")).orElseThrow();
        exchange.on("cancelOrder").loseRequest();

        assertThat(notDone(trading.cancel(order)).order().orElseThrow().isOpen())
                .isTrue();
    }

    @Test
    void aRefusedCancelTellsThatTheOrderFilled() {
        OrderState order = trading.place(bid("64999.9")).orElseThrow();
        exchange.symbol(BTC).sell(number("64990"), number("1000"));

        assertThat(notDone(trading.cancel(order)).order().orElseThrow().status())
                .isEqualTo(OrderStatus.FILLED);
    }

    @Test
    void aConditionalOrderIsCancelledByItsOwnOperation() {
        OrderState first = trading.place(stop()).orElseThrow();
        OrderState second = trading.place(stop()).orElseThrow();

        assertThat(done(trading.cancel(first)).order().status()).isEqualTo(OrderStatus.CANCELED);
        exchange.on("cancelAlgoOrder").acceptThenDisconnect();
        assertThat(done(trading.cancel(second)).wasSettled()).isTrue();
        assertThat(ledger().algoOrders())
                .extracting(MockLedger.AlgoOrder::status)
                .containsExactly("CANCELED", "CANCELED");
    }

    @ParameterizedTest
    @ValueSource(ints = {-2011, -4117})
    void cancellingAStopThatHasTriggeredCancelsTheOrderThatItPlaced(int refusal) {
        exchange.on("cancelAlgoOrder").refuse(refusal);
        OrderState stop = trading.place(OrderRequest.stopLimit(BTC, Side.SELL, LOT, number("64000"), number("66000"))
                        .workingType(WorkingType.MARK_PRICE))
                .orElseThrow();
        exchange.symbol(BTC).setMarkPrice(number("63900"));

        OrderState cancelled = done(trading.cancel(stop)).order();

        assertThat(cancelled.isSameOrder(stop)).isTrue();
        assertThat(cancelled.status()).isEqualTo(OrderStatus.CANCELED);
        assertThat(ledger().orders()).extracting(MockLedger.Order::status).containsExactly("CANCELED");
    }

    @Test
    void openOrdersAndCancelAllCoverBothKinds() {
        trading.placeBatch(List.of(bid("60000"), stop())).forEach(Outcome::orElseThrow);
        assertThat(trading.openOrders("btcusdt"))
                .extracting(OrderState::isConditional)
                .containsExactly(false, true);

        trading.cancelAll(BTC);

        assertThat(trading.openOrders()).isEmpty();
    }

    @Test
    void cancelAllTriesBothKindsAndReportsTheOneThatWasLost() {
        trading.placeBatch(List.of(bid("60000"), stop())).forEach(Outcome::orElseThrow);
        exchange.on("cancelAllAlgoOrders").loseRequest();

        assertThatThrownBy(() -> trading.cancelAll(BTC))
                .isInstanceOf(NotExecutedException.class)
                .hasMessageContaining("cancelAllAlgoOrders");
        assertThat(trading.openOrders(BTC))
                .extracting(OrderState::isConditional)
                .containsExactly(true);
    }

    @Test
    void cancelAllEndsTheOrderOfAStopThatFiresWhileItsOwnCancelIsLate() {
        done(trading.place(OrderRequest.stopLimit(BTC, Side.BUY, number("0.01"), number("65100"), number("64000"))));
        exchange.on("cancelAllAlgoOrders").executeLate(Duration.ofSeconds(2));
        client.timers().after(Duration.ofSeconds(1), () -> exchange.symbol(BTC).buy(number("65200"), BigDecimal.ONE));

        trading.cancelAll(BTC);

        assertThat(ledger().orders()).extracting(MockLedger.Order::status).containsExactly("CANCELED");
    }

    @Test
    void cancelAllDoesNotReturnWhileItsLostRequestCouldStillStrike() {
        Instant deadline = simulation.now().plusSeconds(5);
        exchange.on("cancelAllOrders").loseRequest();

        trading.cancelAll(BTC);

        assertThat(exchange.requests("listOpenOrders"))
                .isNotEmpty()
                .allMatch(lookup -> lookup.time().isAfter(deadline));
    }

    @Test
    void cancelAllWithdrawsAnOrderThatIsWaitingForTheFilters() {
        exchange.on("getExchangeInfo").latency(Duration.ofSeconds(1));
        CompletableFuture<Outcome> waiting = trading.async().place(bid("60000"));

        trading.async().cancelAll(BTC).join();

        assertThat(notDone(waiting.join()).reason()).hasMessageContaining("cancelled while it waited");
    }

    @Test
    void anOrderThatIsExecutedAfterACancelAllThatFollowedItIsCancelledToo() {
        exchange.on("placeOrder").executeLate(Duration.ofSeconds(3));
        CompletableFuture<Outcome> late = trading.async().place(bid("60000"));
        pass(1);

        trading.cancelAll(BTC);
        done(late.join());
        pass(1);

        assertThat(ledger().orders()).extracting(MockLedger.Order::status).containsExactly("CANCELED");
    }

    @Test
    void cancelAllWithdrawsWhatIsLeftOfALongList() {
        AtomicBoolean swept = new AtomicBoolean();
        ClientListener betweenRequests = new ClientListener() {
            @Override
            public void onRequest(String operationId, int status, Duration latency) {
                if (operationId.equals("placeOrders") && !swept.getAndSet(true)) {
                    trading.cancelAll(BTC);
                }
            }
        };
        trading = connect(simulation.usdmClient().listener(betweenRequests)).trading();
        List<OrderRequest> orders = new ArrayList<>(Collections.nCopies(7, bid("60000")));
        orders.add(OrderRequest.market("ETHUSDT", Side.BUY, BigDecimal.ONE));
        orders.add(stop().clientOrderId("stop"));

        List<Outcome> outcomes = trading.placeBatch(orders);

        assertThat(trading.openOrders(BTC)).isEmpty();
        assertThat(notDone(outcomes.get(5)).reason()).hasMessageContaining("cancelled while it waited");
        done(outcomes.get(7));
        done(trading.place(orders.get(8)));
    }

    @Test
    void aClosingOrderCanBeModifiedUnderTheMinimumNotional() {
        String eth = "ETHUSDT";
        BigDecimal dust = number("0.001");
        BigDecimal price = number("4000");
        done(trading.place(OrderRequest.market(eth, Side.BUY, BigDecimal.ONE)));
        OrderState closing = trading.place(OrderRequest.limit(eth, Side.SELL, BigDecimal.ONE, price)
                        .closing())
                .orElseThrow();
        OrderState other = trading.place(bid("60000")).orElseThrow();
        assertThat(trading.rules(eth).check(OrderRequest.limit(eth, Side.SELL, dust, price)))
                .extracting(FilterViolation::filter)
                .containsExactly(FilterType.MIN_NOTIONAL);

        List<Outcome> outcomes = trading.modifyBatch(
                List.of(OrderEdit.of(closing, dust, price), OrderEdit.of(other, LOT, number("60001"))));

        assertThat(done(outcomes.get(0)).order().quantity()).isEqualByComparingTo(dust);
        done(outcomes.get(1));
    }

    @Test
    void aLostCancelIsSettledForAnOrderSoOldThatTheExchangeForgetsItAtOnce() {
        List<OrderState> orders = trading.placeBatch(List.of(bid("60000"), stop())).stream()
                .map(Outcome::orElseThrow)
                .toList();
        simulation.runFor(Duration.ofDays(4));
        exchange.on("cancelOrder").acceptThenDisconnect();
        exchange.on("cancelAlgoOrder").acceptThenDisconnect();

        for (OrderState order : orders) {
            Outcome outcome = trading.cancel(order);
            assertThat(done(outcome).order().status()).isEqualTo(OrderStatus.CANCELED);
        }
    }
}
