package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.Fixtures.json;
import static io.github.binancefutures.cli.Fixtures.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.runtime.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, usage and the commands that connect to nothing. */
class FuturesTest {
    private final Cli cli = Cli.withoutKeys();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-h",
                "help",
                "help call",
                "demo -h",
                "spec -h",
                "order -h",
                "call --help",
                "stream --help",
                "book --help",
                "mock --help"
            })
    void helpShowsExamples(String line) {
        Result result = cli.run(words(line));

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("Usage: futures", "Examples:\n  futures ");
    }

    @Test
    void specPrintsThePortableFlavourOfRestDocumentsOnly() {
        Cli cli = Cli.withoutKeys();

        assertThat(cli.run("spec", "coinm-rest", "--json", "--portable").out())
                .contains("/dapi/")
                .doesNotContain("\"oneOf\"");
        assertThat(cli.run("spec", "errors", "--portable").status()).isEqualTo(2);
    }

    @Test
    void helpWordsARuleAboutOneValueAndLeavesOutTheBundlersNotes() {
        assertThat(Cli.withoutKeys()
                        .run("call", "usdm", "placeAlgoOrder", "--help")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("positionSide is LONG, do not set closePosition to true.")
                .doesNotContain("leave out closePosition", "---");
    }

    @Test
    void withoutACommandItShowsTheUsageAndExitsWithTwo() {
        Result result = cli.run();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Commands:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "steam usdm | Did you mean stream?",
                "spec usdm-rets | Did you mean usdm-rest?",
                "spec errors usdm-rest | one argument too many",
                "spec | NAME",
                "call usdm ping | Say where to connect",
                "call usdm ping --env tesnet | Did you mean testnet?",
                "call usdm ping --rest-url 127.0.0.1:1 | is not a base URL",
                "call usdm ping --stream-url ws://127.0.0.1:1 | also needs --rest-url",
                "call usdm placeOrdr --help | Did you mean placeOrder?",
                "call usdm getDepth symbol=\uFFFD\uFFFD | LC_ALL=C.UTF-8",
                "mock --port 70000 | is not a port",
                "mock --port eighty | is not a whole number",
                "mock --api-key alone | together",
                "mock --scenario no-such-scenario.json | no-such-scenario.json",
            })
    void wrongUsageSaysWhatToChange(String line, String advice) {
        Result result = cli.run(words(line));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(advice).doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--api-secret=hunter2", "--api-secret hunter2", "apiSecret=hunter2"})
    void aSecretGivenAsAnArgumentIsRefusedAndNotEchoed(String secret) {
        Result result = cli.run(words("call usdm listBalances " + secret));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({
        "usdm-rest, openapi",
        "coinm-rest, openapi",
        "usdm-streams, asyncapi",
        "coinm-streams, asyncapi",
        "websocket-api, asyncapi",
        "errors, errors"
    })
    void printsEachDocumentInBothForms(String name, String topKey) {
        assertThat(json(cli.run("spec", name, "--json").out()).has(topKey)).isTrue();
        assertThat(cli.run("spec", name).lines()).anyMatch(line -> line.startsWith(topKey + ":"));
    }

    @ParameterizedTest
    @EnumSource(Market.class)
    void listsAndDescribesEveryOperation(Market market) {
        String list = cli.run("call", market.id(), "--help").out();
        OperationHelp help = new OperationHelp(market);

        for (String id : MarketApi.of(market).operationIds()) {
            assertThat(list).contains("\n  " + id + " ");
            assertThat(help.describe(id))
                    .contains("futures call " + market.id() + " " + id)
                    .doesNotContain("[]");
        }
    }

    @Test
    void anOperationsHelpGivesItsParametersAndRules() {
        String help = cli.run(words("call usdm placeOrder --help")).out().replaceAll("\\s+", " ");

        assertThat(help)
                .contains("POST /fapi/v1/order. Signed. Needs --yes", "side Required.", "[BUY, SELL]")
                .contains("If type is LIMIT, give timeInForce, quantity.");
    }

    @Test
    void listsAMarketsStreams() {
        assertThat(cli.run(words("stream coinm --help")).out())
                .contains("{pair}@indexPrice{speed}", "[levels: 5, 10,")
                .doesNotContain("rpiDepth");
    }

    @Test
    void completionOffersCommandsMarketsAndOperations() {
        assertThat(cli.run("completion").out())
                .contains("_picocli_futures_book", "\"coinm\"", "\"placeOrder\"", "\"testnet\"");
    }

    @Test
    void argumentsThatTheLocaleMangledAreTakenFromTheCommandLine() {
        byte[] commandLine = "java\0-jar\0futures.jar\0\0symbol=币USDT\0".getBytes(UTF_8);
        String mangled = "symbol=\uFFFD\uFFFD\uFFFDUSDT";

        assertThat(ThisProcess.restore(new String[] {"", mangled}, commandLine)).containsExactly("", "symbol=币USDT");
        assertThat(ThisProcess.restore(new String[] {mangled}, "java\0@file\0".getBytes(UTF_8)))
                .containsExactly(mangled);
    }
}
