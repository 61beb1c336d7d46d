package io.github.binancefutures.risk;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.Facades;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.StreamException;
import java.util.Objects;

/** Caps what a bot can do, and shows how near it is to liquidation. Get it from {@code client.risk()}. Safe for concurrent use. */
public final class Risk {
    private final ClientContext context;

    static {
        Facades.register(Risk.class, Risk::new);
    }

    private Risk(ClientContext context) {
        this.context = context;
    }

    /**
     * Reads the account, and from then on holds every order of this client to the limits, by whatever call or transport it is sent. Call it
     * before the first order. A client has one guard: calling again replaces its limits, and lifts no halt. With a journal, it
     * first waits for what that is settling.
     *
     * @throws IllegalArgumentException if a limit names a symbol or an asset that the market lacks
     * @throws NotExecutedException if the account could not be read. The limits are then not in force
     * @throws StreamException if the user stream could not be opened. The limits are then not in force
     */
    public RiskGuard enforce(RiskLimits limits) {
        Objects.requireNonNull(limits, "limits");
        LiveAccount account = LiveAccount.of(context);
        account.await(Operations.GET_ORDER, account.path.recovery());
        account.instruments.requireListed(limits.symbols(), limits.dailyLoss.keySet());
        RiskGuard guard = context.feature(RiskGuard.class, unused -> new RiskGuard(account));
        guard.enforce(limits);
        return guard;
    }

    /** Like {@link #watch(RiskListener)}, without a listener. */
    public RiskView watch() {
        return RiskView.open(LiveAccount.of(context), null);
    }

    /**
     * Starts a live view of profit and margin, and waits until the account is read. The caller closes it, or the client does.
     *
     * @throws NotExecutedException if the account could not be read
     * @throws StreamException if the user stream could not be opened
     */
    public RiskView watch(RiskListener listener) {
        Objects.requireNonNull(listener, "listener");
        return RiskView.open(LiveAccount.of(context), listener);
    }
}
