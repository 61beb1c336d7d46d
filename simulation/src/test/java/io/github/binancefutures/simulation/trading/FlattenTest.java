package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.FlattenReport;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PositionRemainsException;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class FlattenTest extends SimulatedTrading {
    @Test
    void twentySymbolsInHedgeModeOnThinBooksWithATenthOfRepliesLostAndTheWeightNearlySpent() {
        useHedgeMode();
        List<String> symbols = listSymbols(20);
        for (String symbol : symbols) {
            trading.placeBatch(List.of(
                            OrderRequest.market(symbol, Side.BUY, number("10")).opening(),
                            OrderRequest.market(symbol, Side.SELL, number("7")).opening(),
                            OrderRequest.limit(symbol, Side.BUY, BigDecimal.ONE, number("96"))
                                    .opening(),
                            OrderRequest.stopPosition(symbol, Side.SELL, number("90")),
                            OrderRequest.stopPosition(symbol, Side.BUY, number("110")),
                            OrderRequest.stopMarket(symbol, Side.BUY, BigDecimal.ONE, number("105"))
                                    .opening()))
                    .forEach(Outcome::orElseThrow);
        }
        pass(65);
        Runnable refill = () -> symbols.forEach(symbol -> exchange.symbol(symbol)
                .setBook(Map.of(number("99.9"), number("2")), Map.of(number("100.1"), number("2"))));
        refill.run();
        client.timers().every(Duration.ofSeconds(2), refill);
        client.timers()
                .every(
                        Duration.ofMillis(100),
                        () -> assertThat(ledger().positions())
                                .allMatch(
                                        position -> restingConditional().stream()
                                                .anyMatch(stop -> stop.symbol().equals(position.symbol())
                                                        && stop.quantity().signum() == 0
                                                        && stop.side()
                                                                .equals(
                                                                        position.quantity()
                                                                                                .signum()
                                                                                        > 0
                                                                                ? "SELL"
                                                                                : "BUY")),
                                        "has its stop"));
        exchange.useWeight(2300);
        exchange.onAny().atRate(0.1).acceptThenDisconnect();
        Instant start = simulation.now();
        CompletableFuture<FlattenReport> flattening =
                budgeted().trading().async().flatten();

        simulation.runUntil(() -> ledger().positions().isEmpty(), Duration.ofMinutes(3));
        Duration closed = Duration.between(start, simulation.now());
        FlattenReport report = flattening.join();

        System.out.println(
                "Positions closed after " + closed + ", flat after " + Duration.between(start, simulation.now()));
        assertThat(report.problems()).isEmpty();
        assertFlat();
        assertThat(report.closingOrders()).hasSizeGreaterThanOrEqualTo(20 * (5 + 4));
        assertThat(exchange.faultCounts().get("lose-reply")).isGreaterThan(20);
    }

    @Test
    void aSymbolThatCannotBeClosedKeepsItsStopAndHoldsUpNoOther() {
        trading.placeBatch(List.of(
                        OrderRequest.market(BTC, Side.BUY, BigDecimal.ONE),
                        bid("60000"),
                        stop(),
                        OrderRequest.stopMarket(BTC, Side.BUY, LOT, number("70000")),
                        OrderRequest.market(ETH, Side.SELL, BigDecimal.ONE),
                        OrderRequest.stopPosition(ETH, Side.BUY, number("3100"))))
                .forEach(Outcome::orElseThrow);
        leaveBid("0.3");

        CompletableFuture<FlattenReport> flattening =
                trading.withExitPatience(Duration.ofSeconds(20)).async().flatten();
        pass(2);

        assertThat(held(ETH)).isZero();
        assertThat(restingOrdinary()).isEmpty();
        assertThat(restingConditional()).extracting(MockLedger.AlgoOrder::side).containsExactly("SELL");
        FlattenReport report = flattening.join();
        assertThat(report.isFlat()).isFalse();
        assertThat(report.positions())
                .singleElement()
                .satisfies(left -> assertThat(left.quantity()).isEqualByComparingTo("0.7"));
        assertThat(report.openOrders())
                .extracting(OrderState::id)
                .containsExactly(restingConditional().get(0).algoId());
        assertThatThrownBy(report::orElseThrow)
                .isInstanceOf(PositionRemainsException.class)
                .hasMessageContaining("BTCUSDT: the book");
    }

    @Test
    void namedSymbolsAreEmptiedAloneAndAMisspeltOneIsReported() {
        trading.placeBatch(List.of(buy(), stop(), OrderRequest.market(ETH, Side.BUY, BigDecimal.ONE)))
                .forEach(Outcome::orElseThrow);

        FlattenReport report = trading.flatten(List.of(" btcusdt", "ETHUSTD"));

        assertThat(report.problems()).singleElement().asString().startsWith("ETHUSTD");
        assertThat(ledger().positions()).extracting(MockLedger.Position::symbol).containsExactly(ETH);
        assertThat(restingConditional()).isEmpty();
        assertThatThrownBy(() -> trading.flatten(List.of())).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anOrderThatWasStillOnItsWayIsWaitedForAndUndone() {
        exchange.on("placeOrder").executeLate(Duration.ofSeconds(4));
        CompletableFuture<Outcome> late = trading.async().place(buy());
        pass(1);

        trading.flatten().orElseThrow();

        done(late.join());
        assertFlat();
    }

    @Test
    void theOrderOfAStopThatFiresWhileItsCancelIsLateIsCancelledToo() {
        done(trading.place(OrderRequest.stopLimit(BTC, Side.BUY, LOT, number("65100"), number("64000"))));
        exchange.on("cancelAllAlgoOrders").executeLate(Duration.ofSeconds(2));
        client.timers().after(Duration.ofSeconds(1), () -> exchange.symbol(BTC).buy(number("65200"), BigDecimal.ONE));

        trading.flatten(List.of(BTC)).orElseThrow();

        assertThat(ledger().orders()).extracting(MockLedger.Order::status).containsExactly("CANCELED");
    }

    @Test
    void anAccountThatCannotBeReadIsNotCalledFlat() {
        done(trading.place(bid("60000")));
        exchange.on("listPositions").always().serviceUnavailable();

        FlattenReport report = trading.withExitPatience(Duration.ofSeconds(5)).flatten(List.of(BTC));

        assertThat(report.isFlat()).isFalse();
        assertThat(report.toString()).contains("could not be read");
        assertThat(restingOrdinary()).isEmpty();
    }

    @Test
    void positionsAreClosedAlthoughOrdersCannotBeListed() {
        done(trading.place(buy()));
        exchange.on("listOpenAlgoOrders").always().serviceUnavailable();

        assertThat(trading.withExitPatience(Duration.ofSeconds(5)).flatten().isFlat())
                .isFalse();
        assertThat(ledger().positions()).isEmpty();
    }

    @Test
    void inverseContractsAreFlattenedToo() {
        Trading coinm = connect(simulation.coinmClient()).trading();
        done(coinm.place(OrderRequest.market("BTCUSD_PERP", Side.SELL, BigDecimal.TEN)));
        done(coinm.place(OrderRequest.stopPosition("BTCUSD_PERP", Side.BUY, number("66000"))));

        coinm.flatten().orElseThrow();

        assertFlat();
    }

    @Test
    void thePlanChangesNothing() {
        trading.placeBatch(List.of(buy(), bid("60000"), stop())).forEach(Outcome::orElseThrow);

        assertThat(trading.planFlatten().toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Cancel BTCUSDT LIMIT BUY 0.01 at 60000"),
                        line -> assertThat(line).startsWith("Close BTCUSDT BOTH 0.01"),
                        line -> assertThat(line).startsWith("Then cancel BTCUSDT STOP_MARKET SELL"));
        assertThat(trading.planFlatten(List.of(ETH)).isEmpty()).isTrue();
        assertThat(trading.openOrders()).hasSize(2);
    }

    private void assertFlat() {
        assertThat(ledger().positions()).isEmpty();
        assertThat(restingOrdinary()).isEmpty();
        assertThat(restingConditional()).isEmpty();
    }
}
