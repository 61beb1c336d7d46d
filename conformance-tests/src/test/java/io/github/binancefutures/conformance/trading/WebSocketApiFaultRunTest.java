package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.runtime.ClientListener;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** {@link FaultRunTest} over the WebSocket API, whose sockets are also cut after a request has run and before its reply. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class WebSocketApiFaultRunTest {
    private static final double CUTS_PER_REQUEST = 0.03;
    /** A lost request leaves its socket open, so only the timeout ends the wait. */
    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    private final Tally tally = new Tally();

    @Test
    void cutSocketsMakeNoDoubleOrderAndTheTrackerEndsAtTheLedger() {
        run(Ground::simulated);
    }

    @Test
    @Tag("slow")
    void norDoRealOnes() {
        run(Ground::sockets);
    }

    private void run(LongFunction<Ground> ground) {
        FaultRun run = new FaultRun(
                FaultRunTest.ORDERS,
                FaultRunTest.SEED,
                ground,
                builder -> builder.useWebSocketApi(true).timeout(TIMEOUT).listener(tally),
                exchange ->
                        exchange.on("websocket-api").atRate(CUTS_PER_REQUEST).cutSocket());

        FaultRun.Report report = run.run(new SafeBot(FaultRun.MARGIN));

        System.out.printf(
                "WebSocket API: %d changes sent, %d of them unanswered; %d connections lost%n",
                tally.sent.sum(), tally.unanswered.sum(), tally.connectionsLost.sum());
        FaultRunTest.assertSound(report);
        assertThat(tally.connectionsLost.sum()).isPositive();
        assertThat(tally.unanswered.sum()).isPositive();
    }

    /** Counts what happens on the socket. Batches and lookups go over REST. */
    private static final class Tally implements ClientListener {
        private static final Set<String> CHANGES =
                Set.of("placeOrder", "modifyOrder", "cancelOrder", "placeAlgoOrder", "cancelAlgoOrder");

        final LongAdder sent = new LongAdder();
        final LongAdder unanswered = new LongAdder();
        final LongAdder connectionsLost = new LongAdder();

        @Override
        public void onRequest(String operationId, int status, Duration latency) {
            if (CHANGES.contains(operationId)) {
                sent.increment();
                unanswered.add(status == 0 ? 1 : 0);
            }
        }

        @Override
        public void onReconnect(String connection) {
            connectionsLost.add(connection.equals("websocket-api") ? 1 : 0);
        }
    }
}
