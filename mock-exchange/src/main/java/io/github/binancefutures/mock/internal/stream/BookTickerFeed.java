package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each change of the best prices or, on a stream with a period, the last one of each symbol. */
final class BookTickerFeed implements Feed {
    private final boolean keepsOnlyLatest;
    private final Map<Contract, List<MarketEvent.BestPrices>> waiting = new LinkedHashMap<>();

    BookTickerFeed(boolean keepsOnlyLatest) {
        this.keepsOnlyLatest = keepsOnlyLatest;
    }

    @Override
    public void accept(Contract contract, MarketEvent event) {
        if (event instanceof MarketEvent.BestPrices best) {
            List<MarketEvent.BestPrices> changes = waiting.computeIfAbsent(contract, unused -> new ArrayList<>());
            if (keepsOnlyLatest) {
                changes.clear();
            }
            changes.add(best);
        }
    }

    @Override
    public Optional<MarketEvent.Topic> topic() {
        return Optional.of(MarketEvent.Topic.BOOK);
    }

    @Override
    public long newsAt() {
        return waiting.isEmpty() ? Long.MAX_VALUE : 0;
    }

    @Override
    public List<String> flush(long now) {
        List<JsonNode> events = new ArrayList<>();
        waiting.forEach((contract, changes) ->
                changes.forEach(best -> events.add(Feeds.event("bookTicker", now, contract)
                        .put("ps", contract.pair())
                        .put("u", best.updateId())
                        .put("b", best.bid().price().toPlainString())
                        .put("B", best.bid().quantity().toPlainString())
                        .put("a", best.ask().price().toPlainString())
                        .put("A", best.ask().quantity().toPlainString())
                        .put("T", best.time())
                        .put("st", Feeds.marketType(contract)))));
        waiting.clear();
        return Feeds.texts(events);
    }
}
