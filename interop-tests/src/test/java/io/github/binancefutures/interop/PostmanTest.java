package io.github.binancefutures.interop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Newman runs the published collections, whole, on the mock. */
@Tag("interop")
@Timeout(value = 6, unit = TimeUnit.MINUTES)
class PostmanTest {
    @RegisterExtension
    static final MockExchange exchange =
            MockExchange.builder().withoutRateLimits().create();

    @ParameterizedTest
    @ValueSource(strings = {"usdm", "coinm"})
    void everyRequestIsSignedAndAnOrderIsFollowedThrough(String market) throws Exception {
        List<String> lines = run(market, "mock");

        assertThat(lines)
                .filteredOn(line -> !line.matches("reply \\w+ \\d{3} .*"))
                .isEmpty();
        assertThat(lines)
                .hasSizeGreaterThan(60)
                .as("refusals of the key, the signature, the timestamp or a parameter")
                .filteredOn(line -> line.matches(".*\"code\": ?-(2014|2015|1021|1022|110\\d|5000)\\b.*"))
                .isEmpty();
        for (String step : List.of(
                "listKlines",
                "placeOrder",
                "modifyOrder",
                "getOrder",
                "cancelOrder",
                "placeOrders",
                "placeAlgoOrder",
                "cancelAlgoOrder",
                "createListenKey")) {
            assertThat(lines)
                    .filteredOn(line -> line.startsWith("reply " + step + " "))
                    .singleElement()
                    .asString()
                    .contains(" 200 ")
                    .doesNotContain("\"code\":-");
        }
        assertThat(exchange.requests("placeOrder").get(0).param("newClientOrderId"))
                .matches("[0-9a-f-]{36}");
        assertThat(exchange.violations())
                .allMatch(violation -> violation.toString().contains("does not model"));
    }

    @Test
    void withoutKeysOnlyPublicRequestsAreSent() throws Exception {
        assertThat(run("coinm"))
                .anyMatch(line -> line.matches("failure placeOrder Nothing was sent.* set apiKey, apiSecret in it."));

        assertThat(exchange.requests("ping")).hasSize(1);
        assertThat(exchange.requests("placeOrder")).isEmpty();
        assertThat(exchange.requests("createListenKey")).isEmpty();
    }

    private static List<String> run(String market, String... environments) throws Exception {
        NodePackages.install();
        Path folder = Published.folder().resolve("postman");
        Command newman = new Command(
                "node",
                "--no-deprecation",
                "src/test/node/run-postman.js",
                folder + "/" + market + ".postman_collection.json");
        for (String environment : environments) {
            newman.and(folder + "/" + environment + ".postman_environment.json");
        }
        return newman.against(exchange).run().lines().toList();
    }
}
