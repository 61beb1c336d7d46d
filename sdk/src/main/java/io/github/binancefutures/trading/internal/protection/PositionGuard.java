package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one position's exits as they should be. Whatever happens leads to a {@link #review}, which compares the orders that there are with
 * those that there should be, and sends the difference. So a lost reply, a lost event and a restart need no cases of their own.
 *
 * <p>Its lock guards its state. Nothing is sent and no future is completed under it.
 */
public final class PositionGuard {
    /** How long a position may lack its stop before it is closed or reported, and how long moving a stop may take. */
    private static final Duration LONGEST_BARE = Duration.ofSeconds(15);

    /** How long it waits for an answer, or for an event that is due, before it asks again. */
    private static final Duration OVERDUE = Duration.ofSeconds(3);

    private static final Backoff PACE = new Backoff(Duration.ofMillis(250), Duration.ofSeconds(5));
    private static final Logger LOG = LoggerFactory.getLogger(PositionGuard.class);

    /** How a position ended. */
    public enum Ending {
        NOT_ENTERED,
        STOPPED,
        TOOK_PROFIT,
        CLOSED,
        STOP_FAILED
    }

    private record Move(BigDecimal from, long giveUpAt, CompletableFuture<Boolean> moved) {}

    private final GuardParts parts;
    private final TradingCall call;
    private final String symbol;
    private final String name;
    private final AccountCheck accountCheck;
    private final Holding holding;
    private final CompletableFuture<Ending> ended = new CompletableFuture<>();
    private final Map<Object, Long> askedAt = new HashMap<>();
    private final List<Runnable> actions = new ArrayList<>();
    private ExitPlan plan;
    private @Nullable Ending closingAs;
    private @Nullable Move move;
    private @Nullable BinanceException stopFailure;
    private @Nullable Long bareSince;
    private long serial;
    private boolean started;
    private boolean entrySettled;
    private boolean reported;
    private boolean reviewDue;
    private boolean ticking;
    private boolean over;

    PositionGuard(GuardParts parts, TradingOptions options, String symbol, String name, ExitPlan plan) {
        this.parts = parts;
        this.call = TradingCall.inBackground(parts.context(), TradingOptions.DEFAULT.withMargin(options.margin()));
        this.symbol = symbol;
        this.name = name;
        this.accountCheck = new AccountCheck(parts);
        this.holding = new Holding(parts.context().clock().instant());
        this.plan = plan;
    }

    public String symbol() {
        return symbol;
    }

    public String name() {
        return name;
    }

    public CompletableFuture<Ending> ended() {
        return ended;
    }

    public synchronized BigDecimal quantity() {
        return holding.quantity();
    }

    public synchronized BigDecimal stopPrice() {
        return move == null ? plan.stop() : move.from();
    }

    public synchronized boolean isProtected() {
        return holding.stops.covered().compareTo(holding.quantity()) >= 0;
    }

    /** Tells whether something is held, or about to be, that has no stop yet. */
    synchronized boolean lacksStop() {
        return !over
                && (!isProtected()
                        || (started && !entrySettled && holding.entry().isEmpty())
                        || holding.entry().filter(PositionGuard::isTrading).isPresent());
    }

    /** Gives true once the stop is at the new price, and false if the position is ending. It fails if the old stop stays. */
    public CompletableFuture<Boolean> moveStop(BigDecimal price) {
        CompletableFuture<Boolean> moved = new CompletableFuture<>();
        change(() -> {
            if (over) {
                actions.add(() -> moved.complete(false));
            } else if (move != null) {
                actions.add(() -> moved.completeExceptionally(
                        notPlaced("was not sent: the stop is being moved by another call")));
            } else {
                move = new Move(plan.stop(), parts.nanos() + LONGEST_BARE.toNanos(), moved);
                plan = plan.withPrices(price, plan.takeProfit());
                holding.stops.notBefore = Long.MIN_VALUE;
            }
        });
        return moved;
    }

    /** Cancels the rest of the entry, and closes what is held at the market. */
    public void exit() {
        change(() -> closeAs(Ending.CLOSED));
    }

    /** Starts to act on a new entry, whose result may come later. */
    void start() {
        change(() -> started = true);
    }

    /** Starts to act on an entry from before a restart. The exits that are at the exchange keep their prices. */
    void resume(PositionHistory history) {
        history.exits().forEach(this::onOrder);
        change(() -> {
            holding.resume(history);
            plan = plan.withPrices(
                    holding.stops
                            .newestResting()
                            .flatMap(OrderSnapshot::triggerPrice)
                            .orElse(plan.stop()),
                    holding.takeProfits
                            .newestResting()
                            .flatMap(OrderSnapshot::triggerPrice)
                            .orElse(plan.takeProfit()));
            entrySettled = true;
            started = true;
        });
    }

