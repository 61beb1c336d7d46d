package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccountTrackerTest extends SimulatedTrading {
    private final List<Fill> fills = new CopyOnWriteArrayList<>();
    private final List<OrderState> orders = new CopyOnWriteArrayList<>();
    private final List<Boolean> syncs = new CopyOnWriteArrayList<>();

    private AccountTracker track() {
        return trading.track(new AccountListener() {
            @Override
            public void onFill(Fill fill) {
                fills.add(fill);
            }

            @Override
            public void onOrder(OrderState order) {
                orders.add(order);
            }

            @Override
            public void onSync(boolean inSync) {
                syncs.add(inSync);
            }
        });
    }

    @Test
    void itStartsFromTheAccountAndDeliversNoEarlierFill() {
        trading.placeBatch(List.of(buy(), bid("60000"), stop())).forEach(Outcome::orElseThrow);

        AccountTracker tracker = track();

        assertThat(tracker.isInSync()).isTrue();
        assertThat(tracker.openOrders(BTC)).hasSize(2);
        assertAgreesWithTheLedger(tracker);
        long later = trading.place(buy()).orElseThrow().id();
        tracker.reconcile();
        until(() -> !fills.isEmpty());
        assertThat(fills).extracting(Fill::orderId).containsExactly(later);
    }

    @Test
    void aFillFromReplyRepeatedEventAndListArrivesOnce() {
        AccountTracker tracker = track();
        exchange.on("userData").always().repeatUserEvent();

        done(trading.place(buy()));
        tracker.reconcile();
        OrderState last = elsewhere().place(bid("60000")).orElseThrow();
        until(() -> orders.contains(last));

        assertThat(fills)
                .singleElement()
                .satisfies(fill -> assertThat(fill.commission()).isEqualByComparingTo("0.3250005"));
        assertThat(orders).doesNotHaveDuplicates();
    }

    @Test
    void anOrderIsInTheViewWhenItsCallReturns() {
        AccountTracker tracker = track();
        exchange.on("userData").always().dropUserEvent();

        OrderState order = trading.place(bid("60000")).orElseThrow();
        assertThat(tracker.openOrders()).containsExactly(order);
        done(trading.cancel(order));
        assertThat(tracker.openOrders()).isEmpty();
    }

    @Test
    void aGapIsAnnouncedAndAllThatHappenedInItIsRecovered() {
        Trading other = elsewhere();
        OrderState resting = trading.place(bid("60000")).orElseThrow();
        done(trading.place(buy()));
        AccountTracker tracker = track();
        CompletableFuture<OrderState> end = tracker.whenEnded(resting);
        exchange.on("userData").always().dropUserEvent();
        exchange.on("userData").cutSocket();
        until(() -> syncs.contains(false));

        done(other.cancel(resting));
        other.closePosition(BTC).forEach(Outcome::orElseThrow);
        done(other.place(OrderRequest.market("ETHUSDT", Side.BUY, BigDecimal.ONE)));
        other.closePosition("ETHUSDT").forEach(Outcome::orElseThrow);
        done(other.place(stop()));
        tracker.reconcile();
        exchange.clearFaults();

        until(() -> tracker.isInSync() && fills.size() == ledger().fills().size() - 1);
        assertThat(end.join().status()).isEqualTo(OrderStatus.CANCELED);
        assertThat(fills).extracting(Fill::symbol).contains(BTC, "ETHUSDT");
        assertThat(tracker.openOrders()).singleElement().matches(OrderState::isConditional);
        assertAgreesWithTheLedger(tracker);
    }

    @Test
    void aReconnectionAloneRepairsTheGap() {
        AccountTracker tracker = track();
        exchange.on("userData").always().dropUserEvent();
        OrderState missed = elsewhere().place(bid("60000")).orElseThrow();

        exchange.on("userData").cutSocket();

        until(() -> syncs.size() == 3);
        assertThat(syncs).containsExactly(true, false, true);
        assertThat(tracker.openOrders()).containsExactly(missed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ACCOUNT_UPDATE", "ORDER_TRADE_UPDATE"})
    void aSilentlyDroppedEventIsNoticedLongBeforeTheRoutineReading(String dropped) {
        AccountTracker tracker = track();
        Instant routine = simulation.now().plusSeconds(60);
        exchange.on(dropped).always().dropUserEvent();

        done(elsewhere().place(buy()));
        until(() -> !fills.isEmpty() || tracker.netPosition(BTC).signum() != 0);

        until(() -> syncs.contains(false));
        assertThat(simulation.now()).isBefore(routine);
        until(() -> fills.size() == 1 && tracker.isInSync());
        assertAgreesWithTheLedger(tracker);
    }

    @Test
    void whatLeavesNoTraceIsFoundByTheRoutineReading() {
        AccountTracker tracker = track();
        exchange.on("userData").always().dropUserEvent();
        done(elsewhere().place(buy()));

        simulation.runFor(Duration.ofSeconds(61));

        until(() -> fills.size() == 1);
        assertAgreesWithTheLedger(tracker);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopEndsWithTheOrderThatItTriggers(boolean eventsAreLost) {
        AccountTracker tracker = track();
        OrderState stop =
                trading.place(stop().workingType(WorkingType.MARK_PRICE)).orElseThrow();
        CompletableFuture<OrderState> end = tracker.whenEnded(stop);
        if (eventsAreLost) {
            exchange.on("userData").always().dropUserEvent();
        }

        exchange.symbol(BTC).setMarkPrice(number("63900"));
        if (eventsAreLost) {
            tracker.reconcile();
        }

        assertThat(end.join().status()).isEqualTo(OrderStatus.FILLED);
        assertThat(end.join().filledQuantity()).isEqualByComparingTo(LOT);
        assertThat(end.join().triggeredOrderId())
                .contains(ledger().orders().get(0).orderId());
        assertThat(tracker.openOrders()).isEmpty();
    }

    @Test
    void anOrderThatEndedBeforeTheTrackerStartedCanBeAwaited() {
        OrderState order = trading.place(bid("60000")).orElseThrow();
        done(trading.cancel(order));

        assertThat(track().whenEnded(order).join().status()).isEqualTo(OrderStatus.CANCELED);
    }

    @Test
    void anEndedOrderHasItsAveragePriceAlthoughOnlyTheReplyToldOfItsEnd() {
        AccountTracker tracker = track();
        exchange.on("userData").always().dropUserEvent();
        OrderState reply = trading.place(buy()).orElseThrow();
        assertThat(reply.averagePrice()).isEmpty();

        assertThat(tracker.whenEnded(reply).join().averagePrice().orElseThrow())
                .isEqualByComparingTo(ledger().fills().get(0).price());
    }

    @Test
    void anOrderEndsAlthoughItsAveragePriceCannotBeLookedUp() {
        AccountTracker tracker = track();
        exchange.on("userData").always().dropUserEvent();
        exchange.on("placeOrder").laggingLookup(Duration.ofMinutes(5));

        OrderState end = tracker.whenEnded(trading.place(buy()).orElseThrow()).join();

        assertThat(end.status()).isEqualTo(OrderStatus.FILLED);
        assertThat(end.averagePrice()).isEmpty();
    }

    @Test
    void anOrderThatLookupsDoNotShowYetStaysOpen() {
        AccountTracker tracker = track();
        exchange.on("placeOrder").laggingLookup(Duration.ofMinutes(5));
        OrderState order = trading.place(bid("60000")).orElseThrow();

        tracker.reconcile();

        assertThat(tracker.openOrders()).containsExactly(order);
    }

    @Test
    void aListenerThatThrowsOrWaitsStopsNothing() {
        CompletableFuture<AccountTracker> tracker = new CompletableFuture<>();
        CompletableFuture<OrderState> end = new CompletableFuture<>();
        tracker.complete(trading.track(new AccountListener() {
            @Override
            public void onSync(boolean inSync) {
                throw new IllegalStateException("a bug in the bot");
            }

            @Override
            public void onOrder(OrderState order) {
                end.complete(tracker.join().whenEnded(order).join());
            }
        }));

        done(elsewhere().cancel(trading.place(bid("60000")).orElseThrow()));

        assertThat(end.join().status()).isEqualTo(OrderStatus.CANCELED);
    }

    @Test
    void closingTheClientFailsThoseWhoWait() throws InterruptedException {
        AccountTracker tracker = track();
        CompletableFuture<OrderState> end =
                tracker.whenEnded(trading.place(bid("60000")).orElseThrow());

        client.close();

        assertThatThrownBy(end::join).hasMessageContaining("closed");
        assertThatThrownBy(() -> tracker.awaitSync(PATIENCE))
                .isInstanceOf(StreamException.class)
                .hasMessageContaining("closed");
    }

    @Test
    void anAccountThatCannotBeReadFailsTheStart() {
        exchange.on("listPositions").serviceUnavailable();

        assertThatThrownBy(this::track).isInstanceOf(NotExecutedException.class).hasMessageContaining("listPositions");
    }

    @Test
    void aCheckedExceptionFromTheListenerLosesNoFill() {
        trading.track(new AccountListener() {
            @Override
            public void onFill(Fill fill) {
                fills.add(fill);
                AccountTrackerTest.<RuntimeException>throwUnchecked(new IOException("as Kotlin would"));
            }
        });

        Collections.nCopies(10, buy()).forEach(trading::place);
        pass(1);

        assertThat(fills).hasSize(10);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void aStopThatFiredDuringAGapIsFoundInTheListOfAll(int daysOld) {
        OrderState stop =
                trading.place(stop().workingType(WorkingType.MARK_PRICE)).orElseThrow();
        simulation.runFor(Duration.ofDays(daysOld));
        AccountTracker tracker = track();
        CompletableFuture<OrderState> end = tracker.whenEnded(stop);
        exchange.on("getAlgoOrder").always().hideFiredStop();
        exchange.on("userData").always().dropUserEvent();
        exchange.symbol(BTC).setMarkPrice(number("63900"));
        exchange.on("userData").cutSocket();

        until(() -> syncs.size() == 3);

        assertThat(end.join().status()).isEqualTo(OrderStatus.FILLED);
        assertThat(tracker.openOrders()).isEmpty();
        assertThat(fills).hasSize(1);
    }

    @Test
    void anOrderThatTheExchangeNeverShowsAgainDoesNotKeepTheTrackerOutOfSyncForGood() {
        AccountTracker tracker = track();
        exchange.on("placeOrder").laggingLookup(Duration.ofDays(1));
        done(trading.place(bid("60000")));
        pass(1);
        exchange.on("userData").cutSocket();
        pass(240);
        assertThat(tracker.isInSync()).isFalse();

        pass(90);

        assertThat(tracker.isInSync()).isTrue();
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUnchecked(Throwable checked) throws T {
        throw (T) checked;
    }

    /** In recordings, the time of an income row is cut to the whole second. */
    @Test
    void incomeIsReadFromTheStartOfTheSecond() {
        Instant second = simulation.now();
        simulation.runFor(Duration.ofMillis(400));

        track();

        assertThat(exchange.requests("listIncome").get(0).param("startTime"))
                .isEqualTo(String.valueOf(second.toEpochMilli()));
    }

    private void assertAgreesWithTheLedger(AccountTracker tracker) {
        assertThat(tracker.netPosition(BTC))
                .isEqualByComparingTo(ledger().positions().stream()
                        .map(MockLedger.Position::quantity)
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
        assertThat(tracker.walletBalances().get("USDT"))
                .isEqualByComparingTo(ledger().balances().stream()
                        .filter(balance -> balance.asset().equals("USDT"))
                        .findAny()
                        .orElseThrow()
                        .walletBalance());
    }
}
