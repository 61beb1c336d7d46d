package io.github.binancefutures.backtest;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.LiveKline;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Bots as users write them. */
final class Bots {
    private Bots() {}

    static void onClose(FuturesClient client, String symbol, Consumer<LiveKline> listener) {
        client.streams().klines(symbol, KlineInterval.ONE_MINUTE, event -> {
            if (event.kline().closed()) {
                listener.accept(event.kline());
            }
        });
    }

    /** Long 100 above the average of the last closes, and short 100 below it. */
    public static final class Average {
        private final List<BigDecimal> closes = new ArrayList<>();
        private BigDecimal sum = BigDecimal.ZERO;
        private int position;

        public Average(FuturesClient client, Map<String, String> parameters) {
            String symbol = parameters.get("symbol");
            int length = Integer.parseInt(parameters.get("length"));
            onClose(client, symbol, candle -> {
                closes.add(candle.close());
                sum = sum.add(candle.close()).subtract(closes.size() > length ? closes.remove(0) : BigDecimal.ZERO);
                int wanted = 100
                        * candle.close().multiply(BigDecimal.valueOf(length)).compareTo(sum);
                if (closes.size() == length && wanted != 0 && wanted != position) {
                    BigDecimal quantity = BigDecimal.valueOf(Math.abs(wanted - position));
                    client.trading()
                            .place(OrderRequest.market(symbol, wanted > 0 ? Side.BUY : Side.SELL, quantity))
                            .orElseThrow();
                    position = wanted;
                }
            });
        }
    }

    /** Whenever it is flat, it follows the last candle with 100, and sets a stop and a take-profit around that candle's close. */
    public static final class Bracket {
        public Bracket(FuturesClient client, Map<String, String> parameters) {
            String symbol = parameters.get("symbol");
            BigDecimal reach = new BigDecimal(parameters.get("reach"));
            int decimals = Integer.parseInt(parameters.get("decimals"));
            BigDecimal size = BigDecimal.valueOf(100);
            AccountTracker account = client.trading().track();
            onClose(client, symbol, candle -> {
                if (account.netPosition(symbol).signum() != 0) {
                    return;
                }
                boolean up = candle.close().compareTo(candle.open()) >= 0;
                Side exit = up ? Side.SELL : Side.BUY;
                BigDecimal gain =
                        candle.close().multiply(up ? reach : reach.negate()).setScale(decimals, RoundingMode.UP);
                client.trading().cancelAll(symbol);
                client.trading()
                        .place(OrderRequest.market(symbol, up ? Side.BUY : Side.SELL, size))
                        .orElseThrow();
                client.trading()
                        .place(OrderRequest.stopMarket(
                                        symbol, exit, size, candle.close().subtract(gain))
                                .closing())
                        .orElseThrow();
                client.trading()
                        .place(OrderRequest.takeProfitMarket(
                                        symbol, exit, size, candle.close().add(gain))
                                .closing())
                        .orElseThrow();
            });
        }
    }
}
