package io.github.binancefutures.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.Cli.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bots in shell, on curl and openssl, under {@code futures mock -- COMMAND}. */
@Tag("interop")
class MockedProgramTest {
    private static final String CLIENT = """
            call() {
              query="$2&timestamp=$(date +%s)000"
              signature=$(printf %s "$query" | openssl dgst -sha256 -hmac "$BINANCE_API_SECRET" | sed 's/.* //')
              curl -sf --noproxy '*' -o /dev/null -X "$1" -H "X-MBX-APIKEY: $BINANCE_API_KEY" "$BINANCE_REST_URL/fapi/v1/order?$query&signature=$signature"
            }
            buy() { call POST 'symbol=BTCUSDT&side=BUY&type=MARKET&quantity=0.01&newClientOrderId=mine'; }
            found() { call GET 'symbol=BTCUSDT&origClientOrderId=mine'; }
            """;

    @TempDir
    Path folder;

    @Test
    void aBotThatRetriesAfterALostReplyFailsWithTheFindingNamed() throws Exception {
        Result result = start("buy || buy").end();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("error repeated-order", "Both were executed", "Verdict: failed");
        assertThat(inReport("//testcase[failure]/@name")).isEqualTo("repeated-order");
        assertThat(inReport("/testsuite/@failures")).isEqualTo("1");
    }

    @Test
    void aBotThatLooksItsOrderUpPassesWithAWarningAndSeesNoRealKey() throws Exception {
        Result result = start("test -z \"$BINANCE_PRIVATE_KEY_FILE\" && { buy || found || buy; }")
                .end();

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(inReport("//testcase[@name='position-without-stop']/system-out"))
                .contains("Long 0.010 BTCUSDT");
    }

    @Test
    void aCommandThatFailsOrIsInterruptedFailsTheRun() throws Exception {
        Result failed = start("exit 7").end();
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("exited with 7", "No request reached the mock");
        assertThat(inReport("//testcase[failure]/@name")).isEqualTo("command");

        Path started = folder.resolve("started");
        Running running = start("trap 'buy; exit' TERM; sleep 600 & touch '" + started + "'; wait");
        Result interrupted = running.awaitThat(() -> Files.exists(started)).interrupt();
        assertThat(interrupted.status()).isEqualTo(1);
        assertThat(interrupted.err()).contains("was interrupted");
    }

    private Running start(String bot) throws IOException {
        Path scenario = Files.writeString(folder.resolve("scenario.json"), """
                {"version": 1, "calls": [
                  {"call": "addFault", "with": {"fault": "lose-reply", "on": "placeOrder"}},
                  {"call": "advanceClock", "with": {"millis": 3600000}}]}""");
        return Cli.with(Map.of("BINANCE_API_SECRET", "real", "BINANCE_PRIVATE_KEY_FILE", "real.pem"))
                .start(
                        "mock",
                        "--scenario",
                        scenario.toString(),
                        "--junit",
                        folder.resolve("reports/mock.xml").toString(),
                        "--",
                        "sh",
                        "-c",
                        CLIENT + bot);
    }

    private String inReport(String xpath) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        xpath,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(folder.resolve("reports/mock.xml").toFile()));
    }
}
