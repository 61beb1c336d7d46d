package io.github.binancefutures.cli.bot;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.binancefutures.cli.Cli;
import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.Cli.Running;
import io.github.binancefutures.mock.MockExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BotCommandsTest {
    private static final Instant START = Instant.parse("2024-03-01T01:00:00Z");
    private static final int[] PRICES = {50, 52, 51, 55, 54, 53, 58};

    /** Follows each candle with an order. Line 12 throws if it is told to. */
    private static final String BOT = """
            import io.github.binancefutures.*;
            import io.github.binancefutures.model.*;
            import io.github.binancefutures.trading.*;
            import java.math.BigDecimal;
            import java.util.Map;
            public class Follower implements AutoCloseable {
                private final UsdmClient client;
                public Follower(UsdmClient client, Map<String, String> options) {
                    this.client = client;
                    var candles = client.streams().klines("DOTUSDT", KlineInterval.ONE_MINUTE, event -> {
                        LiveKline candle = event.kline();
                        if (options.containsKey("fail")) throw new IllegalStateException("Zürich");
                        if (!candle.closed()) return;
                        System.out.println("closed at " + candle.close());
                        BigDecimal move = candle.close().subtract(candle.open());
                        BigDecimal quantity = move.abs().multiply(new BigDecimal(options.getOrDefault("size", "1")));
                        client.trading().place(OrderRequest.market("DOTUSDT", move.signum() > 0 ? Side.BUY : Side.SELL, quantity));
                    });
                    candles.awaitLive(java.time.Duration.ofSeconds(50));
                }
                public void close() { client.trading().cancelAll("DOTUSDT"); }
            }
            """;

    @TempDir
    Path folder;

    private String bot;
    private String data;

    @BeforeEach
    void writeFiles() throws IOException {
        bot = Files.writeString(folder.resolve("Follower.java"), BOT).toString();
        List<String> rows = new ArrayList<>(List.of("time,open,high,low,close,volume"));
        for (int i = 1; i < PRICES.length; i++) {
            rows.add(START.plusSeconds(60L * (i - 1)) + "," + PRICES[i - 1] + ",60,40," + PRICES[i] + ",1000");
        }
        data = Files.write(folder.resolve("DOTUSDT-1m.csv"), rows).toString();
    }

    @Test
    void backtestsASourceFileAndKeepsTheBotsPrintingOutOfTheJson() throws IOException {
        Path report = folder.resolve("report.html");

        Result result = backtest(
                bot,
                "--data",
                data,
                "size=2",
                "--json",
                "--balance",
                "5,000",
                "--slippage",
                "0",
                "--taker-fee",
                "0.1%",
                "--report",
                report.toString());

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.lines()).hasSize(1);
        assertThat(result.err()).contains("closed at 52", "inferred");
        JsonNode json = new ObjectMapper().readTree(result.out());
        assertThat(json.path("startBalance").asText()).isEqualTo("5000.00000000");
        // 4 at 52, 2 at 51, 8 at 55, 2 at 54 and 2 at 53 are worth 964.
        assertThat(json.path("fees").asText()).isEqualTo("0.96400000");
        assertThat(report).content().contains("Backtest of Follower");
    }

    @Test
    void aCompileErrorNamesItsLine() throws IOException {
        Files.writeString(
                Path.of(bot),
                "\uFEFF" + BOT.replace("event.kline()", "event.candle()").replace("\n", "\r\n"));

        Result result = backtest(bot, "--data", data);

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("Follower.java:11: error", "candle()").doesNotContain(":1: error");
    }

    @Test
    void anExceptionNamesItsLineAndTimeWhateverTheFileIsCalledOrSavedAs() throws IOException {
        Path copy = Files.writeString(folder.resolve("my bot (2).java"), BOT, UTF_16);

        Result result = backtest(copy.toString(), "fail=yes", "--data", data);

        assertThat(result.status()).isOne();
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Zürich", "my bot (2).java:12)", "2024-03-01T01:0");
    }

    @Test
    void wrongUsageIsRefusedAndLosesNothing() throws IOException {
        String before = Files.readString(Path.of(data));

        assertThat(List.of(
                        backtest(bot, "--data", data, "--fills", data),
                        backtest(
                                bot,
                                "--data",
                                data,
                                "--report",
                                folder.resolve("none/report.html").toString()),
                        backtest(bot, "--data", data, "--balance", "1,5"),
                        backtest("Missing.java", "--data", data),
                        backtest("com.example.Missing", "--data", data),
                        Cli.withoutKeys().run("run", bot, "--env", "production")))
                .extracting(Result::status)
                .containsOnly(2);
        assertThat(Path.of(data)).hasContent(before);
    }

    @Test
    @Tag("slow")
    void backtestsACompiledClass() {
        Path classes = folder.resolve("classes");
        ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-encoding", "UTF-8", "-proc:none", "-d", classes.toString(), bot);

        Result result = backtest("Follower", "--class-path", classes.toString(), "--data", data);

        assertThat(result.out()).as(result.err()).containsPattern("Fills +5 ");
    }

    @Test
    @Tag("slow")
    void theSameFilePlacesTheSameOrdersOverHistoryAndLive() throws IOException {
        Path fills = folder.resolve("fills.csv");
        backtest(bot, "--data", data, "--fills", fills.toString());
        List<String> overHistory = Files.readAllLines(fills).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[2] + " " + cells[6] + " at " + cells[5])
                .toList();

        try (MockExchange exchange = playing();
                Running run = start(Cli.withKeysOf(exchange), exchange)) {
            run.awaitErr("is running");
            for (int candle = 1; candle <= 5; candle++) {
                int expected = candle;
                exchange.clock().advance(Duration.ofMinutes(1));
                run.awaitThat(() -> exchange.account().ledger().fills().size() == expected);
            }

            assertThat(run.interrupt().status()).isZero();
            assertThat(exchange.account().ledger().fills())
                    .extracting(fill -> fill.side() + " "
                            + fill.quantity().stripTrailingZeros().toPlainString() + " at "
                            + fill.price().stripTrailingZeros().toPlainString())
                    .containsExactlyElementsOf(overHistory)
                    .startsWith("BUY 2 at 52.0052", "SELL 1 at 50.9949");
            assertThat(exchange.requestCount("cancelAllOrders"))
                    .as("by the bot's close()")
                    .isOne();
        }
    }

    @Test
    @Tag("slow")
    void onPaperNoSignedCallReachesTheExchangeAndAnExceptionEndsTheRun() throws IOException {
        Files.writeString(Path.of(bot), BOT.replace("DOTUSDT", "BTCUSDT"));
        try (MockExchange exchange = MockExchange.builder().randomMarket().start();
                Running run = start(Cli.withKeysOf(exchange), exchange, "--paper", "fail=yes")) {
            Result result = run.end();

            assertThat(result.status()).isOne();
            assertThat(result.err()).contains("on paper", "Follower.java:12");
            assertThat(result.out()).contains("Wallet: 100000 USDT");
            assertThat(exchange.requests())
                    .isNotEmpty()
                    .noneMatch(request -> request.account().isPresent());
        }
    }

    private MockExchange playing() {
        return MockExchange.builder()
                .data(Path.of(data))
                .frozenAt(START)
                .acceptWallClock()
                .start();
    }

    private Running start(Cli cli, MockExchange exchange, String... more) {
        List<String> arguments = new ArrayList<>(List.of(
                "run",
                bot,
                "--rest-url",
                exchange.usdm().restUrl(),
                "--stream-url",
                exchange.usdm().streamUrl()));
        arguments.addAll(List.of(more));
        return cli.start(arguments.toArray(String[]::new));
    }

    private static Result backtest(String... arguments) {
        List<String> all = new ArrayList<>(List.of("backtest"));
        all.addAll(List.of(arguments));
        return Cli.withoutKeys().run(all.toArray(String[]::new));
    }
}
