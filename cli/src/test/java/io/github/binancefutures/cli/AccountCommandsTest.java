package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.Fixtures.json;
import static io.github.binancefutures.cli.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.Cli.Running;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccountCommandsTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    private final Cli cli = Cli.withKeysOf(exchange);

    /** A long with a stop for part of it and a resting bid, and a short with only a take-profit. */
    @BeforeEach
    void trade() {
        try (UsdmClient client = UsdmClient.builder()
                .restUrl(exchange.usdm().restUrl())
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()))
                .build()) {
            client.trading().setMarginType("BTCUSDT", MarginType.ISOLATED);
            Stream.of(
                            OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.5")),
                            OrderRequest.stopMarket(
                                            "BTCUSDT", Side.SELL, new BigDecimal("0.2"), new BigDecimal("63000"))
                                    .closing(),
                            OrderRequest.limit("BTCUSDT", Side.BUY, new BigDecimal("0.1"), new BigDecimal("62500"))
                                    .clientOrderId("dip"),
                            OrderRequest.market("ETHUSDT", Side.SELL, BigDecimal.ONE),
                            OrderRequest.takeProfitPosition("ETHUSDT", Side.BUY, new BigDecimal("1000")))
                    .forEach(order -> client.trading().place(order).orElseThrow());
        }
    }

    @Test
    void statusShowsWhatIsHeldAndWhatHasNoStop() {
        JsonNode status = json(start("status usdm --json").end().out());
        Result text = start("status usdm").end();

        assertThat(status.path("positionsWithoutStop").findValuesAsText("quantityWithoutStop"))
                .containsExactly("0.3", "1");
        assertThat(status.path("openOrders").findValuesAsText("clientOrderId")).containsExactly("dip");
        assertThat(status.path("conditionalOrders")).hasSize(2);
        // At 20 times, 5% of margin less 0.4% of maintenance: 1 - 0.95 / 0.996.
        assertThat(status.at("/positions/0/distanceToLiquidation").asDouble()).isCloseTo(0.0462, within(0.0002));
        assertThat(text.status()).isZero();
        assertThat(text.out())
                .containsSubsequence(
                        "Balances",
                        "USDT",
                        "Positions",
                        "BTCUSDT",
                        "4.6",
                        "Open orders",
                        "dip",
                        "without a stop",
                        "0.3");
    }

    @Test
    void aTrailingStopThatIsNotActivatedCoversNothing() {
        BigDecimal tenth = new BigDecimal("0.1");
        try (UsdmClient client = UsdmClient.builder()
                .restUrl(exchange.usdm().restUrl())
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()))
                .build()) {
            client.trading()
                    .place(OrderRequest.trailingStop(
                            "BTCUSDT", Side.SELL, tenth, BigDecimal.ONE, new BigDecimal("90000")))
                    .orElseThrow();
            client.trading()
                    .place(OrderRequest.trailingStop("BTCUSDT", Side.SELL, tenth, BigDecimal.ONE))
                    .orElseThrow();
        }

        assertThat(json(start("status usdm --json").end().out())
                        .path("positionsWithoutStop")
                        .findValuesAsText("quantityWithoutStop"))
                .containsExactly("0.2", "1");
    }

    @Test
    void watchShowsAChange() {
        try (Running watch = start("status usdm --json --watch --stream-url "
                        + exchange.usdm().streamUrl())
                .awaitOut("dip")) {
            start("flatten usdm").end();
            watch.awaitOut("\"positions\":[],\"openOrders\":[],\"conditionalOrders\":[]");

            assertThat(watch.interrupt().status()).isZero();
        }
    }

    @Test
    void flattenPlansThenEmptiesTheNamedSymbolsThenAll() {
        assertThat(start("flatten usdm --dry-run").end().out())
                .containsSubsequence("Cancel BTCUSDT LIMIT", "Close BTCUSDT", "Then cancel");
        assertThat(exchange.account().ledger().positions()).hasSize(2);

        assertThat(start("flatten usdm btcusdt").end().status()).isZero();
        assertThat(exchange.account().ledger().positions())
                .extracting(MockLedger.Position::symbol)
                .containsExactly("ETHUSDT");

        Result all = start("flatten usdm").end();
        assertThat(all.status()).isZero();
        assertThat(all.lines()).endsWith("Flat");
        assertThat(exchange.account().ledger().positions()).isEmpty();
    }

    @Test
    void flattenListsWhatRemainsAndFails() {
        exchange.symbol("BTCUSDT").setBook(Map.of(), Map.of(new BigDecimal("65001"), BigDecimal.TEN));

        Result result = start("flatten usdm --patience 3").end();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "Closed by ETHUSDT",
                        "Remains: position BTCUSDT",
                        "Remains: order BTCUSDT STOP_MARKET",
                        "Not flat");
    }

    @Test
    void flattenTakesNoMistakeForSuccess() {
        assertThat(start("flatten usdm BTCUSTD --patience 3").end().status()).isNotZero();
        assertThat(start("flatten usdm ,").end().status()).isEqualTo(2);
        Result unconfirmed = start("flatten usdm --env production").end();

        assertThat(unconfirmed.status()).isEqualTo(2);
        assertThat(unconfirmed.err()).contains("--yes");
        assertThat(exchange.account().ledger().positions()).hasSize(2);
    }

    private Running start(String line) {
        return cli.start(words(line, "--rest-url", exchange.usdm().restUrl()));
    }
}
