package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.MarketView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every trade of a period, in one of two forms. */
final class TradeFeed implements Feed {
    private final Form form;
    private final List<Map.Entry<Contract, MarketEvent.Traded>> waiting = new ArrayList<>();

    /** Writes the events for one aggregate trade. */
    interface Form {
        List<JsonNode> write(Contract contract, MarketEvent.Traded trade, long now);
    }

    TradeFeed(Form form) {
        this.form = form;
    }

    static List<JsonNode> aggregate(Contract contract, MarketEvent.Traded trade, long now) {
        ObjectNode event = Feeds.event("aggTrade", now, contract)
                .put("a", trade.aggregateId())
                .put("p", trade.price().toPlainString())
                .put("q", trade.quantity().toPlainString());
        if (contract.market() == Market.USDM) {
            event.put("nq", trade.quantity().toPlainString());
        }
        return List.of(event.put("f", trade.firstTradeId())
                .put("l", trade.lastTradeId())
                .put("T", trade.time())
                .put("m", trade.buyerIsMaker())
                .put("st", Feeds.marketType(contract)));
    }

    static List<JsonNode> singles(MarketView view, Contract contract, MarketEvent.Traded aggregate, long now) {
        return view.trades(contract.symbol(), aggregate.time(), aggregate.time()).stream()
                .filter(trade -> trade.id() >= aggregate.firstTradeId() && trade.id() <= aggregate.lastTradeId())
                .<JsonNode>map(trade -> Feeds.event("trade", now, contract)
                        .put("T", trade.time())
                        .put("t", trade.id())
                        .put("p", trade.price().toPlainString())
                        .put("q", trade.quantity().toPlainString())
                        .put("X", "MARKET")
                        .put("m", trade.buyerIsMaker())
                        .put("st", Feeds.marketType(contract)))
                .toList();
    }

    @Override
    public void accept(Contract contract, MarketEvent event) {
        if (event instanceof MarketEvent.Traded trade) {
            waiting.add(Map.entry(contract, trade));
        }
    }

    @Override
    public Optional<MarketEvent.Topic> topic() {
        return Optional.of(MarketEvent.Topic.TRADES);
    }

    @Override
    public long newsAt() {
        return waiting.isEmpty() ? Long.MAX_VALUE : 0;
    }

    @Override
    public List<String> flush(long now) {
        List<JsonNode> events = new ArrayList<>();
        waiting.forEach(trade -> events.addAll(form.write(trade.getKey(), trade.getValue(), now)));
        waiting.clear();
        return Feeds.texts(events);
    }
}
