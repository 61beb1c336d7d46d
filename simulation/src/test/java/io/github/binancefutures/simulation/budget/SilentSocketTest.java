package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The WebSocket API on a connection that swallows what is sent. */
class SilentSocketTest extends BudgetFixture {
    @Test
    void anOrderTimesOutAndTheConnectionIsReplaced() {
        UsdmClient client = silenced(simulation.usdmClient().timeout(Duration.ofSeconds(2)));

        assertThatThrownBy(() -> client.trade().placeOrder(bid("swallowed")))
                .isInstanceOf(OutcomeUnknownException.class)
                .hasMessageContaining("timeout of 2000 ms");

        assertThat(client.trade().placeOrder(bid("next")).clientOrderId()).isEqualTo("next");
    }

    @Test
    void pingsFindItOutLongBeforeAGenerousTimeout() {
        UsdmClient client = silenced(simulation.usdmClient().timeout(Duration.ofMinutes(5)));

        assertThat(timeOf(() -> assertThatThrownBy(() -> client.trade().placeOrder(bid("swallowed")))
                        .isInstanceOf(OutcomeUnknownException.class)))
                .as("two intervals of ten seconds")
                .isLessThanOrEqualTo(Duration.ofSeconds(20));
    }

    @Test
    void aCancelIsNotPutOnAConnectionThatHasSwallowedAnOrder() {
        UsdmClient client = silenced(simulation.usdmClient());
        CompletableFuture<Order> swallowed = client.trade().async().placeOrder(bid("swallowed"));
        simulation.runFor(Duration.ofMillis(3100));

        assertThat(timeOf(() -> client.trade().cancelOrder(cancel("first")))).isLessThan(Duration.ofMillis(100));
        assertThat(failureOf(swallowed)).isInstanceOf(OutcomeUnknownException.class);
    }

    private UsdmClient silenced(ClientBuilder<UsdmClient> builder) {
        UsdmClient client = builder.useWebSocketApi(true).build();
        client.trade().placeOrder(bid("first"));
        simulation.machine(client).silenceConnections();
        return client;
    }
}
