package io.github.binancefutures.mock.internal.core;

import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.spec.Upstream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user has asked of the market, unchecked. A builder fills it in, and each mock takes a copy. */
public final class MarketOptions {
    public boolean liquidation;
    public boolean reduceOnlyShrinks;
    public boolean random;
    public boolean shiftToPresent;
    public List<Path> data = List.of();
    public List<String> symbols = List.of();
    public List<Path> exchangeInfos = List.of();
    public List<Path> brackets = List.of();
    public List<Upstream> upstreams = List.of();
    public @Nullable Instant from;
    public @Nullable Instant to;
    public FillRules rules = FillRules.DEFAULT;

    public MarketOptions copy() {
        MarketOptions copy = new MarketOptions();
        copy.liquidation = liquidation;
        copy.reduceOnlyShrinks = reduceOnlyShrinks;
        copy.random = random;
        copy.shiftToPresent = shiftToPresent;
        copy.data = data;
        copy.symbols = symbols;
        copy.exchangeInfos = exchangeInfos;
        copy.brackets = brackets;
        copy.upstreams = upstreams;
        copy.from = from;
        copy.to = to;
        copy.rules = rules;
        return copy;
    }

    /** Returns whether the market moves by itself. */
    public boolean moves() {
        return random || !data.isEmpty() || !upstreams.isEmpty();
    }
}
