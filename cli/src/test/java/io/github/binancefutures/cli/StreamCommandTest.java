package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.Fixtures.json;
import static io.github.binancefutures.cli.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.Cli.Running;
import io.github.binancefutures.mock.MockExchange;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamCommandTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    private Cli cli = Cli.withKeysOf(exchange);

    @ParameterizedTest
    @CsvSource({"BTCUSDT@Trade btcusdt@trade", "--raw btcusdt@trade"})
    void printsExactlyTheCountedEventsOnce(String names) {
        try (Running stream = stream(names + " --count 3").awaitErr("btcusdt@trade is live")) {
            for (int i = 1; i <= 5; i++) {
                trade(i);
            }

            Result result = stream.end();

            assertThat(result.status()).isZero();
            assertThat(result.lines())
                    .map(line -> new BigDecimal(json(line).path("q").textValue()).intValueExact())
                    .containsExactly(1, 2, 3);
        }
    }

    @Test
    void printsTheAccountsEventsWithoutTheListenKey() {
        try (Running stream = stream("--user").awaitErr("is live")) {
            cli.run(words(
                    "call usdm placeOrder symbol=BTCUSDT side=BUY type=MARKET quantity=0.01 --rest-url",
                    exchange.restUrl()));
            stream.awaitOut("\"X\":\"FILLED\"");
            String listenKey = json(cli.run(words("call usdm createListenKey --rest-url", exchange.restUrl()))
                            .out())
                    .path("listenKey")
                    .asText();
            exchange.onAny().expireListenKey();

            Result result = stream.awaitErr("is live again").interrupt();

            assertThat(result.out()).contains("ORDER_TRADE_UPDATE", "listenKeyExpired");
            assertThat(result.out() + result.err()).doesNotContain(listenKey);
        }
    }

    @Test
    void reportsAGapAndGoesOn() {
        try (Running stream = stream("btcusdt@trade --count 1").awaitErr("is live")) {
            exchange.onAny().cutSocket();
            stream.awaitErr("is live again");
            trade(1);

            Result result = stream.end();

            assertThat(result.lines()).hasSize(1);
            assertThat(result.err()).contains("Events of btcusdt@trade may be missing");
        }
    }

    @Test
    void aClosedPipeEndsItQuietly() {
        cli = cli.writingThrough(out -> Fixtures.failingWith("Broken pipe"));

        Result result = stream("btcusdt@bookTicker").end();

        assertThat(result.status()).isZero();
        assertThat(result.err().replace("futures: btcusdt@bookTicker is live.\n", ""))
                .isEmpty();
    }

    @Test
    void ctrlCLeavesAWholeRecording(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("events.jsonl.gz");

        Result result =
                stream("btcusdt@bookTicker --record", file).awaitOut("\n").interrupt();

        assertThat(result.status()).isZero();
        assertThat(json(json(Fixtures.lines(file).get(0)).path("body").asText()))
                .isEqualTo(json(result.lines().get(0)));
    }

    @Test
    void anAddressThatServesNoStreamsEndsIt() throws IOException {
        String url = exchange.restUrl();
        Result result = cli.run(words("stream usdm btcusdt@trade --stream-url", url));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("404").doesNotContain("keeps trying");
    }

    @ParameterizedTest
    @CsvSource({
        "btcusdt@bookTiker, Did you mean btcusdt@bookTicker?",
        "ETHUSDT@kline_1hr, Did you mean ethusdt@kline_1h?",
        "btcusdt@depth@100, Did you mean btcusdt@depth@100ms?",
        "!tickers@arr, Did you mean !ticker@arr?",
        "btcusdt, lists the streams",
        "--count 1, Name a stream",
        "btcusdt@trade --count 0, --count must be 1 or more"
    })
    void refusesAMistake(String line, String advice) {
        Result result = stream(line).end();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }

    private Running stream(String line, Object... more) {
        String urls = " --rest-url " + exchange.restUrl() + " --stream-url "
                + exchange.usdm().streamUrl() + " ";
        return cli.start(words("stream usdm" + urls + line, more));
    }

    private static void trade(int quantity) {
        exchange.symbol("BTCUSDT").buy(new BigDecimal("65000.0"), BigDecimal.valueOf(quantity));
    }
}
