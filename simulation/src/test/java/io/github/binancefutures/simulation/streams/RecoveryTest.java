package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamGap.Reason.SEQUENCE;
import static io.github.binancefutures.runtime.StreamGap.Reason.UNREADABLE;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.stream.Frame;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Peer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest extends HubFixture {
    @Test
    void aCutIsReportedAsAGapFromTheLastEventUntilTheStreamIsBack() {
        Trail<String> heard = listen(spec("recorded"));
        advance(Duration.ofSeconds(3));
        venue.publish("recorded", 1);
        promptly(() -> heard.events.size() == 1);
        advance(Duration.ofSeconds(2));

        venue.peers.get(0).cut();
        promptly(() -> heard.all.contains(RECONNECTING));
        runUntil(() -> heard.gaps.size() == 1);
        Instant back = simulation.now();
        venue.publish("recorded", 2);

        promptly(() -> heard.events.size() == 2);
        assertThat(heard.all).containsExactly(LIVE, "1", RECONNECTING, DISCONNECTED, LIVE, "2");
        assertThat(heard.gaps.get(0).from()).isEqualTo(START.plusSeconds(3));
        assertThat(heard.gaps.get(0).to())
                .isBetween(START.plusMillis(5125), START.plusMillis(5250))
                .isCloseTo(back, within(1, ChronoUnit.MILLIS));
        assertThat(recorded).containsExactly("1", "gap in recorded", "2");
    }

    @Test
    void failedAttemptsAreReportedAndSpacedOutButNeverGivenUp() {
        venue.rejectHandshakes = true;
        Trail<String> heard = new Trail<>();
        Subscription subscription = hub.stream(spec("a")).subscribe(heard);
        runUntil(() -> heard.errors.size() == 9);
        advance(Duration.ofSeconds(14));
        assertThat(venue.handshakes).isEqualTo(9);
        venue.rejectHandshakes = false;

        runUntil(() -> subscription.state() == LIVE);
        assertThat(heard.errors).noneMatch(StreamException::isFinal);
        assertThat(heard.gaps).isEmpty();
    }

    @Test
    void aSocketThatAnswersNothingIsReplaced() {
        Trail<String> heard = listen(spec("a"));
        venue.peers.get(0).dead = true;

        runUntil(() -> heard.gaps.size() == 1);

        assertThat(heard.gaps.get(0).detail()).contains("did not answer");
        assertThat(heard.gaps.get(0).from()).isEqualTo(START);
    }

    @Test
    void aPrivateSocketThatAnswersNoPingIsReplaced() {
        UsdmClient client = simulation.usdmClient().build();
        Trail<UserEvent> heard = new Trail<>();
        client.userEvents(heard).awaitLive(PATIENCE);

        simulation.machine(client).silenceConnections();
        simulation.runUntil(() -> !heard.gaps.isEmpty(), Duration.ofSeconds(31));

        assertThat(heard.gaps.get(0).detail()).contains("pong");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSocketThatAnswersButStopsSendingDueEventsIsReplaced(boolean scheduled) {
        Trail<String> heard = listen(scheduled ? spec("a").withPeriod(Duration.ofSeconds(1)) : spec("a"));
        for (int second = 1; second <= (scheduled ? 1 : 25); second++) {
            int count = second;
            venue.publish("a", second);
            promptly(() -> heard.events.size() == count);
            advance(Duration.ofSeconds(1));
        }
        venue.peers.get(0).mute = true;

        runUntil(() -> heard.gaps.size() == 1);

        assertThat(heard.gaps.get(0).detail()).contains("stopped sending");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReplacementThatIsJustAsMuteIsReplacedInTurnButLessSoon(boolean scheduled) {
        Trail<String> heard = listen(scheduled ? spec("a").withPeriod(Duration.ofSeconds(1)) : spec("a"));
        for (int second = 1; second <= (scheduled ? 1 : 25); second++) {
            venue.publish("a", second);
            advance(Duration.ofSeconds(1));
        }

        runUntil(() -> heard.gaps.size() == 2);

        StreamGap second = heard.gaps.get(1);
        assertThat(second.detail()).contains("connection stopped sending");
        assertThat(Duration.between(second.from(), second.to())).isGreaterThanOrEqualTo(Duration.ofSeconds(30));
        assertThat(venue.peers).hasSize(3);
    }

    @Test
    void aScheduledStreamThatStopsAloneIsSubscribedAgainWithAGapAndSparesItsNeighbour() {
        Trail<String> mark = listen(spec("mark").withPeriod(Duration.ofSeconds(1)));
        Trail<String> neighbour = listen(spec("neighbour"));
        advance(Duration.ofSeconds(2));
        venue.publish("mark", 1);
        venue.peers.get(0).streams.remove("mark");

        for (int second = 0; second < 20; second++) {
            venue.publish("neighbour", 0);
            advance(Duration.ofSeconds(1));
        }
        venue.publish("mark", 2);
        promptly(() -> mark.events.size() == 2);

        assertThat(mark.gaps).singleElement().extracting(StreamGap::from).isEqualTo(START.plusSeconds(2));
        assertThat(mark.all).endsWith(RECONNECTING, DISCONNECTED, LIVE, "2");
        assertThat(neighbour.gaps).isEmpty();
        assertThat(venue.peers).hasSize(1);
    }

    @Test
    void aStreamThatIsRightlyQuietKeepsItsConnection() {
        Trail<String> heard = listen(spec("a@forceOrder"));
        for (int event = 1; event <= 3; event++) {
            int count = event;
            advance(Duration.ofMinutes(10));
            advance(Duration.ofSeconds(2));
            advance(Duration.ofSeconds(2));
            venue.publish("a@forceOrder", event);
            promptly(() -> heard.events.size() == count);
            advance(Duration.ofSeconds(1));
        }
        assertThat(heard.all).containsExactly(LIVE, "1", "2", "3");
    }

    @Test
    void anUnreadableMessageIsAGapForThoseItMayConcernAndTheStreamsGoOn() throws IOException {
        Trail<String> a = listen(spec("a"));
        Trail<String> b = listen(spec("b"));
        Peer peer = venue.peers.get(0);

        peer.send("a", "{\"p\":tru}");
        peer.push("<html>");
        peer.push(gzip(" ".repeat(Frame.MAX_SIZE + 1)));
        peer.push(gzip("{\"stream\":\"a\",\"data\":1}"));
        peer.send("b", "2");

        promptly(() -> a.events.size() + b.events.size() == 2);
        assertThat(a.all).containsExactly(LIVE, UNREADABLE, UNREADABLE, UNREADABLE, "1");
        assertThat(b.all).containsExactly(LIVE, UNREADABLE, UNREADABLE, "2");
        assertThat(venue.peers).hasSize(1);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aBreakInTheEventsOwnNumbersIsAGapAndARepeatIsDropped() {
        Trail<String> heard =
                listen(spec("a").withSequence(Long::parseLong).withPrevious(event -> Long.parseLong(event) - 1));

        List.of(1, 2, 2, 4, 5).forEach(number -> venue.publish("a", number));

        promptly(() -> heard.events.contains("5"));
        assertThat(heard.all).containsExactly(LIVE, "1", "2", SEQUENCE, "4", "5");
    }
}
