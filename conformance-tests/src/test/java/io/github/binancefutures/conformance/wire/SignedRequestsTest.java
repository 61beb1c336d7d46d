package io.github.binancefutures.conformance.wire;

import static io.github.binancefutures.conformance.wire.RestScript.error;
import static io.github.binancefutures.conformance.wire.RestScript.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.ApiResponse;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignedRequestsTest extends ScriptedExchangeTest {
    private static final RawServer.Script BAD_TIMESTAMP =
            error(400, -1021, "Timestamp for this request is outside of the recvWindow.");

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "ar-EG", "tr-TR", "th-TH-u-nu-thai"})
    void decimalsGoOutPlainInAnyLocale(String locale) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            UsdmClient client = client();
            for (String price : List.of("1E-8", "1E+3", "0.10")) {
                client.trade()
                        .placeOrder(BUY.toBuilder().price(new BigDecimal(price)).build());
            }
        } finally {
            Locale.setDefault(before);
        }

        assertThat(server.received())
                .extracting(request -> request.parameter("price"))
                .containsExactly("0.00000001", "1000", "0.10");
    }

    @Test
    void theSignatureCoversTheEncodedBytesOfAChineseSymbol() throws Exception {
        client().trade()
                .placeOrder(BUY.toBuilder()
                        .symbol("币安人生USDT")
                        .clientOrderId("a:b/c")
                        .build());

        String query = server.received().get(0).url().encodedQuery();
        int last = query.lastIndexOf("&signature=");
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        assertThat(query)
                .contains("symbol=%E5%B8%81%E5%AE%89%E4%BA%BA%E7%94%9FUSDT")
                .endsWith("&signature="
                        + HexFormat.of()
                                .formatHex(mac.doFinal(query.substring(0, last).getBytes(StandardCharsets.UTF_8))));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, -30})
    void theFirstOrderAlreadyCarriesTheServersTime(int skewSeconds) {
        server.setClock(() -> START.plusSeconds(skewSeconds));

        client().trade().placeOrder(BUY);

        assertThat(timestamps()).containsExactly(START.plusSeconds(skewSeconds));
    }

    @Test
    void aRefusedTimestampIsMeasuredAndStampedAgainUnderTheSameClientId() {
        UsdmClient client = client();
        client.trade().placeOrder(BUY);
        server.received().clear();
        server.setClock(() -> START.plusSeconds(30));
        server.next(BAD_TIMESTAMP, json(200, ORDER));

        client.trade().placeOrder(BUY);

        assertThat(timestamps()).containsExactly(START, START.plusSeconds(30));
        assertThat(server.received().get(1).parameter("newClientOrderId"))
                .isEqualTo(server.received().get(0).parameter("newClientOrderId"));
    }

    @Test
    void aSecondRefusedTimestampIsReported() {
        server.otherwise(BAD_TIMESTAMP);

        assertThatThrownBy(() -> client().trade().placeOrder(BUY)).isInstanceOf(ApiException.class);
        assertThat(server.received()).hasSize(2);
    }

    @Test
    void theClockIsMeasuredOnceAndAgainWhenItIsOld() {
        UsdmClient client = client();
        client.trade().placeOrder(BUY);
        client.trade().placeOrder(BUY);
        assertThat(server.timeRequests()).isEqualTo(1);

        advance(Duration.ofMinutes(11));
        client.trade().placeOrder(BUY);

        await().until(() -> server.timeRequests() == 2);
    }

    @Test
    void aPublicCallCarriesNoKey() {
        client().marketData().ping();

        assertThat(server.received().get(0).headers()).doesNotContainKey("X-MBX-APIKEY");
        assertThat(server.received().get(0).headers().get("User-Agent")).startsWith("binance-futures-java/");
    }

    @Test
    void aRawCallIsSignedAndKeepsTextAsText() {
        server.next(json(200, "{\"rebate\":0.10}"));

        ApiResponse<String> reply = client(builder -> builder.restUrl(server.url() + "/usdm"))
                .raw("get", "/fapi/v1/apiReferral/overview")
                .parameter("note", "a&b=c +%")
                .signed()
                .send();

        RestScript.Received request = server.received().get(0);
        assertThat(reply.body()).isEqualTo("{\"rebate\":0.10}");
        assertThat(request.url().encodedPath()).isEqualTo("/usdm/fapi/v1/apiReferral/overview");
        assertThat(request.url().queryParameterNames()).containsExactly("note", "timestamp", "signature");
        assertThat(request.parameter("note")).isEqualTo("a&b=c +%");
    }

    @Test
    void aRawOrderGetsAClientIdLikeAnyOther() {
        client().raw("POST", "/fapi/v1/order").parameter("symbol", "BTCUSDT").send();

        assertThat(server.received().get(0).url().queryParameterNames()).contains("newClientOrderId", "signature");
    }

    private List<Instant> timestamps() {
        return server.received().stream()
                .map(request -> Instant.ofEpochMilli(Long.parseLong(request.parameter("timestamp"))))
                .toList();
    }
}
