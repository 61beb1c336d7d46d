package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.MarketView;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.List;

/** Mark and index prices, which are sent every period whether they changed or not. */
final class PriceFeed implements Feed {
    private final Scope scope;
    private final MarketView view;
    private final Form form;

    enum Form {
        MARK,
        MARK_LIST,
        INDEX
    }

    PriceFeed(Scope scope, MarketView view, Form form) {
        this.scope = scope;
        this.view = view;
        this.form = form;
    }

    @Override
    public long newsAt() {
        return 0;
    }

    @Override
    public List<String> flush(long now) {
        List<Contract> contracts = scope.contracts();
        if (contracts.isEmpty()) {
            return List.of();
        }
        return List.of(MockJson.text(
                switch (form) {
                    case MARK -> mark(contracts.get(0), now);
                    case MARK_LIST ->
                        MockJson.array()
                                .addAll(contracts.stream()
                                        .map(contract -> mark(contract, now))
                                        .toList());
                    case INDEX -> index(contracts.get(0), now);
                }));
    }

    private JsonNode mark(Contract contract, long now) {
        MarketEvent.MarkPrice prices = view.markPrice(contract.symbol());
        ObjectNode event = Feeds.event("markPriceUpdate", now, contract)
                .put("p", prices.markPrice().toPlainString());
        if (contract.market() == Market.USDM) {
            event.put("ap", prices.markPrice().toPlainString());
        }
        return event.put("P", prices.indexPrice().toPlainString())
                .put("i", prices.indexPrice().toPlainString())
                .put(
                        "r",
                        contract.isInverse() && !contract.isPerpetual()
                                ? ""
                                : prices.fundingRate().toPlainString())
                .put("T", prices.nextFundingTime())
                .put("st", Feeds.marketType(contract));
    }

    private JsonNode index(Contract contract, long now) {
        return Feeds.event("indexPriceUpdate", now)
                .put("s", contract.pair())
                .put("p", view.markPrice(contract.symbol()).indexPrice().toPlainString());
    }
}
