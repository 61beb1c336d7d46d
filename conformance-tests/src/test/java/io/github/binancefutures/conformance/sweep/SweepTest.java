package io.github.binancefutures.conformance.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SweepTest {
    @Test
    void aSeedRepeatsItselfAndDiffersFromAnother() {
        assertThat(SeedRun.run(1)).isEqualTo(SeedRun.run(1)).isNotEqualTo(SeedRun.run(2));
    }

    @Tag("slow")
    @Test
    void theFirstSeedsKeepEveryPromise() {
        assertThat(LongStream.rangeClosed(1, 60).mapToObj(SeedRun::run)).doesNotHaveDuplicates();
    }
}
