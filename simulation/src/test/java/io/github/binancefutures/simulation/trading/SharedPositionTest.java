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
