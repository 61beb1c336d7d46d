package io.github.binancefutures.runtime.internal.stream;

import static io.github.binancefutures.runtime.StreamState.CLOSED;
import static io.github.binancefutures.runtime.StreamState.FAILED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.stream.StreamServer.Peer;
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
        List<Heard> listeners = specs.stream().map(spec -> new Heard()).toList();
        IntStream.range(0, specs.size()).forEach(i -> hub.stream(specs.get(i)).subscribe(listeners.get(i)));
        Heard account = new Heard();
        hub.<String>stream(
                        "userData",
                        sink -> hub.attachPrivate(
                                StreamSpec.of("userData", "/private", RawPayload.CODEC), "the-key", KeyForm.PATH, sink))
                .subscribe(account);

        runUntil(() -> hub.subscriptions().stream().allMatch(subscription -> subscription.state() == LIVE)
                && server.open().size() == 5);
        IntStream.range(0, specs.size())
                .forEach(i -> server.publish(specs.get(i).name(), i));
        server.open().stream()
                .filter(peer -> peer.path.contains("private"))
                .forEach(peer -> peer.socket.send("{\"e\":\"x\"}"));

        until(() -> account.events().size() == 1
                && listeners.stream().noneMatch(heard -> heard.events().isEmpty()));
        IntStream.range(0, specs.size())
                .forEach(i -> assertThat(listeners.get(i).events()).containsExactly("" + i));
        assertThat(server.violations).isEmpty();
        assertThat(server.open())
                .extracting(peer -> peer.path + " " + peer.streams.size())
                .containsExactlyInAnyOrder(
                        "/public/stream 1024",
                        "/public/stream 1024",
                        "/public/stream 452",
                        "/market/stream 30",
                        "/private/ws/the-key 0");
        assertThat(liveThreads()).hasSizeLessThan(40);
    }

    @Test
    void streamsAddedOneAfterAnotherArePaced() {
        for (int i = 0; i < 14; i++) {
            Subscription subscription = hub.stream(spec("s" + i)).subscribe(event -> {});
            runUntil(() -> subscription.state() == LIVE);
        }
        assertThat(server.violations).isEmpty();
        assertThat(clock.instant()).isAfterOrEqualTo(START.plusSeconds(3));
    }

    @Test
    void listenersOfOneStreamShareOneSubscriptionUntilTheLastLeaves() {
        Heard first = new Heard();
        Heard second = new Heard();
        Subscription one = subscribe(spec("a"), first);
        Subscription two = subscribe(spec("a"), second);
        assertThat(hub.subscriptions()).containsExactly(one, two);
        Peer peer = server.peers.get(0);

        one.close();
        server.publish("a", 1);
        until(() -> second.events().size() == 1 && first.all().contains(CLOSED));
        assertThat(first.events()).isEmpty();

        two.close();
        until(peer.streams::isEmpty);
        assertThat(hub.subscriptions()).isEmpty();
        advance(Duration.ofSeconds(6));
        until(() -> server.open().isEmpty());
        assertThat(server.peers).hasSize(1);
    }

    @Test
    void aVenueWithoutRoutesGetsEverythingOnOneConnectionUnderItsPath() {
        hub = newHub(
                Addresses.NONE
                        .withStream("ws://127.0.0.1:" + server.getPort() + "/venue/")
                        .withStreamRoutes(false),
                Duration.ofHours(1));
        listen(spec("a"));
        listen(StreamSpec.of("b", "/market", RawPayload.CODEC));

        assertThat(server.peers).singleElement().satisfies(peer -> {
            assertThat(peer.path).isEqualTo("/venue/stream");
            assertThat(peer.streams).containsExactlyInAnyOrder("a", "b");
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefusedNameFailsAloneAndItsBatchGoesLive(boolean nestedError) {
        server.nestErrors = nestedError;
        server.refused.add("s5");
        List<Heard> listeners = IntStream.range(0, 9).mapToObj(i -> new Heard()).toList();
        List<Subscription> subscriptions = IntStream.range(0, 9)
                .mapToObj(i -> hub.stream(spec("s" + i)).subscribe(listeners.get(i)))
                .toList();

        runUntil(() -> listeners.stream()
                .allMatch(heard -> heard.all().contains(LIVE) || heard.all().contains(FAILED)));

        assertThat(subscriptions)
                .filteredOn(subscription -> subscription.state() != LIVE)
                .containsExactly(subscriptions.get(5));
        assertThat(listeners.get(5).errors()).singleElement().matches(StreamException::isFinal);
        assertThatThrownBy(() -> subscriptions.get(5).awaitLive(PATIENCE))
                .hasMessageContainingAll("s5", "code 2", "invalid stream");
    }

    @Test
    void aSubscriptionThatIsNeverConfirmedIsAnErrorAndIsAskedForAgain() {
        Heard healthy = listen(spec("healthy"));
        server.ignored.add("ignored");
        Heard heard = new Heard();
        Subscription subscription = hub.stream(spec("ignored")).subscribe(heard);
        server.publish("healthy", 1);
        until(() -> healthy.events().size() == 1);

        advance(Duration.ofSeconds(10));
        until(() -> heard.errors().size() == 1);
        assertThatThrownBy(() -> subscription.awaitLive(Duration.ZERO)).hasMessageContaining("did not confirm");

        server.ignored.clear();
        advance(Duration.ofSeconds(10));
        subscription.awaitLive(PATIENCE);
        assertThat(healthy.all()).containsExactly(LIVE, "1");
    }

    @Test
    void aScheduledStreamThatIsConfirmedButSendsNothingIsAnError() {
        Heard heard = listen(spec("typo@markPrice").withPeriod(Duration.ofSeconds(1)));

        runUntil(() -> !heard.errors().isEmpty());

        assertThat(heard.errors().get(0)).hasMessageContaining("has sent nothing");
        assertThat(server.peers).hasSize(1);
    }

    @Test
    void aListenKeyIsNeitherDeliveredNorRecordedNorSentInClearText() {
        Heard heard = new Heard();
        hub.<String>stream("userData", sink -> hub.attachPrivate(spec("userData"), "the-key", KeyForm.PATH, sink))
                .subscribe(heard)
                .awaitLive(PATIENCE);
        until(() -> server.peers.size() == 1);
        server.peers.get(0).socket.send("{\"e\":\"listenKeyExpired\",\"listenKey\":\"the-key\"}");
        server.peers.get(0).socket.close(1008, "bad key the-key");
        runUntil(() -> heard.gaps().size() == 1);

        assertThat(heard.events() + " " + heard.gaps() + recorded)
                .contains("listenKeyExpired", "bad key")
                .doesNotContain("the-key");
        try (StreamHub remote = newHub(Addresses.NONE.withStream("ws://venue.invalid"), Duration.ofHours(1))) {
            assertThatThrownBy(remote::requirePrivateStreams).hasMessageContaining("unencrypted");
        }
    }

    @Test
    void closingLeavesNoThreadOrSocketAndRefusesNewSubscribers() {
        Heard heard = listen(spec("a"));
        assertThat(liveThreads()).isNotEmpty();

        hub.close();
        platform.close();

        until(() -> liveThreads().isEmpty()
                && server.open().isEmpty()
                && heard.all().contains(CLOSED));
        assertThatThrownBy(() -> hub.stream(spec("b")).subscribe(event -> {})).hasMessageContaining("closed");
    }
}
