package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
    private static final String BUY = "symbol=BTCUSDT&side=BUY&type=MARKET&quantity=0.010";
    private static final String ALGO = "/fapi/v1/algoOrder";
    private static final String STOP =
            "algoType=CONDITIONAL&symbol=BTCUSDT&side=SELL&type=STOP_MARKET&triggerPrice=60000&";

    private final InProcess mock = new InProcess();

    @ParameterizedTest
    @ValueSource(strings = {"lose-reply", "lose-request", "timeout", "unknown-error", "bad-gateway", "execute-late"})
    void anOrderSentAgainWithoutALookupIsAFindingWhateverBecameOfTheFirst(String fault) {
        for (String[] ids : new String[][] {{"", ""}, {id("a"), id("a")}, {id("a"), id("b")}}) {
            mock.exchange.reset();
            mock.admin("addFault", "{'fault':'" + fault + "'}").ok();
            mock.order(BUY + ids[0]);
            mock.order(BUY + ids[1]).ok();
            mock.runFor(Duration.ofSeconds(3));

            boolean isWeak = fault.equals("lose-request") && ids[1].endsWith("=b");
            assertThat(finding("repeated-order").isError()).as(ids[1]).isEqualTo(!isWeak);
            assertThat(evidence("repeated-order"))
                    .contains("MARKET BUY 0.010 BTCUSDT", fault.equals("lose-request") ? "luck" : "Both were executed");
        }
    }

    @Test
    void anOrderSentAgainOnceItIsKnownToBeLostOrRefusedIsNoFinding() {
        mock.exchange.onAny().loseRequest();
        mock.order(BUY + id("a"));
        mock.runFor(Duration.ofSeconds(6));
        lookUp("a");
        mock.order(BUY + id("a")).ok();
        mock.exchange.onAny().serviceUnavailable();
        mock.order(BUY + id("b"));
        mock.order(BUY + id("b")).ok();

        assertThat(errors()).isEmpty();
    }

    @Test
    void aLookupThatCameTooSoonOrLookedInTheWrongPlaceIsNoExcuse() {
        mock.exchange.onAny().executeLate(Duration.ofSeconds(2));
        mock.order(BUY + id("a"));
        lookUp("a");
        mock.order(BUY + id("b")).ok();
        assertThat(errors()).isEmpty();
        mock.runFor(Duration.ofMinutes(6));

        mock.exchange.onAny().acceptThenDisconnect();
        mock.order(BUY + id("c"));
        mock.signed("GET", "/fapi/v1/openOrders", "symbol=BTCUSDT").ok();
        mock.order(BUY + id("d")).ok();

        assertThat(finding("repeated-order").count()).isEqualTo(2);
    }

    @Test
    void theSameTermsAreANewOrderOnceTheFirstIsFoundOrHeardOfOrLongPast() {
        mock.exchange.onAny().acceptThenDisconnect();
        mock.order(BUY + id("found"));
        mock.order(BUY + id("sent-meanwhile")).ok();
        lookUp("found");
        mock.order(BUY + id("next")).ok();

        mock.exchange.onAny().acceptThenDisconnect();
        mock.order(BUY + id("forgotten"));
        mock.runFor(Duration.ofSeconds(31));
        mock.order(BUY + id("later")).ok();

        mock.connect("/usdm/private/ws/" + mock.listenKey());
        mock.exchange.onAny().acceptThenDisconnect();
        mock.order(BUY + id("heard"));
        mock.order(BUY + id("last")).ok();

        assertThat(errors()).isEmpty();
    }

    @Test
    void aRepeatIsFoundInABatchAfterASlowReplyAndAfterACutSocket() {
        mock.exchange.onAny().acceptThenDisconnect();
        mock.signed("POST", "/fapi/v1/batchOrders", "batchOrders=" + Wire.encode("""
                [{"symbol":"ETHUSDT","side":"BUY","type":"MARKET","quantity":"1"},
                 {"symbol":"BTCUSDT","side":"BUY","type":"MARKET","quantity":"0.010"}]"""));
        mock.order(BUY).ok();

        mock.exchange.onAny().latency(Duration.ofSeconds(20));
        mock.order(BUY + id("slow"));
        mock.runFor(Duration.ofSeconds(10));
        mock.order(BUY + id("slow")).ok();

        mock.exchange.on("order.place").cutSocket();
        String signed = "apiKey=mock-api-key&newClientOrderId=cut&quantity=0.010&side=BUY&symbol=BTCUSDT&timestamp="
                + mock.millis() + "&type=MARKET";
        ObjectNode request = MockJson.object().put("id", 1).put("method", "order.place");
        ObjectNode params = request.putObject("params").put("signature", Wire.hmac("mock-api-secret", signed));
        Stream.of(signed.split("&")).map(pair -> pair.split("=")).forEach(pair -> params.put(pair[0], pair[1]));
        mock.connect("/usdm/ws-fapi/v1").end.text(request.toString());
        mock.order(BUY + id("cut")).ok();

        assertThat(finding("repeated-order").evidence())
                .hasSize(3)
                .allMatch(line -> line.endsWith("Both were executed."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate-limit", "ban"})
    void aCallBeforeTheWaitIsOverIsAnErrorAndOneAfterItIsNot(String fault) {
        for (int waited : new int[] {10_000, 9000}) {
            mock.exchange.reset();
            mock.admin("addFault", "{'fault':'" + fault + "','millis':10000}").ok();
            mock.get("/fapi/v1/time", "");
            mock.runFor(Duration.ofMillis(waited));
            mock.get("/dapi/v1/ping", "");

            assertThat(errors()).isEqualTo(waited == 9000 ? List.of("ignored-rate-limit") : List.of());
        }
    }

    @Test
    void aCallThatMayHaveBeenUnderWayIsAWarningButARetryAtOnceIsAnError() {
        mock.exchange.useWeight(2400);
        mock.get("/fapi/v1/time", "");
        mock.get("/fapi/v1/ping", "");
        assertThat(finding("ignored-rate-limit").isError()).isFalse();

        mock.get("/fapi/v1/time", "");
        assertThat(errors()).containsExactly("ignored-rate-limit");
    }

    @Test
    void aLimitOnOrdersOrABanOfTheProxyHoldsBackOnlyItsOwn() {
        mock.exchange.on("getServerTime").proxyBan(Duration.ofHours(2));
        mock.exchange.on("placeOrder").orderLimit(Duration.ofSeconds(10));
        mock.get("/fapi/v1/time", "");
        mock.order(BUY);
        mock.runFor(Duration.ofSeconds(1));
        mock.get("/fapi/v1/ping", "").ok();
        assertThat(ids()).isEmpty();

        mock.order(BUY);
        mock.get("/fapi/v1/time", "");
        assertThat(finding("ignored-rate-limit").count()).isEqualTo(2);
    }

    @Test
    void aKeyThatLapsesUnderAReaderIsAnErrorUnlikeOneThatIsKeptAliveOrEndedByAFault() {
        mock.connect("/usdm/private/ws/" + mock.listenKey());
        mock.runFor(Duration.ofMinutes(59));
        mock.signed("PUT", "/fapi/v1/listenKey", "").ok();
        mock.runFor(Duration.ofMinutes(59));
        mock.exchange.onAny().expireListenKey();
        assertThat(ids()).isEmpty();

        mock.listenKey();
        mock.runFor(Duration.ofMinutes(60));
        assertThat(finding("lapsed-listen-key").isError()).isFalse();

        mock.connect("/usdm/private/ws/" + mock.listenKey());
        mock.runFor(Duration.ofMinutes(60));
        assertThat(errors()).containsExactly("lapsed-listen-key");
        assertThat(evidence("lapsed-listen-key")).startsWith("2026-03-02T13:58:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "/usdm/market/ws/BTCUSDT@aggTrade, lower case",
        "/usdm/market/ws/btcusdt@aggtrade, no stream named",
        "/usdm/market/ws/btcusdt@kline_7m, no stream named",
        "/usdm/ws/btcusdt@aggTrade, route is /market",
        "/usdm/market/ws/btcusd_perp@aggTrade, nothing that usdm lists",
        "/usdm/private/ws/pqia91ma19a5s61cv6a81va65sdf19v8a65a1a5s61cv6a81va65sdf19v8a65a1, did not make"
    })
    void aStreamThatCanNeverSpeakIsAnError(String target, String reason) {
        mock.connect(target);

        assertThat(errors()).contains("silent-stream");
        assertThat(evidence("silent-stream")).contains(reason).doesNotContain("pqia91");
    }

    @Test
    void aQuietStreamOrOneWhoseSymbolIsListedLaterIsNoFinding() {
        mock.connect(
                "/usdm/market/ws/btcusdt@forceOrder/!markPrice@arr/btcusdt_perpetual@continuousKline_1m/solusdt@aggTrade");
        mock.connect("/coinm/ws/btcusd@indexPrice/btcusd_perp@depth");
        mock.exchange
                .usdm()
                .listSymbols(
                        "{\"symbol\":\"SOLUSDT\",\"marginAsset\":\"USDT\",\"pricePrecision\":2,\"quantityPrecision\":0}");

        assertThat(ids()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/fapi/v3/positionRisk", "/fapi/v1/positionSide/dual", "/fapi/v3/account"})
    void aReadThatCannotShowARestingOrderIsNoExcuseForItsDouble(String path) {
        mock.exchange.onAny().acceptThenDisconnect();
        mock.order(Wire.BID + id("a"));
        mock.signed("GET", path, "").ok();
        mock.order(Wire.BID + id("b")).ok();

        assertThat(errors()).containsExactly("repeated-order");
    }

    @Test
    void anOrderWhoseFillWasReadMayBeFollowedByAnotherLikeIt() {
        String taker = Wire.BID.replace("50000", "65100");
        mock.exchange.onAny().acceptThenDisconnect();
        mock.order(taker + id("a"));
        mock.signed("GET", "/fapi/v1/userTrades", "symbol=BTCUSDT").ok();
        mock.order(taker + id("b")).ok();

        assertThat(errors()).isEmpty();
    }

    @Test
    void makingSureOfASettingIsNoRepeatedRefusal() {
        for (int i = 0; i < 10; i++) {
            mock.signed("POST", "/fapi/v1/marginType", "symbol=BTCUSDT&marginType=CROSSED");
            mock.signed("POST", "/fapi/v1/positionSide/dual", "dualSidePosition=false");
        }

        assertThat(ids()).isEmpty();
    }

    @Test
    void aTrailingStopCountsOnlyOnceItIsActivated() {
        String trail =
                "algoType=CONDITIONAL&symbol=BTCUSDT&side=SELL&type=TRAILING_STOP_MARKET&quantity=0.010&callbackRate=1";
        mock.order(BUY).ok();
        mock.signed("POST", ALGO, trail + "&activatePrice=90000").ok();
        assertThat(ids()).containsExactly("position-without-stop");

        mock.signed("POST", ALGO, trail).ok();
        assertThat(ids()).isEmpty();
    }

    @Test
    void theFifthSameRefusalInARowIsAnError() {
        IntStream.range(0, 4).forEach(count -> mock.order(BUY + "1" + id("a" + count)));
        mock.order(BUY).ok();
        IntStream.range(0, 4).forEach(count -> mock.order(BUY + "1" + id("b" + count)));
        assertThat(ids()).doesNotContain("repeated-refusal");

        mock.order(BUY + "1");
        assertThat(errors()).containsExactly("repeated-refusal");
        assertThat(evidence("repeated-refusal")).contains("-1111", "quantity=0.0101");
    }

    @Test
    void settlingAndWaitingForTheBookOrTheExchangeAreNoRepeatedRefusals() {
        IntStream.range(0, 20).forEach(count -> lookUp("lost"));
        mock.exchange.onAny().times(9).refuse(-4131);
        IntStream.range(0, 9).forEach(count -> mock.order(BUY));
        mock.exchange.onAny().always().refuse(-1016, 400);
        IntStream.range(0, 20).forEach(count -> mock.get("/fapi/v1/time", ""));

        assertThat(ids()).isEmpty();
    }

    @Test
    void aPositionNeedsStopsForAllOfItWhichAreThenNoOpenOrders() {
        mock.order(BUY).ok();
        mock.signed(
                        "POST",
                        ALGO,
                        STOP.replace("STOP_MARKET", "TAKE_PROFIT_MARKET").replace("60000", "70000")
                                + "closePosition=true")
                .ok();
        assertThat(evidence("position-without-stop")).isEqualTo("Long 0.010 BTCUSDT has no stop.");

        mock.signed("POST", ALGO, STOP + "quantity=0.004").ok();
        assertThat(evidence("position-without-stop")).endsWith("stops for only 0.004.");
        assertThat(mock.exchange.report().passed()).isTrue();

        mock.signed("POST", ALGO, STOP + "closePosition=true").ok();
        assertThat(ids()).isEmpty();
    }

    @Test
    void ordersAreAFindingUntilTheyAreCancelled() {
        mock.order(Wire.BID + id("bid")).ok();
        mock.signed("POST", ALGO, STOP + "quantity=0.004&clientAlgoId=stop").ok();
        assertThat(finding("open-orders").evidence())
                .containsExactly(
                        "LIMIT BUY 0.010 BTCUSDT at 50000.00 (client id bid)",
                        "STOP_MARKET SELL 0.004 BTCUSDT at 60000.00 (client id stop)");

        mock.signed("DELETE", "/fapi/v1/allOpenOrders", "symbol=BTCUSDT").ok();
        mock.signed("DELETE", ALGO, "clientAlgoId=stop").ok();
        assertThat(ids()).isEmpty();
    }

    @Test
    void aViolationFailsTheVerdictInJavaAndOverHttpUntilItIsAllowed() {
        mock.get("/fapi/v1/depth", "symbol=BTCUSDT&limt%0AVerdict:=5").ok();

        JsonNode report = mock.get("/admin/report", "").ok();
        assertThat(ReplySchemas.ADMIN.problems("GET", "/admin/report", 200, report))
                .isEmpty();
        assertThat(report).hasToString(mock.exchange.report().toJson());
        assertThat(report.get("passed").asBoolean()).isFalse();
        assertThatThrownBy(mock.exchange.report()::assertPassed)
                .hasMessageContaining("error violation: ")
                .hasMessageContaining("'limt Verdict:'")
                .hasMessageEndingWith("Verdict: failed, with 1 error and 0 warnings in 1 request.");
        assertThat(mock.get("/admin/report", "allow=open-orders,Violation")
                        .ok()
                        .get("passed")
                        .asBoolean())
                .isTrue();

        mock.admin("allowFindings", "{'ids':['violation']}").ok();
        mock.exchange.report().assertPassed();
        assertThat(finding("violation").isAllowed()).isTrue();
        assertThatThrownBy(() -> mock.exchange.allow("violations")).hasMessageContaining("Use one of repeated-order, ");
    }

    @Test
    void aResetForgetsFindingsAndWhatOnlyTheTestAllowed() {
        InProcess other = new InProcess(MockExchange.builder().allow("silent-stream"));
        other.exchange.allow("violation");
        other.connect("/usdm/ws/nothing");
        other.exchange.reset();
        assertThat(other.exchange.report().findings()).isEmpty();

        other.connect("/usdm/ws/btcusdt@aggTrade");
        assertThat(other.exchange.report().findings())
                .extracting(MockReport.Finding::isAllowed)
                .containsExactly(true, false);
    }

    @Test
    void theStartUpCallsOfLibrariesAreAnsweredAndAreNoFinding() {
        assertThat(mock.get("/api/v3/ping", "").ok()).isEmpty();
        assertThat(mock.get("/usdm/api/v3/time", "").ok().get("serverTime").asLong())
                .isEqualTo(mock.millis());
        assertThat(mock.get("/api/v3/exchangeInfo", "").ok().get("symbols")).hasToString("[]");
        assertThat(mock.signed("GET", "/sapi/v1/capital/config/getall", "").ok())
                .hasToString("[]");
        assertThat(ids()).isEmpty();

        assertThat(mock.signed("POST", "/api/v3/order", BUY).outcome()).isEqualTo("404 -5000");
    }

    @Test
    void theManualAndTheAdminDocumentNameEveryFinding() throws IOException {
        assertThat(Manual.read("mock-verdict.md"))
                .contains(MockReport.findingIds().stream()
                        .map(id -> "| `" + id + "` |")
                        .toList());
        assertThat(MockJson.texts(
                        mock.get("/admin/openapi.json", "").ok().at("/components/schemas/FindingId/x-extensible-enum")))
                .isEqualTo(MockReport.findingIds());
    }

    private static String id(String clientId) {
        return "&newClientOrderId=" + clientId;
    }

    private void lookUp(String clientId) {
        mock.signed("GET", Wire.ORDER, "symbol=BTCUSDT&origClientOrderId=" + clientId);
    }

    private List<String> ids() {
        return mock.exchange.report().findings().stream()
                .map(MockReport.Finding::id)
                .toList();
    }

    private List<String> errors() {
        return ids().stream().filter(id -> finding(id).isError()).toList();
    }

    private MockReport.Finding finding(String id) {
        MockReport report = mock.exchange.report();
        return report.findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + id + " in: " + report));
    }

    private String evidence(String id) {
        return finding(id).evidence().get(0);
    }
}
