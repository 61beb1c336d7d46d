package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Driver;
import io.github.binancefutures.mock.internal.history.HistoryCursor;
import io.github.binancefutures.mock.internal.history.HistoryRow;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass through history: it hands each row to its symbol when the clock reaches it, and steps their candles. */
final class HistoryPlayback implements Driver {
    private final HistoryCursor cursor;
    private final Map<String, SymbolHistory> symbols;
    private final SymbolHistory[] all;
    /** The symbols that have a candle in play, by when it next steps. */
    private final PriorityQueue<SymbolHistory> inCandle = new PriorityQueue<>(SymbolHistory.SOONEST_FIRST);

    private final boolean onlyCandles;
    private final long shift;
    private final long until;
    private @Nullable HistoryRow row;
    private long rowTime = Long.MIN_VALUE;
    private long nextStep;

    HistoryPlayback(HistoryCursor cursor, Map<String, SymbolHistory> symbols, long shift, long until) {
        this.cursor = cursor;
        this.symbols = symbols;
        this.all = symbols.values().toArray(new SymbolHistory[0]);
        this.onlyCandles = Stream.of(all).allMatch(SymbolHistory::hasOnlyCandles);
        this.shift = shift;
        this.until = until;
        readRow();
        nextStep = rowTime;
    }

    @Override
    public long nextStep() {
        return nextStep;
    }

    @Override
    public long nextStepForAccounts() {
        long next = Long.MAX_VALUE;
        for (SymbolHistory symbol : all) {
            if (symbol.instrument().hasStakes()) {
                next = Math.min(next, Math.min(rowTime, symbol.candles().nextStepForAccounts()));
            }
        }
        return next;
    }

    @Override
    public void step() {
        try {
            SymbolHistory soonest = inCandle.peek();
            if (soonest != null && soonest.queuedFor <= rowTime) {
                stepCandle(inCandle.remove());
            } else {
                playRow(Objects.requireNonNull(row));
            }
        } finally {
            SymbolHistory soonest = inCandle.peek();
            nextStep = soonest == null ? rowTime : Math.min(rowTime, soonest.queuedFor);
        }
    }

    @Override
    public boolean playsOnlyCandles() {
        return onlyCandles;
    }

    @Override
    public void close() {
        cursor.close();
    }

    private void stepCandle(SymbolHistory symbol) {
        // An order may have opened the candle since it was queued.
        if (symbol.candles().nextStep() == symbol.queuedFor) {
            symbol.candles().step();
        }
        enqueue(symbol);
    }

    private void playRow(HistoryRow due) {
        SymbolHistory symbol = symbols.get(due.symbol());
        if (symbol != null) {
            symbol.play(due, rowTime);
            if (symbol.queuedFor == Long.MAX_VALUE) {
                enqueue(symbol);
            }
        }
        readRow();
    }

    private void enqueue(SymbolHistory symbol) {
        symbol.queuedFor = symbol.candles().nextStep();
        if (symbol.queuedFor != Long.MAX_VALUE) {
            inCandle.add(symbol);
        }
    }

    /** If reading fails, the history ends there. */
    private void readRow() {
        long previous = rowTime;
        row = null;
        rowTime = Long.MAX_VALUE;
        try {
            HistoryRow next = cursor.next();
            if (next != null && next.time() < until) {
                row = next;
                rowTime = Math.max(previous, next.kind().dueTime(next.time()) + shift);
            }
        } finally {
            if (row == null) {
                cursor.close();
            }
        }
    }
}
