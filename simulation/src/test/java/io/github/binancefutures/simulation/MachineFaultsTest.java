package io.github.binancefutures.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.BookTickerEvent;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MachineFaultsTest {
    private static final OrderRequest BUY = OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.010"));

    @RegisterExtension
    final Simulation simulation = Simulation.builder().build();

    final UsdmClient client = simulation.usdmClient().build();
    final SimulatedMachine machine = simulation.machine(client);

    @Test
    void aPartitionDelaysARequestOfOneClientAlone() {
        UsdmClient other =
                simulation.usdmClient(simulation.exchange().addAccount("other")).build();
        Instant start = simulation.now();
        machine.partition(Duration.ofSeconds(4));

        other.marketData().getBookTicker("BTCUSDT");
        assertThat(Duration.between(start, simulation.now()).toSeconds()).isZero();
        client.marketData().getBookTicker("BTCUSDT");
        assertThat(Duration.between(start, simulation.now()).toSeconds()).isEqualTo(4);
    }

    @Test
    void anOrderThatCannotConnectIsNotSent() {
        machine.partition(Duration.ofMinutes(5));

        assertThatThrownBy(() -> client.trade().placeOrder(marketBuy())).isInstanceOf(NotExecutedException.class);

        simulation.runFor(Duration.ofMinutes(10));
        assertThat(simulation.exchange().requests("placeOrder")).isEmpty();
    }

    @Test
    void aHalfDeadConnectionSwallowsAnOrderUntilItsTimeout() {
        client.trade().placeOrder(marketBuy());
        Instant start = simulation.now();
        machine.silenceConnections();

        assertThatThrownBy(() -> client.trade().placeOrder(marketBuy())).isInstanceOf(OutcomeUnknownException.class);

        assertThat(Duration.between(start, simulation.now())).hasSeconds(15);
        assertThat(simulation.exchange().requests("placeOrder")).hasSize(1);
    }

    @Test
    void pingsFindAHalfDeadSocket() {
        List<StreamGap> gaps = new ArrayList<>();
        client.streams().bookTicker("BTCUSDT", new StreamListener<BookTickerEvent>() {
            @Override
            public void onEvent(BookTickerEvent event) {}

            @Override
            public void onGap(StreamGap gap) {
                gaps.add(gap);
            }
        });
        simulation.runFor(Duration.ofSeconds(40));
        assertThat(gaps).isEmpty();

        machine.silenceConnections();
        simulation.runFor(Duration.ofSeconds(40));

        assertThat(gaps).hasSize(1);
    }

    @Test
    void ordersGoThroughAfterTheLocalClockHasJumped() {
        client.trading().place(BUY).orElseThrow();

        machine.jumpClock(Duration.ofMinutes(3));

        assertThat(Duration.between(simulation.now(), client.timers().now())).hasMinutes(3);
        assertThat(client.trading().place(BUY)).isInstanceOf(Outcome.Done.class);
    }

    @Test
    void afterACrashNothingIsSentAndNobodyIsTold() {
        List<StreamState> states = new ArrayList<>();
        client.userEvents(new StreamListener<UserEvent>() {
            @Override
            public void onEvent(UserEvent event) {}

            @Override
            public void onState(StreamState state) {
                states.add(state);
            }
        });
        simulation.runFor(Duration.ofSeconds(5));
        int requests = simulation.exchange().requests().size();

        machine.crash();
        simulation.runFor(Duration.ofHours(2));

        assertThat(states).containsExactly(StreamState.LIVE);
        assertThat(simulation.exchange().requests()).hasSize(requests);
    }

    @Test
    void aClientFromElsewhereHasNoMachine() {
        try (UsdmClient real =
                UsdmClient.builder().restUrl("http://127.0.0.1:9").build()) {
            assertThatThrownBy(() -> simulation.machine(real)).hasMessageContaining("not part of the simulation");
        }
    }

    private static PlaceOrderParams marketBuy() {
        return PlaceOrderParams.builder()
                .symbol("BTCUSDT")
                .side(Side.BUY)
                .type(OrderType.MARKET)
                .quantity(new BigDecimal("0.010"))
                .build();
    }
}
