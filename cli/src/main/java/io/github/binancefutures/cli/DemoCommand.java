package io.github.binancefutures.cli;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.backtest.Backtest;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.model.LiveKline;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description = "Watch the SDK trade against the embedded mock. No keys, no network.",
        footer = {"", "Examples:", "  futures demo"})
final class DemoCommand implements Callable<Integer> {
    private final Console console;

    DemoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        console.result("The real SDK trades against a mock exchange on this machine. Every figure is the mock's.");
        try (MockExchange exchange = MockExchange.start()) {
            DemoSession.run(console, exchange);
        }
        backtest();
        console.result(
                "\nNext: 'futures backtest' runs your own bot, 'futures mock' keeps an exchange running, and 'futures --help' lists the commands.");
        return ExitStatus.DONE;
    }

    private void backtest() {
        console.result(
                "\nLast, a backtest: a small bot trades two days of a seeded random market, through the same client.\n");
        Backtest twoDays = Backtest.builder()
                .randomMarket(Breakout.SYMBOL)
                .from(Instant.parse("2026-01-01T00:00:00Z"))
                .to(Instant.parse("2026-01-03T00:00:00Z"))
                .build();
        console.result(twoDays.run(Breakout.class).toString());
    }

    /** Buys a close above the last two hours' highs, and sells one below their lows. */
    public static final class Breakout implements AutoCloseable {
        private static final String SYMBOL = "BTCUSDT";
        private static final int CANDLES = 8;

        private final UsdmClient client;
        private final Deque<LiveKline> recent = new ArrayDeque<>();
        private boolean isLong;

        public Breakout(UsdmClient client) {
            this.client = client;
            client.streams().klines(SYMBOL, KlineInterval.FIFTEEN_MINUTES, event -> {
                if (event.kline().closed()) {
                    onClose(event.kline());
                }
            });
        }

        private void onClose(LiveKline candle) {
            if (recent.size() == CANDLES) {
                if (recent.stream()
                        .allMatch(past -> isLong
                                ? candle.close().compareTo(past.low()) < 0
                                : candle.close().compareTo(past.high()) > 0)) {
                    client.trading()
                            .place(OrderRequest.market(SYMBOL, isLong ? Side.SELL : Side.BUY, BigDecimal.ONE))
                            .orElseThrow();
                    isLong = !isLong;
                }
                recent.remove();
            }
            recent.add(candle);
        }

        @Override
        public void close() {
            client.trading().closePosition(SYMBOL);
        }
    }
}
