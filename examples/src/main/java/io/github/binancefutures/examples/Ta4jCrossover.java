package io.github.binancefutures.examples;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.LiveKline;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Map;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.Rule;
import org.ta4j.core.indicators.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.num.DecimalNum;
import org.ta4j.core.rules.OverIndicatorRule;
import org.ta4j.core.rules.UnderIndicatorRule;

/**
 * A bot that leaves its indicators to ta4j: long while a fast average is above a slow one. It is for {@code futures backtest} and
 * {@code futures run}, with ta4j on {@code --class-path}.
 */
public final class Ta4jCrossover implements AutoCloseable {
    private final FuturesClient client;
    private final String symbol;
    private final BigDecimal quantity;
    private final BarSeries bars;
    private final int slow;
    private final Rule entry;
    private final Rule exit;
    private volatile boolean isLong;

    /** Takes {@code symbol}, {@code quantity}, and the lengths {@code fast} and {@code slow} in minutes. */
    public Ta4jCrossover(FuturesClient client, Map<String, String> parameters) {
        this.client = client;
        symbol = parameters.getOrDefault("symbol", "BTCUSDT");
        quantity = new BigDecimal(parameters.getOrDefault("quantity", "0.01"));
        slow = Integer.parseInt(parameters.getOrDefault("slow", "200"));
        bars = new BaseBarSeriesBuilder()
                .withNumTypeOf(DecimalNum.class)
                .withMaxBarCount(2 * slow)
                .build();
        ClosePriceIndicator close = new ClosePriceIndicator(bars);
        SMAIndicator fastAverage = new SMAIndicator(close, Integer.parseInt(parameters.getOrDefault("fast", "50")));
        SMAIndicator slowAverage = new SMAIndicator(close, slow);
        entry = new OverIndicatorRule(fastAverage, slowAverage);
        exit = new UnderIndicatorRule(fastAverage, slowAverage);
        client.streams().klines(symbol, KlineInterval.ONE_MINUTE, event -> {
            if (event.kline().closed()) {
                onClose(event.kline());
            }
        });
    }

    private void onClose(LiveKline candle) {
        bars.addBar(
                Duration.ofMinutes(1),
                candle.closeTime().atZone(ZoneOffset.UTC),
                candle.open(),
                candle.high(),
                candle.low(),
                candle.close(),
                candle.volume());
        int last = bars.getEndIndex();
        // The rule is asked at every bar, since ta4j's averages each build on the one before.
        if ((isLong ? exit : entry).isSatisfied(last) && last + 1 >= slow) {
            OrderRequest order = isLong
                    ? OrderRequest.market(symbol, Side.SELL, quantity).closing()
                    : OrderRequest.market(symbol, Side.BUY, quantity);
            client.trading().place(order).orElseThrow();
            isLong = !isLong;
        }
    }

    /** Leaves no position behind. */
    @Override
    public void close() {
        client.trading().closePosition(symbol);
    }
}
