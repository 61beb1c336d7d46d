package io.github.binancefutures.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A side that skipped work, or failed quickly, would look fast. */
@Tag("recordings")
class FairComparisonTest {
    @ParameterizedTest
    @ValueSource(strings = {"sdk", "official", "xchange"})
    void everySideReadsTheSameValuesFromTheStream(String side) throws Exception {
        List<String> expected = streamValues("databind");

        assertThat(expected).hasSizeGreaterThan(100_000);
        assertThat(streamValues(side).equals(expected))
                .as("the values equal databind's")
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"official", "xchange"})
    void everySideReadsTheSameRulesFromExchangeInformation(String side) throws IOException {
        List<Object> ours = new ArrayList<>();
        List<Object> theirs = new ArrayList<>();

        ExchangeInfoReader.of("sdk").read(ExchangeInfoReader.recorded(), ours::add);
        ExchangeInfoReader.of(side).read(ExchangeInfoReader.recorded(), theirs::add);

        assertThat(ours).filteredOn(String.class::isInstance).hasSize(845);
        assertThat(theirs).isEqualTo(ours);
    }

    @Test
    void bothBooksShowTheSameBestLevelsAfterEveryFrame() throws Exception {
        int frames = 419 + 2035 + 252 + 188 + 176;

        assertThat(bestLevels("sdk")).hasSize(4 * frames).isEqualTo(bestLevels("databind"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sdk", "okhttp"})
    void everySideGetsTheReplyToItsOrder(String side) throws Exception {
        String reply = OrderSender.recordedReply();
        Object expected = side.equals("okhttp")
                ? reply.getBytes(StandardCharsets.UTF_8)
                : DatabindDecoder.MAPPER.readTree(reply).get("orderId").asLong();

        try (OrderSender sender = new OrderSender(side)) {
            assertThat(List.of(sender.send(), sender.send())).containsExactly(expected, expected);
        }
    }

    @Test
    void theCpuTimeOfManyBooksCountsTheClientsThreads() throws Exception {
        try (ManyBooks books = new ManyBooks(RecordedBook.read(RecordedBook.SUSHI), 3)) {
            long before = ClientThreads.cpuNanos();

            books.play(50, Duration.ZERO);

            assertThat(ClientThreads.cpuNanos()).isGreaterThan(before);
        }
    }

    @ParameterizedTest
    @CsvSource({"TICK_REST,sdk", "TICK_REST,okhttp", "TICK_WEBSOCKET,sdk", "TICK_WEBSOCKET,okhttp"})
    void everySideAnswersEachFrameWithOneOrder(Work work, String side) throws Exception {
        Readings readings = new Readings();

        try (Trial trial = work.opener.open(side)) {
            trial.turn(Duration.ofMillis(5), readings);
            trial.turn(Duration.ofMillis(7), readings);
        }

        assertThat(readings.of(Readings.Measure.TIME)).hasSize(5 + 7);
    }

    @Test
    void sidesTakeTurnsInJvmsOfTheirOwn() throws IOException {
        Rounds rounds = Rounds.measure(Work.LISTENER, List.of("sdk", "okhttp"), Effort.SMOKE);

        assertThat(rounds.byJvm().get(0))
                .extracting(round -> List.copyOf(round.sides().keySet()))
                .containsExactly(List.of("sdk", "okhttp"), List.of("okhttp", "sdk"));
        assertThat(rounds.percentile("sdk", Readings.Measure.CPU, 1)).isPositive();
        assertThat(rounds.percentile("okhttp", Readings.Measure.CPU, 1)).isPositive();
    }

    /** Sorted, because XChange sorts a diff's levels. */
    private static List<String> streamValues(String side) throws Exception {
        List<String> values = new ArrayList<>();
        new MixedStream(side, value -> values.add(value.toPlainString())).decode();
        Collections.sort(values);
        return values;
    }

    private static List<BigDecimal> bestLevels(String side) throws Exception {
        List<BigDecimal> values = new ArrayList<>();
        BookReplays replays = new BookReplays(side, values::add);
        replays.loadSnapshots();
        replays.applyFrames();
        return values;
    }
}
