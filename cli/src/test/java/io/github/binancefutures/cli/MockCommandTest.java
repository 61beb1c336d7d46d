package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.Fixtures.json;
import static io.github.binancefutures.cli.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.Cli.Running;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MockCommandTest {
    @Test
    void servesAtTheUrlsThatItPrintsUntilItIsStopped() {
        Cli user = Cli.with(Map.of("BINANCE_API_KEY", "made-up", "BINANCE_API_SECRET", "hush"));
        try (Running mock =
                user.start(words("mock --api-key made-up --api-secret hush")).awaitErr("is ready")) {
            String coinm = mock.out()
                    .lines()
                    .filter(line -> line.startsWith("coinm --"))
                    .findFirst()
                    .orElseThrow();

            Result balances = user.run(words("call " + coinm + " listBalances"));
            Result event = user.run(words("stream " + coinm + " btcusd_perp@bookTicker --count 1"));

            assertThat(mock.out()).contains("http://127.0.0.1:", "BINANCE_API_KEY=made-up BINANCE_API_SECRET=hush");
            assertThat(json(balances.out()).findValuesAsText("asset")).contains("BTC");
            assertThat(json(event.out()).path("s").asText()).isEqualTo("BTCUSD_PERP");
            Result stopped = mock.interrupt();
            assertThat(stopped.status()).isZero();
            assertThat(stopped.err()).contains("Verdict: passed, with 0 errors and 0 warnings");
        }
    }

    @Test
    void aPortThatIsTakenExitsWithOne() throws IOException {
        try (StubServer other = StubServer.answering(200, "")) {
            int port = URI.create(other.url()).getPort();

            Result result = Cli.withoutKeys().run(words("mock --port", port));

            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains(String.valueOf(port)).hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mock python bot.py, put -- before it",
        "mock --, No command follows",
        "mock --allow nothing -- true, Use one of repeated-order",
        "mock --junit . -- true, Cannot write --junit"
    })
    void aMistakeIsNamedBeforeAnythingStarts(String line, String advice) {
        Result result = Cli.withoutKeys().run(words(line));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }
}
