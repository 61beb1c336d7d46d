package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.assembly.Assembly;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.embedded.EmbeddedExchange;
import io.github.binancefutures.mock.internal.pipeline.TimeSource;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The builder's options, admin calls and scenario steps for markets that move, as a client sees them. */
class MovingMarketOptionsTest {
    private static final Instant DAY = Instant.parse("2023-08-17T00:00:00Z");
    private static final String LONG = "symbol=BTCUSDT&side=BUY&type=MARKET&quantity=10";

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void historyStartsAtItsFirstRowAndCostsOneTickAndOneFrameForEachCandle() throws IOException {
        MockExchange.Builder builder = builder().data(candles("FILUSDT-1m-2023-08.csv", 0, 1, 2, 3));
        assertThat(EmbeddedExchange.startTime(builder)).contains(DAY);
        InProcess mock = new InProcess(builder, DAY);
        InProcess.Socket klines = mock.connect("/usdm/market/ws/filusdt@kline_1m");

        mock.runFor(Duration.ofMinutes(3));

        assertThat(klines.frames)
                .extracting(frame -> frame.at("/k/c").asText())
                .containsExactly("4.101", "4.111", "4.121");
        assertThat(mock.ticks).isEqualTo(3);
        assertThat(notices).singleElement().asString().contains("filters of FILUSDT are inferred");
    }

    @Test
    void shiftedHistoryKeepsItsPastAndEndsWhereItIsToldToAlsoAfterAReset() throws IOException {
        InProcess mock = new InProcess(builder()
                .data(candles("rows.csv", 0, 1, 2, 3, 4))
                .symbols("filusdt")
                .dataFrom(DAY.plusSeconds(120))
                .dataTo(DAY.plusSeconds(180))
                .shiftToPresent());
        mock.runFor(Duration.ofMinutes(5));
        mock.exchange.reset();
        long start = mock.millis();
        mock.runFor(Duration.ofMinutes(5));

        JsonNode rows =
                mock.get("/fapi/v1/klines", "symbol=FILUSDT&interval=1m").ok();
        assertThat(rows.get(0).get(0).asLong()).isEqualTo(start - 120_000);
        assertThat(rows.valueStream().map(row -> row.get(4).asText()).distinct())
                .containsExactly("4.101", "4.111", "4.121");
        assertThat(notices).hasSize(1);
    }

    @Test
    void aServerChecksAllItsDataAtTheStartAndSaysWhenItEnds() throws IOException {
        Path file = candles("FILUSDT-1m-2023-08.csv", 0, 1, 4);
        Instant wall = Wire.START;
        MockExchange exchange = builder().data(file).startWith(settings -> {
            Assembly mock = Assembly.start(settings, new TimeSource(() -> wall, () -> 0, null));
            return new RunningExchange(mock, "", "", mock::close);
        });
        assertThat(exchange.clock().instant()).isEqualTo(DAY);
        assertThat(notices.get(0)).contains("FILUSDT-1m-2023-08.csv", "line 3");

        exchange.clock().skip(Duration.ofSeconds(299));
        assertThat(notices).hasSize(2);
        exchange.clock().skip(Duration.ofSeconds(1));
        assertThat(notices).last().asString().contains("data has ended");

        exchange.reset();
        assertThat(exchange.clock().instant()).isEqualTo(DAY);
        assertThatThrownBy(() ->
                        builder().data(file).dataFrom(DAY.plusSeconds(300)).start())
                .hasMessageContaining("to 2023-08-17T00:05:00Z");
    }

    @Test
    void optionsThatContradictEachOtherAreRefused() throws IOException {
        Path file = candles("FILUSDT-1m-2023-08.csv", 0);

        assertThatThrownBy(() -> builder().data(file).randomMarket().start()).hasMessageContaining("one source");
        assertThatThrownBy(() -> builder().shiftToPresent().start()).hasMessageContaining("apply to data");
        assertThatThrownBy(() -> builder().symbols("BTCUSDT").start()).hasMessageContaining("a market that moves");
        assertThatThrownBy(() -> builder().brackets(file).start()).hasMessageContaining(file.toString());
    }

    @Test
    void aStreamOfFinerCandlesThanTheDataHasIsAFinding() throws IOException {
        InProcess mock = new InProcess(builder().data(candles("FILUSDT-5m-2023-08.csv", 0, 5)), DAY);
        mock.connect("/usdm/market/ws/filusdt@kline_15m");
        mock.exchange.report().assertPassed();

        mock.connect("/usdm/market/ws/filusdt@kline_1m");
        assertThat(mock.exchange.report().toString()).contains("error silent-stream", "finer candles");
    }

