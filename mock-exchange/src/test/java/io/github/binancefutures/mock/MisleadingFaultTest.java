package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults in which what a client is told differs from what the exchange does. */
class MisleadingFaultTest {
    private static final String STOP =
            "algoType=CONDITIONAL&symbol=BTCUSDT&side=BUY&type=STOP_MARKET&quantity=0.01&triggerPrice=66000&clientAlgoId=stop";
    private static final String ALGO = "/fapi/v1/algoOrder";

    private final InProcess mock = new InProcess();

    @ParameterizedTest
    @CsvSource({"throttled,-1008", "internal-error,-1001", "service-unavailable,-1000"})
    void aReplyThatSaysNotExecutedIsTrueUnlessTheTestSaysOtherwise(String fault, int code) {
        mock.admin("addFault", "{'fault':'" + fault + "'}").ok();
        mock.admin("addFault", "{'fault':'" + fault + "','executed':true}").ok();

        assertThat(mock.order(Wire.BID + "&newClientOrderId=a").outcome()).isEqualTo("503 " + code);
        assertThat(mock.order(Wire.BID + "&newClientOrderId=b").outcome()).isEqualTo("503 " + code);
        assertThat(mock.exchange.account().ledger().orders())
                .extracting(MockLedger.Order::clientOrderId)
                .containsExactly("b");
    }

    @Test
    void anyErrorComesWithAnyStatus() {
        mock.exchange.onAny().refuse(-1016, 400);
        mock.admin("addFault", "{'fault':'refuse','error':'-2019','status':502}")
                .ok();

        assertThat(mock.order(Wire.BID).outcome()).isEqualTo("400 -1016");
        assertThat(mock.order(Wire.BID).outcome()).isEqualTo("502 -2019");
        assertThatThrownBy(() -> mock.exchange.onAny().refuse(-1016, 200)).hasMessageContaining("400 to 599");
    }

    @Test
    void aBanOfTheProxyNamesAPrivateAddressAndShutsOutNothingElse() {
        mock.exchange.on("listBasis").proxyBan(Duration.ofHours(2));

        InProcess.Answer banned = mock.get("/futures/data/basis", "pair=BTCUSDT&contractType=PERPETUAL&period=5m");

        assertThat(banned.outcome()).isEqualTo("418 -1003");
        assertThat(banned.json().get("msg").asText()).contains("IP(10.", "until " + (mock.millis() + 7_200_000));
        mock.order(Wire.BID).ok();
    }

    @Test
    void onlyAnOrdinaryOrderIsHeldToItsWindowAgain() {
        mock.exchange.onAny().times(2).executePastWindow(Duration.ofSeconds(8));
        mock.order(Wire.BID);
        mock.signed("POST", ALGO, STOP);
        mock.runFor(Duration.ofSeconds(8));

        assertThat(mock.exchange.requests())
                .extracting(ReceivedRequest::executed)
                .containsExactly(false, true);
    }

    @Test
    void aFiredStopIsListedButNotFound() {
        mock.exchange.onAny().hideFiredStop();
        mock.signed("POST", ALGO, STOP).ok();
        mock.signed("GET", ALGO, "clientAlgoId=stop").ok();
        mock.exchange.symbol("BTCUSDT").buy(new BigDecimal("66001"), BigDecimal.ONE);

        assertThat(mock.signed("GET", "/fapi/v1/allAlgoOrders", "symbol=BTCUSDT")
                        .ok())
                .hasSize(1);
        assertThat(mock.signed("GET", ALGO, "clientAlgoId=stop").outcome()).isEqualTo("400 -2013");
        assertThat(mock.exchange.lastRequest().faults()).containsExactly("hide-fired-stop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "query", "events", "streams", "subscribe"})
    void eachFormOfTheUserStreamCanBeDeafAlone(String deaf) {
        mock.exchange.on("userData:" + deaf).always().deafUserStream();
        String key = mock.listenKey();
        Map<String, InProcess.Socket> forms = Map.of(
                "path", mock.connect("/usdm/private/ws/" + key),
                "query", mock.connect("/usdm/private/ws?listenKey=" + key),
                "events", mock.connect("/usdm/private/ws?listenKey=" + key + "&events=ORDER_TRADE_UPDATE"),
                "streams", mock.connect("/usdm/private/stream?streams=" + key),
                "subscribe", mock.connect("/usdm/private/ws"));
        forms.get("subscribe").end.text("{\"method\":\"SUBSCRIBE\",\"params\":[\"" + key + "\"],\"id\":1}");
        forms.get("subscribe").frames.clear();

        mock.order(Wire.BID).ok();

        forms.forEach((form, socket) -> assertThat(socket.frames).as(form).hasSize(form.equals(deaf) ? 0 : 1));
        assertThatThrownBy(() -> mock.exchange.on("userData:url").deafUserStream())
                .hasMessageContaining("userData:query");
    }

    @Test
    void aReplayWhoseTimesGoBackwardsSaysSo(@TempDir Path folder) throws IOException {
        List<String> notices = new ArrayList<>();
        new InProcess(
                MockExchange.builder().replay(trades(folder, 1000, 2000, 2000)).onNotice(notices::add));
        assertThat(notices).isEmpty();

        new InProcess(MockExchange.builder()
                .replay(trades(folder, 1000, 9000, 3000, 4000, 9500))
                .onNotice(notices::add));

        assertThat(notices).singleElement().asString().contains("trades.jsonl, line 3", "out of order: 2", "6000 ms");
    }

    private static Path trades(Path folder, int... times) throws IOException {
        return Files.write(
                folder.resolve("trades.jsonl"),
                IntStream.of(times).mapToObj(time -> """
                {"kind":"stream","body":{"e":"aggTrade","E":%d,"s":"BTCUSDT","p":"65000","q":"1"}}""".formatted(time)).toList());
    }
}
