package io.github.binancefutures.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.connection.HandshakeRefusal;
import io.github.binancefutures.mock.internal.http.HttpReply;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class EmbeddedExchangeTest {
    private static final long START = Wire.START.toEpochMilli();

    private final InProcess mock = new InProcess();

    @Test
    void answersRequestsWithHeadersDelaysAndLosses() {
        mock.exchange.on("placeOrder").latency(Duration.ofMillis(300));
        HttpReply placed = mock.order(Wire.BID).reply();
        mock.exchange.on("placeOrder").acceptThenDisconnect();

        assertThat(placed.delay()).isEqualTo(Duration.ofMillis(300));
        assertThat(placed.headers()).containsEntry("X-MBX-ORDER-COUNT-1M", "1");
        assertThat(mock.order(Wire.BID).outcome()).isEqualTo("lost");
        assertThat(mock.exchange.account().ledger().orders()).hasSize(2);
    }

    @Test
    void advancingTheClockRunsTheCallersTime() {
        mock.exchange.on("placeOrder").executeLate(Duration.ofSeconds(2));
        mock.order(Wire.BID);
        assertThat(mock.door.nextDue()).isEqualTo(START + 2000);

        mock.exchange.clock().freeze();
        mock.exchange.clock().advance(Duration.ofSeconds(3));

        assertThat(mock.millis()).isEqualTo(START + 3000);
        assertThat(mock.exchange.clock().millis()).isEqualTo(START + 3000);
        assertThat(mock.exchange.lastRequest().executed()).isTrue();
    }

    @Test
    void anEventLeavesAtTheEndOfItsPeriodAndAQuietStreamNeedsNoTick() {
        InProcess.Socket depth = mock.connect("/usdm/public/ws/btcusdt@depth@100ms");
        mock.runFor(Duration.ofMillis(60_030));
        mock.order(Wire.BID).ok();
        mock.runFor(Duration.ofSeconds(60));

        assertThat(depth.times).containsExactly(START + 100, START + 60_100);
        assertThat(mock.ticks).isEqualTo(2);
    }

    @Test
    void aCandleClosesOnItsBoundaryAlsoUnderASkew() {
        mock.exchange.skewClock(Duration.ofSeconds(7));
        InProcess.Socket klines = mock.connect("/usdm/market/ws/btcusdt@kline_1m");
        mock.runFor(Duration.ofMinutes(2));

        assertThat(klines.times).containsExactly(START + 53_000, START + 113_000);
    }

    @Test
    void anIdleDayCostsATickForEachPingAndEndsKeyAndConnection() {
        InProcess.Socket user = mock.connect("/usdm/private/ws?listenKey=" + mock.listenKey());
        mock.runFor(Duration.ofHours(25));

        assertThat(user.types()).containsExactly("listenKeyExpired");
        assertThat(user.times).containsExactly(START + Duration.ofHours(1).toMillis());
        assertThat(user.ending).isEqualTo("1001 at 2026-03-03T10:00:00Z");
        assertThat(mock.ticks).isBetween(user.pings, user.pings + 30);
    }

    @Test
    void aPeerThatAnswersNoPingIsClosed() {
        InProcess.Socket socket = mock.connect("/coinm/ws");
        socket.answersPings = false;
        mock.runFor(Duration.ofHours(1));

        assertThat(socket.ending).isEqualTo("1008 at 2026-03-02T10:13:00Z");
    }

    @Test
    void aDelayedReplyOfTheWebSocketApiIsDueInTheCallersTime() {
        InProcess.Socket api = mock.connect("/usdm/ws-fapi/v1");
        mock.exchange.onAny().latency(Duration.ofMillis(700));
        api.end.text("{\"id\":1,\"method\":\"ticker.price\",\"params\":{\"symbol\":\"BTCUSDT\"}}");
        mock.runFor(Duration.ofSeconds(1));

        assertThat(api.times).containsExactly(START + 700);
    }

    @Test
    void aWaitingFaultStrikesTheNextConnectionAndABadPathIsRefused() {
        mock.exchange.onAny().cutSocket();

        assertThat(mock.connect("/coinm/ws/btcusd_perp@depth").ending).isEqualTo("cut");
        assertThatThrownBy(() -> mock.connect("/nowhere"))
                .isInstanceOfSatisfying(
                        HandshakeRefusal.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(404));
    }

    @Test
    void messagesAreWrittenAsJacksonWritesThem() {
        JsonNode tree = MockJson.read(
                "{\"a\\\"\":[1,-2.50,true,null,{},[]],\"b\":\"\\n\\\\ \u5e01\",\"c\":12345678901234567890123}");

        assertThat(MockJson.text(tree)).isEqualTo(new String(MockJson.write(tree), UTF_8));
    }
}