    void onEntryResult(Result result) {
        new EntrySettling(parts, call, symbol, name, this::lacksEntry)
                .run(
                        result,
                        placed -> change(() -> {
                            placed.ifPresent(holding::onEntry);
                            entrySettled = true;
                        }));
    }

    private synchronized boolean lacksEntry() {
        return !over && holding.entry().isEmpty();
    }

    void onEntry(OrderSnapshot order) {
        change(() -> holding.onEntry(order));
    }

    void onOrder(OrderSnapshot order) {
        change(() -> {
            Optional<ExitId> exit = ExitId.of(order).filter(id -> id.entry().equals(name));
            if (exit.isPresent()) {
                take(exit.get().kind(), order);
            } else if (holding.entry().filter(order::isSameOrder).isPresent()) {
                holding.onEntry(order);
            }
        });
    }

    /** Has it ask whether its position is still there, and tells whether it had one. */
    boolean onFlattened() {
        learn(Holding::suspect);
        synchronized (this) {
            return holding.entered().signum() > 0;
        }
    }

    /** Applies what the tracker has learnt. */
    void learn(Consumer<Holding> news) {
        change(() -> news.accept(holding));
    }

    /** Stops acting, and leaves the orders as they are. */
    void abandon(RuntimeException why) {
        Move unfinished;
        synchronized (this) {
            over = true;
            unfinished = move;
            move = null;
        }
        if (unfinished != null) {
            unfinished.moved().completeExceptionally(why);
        }
        ended.completeExceptionally(why);
    }

    /** Changes the state, and has it reviewed on a worker. The caller may hold the tracker's lock. */
    private void change(Runnable change) {
        synchronized (this) {
            change.run();
            if (reviewDue) {
                return;
            }
            reviewDue = true;
        }
        parts.context().execute(this::act);
    }

    private void act() {
        List<Runnable> due;
        synchronized (this) {
            reviewDue = false;
            if (started && !over) {
                review();
            }
            due = List.copyOf(actions);
            actions.clear();
        }
        due.forEach(Runnable::run);
    }

    private void review() {
        askedAt.values().removeIf(time -> isPast(time, OVERDUE));
        BigDecimal held = holding.quantity();
        boolean leaving = closingAs != null || holding.isLeaving();
        Optional<OrderSnapshot> openEntry = holding.entry().filter(OrderSnapshot::isOpen);
        if (leaving) {
            openEntry.ifPresent(this::cancel);
            endMove(moved -> moved.complete(false));
        }
        List<OrderSnapshot> working = holding.working();
        // These end within moments, so their silence means that an event was lost.
        Stream.concat(working.stream(), openEntry.filter(PositionGuard::isTrading).stream())
                .forEach(this::lookUpSoon);
        if (held.signum() == 0) {
            holding.exits().flatMap(exits -> exits.resting().stream()).forEach(this::cancel);
            if (openEntry.isPresent() && !leaving) {
                checkAccount();
            }
            boolean waiting = openEntry.isPresent() || !entrySettled;
            endMove(moved -> moved.complete(waiting));
            if (entrySettled
                    && openEntry.isEmpty()
                    && holding.exits()
                            .noneMatch(
                                    exits -> exits.isUnsettled() || exits.all().anyMatch(OrderSnapshot::isOpen))) {
                finish();
            }
            return;
        }
        checkAccount();
        if (!leaving) {
            keepStop(held);
            if (plan.takeProfit() != null && closingAs == null) {
                keep(ExitKind.TAKE_PROFIT, held, plan.takeProfit());
            }
        } else if (working.isEmpty() && !holding.closes.isUnsettled()) {
            // One at a time: another position of the account may be on the same side.
            place(ExitKind.CLOSE, parts.sizes(symbol, held).get(0), null);
        }
    }

    private static boolean isTrading(OrderSnapshot entry) {
        return entry.isOpen() && entry.price().isEmpty() && (entry.isTriggered() || !entry.isConditional());
    }

