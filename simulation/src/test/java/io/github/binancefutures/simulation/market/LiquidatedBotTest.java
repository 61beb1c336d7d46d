package io.github.binancefutures.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.SetMarginTypeParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The real client and its tracker, through a liquidation. */
class LiquidatedBotTest {
    private final List<Fill> fills = new ArrayList<>();
    private final List<Boolean> syncs = new ArrayList<>();

    @Test
    @Tag("recordings")
    void aLongAtTwentyTimesIsLiquidatedInTheCrashOfAugust2023() {
        Path august = Path.of(System.getProperty("shared.directory"), "market-data", "FILUSDT-1m-2023-08.csv.gz");
        Instant start = Instant.parse("2023-08-17T00:00:00Z");
        try (Simulation simulation = Simulation.builder()
                .startAt(start)
                .exchange(mock -> mock.data(august).dataFrom(start))
                .build()) {
            AccountTracker tracker = goLong(simulation, "FILUSDT", "10000");

            simulation.runFor(Duration.ofDays(1));

            assertFollowedTheLiquidation(simulation, tracker);
        }
    }

    @Test
    void aLongIsLiquidatedInAFlashCrash() {
        try (Simulation simulation = Simulation.builder()
                .exchange(mock -> mock.randomMarket().symbols("BTCUSDT"))
                .build()) {
            AccountTracker tracker = goLong(simulation, "BTCUSDT", "1");

            simulation
                    .exchange()
                    .symbol("BTCUSDT")
                    .flashCrash(new BigDecimal("0.1"), Duration.ofSeconds(20), Duration.ofSeconds(20));
            simulation.runFor(Duration.ofMinutes(3));

            assertFollowedTheLiquidation(simulation, tracker);
        }
    }

    private AccountTracker goLong(Simulation simulation, String symbol, String quantity) {
        UsdmClient client = simulation.usdmClient().build();
        client.account()
                .setMarginType(SetMarginTypeParams.builder()
                        .symbol(symbol)
                        .marginType(MarginType.ISOLATED)
                        .build());
        AccountTracker tracker = client.trading().track(new AccountListener() {
            @Override
            public void onFill(Fill fill) {
                fills.add(fill);
            }

            @Override
            public void onSync(boolean inSync) {
                syncs.add(inSync);
            }
        });
        tracker.awaitSync(Duration.ofSeconds(10));
        client.trading()
                .place(OrderRequest.market(symbol, Side.BUY, new BigDecimal(quantity)))
                .orElseThrow();
        return tracker;
    }

    private void assertFollowedTheLiquidation(Simulation simulation, AccountTracker tracker) {
        MockLedger ledger = simulation.exchange().account().ledger();
        assertThat(ledger.orders())
                .hasSize(2)
                .last()
                .matches(order -> order.clientOrderId().startsWith("autoclose-"));
        assertThat(fills).extracting(Fill::side).containsExactly(Side.BUY, Side.SELL);
        // All of the 5% of margin is gone at 0.95, and the maintenance margin of 0.4% is reached at 0.9538.
        assertThat(fills.get(1).price().divide(fills.get(0).price(), MathContext.DECIMAL64))
                .isBetween(new BigDecimal("0.95"), new BigDecimal("0.955"));
        assertThat(tracker.positions()).isEmpty();
        assertThat(tracker.walletBalances().get("USDT"))
                .isEqualByComparingTo(ledger.balances().get(0).walletBalance());
        assertThat(syncs).containsExactly(true);
        simulation.exchange().allow("liquidation");
    }
}
