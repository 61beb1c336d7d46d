package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The 24-hour statistics of the symbols that traded in a period. */
final class TickerFeed implements Feed {
    static final Form MINI = new Form("24hrMiniTicker", List.of("c", "o", "h", "l", "v", "q"));
    static final Form FULL =
            new Form("24hrTicker", List.of("p", "P", "w", "c", "Q", "o", "h", "l", "v", "q", "O", "C", "F", "L", "n"));

    private static final Map<String, String> REST_NAMES = Map.ofEntries(
            Map.entry("p", "priceChange"),
            Map.entry("P", "priceChangePercent"),
            Map.entry("w", "weightedAvgPrice"),
            Map.entry("c", "lastPrice"),
            Map.entry("Q", "lastQty"),
            Map.entry("o", "openPrice"),
            Map.entry("h", "highPrice"),
            Map.entry("l", "lowPrice"),
            Map.entry("v", "volume"),
            Map.entry("O", "openTime"),
            Map.entry("C", "closeTime"),
            Map.entry("F", "firstId"),
            Map.entry("L", "lastId"),
            Map.entry("n", "count"));

    private final Venue venue;
    private final Form form;
    private final boolean asList;
    private final Set<Contract> traded = new LinkedHashSet<>();

    record Form(String type, List<String> keys) {}

    TickerFeed(Venue venue, Form form, boolean asList) {
        this.venue = venue;
        this.form = form;
        this.asList = asList;
    }

    @Override
    public void accept(Contract contract, MarketEvent event) {
        if (event instanceof MarketEvent.Traded) {
            traded.add(contract);
        }
    }

    @Override
    public Optional<MarketEvent.Topic> topic() {
        return Optional.of(MarketEvent.Topic.TRADES);
    }

    @Override
    public long newsAt() {
        return traded.isEmpty() ? Long.MAX_VALUE : 0;
    }

    @Override
    public List<String> flush(long now) {
        List<Contract> due = List.copyOf(traded);
        traded.clear();
        List<JsonNode> events =
                due.stream().map(contract -> ticker(contract, now)).toList();
        return Feeds.texts(
                asList && !events.isEmpty() ? List.of(MockJson.array().addAll(events)) : events);
    }

    private JsonNode ticker(Contract contract, long now) {
        JsonNode reply = venue.call(contract.market(), "listTickers", null, Map.of("symbol", contract.symbol()));
        JsonNode row = reply.isArray() ? reply.path(0) : reply;
        String turnover = contract.market() == Market.USDM ? "quoteVolume" : "baseVolume";
        ObjectNode event = Feeds.event(form.type(), now, contract).put("ps", contract.pair());
        form.keys().forEach(key -> event.set(key, row.get(key.equals("q") ? turnover : REST_NAMES.get(key))));
        return event.put("st", Feeds.marketType(contract));
    }
}
