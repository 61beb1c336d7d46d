package io.github.binancefutures.backtest;

import static io.github.binancefutures.backtest.BacktestTest.run;
import static io.github.binancefutures.backtest.Candles.MINUTE;
import static io.github.binancefutures.backtest.Candles.START;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that do not all cover the same time. */
class UnevenDataTest {
    private static final String FIL = "FILUSDT";
    private static final String FLAT = "5 5 5 5";
    private static final long HOUR = 60 * MINUTE;
    private static final OrderRequest BUY = OrderRequest.market(FIL, Side.BUY, BigDecimal.valueOf(100));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {FIL, "BTCUSDT"})
    void aFundingFileThatGoesOnDoesNotLengthenTheRun(String symbol) throws IOException {
        Path rates = Files.write(
                folder.resolve(symbol + "-fundingRate-2024-02.csv"),
                List.of(
                        "calc_time,funding_interval_hours,last_funding_rate",
                        (START + 2 * HOUR) + ",8,0.01",
                        (START + 10 * HOUR) + ",8,0.01"));

        BacktestResult result = run(
                Backtest.builder().data(Candles.write(folder, FIL, Candles.of(FLAT, FLAT, FLAT)), rates),
                client -> client.timers()
                        .every(Duration.ofSeconds(100), () -> client.trading().place(BUY)));

        assertThat(result.fills()).hasSize(1);
        assertThat(result.funding()).isZero();
    }

    @Test
    void everyCoarseCandleThatTheFineOnesLeaveOutIsPlayed() throws IOException {
        List<String> minutes = new ArrayList<>();
        List.of(FLAT, "", FLAT).forEach(hour -> minutes.addAll(Collections.nCopies(60, hour)));
        Path fine = Candles.write(folder, FIL, Candles.of(minutes.toArray(String[]::new)));
        List<String> rows = new ArrayList<>(List.of("open_time,open,high,low,close,volume"));
        IntStream.range(0, 5).forEach(hour -> rows.add((START + hour * HOUR) + ",5,5,4,5,5000"));
        Path coarse = Files.write(folder.resolve(FIL + "-1h.csv"), rows);
        List<Integer> lows = new ArrayList<>();

        run(
                Backtest.builder().data(coarse, fine),
                client -> client.streams().klines(FIL, KlineInterval.ONE_HOUR, event -> {
                    if (event.kline().closed()) {
                        lows.add(event.kline().low().intValueExact());
                    }
                }));

        assertThat(lows).containsExactly(5, 4, 5, 4, 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 50})
    void aFundingIsChargedOnceThoughTradesComeBeforeItsStamp(int lateMillis) throws IOException {
        List<String> trades = new ArrayList<>(
                List.of("agg_trade_id,price,quantity,first_trade_id,last_trade_id,transact_time,is_buyer_maker"));
        IntStream.rangeClosed(1, 12)
                .forEach(id -> trades.add(
                        id + ",5.0,1000," + id + "," + id + "," + (START + (id - 1) * HOUR + lateMillis) + ",false"));
        Path rates = Files.write(
                folder.resolve(FIL + "-fundingRate-2024-02.csv"),
                List.of(
                        "calc_time,funding_interval_hours,last_funding_rate",
                        (START + 2 * HOUR + 9) + ",8,0.01",
                        (START + 10 * HOUR + 9) + ",8,0.02"));

        BacktestResult result = buyOnce(
                Backtest.builder().data(Files.write(folder.resolve(FIL + "-aggTrades-2024-02.csv"), trades), rates));

        assertThat(result.funding()).isEqualByComparingTo("-15");
    }

    @Test
    void theMarkPriceLiquidatesInAHoleOfTheTradedCandles() throws IOException {
        Path marks = Files.move(
                Candles.write(folder, FIL, Candles.of(FLAT, "5 5 4 5", FLAT)), folder.resolve(FIL + "-1m-mark.csv"));

        BacktestResult result = buyOnce(Backtest.builder()
                .balance(BigDecimal.valueOf(50))
                .data(Candles.write(folder, FIL, Candles.of(FLAT, "", FLAT)), marks));

        assertThat(result.liquidations()).isOne();
        assertThat(result.notices()).noneMatch(notice -> notice.contains("hedge"));
    }

    @Test
    void aLiquidationAmongSeveralSymbolsComesWithADoubt() {
        List<Candles.Row> fall = Candles.of(FLAT, "5 5 4 5", FLAT);

        BacktestResult result = buyOnce(Backtest.builder()
                .balance(BigDecimal.valueOf(50))
                .data(Candles.write(folder, FIL, fall), Candles.write(folder, "DOTUSDT", fall)));

        assertThat(result.notices()).anyMatch(notice -> notice.contains("hedge each other"));
    }

    @Test
    void aFeeIsADrawdownThoughTheNextPriceMakesItGood() {
        BacktestResult result = buyOnce(Backtest.builder()
                .balance(BigDecimal.valueOf(100))
                .takerFee(new BigDecimal("0.001"))
                .data(Candles.write(folder, FIL, Candles.of("5 6 5 6", "6 6 6 6"))));

        assertThat(result.maxDrawdown()).isEqualByComparingTo("0.005");
    }

    private static BacktestResult buyOnce(Backtest.Builder backtest) {
        return run(
                backtest.slippage(BigDecimal.ZERO),
                client -> client.timers()
                        .after(Duration.ofSeconds(5), () -> client.trading().place(BUY)));
    }

    @Test
    void fillsInAHoleAreCountedInANotice() {
        BacktestResult result = run(
                Backtest.builder().data(Candles.write(folder, FIL, Candles.of(FLAT, FLAT, "", "", FLAT, FLAT))),
                client -> client.streams().klines(FIL, KlineInterval.ONE_MINUTE, event -> {
                    if (event.kline().closed()) {
                        client.trading().place(BUY);
                    }
                }));

        assertThat(result.fills()).hasSize(3);
        assertThat(result.notices()).anyMatch(notice -> notice.startsWith("FILUSDT had no candle at the time of 1 of"));
    }
}
