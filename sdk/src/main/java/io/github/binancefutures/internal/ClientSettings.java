package io.github.binancefutures.internal;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.signing.Credentials;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** What a user chose on the builder. The addresses override the environment's. */
public record ClientSettings(
        @Nullable Environment environment,
        Addresses addresses,
        @Nullable Credentials credentials,
        HttpSettings http,
        @Nullable Duration recvWindow,
        CallOptions calls,
        BudgetChoice budget,
        InstantSource clock,
        Platform.Factory platforms,
        ClientListener listener,
        @Nullable Path recording,
        boolean allowCleartext,
        boolean useWebSocketApi) {
    public BudgetSharing rateBudget() {
        return budget.sharing();
    }
}
