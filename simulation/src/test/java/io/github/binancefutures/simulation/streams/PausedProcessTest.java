package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.BookOptions;
import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What waited in a socket while the process stood still must not pass for new. */
class PausedProcessTest extends VenueFixture {
    private static final String STREAM = "btcusdt@depth@100ms";

    private final ModelBook model = new ModelBook(1);
    private final Map<Long, Instant> sentAt = new HashMap<>();

    @ParameterizedTest
    @ValueSource(ints = {4, 9, 40})
    void oldPricesDoNotLookNewAndNewOnesDoAgain(int seconds) {
        venue.replies.put("GET depth", () -> Reply.ok(model.snapshot(0, 50)));
        OrderBook book = configure(UsdmClient.builder())
                .build()
                .orderBook("BTCUSDT", BookOptions.defaults().withDepth(50));
        Trail<BookView> trail = new Trail<>();
        book.updates().whenSlow(SlowConsumerPolicy.reportGap(1000)).subscribe(trail);
        moveMarket(3);
        int before = trail.events.size();

        machine.pause(Duration.ofSeconds(seconds));
        moveMarket(seconds + 3);

        assertThat(trail.events.subList(before, trail.events.size()))
                .isNotEmpty()
                .allSatisfy(view -> assertThat(view.receivedAt())
                        .isBeforeOrEqualTo(sentAt.get(view.lastUpdateId()).plusSeconds(1)));
        assertThat(trail.gaps).hasSize(seconds < 10 ? 0 : 1);
        assertThat(book.view().orElseThrow().receivedAt()).isEqualTo(sentAt.get(model.lastId()));
    }

    @Test
    void theAccountsEventsAreKeptButALongPauseIsAGap() {
        venue.replies.put("POST listenKey", () -> Reply.ok("{\"listenKey\":\"the-key\"}"));
        venue.replies.put("PUT listenKey", () -> Reply.ok("{}"));
        Trail<UserEvent> trail = new Trail<>();
        configure(UsdmClient.builder()).build().userEvents(trail).awaitLive(PATIENCE);
        advance(Duration.ofSeconds(2));

        machine.pause(Duration.ofSeconds(40));
        venue.publish("the-key", "{\"e\":\"NEW_KIND\"}");
        advance(Duration.ofSeconds(41));

        assertThat(trail.all).containsExactly(LIVE, RECONNECTING, DISCONNECTED, LIVE, "event");
        assertThat(trail.gaps.get(0).detail()).contains("paused");
    }

    private void moveMarket(int seconds) {
        for (int step = 0; step < 2 * seconds; step++) {
            advance(Duration.ofMillis(250));
            venue.publish(STREAM, model.step());
            sentAt.put(model.lastId(), simulation.now());
            advance(Duration.ofMillis(250));
        }
    }
}
