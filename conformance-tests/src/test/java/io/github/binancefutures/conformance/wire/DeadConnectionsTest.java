package io.github.binancefutures.conformance.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What only real sockets can show: OkHttp's pool, HTTP/2 and socket options. */
class DeadConnectionsTest extends ScriptedExchangeTest {
    private static final CancelOrderParams CANCEL =
            CancelOrderParams.builder().symbol("BTCUSDT").orderId(1L).build();
    private static final int HEADERS = 1;
    private static final int RST_STREAM = 3;
    private static final int SETTINGS = 4;
    private static final int PING = 6;
    private static final int GOAWAY = 7;
    private static final byte REFUSED_STREAM = 7;
    private static final byte INTERNAL_ERROR = 2;

    private final List<Integer> framesSeen = new CopyOnWriteArrayList<>();

    @Test
    void oneDeadConnectionCondemnsItsIdleSiblings() {
        UsdmClient client = clientWithDeadConnections(RestScript.cut());

        assertThatThrownBy(() -> client.trade().cancelOrder(CANCEL)).isInstanceOf(OutcomeUnknownException.class);

        assertThat(client.trade().cancelOrder(CANCEL).symbol()).isEqualTo("BTCUSDT");
    }

    @Test
    @Tag("slow")
    void soDoesOneThatIsOnlySilentSoFar() {
        UsdmClient client = clientWithDeadConnections(RestScript.silence());
        CompletableFuture<Order> swallowed = client.trade().async().placeOrder(BUY);
        await().during(Duration.ofMillis(2200)).until(() -> !swallowed.isDone());

        assertThat(client.trade().cancelOrder(CANCEL).symbol()).isEqualTo("BTCUSDT");
    }

    @Test
    void aRefusedStreamWasNotExecuted() {
        UsdmClient client =
                http2Client((out, stream) -> frame(out, RST_STREAM, stream, new byte[] {0, 0, 0, REFUSED_STREAM}));

        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(NotSentException.class);
    }

    @Test
    void norWasOneBeyondTheLastThatAGoawayNames() {
        UsdmClient client = http2Client((out, stream) -> frame(out, GOAWAY, 0, new byte[8]));

        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(NotSentException.class);
    }

    @Test
    void anyOtherResetLeavesTheOutcomeUnknown() {
        UsdmClient client =
                http2Client((out, stream) -> frame(out, RST_STREAM, stream, new byte[] {0, 0, 0, INTERNAL_ERROR}));

        assertThatThrownBy(() -> client.trade().placeOrder(BUY)).isInstanceOf(OutcomeUnknownException.class);
    }

    @Test
    @Tag("slow")
    void aSilentHttp2ConnectionIsGivenUpBeforeAnyRequestTimesOut() {
        UsdmClient client = http2Client((out, stream) -> {});

        CompletableFuture<?> call = client.listenKeys().async().createListenKey();

        await().atMost(Duration.ofSeconds(14)).until(call::isDone);
        assertThat(framesSeen).contains(PING);
    }

    @Test
    void everySocketSendsAtOnce() throws IOException {
        try (Socket socket =
                ClientContext.of(client()).resources().http().socketFactory().createSocket()) {
            assertThat(socket.getTcpNoDelay()).isTrue();
        }
    }

    /** Fills the pool with four connections, which then meet every request with this answer. New ones work. */
    private UsdmClient clientWithDeadConnections(RawServer.Script dead) {
        UsdmClient client = client(builder -> builder.readRetries(0));
        List<RawServer.Peer> old = new CopyOnWriteArrayList<>();
        AtomicInteger arrived = new AtomicInteger();
        server.otherwise(peer -> {
            old.add(peer);
            if (arrived.incrementAndGet() == 4) {
                for (RawServer.Peer each : old) {
                    RestScript.json(200, ORDER).serve(each);
                }
            }
        });
        Stream.generate(() -> client.trade().async().cancelOrder(CANCEL))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);
        server.otherwise(peer -> (old.contains(peer) ? dead : RestScript.json(200, ORDER)).serve(peer));
        return client;
    }

    private interface OnRequest {
        void answer(DataOutputStream out, int stream) throws IOException;
    }

    /** Speaks just enough HTTP/2 to meet each request, and answers no ping. */
    private UsdmClient http2Client(OnRequest onRequest) {
        server.speak(peer -> {
            DataInputStream in = peer.in;
            DataOutputStream out = peer.out;
            in.skipNBytes("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".length());
            frame(out, SETTINGS, 0, new byte[0]);
            while (true) {
                int lengthAndType = in.readInt();
                in.readByte();
                int stream = in.readInt();
                in.skipNBytes(lengthAndType >>> 8);
                framesSeen.add(lengthAndType & 0xff);
                if ((lengthAndType & 0xff) == HEADERS) {
                    onRequest.answer(out, stream);
                }
            }
        });
        OkHttpClient http2 = new OkHttpClient.Builder()
                .protocols(List.of(Protocol.H2_PRIOR_KNOWLEDGE))
                .readTimeout(Duration.ofMinutes(1))
                .build();
        return client(builder -> builder.httpClient(http2));
    }

    private static void frame(DataOutputStream out, int type, int stream, byte[] payload) throws IOException {
        out.write(ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) 0)
                .putInt(stream)
                .put(payload)
                .array());
    }
}
