package io.github.binancefutures.conformance.websocketapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.conformance.RawServer.Frame;
import io.github.binancefutures.model.CancelAllOrdersParams;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.RateLimitException;
import java.net.Proxy;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ConnectionTest extends ScriptedSockets {
    @Test
    void anOrderThatWasCutOffIsUnknownAndNeverSentAgain() throws Exception {
        OutcomeUnknownException unknown =
                cutWithAnOrderInFlight(connect(builder().readRetries(5)));

        assertThat(unknown.clientOrderId()).contains("cut");
        assertThat(unknown.deadline()).contains(START.plusSeconds(5));
        advance(Duration.ofSeconds(1));
        ApiPeer next = knock().upgrade();
        var unused = place("another");
        assertThat(next.request().at("/params/newClientOrderId").asText()).isEqualTo("another");
    }

    @Test
    void aReadThatWasCutOffIsSentAgainOnANewConnection() throws Exception {
        ApiPeer first = connect(builder().readRetries(1).clock(InstantSource.system()));
        var prices = client.marketData().async().listPrices();
        first.request();
        first.send(RawServer.Peer.CLOSE, new byte[] {3, (byte) 233});

        ApiPeer next = knock().upgrade();
        next.answer(next.request(), PRICES);

        assertThat(prices.get()).hasSize(1);
    }

    @Test
    void anOrderThatFindsNoServerIsNotSent() throws Exception {
        ApiPeer peer = connect(builder());
        cutWithAnOrderInFlight(peer);
        server.close();

        NotSentException failure = failureOf(place("nowhere"), NotSentException.class);

        assertThat(failure.isRetryable()).isTrue();
        assertThat(failure).hasMessageContaining("placeOrder was not sent").hasMessageContaining("ConnectException");
    }

    @Test
    void anOrderWhoseHandshakeIsRefusedIsNotSentAndSaysWhy() throws Exception {
        cutWithAnOrderInFlight(connect(builder()));
        CompletableFuture<Order> order = place("blocked");

        knock().refuse(
                        451,
                        "Content-Type: application/json",
                        "{\"code\":0,\"msg\":\"Service unavailable from a restricted location\"}");

        assertThat(failureOf(order, NotSentException.class)).hasMessageContainingAll("451", "restricted location");
    }

    @Test
    void cancellingAllOverRestWithdrawsAnOrderThatAwaitsItsSocket() throws Exception {
        String nobodyListens;
        try (ServerSocket rest = new ServerSocket(0, 1, server.address().getAddress())) {
            nobodyListens = "http://127.0.0.1:" + rest.getLocalPort();
        }
        client = builder().restUrl(nobodyListens).useWebSocketApi(true).build();
        CompletableFuture<Order> order = place("overtaken");
        ApiPeer peer = knock();

        var unused = client.trade()
                .async()
                .cancelAllOrders(
                        CancelAllOrdersParams.builder().symbol("BTCUSDT").build());
        peer.upgrade();

        assertThat(failureOf(order, NotSentException.class)).hasMessageContaining("were cancelled while it waited");
    }

    @Test
    void nothingConnectsDuringABanThatTheHandshakeReported() throws Exception {
        cutWithAnOrderInFlight(connect(builder()));
        CompletableFuture<Order> order = place("banned");
        knock().refuse(418, "Retry-After: 300", "");
        failureOf(order, NotSentException.class);

        advance(Duration.ofSeconds(290));

        assertThat(failureOf(place("early"), NotSentException.class).retryAt()).isPresent();
        assertNobodyConnects();
        advance(Duration.ofSeconds(40));
        assertThat(accept().readHead()).startsWith("GET /ws-fapi/v1 ");
    }

    @Test
    void nothingConnectsDuringABanThatAReplyReported() throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> order = place("banned");
        CompletableFuture<Order> other = place("other");
        peer.fail(
                peer.request(),
                418,
                -1003,
                "Way too many requests; IP banned until "
                        + START.plusSeconds(300).toEpochMilli() + ".");
        failureOf(order, RateLimitException.class);
        peer.close();
        failureOf(other, OutcomeUnknownException.class);

        advance(Duration.ofSeconds(200));

        assertNobodyConnects();
    }

    @Test
    void aPingIsAnsweredWithItsPayload() throws Exception {
        ApiPeer peer = connect(builder());

        peer.send(9, new byte[] {4, 2});

        Frame pong = peer.frame();
        assertThat(pong.opcode()).isEqualTo(10);
        assertThat(pong.payload()).containsExactly(4, 2);
    }

    @Test
    void anOldConnectionServesUntilItsReplacementIsOpenAndThenFinishesItsRequests() throws Exception {
        ApiPeer old = connect(builder());
        CompletableFuture<Order> slow = place("slow");
        JsonNode slowRequest = old.request();
        advance(Duration.ofHours(24).minusMinutes(9));
        ApiPeer replacement = knock();
        var meanwhile = client.marketData().async().listPrices();
        old.answer(old.request(), PRICES);
        assertThat(meanwhile.get()).hasSize(1);

        replacement.upgrade();
        // Until the client has seen the upgrade, requests still go to the old connection.
        await().pollInSameThread().until(() -> {
            var unused = client.marketData().async().listPrices();
            await().until(() -> old.hasInput() || replacement.hasInput());
            if (old.hasInput()) {
                old.answer(old.request(), PRICES);
            }
            return replacement.hasInput();
        });
        old.acknowledge(slowRequest);

        assertThat(slow.get().clientOrderId()).isEqualTo("slow");
        assertThat(replacement.request().get("method").asText()).isEqualTo("ticker.price");
        assertThat(old.frame().opcode()).isEqualTo(RawServer.Peer.CLOSE);
    }

    @Test
    void noOrderIsPutOnAConnectionThatIsAboutToBeCut() throws Exception {
        ApiPeer old = connect(builder());
        advance(Duration.ofHours(24).minusSeconds(30));
        ApiPeer replacement = knock();

        var unused = place("late");

        assertThat(old.frame().opcode()).isEqualTo(RawServer.Peer.CLOSE);
        assertThat(replacement
                        .upgrade()
                        .request()
                        .at("/params/newClientOrderId")
                        .asText())
                .isEqualTo("late");
    }

    @Test
    void aLostConnectionIsReported() throws Exception {
        List<String> reconnects = new CopyOnWriteArrayList<>();
        connect(builder().listener(new ClientListener() {
                    @Override
                    public void onReconnect(String connection) {
                        reconnects.add(connection);
                    }
                }))
                .close();

        await().untilAsserted(() -> assertThat(reconnects).containsExactly("websocket-api"));
    }

    @Test
    void closingLeavesASentOrderUnknownAndNoThread() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> order = place("sent");
        peer.request();
        List<Thread> started = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && thread.getName().matches("binance-.*|OkHttp http.*"))
                .toList();

        client.close();

        failureOf(order, OutcomeUnknownException.class);
        assertThat(peer.frame().opcode()).isEqualTo(RawServer.Peer.CLOSE);
        assertThat(started).isNotEmpty();
        await().until(() -> started.stream().noneMatch(Thread::isAlive));
        failureOf(place("after"), NotSentException.class);
    }

    @Test
    void closingLeavesAnOrderThatAwaitsItsSocketNotSent() throws Exception {
        cutWithAnOrderInFlight(connect(builder()));
        CompletableFuture<Order> order = place("waiting");
        knock();

        client.close();

        assertThat(failureOf(order, NotSentException.class)).hasMessageContaining("closed");
    }

    @Test
    void anInterruptAfterSendingLeavesTheOrderUnknown() throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Throwable> thrown = new CompletableFuture<>();
        Thread caller =
                new Thread(() -> client.trade().placeOrder(order("interrupted").build()));
        caller.setUncaughtExceptionHandler((thread, failure) -> thrown.complete(failure));
        caller.start();
        peer.request();

        caller.interrupt();

        assertThat(thrown.get()).isInstanceOf(OutcomeUnknownException.class).hasMessageContaining("interrupted");
    }

    @Test
    void theSocketGoesThroughTheProxy() throws Exception {
        String origin = "localhost:" + server.address().getPort();
        client = builder()
                .webSocketApiUrl("wss://" + origin + "/ws-fapi/v1")
                .proxy(new Proxy(Proxy.Type.HTTP, server.address()))
                .build();

        var unused = client.marketData().async().listPrices();

        assertThat(accept().readHead()).startsWith("CONNECT " + origin + " ");
    }
}
