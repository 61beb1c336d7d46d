package io.github.binancefutures.mock.internal.history;

import java.util.List;

/** What a column of a history table can hold, and the names under which the known formats have it, best first. */
enum Column {
    TIME(
            "time",
            "opentime transacttime calctime fundingtime tradetime timestamp unix time datetime date starttime timeutc T t"),
    SYMBOL("symbol", "symbol"),
    OPEN("open", "open openprice o"),
    HIGH("high", "high highprice h"),
    LOW("low", "low lowprice l"),
    CLOSE("close", "close closeprice c"),
    VOLUME("volume", "volume vol v"),
    CLOSE_TIME("close time", "closetime"),
    TURNOVER("turnover", "turnover quotevolume quoteassetvolume basevolume baseassetvolume"),
    TRADE_COUNT("trade count", "count tradecount trades numberoftrades"),
    TAKER_BUY_VOLUME("taker buy volume", "takerbuyvolume takerbuybaseassetvolume takerbuybasevolume"),
    TAKER_BUY_TURNOVER("taker buy turnover", "takerbuyturnover takerbuyquotevolume takerbuyquoteassetvolume"),
    /** Only an export of mark price candles has it. */
    SAMPLE_COUNT("sample count", "samplecount"),
    ID("id", "aggtradeid id tradeid a"),
    PRICE("price", "price p"),
    QUANTITY("quantity", "quantity qty q"),
    FIRST_TRADE_ID("first trade id", "firsttradeid f"),
    LAST_TRADE_ID("last trade id", "lasttradeid l"),
    BUYER_IS_MAKER("is_buyer_maker", "isbuyermaker buyermaker m"),
    RATE("funding rate", "lastfundingrate fundingrate rate"),
    INTERVAL_HOURS("funding interval", "fundingintervalhours"),
    MARK_PRICE("mark price", "markprice");

    private final String words;
    private final String names;

    Column(String words, String names) {
        this.words = words;
        this.names = names;
    }

    List<String> names() {
        return List.of(names.split(" ", -1));
    }

    @Override
    public String toString() {
        return words;
    }
}
