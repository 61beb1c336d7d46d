package io.github.binancefutures.mock.internal.stream;

import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.operations.MarketView;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The symbols that one stream covers. */
final class Scope {
    /** The channels for which either host takes the symbols of both markets. */
    private static final Set<String> BOTH_MARKETS = Set.of(
            "allBookTickers",
            "allMiniTickers",
            "allTickers",
            "markPrice",
            "klines",
            "continuousKlines",
            "indexPriceKlines",
            "markPriceKlines");

    private final MarketView view;
    private final Market host;
    private final StreamName name;

    Scope(MarketView view, Market host, StreamName name) {
        this.view = view;
        this.host = host;
        this.name = name;
    }

    /** Returns those that have a price, perpetuals first. */
    List<Contract> contracts() {
        String symbol = name.parameter("symbol");
        Stream<Contract> candidates = symbol.isEmpty()
                ? view.pricedContracts().stream()
                : view
                        .contract(symbol)
                        .filter(contract -> view.markPrice(symbol).markPrice().signum() > 0)
                        .stream();
        return candidates
                .filter(this::covers)
                .sorted(Comparator.comparing(contract -> !contract.isPerpetual()))
                .toList();
    }

    /** Returns whether it covers a symbol that is listed. */
    boolean coversAny() {
        return view.contract(name.parameter("symbol")).filter(this::covers).isPresent()
                || !contracts().isEmpty();
    }

    boolean covers(Contract contract) {
        return (contract.market() == host || BOTH_MARKETS.contains(name.channel()))
                && allows("symbol", contract.symbol())
                && allows("pair", contract.pair())
                && allows("contractType", contract.contractType());
    }

    private boolean allows(String parameter, String value) {
        String wanted = name.parameter(parameter);
        return wanted.isEmpty() || wanted.equals(value.toLowerCase(Locale.ROOT));
    }
}
