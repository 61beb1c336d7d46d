package io.github.binancefutures.mock.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Klines of one interval, by open time. All but the block being written are kept packed. */
final class CandleStore {
    private static final int ROWS_PER_BLOCK = 256;
    private static final byte[] BEING_WRITTEN = {};

    private final long blockMillis;
    private final int mostBlocks;
    private final NavigableMap<Long, byte[]> blocks = new TreeMap<>();
    private List<Candle> openRows = new ArrayList<>();
    private long openBlock = Long.MIN_VALUE;
    private long keptFrom = Long.MIN_VALUE;

    CandleStore(Interval interval) {
        this(interval, Integer.MAX_VALUE);
    }

    /** Makes a store that forgets its oldest rows once it has a few more than {@code leastKept}. */
    CandleStore(Interval interval, int leastKept) {
        blockMillis = ROWS_PER_BLOCK * interval.longestMillis();
        mostBlocks = leastKept / ROWS_PER_BLOCK + 2;
    }

    /** Stores a kline in place of any with its open time. */
    void put(Candle candle) {
        write(candle, false);
    }

    /** Extends the kline that has this one's open time, or stores it if there is none. */
    void extend(Candle candle) {
        write(candle, true);
    }

    void putAll(CandleStore other) {
        other.visit(Long.MIN_VALUE, Long.MAX_VALUE, false, candle -> {
            put(candle);
            return true;
        });
    }

    /** Returns the time before which rows have been forgotten. */
    long keptFrom() {
        return keptFrom;
    }

    @Nullable
    Candle at(long openTime) {
        long block = blockOf(openTime);
        if (block != openBlock && !blocks.containsKey(block)) {
            return null;
        }
        List<Candle> rows = rowsOf(block);
        int index = indexOf(rows, openTime);
        return index < rows.size() && rows.get(index).openTime() == openTime ? rows.get(index) : null;
    }

    /** Returns the earliest or the latest klines of a range, both ends included, starting from that end. */
    List<Candle> page(long from, long to, int limit, boolean latest) {
        List<Candle> page = new ArrayList<>();
        visit(from, to, latest, candle -> page.add(candle) && page.size() < limit);
        return page;
    }

    /** Shows the klines of a range to a visitor until it returns false. */
    void visit(long from, long to, boolean backwards, Predicate<Candle> visitor) {
        if (from > to) {
            return;
        }
        NavigableSet<Long> range = blocks.navigableKeySet().subSet(blockOf(from), true, blockOf(to), true);
        for (long block : backwards ? range.descendingSet() : range) {
            List<Candle> rows = rowsOf(block);
            for (int i = 0; i < rows.size(); i++) {
                Candle candle = rows.get(backwards ? rows.size() - 1 - i : i);
                if (candle.openTime() >= from && candle.openTime() <= to && !visitor.test(candle)) {
                    return;
                }
            }
        }
    }

    private void write(Candle candle, boolean extending) {
        open(blockOf(candle.openTime()));
        int index = indexOf(openRows, candle.openTime());
        if (index == openRows.size()) {
            openRows.add(candle);
        } else if (openRows.get(index).openTime() != candle.openTime()) {
            openRows.add(index, candle);
        } else {
            openRows.set(index, extending ? openRows.get(index).then(candle) : candle);
        }
    }

    private void open(long block) {
        if (block == openBlock) {
            return;
        }
        if (!openRows.isEmpty()) {
            blocks.put(openBlock, PackedCandles.pack(openRows));
        }
        if (blocks.size() >= mostBlocks) {
            keptFrom = (blocks.pollFirstEntry().getKey() + 1) * blockMillis;
        }
        openRows = rowsOf(block);
        openBlock = block;
        blocks.put(block, BEING_WRITTEN);
    }

    private long blockOf(long time) {
        return Math.floorDiv(time, blockMillis);
    }

    private List<Candle> rowsOf(long block) {
        if (block == openBlock) {
            return openRows;
        }
        byte[] packed = blocks.get(block);
        return packed == null ? new ArrayList<>(ROWS_PER_BLOCK) : PackedCandles.unpack(packed);
    }

    /** Finds the first row that opens at or after a time. Most calls are about the end, so it looks from there. */
    private static int indexOf(List<Candle> rows, long openTime) {
        int index = rows.size();
        while (index > 0 && rows.get(index - 1).openTime() >= openTime) {
            index--;
        }
        return index;
    }
}
