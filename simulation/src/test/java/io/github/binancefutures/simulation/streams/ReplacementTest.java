package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamState.LIVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.simulation.streams.ScriptedVenue.Peer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplacementTest extends HubFixture {
    /** Stands for a day, at less cost. */
    private static final Duration LIFETIME = Duration.ofHours(1);

    @BeforeEach
    void shortenTheDay() {
        hub = newHub(addresses, LIFETIME);
    }

    @Test
    void countedEventsArriveExactlyOnceAcrossThreeDays() {
        Trail<String> busy = listen(spec("busy"));
        Trail<String> quiet = listen(spec("quiet"));
        AtomicInteger count = new AtomicInteger();
        for (int day = 0; day < 3; day++) {
            Peer old = venue.peers.get(day);
            startReplacement(2);
            while (old.isOpen()) {
                IntStream.range(0, 20).forEach(i -> venue.publish("busy", count.incrementAndGet()));
                advance(Duration.ofMillis(250));
            }
            venue.publish("busy", count.incrementAndGet());
            promptly(() -> busy.events.size() >= count.get());
            advance(Duration.ofSeconds(1));
        }

        assertThat(busy.events).isEqualTo(numbers(1, count.get()));
        assertThat(busy.gaps).isEmpty();
        assertThat(quiet.all).containsExactly(LIVE);
        assertThat(venue.open()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 9})
    void nothingIsLostOrRepeatedWhicheverConnectionIsAhead(int lastOnOld) {
        Trail<String> heard = listen(spec("a"));
        Peer old = venue.peers.get(0);
        Peer next = startReplacement(1);

        numbers(3, 6).forEach(number -> next.send("a", number));
        numbers(1, lastOnOld).forEach(number -> old.send("a", number));
        runUntil(() -> !old.isOpen());
        numbers(7, 12).forEach(number -> next.send("a", number));

        promptly(() -> heard.events.contains("12"));
        assertThat(heard.events).isEqualTo(numbers(1, 12));
        assertThat(heard.gaps).isEmpty();
    }

    @Test
    void aNewConnectionThatRunsBehindRepeatsNothingFromBeforeItWasMade() {
        // With this lifetime the replacement is made after 46 to 47 s.
        hub = newHub(addresses, Duration.ofSeconds(48));
        Trail<String> heard = listen(spec("a"));
        advance(Duration.ofSeconds(45));
        venue.publish("a", 1);
        advance(Duration.ofSeconds(2));
        promptly(() -> venue.peers.size() == 2 && venue.peers.get(1).streams.contains("a"));

        venue.peers.get(1).send("a", "1");
        venue.publish("a", 2);
        runUntil(() -> !venue.peers.get(0).isOpen());
        venue.publish("a", 3);
        promptly(() -> heard.events.contains("3"));

        assertThat(heard.all).containsExactly(LIVE, "1", "2", "3");
    }

    @Test
    void twinsThatDifferInTextAreKnownByTheirNumbers() {
        Trail<String> heard = listen(spec("a").withSequence(event -> (long) Double.parseDouble(event)));
        Peer old = venue.peers.get(0);
        Peer next = startReplacement(1);

        old.send("a", "1");
        next.send("a", "1.0");
        next.send("a", "2.0");
        runUntil(() -> heard.events.contains("2.0"));

        assertThat(heard.all).containsExactly(LIVE, "1", "2.0");
    }

    @Test
    void aCutDuringTheOverlapIsAGapForAStreamWithNoEventOnBothConnections() {
        Trail<String> heard = listen(spec("a"));
        Peer old = venue.peers.get(0);
        Peer next = startReplacement(1);

        old.cut();
        promptly(() -> heard.gaps.size() == 1);
        next.send("a", "1");

        promptly(() -> heard.events.size() == 1);
        assertThat(venue.peers).hasSize(2);
    }

    @Test
    void aReplacementThatCannotConnectLeavesTheOldConnectionAndIsTriedAgain() {
        Trail<String> heard = listen(spec("a"));
        venue.rejectHandshakes = true;
        simulation.runUntil(() -> venue.handshakes == 2, LIFETIME);
        venue.publish("a", 1);
        venue.rejectHandshakes = false;

        runUntil(() -> !venue.peers.get(0).isOpen());
        venue.publish("a", 2);

        promptly(() -> heard.events.size() == 2);
        assertThat(heard.all).containsExactly(LIVE, "1", "2");
    }

    private Peer startReplacement(int streams) {
        int before = venue.peers.size();
        simulation.runUntil(
                () -> venue.peers.size() > before
                        && venue.peers.get(before).streams.size() == streams,
                LIFETIME);
        return venue.peers.get(before);
    }
}
