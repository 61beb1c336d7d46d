package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.trading.DeadMansSwitch;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadMansSwitchTest extends SimulatedTrading implements DeadMansSwitch.Listener {
    private static final String RENEW = "setCancelCountdown";

    private final List<String> reports = new CopyOnWriteArrayList<>();
    private DeadMansSwitch guard;

    @Override
    public void onFailure(String symbol, BinanceException failure) {
        reports.add("failed " + symbol);
    }

    @Override
    public void onExpired(String symbol) {
        reports.add("expired " + symbol);
    }

    @BeforeEach
    void arm() {
        done(trading.place(bid("60000")));
        guard = trading.deadMansSwitch(List.of(BTC), Duration.ofSeconds(60), this);
    }

    @Test
    void ordersStayWhileTheHeartBeatsAndGoOneCountdownAfterItStops() {
        for (int beat = 0; beat < 4; beat++) {
            pass(40);
            guard.heartbeat();
            awaitRenewal(beat + 2);
        }
        pass(59);
        assertThat(status()).isEqualTo("NEW");

        pass(2);

        assertThat(status()).isEqualTo("CANCELED");
        until(() -> reports.contains("expired " + BTC));
        assertThat(guard.isArmed()).isFalse();
        assertThat(exchange.requestCount(RENEW)).isEqualTo(5);
    }

    @Test
    void frequentHeartbeatsShareOneRenewalThatCountsFromTheLast() {
        for (int beat = 0; beat < 10; beat++) {
            pass(1);
            guard.heartbeat();
        }
        pass(59);
        assertThat(status()).isEqualTo("NEW");
        pass(2);

        assertThat(status()).isEqualTo("CANCELED");
        assertThat(exchange.requestCount(RENEW)).isEqualTo(2);
    }

    @Test
    void aFailedRenewalIsReportedAndTriedAgain() {
        exchange.on(RENEW).serviceUnavailable();
        pass(40);

        guard.heartbeat();

        until(() -> reports.contains("failed " + BTC));
        pass(6);
        awaitRenewal(3);
        pass(50);
        assertThat(status()).isEqualTo("NEW");
    }

    @Test
    void aRenewalThatHangsIsOvertakenAndCannotUndoADisarm() {
        guard.disarm();
        DeadMansSwitch brief = trading.deadMansSwitch(List.of(BTC), Duration.ofSeconds(6), this);
        client.timers().every(Duration.ofMillis(500), brief::heartbeat);
        exchange.on(RENEW).latency(Duration.ofSeconds(4));

        pass(7);
        assertThat(status()).isEqualTo("NEW");
        brief.disarm();
        pass(30);

        assertThat(status()).isEqualTo("NEW");
        assertThat(reports).isEmpty();
    }

    @Test
    void closingLetsTheCountdownRunOut() {
        guard.close();
        pass(30);
        guard.heartbeat();
        pass(31);

        assertThat(status()).isEqualTo("CANCELED");
    }

    @Test
    void disarmingKeepsTheOrders() {
        guard.disarm();
        pass(120);

        assertThat(status()).isEqualTo("NEW");
        assertThat(guard.isArmed()).isFalse();
    }

    @Test
    void aSwitchThatCannotBeArmedSaysSoAtOnce() {
        assertThatThrownBy(() -> trading.deadMansSwitch(List.of("NOPE"), Duration.ofMinutes(1), this))
                .isInstanceOf(ApiException.class);
        assertThatThrownBy(() -> trading.deadMansSwitch(List.of(BTC), Duration.ZERO, this))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aRenewalThatAPauseHoldsBackIsReportedAtOnce() {
        UsdmClient budgeted = budgeted();
        CompletableFuture<BinanceException> alarm = new CompletableFuture<>();
        DeadMansSwitch guard = budgeted.trading()
                .deadMansSwitch(List.of(BTC), Duration.ofSeconds(40), (symbol, failure) -> alarm.complete(failure));
        pause(budgeted, Duration.ofSeconds(60));

        pass(27);
        guard.heartbeat();

        until(alarm::isDone);
        assertThat(alarm.join()).hasMessageContaining("pause");
        assertThat(guard.isArmed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"20, 10, 20", "40, 15, 45"})
    void aSwitchThatCannotFitIsRefusedAndTheCountdownThatItNamesLeavesTheExitFree(int count, int seconds, int fitting) {
        guard.disarm();
        List<String> symbols = listSymbols(count);
        Trading bot = budgeted().trading();
        done(bot.place(buy()));
        long requests = exchange.requestCount(RENEW);

        // Of 2,400 a minute, 1,920 may be booked. Each round of renewals weighs 10 a symbol, and a countdown can take
        // three.
        assertThatThrownBy(() -> bot.deadMansSwitch(symbols, Duration.ofSeconds(seconds), this))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("at least " + fitting + " seconds");
        assertThat(exchange.requestCount(RENEW)).isEqualTo(requests);

        DeadMansSwitch wide = bot.deadMansSwitch(symbols, Duration.ofSeconds(fitting), this);
        client.timers().every(Duration.ofMillis(500), wide::heartbeat);
        pass(170);

        assertThat(reports).isEmpty();
        assertThat(wide.isArmed()).isTrue();
        assertThat(timeOf(() -> bot.closePosition(BTC).forEach(Outcome::orElseThrow)))
                .isLessThan(Duration.ofSeconds(1));
    }

    @Test
    void switchesShareTheRoomAndGiveItBack() {
        List<String> symbols = listSymbols(20);
        Trading bot = budgeted().trading();
        DeadMansSwitch first = bot.deadMansSwitch(symbols, Duration.ofSeconds(30), this);

        assertThatThrownBy(() -> budgeted().trading().deadMansSwitch(symbols, Duration.ofSeconds(30), this))
                .hasMessageContaining("at least 60 seconds");
        first.close();
        first.close();

        assertThat(bot.deadMansSwitch(symbols, Duration.ofSeconds(30), this).isArmed())
                .isTrue();
        assertThatThrownBy(() -> bot.deadMansSwitch(symbols, Duration.ofSeconds(30), this))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"1, 16", "21, 31", "39, 17", "55, 12"})
    void noRhythmOfHeartbeatsLetsItExpireOrCostsMoreThanThreeRenewalsAPeriod(
            int secondsBetweenBeats, int mostRequests) {
        client.timers().every(Duration.ofSeconds(secondsBetweenBeats), guard::heartbeat);
        pass(600);

        assertThat(status()).isEqualTo("NEW");
        assertThat(reports).isEmpty();
        assertThat(exchange.requestCount(RENEW)).isLessThanOrEqualTo(mostRequests);
    }

    private void awaitRenewal(int number) {
        until(() ->
                exchange.requestCount(RENEW) == number && exchange.lastRequest().executed());
    }

    private String status() {
        return ledger().orders().get(0).status();
    }
}
