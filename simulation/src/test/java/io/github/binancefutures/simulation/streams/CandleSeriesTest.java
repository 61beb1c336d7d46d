package io.github.binancefutures.simulation.streams;

import static io.github.binancefutures.runtime.StreamState.FAILED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.history.History;
import io.github.binancefutures.history.Rows;
import io.github.binancefutures.model.Kline;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.simulation.streams.ScriptedVenue.Reply;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows monthly candles on a venue whose REST side disagrees with its stream. It is midnight on 1 January. */
class CandleSeriesTest extends VenueFixture {
    private static final Instant NOVEMBER = Instant.parse("2025-11-01T00:00:00Z");
    private static final Instant DECEMBER = Instant.parse("2025-12-01T00:00:00Z");
    private static final Instant FEBRUARY = Instant.parse("2026-02-01T00:00:00Z");

    private final Trail<Kline> trail = new Trail<>();

    @Test
    void aCandleThatRestHasOnlyAMomentLaterComesThenAndNotAMonthLater() {
        serve(candle(NOVEMBER, DECEMBER));
        follow();
        promptly(() -> trail.all.contains(LIVE));
        publishJanuaryAt(START);
        promptly(() -> venue.count("GET klines") == 2);

        serve(candle(NOVEMBER, DECEMBER), candle(DECEMBER, START));
        advance(Duration.ofSeconds(1));
        publishJanuaryAt(START.plusSeconds(1));
        promptly(() -> trail.events.size() == 2);

        assertThat(trail.events).extracting(Kline::openTime).containsExactly(NOVEMBER, DECEMBER);
        assertThat(trail.gaps).isEmpty();
    }

    @Test
    void waitingForASeriesThatWasRefusedGivesTheExchangesWords() {
        venue.replies.put("GET klines", () -> Reply.error(400, -1121, "Invalid symbol."));
        Subscription series = follow();
        promptly(() -> trail.all.contains(FAILED));

        assertThatThrownBy(() -> series.awaitLive(PATIENCE)).hasMessageContaining("Invalid symbol");
    }

    @ParameterizedTest
    @CsvSource({"400, -1016", "503, -1016", "400, -1001", "400, -1008", "400, -1000", "400, -9999"})
    void aPassingErrorDoesNotEndTheSeriesWhateverItsStatus(int status, int code) {
        venue.replies.put("GET klines", () -> Reply.error(status, code, "Not now."));
        Subscription series = follow();
        runUntil(() -> !trail.errors.isEmpty());

        serve(candle(NOVEMBER, DECEMBER));
        runUntil(() -> trail.events.size() == 1);

        assertThat(series.state()).isEqualTo(LIVE);
        assertThat(trail.errors).noneMatch(StreamException::isFinal);
    }

    @Test
    void aDownloadSitsOutAPassingErrorButNotALastingOne() {
        History history = configure(UsdmClient.builder()).build().history();
        venue.replies.put(
                "GET klines",
                () -> simulation.now().isBefore(START.plusSeconds(25))
                        ? Reply.error(400, -1016, "This service is no longer available.")
                        : Reply.ok("[" + candle(NOVEMBER, DECEMBER) + "]"));
        Rows<Kline> rows = history.klines("BTCUSDT", KlineInterval.ONE_MONTH, NOVEMBER, DECEMBER);

        assertThat(rows.stream().toList()).hasSize(1);

        venue.replies.put("GET klines", () -> Reply.error(400, -1016, "This service is no longer available."));
        assertThatThrownBy(() -> rows.stream().toList())
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("-1016");
    }

    @Test
    void aCheckedExceptionFromTheListenerCostsNoCandle() {
        serve(candle(NOVEMBER, DECEMBER), candle(DECEMBER, START));

        configure(UsdmClient.builder())
                .build()
                .history()
                .followKlines("BTCUSDT", KlineInterval.ONE_MONTH, NOVEMBER, kline -> {
                    trail.onEvent(kline);
                    Sneaky.raise(new IOException("as Kotlin may"));
                });

        promptly(() -> trail.events.size() == 2);
    }

    private Subscription follow() {
        return configure(UsdmClient.builder())
                .build()
                .history()
                .followKlines("BTCUSDT", KlineInterval.ONE_MONTH, NOVEMBER, trail);
    }

    private void serve(String... candles) {
        venue.replies.put("GET klines", () -> Reply.ok("[" + String.join(",", candles) + "]"));
    }

    private void publishJanuaryAt(Instant time) {
        venue.publish(
                "btcusdt@kline_1M",
                "{\"e\":\"kline\",\"E\":%d,\"k\":{\"t\":%d,\"T\":%d,\"x\":false}}"
                        .formatted(time.toEpochMilli(), START.toEpochMilli(), FEBRUARY.toEpochMilli() - 1));
    }

    private static String candle(Instant open, Instant nextOpen) {
        return "[%d,\"1\",\"1\",\"1\",\"1\",\"0\",%d]".formatted(open.toEpochMilli(), nextOpen.toEpochMilli() - 1);
    }
}
