package io.github.binancefutures.runtime.internal.stream;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamGap.Reason.SEQUENCE;
import static io.github.binancefutures.runtime.StreamGap.Reason.UNREADABLE;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.stream.StreamServer.Peer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest extends HubFixture {
    @Test
    void aCutIsReportedAsAGapFromTheLastEventUntilTheStreamIsBack() {
        Heard heard = listen(spec("recorded"));
        advance(Duration.ofSeconds(3));
        server.publish("recorded", 1);
        until(() -> heard.events().size() == 1);
        advance(Duration.ofSeconds(2));

        server.peers.get(0).cut();
        until(() -> heard.all().contains(RECONNECTING));
        advance(Duration.ofSeconds(1));
        until(() -> heard.gaps().size() == 1);
        server.publish("recorded", 2);

        until(() -> heard.events().size() == 2);
        assertThat(heard.all()).containsExactly(LIVE, "1", RECONNECTING, DISCONNECTED, LIVE, "2");
        assertThat(heard.gaps().get(0).from()).isEqualTo(START.plusSeconds(3));
        assertThat(heard.gaps().get(0).to()).isEqualTo(START.plusSeconds(6));
        assertThat(recorded).containsExactly("1", "gap in recorded", "2");
    }

    @Test
    void failedAttemptsAreReportedAndSpacedOutButNeverGivenUp() {
        server.rejectHandshakes = true;
        Heard heard = new Heard();
        Subscription subscription = hub.stream(spec("a")).subscribe(heard);
        for (int attempt = 1; attempt <= 9; attempt++) {
            int expected = attempt;
            until(() -> heard.errors().size() == expected);
            if (attempt == 9) {
                advance(Duration.ofSeconds(14));
                assertThat(server.handshakes).hasValue(9);
                server.rejectHandshakes = false;
            }
            advance(Duration.ofSeconds(attempt == 9 ? 16 : 30));
        }

        runUntil(() -> subscription.state() == LIVE);
        assertThat(heard.errors()).noneMatch(StreamException::isFinal);
        assertThat(heard.gaps()).isEmpty();
    }

    @Test
    void threadsDoNotPileUpOverReconnects() {
        Heard heard = listen(spec("a"));
        for (int cut = 1; cut <= 25; cut++) {
            int gaps = cut;
            until(() -> !server.open().isEmpty() && heard.all().contains(LIVE));
            server.open().forEach(Peer::cut);
            until(() -> last(heard) == RECONNECTING);
            advance(Duration.ofSeconds(30));
            until(() -> heard.gaps().size() == gaps && last(heard) == LIVE);
        }
        assertThat(liveThreads()).hasSizeLessThan(15);
    }

    private static Object last(Heard heard) {
        var all = heard.all();
        return all.get(all.size() - 1);
    }

    @Test
    void aSocketThatAnswersNothingIsReplaced() {
        Heard heard = listen(spec("a"));
        server.peers.get(0).dead = true;

        runUntil(() -> heard.gaps().size() == 1);

        assertThat(heard.gaps().get(0).detail()).contains("did not answer");
        assertThat(heard.gaps().get(0).from()).isEqualTo(START);
    }

    @Test
    void aPrivateSocketThatAnswersNoPingIsReplaced() {
        hub = newHub(addresses, Duration.ofMillis(200));
        Heard heard = new Heard();
        hub.<String>stream("userData", sink -> hub.attachPrivate(spec("userData"), "the-key", KeyForm.PATH, sink))
                .subscribe(heard)
                .awaitLive(PATIENCE);
        until(() -> !server.peers.isEmpty());
        server.peers.get(0).dead = true;

        runUntil(() -> !heard.gaps().isEmpty());

        assertThat(heard.gaps().get(0).detail()).contains("pong");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSocketThatAnswersButStopsSendingDueEventsIsReplaced(boolean scheduled) {
        Heard heard = listen(scheduled ? spec("a").withPeriod(Duration.ofSeconds(1)) : spec("a"));
        for (int second = 1; second <= (scheduled ? 1 : 25); second++) {
            int count = second;
            server.publish("a", second);
            until(() -> heard.events().size() == count);
            advance(Duration.ofSeconds(1));
        }
        server.peers.get(0).mute = true;

        runUntil(() -> heard.gaps().size() == 1);

        assertThat(heard.gaps().get(0).detail()).contains("stopped sending");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReplacementThatIsJustAsMuteIsReplacedInTurnButLessSoon(boolean scheduled) {
        Heard heard = listen(scheduled ? spec("a").withPeriod(Duration.ofSeconds(1)) : spec("a"));
        for (int second = 1; second <= (scheduled ? 1 : 25); second++) {
            server.publish("a", second);
            advance(Duration.ofSeconds(1));
        }

        runUntil(() -> heard.gaps().size() == 2);

        StreamGap second = heard.gaps().get(1);
        assertThat(second.detail()).contains("connection stopped sending");
        assertThat(Duration.between(second.from(), second.to())).isGreaterThanOrEqualTo(Duration.ofSeconds(30));
        assertThat(server.peers).hasSize(3);
    }

    @Test
    void aScheduledStreamThatStopsAloneIsSubscribedAgainWithAGapAndSparesItsNeighbour() {
        Heard mark = listen(spec("mark").withPeriod(Duration.ofSeconds(1)));
        Heard neighbour = listen(spec("neighbour"));
        advance(Duration.ofSeconds(2));
        server.publish("mark", 1);
        server.peers.get(0).streams.remove("mark");

        runUntil(() -> {
            server.publish("neighbour", 0);
            return !mark.gaps().isEmpty();
        });
        server.publish("mark", 2);
        until(() -> mark.events().size() == 2);

        assertThat(mark.gaps()).singleElement().extracting(StreamGap::from).isEqualTo(START.plusSeconds(2));
        assertThat(mark.all()).endsWith(RECONNECTING, DISCONNECTED, LIVE, "2");
        assertThat(neighbour.gaps()).isEmpty();
        assertThat(server.peers).hasSize(1);
    }

    @Test
    void aStreamThatIsRightlyQuietKeepsItsConnection() {
        Heard heard = listen(spec("a@forceOrder"));
        for (int event = 1; event <= 3; event++) {
            int count = event;
            advance(Duration.ofMinutes(10));
            advance(Duration.ofSeconds(2));
            advance(Duration.ofSeconds(2));
            server.publish("a@forceOrder", event);
            until(() -> heard.events().size() == count);
            advance(Duration.ofSeconds(1));
        }
        assertThat(heard.all()).containsExactly(LIVE, "1", "2", "3");
    }

    @Test
    void anUnreadableMessageIsAGapForThoseItMayConcernAndTheStreamsGoOn() throws IOException {
        Heard a = listen(spec("a"));
        Heard b = listen(spec("b"));
        Peer peer = server.peers.get(0);

        peer.send("a", "{\"p\":tru}");
        peer.socket.send("<html>");
        peer.socket.send(FrameTest.gzip(" ".repeat(Frame.MAX_SIZE + 1)));
        peer.socket.send(FrameTest.gzip("{\"stream\":\"a\",\"data\":1}"));
        peer.send("b", "2");

        until(() -> a.events().size() + b.events().size() == 2);
        assertThat(a.all()).containsExactly(LIVE, UNREADABLE, UNREADABLE, UNREADABLE, "1");
        assertThat(b.all()).containsExactly(LIVE, UNREADABLE, UNREADABLE, "2");
        assertThat(server.peers).hasSize(1);
    }

    @Test
    void aBreakInTheEventsOwnNumbersIsAGapAndARepeatIsDropped() {
        Heard heard = listen(spec("a").withSequence(Long::parseLong).withPrevious(event -> Long.parseLong(event) - 1));

        List.of(1, 2, 2, 4, 5).forEach(number -> server.publish("a", number));

        until(() -> heard.events().contains("5"));
        assertThat(heard.all()).containsExactly(LIVE, "1", "2", SEQUENCE, "4", "5");
    }
}
