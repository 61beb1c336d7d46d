package io.github.binancefutures.backtest;

import static io.github.binancefutures.backtest.Candles.MINUTE;
import static io.github.binancefutures.backtest.Candles.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.backtest.Candles.Row;
import io.github.binancefutures.model.Kline;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestTest {
    private static final String FIL = "FILUSDT";
    private static final Map<String, String> AVERAGE = Map.of("symbol", FIL, "length", "10");
    private static final OrderRequest BUY = OrderRequest.market(FIL, Side.BUY, BigDecimal.valueOf(100));
    private static final List<Row> WALK = Candles.random(3, 240);

    @TempDir
    Path folder;

    @Test
    void bothBotsMatchAPlainCalculation() {
        Backtest backtest = over(WALK).build();

        PlainCalculation.linear(WALK).average(10).assertMatches(backtest.run(Bots.Average.class, AVERAGE), 20);
        PlainCalculation.linear(WALK)
                .bracket(new BigDecimal("0.008"), 3)
                .assertMatches(
                        backtest.run(Bots.Bracket.class, Map.of("symbol", FIL, "reach", "0.008", "decimals", "3")), 40);
    }

    @Test
    void runsSideBySideGiveTheSameResultEvenUnderFaults() {
        Backtest backtest = over(WALK).faults(true).build();

        List<BacktestResult> results = Stream.of(1, 2)
                .parallel()
                .map(run -> backtest.run(Bots.Average.class, AVERAGE))
                .toList();

        assertThat(results.get(0).toJson()).isEqualTo(results.get(1).toJson()).containsPattern("\"lose-reply\":[1-9]");
        assertThat(results.get(0).verdict().passed()).isTrue();
    }

    @Test
    void optionsReachTheAccount() {
        BacktestResult result = run(
                over(Candles.of("5 5 5 5", "4 4 4 4", "6 6 6 6"))
                        .balance(new BigDecimal("1000"))
                        .slippage(new BigDecimal("100"))
                        .takerFee(new BigDecimal("0.001")),
                client -> afterFirstCandle(client, BUY));

        // 100 at 4.04, for a fee of 0.404; then worth 6 each.
        assertThat(result.endBalance()).isEqualByComparingTo("999.596");
        assertThat(result.endEquity()).isEqualByComparingTo("1195.596");
    }

    @Test
    void leverageDecidesWhatTheAccountCanBuyAndACrashLiquidatesIt() {
        List<Row> crash = Candles.of("5 5 5 5", "5 5 5 5", "5 5 4 5", "5 5 5 5");
        Consumer<UsdmClient> bot = client -> afterFirstCandle(client, BUY);

        BacktestResult careful = run(over(crash).balance(BigDecimal.valueOf(50)).leverage(5), bot);
        BacktestResult reckless = run(over(crash).balance(BigDecimal.valueOf(50)), bot);

        assertThat(careful.fills()).isEmpty();
        assertThat(careful.refusedOrders()).isOne();
        assertThat(careful.toJson()).contains("\"code\":-2019");
        assertThat(reckless.liquidations()).isOne();
        assertThat(reckless.fills()).extracting(BacktestFill::isLiquidation).containsExactly(false, true);
        assertThat(reckless.verdict().passed()).isFalse();
    }

    @Test
    void drawdownIsFromThePeakOfEquity() {
        BacktestResult result = run(
                over(Candles.of("5 5 5 5", "5 10 5 10", "10 10 7 7", "7 9 7 9"))
                        .balance(new BigDecimal("1000"))
                        .slippage(BigDecimal.ZERO)
                        .takerFee(BigDecimal.ZERO),
                client -> afterFirstCandle(client, BUY));

        // From 1500 to 1200.
        assertThat(result.maxDrawdown()).isEqualByComparingTo("0.2");
    }

    @Test
    void boundsLimitTheRunAndEarlierRowsAreThePast() {
        List<Instant> past = new ArrayList<>();
        List<Instant> seen = new ArrayList<>();

        run(over(WALK).from(minute(100)).to(minute(103)), client -> {
            client.history().klines(FIL, KlineInterval.ONE_MINUTE, minute(0), minute(100)).stream()
                    .map(Kline::openTime)
                    .forEach(past::add);
            Bots.onClose(client, FIL, candle -> seen.add(candle.openTime()));
        });

        assertThat(past).hasSize(100).endsWith(minute(99));
        assertThat(seen).containsExactly(minute(100), minute(101), minute(102));
    }

    @Test
    void theLastCandleHasNoNextOpenButClosingTheBotCanStillTrade() {
        List<Row> toAFunding = WALK.subList(0, 120);

        BacktestResult result = over(toAFunding).from(minute(118)).build().run(UsdmClient.class, client -> {
            Bots.onClose(
                    client,
                    FIL,
                    candle -> assertThat(client.trading().place(BUY)).isInstanceOf(Outcome.Done.class));
            return (AutoCloseable) () -> client.trading().closePosition(FIL);
        });

        assertThat(result.fills()).extracting(BacktestFill::side).containsExactly(Side.BUY, Side.SELL);
        assertThat(result.fills().get(1).price())
                .isEqualByComparingTo(WALK.get(119).close().multiply(new BigDecimal("0.9999")));
        assertThat(result.funding()).isZero();
        assertThat(result.refusedOrders()).isZero();
        assertThat(result.notices()).anyMatch(notice -> notice.contains("after the last row"));
    }

    @Test
    void severalSymbolsMergeByTime() {
        List<Instant> seen = new ArrayList<>();
        Path other = Candles.write(folder, "DOTUSDT", WALK.subList(1, 3));

        run(Backtest.builder().data(other, Candles.write(folder, FIL, WALK.subList(0, 3))), client -> {
            Stream.of("DOTUSDT", FIL)
                    .forEach(symbol -> Bots.onClose(client, symbol, candle -> seen.add(candle.openTime())));
        });

        assertThat(seen).containsExactly(minute(0), minute(1), minute(1), minute(2), minute(2));
    }

    @Test
    void anExceptionFailsTheRunWithItsLineAndTime() {
        Backtest.Builder builder = over(WALK);
        IllegalStateException bug = new IllegalStateException("a bug");
        Runnable fail = () -> {
            throw bug;
        };
        String line = "(BacktestTest.java:" + bug.getStackTrace()[0].getLineNumber() + ")";

        assertThatThrownBy(() -> run(builder, client -> Bots.onClose(client, FIL, candle -> fail.run())))
                .isInstanceOf(BotException.class)
                .hasMessageContainingAll("2024-01-31T22:01:00.010Z", "a bug", line)
                .hasCause(bug);
        assertThatThrownBy(() -> run(builder, client -> client.timers().after(Duration.ofSeconds(5), fail)))
                .hasMessageContaining("22:00:05Z")
                .hasCause(bug);
        assertThatThrownBy(() -> run(builder, client -> fail.run()))
                .hasMessageContaining("22:00:00Z")
                .hasCause(bug);
        assertThatThrownBy(() -> builder.build().run(UsdmClient.class, client -> (AutoCloseable) fail::run))
                .hasCause(bug);
    }

    @Test
    void aFillAtAPriceThatIsNotFromTheDataFailsTheRun() {
        OrderRequest elsewhere = OrderRequest.market("BTCUSDT", Side.BUY, BigDecimal.ONE);

        assertThatThrownBy(() -> run(over(WALK), client -> afterFirstCandle(client, elsewhere)))
                .isInstanceOf(BotException.class)
                .hasMessageContaining("the data has only FILUSDT");
    }

    @Test
    void whatDoesNotFitIsRefusedBeforeTheBotStarts() {
        Backtest backtest = over(WALK).build();
        Path coin = Candles.write(folder, "FILUSD_PERP", WALK);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> backtest.run(CoinmClient.class, client -> client))
                .withMessageContaining("take a UsdmClient");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> backtest.run(String.class))
                .withMessageContaining("is not a bot");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> over(WALK).from(minute(240)).build())
                .withMessageContaining("The data runs from");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run(over(WALK).leverage(999), client -> {}))
                .withMessageContaining("leverage of 999");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run(Backtest.builder().data(coin, Candles.write(folder, FIL, WALK)), client -> {}))
                .withMessageContaining("one wallet");
    }

    private Backtest.Builder over(List<Row> rows) {
        return Backtest.builder().data(Candles.write(folder, FIL, rows));
    }

    static BacktestResult run(Backtest.Builder builder, Consumer<UsdmClient> bot) {
        return builder.build().run(UsdmClient.class, client -> {
            bot.accept(client);
            return bot;
        });
    }

    private static void afterFirstCandle(UsdmClient client, OrderRequest order) {
        client.timers().after(Duration.ofSeconds(65), () -> client.trading().place(order));
    }

    private static Instant minute(int index) {
        return Instant.ofEpochMilli(START + index * MINUTE);
    }
}
