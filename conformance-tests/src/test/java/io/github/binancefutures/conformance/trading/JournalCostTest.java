package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.Journal;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Measures what the journal adds to an order: two clients take turns on one mock, and one of them keeps a journal. */
@EnabledIfSystemProperty(named = "journal.orders", matches = "\\d+")
class JournalCostTest {
    @TempDir
    Path folder;

    @Test
    void ordersWithAndWithoutAJournal() {
        int orders = Integer.getInteger("journal.orders");
        try (Ground ground = Ground.sockets(1);
                FuturesClient plain = ground.builders()
                        .apply(Market.USDM)
                        .rateBudget(BudgetSharing.OFF)
                        .build();
                FuturesClient careful = ground.builders()
                        .apply(Market.USDM)
                        .rateBudget(BudgetSharing.OFF)
                        .build()) {
            Journal journal = careful.trading().openJournal(folder.resolve("journal"));
            long[] without = new long[2 * orders];
            long[] with = new long[2 * orders];
            for (int index = 0; index < 2 * orders; index++) {
                without[index] = time(plain, Side.BUY);
                with[index] = time(careful, Side.SELL);
            }

            assertThat(journal.isWritable()).isTrue();
            System.out.printf(
                    "Median of %d orders: %d us without a journal, %d us with one%n",
                    orders, median(without), median(with));
        }
    }

    private static long time(FuturesClient client, Side side) {
        long start = System.nanoTime();
        client.trading()
                .place(OrderRequest.market("BTCUSDT", side, new BigDecimal("0.002")))
                .orElseThrow();
        return (System.nanoTime() - start) / 1000;
    }

    /** The first half warms up. */
    private static long median(long[] times) {
        return Arrays.stream(times).skip(times.length / 2).sorted().toArray()[times.length / 4];
    }
}
