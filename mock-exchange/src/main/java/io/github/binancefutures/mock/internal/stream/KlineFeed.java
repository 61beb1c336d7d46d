package io.github.binancefutures.mock.internal.stream;

import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.MarketView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The running candle after each period that changed it, and every candle once more when it closes. */
final class KlineFeed implements Feed {
    /** The most closed candles that one jump of the clock sends: the latest ones. */
    private static final int MAX_CATCH_UP = 1500;

    private static final long NO_TRADE = -1;

    private final KlineSeries series;
    private final String interval;
    private final Scope scope;
    private final CandleSource source;
    private long openTime;
    private long changedAt = Long.MIN_VALUE;
    private @Nullable Subject subject;
    private @Nullable Candle lastSent;

    /** The symbol, with the parts of its events that never change. */
    private record Subject(Contract contract, String head, String middle, String tail) {}

    KlineFeed(KlineSeries series, StreamName name, Scope scope, MarketView view, long now) {
        this.series = series;
        this.scope = scope;
        interval = name.parameter("interval");
        source = new CandleSource(view, series.kind, interval);
        openTime = source.openTimeAt(now);
    }

    @Override
    public void accept(Contract contract, MarketEvent event) {
        if (event instanceof MarketEvent.KlinesMoved) {
            changedAt = event.time();
        }
    }

    @Override
    public Optional<MarketEvent.Topic> topic() {
        return Optional.of(MarketEvent.Topic.KLINES);
    }

    @Override
    public long newsAt() {
        return changedAt == Long.MIN_VALUE ? source.next(openTime) : 0;
    }

    @Override
    public List<String> flush(long now) {
        List<String> events = new ArrayList<>();
        long earliest = now - MAX_CATCH_UP * (source.next(openTime) - openTime);
        openTime = earliest > openTime ? source.openTimeAt(earliest) : openTime;
        for (; source.next(openTime) <= now; openTime = source.next(openTime)) {
            addEvent(true, now, events);
        }
        if (changedAt >= openTime) {
            addEvent(false, now, events);
        }
        changedAt = Long.MIN_VALUE;
        return events;
    }

    private void addEvent(boolean closed, long now, List<String> events) {
        if (subject == null) {
            subject = scope.contracts().stream()
                    .findFirst()
                    .map(contract ->
                            new Subject(contract, series.head(), series.subject(contract), series.tail(contract)))
                    .orElse(null);
        }
        Candle candle = subject == null
                ? null
                : source.candle(subject.contract(), openTime).orElse(null);
        if (subject != null && candle != null && (closed || isNews(candle))) {
            lastSent = candle;
            events.add(write(subject, candle, closed, now));
        }
    }

    /** What moved may have been another kind of kline. */
    private boolean isNews(Candle running) {
        return !running.equals(lastSent)
                && (series.kind != CandleKind.TRADE || running.volume().signum() > 0);
    }

    /** Written as text, not as a tree, since a backtest sends one for each row of its data. */
    private String write(Subject about, Candle candle, boolean closed, long now) {
        OptionalLong firstTradeId = source.firstTradeId(about.contract(), candle);
        return about.head() + now + about.middle()
                + "\"t\":" + openTime
                + ",\"T\":" + (source.next(openTime) - 1)
                + ",\"i\":\"" + interval
                + "\",\"f\":" + firstTradeId.orElse(NO_TRADE)
                + ",\"L\":" + (firstTradeId.isPresent() ? firstTradeId.getAsLong() + candle.trades() - 1 : NO_TRADE)
                + ",\"o\":\"" + candle.open().toPlainString()
                + "\",\"c\":\"" + candle.close().toPlainString()
                + "\",\"h\":\"" + candle.high().toPlainString()
                + "\",\"l\":\"" + candle.low().toPlainString()
                + "\",\"v\":\"" + candle.volume().toPlainString()
                + "\",\"n\":" + candle.trades()
                + ",\"x\":" + closed
                + ",\"q\":\"" + candle.turnover().toPlainString()
                + "\",\"V\":\"" + candle.takerBuyVolume().toPlainString()
                + "\",\"Q\":\"" + candle.takerBuyTurnover().toPlainString()
                + "\",\"B\":\"0\"" + about.tail();
    }
}
