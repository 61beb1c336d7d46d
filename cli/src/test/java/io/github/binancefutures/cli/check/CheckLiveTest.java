package io.github.binancefutures.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.ReceivedRequest;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.json.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckLiveTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @ParameterizedTest
    @EnumSource(Market.class)
    void mockPassesAndNothingIsChanged(Market market) {
        Cli.Result result = check(Cli.withKeysOf(exchange), market);

        assertThat(result.out()).as(result.err()).matches("\\d\\d+ checked, 0 failed, 0 drifted\\R");
        assertThat(result.status()).isZero();
        assertThat(exchange.violations()).isEmpty();
        assertThat(exchange.requests())
                .noneMatch(request ->
                        MarketApi.of(market).operation(request.operationId()).changesState())
                .allSatisfy(request ->
                        assertThat(request.status()).as("%s", request).hasValue(200))
                .extracting(ReceivedRequest::operationId)
                .contains("getDepth", "getAccount", "listIncome")
                .doesNotContain("listMarketLiquidations", "getOrder");
        assertThat(result.err()).contains("Skipped getOrder: the server has shown no orderId");
    }

    @Test
    void withoutKeysOnlyPublicOperationsAreCalled() {
        Cli.Result result = check(Cli.withoutKeys(), Market.COINM);

        assertThat(result.status()).as(result.out()).isZero();
        assertThat(result.err()).contains("operations that need keys");
        assertThat(exchange.requestCount("getDepth")).isEqualTo(1);
        assertThat(exchange.requestCount("getAccount")).isZero();
    }

    @Test
    void orderIsLookedUpByAnIdThatTheServerListed() {
        Cli cli = Cli.withKeysOf(exchange);
        String order = cli.run(
                        ("call usdm placeOrder symbol=BTCUSDT side=BUY type=LIMIT timeInForce=GTC quantity=0.01 price=64000"
                                        + " --rest-url " + exchange.usdm().restUrl())
                                .split(" "))
                .out();

        check(cli, Market.USDM);

        assertThat(exchange.requests("getOpenOrder")).singleElement().satisfies(request -> {
            assertThat(order).contains("\"orderId\":" + request.param("orderId") + ",");
            assertThat(request.status()).hasValue(200);
        });
    }

    @Test
    void symbolIsOneThatTheServerTrades() {
        SpecDocument document = Spec.bundled().document("coinm-rest");
        LiveArguments arguments = new LiveArguments(document);
        arguments.learn(Json.read(Json.TREE, """
                {"symbols":[{"symbol":"BTCUSD_PERP","pair":"BTCUSD","contractStatus":"SETTLING","contractType":"PERPETUAL"},
                            {"symbol":"XRPUSD_PERP","pair":"XRPUSD","contractStatus":"TRADING","contractType":"PERPETUAL"}]}"""));

        assertThat(arguments.of(document.operations().get("getOpenInterest")))
                .isEqualTo(Map.of("symbol", "XRPUSD_PERP"));
        assertThat(arguments.of(document.operations().get("getIndexConstituents")))
                .isEqualTo(Map.of("symbol", "XRPUSD"));
        assertThat(arguments.of(document.operations().get("listBasis")))
                .containsEntry("pair", "XRPUSD")
                .containsEntry("contractType", "PERPETUAL");
    }

    @Test
    void wrongSecretFailsOnceAndIsNotTriedAgain() {
        Cli.Result result = check(
                Cli.with(Map.of("BINANCE_API_KEY", exchange.apiKey(), "BINANCE_API_SECRET", "wrong")), Market.COINM);

        assertThat(result.out()).contains("INVALID_SIGNATURE", " 1 failed");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void rateLimitEndsTheRun() {
        exchange.on("getDepth").rateLimit(Duration.ofSeconds(30));

        // A host name of its own keeps the pause out of the budget that other tests share.
        Cli.Result result = Cli.withoutKeys()
                .run(
                        "check",
                        "--live",
                        "coinm",
                        "--rest-url",
                        exchange.coinm().restUrl().replace("127.0.0.1", "localhost"));

        assertThat(exchange.lastRequest().operationId()).isEqualTo("getDepth");
        assertThat(result.err()).contains("Stopped early");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void whatTheClientRecordsCanBeChecked(@TempDir Path directory) {
        Cli cli = Cli.withKeysOf(exchange);
        String file = directory.resolve("session.jsonl.gz").toString();
        List<String> where = List.of(
                "--rest-url",
                exchange.usdm().restUrl(),
                "--stream-url",
                exchange.usdm().streamUrl(),
                "--websocket-api-url",
                exchange.usdm().webSocketApiUrl(),
                "--record",
                file);
        for (String command : List.of(
                "call usdm placeOrder symbol=BTCUSDT side=BUY type=MARKET quantity=0.01 --websocket",
                "call usdm getAccount --websocket",
                "stream usdm btcusdt@bookTicker --count 1")) {
            Cli.Result recorded = cli.run(
                    Stream.concat(Stream.of(command.split(" ")), where.stream()).toArray(String[]::new));
            assertThat(recorded.status()).as(recorded.err()).isZero();
        }

        assertThat(cli.run("check", file).out()).matches("([3-9]|\\d\\d) checked, 0 failed, 0 drifted\\R");
    }

    private static Cli.Result check(Cli cli, Market market) {
        String url = (market == Market.USDM ? exchange.usdm() : exchange.coinm()).restUrl();
        return cli.run("check", "--live", market.id(), "--strict", "--rest-url", url);
    }
}
