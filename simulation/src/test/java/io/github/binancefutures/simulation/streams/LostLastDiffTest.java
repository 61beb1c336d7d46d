package io.github.binancefutures.simulation.streams;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.simulation.Simulation;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LostLastDiffTest {
    @RegisterExtension
    final Simulation simulation = Simulation.builder().build();

    @Test
    void aQuietBookComesBackAlthoughItsStreamLostTheLastDiff() {
        OrderBook book = simulation.usdmClient().build().orderBook("BTCUSDT");
        book.awaitSync(Duration.ofSeconds(10));
        simulation.exchange().on("getDepth").always().serviceUnavailable();
        bid(1, true);
        bid(2, false);
        bid(3, true);
        assertThat(book.isInSync()).isFalse();

        simulation.stopFaults();

        assertThat(book.awaitSync(Duration.ofMinutes(2)).bestBid().orElseThrow().quantity())
                .isEqualByComparingTo("3");
    }

    private void bid(int quantity, boolean lost) {
        if (lost) {
            simulation.exchange().onAny().dropDiff();
        }
        simulation
                .exchange()
                .symbol("BTCUSDT")
                .setBook(
                        Map.of(new BigDecimal("64000"), BigDecimal.valueOf(quantity)),
                        Map.of(new BigDecimal("66000"), BigDecimal.ONE));
        simulation.runFor(Duration.ofSeconds(1));
    }
}
