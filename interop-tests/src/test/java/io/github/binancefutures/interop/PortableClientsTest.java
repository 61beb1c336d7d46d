package io.github.binancefutures.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.mock.MockExchange;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stock clients from the portable flavour, and the generated event types, read the mock without a cast. */
@Tag("interop")
@Timeout(value = 12, unit = TimeUnit.MINUTES)
class PortableClientsTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @Test
    void typeScriptReadsRepliesAndEvents() throws Exception {
        StockClient client = StockClient.portable("typescript");

        assertReadsCandlesPricesAndABatch(client.build());
        assertReadsAStream(client.command("node", "dist/stream.js"));
        EventCases.assertAreReadBy(client.command("node", testProgram("node/read-events.js"), "dist"));
    }

    @Test
    void pythonReadsRepliesAndEvents() throws Exception {
        StockClient client = StockClient.portable("python");

        assertReadsCandlesPricesAndABatch(client.build());
        assertReadsAStream(client.python("stream.py"));
        EventCases.assertAreReadBy(client.python(testProgram("python/read_events.py"), "."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"go", "java", "kotlin"})
    @EnabledIfSystemProperty(named = "allLanguages", matches = "true")
    void otherLanguageReadsReplies(String language) throws Exception {
        assertReadsCandlesPricesAndABatch(StockClient.portable(language).build());
    }

    private static String testProgram(String name) {
        return Command.MODULE.resolve("src/test/" + name).toString();
    }

    private static void assertReadsCandlesPricesAndABatch(Command example) throws Exception {
        exchange.symbol("BTCUSDT").buy(new BigDecimal("65004.3"), BigDecimal.ONE);
        ExactValues values = ExactValues.loadInto(exchange);

        List<String> lines = example.against(exchange).run().lines().toList();

        values.assertCandleIsAmong(lines);
        assertThat(lines)
                .anyMatch(line -> line.matches("price BTCUSDT 65004\\.30*"))
                .anyMatch(line -> line.matches("one 65004\\.30*"))
                .containsSequence("batch NEW", "batch -4014");
        assertThat(exchange.requests("placeOrders")).hasSize(1);
        assertThat(exchange.violations()).isEmpty();
    }

    /** The best bid is `b` and its quantity `B`. */
    private static void assertReadsAStream(Command example) throws Exception {
        FutureTask<String> output = new FutureTask<>(example.against(exchange)::run);
        new Thread(output).start();
        AtomicInteger askQuantity = new AtomicInteger();

        await().atMost(3, TimeUnit.MINUTES).until(() -> {
            exchange.symbol("BTCUSDT")
                    .setBook(
                            Map.of(new BigDecimal("65000.10"), new BigDecimal("3.250")),
                            Map.of(new BigDecimal("65010.10"), BigDecimal.valueOf(askQuantity.incrementAndGet())));
            return output.isDone();
        });

        assertThat(output.get()).matches("(bid 65000\\.10* 3\\.250*\\s+)+");
    }
}
