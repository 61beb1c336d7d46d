package io.github.binancefutures.conformance.wire;

import static io.github.binancefutures.conformance.wire.RestScript.cut;
import static io.github.binancefutures.conformance.wire.RestScript.error;
import static io.github.binancefutures.conformance.wire.RestScript.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.rest.RestTransport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest extends ScriptedExchangeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            503 | -1001 | Internal error; unable to process your request. Please try again. | true
            503 | -1008 | Request throttled by system-level protection.                     | true
            503 | 0     | Service Unavailable.                                              | true
            503 | -1000 | Service Unavailable.                                              | true
            400 | -2019 | Margin is insufficient.                                           | false
            400 | -9999 | Something new.                                                    | false
            451 | 0     | Service unavailable from a restricted location.                   | false
            """)
    void aDefiniteRefusalOfAnOrderIsReportedAndNotRetried(int status, int code, String message, boolean retryable) {
        server.next(error(status, code, message, "X-Trace: abc"));

        ApiException e =
                catchThrowableOfType(ApiException.class, () -> client().trade().placeOrder(BUY));

        assertThat(List.of(e.status(), e.code(), e.reason(), e.operationId(), e.isRetryable()))
                .containsExactly(status, code, message, "placeOrder", retryable);
        assertThat(e.response().orElseThrow().header("x-trace")).contains("abc");
        assertThat(e.advice()).isNotBlank();
        assertThat(e).hasMessageContainingAll("placeOrder", message, e.advice());
        assertThat(server.received()).hasSize(1);
    }

    @Test
    void aCodeThatSaysUnknownOutranksAMessageThatSaysOtherwise() {
        server.next(error(503, -1007, "Service Unavailable."));

        assertThatThrownBy(() -> client().trade().placeOrder(BUY)).isInstanceOf(OutcomeUnknownException.class);
    }

    @Test
    void aFailureSurvivesJavaSerialization() throws Exception {
        server.next(error(408, -1007, "Timeout"));
        OutcomeUnknownException original = catchThrowableOfType(
                OutcomeUnknownException.class, () -> client().trade().placeOrder(BUY));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        }

        var copy = (OutcomeUnknownException)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(copy.clientOrderId()).contains(server.received().get(0).parameter("newClientOrderId"));
        assertThat(copy.deadline()).contains(START.plusSeconds(5));
        assertThat(copy.is(ErrorCode.TIMEOUT)).isTrue();
    }

    @Test
    void oneNumberMeansWhatItMeansInEachMarketWhatItMeansInEachMarket() {
        server.otherwise(error(400, -4188, "Timestamp for this request is outside of the ME recvWindow."));
        CoinmClient coinm = open(configure(CoinmClient.builder()));

        ApiException e =
                catchThrowableOfType(ApiException.class, () -> coinm.trade().placeOrder(BUY));

        assertThat(ErrorCode.of(e)).isEqualTo(ErrorCode.ME_RECVWINDOW_REJECT);
    }

    @Test
    void aFirewallsPageIsARefusalWithAnExcerptAndNoSecret() {
        server.next(json(
                403,
                "<html>\n<h1>Blocked</h1>\u001b[2J /order?signature=0123abcd&x=1" + " filler".repeat(500) + "</html>"));

        ApiException e =
                catchThrowableOfType(ApiException.class, () -> client().trade().placeOrder(BUY));

        assertThat(e.status()).isEqualTo(403);
        assertThat(e.getMessage())
                .contains("<h1>Blocked</h1>")
                .doesNotContain("0123abcd", "\n", "\u001b")
                .hasSizeLessThan(800);
    }

    @Test
    void aReadIsRetriedAfterPassingFaults() {
        server.next(cut(), json(502, "<html>"), json(200, "[" + ORDER + "]"));

        assertThat(advancingUntilDone(client().trade().async().listOpenOrders()))
                .hasSize(1);
        assertThat(server.received()).hasSize(3);
    }

    @Test
    void aReadThatKeepsFailingEndsAsNotExecuted() {
        server.otherwise(error(408, -1007, "Timeout"));
        UsdmClient client = client();

        assertThatThrownBy(() -> advancingUntilDone(
                        CompletableFuture.runAsync(() -> client.trade().listOpenOrders())))
                .cause()
                .isInstanceOf(ApiException.class);
        assertThat(server.received()).hasSize(3);
    }

    @Test
    void aReplyOfNullIsAnErrorAndNeverAnEmptyList() {
        server.next(json(200, "null"));

        assertThatThrownBy(() -> client().trade().listOpenOrders()).isExactlyInstanceOf(NotExecutedException.class);
    }

    @Test
    void aReplyJustUnderTheSizeLimitIsReadAndOnePastItIsNot() throws IOException {
        server.next(gzippedPing(RestTransport.MAX_REPLY_BYTES), gzippedPing(RestTransport.MAX_REPLY_BYTES + 1));
        UsdmClient client = client();

        assertThat(client.marketData().withHeaders().ping().status()).isEqualTo(200);
        assertThatThrownBy(() -> client.marketData().ping())
                .isInstanceOf(NotExecutedException.class)
                .hasMessageContaining("limit of 16777216 bytes");
        assertThat(server.received()).hasSize(2);
    }

    @Test
    void aSignedCallWithoutKeysSaysSoBeforeSending() {
        UsdmClient client = open(UsdmClient.builder().restUrl(server.url()));

        assertThatThrownBy(() -> client.trade().placeOrder(BUY))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("credentials");
        assertThat(server.received()).isEmpty();
    }

    private static RawServer.Script gzippedPing(int length) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            byte[] spaces = " ".repeat(4096).getBytes(StandardCharsets.US_ASCII);
            for (int left = length - 2; left > 0; left -= spaces.length) {
                out.write(spaces, 0, Math.min(left, spaces.length));
            }
            out.write(new byte[] {'{', '}'});
        }
        return RestScript.bytes(200, packed.toByteArray(), "Content-Encoding: gzip");
    }
}
