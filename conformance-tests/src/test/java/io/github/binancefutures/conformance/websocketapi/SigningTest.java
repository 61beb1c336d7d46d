package io.github.binancefutures.conformance.websocketapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.GetOrderParams;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.KeyType;
import io.github.binancefutures.signing.Signer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import okio.ByteString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigningTest extends ScriptedSockets {
    private final KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();

    SigningTest() throws GeneralSecurityException {}

    @Test
    void parametersAreSignedSortedAndUnencodedAndIntegersGoAsNumbers() throws Exception {
        ApiPeer peer = connect(builder().recvWindow(Duration.ofMillis(2500)));
        var unused = client.trade()
                .async()
                .getOrder(GetOrderParams.builder()
                        .symbol("币安USDT")
                        .orderId(9007199254740993L)
                        .clientOrderId("a:b/c")
                        .build());

        JsonNode request = peer.request();

        String payload =
                "apiKey=the-api-key&orderId=9007199254740993&origClientOrderId=a:b/c&recvWindow=2500&symbol=币安USDT&timestamp=1760000005000";
        String signature = ByteString.encodeUtf8(payload)
                .hmacSha256(ByteString.encodeUtf8(SECRET))
                .hex();
        assertThat(request.get("method").asText()).isEqualTo("order.status");
        assertThat(request.get("params").toString())
                .isEqualTo(
                        "{\"apiKey\":\"the-api-key\",\"orderId\":9007199254740993,\"origClientOrderId\":\"a:b/c\",\"recvWindow\":2500,"
                                + "\"signature\":\"" + signature
                                + "\",\"symbol\":\"币安USDT\",\"timestamp\":1760000005000}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A\",\"side\":\"SELL", "A\\", "A\nB\u0001"})
    void aValueStaysOneTextWhateverItHolds(String symbol) throws Exception {
        ApiPeer peer = connect(builder());
        var unused = client.trade()
                .async()
                .getOrder(GetOrderParams.builder().symbol(symbol).orderId(1L).build());

        assertThat(peer.request().at("/params/symbol").asText()).isEqualTo(symbol);
    }

    @Test
    void decimalsGoAsStringsWithTheirDigits() throws Exception {
        ApiPeer peer = connect(builder());
        var unused = place("exact");

        assertThat(peer.request().at("/params/quantity").toString()).isEqualTo("\"0.010\"");
    }

    @Test
    void aPublicRequestCarriesNoKeyAndAListenKeyRequestNoSignature() throws Exception {
        ApiPeer peer = connect(builder());

        var unusedPrices = client.marketData().async().listPrices();
        assertThat(peer.request().has("params")).isFalse();
        var unusedKey = client.listenKeys().async().createListenKey();
        assertThat(peer.request().get("params").toString()).isEqualTo("{\"apiKey\":\"the-api-key\"}");
    }

    @Test
    void anOrderIsStampedAfterItsSocketHasOpened() throws Exception {
        ApiPeer first = connect(builder());
        cutWithAnOrderInFlight(first);
        var unused = place("waits");
        ApiPeer second = knock();

        advance(Duration.ofSeconds(30));

        assertThat(second.upgrade().request().at("/params/timestamp").asLong())
                .isEqualTo(START.toEpochMilli() + 30_000);
    }

    @Test
    void aRefusedTimestampIsCorrectedFromTheSessionsClock() throws Exception {
        ApiPeer peer = connect(builder());
        CompletableFuture<Order> order = place("skewed");
        peer.fail(peer.request(), 400, -1021, "Timestamp for this request is outside of the recvWindow.");

        peer.tellTime(1_760_000_095_000L);

        JsonNode again = peer.request();
        peer.acknowledge(again);
        assertThat(again.at("/params/timestamp").asLong()).isEqualTo(1_760_000_095_000L);
        assertThat(order.get().clientOrderId()).isEqualTo("skewed");
    }

    @Test
    void anEd25519KeyLogsOnOnceAndAgainOnTheNextConnection() throws Exception {
        ApiPeer first = logOn();
        cutWithAnOrderInFlight(first);
        advance(Duration.ofSeconds(1));

        JsonNode logon = knock().upgrade().request();

        assertThat(logon.get("method").asText()).isEqualTo("session.logon");
        Signature verifier = Signature.getInstance("Ed25519");
        verifier.initVerify(keys.getPublic());
        verifier.update("apiKey=the-api-key&timestamp=1760000006000".getBytes(StandardCharsets.UTF_8));
        assertThat(verifier.verify(
                        Base64.getDecoder().decode(logon.at("/params/signature").asText())))
                .isTrue();
    }

    @Test
    void aRevokedSessionLeavesTheOrderUnknownAndIsLoggedOnAgain() throws Exception {
        ApiPeer peer = logOn();
        CompletableFuture<Order> revoked = place("revoked");
        peer.request();

        peer.send(
                "{\"id\":null,\"status\":401,\"error\":{\"code\":-2015,\"msg\":\"Invalid API-key, IP, or permissions for action.\"}}");

        assertThat(failureOf(revoked, OutcomeUnknownException.class)).hasMessageContaining("-2015");
        var unused = place("next");
        assertThat(peer.request().get("method").asText()).isEqualTo("session.logon");
        assertThat(peer.request().get("params").has("signature")).isTrue();
    }

    @Test
    void afterARefusedLogonEachRequestIsSignedAndTheLogonRestsForAMinute() throws Exception {
        client = withEd25519().build();
        CompletableFuture<Order> first = place("first");
        ApiPeer peer = knock().upgrade();
        peer.fail(peer.request(), 401, -2015, "Invalid API-key, IP, or permissions for action.");
        peer.acknowledge(peer.request());
        first.get();

        var unused = place("second");

        JsonNode next = peer.request();
        assertThat(next.get("method").asText()).isEqualTo("order.place");
        assertThat(next.get("params").has("signature")).isTrue();
        await().pollInSameThread().until(() -> {
            advance(Duration.ofMinutes(1));
            var unusedOrder = place("later");
            return peer.request().get("method").asText().equals("session.logon");
        });
    }

    @Test
    void anOrderThatCannotBeSignedIsNotSent() throws Exception {
        Signer broken = new Signer() {
            @Override
            public String sign(byte[] payload) {
                throw new IllegalStateException("the module is locked");
            }

            @Override
            public KeyType keyType() {
                return KeyType.RSA;
            }
        };
        client = builder().credentials(Credentials.of(KEY, broken)).build();
        CompletableFuture<Order> order = place("unsigned");
        knock().upgrade().tellTime(START.toEpochMilli());

        NotSentException failure = failureOf(order, NotSentException.class);

        assertThat(failure).hasMessageContaining("signer failed").hasRootCauseMessage("the module is locked");
        assertThat(failure.isRetryable()).isFalse();
    }

    private ClientBuilder<UsdmClient> withEd25519() {
        String pem = "-----BEGIN PRIVATE KEY-----\n"
                + Base64.getEncoder().encodeToString(keys.getPrivate().getEncoded()) + "\n-----END PRIVATE KEY-----";
        return builder().credentials(Credentials.privateKey(KEY, pem));
    }

    /** Returns a connection on which orders have come to go without key and signature. */
    private ApiPeer logOn() throws Exception {
        client = withEd25519().build();
        var unused = place("first");
        ApiPeer peer = knock().upgrade();
        JsonNode logon = peer.request();
        JsonNode first = peer.request();
        assertThat(first.get("params").has("signature"))
                .as("an order does not wait for the logon")
                .isTrue();
        peer.answer(logon, "{}");
        peer.acknowledge(first);
        await().pollInSameThread().untilAsserted(() -> {
            var unusedOrder = place("next");
            JsonNode next = peer.request();
            peer.acknowledge(next);
            assertThat(next.get("params").fieldNames())
                    .toIterable()
                    .contains("timestamp")
                    .doesNotContain("apiKey", "signature");
        });
        return peer;
    }
}
