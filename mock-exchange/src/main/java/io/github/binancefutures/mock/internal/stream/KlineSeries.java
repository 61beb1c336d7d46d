package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;

/** The kinds of kline stream: what each one's candles are drawn from, and how its events name their subject. */
enum KlineSeries {
    TRADES(CandleKind.TRADE),
    CONTINUOUS(CandleKind.TRADE),
    INDEX_PRICE(CandleKind.INDEX_PRICE),
    MARK_PRICE(CandleKind.MARK_PRICE);

    final CandleKind kind;

    KlineSeries(CandleKind kind) {
        this.kind = kind;
    }

    JsonNode event(Contract contract, ObjectNode candle, long now) {
        return switch (this) {
            case TRADES -> Feeds.event("kline", now, contract).set("k", candle.put("s", contract.symbol()));
            case CONTINUOUS ->
                Feeds.event("continuous_kline", now)
                        .put("ps", contract.pair())
                        .put("ct", contract.contractType())
                        .set("k", candle);
            case INDEX_PRICE ->
                Feeds.event("indexPrice_kline", now).put("ps", contract.pair()).set("k", candle.put("s", "0"));
            case MARK_PRICE ->
                Feeds.event("markPrice_kline", now)
                        .put("ps", contract.pair())
                        .set("k", candle.put("s", contract.symbol()));
        };
    }
}
