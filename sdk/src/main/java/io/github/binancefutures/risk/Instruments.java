package io.github.binancefutures.risk;

import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.model.Spelling;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The market's contracts. They are read again when a symbol is missing. Safe for concurrent use. */
final class Instruments {
    private final AccountReader reader;
    private final SharedRead<String> reads;
    private final Set<String> foreign = ConcurrentHashMap.newKeySet();
    private volatile Map<String, Instrument> bySymbol = Map.of();

    Instruments(AccountReader reader, Timers timers) {
        this.reader = reader;
        this.reads = new SharedRead<>(timers, symbol -> load().thenRun(() -> foreign.add(symbol)));
    }

    @Nullable
    Instrument get(String symbol) {
        return bySymbol.get(symbol);
    }

    /** Tells whether the market is known not to list a symbol. An account's rows can name contracts of the other market. */
    boolean isForeign(String symbol) {
        return foreign.contains(symbol) && !bySymbol.containsKey(symbol);
    }

    CompletableFuture<?> lookFor(String symbol) {
        return reads.start(symbol);
    }

    boolean wasJustLookedFor(String symbol) {
        return reads.isRecent(symbol);
    }

    CompletableFuture<?> load() {
        return reader.read(Operations.GET_EXCHANGE_INFO).thenAccept(info -> {
            Map<String, Instrument> all = new HashMap<>(bySymbol);
            for (Contract contract : info.contracts()) {
                try {
                    all.put(
                            contract.symbol(),
                            new Instrument(
                                    contract.marginAsset(),
                                    BigDecimal.valueOf(contract.contractSize().orElse(0L))));
                } catch (IllegalStateException incomplete) {
                    LoggerFactory.getLogger(Instruments.class).warn("One contract could not be read", incomplete);
                }
            }
            bySymbol = all;
        });
    }

    /** A limit on a misspelt name would limit nothing. */
    void requireListed(Set<String> symbols, Set<String> assets) {
        require("symbol", symbols, new TreeSet<>(bySymbol.keySet()));
        require(
                "margin asset",
                assets,
                bySymbol.values().stream().map(Instrument::marginAsset).collect(Collectors.toCollection(TreeSet::new)));
    }

    private static void require(String kind, Set<String> named, Set<String> listed) {
        for (String name : named) {
            if (!listed.contains(name)) {
                throw new IllegalArgumentException("A limit names the " + kind + " " + Spelling.quote(name)
                        + ", which this market does not have." + Spelling.suggest(name, listed));
            }
        }
    }
}