    private void keepStop(BigDecimal held) {
        if (plan.stop().signum() == 0) {
            onStopFailed(
                    notPlaced("was not sent: the position was adopted without a stop, and its price is not known"));
            return;
        }
        if (keep(ExitKind.STOP, held, plan.stop())) {
            endMove(moved -> moved.complete(true));
        } else if (move != null && parts.nanos() - move.giveUpAt() > 0) {
            failMove(stopFailure());
        }
        if (isProtected()) {
            bareSince = null;
            reported = false;
        } else if (bareSince == null) {
            bareSince = parts.nanos();
        } else if (isPast(bareSince, LONGEST_BARE)) {
            onStopFailed(stopFailure());
        }
    }

    /** Tells whether the exits of a kind are as they should be, but for old ones that are being cancelled. */
    private boolean keep(ExitKind kind, BigDecimal held, BigDecimal trigger) {
        ExitOrders.Difference difference = holding.of(kind).differenceFrom(parts.sizes(symbol, held), trigger);
        difference.missing().ifPresent(size -> place(kind, size, trigger));
        difference.surplus().forEach(this::cancel);
        return difference.missing().isEmpty();
    }

    /** A conditional exit without an answer is followed by another. Each has its own id, so a spare one is found and cancelled. */
    private void place(ExitKind kind, BigDecimal size, @Nullable BigDecimal trigger) {
        ExitOrders exits = holding.of(kind);
        reviewLater();
        if (parts.nanos() < exits.notBefore) {
            return;
        }
        exits.notBefore = parts.nanos() + OVERDUE.toNanos();
        serial = Math.max(serial + 1, parts.context().clock().millis());
        String id = new ExitId(name, kind, plan.alarm() != null).spelt(serial);
        OrderSnapshot entry = holding.entry().orElseThrow();
        OrderTicket plain = kind.order(symbol, Wire.opposite(entry.side()), size, trigger)
                .reducing(entry.positionSide())
                .clientOrderId(id);
        WorkingType watched = trigger == null ? null : plan.workingType();
        OrderTicket order = watched == null ? plain : plain.with(Wire.WORKING_TYPE, watched.value());
        ExitOrders.Terms terms = new ExitOrders.Terms(size, trigger);
        exits.sent(id, terms);
        actions.add(() -> Futures.whenDone(
                parts.place(call, order),
                result -> parts.whenSettled(call, result, settled -> change(() -> onPlaced(kind, id, terms, settled))),
                mistake -> change(() -> onPlaced(
                        kind, id, terms, Result.refused(notPlaced("was not sent: " + mistake.getMessage()))))));
    }

    private void onPlaced(ExitKind kind, String id, ExitOrders.Terms terms, Result result) {
        ExitOrders exits = holding.of(kind);
        if (result instanceof Result.Done done) {
            take(kind, done.order());
        }
        exits.settled(id);
        if (!(result instanceof Result.NotDone refused)) {
            return;
        }
        backOff(exits);
        NotExecutedException reason = refused.reason();
        if (kind == ExitKind.STOP && terms.isAt(plan.stop())) {
            onStopRefused(reason);
        } else if (kind == ExitKind.TAKE_PROFIT && reason.is(ErrorCode.ORDER_WOULD_IMMEDIATELY_TRIGGER)) {
            closeAs(Ending.TOOK_PROFIT);
        } else if (Integer.bitCount(exits.failures) == 1) {
            LOG.warn("An exit of {} on {} was not placed, and is tried again: {}", name, symbol, reason.getMessage());
        }
    }

    private void take(ExitKind kind, OrderSnapshot order) {
        ExitOrders exits = holding.of(kind);
        if (!exits.take(order)) {
            return;
        }
        if (kind == ExitKind.CLOSE && order.filledQuantity().signum() == 0) {
            backOff(exits);
            return;
        }
        exits.failures = 0;
        exits.notBefore = Long.MIN_VALUE;
        if (kind == ExitKind.STOP) {
            stopFailure = null;
            bareSince = null;
        }
    }

    private void onStopRefused(NotExecutedException reason) {
        stopFailure = reason;
        List<OrderSnapshot> inTheWay =
                holding.stops.resting().isEmpty() ? holding.takeProfits.resting() : holding.stops.resting();
        if (reason.is(ErrorCode.MAX_STOP_ORDER_EXCEEDED) && !inTheWay.isEmpty()) {
            // The account has no room for both, so the old one must go first. The room is not for a take-profit.
            cancel(inTheWay.get(0));
            holding.takeProfits.notBefore = parts.nanos() + LONGEST_BARE.toNanos();
        } else if (reason.isRetryable()
                || reason instanceof NotSentException
                || reason.is(ErrorCode.DUPLICATED_CLIENT_ORDER_ID)) {
            reviewLater();
        } else if (move != null) {
            failMove(reason);
        } else if (!isProtected() && !reason.is(ErrorCode.REDUCE_ONLY_REJECT)) {
            onStopFailed(reason);
        }
    }

