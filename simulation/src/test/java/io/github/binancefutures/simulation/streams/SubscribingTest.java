package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamState.CLOSED;
import static io.github.binancefutures.runtime.StreamState.FAILED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.stream.KeyForm;
import io.github.binancefutures.runtime.internal.stream.RawPayload;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Peer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubscribingTest extends HubFixture {
    @Test
    void thousandsOfStreamsOnThreeRoutesAreDeliveredWithinTheLimits() {
        List<StreamSpec<String>> specs = new ArrayList<>();
        IntStream.range(0, 2500).forEach(i -> specs.add(spec("coin" + i + "usdt@bookTicker")));
        IntStream.range(0, 30)
                .forEach(i -> specs.add(StreamSpec.of("c" + i + "@kline_1m", "/market", RawPayload.CODEC)));
        List<Trail<String>> listeners =
                specs.stream().map(spec -> new Trail<String>()).toList();
        IntStream.range(0, specs.size()).forEach(i -> hub.stream(specs.get(i)).subscribe(listeners.get(i)));
        Trail<String> account = new Trail<>();
        hub.<String>stream(
                        "userData",
                        sink -> hub.attachPrivate(
                                StreamSpec.of("userData", "/private", RawPayload.CODEC), "the-key", KeyForm.PATH, sink))
                .subscribe(account);

        runUntil(() -> hub.subscriptions().stream().allMatch(subscription -> subscription.state() == LIVE)
                && venue.open().size() == 5);
        IntStream.range(0, specs.size()).forEach(i -> venue.publish(specs.get(i).name(), i));
        venue.open().stream().filter(peer -> peer.path.contains("private")).forEach(peer -> peer.push("{\"e\":\"x\"}"));

        promptly(() -> account.events.size() == 1 && listeners.stream().noneMatch(heard -> heard.events.isEmpty()));
        IntStream.range(0, specs.size())
                .forEach(i -> assertThat(listeners.get(i).events).containsExactly("" + i));
        assertThat(venue.violations).isEmpty();
        assertThat(venue.open())
                .extracting(peer -> peer.path + " " + peer.streams.size())
                .containsExactlyInAnyOrder(
                        "/public/stream 1024",
                        "/public/stream 1024",
                        "/public/stream 452",
                        "/market/stream 30",
                        "/private/ws/the-key 0");
    }

    @Test
    void streamsAddedOneAfterAnotherArePaced() {
        for (int i = 0; i < 14; i++) {
            Subscription subscription = hub.stream(spec("s" + i)).subscribe(event -> {});
            runUntil(() -> subscription.state() == LIVE);
        }
        assertThat(venue.violations).isEmpty();
        assertThat(clock.instant()).isAfterOrEqualTo(START.plusSeconds(3));
    }

    @Test
    void listenersOfOneStreamShareOneSubscriptionUntilTheLastLeaves() {
        Trail<String> first = new Trail<>();
        Trail<String> second = new Trail<>();
        Subscription one = subscribe(spec("a"), first);
        Subscription two = subscribe(spec("a"), second);
        assertThat(hub.subscriptions()).containsExactly(one, two);
        Peer peer = venue.peers.get(0);

        one.close();
        venue.publish("a", 1);
        promptly(() -> second.events.size() == 1 && first.all.contains(CLOSED));
        assertThat(first.events).isEmpty();

        two.close();
        promptly(peer.streams::isEmpty);
        assertThat(hub.subscriptions()).isEmpty();
        advance(Duration.ofSeconds(6));
        promptly(() -> venue.open().isEmpty());
        assertThat(venue.peers).hasSize(1);
    }

    @Test
    void aVenueWithoutRoutesGetsEverythingOnOneConnectionUnderItsPath() {
        hub = newHub(Addresses.NONE.withStream("ws://127.0.0.1/venue/").withStreamRoutes(false), Duration.ofHours(24));
        listen(spec("a"));
        listen(StreamSpec.of("b", "/market", RawPayload.CODEC));

        assertThat(venue.peers).singleElement().satisfies(peer -> {
            assertThat(peer.path).isEqualTo("/venue/stream");
            assertThat(peer.streams).containsExactlyInAnyOrder("a", "b");
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefusedNameFailsAloneAndItsBatchGoesLive(boolean nestedError) {
        venue.nestErrors = nestedError;
        venue.refused.add("s5");
        List<Trail<String>> listeners =
                IntStream.range(0, 9).mapToObj(i -> new Trail<String>()).toList();
        List<Subscription> subscriptions = IntStream.range(0, 9)
                .mapToObj(i -> hub.stream(spec("s" + i)).subscribe(listeners.get(i)))
                .toList();

        runUntil(() -> listeners.stream().allMatch(heard -> heard.all.contains(LIVE) || heard.all.contains(FAILED)));

        assertThat(subscriptions)
                .filteredOn(subscription -> subscription.state() != LIVE)
                .containsExactly(subscriptions.get(5));
        assertThat(listeners.get(5).errors).singleElement().matches(StreamException::isFinal);
        assertThatThrownBy(() -> subscriptions.get(5).awaitLive(PATIENCE))
                .hasMessageContainingAll("s5", "code 2", "invalid stream");
    }

    @Test
    void aSubscriptionThatIsNeverConfirmedIsAnErrorAndIsAskedForAgain() {
        Trail<String> healthy = listen(spec("healthy"));
        venue.ignored.add("ignored");
        Trail<String> heard = new Trail<>();
        Subscription subscription = hub.stream(spec("ignored")).subscribe(heard);
        venue.publish("healthy", 1);
        promptly(() -> healthy.events.size() == 1);

        advance(Duration.ofSeconds(10));
        promptly(() -> heard.errors.size() == 1);
        assertThatThrownBy(() -> subscription.awaitLive(Duration.ZERO)).hasMessageContaining("did not confirm");

        venue.ignored.clear();
        advance(Duration.ofSeconds(10));
        subscription.awaitLive(PATIENCE);
        assertThat(healthy.all).containsExactly(LIVE, "1");
    }

    @Test
    void aScheduledStreamThatIsConfirmedButSendsNothingIsAnError() {
        Trail<String> heard = listen(spec("typo@markPrice").withPeriod(Duration.ofSeconds(1)));

        runUntil(() -> !heard.errors.isEmpty());

        assertThat(heard.errors.get(0)).hasMessageContaining("has sent nothing");
        assertThat(venue.peers).hasSize(1);
    }

    @Test
    void aListenKeyIsNeitherDeliveredNorRecordedNorSentInClearText() {
        Trail<String> heard = new Trail<>();
        hub.<String>stream("userData", sink -> hub.attachPrivate(spec("userData"), "the-key", KeyForm.PATH, sink))
                .subscribe(heard)
                .awaitLive(PATIENCE);
        promptly(() -> venue.peers.size() == 1);
        venue.peers.get(0).push("{\"e\":\"listenKeyExpired\",\"listenKey\":\"the-key\"}");
        venue.peers.get(0).closeWith(1008, "bad key the-key");
        runUntil(() -> heard.gaps.size() == 1);

        assertThat(heard.events + " " + heard.gaps + recorded)
                .contains("listenKeyExpired", "bad key")
                .doesNotContain("the-key");
        try (StreamHub remote = newHub(Addresses.NONE.withStream("ws://venue.invalid"), Duration.ofHours(24))) {
            assertThatThrownBy(remote::requirePrivateStreams).hasMessageContaining("unencrypted");
        }
    }

    @Test
    void closingLeavesNoSocketAndRefusesNewSubscribers() {
        Trail<String> heard = listen(spec("a"));

        hub.close();

        promptly(() -> venue.open().isEmpty() && heard.all.contains(CLOSED));
        assertThatThrownBy(() -> hub.stream(spec("b")).subscribe(event -> {})).hasMessageContaining("closed");
    }
}
