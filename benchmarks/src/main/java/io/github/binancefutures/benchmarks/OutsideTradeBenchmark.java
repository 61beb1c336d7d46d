package io.github.binancefutures.benchmarks;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockSymbol;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;

/**
 * Times the mock exchange as it prints outside trades at a wandering price. It needs only the mock's public API and no
 * annotation processor, so the same class also runs on the jars of an earlier release.
 */
public final class OutsideTradeBenchmark {
    private static final BigDecimal QUANTITY = new BigDecimal("0.010");
    private static final long ROUND_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int ROUNDS = 8;
    private static final int TRADES_PER_BATCH = 100;

    private OutsideTradeBenchmark() {}

    /** Prints the mean time of a trade in each round. The first rounds warm the JVM up. */
    public static void main(String[] args) {
        try (MockExchange exchange = MockExchange.builder()
                .frozenAt(Instant.parse("2026-01-05T00:00:00Z"))
                .start()) {
            for (int round = 1; round <= ROUNDS; round++) {
                exchange.reset();
                System.out.printf(
                        Locale.ROOT,
                        "Round %d: %.2f microseconds a trade%n",
                        round,
                        nanosPerTrade(exchange.symbol("BTCUSDT")) / 1000);
            }
        }
    }

    private static double nanosPerTrade(MockSymbol symbol) {
        Random random = new Random(1);
        long ticks = 650_000;
        long trades = 0;
        long start = System.nanoTime();
        while (System.nanoTime() - start < ROUND_NANOS) {
            for (int i = 0; i < TRADES_PER_BATCH; i++) {
                int move = random.nextInt(-20, 21);
                ticks += move;
                if (move > 0) {
                    symbol.buy(BigDecimal.valueOf(ticks, 1), QUANTITY);
                } else {
                    symbol.sell(BigDecimal.valueOf(ticks, 1), QUANTITY);
                }
            }
            trades += TRADES_PER_BATCH;
        }
        return (double) (System.nanoTime() - start) / trades;
    }
}
