package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.spec.Upstream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One mock follows another. */
class PaperTradingTest {
    private static final String BUY = "symbol=BTCUSDT&side=BUY&type=MARKET&quantity=0.010&newOrderRespType=RESULT";

    @RegisterExtension
    static final MockExchange upstream = MockExchange.builder()
            .credentials("upstream-key", "upstream-secret")
            .create();

    private final List<String> notices = new CopyOnWriteArrayList<>();

    @Test
    void ordersFillOnTheUpstreamsPricesAndNothingOfThemLeaves() {
        upstream.clock().advance(Duration.ofDays(2));
        MockSymbol live = upstream.symbol("BTCUSDT");
        live.buy(new BigDecimal("70000.0"), new BigDecimal("2"));
        live.setBook(
                Map.of(new BigDecimal("69990.0"), BigDecimal.ONE), Map.of(new BigDecimal("70010.0"), BigDecimal.ONE));
        upstream.clock().advance(Duration.ofMinutes(1));
        String past = "/fapi/v1/klines?symbol=BTCUSDT&interval=1m&limit=3&endTime="
                + (upstream.clock().millis() - 60_000);

        try (MockExchange paper =
                following(upstream.restUrl(), upstream.streamUrl()).start()) {
            Wire wire = new Wire(paper);
            assertThat(Duration.between(
                                    paper.clock().instant(), upstream.clock().instant())
                            .abs())
                    .isLessThan(Duration.ofMinutes(1));
            assertThat(wire.get(past).ok())
                    .hasSize(3)
                    .isEqualTo(new Wire(upstream).get(past).ok());
            assertThat(wire.get("/fapi/v2/ticker/price?symbol=BTCUSDT")
                            .ok()
                            .get("price")
                            .asDouble())
                    .isEqualTo(70_000);

            wire.signed("POST", Wire.ORDER, BUY).ok();
            wire.signed("POST", Wire.ORDER, Wire.BID.replace("50000", "69000")).ok();
            live.sell(new BigDecimal("68900.0"), new BigDecimal("5"));
            await().untilAsserted(() -> assertThat(paper.account().ledger().fills())
                    .extracting(fill -> fill.price().intValue())
                    .containsExactly(70_010, 69_000));

            live.setFundingRate(new BigDecimal("-0.0003"));
            live.setMarkPrice(new BigDecimal("68123"));
            await().untilAsserted(() -> assertThat(
                            wire.get("/fapi/v1/premiumIndex?symbol=BTCUSDT").text())
                    .contains("\"markPrice\":\"68123.", "-0.0003"));
        }

        assertThat(upstream.requests())
                .extracting(ReceivedRequest::operationId)
                .isSubsetOf(
                        "getServerTime",
                        "getExchangeInfo",
                        "listFundingSettings",
                        "listKlines",
                        "getDepth",
                        "listMarkPrices");
        assertThat(upstream.requests())
                .noneMatch(request -> request.params().containsValue("ETHUSDT") || request.param("timestamp") != null);
        assertThat(upstream.report().findings()).isEmpty();
        assertThat(notices).isEmpty();
    }

    @Test
    @Tag("slow")
    void aStreamStartsASymbolOfEitherMarketAndNeverShowsTheMocksOwnPrices() {
        upstream.symbol("BTCUSD_PERP").setMarkPrice(new BigDecimal("41000"));

        try (MockExchange paper =
                following(upstream.restUrl(), upstream.streamUrl()).start()) {
            TestSocket marks = TestSocket.open(paper.coinm().streamUrl() + "/ws/btcusd_perp@markPrice@1s");

            assertThat(marks.next().get("p").asDouble()).isEqualTo(41_000);
            assertThat(new Wire(paper).get("/fapi/v2/ticker/price").ok()).isEmpty();
        }
    }

    @Test
    @Tag("slow")
    void whileTheUpstreamIsLostNoOrderFillsAndAfterwardsOneDoes() {
        try (MockExchange paper = following(
                        upstream.usdm().restUrl(), upstream.usdm().streamUrl())
                .symbols("btcusdt")
                .start()) {
            Wire wire = new Wire(paper);
            upstream.on("getDepth").always().serviceUnavailable();
            upstream.onAny().cutSocket();
            await().until(() -> !notices.isEmpty());
            wire.signed("POST", Wire.ORDER, BUY);
            assertThat(paper.account().ledger().fills()).isEmpty();

            upstream.symbol("BTCUSDT").setMarkPrice(new BigDecimal("66000"));
            upstream.clearFaults();
            await().atMost(Duration.ofSeconds(40)).until(() -> notices.size() == 2);
            wire.signed("POST", Wire.ORDER, BUY).ok();

            assertThat(paper.account().ledger().fills())
                    .singleElement()
                    .matches(fill -> fill.price().intValue() == 66_000);
            assertThat(notices.get(0)).contains("BTCUSDT is lost");
            assertThat(notices.get(1)).contains("BTCUSDT is back");

            upstream.on("listKlines").always().firewall();
            assertThat(wire.get("/fapi/v1/depth?symbol=ETHUSDT").message())
                    .contains("ETHUSDT cannot be followed", "status 403");
        }
    }

    @Test
    void whatCannotBeFollowedIsRefusedAtTheStart() {
        assertThatThrownBy(() -> following(upstream.restUrl(), upstream.streamUrl())
                        .symbols("NOPEUSDT")
                        .start())
                .hasMessageContaining("does not list NOPEUSDT");
        assertThatThrownBy(() -> following(upstream.restUrl() + "/wrong", upstream.streamUrl())
                        .start())
                .hasMessageContaining("status 404");
        assertThatThrownBy(() -> following(upstream.restUrl().replace("//", "//me:hush@"), upstream.streamUrl()))
                .hasMessageContaining("http://HOST")
                .hasMessageNotContaining("hush");
        assertThatThrownBy(() ->
                        following(upstream.usdm().restUrl(), upstream.coinm().streamUrl()))
                .hasMessageContaining("different markets");
        assertThatThrownBy(() -> new InProcess(following(upstream.restUrl(), upstream.streamUrl())))
                .hasMessageContaining("needs real time");
        assertThatThrownBy(() -> MockExchange.builder().follow("live"))
                .hasMessageContaining("production, demo, testnet");
    }

    @Test
    void anEnvironmentHasTheAddressesOfTheSpec() {
        assertThat(Upstream.of("Production"))
                .containsExactly(
                        new Upstream(Market.USDM, "https://fapi.binance.com", "wss://fstream.binance.com"),
                        new Upstream(Market.COINM, "https://dapi.binance.com", "wss://dstream.binance.com"));
    }

    private MockExchange.Builder following(String restUrl, String streamUrl) {
        return MockExchange.builder().follow(restUrl, streamUrl).onNotice(notices::add);
    }
}
