package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.book.OrderBook;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuietBookTest extends SimulatedTrading {
    @Test
    void aLostLastDiffIsNoticedThoughItLeftTheBestLevelsAlone() {
        exchange.symbol(BTC)
                .setBook(
                        IntStream.range(64990, 65000)
                                .boxed()
                                .collect(Collectors.toMap(BigDecimal::valueOf, price -> BigDecimal.ONE)),
                        Map.of(number("65001"), BigDecimal.ONE));
        OrderBook book = client.orderBook(BTC);
        pass(5);

        exchange.on("btcusdt@depth@100ms").dropDiff();
        exchange.symbol(BTC).updateBook(Map.of(number("64994"), BigDecimal.ZERO), Map.of());
        pass(60);

        assertThat(book.view().orElseThrow().bids(6).get(5).price()).isEqualByComparingTo("64993");
    }
}
