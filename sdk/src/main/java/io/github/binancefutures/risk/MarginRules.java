package io.github.binancefutures.risk;

import io.github.binancefutures.model.SymbolBrackets;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.internal.calls.Futures;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The account's brackets and margin mode. They are read again after a gap, and when the exchange's figures disagree with them. */
final class MarginRules {
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final LiveAccount account;
    private final AtomicBoolean reading = new AtomicBoolean();
    private volatile Map<String, Brackets> brackets = Map.of();
    private volatile boolean multiAssets;
    private volatile boolean wanted;

    MarginRules(LiveAccount account) {
        this.account = account;
    }

    @Nullable
    Brackets brackets(String symbol) {
        return brackets.get(symbol);
    }

    boolean isMultiAssets() {
        return multiAssets;
    }

    void onMultiAssets(boolean enabled) {
        multiAssets = enabled;
    }

    CompletableFuture<?> read() {
        CompletableFuture<?> mode = account.context.resources().market() == Market.USDM
                ? Futures.attempt(() -> account.context
                                .restCaller()
                                .callAsync(account.context.operation(Operations.GET_MULTI_ASSETS_MODE), Map.of()))
                        .thenAccept(reply -> multiAssets = reply.body().enabled())
                : CompletableFuture.completedFuture(true);
        return mode.thenCombine(
                account.path.reader().read(Operations.LIST_LEVERAGE_BRACKETS),
                (known, rows) -> brackets = rows.stream()
                        .filter(row -> !row.brackets().isEmpty())
                        .collect(Collectors.toMap(SymbolBrackets::symbol, Brackets::of, (first, second) -> first)));
    }

    /** Has them read soon, and again until that works. It calls nothing on this thread. */
    void refresh() {
        wanted = true;
        if (reading.compareAndSet(false, true)) {
            account.context.execute(this::readNow);
        }
    }

    private void readNow() {
        wanted = false;
        var unused = read().whenComplete((done, failure) -> {
            if (failure == null) {
                account.changed();
            }
            account.context.resources().timers().schedule(PAUSE, () -> {
                reading.set(false);
                if (wanted || failure != null) {
                    refresh();
                }
            });
        });
    }
}
