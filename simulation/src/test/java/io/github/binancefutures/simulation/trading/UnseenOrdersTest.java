package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.risk.RiskLimitException;
import io.github.binancefutures.risk.RiskLimits;
import io.github.binancefutures.trading.Protection;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders that no reading of the account shows yet, and that flattening and the limits must count all the same. */
class UnseenOrdersTest extends SimulatedTrading {
    @TempDir
    Path folder;

    @Test
    void flattenCancelsAnOrderThatListsDoNotShowYet() {
        exchange.on("placeOrder").laggingLookup(Duration.ofSeconds(2));
        done(trading.place(bid("64000")));

        trading.flatten().orElseThrow();

        assertThat(restingOrdinary()).isEmpty();
    }

    @Test
    void flattenWithdrawsAnEntryThatWaitsForItsTracker() {
        exchange.on("createListenKey").latency(Duration.ofSeconds(2));
        client.timers().after(Duration.ZERO, () -> trading.protect(buy(), Protection.stopAt(number("63000"))));
        pass(1);

        trading.flatten().orElseThrow();
        pass(30);

        assertThat(ledger().orders()).isEmpty();
    }

    @Test
    void flattenWaitsForAnOrderFromBeforeARestart() {
        UsdmClient restarted = crashWithAnOrderInFlight();
        restarted.trading().openJournal(folder.resolve("journal"));

        restarted.trading().flatten().orElseThrow();
        pass(30);

        assertThat(ledger().orders()).hasSize(2);
        assertThat(ledger().positions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, POSITION", "false, CANNOT_JUDGE"})
    void aLimitCountsAnOrderFromBeforeARestart(boolean journalFirst, RiskLimitException.Reason reason) {
        UsdmClient restarted = crashWithAnOrderInFlight();
        RiskLimits oneLot = RiskLimits.none().maxPosition(BTC, LOT);
        if (!journalFirst) {
            restarted.risk().enforce(oneLot);
        }
        restarted.trading().openJournal(folder.resolve("journal"));
        if (journalFirst) {
            restarted.risk().enforce(oneLot);
        }

        assertThat(notDone(restarted.trading().place(buy())).reason())
                .isInstanceOfSatisfying(
                        RiskLimitException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason));
        pass(30);
        assertThat(held(BTC)).isEqualByComparingTo(LOT);
    }

    private UsdmClient crashWithAnOrderInFlight() {
        trading.openJournal(folder.resolve("journal"));
        exchange.on("placeOrder").executeLate(Duration.ofSeconds(4));
        var unused = trading.async().place(buy());
        until(() -> exchange.requestCount("placeOrder") == 1);
        simulation.machine(client).crash();
        return connect(simulation.usdmClient());
    }
}
