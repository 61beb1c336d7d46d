package io.github.binancefutures.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.binancefutures.benchmarks.Readings.Measure;
import io.github.binancefutures.benchmarks.Rounds.Estimate;
import io.github.binancefutures.benchmarks.Rounds.Round;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arithmetic from readings to the table. */
class FiguresTest {
    private static final Figure SPEED_UP = Figure.of(Work.BOOK).get(0);

    @ParameterizedTest
    @CsvSource({"50,500", "99,990", "99.9,999", "100,1000"})
    void aPercentileIsOfAllTurnsTogether(double percent, long expected) {
        Rounds rounds = new Rounds(List.of(
                List.of(new Round(
                        Map.of("sdk", times(LongStream.rangeClosed(901, 1000).toArray())))),
                List.of(new Round(
                        Map.of("sdk", times(LongStream.rangeClosed(1, 900).toArray()))))));

        assertThat(rounds.percentile("sdk", Measure.TIME, percent)).isEqualTo(expected);
    }

    @Test
    void aSlowSpellThatHitsBothSidesDoesNotWidenTheInterval() {
        Rounds rounds = new Rounds(List.of(List.of(round(10, 30), round(50, 150), round(20, 60))));

        assertThat(rounds.estimate(SPEED_UP::ratio)).isEqualTo(new Estimate(3, 3, 3));
    }

    @Test
    void theIntervalSpansJvmsThatDisagree() {
        Rounds rounds =
                new Rounds(List.of(List.of(round(10, 30), round(10, 30)), List.of(round(10, 50), round(10, 50))));

        assertThat(Row.table(Row.of(Work.BOOK, rounds)))
                .endsWith("| 3.00 | 3.00 to 5.00 | 30 ns / 10 ns | at least 4 | **too close to call** |\n");
    }

    @ParameterizedTest
    @CsvSource({"4,5,yes,**no**", "1,2,**no**,yes", "2,4,**too close to call**,**too close to call**"})
    void aTargetIsMetOrMissedOnlyByTheWholeInterval(double low, double high, String atLeast3, String atMost3) {
        Estimate estimate = new Estimate(low, low, high);

        assertThat(Target.atLeast(3).verdict(estimate)).isEqualTo(atLeast3);
        assertThat(Target.atMost(3).verdict(estimate)).isEqualTo(atMost3);
    }

    @ParameterizedTest
    @CsvSource({"999,TIME,999 ns", "134400,TIME,134 µs", "999600,CPU,1.00 ms", "6140000,HEAP,6.14 MB"})
    void anAmountHasThreeDigitsAndAUnit(long value, Measure measure, String expected) {
        assertThat(Row.amount(value, measure)).isEqualTo(expected);
    }

    @Test
    void anUnknownBenchmarkIsAnsweredWithTheKnownOnes() {
        assertThat(Work.named("Tick-REST")).isEqualTo(Work.TICK_REST);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Work.named("tick"))
                .withMessageContaining("tick-rest, tick-websocket");
    }

    private static Round round(long sdk, long databind) {
        return new Round(Map.of("sdk", times(sdk), "databind", times(databind)));
    }

    private static Readings times(long... values) {
        Readings readings = new Readings();
        LongStream.of(values).forEach(value -> readings.add(Measure.TIME, value));
        return readings;
    }
}
