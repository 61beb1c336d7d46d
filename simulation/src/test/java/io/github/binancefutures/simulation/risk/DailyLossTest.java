package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.risk.RiskGuard;
import io.github.binancefutures.risk.RiskLimitException.Reason;
import io.github.binancefutures.risk.RiskLimits;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DailyLossTest extends RiskFixture {
    private static final RiskLimits LIMIT = RiskLimits.none().maxDailyLoss("usdt", n("1000"));

    private BigDecimal entry;

    @BeforeEach
    void tradeWithoutFees() {
        exchange.account().setCommission(BigDecimal.ZERO, BigDecimal.ZERO);
    }

    @Test
    void anUnrealizedLossHaltsWithoutAnyOrderAndTheListenerCanGetOut() {
        RiskGuard guard = client.risk().enforce(LIMIT).onHalt(reason -> trading.flatten());
        goLong();

        lose("1000");
        assertThat(guard.haltReason()).isEmpty();
        lose("1001");

        assertThat(guard.haltReason()).contains("the day's loss is 1001 USDT, and the limit is 1000");
        assertThat(held(BTC)).isZero();
        refused(buy("0.1"), Reason.HALTED);
    }

    @Test
    void aRestartDoesNotForgetTheDaysLossNorDoesResuming() {
        exchange.account().setCommission(BigDecimal.ZERO, n("0.01"));
        placed(buy("1"));
        trading.closePosition(BTC);
        pass(5);

        RiskGuard guard = newClient().risk().enforce(LIMIT);
        guard.resume();

        assertThat(guard.haltReason()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDepositHidesNoLossEvenIfItsEventIsLost(boolean eventIsLost) {
        RiskGuard guard = client.risk().enforce(LIMIT);
        goLong();
        pass(3);
        if (eventIsLost) {
            exchange.on("userData").dropUserEvent();
        }
        exchange.account().fundUsdm("USDT", n("5000"));
        pass(130);

        lose("999");
        assertThat(guard.haltReason()).isEmpty();
        lose("1001");
        assertThat(guard.haltReason()).isPresent();
    }

    @Test
    void aNewDayStartsFromTheEquityAtMidnight() {
        exchange.symbol(BTC).setFundingRate(BigDecimal.ZERO);
        simulation.runFor(Duration.ofDays(1).minusSeconds(30));
        RiskGuard guard = client.risk().enforce(LIMIT);
        goLong();
        lose("900");
        pass(60);

        lose("1900");
        assertThat(guard.haltReason()).isEmpty();
        lose("1901");
        assertThat(guard.haltReason()).isPresent();
    }

    private void goLong() {
        placed(buy("1"));
        entry = exchange.account().ledger().positions().get(0).entryPrice();
    }

    private void lose(String amount) {
        exchange.symbol(BTC).setMarkPrice(entry.subtract(n(amount)));
        pass(3);
    }
}
