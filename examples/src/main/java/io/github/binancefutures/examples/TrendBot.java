package io.github.binancefutures.examples;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.LiveKline;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.risk.RiskGuard;
import io.github.binancefutures.risk.RiskLimits;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.ProtectedPosition;
import io.github.binancefutures.trading.Protection;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Buys a breakout and trails a stop under it, within limits. For {@code futures backtest} and {@code futures run}. */
public final class TrendBot {
    private static final BigDecimal STOP = new BigDecimal("0.98");
    private static final BigDecimal DANGER = new BigDecimal("0.5");
    private final Deque<BigDecimal> highs = new ArrayDeque<>();
    private final Trading trading;
    private final String symbol;
    private final BigDecimal notional;
    private final int hours;
    private Optional<ProtectedPosition> position;

    /** Takes {@code symbol}, {@code notional}, the {@code hours} that a breakout must top, and a {@code journal} file. */
    public TrendBot(FuturesClient client, Map<String, String> parameters) {
        trading = client.trading();
        symbol = parameters.getOrDefault("symbol", "BTCUSDT");
        notional = new BigDecimal(parameters.getOrDefault("notional", "1000"));
        hours = Integer.parseInt(parameters.getOrDefault("hours", "24"));
        Optional.ofNullable(parameters.get("journal")).map(Path::of).ifPresent(trading::openJournal);
        trading.setLeverage(symbol, 5);
        RiskLimits limits = RiskLimits.none()
                .maxExposure(notional.multiply(new BigDecimal("1.5")))
                .maxOrdersPerMinute(10)
                .maxDailyLoss(
                        trading.rules(symbol).contract().marginAsset(),
                        new BigDecimal(parameters.getOrDefault("loss", "100")));
        RiskGuard guard = client.risk()
                .enforce(limits)
                .onHalt(reason -> trading.flatten(List.of(symbol)).orElseThrow());
        client.risk().watch().when(risk -> risk.marginRatio().compareTo(DANGER) > 0, risk -> guard.halt("low margin"));
        position = trading.adopt(symbol).stream().findAny();
        client.streams().klines(symbol, KlineInterval.ONE_HOUR, event -> {
            if (event.kline().closed() && guard.haltReason().isEmpty()) {
                onClose(event.kline());
            }
        });
    }

    private void onClose(LiveKline candle) {
        BigDecimal close = candle.close();
        boolean breakout = highs.size() == hours && close.compareTo(Collections.max(highs)) > 0;
        highs.addLast(candle.high());
        if (highs.size() > hours) {
            highs.removeFirst();
        }
        BigDecimal stop = close.multiply(STOP);
        position = position.filter(ProtectedPosition::isActive);
        if (position.isPresent()) {
            position.filter(held -> stop.compareTo(held.stopPrice()) > 0).ifPresent(held -> held.moveStop(stop));
        } else if (breakout) {
            BigDecimal quantity = trading.rules(symbol).quantityFor(notional, close);
            OrderRequest entry =
                    OrderRequest.market(symbol, Side.BUY, quantity).opening().rounded();
            position = Optional.of(trading.protect(entry, Protection.stopAt(stop)));
        }
    }
}
