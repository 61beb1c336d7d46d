package io.github.binancefutures.internal;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.runtime.internal.budget.BudgetSettings;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a user chose for the rate budget.
 *
 * @param percent the process's fixed share of each limit, if it has one
 */
public record BudgetChoice(BudgetSharing sharing, OptionalInt percent) {
    BudgetSettings at(String venue, @Nullable Proxy proxy) {
        String address = proxy != null && proxy.address() instanceof InetSocketAddress via
                ? "the address behind " + via.getHostString() + ":" + via.getPort()
                : "this address";
        return new BudgetSettings(
                venue,
                address,
                sharing == BudgetSharing.SHARED ? "" : new Object(),
                sharing != BudgetSharing.OFF,
                percent);
    }
}
