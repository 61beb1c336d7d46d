package io.github.binancefutures.spring.internal;

import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.valkey.ValkeyBudgetStore;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The store that the property {@code budget-store} names. Its module is optional, so its classes are touched only here. */
record SharedStore(BudgetStore store, Runnable closer) {
    static SharedStore at(String url, @Nullable ClassLoader classes) {
        if (!ClassUtils.isPresent("io.github.binancefutures.valkey.ValkeyBudgetStore", classes)) {
            throw new IllegalStateException(
                    BinanceFuturesProperties.PREFIX
                            + ".budget-store needs a further dependency. Add io.github.binancefutures:binance-futures-valkey-budget.");
        }
        ValkeyBudgetStore store = ValkeyBudgetStore.of(url);
        return new SharedStore(store, store::close);
    }
}
