package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The last liquidation of each symbol in a period. */
final class LiquidationFeed implements Feed {
    private final Map<Contract, MarketEvent.Liquidated> latest = new LinkedHashMap<>();

    @Override
    public void accept(Contract contract, MarketEvent event) {
        if (event instanceof MarketEvent.Liquidated liquidation) {
            latest.put(contract, liquidation);
        }
    }

    @Override
    public long newsAt() {
        return latest.isEmpty() ? Long.MAX_VALUE : 0;
    }

    @Override
    public List<String> flush(long now) {
        List<JsonNode> events = new ArrayList<>();
        latest.forEach((contract, liquidation) -> events.add(write(contract, liquidation, now)));
        latest.clear();
        return Feeds.texts(events);
    }

    private static JsonNode write(Contract contract, MarketEvent.Liquidated liquidation, long now) {
        String quantity = liquidation.quantity().toPlainString();
        ObjectNode event = Feeds.event("forceOrder", now);
        ObjectNode order = event.putObject("o").put("s", contract.symbol());
        if (contract.isInverse()) {
            order.put("ps", contract.pair());
        }
        order.put("S", liquidation.side().name())
                .put("o", "LIMIT")
                .put("f", "IOC")
                .put("q", quantity)
                .put("p", liquidation.price().toPlainString())
                .put("ap", liquidation.averagePrice().toPlainString())
                .put("X", "FILLED")
                .put("l", quantity)
                .put("z", quantity)
                .put("T", liquidation.time());
        return event;
    }
}
