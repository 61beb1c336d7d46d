package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.protection.Guards;
import io.github.binancefutures.trading.internal.protection.PositionGuard;
import io.github.binancefutures.trading.internal.rules.FilterRefusal;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;

/**
 * An entry whose stop and take-profit the client keeps in step with its fills. Get it from {@link Trading#protect} or {@link Trading#adopt}.
 *
 * <p>When one exit fires, the rest of the entry and the other exit are cancelled, and what a thin book has left is closed at the market.
 * An exit that someone cancels is placed again, for as long as the position is open. Closing the client leaves the orders at the exchange.
 *
 * <p>Safe for concurrent use.
 */
public final class ProtectedPosition {
    /** How a protected position ended. More may be added. */
    public enum Ending {
        /** The entry was refused, or ended without a fill. */
        NOT_ENTERED,
        /** The stop fired. */
        STOPPED,
        /** The take-profit fired, or the market was past it. */
        TOOK_PROFIT,
        /** It was closed by {@link ProtectedPosition#exit()}, by another order, or by the exchange. */
        CLOSED,
        /** It was closed because its stop could not be placed. */
        STOP_FAILED
    }

    private final SafePath path;
    private final Guards.Guarded guarded;
    private final PositionGuard guard;

    ProtectedPosition(SafePath path, Guards.Guarded guarded) {
        this.path = path;
        this.guarded = guarded;
        this.guard = guarded.guard();
    }

    /** Returns how placing the entry ended. If that is unknown, the client goes on to find out, and protects whatever fills. */
    public Outcome entry() {
        return Outcome.of(guarded.entry());
    }

    /** Returns the entry's client id, by which it can be adopted. */
    public String clientOrderId() {
        return guard.name();
    }

    /** Returns how much of the entry has filled and is still held. It is never negative. */
    public BigDecimal quantity() {
        return guard.quantity();
    }

    /** Returns the stop's price; zero if it was adopted by its take-profit alone, until you {@linkplain #moveStop give it one}. */
    public BigDecimal stopPrice() {
        return guard.stopPrice();
    }

    /** Tells whether the exchange has a stop for all that is held. */
    public boolean isProtected() {
        return guard.isProtected();
    }

    /** Tells whether the client still follows it. */
    public boolean isActive() {
        return !guard.ended().isDone();
    }

    /**
     * Moves the stop, and waits for the exchange. The new one is placed before the old one is cancelled, unless the account has no room
     * for another conditional order. The price is rounded if the entry was, or was adopted.
     *
     * @return false if the position has ended, or is ending
     * @throws NotExecutedException if the new stop was refused, or not confirmed within 15 seconds. The old one then stays
     */
    public boolean moveStop(BigDecimal price) {
        try {
            return TradingCall.blocking(
                    path.context(),
                    TradingOptions.DEFAULT,
                    call -> path.guards()
                            .fit(call, guard.symbol(), guarded.side(), guarded.rounded(), price)
                            .thenCompose(guard::moveStop));
        } catch (FilterRefusal broken) {
            throw new FilterException(broken);
        }
    }

    /** Cancels the rest of the entry, and closes what is held at the market. The stop stays until then. Returns {@link #whenEnded()}. */
    public CompletableFuture<Ending> exit() {
        guard.exit();
        return whenEnded();
    }

    /**
     * Returns how it ended, once nothing is held and none of its orders is open. The future fails with an {@link IllegalStateException} if
     * the client is closed first.
     */
    public CompletableFuture<Ending> whenEnded() {
        return Futures.detached(
                path.context().platform(), guard.ended().thenApply(ending -> Ending.valueOf(ending.name())));
    }

    @Override
    public String toString() {
        return "ProtectedPosition{" + guard.symbol() + " " + clientOrderId() + ", quantity=" + Wire.number(quantity())
                + ", stop=" + Wire.number(stopPrice()) + "}";
    }
}
