package io.github.binancefutures.benchmarks;

import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.PriceLevel;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import java.util.List;
import java.util.stream.Collectors;

/** An endless chain of depth frames for a recorded snapshot. Each changes the quantities of its best ten bids and asks. */
final class Ticks {
    static final String SYMBOL = "SUSHIUSDT";
    static final String STREAM = "sushiusdt@depth@100ms";
    private static final int LEVELS = 10;

    final String snapshot = RecordedBook.read(RecordedBook.SUSHI).snapshot();
    private final Depth depth = Json.read(Codecs.of(Depth.class), snapshot);
    private long id = depth.lastUpdateId() - 1;

    byte[] next() {
        long now = System.currentTimeMillis();
        id++;
        return CannedSocket.frame(Recordings.frame(
                STREAM,
                "{\"e\":\"depthUpdate\",\"E\":" + now + ",\"T\":" + now + ",\"s\":\"" + SYMBOL + "\",\"U\":" + id
                        + ",\"u\":" + id + ",\"pu\":" + (id - 1) + ",\"b\":" + changed(depth.bids()) + ",\"a\":"
                        + changed(depth.asks()) + "}"));
    }

    private String changed(List<PriceLevel> side) {
        return side.stream()
                .limit(LEVELS)
                .map(level -> "[\"" + level.price().toPlainString() + "\",\"" + (1 + id % 1000) + "\"]")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
