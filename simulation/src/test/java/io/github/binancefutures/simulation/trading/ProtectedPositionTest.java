package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.trading.FilterException;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.ProtectedPosition;
import io.github.binancefutures.trading.Protection;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectedPositionTest extends SimulatedTrading {
    private static final Protection EXITS = Protection.stopAt(number("63000")).takeProfitAt(number("67000"));

    @ParameterizedTest
    @CsvSource({"false, 62900, STOPPED", "false, 67100, TOOK_PROFIT", "true, 62900, STOPPED", "true, 67100, TOOK_PROFIT"
    })
    void oneExitCancelsTheOther(boolean hedgeMode, String price, ProtectedPosition.Ending ending) {
        if (hedgeMode) {
            useHedgeMode();
        }
        ProtectedPosition position = trading.protect(buy(), EXITS);
        pass(1);
        assertThat(exits()).containsExactlyInAnyOrder("STOP_MARKET 0.01 at 63000", "TAKE_PROFIT_MARKET 0.01 at 67000");
        assertThat(position.isProtected()).isTrue();

        exchange.symbol(BTC).sell(number(price), LOT);

        assertThat(position.whenEnded().join()).isEqualTo(ending);
        assertNothingIsLeft();
        assertThat(position.moveStop(number("63500"))).isFalse();
    }

    @Test
    void aShortOfInverseContractsIsProtectedAboveItsPriceAndOnTheMarkPrice() {
        ProtectedPosition position = connect(simulation.coinmClient())
                .trading()
                .protect(
                        OrderRequest.market("BTCUSD_PERP", Side.SELL, BigDecimal.TEN)
                                .rounded(),
                        Protection.stopAt(number("66000.07")).workingType(WorkingType.MARK_PRICE));
        pass(1);
        assertThat(exits()).containsExactly("STOP_MARKET 10 at 66000");

        exchange.symbol("BTCUSD_PERP").setMarkPrice(number("66100"));

        assertThat(position.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.STOPPED);
        assertNothingIsLeft();
    }

    @Test
    void theExitsFollowPartialFillsAndTheRestOfTheEntryGoesWhenOneFires() {
        ProtectedPosition position =
                trading.protect(OrderRequest.limit(BTC, Side.BUY, BigDecimal.ONE, number("64000")), EXITS);
        leaveOnlyFarPrices();
        pass(1);
        assertThat(exits()).isEmpty();

        exchange.symbol(BTC).sell(number("63999"), number("0.2"));
        pass(1);
        assertThat(exits()).containsExactlyInAnyOrder("STOP_MARKET 0.2 at 63000", "TAKE_PROFIT_MARKET 0.2 at 67000");
        exchange.symbol(BTC).sell(number("63999"), number("0.3"));
        pass(1);
        assertThat(exits()).containsExactlyInAnyOrder("STOP_MARKET 0.5 at 63000", "TAKE_PROFIT_MARKET 0.5 at 67000");
        exchange.symbol(BTC).setBook(Map.of(number("67000"), BigDecimal.TEN), Map.of(number("67200"), BigDecimal.TEN));
        exchange.symbol(BTC).buy(number("67100"), LOT);

        assertThat(position.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.TOOK_PROFIT);
        assertNothingIsLeft();
    }

    @Test
    void anEntryThatIsItselfAStopIsProtectedOnceItFires() {
        trading.protect(OrderRequest.stopMarket(BTC, Side.BUY, LOT, number("66000")), EXITS);

        exchange.symbol(BTC).buy(number("66100"), LOT);
        pass(1);

        assertThat(exits()).containsExactlyInAnyOrder("STOP_MARKET 0.01 at 63000", "TAKE_PROFIT_MARKET 0.01 at 67000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void movingTheStopNeverLeavesThePositionBare(boolean firstTryIsLost) {
        ProtectedPosition position = trading.protect(buy(), Protection.stopAt(number("63000")));
        pass(1);
        if (firstTryIsLost) {
            exchange.on("placeAlgoOrder").executePastWindow(Duration.ofSeconds(10));
        }
        client.timers().every(Duration.ofMillis(1), () -> assertThat(exits()).isNotEmpty());

        assertThat(timeOf(() -> assertThat(position.moveStop(number("64000"))).isTrue()))
                .isLessThan(Duration.ofSeconds(4));
        pass(firstTryIsLost ? 9 : 1);

        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 64000");
    }

    @Test
    void aMoveThatIsRefusedKeepsTheOldStopAndThePosition() {
        ProtectedPosition position = trading.protect(buy(), Protection.stopAt(number("63000")));
        pass(1);

        assertThatThrownBy(() -> position.moveStop(number("66000")))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("-2021");
        assertThatThrownBy(() -> position.moveStop(number("64000.01"))).isInstanceOf(FilterException.class);
        pass(30);

        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 63000");
        assertThat(position.stopPrice()).isEqualByComparingTo("63000");
    }

    @Test
    void anAccountWithoutRoomForBothStopsHasTheOldOneCancelledFirst() {
        ProtectedPosition position = trading.protect(buy(), Protection.stopAt(number("63000")));
        pass(1);
        trading.placeBatch(Collections.nCopies(
                        199, OrderRequest.stopMarket(ETH, Side.SELL, BigDecimal.ONE, number("2000"))))
                .forEach(Outcome::orElseThrow);

        assertThat(position.moveStop(number("64000"))).isTrue();

        assertThat(exits()).filteredOn(exit -> !exit.endsWith("2000")).containsExactly("STOP_MARKET 0.01 at 64000");
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 16"})
    void aPositionWhoseStopCannotBePlacedIsClosed(boolean refused, int seconds) {
        if (refused) {
            exchange.on("placeAlgoOrder").always().refuse(-2021);
        } else {
            exchange.on("placeAlgoOrder").always().loseRequest();
        }

        ProtectedPosition position = trading.protect(buy(), Protection.stopAt(number("63000")));
        pass(seconds);

        assertThat(ledger().positions()).isEmpty();
        assertThat(position.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.STOP_FAILED);
    }

    @Test
    void orItIsKeptAndReportedOnceAndGetsItsStopLater() {
        List<BinanceException> alarms = new ArrayList<>();
        exchange.on("placeAlgoOrder").always().refuse(-2021);

        ProtectedPosition position =
                trading.protect(buy(), Protection.stopAt(number("63000")).keepIfStopFails(alarms::add));
        pass(60);
        assertThat(position.isProtected()).isFalse();
        exchange.clearFaults();
        pass(6);

        assertThat(alarms).singleElement().matches(alarm -> alarm.is(ErrorCode.ORDER_WOULD_IMMEDIATELY_TRIGGER));
        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 63000");
    }

    @Test
    void whatAStopLeavesOnAThinBookIsClosedAsTheBookFills() {
        ProtectedPosition position = trading.protect(OrderRequest.market(BTC, Side.BUY, BigDecimal.ONE), EXITS);
        pass(1);
        Runnable refill = () -> exchange.symbol(BTC)
                .setBook(Map.of(number("62900"), number("0.3")), Map.of(number("63100"), BigDecimal.ONE));
        refill.run();
        client.timers().every(Duration.ofSeconds(2), refill);

        exchange.symbol(BTC).sell(number("62950"), LOT);

        assertThat(position.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.STOPPED);
        assertNothingIsLeft();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit", "closePosition", "flatten", "unheard"})
    void aPositionThatIsClosedAnotherWayLeavesNoExitBehind(String way) {
        ProtectedPosition position = trading.protect(buy(), EXITS);
        pass(1);

        switch (way) {
            case "exit" -> position.exit().join();
            case "closePosition" -> trading.closePosition(BTC);
            case "flatten" -> trading.flatten().orElseThrow();
            default -> {
                exchange.on("userData").always().dropUserEvent();
                elsewhere().closePosition(BTC);
            }
        }

        assertThat(position.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.CLOSED);
        assertNothingIsLeft();
    }

    @Test
    void theNextPositionIsNotMistakenForTheOneThatWasJustClosed() {
        ProtectedPosition first = trading.protect(buy(), EXITS);
        pass(1);

        trading.closePosition(BTC);
        ProtectedPosition second = trading.protect(buy(), Protection.stopAt(number("62000")));
        pass(10);

        assertThat(first.isActive()).isFalse();
        assertThat(second.isActive()).isTrue();
        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 62000");
    }

    @Test
    void anExitThatSomeoneCancelsIsPlacedAgain() {
        trading.protect(buy(), EXITS);
        pass(1);

        elsewhere().cancelAll(BTC);
        pass(1);

        assertThat(exits()).hasSize(2);
    }

    @Test
    void aRestartedBotAdoptsTheExitsAsTheyAre() {
        trading.protect(buy(), EXITS.workingType(WorkingType.MARK_PRICE)).moveStop(number("64000"));
        pass(1);
        simulation.machine(client).crash();
        long placed = exchange.requestCount("placeAlgoOrder");

        ProtectedPosition adopted = elsewhere().adopt("btcusdt").get(0);
        pass(5);
        assertThat(exchange.requestCount("placeAlgoOrder")).isEqualTo(placed);
        assertThat(adopted.stopPrice()).isEqualByComparingTo("64000");
        adopted.moveStop(number("64500"));
        exchange.symbol(BTC).setMarkPrice(number("64400"));

        assertThat(adopted.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.STOPPED);
        assertNothingIsLeft();
    }

    @Test
    void anEntryThatFilledWhileTheBotWasDownGetsItsExitsOnAdoption() {
        trading.protect(bid("64000").clientOrderId("mine"), EXITS);
        simulation.machine(client).crash();
        exchange.symbol(BTC).sell(number("63900"), BigDecimal.ONE);
        Trading restarted = elsewhere();

        assertThat(restarted.adopt(BTC, "other", EXITS)).isEmpty();
        assertThat(restarted.adopt(BTC, "mine", EXITS)).isPresent();
        pass(1);

        assertThat(exits()).hasSize(2);
    }

    @Test
    void anExitWhoseTwinFiredWhileTheBotWasDownIsCancelledOnAdoption() {
        trading.protect(buy(), EXITS);
        pass(1);
        simulation.machine(client).crash();
        exchange.symbol(BTC).sell(number("62900"), LOT);

        assertThat(elsewhere().adopt(BTC).get(0).whenEnded().join()).isEqualTo(ProtectedPosition.Ending.STOPPED);
        assertNothingIsLeft();
    }

    @Test
    void anEntryThatWasClosedByHandDoesNotAdoptALaterPosition() {
        trading.protect(buy().clientOrderId("old"), EXITS);
        pass(1);
        simulation.machine(client).crash();
        Trading restarted = elsewhere();
        restarted.closePosition(BTC);
        done(restarted.place(buy()));
        pass(5);

        assertThat(restarted.adopt(BTC, "old", EXITS).orElseThrow().whenEnded().join())
                .isEqualTo(ProtectedPosition.Ending.CLOSED);

        assertThat(exits()).isEmpty();
        assertThat(held(BTC)).isEqualByComparingTo(LOT);
    }

    @Test
    void anEntryWhoseReplyIsLostInALongOutageGetsItsStopAfterwards() {
        trading.protect(buy(), EXITS).exit().join();
        exchange.on("placeOrder").executeLate(Duration.ofSeconds(1));
        client.timers().after(Duration.ofMillis(500), () -> {
            simulation.machine(client).silenceConnections();
            simulation.machine(client).partition(Duration.ofMinutes(30));
        });

        ProtectedPosition position = trading.protect(buy(), Protection.stopAt(number("63000")));
        unknown(position.entry());
        pass(35 * 60);

        assertThat(position.isActive()).isTrue();
        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 63000");
    }

    @Test
    void closingTheClientWaitsForAStopThatIsOnItsWayButACrashDoesNot() {
        trading.protect(buy(), Protection.stopAt(number("63000")));
        client.close();
        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 63000");

        UsdmClient doomed = connect(simulation.usdmClient());
        doomed.trading().protect(buy(), Protection.stopAt(number("62000")));
        assertThat(timeOf(simulation.machine(doomed)::crash)).isLessThan(Duration.ofSeconds(1));
    }

    @Test
    void aStopWhoseIdIsTakenIsPlacedAgainWithAnother() {
        exchange.on("placeAlgoOrder").refuse(-4116);

        trading.protect(buy(), Protection.stopAt(number("63000")));
        pass(2);

        assertThat(exits()).containsExactly("STOP_MARKET 0.01 at 63000");
    }

    @Test
    void adoptionWaitsForAnEntryThatLookupsDoNotShowYet() {
        exchange.on("placeOrder").laggingLookup(Duration.ofSeconds(3));
        trading.protect(buy(), EXITS);
        pass(1);
        simulation.machine(client).crash();

        assertThat(elsewhere().adopt(BTC)).hasSize(1);
    }

    @Test
    void adoptionDoesNotPassOverAPositionWhoseEntryTheExchangeHasForgotten() {
        trading.protect(buy().clientOrderId("ancient"), EXITS);
        pass(1);
        simulation.machine(client).crash();
        simulation.runFor(Duration.ofDays(95));

        assertThatThrownBy(() -> elsewhere().adopt(BTC)).hasMessageContainingAll("ancient", "exits stay");
        assertThat(exits()).hasSize(2);
    }

    @Test
    void exitsThatCannotBeRightKeepTheEntryBack() {
        assertThatThrownBy(() -> trading.protect(bid("62000"), EXITS)).hasMessageContaining("63000 is not below 62000");
        assertThatThrownBy(() -> trading.protect(buy().closing(), EXITS)).hasMessageContaining("must open");
        assertThatThrownBy(() -> trading.protect(buy().clientOrderId("x".repeat(29)), EXITS))
                .hasMessageContaining("28");
        ProtectedPosition offTheTick = trading.protect(buy(), Protection.stopAt(number("63000.01")));

        assertThat(notDone(offTheTick.entry()).reason()).isInstanceOf(FilterException.class);
        assertThat(offTheTick.whenEnded().join()).isEqualTo(ProtectedPosition.Ending.NOT_ENTERED);
        assertThat(ledger().orders()).isEmpty();
    }

    private void leaveOnlyFarPrices() {
        exchange.symbol(BTC).setBook(Map.of(number("63500"), BigDecimal.TEN), Map.of(number("65500"), BigDecimal.TEN));
    }

    private List<String> exits() {
        return restingConditional().stream()
                .map(order -> order.type() + " "
                        + order.quantity().stripTrailingZeros().toPlainString() + " at "
                        + order.triggerPrice().stripTrailingZeros().toPlainString())
                .toList();
    }

    private void assertNothingIsLeft() {
        assertThat(ledger().positions()).isEmpty();
        assertThat(restingOrdinary()).isEmpty();
        assertThat(restingConditional()).isEmpty();
    }
}
