package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.model.SetLeverageParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosePositionTest extends SimulatedTrading {
    @Test
    void whatAThinBookLeavesOpenIsSaidAndNeverLooksLikeSuccess() {
        open("2");
        leaveBid("0.3");
        List<Outcome> outcomes = new ArrayList<>();

        assertThat(timeOf(() -> outcomes.addAll(trading.closePosition(BTC))))
                .isBetween(Duration.ofSeconds(30), Duration.ofSeconds(31));

        assertThat(done(outcomes.get(0)).order().filledQuantity()).isEqualByComparingTo("0.3");
        assertThat(notDone(outcomes.get(outcomes.size() - 1)).reason())
                .hasMessageContaining("BTCUSDT BOTH 1.7")
                .hasMessageContaining("the book");
        assertThat(held(BTC)).isEqualByComparingTo("1.7");
    }

    @Test
    void itGoesOnAsTheBookFillsAgain() {
        open("2");
        leaveBid("0.3");
        client.timers().every(Duration.ofSeconds(1), () -> leaveBid("0.3"));

        assertThat(trading.closePosition(BTC)).hasSize(7).allMatch(Outcome.Done.class::isInstance);
        assertThat(ledger().positions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itGoesPastTheLargestMarketOrderEvenIfTheFiltersCannotBeRead(boolean readable) {
        exchange.account().fundUsdm("USDT", number("100000000"));
        client.account()
                .setLeverage(SetLeverageParams.builder().symbol(BTC).leverage(1).build());
        leaveBid("500");
        Stream.of("100", "100", "100.001").forEach(this::open);
        if (!readable) {
            exchange.on("getExchangeInfo").always().serviceUnavailable();
        }

        elsewhere().closePosition(BTC).forEach(Outcome::orElseThrow);

        assertThat(ledger().positions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost", "overloaded", "unread", "slow filters"})
    void aPassingFaultDelaysTheExitByMomentsOnly(String fault) {
        open("1");
        switch (fault) {
            case "lost" -> exchange.on("placeOrder").loseRequest();
            case "overloaded" -> exchange.on("placeOrder").throttled();
            case "unread" -> exchange.on("listPositions").times(2).serviceUnavailable();
            default -> exchange.on("getExchangeInfo").always().latency(Duration.ofSeconds(8));
        }

        CompletableFuture<List<Outcome>> closing = elsewhere().async().closePosition(BTC);
        pass(3);

        assertThat(ledger().positions()).isEmpty();
        assertThat(closing.join()).singleElement().isInstanceOf(Outcome.Done.class);
    }

    @Test
    void aLostReplyLeadsToNoSecondOrder() {
        open("1");
        exchange.on("placeOrder").acceptThenDisconnect();

        assertThat(trading.closePosition(BTC)).singleElement().isInstanceOf(Outcome.Done.class);
        assertThat(exchange.requestCount("placeOrder")).isEqualTo(2);
    }

    @Test
    void aRefusalThatWillNotPassEndsItEarly() {
        open("1");
        exchange.on("placeOrder").always().refuse(-2015);
        List<Outcome> outcomes = new ArrayList<>();

        assertThat(timeOf(() -> outcomes.addAll(trading.closePosition(BTC)))).isLessThan(Duration.ofSeconds(2));

        assertThat(outcomes)
                .extracting(outcome -> notDone(outcome).reason().getClass().getSimpleName())
                .containsExactly("ApiException", "PositionRemainsException");
    }

    @Test
    void closingTheClientEndsItAndSaysWhatIsLeft() {
        open("2");
        leaveBid("0.3");
        CompletableFuture<List<Outcome>> closing = trading.async().closePosition(BTC);
        pass(1);

        client.close();

        List<Outcome> outcomes = closing.join();
        assertThat(notDone(outcomes.get(outcomes.size() - 1)).reason())
                .hasMessageContaining("1.7")
                .hasMessageContaining("closed");
    }

    @Test
    void anInterruptEndsTheWaitForThePosition() {
        open("1");
        exchange.on("listPositions").latency(Duration.ofSeconds(8));
        client.timers().after(Duration.ofSeconds(1), Thread.currentThread()::interrupt);

        Duration taken = timeOf(
                () -> assertThatThrownBy(() -> trading.closePosition(BTC)).isInstanceOf(NotSentException.class));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(taken).isLessThan(Duration.ofSeconds(2));
        assertThat(held(BTC)).isEqualByComparingTo("1");
    }

    @Test
    void aClosingOrderDoesNotWaitForSlowFiltersOrTheMode() {
        open("1");
        Stream.of("getExchangeInfo", "getPositionMode")
                .forEach(read -> exchange.on(read).always().latency(Duration.ofSeconds(8)));

        assertThat(timeOf(() -> done(elsewhere().place(stop().closing())))).isLessThan(Duration.ofSeconds(3));
    }

    @Test
    void aMisspeltSymbolDoesNotPassAsClosed() {
        assertThatThrownBy(() -> trading.closePosition("BTCUSTD"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(BTC);
    }

    private void open(String quantity) {
        done(trading.place(OrderRequest.market(BTC, Side.BUY, number(quantity))));
    }
}
