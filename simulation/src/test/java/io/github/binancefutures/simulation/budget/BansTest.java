package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BansTest extends BudgetFixture {
    @ParameterizedTest
    @ValueSource(ints = {2000, 2300})
    void aNewClientOnABusyAddressLooksBeforeItLeaps(int spentByOthers) {
        exchange().useWeight(spentByOthers);

        List<CompletableFuture<Depth>> reads = depths(simulation.usdmClient().build(), 60);
        simulation.runFor(Duration.ofSeconds(61));

        assertThat(refusals()).isEmpty();
        assertThat(succeeded(reads)).isEqualTo(60);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 70})
    void soDoesOneThatHasBeenIdle(int idleSeconds) {
        UsdmClient client = warm(simulation.usdmClient());
        simulation.runFor(Duration.ofSeconds(idleSeconds));
        exchange().useWeight(2000);

        List<CompletableFuture<Depth>> reads = depths(client, 60);
        simulation.runFor(Duration.ofSeconds(61));

        assertThat(refusals()).isEmpty();
        assertThat(succeeded(reads)).isEqualTo(60);
    }

    @Test
    void readsThatGoUnansweredHoldUpNoLookup() {
        UsdmClient client = simulation.usdmClient().build();
        exchange().on("getDepth").always().latency(Duration.ofSeconds(10));
        depths(client, 60);
        ClientContext context = ClientContext.of(client);

        assertThat(timeOf(() -> context.urgentCaller().call(context.operation(Operations.GET_EXCHANGE_INFO), Map.of())))
                .isLessThan(Duration.ofMillis(50));
    }

    @Test
    void aBanOfTheExchangesOwnProxyHoldsBackThatOperationAlone() {
        UsdmClient client = warm(simulation.usdmClient());
        client.trade().placeOrder(bid("live"));
        exchange().on("getDepth").proxyBan(Duration.ofHours(2));
        assertThatThrownBy(() -> client.marketData().getDepth(DEPTH)).isInstanceOf(RateLimitException.class);

        client.trade().cancelOrder(cancel("live"));
        client.marketData().ping();

        assertThatThrownBy(() -> client.marketData().getDepth(DEPTH))
                .isInstanceOf(NotSentException.class)
                .hasMessageContaining("this operation");
        assertThat(exchange().requestCount("getDepth")).isEqualTo(1);
    }

    @Test
    void andNeverACancel() {
        UsdmClient client = warm(simulation.usdmClient());
        client.trade().placeOrder(bid("live"));
        exchange().on("cancelOrder").proxyBan(Duration.ofHours(2));
        assertThatThrownBy(() -> client.trade().cancelOrder(cancel("live"))).isInstanceOf(RateLimitException.class);

        client.trade().cancelOrder(cancel("live"));

        assertThat(client.trade().listOpenOrders()).isEmpty();
    }

    @Test
    void aBanStopsARequestThatIsStillConnecting() {
        UsdmClient banned = warm(simulation.usdmClient());
        UsdmClient other = simulation.usdmClient().build();
        simulation.machine(other).partition(Duration.ofSeconds(2));
        CompletableFuture<Depth> read = other.marketData().async().getDepth(DEPTH);
        simulation.runFor(Duration.ofMillis(100));
        exchange().on("ping").ban(Duration.ofMinutes(5));

        assertThatThrownBy(() -> banned.marketData().ping()).isInstanceOf(RateLimitException.class);

        assertThat(failureOf(read)).isInstanceOf(NotSentException.class);
        assertThat(exchange().requestCount("getDepth")).isZero();
    }
}
