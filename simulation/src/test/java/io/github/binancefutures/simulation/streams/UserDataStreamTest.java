package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamGap.Reason.LISTEN_KEY_EXPIRED;
import static io.github.binancefutures.runtime.StreamState.CLOSED;
import static io.github.binancefutures.runtime.StreamState.FAILED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Reply;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserDataStreamTest extends VenueFixture {
    private static final String EVENT =
            "{\"e\":\"ACCOUNT_CONFIG_UPDATE\",\"E\":1,\"T\":1,\"ac\":{\"s\":\"BTCUSDT\",\"l\":25}}";
    private static final Duration RENEWAL = Duration.ofMinutes(10);

    private final AtomicInteger keys = new AtomicInteger();
    private final Trail<UserEvent> trail = new Trail<>();

    @BeforeEach
    void serveKeys() {
        venue.replies.put("POST listenKey", () -> keyReply(keys.incrementAndGet()));
        venue.replies.put("PUT listenKey", () -> keyReply(keys.get()));
    }

    @Test
    void listenersShareOneKeyAndConnectionWhichEndWithTheLastOfThem() {
        UsdmClient client = configure(UsdmClient.builder()).build();
        Trail<UserEvent> other = new Trail<>();
        Subscription first = client.userEvents(trail).awaitLive(PATIENCE);
        Subscription second = client.userEvents(other).awaitLive(PATIENCE);
        deliverOn(1);
        promptly(() -> other.events.size() == 1);
        first.close();
        assertThat(venue.socketPaths()).containsExactly("/private/ws?listenKey=secret-key-1");

        second.close();
        promptly(() -> venue.socketPaths().isEmpty());
        advance(RENEWAL);

        assertThat(venue.count("POST listenKey")).isEqualTo(1);
        assertThat(venue.count("PUT listenKey") + venue.count("DELETE listenKey"))
                .isZero();
        client.userEvents(event -> {}).awaitLive(PATIENCE);
    }

    @Test
    void anExpiredKeyIsReplacedAndTheGapReachesBackToTheLastEvent(@TempDir Path folder) throws IOException {
        Path recording = folder.resolve("user.jsonl");
        UsdmClient client = configure(UsdmClient.builder()).record(recording).build();
        client.userEvents(trail).awaitLive(PATIENCE);
        advance(Duration.ofSeconds(5));
        deliverOn(1);
        advance(Duration.ofSeconds(7));

        venue.publish("secret-key-1", "{\"e\":\"listenKeyExpired\",\"E\":\"9\",\"listenKey\":\"secret-key-1\"}");
        promptly(() -> trail.gaps.size() == 1);
        deliverOn(2);

        assertThat(trail.all).containsExactly(LIVE, "event", "event", RECONNECTING, LISTEN_KEY_EXPIRED, LIVE, "event");
        assertThat(trail.gaps.get(0).from()).isEqualTo(START.plusSeconds(5));
        assertThat(trail.gaps.get(0).to()).isEqualTo(START.plusSeconds(12));
        client.close();
        assertThat(Files.readString(recording) + trail.events + trail.gaps)
                .contains("listenKeyExpired", "gap")
                .doesNotContain("secret-key");
    }

    @Test
    void aFailedKeepAliveIsReportedAndTriedAgainSoonWithNoGap() {
        listen();
        venue.replies.put("PUT listenKey", () -> new Reply(502, "<html>Bad gateway</html>"));
        advance(RENEWAL);
        promptly(() -> trail.errors.size() == 1);

        venue.replies.put("PUT listenKey", () -> keyReply(1));
        advance(Duration.ofSeconds(1));
        promptly(() -> venue.count("PUT listenKey") == 2);
        deliverOn(1);

        assertThat(trail.all).containsExactly(LIVE, "event");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "400 | {\"code\":-1125,\"msg\":\"This listenKey does not exist.\"} | 10",
                "200 | {\"listenKey\":\"made-by-another-process\"} | 10",
                "502 | down | 60"
            })
    void aKeepAliveThatShowsTheKeyToBeDeadBringsANewKeyAndAGap(int status, String body, int minutes) {
        listen();
        venue.replies.put("PUT listenKey", () -> new Reply(status, body));

        advance(Duration.ofMinutes(minutes).minusSeconds(1));
        assertThat(trail.gaps).isEmpty();
        runUntil(() -> trail.gaps.size() == 1);
        deliverOn(2);

        assertThat(trail.all).containsExactly(LIVE, RECONNECTING, LISTEN_KEY_EXPIRED, LIVE, "event");
        assertThat(trail.gaps.get(0).from()).isEqualTo(START);
    }

    @Test
    void afterACutTheKeyIsCheckedAtOnceBecauseADeadOneStillConnects() {
        listen();
        venue.replies.put("PUT listenKey", () -> Reply.error(400, -1125, "This listenKey does not exist."));

        venue.cut();
        runUntil(() -> trail.gaps.size() == 2);
        deliverOn(2);

        assertThat(trail.gaps).extracting(StreamGap::reason).containsExactly(DISCONNECTED, LISTEN_KEY_EXPIRED);
        assertThat(trail.gaps.get(1).to()).isBefore(START.plus(RENEWAL));
    }

    @Test
    void countedEventsArriveOnceAcrossTheDailyReplacement() {
        listen();
        advance(Duration.ofHours(23).minusSeconds(1));
        simulation.runUntil(() -> venue.socketPaths().size() == 2, Duration.ofMinutes(31));
        int count = 0;
        while (venue.socketPaths().size() == 2) {
            venue.publish("secret-key-1", EVENT.replace("\"E\":1", "\"E\":" + ++count));
            advance(Duration.ofMillis(100));
        }
        venue.publish("secret-key-1", EVENT.replace("\"E\":1", "\"E\":" + ++count));
        int sent = count;

        promptly(() -> trail.events.size() >= sent);
        assertThat(trail.events).hasSize(sent).doesNotHaveDuplicates();
        assertThat(trail.gaps).isEmpty();
    }

    @Test
    void aWrongApiKeyEndsTheSubscriptionButAnOutageDoesNot() {
        venue.replies.put("POST listenKey", () -> new Reply(502, "down"));
        Subscription subscription = configure(UsdmClient.builder()).build().userEvents(trail);
        promptly(() -> trail.errors.size() == 1);
        assertThat(trail.errors.get(0).isFinal()).isFalse();

        venue.replies.put(
                "POST listenKey", () -> Reply.error(401, -2015, "Invalid API-key, IP, or permissions for action."));
        runUntil(() -> subscription.state() == FAILED);

        assertThatThrownBy(() -> subscription.awaitLive(PATIENCE)).hasMessageContaining("Invalid API-key");
    }

    @Test
    void withoutAnApiKeySubscribingFailsAtOnce() {
        UsdmClient client = UsdmClient.builder()
                .environment(environment().build())
                .clock(clock)
                .build();

        assertThatThrownBy(() -> client.userEvents(trail)).hasMessageContaining("API key");
    }

    @Test
    void aCompatibleVenueWithoutRoutesServesMarketAndAccountStreams() {
        venue.replies.put("PUT listenKey", () -> Reply.ok("{}"));
        UsdmClient client = configure(UsdmClient.builder())
                .environment(environment().streamRoutes(false).build())
                .build();
        List<BigDecimal> bids = new CopyOnWriteArrayList<>();
        client.streams()
                .bookTicker("BTCUSDT", tick -> bids.add(tick.bidPrice()))
                .awaitLive(PATIENCE);
        client.streams().aggregateTrades("BTCUSDT", trade -> {}).awaitLive(PATIENCE);
        client.userEvents(trail).awaitLive(PATIENCE);

        advance(RENEWAL);
        promptly(() -> venue.count("PUT listenKey") == 1);
        venue.publish(
                "btcusdt@bookTicker",
                "{\"u\":1,\"s\":\"BTCUSDT\",\"b\":\"25.35190000\",\"B\":\"1\",\"a\":\"26\",\"A\":\"1\"}");
        deliverOn(1);

        promptly(() -> !bids.isEmpty());
        assertThat(bids).containsExactly(new BigDecimal("25.35190000"));
        assertThat(venue.socketPaths()).containsExactlyInAnyOrder("/stream", "/ws/secret-key-1");
        client.close();
        promptly(() -> trail.all.contains(CLOSED));
        assertThat(trail.all).containsExactly(LIVE, "event", CLOSED);
    }

    private void listen() {
        configure(UsdmClient.builder()).build().userEvents(trail).awaitLive(PATIENCE);
        promptly(() -> venue.socketPaths().size() == 1);
    }

    private void deliverOn(int key) {
        int before = trail.events.size();
        promptly(() -> venue.socketPaths().stream().anyMatch(path -> path.endsWith("secret-key-" + key)));
        venue.publish("secret-key-" + key, EVENT);
        promptly(() -> trail.events.size() > before);
    }

    private static Reply keyReply(int number) {
        return Reply.ok("{\"listenKey\":\"secret-key-" + number + "\"}");
    }
}