    @Test
    void savedFiltersAndBracketsAreLoadedFromFilesAndOverHttp() throws IOException {
        String brackets =
                "[{'symbol':'SOLUSD_PERP','brackets':[{'bracket':1,'initialLeverage':7,'qtyCap':500,'qtyFloor':0,'maintMarginRatio':0.05,'cum':0}]}]";
        InProcess mock = new InProcess(builder()
                .exchangeInfo(
                        json(
                                "info.json",
                                "{'symbols':[{'symbol':'SOLUSD_PERP','marginAsset':'SOL','contractSize':10,'pricePrecision':3,'quantityPrecision':0}]}"))
                .brackets(json("brackets.json", brackets)));
        Supplier<String> leverage = () -> mock.signed("GET", "/dapi/v2/leverageBracket", "symbol=SOLUSD_PERP")
                .ok()
                .findPath("initialLeverage")
                .asText();
        assertThat(leverage.get()).isEqualTo("7");

        mock.admin("loadBrackets", brackets.replace(":7", ":9")).ok();
        assertThat(leverage.get()).isEqualTo("9");
    }

    @Test
    void aLiquidationHappensOnlyIfAskedForAndIsThenAFindingAndOnItsStream() {
        for (boolean liquidates : new boolean[] {false, true}) {
            InProcess mock = new InProcess(liquidates ? builder().liquidation() : builder());
            InProcess.Socket forced = mock.connect("/usdm/market/ws/btcusdt@forceOrder");
            mock.order(LONG).ok();

            mock.exchange.symbol("BTCUSDT").setMarkPrice(new BigDecimal("55100"));
            mock.runFor(Duration.ofSeconds(1));

            assertThat(mock.exchange.report().toString().contains("error liquidation"))
                    .isEqualTo(liquidates);
            assertThat(forced.frames)
                    .extracting(frame ->
                            frame.at("/o/S").asText() + frame.at("/o/q").asText())
                    .isEqualTo(liquidates ? List.of("SELL10.000") : List.of());
        }
    }

    @Test
    void aScenarioCrashesARandomMarketAtItsTime() throws IOException {
        InProcess mock = new InProcess(builder().randomMarket().scenario(json("crash.json", """
                {'version': 1, 'calls': [
                  {'call': 'setVolatility', 'with': {'symbol': 'BTCUSDT', 'perYear': 0}},
                  {'call': 'flashCrash', 'afterMillis': 60000, 'with': {'symbol': 'BTCUSDT', 'depth': 0.2}},
                  {'call': 'shock', 'afterMillis': 1000, 'with': {'symbol': 'NOPE', 'change': 0.2}}]}""")));
        List<Double> prices = new ArrayList<>();
        for (int seconds : new int[] {59, 31, 300}) {
            mock.runFor(Duration.ofSeconds(seconds));
            prices.add(mock.get("/fapi/v2/ticker/price", "symbol=BTCUSDT")
                    .ok()
                    .get("price")
                    .asDouble());
        }

        // The last trade may be a second old.
        assertThat(prices).extracting(price -> Math.round(price / 1000)).containsExactly(65L, 52L, 65L);
        assertThat(mock.exchange.violations()).singleElement().asString().contains("crash.json, entry 3 (shock)");
    }

    @Test
    void aDelayedStepIsCheckedAtOnce() throws IOException {
        InProcess mock = new InProcess();
        Path misspelt =
                json("a.json", "{'version':1,'calls':[{'call':'fundNow','afterMillis':5,'with':{'simbol':'X'}}]}");
        Path clock = json("b.json", "{'version':1,'calls':[{'call':'reset','afterMillis':5}]}");

        assertThatThrownBy(() -> mock.exchange.runScenario(misspelt)).hasMessageContaining("no argument 'simbol'");
        assertThatThrownBy(() -> mock.exchange.runScenario(clock)).hasMessageContaining("cannot wait for the clock");
    }

    @Test
    void settingMultiAssetsModeToWhatItIsGetsItsOwnRefusal() {
        InProcess mock = new InProcess();

        assertThat(mock.signed("POST", "/fapi/v1/multiAssetsMargin", "multiAssetsMargin=False")
                        .outcome())
                .isEqualTo("400 -4171");
        assertThat(mock.exchange.violations()).isEmpty();
    }

    private MockExchange.Builder builder() {
        return MockExchange.builder().onNotice(notices::add);
    }

    private Path json(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    /** Writes the candles that open at these minutes of the day. The one of minute 2 closes at 4.121. */
    private Path candles(String name, int... minutes) throws IOException {
        long length = name.contains("5m") ? 300_000 : 60_000;
        return Files.write(
                folder.resolve(name),
                IntStream.of(minutes)
                        .mapToObj(minute -> {
                            long open = DAY.toEpochMilli() + minute * 60_000L;
                            return "%d,4.100,4.205,4.003,4.1%d1,10.5,%d,43.05,7,5.5,22.55,0"
                                    .formatted(open, minute, open + length - 1);
                        })
                        .toList());
    }
}
