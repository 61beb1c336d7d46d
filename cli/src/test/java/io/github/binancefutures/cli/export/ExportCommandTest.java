package io.github.binancefutures.cli.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.binancefutures.cli.Cli;
import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.Console.Terminals;
import io.github.binancefutures.cli.common.Progress;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockKline;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
    private static final Instant NOW = Instant.parse("2026-03-10T12:00:30Z");
    private static final long NINTH = Instant.parse("2026-03-09T00:00:00Z").toEpochMilli();

    @RegisterExtension
    static final MockExchange exchange =
            MockExchange.builder().frozenAt(NOW).withoutRateLimits().create();

    @Test
    void klinesHaveNamedColumnsIsoTimesAndExactDecimals() {
        BigDecimal tiny = new BigDecimal("0.00000010");
        exchange.symbol("BTCUSDT")
                .loadKlines(
                        "1d",
                        List.of(MockKline.of(Instant.ofEpochMilli(NINTH), tiny, tiny, tiny, tiny)
                                .withVolume(new BigDecimal("12345678901234567.891"), new BigDecimal("1.50"), 3)
                                .withTakerBuys(BigDecimal.ONE, BigDecimal.TEN)));

        Result result = export("usdm listKlines symbol=BTCUSDT interval=1d --from 2026-03-09");

        assertThat(result.status()).isZero();
        assertThat(result.lines())
                .containsExactly(
                        "openTime,open,high,low,close,volume,closeTime,turnover,tradeCount,takerBuyVolume,takerBuyTurnover",
                        "2026-03-09T00:00:00.000Z,0.00000010,0.00000010,0.00000010,0.00000010,12345678901234567.891,2026-03-09T23:59:59.999Z,1.50,3,1,10");
    }

    @Test
    void formulasStayTextAndNegativeAmountsStayNumbers() {
        List<String> texts = List.of("=HYPERLINK(\\\"x\\\",1)", " +1", "-2+3", "@A1", "a\\nb", "x;=1");
        loadIncome(IntStream.range(0, texts.size())
                .mapToObj(i -> income(i, NINTH, texts.get(i)))
                .toList());

        assertThat(export("usdm listIncome --from 7d").out())
                .contains(
                        ",-0.10,USDT,\"'=HYPERLINK(\"\"x\"\",1)\",",
                        ",' +1,",
                        ",'-2+3,",
                        ",'@A1,",
                        ",\"a\nb\",",
                        ",\"x;=1\",");
    }

    @Test
    void jsonLinesAreTheRowsAsSent() throws IOException {
        String row = income(1, NINTH, "=1");
        loadIncome(List.of(row));

        List<String> lines = export("usdm listIncome --from 2026-03-09 --to 2026-03-10 --json")
                .lines();

        assertThat(lines).hasSize(1);
        assertThat(new ObjectMapper().readTree(lines.get(0))).isEqualTo(new ObjectMapper().readTree(row));
    }

    @Test
    void aRangeBeyondRetentionFailsUnlessGapsAreAllowed() {
        loadIncome(List.of(income(1, NINTH, "")));

        Result refused = export("usdm listIncome --from 1y");
        Result allowed = export("usdm listIncome --from 1y --allow-gaps");

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("3 months", "--allow-gaps");
        assertThat(allowed.status()).isZero();
        assertThat(allowed.lines()).hasSize(2);
        assertThat(allowed.err()).contains("missing from 2025-03-10T12:00:30Z to 2025-12-10T12:00:3");
        assertThat(export("usdm listIncome --from 3mo").status()).isZero();
    }

    @Test
    void anExportThatStopsInsideAMillisecondSaysHowToGoOnWithoutASeam() {
        loadIncome(IntStream.range(0, 2500)
                .mapToObj(i -> income(i, NINTH + i / 7, ""))
                .toList());
        String whole = export("usdm listIncome --from 7d").out();
        AtomicBoolean armed = new AtomicBoolean();
        Cli failingAfterOnePage = Cli.withKeysOf(exchange).writingThrough(out -> new FilterOutputStream(out) {
            @Override
            public void flush() {
                if (!armed.getAndSet(true)) {
                    exchange.on("listIncome").refuse(-2015);
                }
            }
        });

        Result first = export(failingAfterOnePage, "usdm listIncome --from 7d");
        Result rest = export("usdm listIncome "
                + first.err().substring(first.err().indexOf("--from")).strip());

        assertThat(first.status()).isEqualTo(1);
        assertThat(first.lines())
                .as("the header, and the 142 whole milliseconds of a page of 1000")
                .hasSize(1 + 142 * 7);
        assertThat(rest.status()).isZero();
        assertThat(first.out() + rest.out()).isEqualTo(whole).hasLineCount(2501);
    }

    @Test
    void aTerminalGetsAProgressBar() {
        Cli plain = Cli.withKeysOf(exchange);
        Cli watched = new Cli(plain.variables(), new Terminals(false, true), plain.output());

        assertThat(export(watched, "usdm listIncome --from 7d").err()).contains("100%");
        assertThat(export(plain, "usdm listIncome --from 7d").err()).doesNotContain("%");
    }

    @Test
    void theProgressBarDoesNotSwallowCtrlC() {
        var nowhere = OutputStream.nullOutputStream();
        Progress progress = new Progress(new Console(nowhere, nowhere, Map.of(), new Terminals(false, true)), 0, 1);

        Thread.currentThread().interrupt();
        progress.close();

        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void theHelpListsWhatCanBeExported() {
        assertThat(Cli.withoutKeys().run("export", "--help").out())
                .contains("listFills", "listFundingRates")
                .doesNotContain("getDepth");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "usdm placeOrder --from 7d | listIncome",
                "usdm listKlines symbol=BTCUSDT --from 7d | interval",
                "usdm listIncome startTime=0 --from 7d | leave out startTime",
                "usdm listIncome --from 01/02/2026 | ambiguous",
                "usdm listIncome --from 2026-03-01 --to 2026-03-01 | not included"
            })
    void wrongUsageSendsNothing(String command, String hint) {
        Result result = export(command);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(hint);
        assertThat(exchange.requests()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"usdm", "coinm"})
    void everyOperationWithPagingInTheSpecExports(String market) throws IOException {
        List<JsonNode> paged = new ArrayList<>();
        try (InputStream spec =
                getClass().getResourceAsStream("/io/github/binancefutures/spec/" + market + "-rest.json")) {
            paged.addAll(new ObjectMapper().readTree(spec).findParents("x-paging"));
        }
        assertThat(paged).isNotEmpty().allSatisfy(operation -> {
            StringBuilder command = new StringBuilder(
                    market + " " + operation.get("operationId").asText() + " --from 3h");
            Set<String> setByPaging = Set.of(
                    "startTime",
                    "endTime",
                    operation.at("/x-paging/cursor/parameter").asText());
            operation.get("x-example-request").forEachEntry((name, value) -> {
                if (!setByPaging.contains(name)) {
                    command.append(" " + name + "=" + value.asText());
                }
            });

            Result result = export(command.toString());

            assertThat(result.status()).as("%s: %s", command, result.err()).isZero();
            assertThat(result.lines().get(0)).containsIgnoringCase("time");
        });
        assertThat(exchange.violations()).isEmpty();
    }

    private static Result export(String command) {
        return export(Cli.withKeysOf(exchange), command);
    }

    private static Result export(Cli cli, String command) {
        String url = (command.startsWith("usdm") ? exchange.usdm() : exchange.coinm()).restUrl();
        return cli.run(("export " + command + " --rest-url " + url).split(" "));
    }

    private static void loadIncome(List<String> rows) {
        exchange.usdm().loadHistory("listIncome", Map.of(), rows);
    }

    private static String income(long id, long time, String info) {
        return """
                {"symbol":"BTCUSDT","incomeType":"COMMISSION","income":"-0.10","asset":"USDT","info":"%s","time":%d,"tranId":%d,"tradeId":"9"}""".formatted(info, time, id);
    }
}
