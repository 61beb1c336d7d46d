package io.github.binancefutures.mock.internal.stream;

import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.spec.MockJson;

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

    /** Returns the text of an event up to its time. */
    String head() {
        String type = switch (this) {
            case TRADES -> "kline";
            case CONTINUOUS -> "continuous_kline";
            case INDEX_PRICE -> "indexPrice_kline";
            case MARK_PRICE -> "markPrice_kline";
        };
        return "{\"e\":\"" + type + "\",\"E\":";
    }

    /** Returns the text from there to the candle's first field. */
    String subject(Contract contract) {
        String name = this == TRADES
                ? ",\"s\":" + MockJson.quoted(contract.symbol())
                : ",\"ps\":" + MockJson.quoted(contract.pair());
        return name + (this == CONTINUOUS ? ",\"ct\":" + MockJson.quoted(contract.contractType()) : "") + ",\"k\":{";
    }

    /** Returns the text after the candle's last field. */
    String tail(Contract contract) {
        return (this == CONTINUOUS ? "" : ",\"s\":" + MockJson.quoted(this == INDEX_PRICE ? "0" : contract.symbol()))
                + "}}";
    }
}
