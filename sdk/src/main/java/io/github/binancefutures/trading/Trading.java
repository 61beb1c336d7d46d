package io.github.binancefutures.trading;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.SettleOptions;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * The safe way to trade, in either market and either position mode. Get it from {@code client.trading()}.
 *
 * <pre>{@code
 * Outcome outcome = trading.place(OrderRequest.limit("BTCUSDT", Side.BUY, quantity, price).rounded());
 * if (outcome instanceof Outcome.Done done) {
 *     follow(done.order());
 * } else if (outcome instanceof Outcome.Unknown unknown) {
 *     store(unknown.pending().toString());
 * }
 * }</pre>
 *
 * <p>An order is checked against its symbol's filters, goes to the operation for its kind, and is never sent twice unless the exchange has
 * said that it did nothing. If the reply is lost, the call finds out what happened: from the user stream if that is open, and by lookups.
 * That takes a moment if the change was made, and about nine seconds if it was not.
 *
 * <p>An interrupt or closing the client ends a call: what was sent is then {@link Outcome.Unknown}, and the rest {@link Outcome.NotDone}.
 * Parameters that no symbol would take, such as a malformed client id, throw {@link IllegalArgumentException} before anything is sent.
 *
 * <p>Immutable and safe for concurrent use.
 */
public final class Trading {

    private final SafePath path;
    private final TradingSteps steps;
    private final SettleOptions options;

    /** For the client, and not API. Call {@code client.trading()} instead. */
    @SuppressWarnings("exports")
    public Trading(ClientContext context) {
        this(SafePath.of(context), SettleOptions.DEFAULT);
    }

    private Trading(SafePath path, SettleOptions options) {
        this.path = path;
        this.steps = new TradingSteps(path);
        this.options = options;
    }

    /** Places an order. */
    public Outcome place(OrderRequest order) {
        return placeBatch(List.of(order)).get(0);
    }

    /** Places any number of orders, in as few requests as it can. Each has its own outcome, at the same position in the result. */
    public List<Outcome> placeBatch(List<OrderRequest> orders) {
        return run(call -> steps.place(call, orders));
    }

    /** Gives a limit order a new size and price. The exchange may cancel it instead, so look at the resulting status. */
    public Outcome modify(OrderEdit edit) {
        return modifyBatch(List.of(edit)).get(0);
    }

    /** Modifies any number of orders, in as few requests as it can. Each has its own outcome, at the same position in the result. */
    public List<Outcome> modifyBatch(List<OrderEdit> edits) {
        return run(call -> steps.modify(call, edits));
    }

    /**
     * Cancels an order; for a conditional one that has triggered, the order that it placed. If it had ended already, the outcome is {@link
     * Outcome.NotDone}, which says how.
     */
    public Outcome cancel(OrderState order) {
        return cancelBatch(List.of(order)).get(0);
    }

    /** Cancels any number of orders, in as few requests as it can. Each has its own outcome, at the same position in the result. */
    public List<Outcome> cancelBatch(List<OrderState> orders) {
        return run(call -> steps.cancel(call, orders));
    }

    /**
     * Cancels a symbol's ordinary and conditional orders, and withdraws those that this client has not sent yet. Each kind takes a request;
     * both are tried, so after an exception one kind may be gone. It is always safe to call again.
     *
     * @throws NotExecutedException if one kind was not cancelled
     * @throws OutcomeUnknownException if that could not be found out
     */
    public void cancelAll(String symbol) {
        run(call -> steps.cancelAll(call, symbol));
    }

    /**
     * Closes a symbol's position with market orders that can only reduce it; in hedge mode, both positions. Open orders stay.
     *
     * @return an outcome for each order: none if there was no position, and several if it is larger than one market order may be
     * @throws NotExecutedException if the position could not be read
     */
    public List<Outcome> closePosition(String symbol) {
        return run(call -> steps.closePosition(call, symbol));
    }

    /** Finds out what became of a change whose outcome was unknown. It sends only lookups, so it can be called any number of times. */
    public Outcome settle(PendingChange pending) {
        return run(call -> steps.settle(call, pending));
    }

    /** Reads a symbol's open orders of both kinds from the exchange. */
    public List<OrderState> openOrders(String symbol) {
        return run(call -> steps.openOrders(call, Wire.symbol(symbol)));
    }

    /** Reads all open orders of both kinds from the exchange, at 40 times the weight of one symbol's. */
    public List<OrderState> openOrders() {
        return run(call -> steps.openOrders(call, null));
    }

    /** Looks up the latest order of either kind with a client id. Empty does not prove that none was placed; {@link #settle} finds that out. */
    public Optional<OrderState> find(String symbol, String clientOrderId) {
        return run(call -> steps.find(call, symbol, clientOrderId));
    }

    /**
     * Returns a symbol's filters. They are read again every five minutes of use, and when the exchange refuses an order for one.
     *
     * @throws IllegalArgumentException if the market does not list the symbol
     * @throws NotExecutedException if they could not be read
     */
    public SymbolRules rules(String symbol) {
        return run(call -> steps.rules(call, symbol));
    }

    /** Starts a live view of the account, without a listener. See {@link #track(AccountListener)}. */
    public AccountTracker track() {
        return track(new AccountListener() {});
    }

    /**
     * Starts a live view of the account, and waits until it is in sync. The listener first hears of the present orders, positions and
     * balances, then of every change and fill. One tracker is enough for a client; the caller closes it.
     *
     * @throws NotExecutedException if the account could not be read
     * @throws StreamException if the user stream could not be opened within 30 seconds
     */
    public AccountTracker track(AccountListener listener) {
        return new AccountTracker(path, Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Has the exchange cancel the symbols' open orders once {@link DeadMansSwitch#heartbeat()} has not been called for {@code countdown}.
     * It returns when every countdown is running.
     *
     * @param countdown at least a second. Each symbol is renewed up to four times in this period, at a weight of 10 each
     * @throws BinanceException if a countdown could not be started. Those that were started run out
     */
    public DeadMansSwitch deadMansSwitch(
            Collection<String> symbols, Duration countdown, DeadMansSwitch.Listener listener) {
        return DeadMansSwitch.arm(path, symbols, countdown, Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Returns a view that waits this long after a request's time window has closed before it infers "not done": three seconds by default.
     * Choose more than the exchange's lookups ever lag.
     */
    public Trading withSettleMargin(Duration margin) {
        return new Trading(path, new SettleOptions(notNegative("margin", margin), options.patience()));
    }

    /**
     * Returns a view whose calls spend at most this long on a lost reply, then return {@link Outcome.Unknown}. By default they go on until
     * there is an answer, or lookups are still failing 30 seconds after the window and margin have passed.
     */
    public Trading withSettlePatience(Duration patience) {
        return new Trading(path, new SettleOptions(options.margin(), notNegative("patience", patience)));
    }

    /** Returns the same calls without blocking. */
    public AsyncTrading async() {
        return new AsyncTrading(path, options);
    }

    private <T> T run(Function<TradingCall, CompletableFuture<T>> work) {
        return TradingCall.blocking(path.context(), options, work);
    }

    private static Duration notNegative(String name, Duration value) {
        if (value.isNegative()) {
            throw new IllegalArgumentException("The " + name + " must be zero or more, but is " + value + ".");
        }
        return value;
    }
}
