package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Drestarts.seeds} and {@code -Drestarts.first} choose other seeds. */
class RestartSweepTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void aKillAtAnyMomentDoublesNoOrderLosesNoFillAndLeavesNoPositionWithoutItsStop() {
        long first = Long.getLong("restarts.first", 1);
        List<RestartRun.Figures> runs = new ArrayList<>();
        List<AssertionError> failures = new ArrayList<>();
        for (long seed = first; seed < first + Integer.getInteger("restarts.seeds", 10); seed++) {
            try {
                runs.add(RestartRun.run(seed, folder.resolve(seed + ".journal")));
            } catch (AssertionError failure) {
                System.out.println(failure.getMessage().lines().limit(6).collect(Collectors.joining(" ")));
                failures.add(failure);
            }
        }

        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        int kills = runs.stream().mapToInt(RestartRun.Figures::kills).sum();
        long stops = runs.stream().mapToLong(RestartRun.Figures::stops).sum();
        System.out.printf(
                "%d seeds, %d kills, %d fills, %d exits; at most %s without a stop%n",
                runs.size(),
                kills,
                runs.stream().mapToInt(RestartRun.Figures::fills).sum(),
                stops,
                runs.stream()
                        .map(RestartRun.Figures::longestBare)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
        assertThat(kills).isGreaterThanOrEqualTo(runs.size());
        assertThat(stops).isGreaterThan(runs.size());
    }
}
