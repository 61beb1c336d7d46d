package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TestOrderParams;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Reply;
import io.github.binancefutures.trading.AccountTracker;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The exchange has published three forms of the account stream's URL, and any may connect and then send nothing. */
class DeafAccountStreamTest extends VenueFixture {
    private static final String QUERY = "/private/ws?listenKey=the-key";
    private static final String PATH = "/private/ws/the-key";
    private static final String EVENT = "{\"e\":\"NEW_KIND\"}";

    private final Trail<UserEvent> trail = new Trail<>();
    private UsdmClient client;

    @BeforeEach
    void serve() {
        venue.replies.put("POST listenKey", () -> Reply.ok("{\"listenKey\":\"the-key\"}"));
        venue.replies.put("PUT listenKey", () -> Reply.ok("{}"));
        venue.replies.put("POST order", () -> {
            venue.publish("the-key", EVENT);
            return Reply.ok("{\"symbol\":\"BTCUSDT\",\"orderId\":1,\"clientOrderId\":\"a\"}");
        });
        client = configure(UsdmClient.builder()).build();
    }

    @Test
    void anOrderWithoutAnEventIsReportedAndTheNextEventIsNotLost() {
        venue.silentPaths = QUERY::equals;
        listen();

        placeAndWait();
        assertThat(trail.errors)
                .singleElement()
                .asString()
                .contains("acknowledged an order", "no event")
                .doesNotContain("the-key");
        assertThat(trail.gaps).singleElement().extracting(StreamGap::from).isEqualTo(START);
        assertThat(venue.socketPaths()).containsExactly(QUERY, PATH);
        placeAndWait();

        assertThat(trail.all).containsExactly(LIVE, RECONNECTING, DISCONNECTED, LIVE, "event");
        assertThat(venue.socketPaths()).containsExactly(PATH);
    }

    @Test
    void theFormThatListsItsEventsIsTriedLast() {
        venue.silentPaths = path -> !path.contains("events=");
        listen();

        IntStream.range(0, 3).forEach(i -> placeAndWait());

        assertThat(trail.gaps).hasSize(2);
        assertThat(trail.events).hasSize(1);
        assertThat(venue.socketPaths())
                .singleElement()
                .asString()
                .startsWith(QUERY + "&events=")
                .contains("/ORDER_TRADE_UPDATE/", "listenKeyExpired");
    }

    @Test
    void aStreamThatGoesDeafLaterIsNoticedAndTwoFormsThatWorkRepeatNothing() {
        listen();
        placeAndWait();
        venue.peers.get(0).mute = true;

        IntStream.range(0, 3).forEach(i -> placeAndWait());

        assertThat(trail.all).containsExactly(LIVE, "event", RECONNECTING, DISCONNECTED, LIVE, "event", "event");
        assertThat(venue.socketPaths()).hasSize(1);
    }

    @Test
    void aFormThatIsRefusedIsLeftBeforeAnyOrder() {
        venue.unknownPaths = QUERY::equals;
        listen();

        placeAndWait();

        assertThat(trail.all).containsExactly(LIVE, "event");
        assertThat(venue.socketPaths()).containsExactly(PATH);
    }

    @Test
    void aCutDuringTheSearchIsOneGap() {
        venue.silentPaths = QUERY::equals;
        listen();
        placeAndWait();
        trail.all.clear();

        venue.cut();
        advance(Duration.ofSeconds(1));
        placeAndWait();

        assertThat(trail.all).containsExactly(RECONNECTING, DISCONNECTED, LIVE, "event");
    }

    @Test
    void aLateEventARefusalAndATestOrderRaiseNoAlarm() {
        venue.silentPaths = path -> true;
        listen();
        client.trade().placeOrder(order());
        advance(Duration.ofSeconds(4));
        venue.peers.get(0).push(EVENT);
        advance(Duration.ZERO);
        venue.replies.put("POST order", () -> Reply.error(400, -2019, "Margin is insufficient."));
        venue.replies.put("POST test", () -> Reply.ok("{}"));

        assertThatThrownBy(() -> client.trade().placeOrder(order())).isInstanceOf(ApiException.class);
        client.trade()
                .testOrder(TestOrderParams.builder()
                        .symbol("BTCUSDT")
                        .side(Side.BUY)
                        .type(OrderType.MARKET)
                        .quantity(BigDecimal.ONE)
                        .build());
        advance(PATIENCE);

        assertThat(trail.all).containsExactly(LIVE, "event");
    }

    @Test
    void aTrackerOnADeafMockLearnsOfTheFillAndThenHearsTheNext() {
        simulation.exchange().on("userData:query").always().deafUserStream();
        UsdmClient real = simulation.usdmClient().build();
        AccountTracker tracker = real.trading().track();

        real.trade().placeOrder(order());

        simulation.runUntil(() -> !tracker.positions().isEmpty(), Duration.ofSeconds(10));
        assertThat(simulation.now()).isAfter(START.plusSeconds(5));
        real.trade().placeOrder(order());
        advance(Duration.ofMillis(100));
        assertThat(tracker.positions().get(0).quantity()).isEqualByComparingTo("0.02");
    }

    private void listen() {
        client.userEvents(trail).awaitLive(PATIENCE);
    }

    private void placeAndWait() {
        client.trade().placeOrder(order());
        advance(Duration.ofSeconds(6));
    }

    private static PlaceOrderParams order() {
        return PlaceOrderParams.builder()
                .symbol("BTCUSDT")
                .side(Side.BUY)
                .type(OrderType.MARKET)
                .quantity(new BigDecimal("0.01"))
                .build();
    }
}
