package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.Fixtures.json;
import static io.github.binancefutures.cli.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.Cli.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    void playsDataFromATimeAndSaysWhatItInferred(@TempDir Path folder) throws IOException {
        Path rows = Files.writeString(folder.resolve("rows.csv"), """
        1692230400000,4.100,4.205,4.003,4.101,10.5,1692233999999,43.05,7,5.5,22.55,0
        1692234000000,4.101,4.205,4.003,4.111,10.5,1692237599999,43.05,7,5.5,22.55,0
        """);
        Cli user = Cli.withoutKeys();
        try (Running mock = user.start(words("mock --symbol filusdt --from 2023-08-17T01:00Z --data", rows))
                .awaitErr("is ready")) {
            String usdm = mock.out().lines().findFirst().orElseThrow().replace("  ", " ");

            Result klines = user.run(words("call " + usdm + " listKlines symbol=FILUSDT interval=1h"));

            assertThat(klines.out())
                    .as(klines.err())
                    .startsWith("[[1692230400000,\"4.100\",\"4.205\",\"4.003\",\"4.101\"")
                    .doesNotContain("4.111");
            assertThat(mock.err()).contains("filters of FILUSDT are inferred");
        }
    }

    @Test
    void aPortThatIsTakenExitsWithOne() throws IOException {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = other.getLocalPort();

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
        "mock --market usdm, takes only",
        "mock --market random --speed 0, Give 1 to",
        "mock --data missing.zip, missing.zip",
        "mock --from 2023-08-17, apply to data",
        "mock --follow http://127.0.0.1:1, a REST URL and a stream URL",
        "mock --allow nothing -- true, Use one of repeated-order",
        "mock --junit . -- true, Cannot write --junit"
    })
    void aMistakeIsNamedBeforeAnythingStarts(String line, String advice) {
        Result result = Cli.withoutKeys().run(words(line));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }
}