    private void onStopFailed(BinanceException reason) {
        Consumer<BinanceException> alarm = plan.alarm();
        if (!reported) {
            reported = true;
            LOG.warn(
                    "{} on {} has no stop, and is {}: {}",
                    name,
                    symbol,
                    alarm == null ? "being closed" : "kept",
                    reason.getMessage());
            if (alarm != null) {
                alarm.accept(reason);
            }
        }
        if (alarm == null) {
            closeAs(Ending.STOP_FAILED);
            actions.add(() -> change(() -> {}));
        }
    }

    private void checkAccount() {
        accountCheck
                .due(holding)
                .ifPresent(read -> actions.add(() -> Futures.whenDone(read.get(), this::learn, failure -> {})));
        if (accountCheck.isInDoubt()) {
            reviewLater();
        }
    }

    private void cancel(OrderSnapshot order) {
        reviewLater();
        if (askedAt.putIfAbsent(order.key(), parts.nanos()) == null) {
            actions.add(() -> Futures.whenDone(
                    Futures.attempt(() -> parts.canceller().cancel(call, List.of(order))),
                    results -> {
                        Result result = results.get(0);
                        if (result instanceof Result.Done done) {
                            onOrder(done.order());
                        } else if (result instanceof Result.NotDone refused) {
                            refused.order().ifPresent(this::onOrder);
                        }
                    },
                    failure -> LOG.warn("{} could not be cancelled", order, failure)));
        }
    }

    private void lookUpSoon(OrderSnapshot order) {
        reviewLater();
        if (askedAt.putIfAbsent(List.of(order.key()), parts.nanos()) == null) {
            parts.after(OVERDUE, () -> {
                if (!ended.isDone() && isStillOpen(order)) {
                    Futures.whenDone(
                            parts.reader().current(order.key()),
                            found -> found.ifPresent(this::onOrder),
                            failure -> {});
                }
            });
        }
    }

    private synchronized boolean isStillOpen(OrderSnapshot order) {
        return Stream.concat(holding.working().stream(), holding.entry().filter(OrderSnapshot::isOpen).stream())
                .anyMatch(order::isSameOrder);
    }

    /** No timer runs while everything is as it should be. */
    private void reviewLater() {
        if (!ticking) {
            ticking = true;
            parts.after(PACE.first(), () -> change(() -> ticking = false));
        }
    }

    private void backOff(ExitOrders exits) {
        exits.notBefore = parts.nanos()
                + PACE.after(++exits.failures, parts.context().platform().random())
                        .toNanos();
    }

    private void closeAs(Ending ending) {
        closingAs = closingAs == null ? ending : closingAs;
    }

    private void failMove(BinanceException reason) {
        plan = plan.withPrices(Objects.requireNonNull(move).from(), plan.takeProfit());
        holding.stops.notBefore = Long.MIN_VALUE;
        endMove(moved -> moved.completeExceptionally(reason));
    }

    private void endMove(Consumer<CompletableFuture<Boolean>> answer) {
        Move ending = move;
        move = null;
        if (ending != null) {
            actions.add(() -> answer.accept(ending.moved()));
        }
    }

    private void finish() {
        over = true;
        Ending ending = holding.entered().signum() == 0
                ? Ending.NOT_ENTERED
                : holding.stops.filled().signum() > 0
                        ? Ending.STOPPED
                        : holding.takeProfits.filled().signum() > 0
                                ? Ending.TOOK_PROFIT
                                : closingAs != null
                                        ? closingAs
                                        : holding.stops.hasFired()
                                                        && holding.closes
                                                                        .filled()
                                                                        .signum()
                                                                > 0
                                                ? Ending.STOPPED
                                                : Ending.CLOSED;
        actions.add(() -> ended.complete(ending));
    }

    private BinanceException stopFailure() {
        return stopFailure != null
                ? stopFailure
                : notPlaced("was not confirmed within " + LONGEST_BARE.toSeconds() + " seconds");
    }

    private NotExecutedException notPlaced(String problem) {
        return new NotExecutedException(new Failure(
                Operations.PLACE_ALGO_ORDER.id(),
                "for " + name + " on " + symbol + " " + problem,
                "Look at the position's open orders."));
    }

    private boolean isPast(long since, Duration length) {
        return parts.nanos() - since >= length.toNanos();
    }
}
