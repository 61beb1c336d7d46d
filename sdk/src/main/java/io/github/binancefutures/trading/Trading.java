package io.github.binancefutures.trading;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.Facades;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
 * That takes a moment if the change was made, and about nine seconds if it was not; eighteen for a conditional order or a cancel. A
 * server's error that says "not executed" is checked in the same way.
 *
 * <p>An interrupt or closing the client ends a call: what was sent is then {@link Outcome.Unknown}, and the rest {@link Outcome.NotDone}.
 * Parameters that no symbol would take, such as a malformed client id, throw {@link IllegalArgumentException} before anything is sent.
 *
 * <p>Immutable and safe for concurrent use.
 */
public final class Trading {

    private final SafePath path;
    private final TradingSteps steps;
    private final TradingOptions options;

    static {
        Facades.register(Trading.class, Trading::new);
    }

    private Trading(ClientContext context) {
        this(SafePath.of(context), TradingOptions.DEFAULT);
    }

    private Trading(SafePath path, TradingOptions options) {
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
     * Cancels a symbol's ordinary and conditional orders, and withdraws those that this client has not sent yet. One whose reply is still
     * missing is cancelled as soon as it is found, which may be after this returns. Each kind takes a request;
     * both are tried, so after an exception one kind may be gone. It is always safe to call again.
     *
     * @throws NotExecutedException if one kind was not cancelled
     * @throws OutcomeUnknownException if that could not be found out
     */
    public void cancelAll(String symbol) {
        run(call -> steps.cancelAll(call, symbol));
    }

    /**
     * Closes a symbol's position with market orders that can only reduce it; in hedge mode, both positions. It goes on, past thin books, lost
     * replies and the largest size of an order, until the position is closed or 30 seconds have passed. Open orders stay.
     *
     * @return an outcome for each order that traded, and none if there was no position. If anything remains, the last is {@link
     *     Outcome.NotDone} with a {@link PositionRemainsException}, which says what
     * @throws NotExecutedException if the position could not be read
     * @see #withExitPatience
     */
    public List<Outcome> closePosition(String symbol) {
        return run(call -> steps.closePosition(call, symbol));
    }

    /**
     * Cancels every order of both kinds, closes every position, and reads the account again until it is flat or three minutes have passed.
     * A stop stays until its position is closed, and one symbol's failure does not hold up the others. Stop your bot from placing orders first.
     *
     * @see #withExitPatience
     */
    public FlattenReport flatten() {
        return run(call -> steps.flatten(call, null));
    }

    /** Like {@link #flatten()}, for some symbols. Finding their orders weighs 2 for each, in place of 80 for all. */
    public FlattenReport flatten(Collection<String> symbols) {
        return run(call -> steps.flatten(call, Objects.requireNonNull(symbols, "symbols")));
    }

    /**
     * Reads what {@link #flatten()} would do, and changes nothing.
     *
     * @throws NotExecutedException if the account could not be read
     */
    public FlattenPlan planFlatten() {
        return run(call -> steps.planFlatten(call, null));
    }

    /** Like {@link #planFlatten()}, for some symbols. */
    public FlattenPlan planFlatten(Collection<String> symbols) {
        return run(call -> steps.planFlatten(call, Objects.requireNonNull(symbols, "symbols")));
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

    /**
     * Sets a symbol's leverage. If it is so already, that is success. If the reply is lost, the setting is read to find out.
     *
     * @throws NotExecutedException if it was refused
     * @throws OutcomeUnknownException if the reply was lost and the setting is not as wanted yet. It is safe to call again
     */
    public void setLeverage(String symbol, int leverage) {
        run(call -> steps.settings().setLeverage(call, Wire.symbol(symbol), leverage));
    }

    /**
     * Sets a symbol's margin to cross or isolated, and ends as {@link #setLeverage} does. A change needs it to have no position or order.
     */
    public void setMarginType(String symbol, MarginType type) {
        run(call -> steps.settings().setMarginType(call, Wire.symbol(symbol), type));
    }

    /**
     * Switches between hedge and one-way mode, and ends as {@link #setLeverage} does. A change needs an account without positions or orders.
     */
    public void setHedgeMode(boolean hedge) {
        run(call -> steps.settings().setHedgeMode(call, hedge));
    }

    /** Starts a live view of the account, without a listener. See {@link #track(AccountListener)}. */
    public AccountTracker track() {
        return new AccountTracker(path, options.checkPeriod(), null);
    }

    /**
     * Starts a live view of the account, and waits until it is in sync. The listener first hears of the present orders, positions and
     * balances, then of every change and fill. One tracker is enough for a client; the caller closes it. With a {@linkplain #openJournal journal}, it first
     * hears of the fills that it missed while the program was down.
     *
     * @throws NotExecutedException if the account could not be read
     * @throws StreamException if the user stream could not be opened within 30 seconds
     */
    public AccountTracker track(AccountListener listener) {
        return new AccountTracker(path, options.checkPeriod(), Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Keeps a journal in a file from now on, and starts to settle what that had in flight. Call it before the first order and before {@link
     * #track(AccountListener)}. Each change on the safe path is then on the disk before it is sent. While the file cannot be written, only
     * cancels and closing orders are sent. An order is refused if its client id was placed before the restart.
     *
     * @param file one for each account and market. It is made if it is missing, with {@code .lock} and {@code .new} files beside it
     * @throws IllegalStateException if another client or process has it open, or this client has a journal
     * @throws IllegalArgumentException if it is damaged, or no journal of this market. It is left as it is
     * @throws UncheckedIOException if it cannot be read or written
     */
    public Journal openJournal(Path file) {
        return new Journal(path, options, Objects.requireNonNull(file, "file"));
    }

    /**
     * Places an entry, and keeps a stop and a take-profit for as much of it as has filled. It returns with the entry's outcome; the exits
     * follow in the background. The first call starts a tracker of its own.
     *
     * @param entry an order that opens a position. Give it a client id of up to 28 characters to {@linkplain #adopt(String, String,
     *     Protection) adopt} it by. If it is {@code rounded()}, so are the exits' prices
     * @throws IllegalArgumentException if the entry closes, or an exit is on the wrong side of its price
     * @throws NotExecutedException if the account could not be read. Nothing was sent
     * @throws StreamException if the user stream could not be opened. Nothing was sent
     */
    public ProtectedPosition protect(OrderRequest entry, Protection protection) {
        Platform platform = path.context().platform();
        return run(call -> path.guards()
                .protect(call, entry.ticket(), protection.plan(platform))
                .thenApply(guarded -> {
                    steps.reportedOrders("place", List.of(guarded.entry()));
                    return new ProtectedPosition(path, guarded);
                }));
    }

    /**
     * Takes over, after a restart, each protected position of a symbol that has an exit at the exchange. One that was left without, as by a
     * crash just after its entry, needs the form with a client id.
     *
     * @throws NotExecutedException if the account could not be read, or the exchange does not show the entry of an open exit
     */
    public List<ProtectedPosition> adopt(String symbol) {
        return run(call -> call.await(Operations.GET_ORDER, path.recovery())
                .thenCompose(settled -> path.guards().adoptAll(call, Wire.symbol(symbol)))
                .thenApply(all -> all.stream()
                        .map(guarded -> new ProtectedPosition(path, guarded))
                        .toList()));
    }

    /**
     * Takes over, after a restart, the position of the entry with a client id, and places the exits that it lacks. An exit that is at the
     * exchange keeps its price. With a journal, it first waits for what that is settling.
     *
     * @return empty if the exchange shows no such entry
     * @throws NotExecutedException if the account could not be read
     */
    public Optional<ProtectedPosition> adopt(String symbol, String clientOrderId, Protection protection) {
        Platform platform = path.context().platform();
        return run(call -> call.await(Operations.GET_ORDER, path.recovery())
                .thenCompose(settled -> path.guards()
                        .adopt(call, Wire.symbol(symbol), clientOrderId.strip(), protection.plan(platform)))
                .thenApply(found -> found.map(guarded -> new ProtectedPosition(path, guarded))));
    }

    /**
     * Has the exchange cancel the symbols' open orders once {@link DeadMansSwitch#heartbeat()} has not been called for {@code countdown}.
     * It returns when every countdown is running.
     *
     * @param countdown at least a second. Each symbol is renewed at most three times in this period, at a weight of 10 each
     * @throws IllegalArgumentException if the rate budget has no room for that. The message names the countdown that would fit
     * @throws BinanceException if a countdown could not be started. Those that were started run out
     */
    public DeadMansSwitch deadMansSwitch(
            Collection<String> symbols, Duration countdown, DeadMansSwitch.Listener listener) {
        return DeadMansSwitch.arm(path, symbols, countdown, Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Returns a view that waits this long after a request's time window has closed before it infers "not done": three seconds by default.
     * Conditional orders and cancels wait four times as long. Choose more than the exchange's lookups ever lag.
     */
    public Trading withSettleMargin(Duration margin) {
        return new Trading(path, options.withMargin(notNegative("margin", margin)));
    }

    /**
     * Returns a view whose calls spend at most this long on a lost reply, then return {@link Outcome.Unknown}. By default they go on until
     * there is an answer, or lookups are still failing 30 seconds after the window and margin have passed.
     */
    public Trading withSettlePatience(Duration patience) {
        return new Trading(path, options.withPatience(notNegative("patience", patience)));
    }

    /**
     * Returns a view on which {@link #closePosition} and {@link #flatten()} send new orders for this long, in real time. One that is under way
     * by then is still settled.
     */
    public Trading withExitPatience(Duration patience) {
        return new Trading(path, options.withExitPatience(notNegative("patience", patience)));
    }

    /**
     * Returns a view whose trackers check the account at this period, for events that were lost without a trace: a minute by default. A check
     * weighs 5 to 15, and every twentieth is a whole reading.
     *
     * @param period from a second to a day
     */
    public Trading withCheckPeriod(Duration period) {
        if (period.compareTo(Duration.ofSeconds(1)) < 0 || period.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("The period must be from a second to a day, but is " + period + ".");
        }
        return new Trading(path, options.withCheckPeriod(period));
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
