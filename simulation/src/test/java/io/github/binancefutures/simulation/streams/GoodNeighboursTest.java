package io.github.binancefutures.simulation.streams;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.AggregateTradeEvent;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.OrderRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Streams neither depend on the user's other code, nor take what the user needs for getting out. */
class GoodNeighboursTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @RegisterExtension
    final Simulation simulation = Simulation.builder().build();

    @Test
    void aClientListenerThatThrowsCheckedExceptionsStopsNeitherEventsNorRepairs() {
        ClientListener broken = new ClientListener() {
            @Override
            public void onQueueDepth(String stream, int depth) {
                Sneaky.raise(new IOException("depth"));
            }

            @Override
            public void onGap(String stream) {
                Sneaky.raise(new IOException("gap"));
            }

            @Override
            public void onReconnect(String connection) {
                Sneaky.raise(new IOException("reconnect"));
            }
        };

        assertThatTradesArriveAcrossACut(
                simulation.usdmClient().listener(broken).build());
    }

    @Test
    void aClientListenerThatNeverReturnsHoldsUpNoConnection() {
        List<CompletableFuture<?>> never = new ArrayList<>();
        ClientListener stuck = new ClientListener() {
            @Override
            public void onReconnect(String connection) {
                never.get(0).join();
            }
        };
        UsdmClient client = simulation.usdmClient().listener(stuck).build();
        never.add(ClientContext.of(client).platform().newFuture());

        assertThatTradesArriveAcrossACut(client);
        never.get(0).complete(null);
    }

    @Test
    void renewingTheListenKeyLeavesTheReserveAlone() {
        UsdmClient client = simulation.usdmClient().build();
        simulation.runFor(Duration.ofSeconds(30));
        client.userEvents(event -> {}).awaitLive(PATIENCE);
        // The renewal is due at 10:30, in a minute of which only 20 weight is left.
        simulation.runFor(Duration.ofSeconds(580));
        simulation.exchange().useWeight(2380);
        client.marketData().ping();

        simulation.runFor(Duration.ofSeconds(40));
        assertThat(simulation.exchange().requestCount("keepAliveListenKey")).isZero();
        simulation.runFor(Duration.ofSeconds(20));
        assertThat(simulation.exchange().requestCount("keepAliveListenKey")).isOne();
    }

    private void assertThatTradesArriveAcrossACut(UsdmClient client) {
        Trail<AggregateTradeEvent> trail = new Trail<>();
        client.streams().aggregateTrades("BTCUSDT", trail).awaitLive(PATIENCE);

        simulation.exchange().onAny().cutSocket();
        simulation.runFor(Duration.ofSeconds(2));
        client.trading().place(OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.01")));
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(trail.gaps).hasSize(1);
        assertThat(trail.events).hasSize(1);
    }
}
