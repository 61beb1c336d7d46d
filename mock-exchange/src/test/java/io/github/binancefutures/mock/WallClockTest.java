package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.mock.internal.assembly.Assembly;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.http.RawRequest;
import io.github.binancefutures.mock.internal.pipeline.TimeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bot that keeps to its own clock, while a test moves the mock's. */
class WallClockTest {
    private static final Instant WALL_START = Instant.parse("2026-03-02T10:00:00Z");

    private Instant wall = WALL_START;
    private Assembly mock;

    private MockExchange start(MockExchange.Builder builder) {
        return builder.startWith(settings -> {
            mock = Assembly.start(settings, new TimeSource(() -> wall, () -> wall.toEpochMilli(), null));
            return new RunningExchange(mock, "", "", mock::close);
        });
    }

    @Test
    void anAdvanceShutsItOutUnlessTheWallClockIsAccepted() {
        List<String> notices = new ArrayList<>();
        start(MockExchange.builder().onNotice(notices::add)).clock().advance(Duration.ofMinutes(1));
        assertThat(List.of(order(wall), order(wall))).containsOnly("400 -1021");
        assertThat(notices).singleElement().asString().contains("--accept-wall-clock");

        MockExchange exchange = start(MockExchange.builder().acceptWallClock());
        exchange.clock().advance(Duration.ofMinutes(1));
        assertThat(order(wall)).isEqualTo("200");
        assertThat(order(wall.plusSeconds(60))).isEqualTo("200");
        assertThat(order(wall.minusMillis(5001))).isEqualTo("400 -1021");

        exchange.skewClock(Duration.ofSeconds(10));
        assertThat(order(wall)).isEqualTo("400 -1021");
    }

    @Test
    void theManualsScenarioLetsItIn(@TempDir Path folder) throws IOException {
        MockExchange exchange = start(MockExchange.builder()
                .scenario(Files.writeString(folder.resolve("scene.json"), Manual.example("json"))));
        exchange.clearFaults();

        assertThat(exchange.clock().instant()).isEqualTo("2026-01-05T09:00:00Z");
        assertThat(order(wall)).isEqualTo("200");
    }

    @Test
    void aSkipToFundingPaysItAndAgesNeitherSignatureNorListenKey() {
        MockExchange exchange = start(MockExchange.builder());
        signed("POST", Wire.ORDER, "symbol=BTCUSDT&side=BUY&type=MARKET&quantity=1&", wall)
                .ok();
        signed("POST", "/fapi/v1/listenKey", "", wall).ok();

        exchange.clock().skipToFunding();

        assertThat(exchange.clock().instant()).isEqualTo("2026-03-02T16:00:00Z");
        assertThat(signed("GET", "/fapi/v1/income", "incomeType=FUNDING_FEE&", wall)
                        .ok())
                .hasSize(1);
        signed("PUT", "/fapi/v1/listenKey", "", wall).ok();
        assertThat(order(wall.minusMillis(5001))).isEqualTo("400 -1021");
    }

    @Test
    void aFastClockTakesTheTimeOfWhoeverSetTheirsByItOnce() {
        MockExchange exchange = start(MockExchange.builder().speed(60));
        wall = wall.plusSeconds(120);

        assertThat(exchange.clock().instant()).isEqualTo(WALL_START.plus(Duration.ofHours(2)));
        assertThat(order(wall)).isEqualTo("200");
        assertThat(order(wall.plusSeconds(3540))).isEqualTo("200");
        assertThat(order(WALL_START.plusSeconds(7201))).isEqualTo("400 -1021");

        exchange.clock().setSpeed(1);
        wall = wall.plusSeconds(10);
        assertThat(exchange.clock().instant()).isEqualTo(WALL_START.plusSeconds(7210));
        assertThatThrownBy(() -> exchange.clock().setSpeed(0)).hasMessageContaining("1 to 100000");
    }

    private String order(Instant stampedAt) {
        return signed("POST", Wire.ORDER, Wire.BID + "&", stampedAt).outcome();
    }

    private InProcess.Answer signed(String method, String path, String query, Instant stampedAt) {
        String stamped = query + "timestamp=" + stampedAt.toEpochMilli();
        String signed = stamped + "&signature=" + Wire.hmac("mock-api-secret", stamped);
        return new InProcess.Answer(
                mock.http().answer(new RawRequest(method, path, signed, Map.of("x-mbx-apikey", "mock-api-key"), "")));
    }
}
