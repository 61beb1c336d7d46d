package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.Fixtures.json;
import static io.github.binancefutures.cli.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.http.Fault;
import io.github.binancefutures.cli.Cli.Result;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code call} makes of replies that the mock would not send. */
class CallOutcomeTest {
    private static final String BUY =
            "call usdm placeOrder symbol=BTCUSDT side=BUY type=MARKET quantity=1 newClientOrderId=mine-1 --rest-url";

    @RegisterExtension
    static final CannedReplies server = new CannedReplies();

    private final Cli cli = Cli.with(Map.of("BINANCE_API_KEY", "key", "BINANCE_API_SECRET", "secret"));

    @ParameterizedTest
    @CsvSource({
        "408, Connection, close, ''",
        "503, Retry-After, 0, ''",
        "307, Location, /fapi/v1/order, ''",
        "302, Location, /elsewhere, ''",
        "200, Content-Type, text/html, <html>Welcome</html>",
        "502, Content-Type, text/html, <html>Bad gateway</html>"
    })
    void anOrderOfUnknownFateIsSentOnceAndExitsWithThree(int status, String header, String value, String body) {
        String url = server.answering(
                WireMock.status(status).withHeader(header, value).withBody(body));

        assertUnknown(cli.run(words(BUY, url)));
    }

    @Test
    void anOrderWhoseConnectionIsCutIsSentOnceAndExitsWithThree() {
        assertUnknown(cli.run(words(BUY, server.answering(WireMock.aResponse().withFault(Fault.EMPTY_RESPONSE)))));
    }

    @Test
    void ctrlCWithAnOrderInFlightSaysThatTheOutcomeIsUnknown() {
        try (Cli.Running order = cli.start(words(BUY, server.answering(CannedReplies.TOO_LATE)))) {
            assertUnknown(order.awaitThat(() -> !server.requests().isEmpty()).interrupt());
        }
    }

    @Test
    void anUnknownItemOutweighsARefusedOne() {
        String reply = "[{\"code\":-1007,\"msg\":\"Timeout\"},{\"code\":-2011,\"msg\":\"Unknown order sent.\"}]";
        String url = server.answering(200, reply);
        Result result = cli.run(words("call usdm cancelOrders symbol=BTCUSDT orderIdList=[1,2] --rest-url", url));

        assertThat(result.status()).isEqualTo(3);
        assertThat(json(result.out())).isEqualTo(json(reply));
        assertThat(result.err()).contains("Item 1 of 2", "Item 2 of 2");
    }

    @Test
    void aServersWordsCannotSteerTheTerminal() {
        String url = server.answering(400, "{\"code\":-1100,\"msg\":\"bad\\u001b[2J\\u009b\"}");
        assertThat(cli.run(words("call usdm ping --rest-url", url)).err())
                .contains("bad")
                .doesNotContain("\033", "\u009b");
    }

    @Test
    void aBudgetStoreThatDoesNotAnswerIsANoticeAndABadUrlIsNotEchoed() {
        String url = server.answering(200, "{}");
        String noStore = url.replace("http", "redis");

        Result unreachable = cli.run(words("call usdm ping --budget-store", noStore, "--rest-url", url));
        Result bad = Cli.with(Map.of("BINANCE_BUDGET_STORE", "ftp://:hunter2@127.0.0.1"))
                .run(words("call usdm ping --rest-url", url));

        assertThat(unreachable.status()).isZero();
        assertThat(unreachable.err()).contains("budget store cannot be reached");
        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.err()).contains("redis://").doesNotContain("hunter2");
    }

    @Tag("recordings")
    @ParameterizedTest
    @CsvSource({"usdm, exchange-info-usdm.jsonl.gz, 845", "coinm, exchange-info-coinm.jsonl, 30"})
    void printsEveryValueOfARealExchangeInfo(String market, String file, int symbols) throws IOException {
        String body =
                json(Fixtures.lines(Fixtures.capture(file)).get(0)).path("body").asText();
        String url = server.answering(200, body);
        Result result = cli.run("call", market, "getExchangeInfo", "--rest-url", url);

        assertThat(json(result.out()).path("symbols").size()).isEqualTo(symbols);
        assertThat(json(result.out()).equals(json(body)))
                .as("the same JSON values")
                .isTrue();
    }

    private static void assertUnknown(Result result) {
        assertThat(result.status()).as(result.err()).isEqualTo(3);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .containsIgnoringCase("unknown")
                .contains("mine-1")
                .hasLineCount(1);
        assertThat(server.requests()).hasSize(1);
    }
}
