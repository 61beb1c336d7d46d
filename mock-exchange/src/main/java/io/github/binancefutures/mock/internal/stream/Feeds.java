package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.operations.MarketView;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.List;

/** Says which feed makes the events of each channel. */
final class Feeds {
    private Feeds() {}

    /** Returns a new feed. Channels whose subject the mock does not model, such as composite indexes, stay silent. */
    static Feed open(StreamName name, Scope scope, Venue venue, long now) {
        MarketView view = venue.marketView();
        return switch (name.channel()) {
            case "depth", "rpiDepth" -> DepthFeed.ofDiffs(name.periodMillis() > 0);
            case "partialDepth" -> DepthFeed.ofTop(view, Integer.parseInt(name.parameter("levels")));
            case "bookTicker", "allBookTickers" -> new BookTickerFeed(name.periodMillis() > 0);
            case "aggregateTrades" -> new TradeFeed(TradeFeed::aggregate);
            case "trades" -> new TradeFeed((contract, trade, time) -> TradeFeed.singles(view, contract, trade, time));
            case "markPrice" -> new PriceFeed(scope, view, PriceFeed.Form.MARK);
            case "markPricesOfPair", "allMarkPrices" -> new PriceFeed(scope, view, PriceFeed.Form.MARK_LIST);
            case "indexPrice" -> new PriceFeed(scope, view, PriceFeed.Form.INDEX);
            case "ticker", "allTickers" ->
                new TickerFeed(venue, TickerFeed.FULL, name.subject().isEmpty());
            case "miniTicker", "allMiniTickers" ->
                new TickerFeed(venue, TickerFeed.MINI, name.subject().isEmpty());
            case "klines" -> new KlineFeed(KlineSeries.TRADES, name, scope, view, now);
            case "continuousKlines" -> new KlineFeed(KlineSeries.CONTINUOUS, name, scope, view, now);
            case "indexPriceKlines" -> new KlineFeed(KlineSeries.INDEX_PRICE, name, scope, view, now);
            case "markPriceKlines" -> new KlineFeed(KlineSeries.MARK_PRICE, name, scope, view, now);
            case "liquidations", "allLiquidations" -> new LiquidationFeed();
            default -> time -> List.of();
        };
    }

    static List<String> texts(List<JsonNode> events) {
        return events.stream().map(MockJson::text).toList();
    }

    /** Returns the value of the key {@code st}. */
    static int marketType(Contract contract) {
        return contract.isInverse() ? 2 : 1;
    }

    /** Starts an event with its type and time. */
    static ObjectNode event(String type, long now) {
        return MockJson.object().put("e", type).put("E", now);
    }

    /** Starts an event about one symbol. */
    static ObjectNode event(String type, long now, Contract contract) {
        return event(type, now).put("s", contract.symbol());
    }
}
