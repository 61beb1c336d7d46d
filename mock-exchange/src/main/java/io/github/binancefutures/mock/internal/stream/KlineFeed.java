package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.MarketView;
import io.github.binancefutures.mock.internal.spec.MockJson;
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
    private @Nullable Contract subject;
    private @Nullable Candle lastSent;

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
    public List<JsonNode> flush(long now) {
        List<JsonNode> events = new ArrayList<>();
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

    private void addEvent(boolean closed, long now, List<JsonNode> events) {
        if (subject == null) {
            subject = scope.contracts().stream().findFirst().orElse(null);
        }
        Candle candle =
                subject == null ? null : source.candle(subject, openTime).orElse(null);
        if (subject != null && candle != null && (closed || isNews(candle))) {
            lastSent = candle;
            events.add(series.event(subject, write(subject, candle, closed), now));
        }
    }

    /** What moved may have been another kind of kline. */
    private boolean isNews(Candle running) {
        return !running.equals(lastSent)
                && (series.kind != CandleKind.TRADE || running.volume().signum() > 0);
    }

    private ObjectNode write(Contract contract, Candle candle, boolean closed) {
        OptionalLong firstTradeId = source.firstTradeId(contract, candle);
        return MockJson.object()
                .put("t", openTime)
                .put("T", source.next(openTime) - 1)
                .put("i", interval)
                .put("f", firstTradeId.orElse(NO_TRADE))
                .put("L", firstTradeId.isPresent() ? firstTradeId.getAsLong() + candle.trades() - 1 : NO_TRADE)
                .put("o", candle.open().toPlainString())
                .put("c", candle.close().toPlainString())
                .put("h", candle.high().toPlainString())
                .put("l", candle.low().toPlainString())
                .put("v", candle.volume().toPlainString())
                .put("n", candle.trades())
                .put("x", closed)
                .put("q", candle.turnover().toPlainString())
                .put("V", candle.takerBuyVolume().toPlainString())
                .put("Q", candle.takerBuyTurnover().toPlainString())
                .put("B", "0");
    }
}
