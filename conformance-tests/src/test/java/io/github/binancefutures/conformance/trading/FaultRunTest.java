package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs small by default. {@code -Dfaults.orders=10000} is the full form, and {@code -Dfaults.seed} changes the seed. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class FaultRunTest {
    static final int ORDERS = Integer.getInteger("faults.orders", 400);
    static final long SEED = Long.getLong("faults.seed", 1);

    @Test
    void theSafePathMakesNoDoubleOrderAndTheTrackerEndsAtTheLedger() {
        FaultRun.Report report = over(Ground::simulated, SEED).run(new SafeBot(FaultRun.MARGIN));

        assertSound(report);
        System.out.println("Fingerprint: " + report.fingerprint());
    }

    @Test
    @Tag("slow")
    void soItDoesOverSockets() {
        assertSound(over(Ground::sockets, SEED).run(new SafeBot(FaultRun.MARGIN)));
    }

    @Test
    @Tag("slow")
    void theSeedAloneDecidesTheRunInWhateverJvm() throws Exception {
        Process other = Jvms.start(FaultRunTest.class, Long.toString(SEED), Integer.toString(ORDERS));
        try {
            String here = fingerprint(SEED, ORDERS);

            assertThat(fingerprint(SEED + 1, ORDERS)).isNotEqualTo(here);
            assertThat(other.inputReader().lines()).contains(here);
        } finally {
            other.destroyForcibly();
        }
    }

    @Test
    void retryingOnFailureDoesMakeDoubleOrders() {
        FaultRun.Report report = over(Ground::simulated, SEED).run(new RetryingBot());

        System.out.println("Retry on failure: " + report.figures());

        assertThat(report.doubleOrders()).isNotEmpty();
        assertThat(report.wrongAnswers()).isNotEmpty();
        // These orders bypass the safe path, so the trackers learn of them as of orders placed elsewhere.
        assertThat(report.wrongFills()).isEmpty();
        assertThat(report.wrongTrackerState()).isEmpty();
    }

    /** Prints the fingerprint for a seed and a number of orders. */
    public static void main(String[] arguments) {
        System.out.println(fingerprint(Long.parseLong(arguments[0]), Integer.parseInt(arguments[1])));
    }

    private static String fingerprint(long seed, int orders) {
        return new FaultRun(orders, seed, Ground::simulated, builder -> builder, exchange -> {})
                .run(new SafeBot(FaultRun.MARGIN))
                .fingerprint();
    }

    private static FaultRun over(LongFunction<Ground> ground, long seed) {
        return new FaultRun(ORDERS, seed, ground, builder -> builder, exchange -> {});
    }

    static void assertSound(FaultRun.Report report) {
        System.out.println("Safe path: " + report.figures());

        assertThat(report.doubleOrders()).isEmpty();
        assertThat(report.answers().leftUnknown).isEmpty();
        assertThat(report.wrongAnswers()).isEmpty();
        assertThat(report.wrongFills()).isEmpty();
        assertThat(report.wrongTrackerState()).isEmpty();

        assertThat(report.wrongExit()).isEmpty();
        assertThat(report.flat()).isTrue();
        assertThat(report.answers().placed).hasSizeGreaterThan(ORDERS * 4 / 5);
        assertThat(report.answers().settledAsDone.sum()).isPositive();
        assertThat(report.answers().settledAsNotDone.sum()).isPositive();
        assertThat(report.faults())
                .containsKeys(
                        "lose-request",
                        "lose-reply",
                        "execute-late",
                        "throttled",
                        "execute-past-window",
                        "lagging-lookup",
                        "cut-socket",
                        "drop-user-event",
                        "repeat-user-event");
    }
}
