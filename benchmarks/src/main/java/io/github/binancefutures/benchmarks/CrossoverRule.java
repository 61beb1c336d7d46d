package io.github.binancefutures.benchmarks;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.backtest.Backtest;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.history.HistoryCursor;
import io.github.binancefutures.mock.internal.history.HistoryRow;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.BaseStrategy;
import org.ta4j.core.backtest.BarSeriesManager;
import org.ta4j.core.indicators.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.num.DecimalNum;
import org.ta4j.core.rules.OverIndicatorRule;
import org.ta4j.core.rules.UnderIndicatorRule;

/** Long while the average of 50 closes is above that of 200: as a bot, and as a strategy of ta4j. */
final class CrossoverRule {
    static final String SYMBOL = "FILUSDT";

    private static final int FAST = 50;
    private static final int SLOW = 200;
    private static final BigDecimal QUANTITY = BigDecimal.valueOf(100);
    private static final BigDecimal SLOW_OVER_FAST = BigDecimal.valueOf(SLOW / FAST);

    private final UsdmClient client;
    private final BigDecimal[] closes = new BigDecimal[SLOW];
    private BigDecimal fastSum = BigDecimal.ZERO;
    private BigDecimal slowSum = BigDecimal.ZERO;
    private int count;
    private boolean isLong;

    private CrossoverRule(UsdmClient client, boolean tracks) {
        this.client = client;
        Arrays.fill(closes, BigDecimal.ZERO);
        if (tracks) {
            client.trading().track();
        }
        client.streams().klines(SYMBOL, KlineInterval.ONE_MINUTE, event -> {
            if (event.kline().closed()) {
                onClose(event.kline().close());
            }
        });
    }

    /** Returns how many positions the bot closed. */
    static int asBot(Backtest backtest, boolean tracks) {
        return backtest.run(UsdmClient.class, client -> new CrossoverRule(client, tracks))
                        .fills()
                        .size()
                / 2;
    }

    /** Returns how many positions ta4j closed. */
    static int inTa4j(BarSeries bars) {
        ClosePriceIndicator close = new ClosePriceIndicator(bars);
        SMAIndicator fast = new SMAIndicator(close, FAST);
        SMAIndicator slow = new SMAIndicator(close, SLOW);
        BaseStrategy strategy =
                new BaseStrategy(new OverIndicatorRule(fast, slow), new UnderIndicatorRule(fast, slow), SLOW - 1);
        return new BarSeriesManager(bars).run(strategy).getPositionCount();
    }

    /** Fills a series of ta4j with the reader that a backtest uses. */
    static BarSeries barsOf(List<Path> files) {
        BarSeries bars =
                new BaseBarSeriesBuilder().withNumTypeOf(DecimalNum.class).build();
        try (HistoryCursor rows = History.of(files, null).open(flaw -> {})) {
            for (HistoryRow row = rows.next(); row instanceof HistoryRow.Candle candle; row = rows.next()) {
                Instant end = Instant.ofEpochMilli(candle.interval().next(candle.time()));
                bars.addBar(
                        Duration.ofMinutes(1),
                        end.atZone(ZoneOffset.UTC),
                        candle.open(),
                        candle.high(),
                        candle.low(),
                        candle.close(),
                        candle.volume());
            }
        }
        return bars;
    }

    private void onClose(BigDecimal close) {
        fastSum = fastSum.add(close).subtract(closes[(count + SLOW - FAST) % SLOW]);
        slowSum = slowSum.add(close).subtract(closes[count % SLOW]);
        closes[count++ % SLOW] = close;
        int lead = fastSum.multiply(SLOW_OVER_FAST).compareTo(slowSum);
        if (count >= SLOW && (isLong ? lead < 0 : lead > 0)) {
            client.trading()
                    .place(OrderRequest.market(SYMBOL, isLong ? Side.SELL : Side.BUY, QUANTITY))
                    .orElseThrow();
            isLong = !isLong;
        }
    }
}
