package io.github.binancefutures.internal;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.internal.budget.BudgetSettings;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a user chose for the rate budget.
 *
 * @param percent the process's fixed share of each limit, if it has one
 * @param address the user's name for the outgoing address
 */
public record BudgetChoice(
        BudgetSharing sharing,
        OptionalInt percent,
        @Nullable BudgetStore store,
        @Nullable String address) {
    BudgetSettings at(String venue, @Nullable Proxy proxy) {
        // A proxy goes by the name that it was given, since processes may resolve that differently.
        String name = address != null
                ? "the address " + address
                : proxy != null && proxy.address() instanceof InetSocketAddress via
                        ? "the address behind " + via.getHostString() + ":" + via.getPort()
                        : BudgetSettings.OWN_ADDRESS;
        return new BudgetSettings(
                venue,
                name,
                sharing == BudgetSharing.SHARED ? "" : new Object(),
                sharing != BudgetSharing.OFF,
                percent,
                store);
    }
}
