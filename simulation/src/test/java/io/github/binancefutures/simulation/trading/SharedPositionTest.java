package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.ProtectedPosition;
import io.github.binancefutures.trading.Protection;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A protected entry in a position that other orders change too. Quantities are in lots of 0.01. */
class SharedPositionTest extends SimulatedTrading {
    private static final Protection STOP = Protection.stopAt(number("63000"));

    @Test
    void aReversalThatFillsInPiecesKeepsItsNewPosition() {
        done(trading.place(market(-2)));
        exchange.symbol(BTC)
                .setBook(
                        Map.of(number("64990"), BigDecimal.ONE),
                        Map.of(number("65001"), LOT, number("65002"), LOT, number("65003"), BigDecimal.ONE));

        ProtectedPosition position = trading.protect(market(5), STOP);
        pass(30);

        assertThat(held(BTC)).isEqualByComparingTo(lots(3));
        assertThat(position.quantity()).isEqualByComparingTo(lots(3));
        assertThat(stops()).containsExactly("3 at 63000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReversalThatHasOnlyClosedTheOldPositionGoesOn(boolean restart) {
        done(trading.place(market(-2)));
        exchange.symbol(BTC).setBook(Map.of(number("63500"), BigDecimal.TEN), Map.of(number("65500"), BigDecimal.TEN));
        trading.protect(
                OrderRequest.limit(BTC, Side.BUY, lots(5), number("64000")).clientOrderId("turn"), STOP);

        exchange.symbol(BTC).sell(number("63999"), LOT);
        pass(30);
        if (restart) {
            simulation.machine(client).crash();
            assertThat(elsewhere().adopt(BTC, "turn", STOP)).isPresent();
            pass(30);
        }
        assertThat(restingOrdinary()).hasSize(1);
        assertThat(stops()).isEmpty();
        exchange.symbol(BTC).sell(number("63999"), lots(4));
        pass(30);

        assertThat(stops()).containsExactly("3 at 63000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopShrinksWithAPartialCloseAndSparesTheNextEntry(boolean restart) {
        trading.protect(market(4), STOP);
        pass(1);
        Trading later = restart ? elsewhere() : trading;
        if (restart) {
            simulation.machine(client).crash();
        }
        done(later.place(market(-2).closing()));
        later.protect(market(3), Protection.stopAt(number("60000")));
        pass(10);
        later.adopt(BTC);
        pass(1);
        assertThat(stops()).containsExactlyInAnyOrder("2 at 63000", "3 at 60000");

        exchange.symbol(BTC).sell(number("62900"), BigDecimal.ONE);
        pass(30);

        assertThat(held(BTC)).isEqualByComparingTo(lots(3));
        assertThat(stops()).containsExactly("3 at 60000");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void aCloseThatTheStreamMissedStillEndsTheOldStop(int next) {
        ProtectedPosition old = trading.protect(market(4), STOP);
        pass(3);

        exchange.onAny().cutSocket();
        trading.closePosition(BTC);
        trading.protect(market(next), Protection.stopAt(number("60000")));
        pass(30);

        assertThat(old.whenEnded()).isCompletedWithValue(ProtectedPosition.Ending.CLOSED);
        assertThat(stops()).containsExactly(next + " at 60000");
    }

    @Test
    void otherOrdersThatLeaveItWholeCostNoRequest() {
        trading.protect(market(4), STOP);
        pass(5);
        long reads = exchange.requestCount("listFills");

        done(trading.place(market(2)));
        done(trading.place(market(-2)));
        pass(30);

        assertThat(stops()).containsExactly("4 at 63000");
        assertThat(exchange.requestCount("listFills")).isEqualTo(reads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theStopCoversTheLeastThatTheAccountHasHeldThoughEventsAreLost(int seed) {
        Random random = new Random(seed);
        Trading other = elsewhere();
        int account = random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1);
        done(other.place(market(account)));
        trading.withCheckPeriod(Duration.ofSeconds(5)).protect(market(12), STOP);
        account += 12;
        int own = Math.min(12, account);
        exchange.on("userData").atRate(0.3).dropUserEvent();

        for (int step = 0; step < 12; step++) {
            int change = random.nextInt(1, 5) * (random.nextInt(5) < 2 ? 1 : -1);
            done(other.place(market(change)));
            account += change;
            own = Math.max(0, Math.min(own, account));
            pass(random.nextInt(8));
            BigDecimal covered =
                    restingConditional().stream().map(stop -> stop.quantity()).reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(step == 0 ? lots(own) : covered).isGreaterThanOrEqualTo(lots(own));
        }
        pass(300);

        assertThat(stops()).isEqualTo(own == 0 ? List.of() : List.of(own + " at 63000"));
    }

    @Test
    void anExitAfterAReversalInPiecesSparesTheNextEntry() {
        ProtectedPosition position = reverseInPieces();
        trading.protect(market(4), Protection.stopAt(number("60000")));
        pass(10);

        var unused = position.exit();
        pass(30);

        assertThat(held(BTC)).isEqualByComparingTo(lots(4));
        assertThat(stops()).containsExactly("4 at 60000");
    }

    @Test
    void aLostEventAfterAReversalClosesNothing() {
        reverseInPieces();
        done(trading.place(market(-1)));
        pass(1);
        exchange.on("ACCOUNT_UPDATE").dropUserEvent();
        done(trading.place(market(4)));
        pass(100);

        assertThat(held(BTC)).isEqualByComparingTo(lots(6));
        assertThat(stops()).containsExactly("2 at 63000");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void otherOrdersDoNotCancelAReversalThatHasOpenedNothingYet(int other) {
        done(trading.place(market(-2)));
        trading.protect(restingBuy().clientOrderId("turn"), STOP);
        fillResting(1);
        pass(10);
        done(trading.place(market(other)));
        pass(1);
        if (other > 0) {
            simulation.machine(client).crash();
            elsewhere().adopt(BTC, "turn", STOP);
        }
        pass(20);

        assertThat(restingOrdinary()).hasSize(1);
    }

    @Test
    void anAdoptionJustAfterAFillLeavesAShrunkStopSmall() {
        trading.protect(market(5), STOP);
        pass(5);
        done(trading.place(market(-3).closing()));
        pass(20);
        trading.protect(market(4), Protection.stopAt(number("60000")));
        pass(1);

        simulation.machine(client).crash();
        elsewhere().adopt(BTC);
        pass(60);

        assertThat(stops()).containsExactlyInAnyOrder("2 at 63000", "4 at 60000");
    }

    @Test
    void aPartialCloseCountsThoughMoreFillsFollowThanAreKept() {
        trading.protect(market(5), STOP);
        pass(5);
        done(trading.place(market(-3).closing()));
        done(trading.place(market(4)));
        for (int step = 0; step < 280; step++) {
            done(trading.place(market(step % 2 == 0 ? 1 : -1)));
            pass(1);
        }
        pass(60);

        assertThat(stops()).containsExactly("2 at 63000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPartialCloseCountsThoughTheEntryFillsOnAtOnce(boolean heardLate) {
        trading.withCheckPeriod(Duration.ofSeconds(20)).protect(restingBuy(), STOP);
        fillResting(3);
        pass(10);
        if (heardLate) {
            exchange.on("userData").always().dropUserEvent();
        }
        done(trading.place(market(-2).closing()));
        pass(1);
        done(trading.place(market(4)));
        pass(1);
        exchange.clearFaults();
        fillResting(2);
        pass(120);

        assertThat(stops()).containsExactly("3 at 63000");
    }

    @Test
    void anEntryThatIsFirstHeardOfAtItsLastFillStillShrinks() {
        trading.protect(restingBuy(), STOP).exit().join();
        exchange.on("placeOrder").timeout(true);
        exchange.on("getOrder").always().serviceUnavailable(false);
        exchange.on("userData").always().dropUserEvent();
        trading.withSettlePatience(Duration.ZERO).protect(restingBuy(), STOP);
        fillResting(2);
        pass(2);
        exchange.clearFaults();
        fillResting(3);
        pass(100);

        done(trading.place(market(-3).closing()));
        pass(600);

        assertThat(stops()).containsExactly("2 at 63000");
    }

    @Test
    void flattenWaitsForAPositionThatMissedItsClose() {
        ProtectedPosition position = trading.protect(market(5), STOP.takeProfitAt(number("67000")));
        pass(5);
        exchange.on("ACCOUNT_UPDATE").dropUserEvent();

        assertThat(trading.flatten().isFlat()).isTrue();

        assertThat(position.whenEnded()).isCompletedWithValue(ProtectedPosition.Ending.CLOSED);
        assertThat(stops()).isEmpty();
    }

    @Test
    void closingWaitsForTheStopOfAnEntryWhoseReplyIsUnderWay() {
        client.timers().after(Duration.ofMillis(100), () -> trading.protect(market(2), STOP));
        until(() -> !ledger().fills().isEmpty());

        client.close();

        assertThat(stops()).containsExactly("2 at 63000");
    }

    @Test
    void anEntryThatNeverArrivedEndsThoughTheExchangeWouldHaveForgottenIt() {
        exchange.on("placeOrder").loseRequest();
        ProtectedPosition position = trading.withSettlePatience(Duration.ZERO).protect(market(2), STOP);

        simulation.machine(client).pause(Duration.ofDays(4));
        pass(4 * 86_400 + 600);

        assertThat(position.whenEnded()).isCompletedWithValue(ProtectedPosition.Ending.NOT_ENTERED);
    }

    private ProtectedPosition reverseInPieces() {
        done(trading.place(market(-2)));
        ProtectedPosition position = trading.protect(restingBuy(), STOP);
        fillResting(2);
        pass(10);
        fillResting(3);
        pass(10);
        return position;
    }

    private static OrderRequest restingBuy() {
        return OrderRequest.limit(BTC, Side.BUY, lots(5), number("64500"));
    }

    private void fillResting(int count) {
        exchange.symbol(BTC).setBook(Map.of(number("64000"), BigDecimal.ONE), Map.of(number("65010"), BigDecimal.ONE));
        exchange.symbol(BTC).sell(number("64500"), lots(count));
        exchange.symbol(BTC).setBook(Map.of(number("64990"), BigDecimal.ONE), Map.of(number("65010"), BigDecimal.ONE));
    }

    private static BigDecimal lots(int count) {
        return LOT.multiply(BigDecimal.valueOf(count));
    }

    private static OrderRequest market(int signedLots) {
        return OrderRequest.market(BTC, signedLots > 0 ? Side.BUY : Side.SELL, lots(Math.abs(signedLots)));
    }

    private List<String> stops() {
        return restingConditional().stream()
                .map(stop -> stop.quantity().movePointRight(2).intValueExact() + " at "
                        + stop.triggerPrice().intValueExact())
                .toList();
    }
}
