package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.risk.RiskLimitException.Reason;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code -Dlimits.seeds=1000} runs more, and {@code -Dlimits.first=N} starts elsewhere. */
class LimitsSweepTest {
    @Test
    @Tag("slow")
    void noLimitIsEverPassed() {
        Set<Reason> refusals = EnumSet.noneOf(Reason.class);
        long first = Long.getLong("limits.first", 1);
        Map<Long, String> failures = new TreeMap<>();

        for (long seed = first; seed < first + Long.getLong("limits.seeds", 12); seed++) {
            try {
                LimitsRun.run(seed, refusals);
            } catch (AssertionError | RuntimeException failure) {
                failures.put(seed, failure.toString());
            }
        }

        assertThat(failures).isEmpty();
        assertThat(refusals)
                .contains(
                        Reason.ORDER_QUANTITY,
                        Reason.POSITION,
                        Reason.EXPOSURE,
                        Reason.ORDER_RATE,
                        Reason.CANNOT_JUDGE);
    }
}
