package io.github.binancefutures.interop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generates each language's clients with the published command, compiles them, and runs the published example. */
@Tag("interop")
@Timeout(value = 6, unit = TimeUnit.MINUTES)
class RegeneratedClientsTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @Test
    void typeScriptCompilesSignsAndLosesNoDigit() throws Exception {
        assertSignsAndLosesNoDigit("typescript");
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "go"})
    @EnabledIfSystemProperty(named = "allLanguages", matches = "true")
    void otherLanguageCompilesSignsAndLosesNoDigit(String language) throws Exception {
        assertSignsAndLosesNoDigit(language);
    }

    private static void assertSignsAndLosesNoDigit(String language) throws Exception {
        Command example = StockClient.released(language).build().against(exchange);
        ExactValues values = ExactValues.loadInto(exchange);

        List<String> lines = example.run().lines().toList();
        example.run();

        assertThat(lines)
                .contains("order " + ExactValues.ORDER_ID, "ask 65010.10 " + ExactValues.ASK_QUANTITY)
                .anyMatch(line -> line.matches("placed \\w+:\\d+/a NEW"));
        values.assertCandleIsAmong(lines);
        assertThat(exchange.requests("placeOrder")).hasSize(2).allSatisfy(request -> {
            assertThat(request.executed()).isTrue();
            assertThat(request.params()).containsEntry("price", "60000.1").containsEntry("quantity", "0.010");
        });
        assertThat(exchange.violations()).isEmpty();
    }
}
