package io.github.binancefutures.conformance.websocketapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest extends ScriptedSockets {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    @Test
    void repliesFindTheirRequestsInAnyOrder() throws Exception {
        ApiPeer peer = connect(builder());
        List<CompletableFuture<Order>> orders =
                IntStream.range(0, 200).mapToObj(i -> place("order-" + i)).toList();
        List<JsonNode> requests = new ArrayList<>();
        while (requests.size() < orders.size()) {
            requests.add(0, peer.request());
        }

        for (JsonNode request : requests) {
            peer.acknowledge(request);
        }

        for (int i = 0; i < orders.size(); i++) {
            assertThat(orders.get(i).get().clientOrderId()).isEqualTo("order-" + i);
        }
    }

    @Test
    void aCallbackMayBlockOnAnotherCall() throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> second = place("one")
                .thenApply(one -> client.trade().placeOrder(order("two").build()));

        peer.acknowledge(peer.request());
        peer.acknowledge(peer.request());

        assertThat(second.get().clientOrderId()).isEqualTo("two");
    }

    @Test
    void aLongReplyIsReadWhateverItsKeyOrderAndSpacing() throws Exception {
        ApiPeer peer = connect(builder());
        var prices = client.marketData().async().listPrices();
        String rows = IntStream.range(0, 5000)
                .mapToObj(i -> "{\"symbol\":\"币" + i + "\",\"price\":\"1.50\"}")
                .collect(Collectors.joining(","));

        peer.send("{\"new\":{\"id\":0,\"pad\":\"" + "x".repeat(40_000) + "\"}, \"result\" :\n [" + rows
                + "] ,\"status\":200,\"error\":null,\"id\":"
                + peer.request().get("id").asText() + "}");

        assertThat(prices.get()).hasSize(5000);
        assertThat(prices.get().get(4999).symbol()).isEqualTo("币4999");
    }

    @Test
    void errorsMeanWhatTheyDoOverRest() throws Exception {
        ApiPeer peer = connect(builder());

        CompletableFuture<Order> refused = place("refused");
        peer.fail(peer.request(), 400, -2019, "Margin is insufficient.");
        CompletableFuture<Order> doubtful = place("doubtful");
        peer.fail(peer.request(), 408, -1007, "Timeout waiting for response from backend server.");

        assertThat(failureOf(refused, ApiException.class).code()).isEqualTo(-2019);
        assertThat(failureOf(doubtful, OutcomeUnknownException.class).clientOrderId())
                .contains("doubtful");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",\"status\":200}",
                ",\"status\":200,\"result\":null}",
                ",\"status\":200,\"result\":\"ok\"}",
                ",\"result\":{}}",
                ",\"error\":{\"code\":-2019}}",
                ",\"status\":200,\"result\":{\"orderId\":",
                ",\"status\":200,\"result\":1e999999999}"
            })
    void anUnreadableReplyLeavesItsOrderUnknownAndTheConnectionInUse(String rest) throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> order = place("garbled");

        peer.send("{\"id\":" + peer.request().get("id") + rest);

        assertThat(failureOf(order, OutcomeUnknownException.class)).hasMessageContaining("cannot be read");
        assertStillWorks(peer);
    }

    @Test
    void aReplyBeyondTheSizeLimitFailsOnlyItsRequest() throws Exception {
        ApiPeer peer = connect(builder());
        var prices = client.marketData().async().listPrices();

        peer.answer(peer.request(), "[" + " ".repeat(16 << 20) + "]");

        assertThat(failureOf(prices, NotExecutedException.class))
                .hasMessageContaining("longer than the limit of 16777216");
        assertStillWorks(peer);
    }

    @Test
    void anErrorWithoutAnIdIsNotTakenForTheRefusalOfAnOrder() throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> order = place("live");
        JsonNode request = peer.request();

        peer.send("{\"event\":{\"e\":\"somethingNew\"}}");
        peer.send("{\"id\":\"nobody\",\"status\":200,\"result\":{}}");
        peer.send("{\"id\":null,\"status\":400,\"error\":{\"code\":-1000,\"msg\":\"Malformed request.\"}}");
        peer.acknowledge(request);

        assertThat(order.get().clientOrderId()).isEqualTo("live");
    }

    @Test
    void theHandshakeAndEachMethodAreCharged() throws Exception {
        ApiPeer peer = connect(builder());
        // The handshake weighs 5, the question for the time 2, and an order nothing.
        assertThat(used("weight", MINUTE)).isEqualTo(7);
        assertThat(used("orders", MINUTE)).isEqualTo(1);

        var prices = client.marketData().async().listPrices();
        peer.answer(peer.request(), PRICES);
        prices.get();

        assertThat(used("weight", MINUTE)).isEqualTo(9);
    }

    @Test
    void reportedUseHoldsBackTheNextOrderAndNonsenseIsPassedOver() throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> order = place("counted");

        peer.send(
                "{\"id\":" + peer.request().get("id")
                        + ",\"status\":400,\"error\":{\"code\":-2019,\"msg\":\"no\"},\"rateLimits\":[7,null,{},"
                        + "{\"rateLimitType\":\"REQUEST_WEIGHT\",\"interval\":\"MINUTE\",\"intervalNum\":1,\"limit\":-1,\"count\":-1},"
                        + "{\"rateLimitType\":\"ORDERS\",\"interval\":\"SECOND\",\"intervalNum\":10,\"limit\":50,\"count\":50}]}");

        failureOf(order, ApiException.class);
        assertThat(used("orders", Duration.ofSeconds(10))).isEqualTo(50);
        assertThat(used("weight", MINUTE)).isEqualTo(7);
        assertThat(failureOf(place("held"), NotSentException.class).retryAt()).isPresent();
    }

    @Test
    void repliesAreRecordedWithoutSecrets(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("traffic.jsonl");
        ApiPeer peer = connect(builder().record(file));
        var key = client.listenKeys().async().createListenKey();
        peer.answer(peer.request(), "{\"listenKey\":\"private-listen-key\"}");
        assertThat(key.get().listenKey()).isEqualTo("private-listen-key");
        CompletableFuture<Order> order = place("echoed");
        JsonNode request = peer.request();
        String signature = request.at("/params/signature").asText();
        peer.fail(request, 400, -1022, "Bad: " + signature);

        assertThat(failureOf(order, ApiException.class)).hasMessageNotContaining(signature);
        assertThat(Files.readString(file))
                .contains(
                        "\"kind\":\"ws-api\",\"method\":\"order.place\"",
                        "\"method\":\"userDataStream.start\"",
                        "-1022")
                .doesNotContain("private-listen-key", signature, KEY);
    }

    private void assertStillWorks(ApiPeer peer) throws Exception {
        CompletableFuture<Order> next = place("next");
        peer.acknowledge(peer.request());
        assertThat(next.get().clientOrderId()).isEqualTo("next");
    }
}
