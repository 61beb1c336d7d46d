package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.tracking.AccountChanges;
import io.github.binancefutures.trading.internal.tracking.Tracker;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A client's protected positions. It starts and adopts them, and feeds them from one tracker, which it opens on first use. */
public final class Guards implements AccountChanges {
    private static final Logger LOG = LoggerFactory.getLogger(Guards.class);
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(5);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(20);

    /** A guard with the result of its entry. */
    public record Guarded(PositionGuard guard, Result entry, Side side, boolean rounded) {}

    private record Key(String symbol, boolean conditional, String name) {}

    private final GuardParts parts;
    private final BiFunction<Duration, AccountChanges, Tracker> trackers;
    private final Map<Key, PositionGuard> guards = new LinkedHashMap<>();
    private @Nullable CompletableFuture<Tracker> tracker;

    public Guards(GuardParts parts, BiFunction<Duration, AccountChanges, Tracker> trackers) {
        this.parts = parts;
        this.trackers = trackers;
    }

    /** Places an entry, unless a price of its exits breaks a filter. */
    public CompletableFuture<Guarded> protect(TradingCall call, OrderTicket given, ExitPlan plan) {
        requireSensible(given, plan);
        String name = given.clientOrderId().orElseGet(this::newName);
        OrderTicket entry = given.withPurpose(OrderTicket.Purpose.OPENING).clientOrderId(name);
        Key key = new Key(entry.symbol(), entry.isConditional(), name);
        long askedAt = parts.context().budget().withdrawals().mark();
        return tracker(call)
                .thenCompose(open -> Futures.either(
                        fitted(call, entry, plan),
                        fit -> {
                            PositionGuard guard = new PositionGuard(parts, call.options(), key.symbol(), name, fit);
                            if (!register(key, guard, open).equals(guard)) {
                                return refused(
                                        call,
                                        entry,
                                        plan,
                                        new NotSentException(new Failure(
                                                Operations.PLACE_ORDER.id(),
                                                "was not sent: a protected position has the client id " + name,
                                                "Use a new id.")));
                            }
                            guard.start();
                            return parts.place(call, entry, askedAt)
                                    .whenComplete((result, mistake) -> {
                                        if (mistake == null) {
                                            guard.onEntryResult(result);
                                        } else {
                                            guard.abandon(Futures.unwrap(mistake));
                                        }
                                    })
                                    .thenApply(result -> new Guarded(guard, result, entry.side(), entry.isRounded()));
                        },
                        failure -> refused(call, entry, plan, failure)));
    }

    /** Returns an exit's price as it will be sent, or fails if it breaks a filter. */
    public CompletableFuture<BigDecimal> fit(
            TradingCall call, String symbol, Side entrySide, boolean rounded, BigDecimal price) {
        OrderTicket probe = OrderTicket.of(OrderType.STOP_MARKET, symbol, Wire.opposite(entrySide))
                .withPositive(Wire.TRIGGER_PRICE, price);
        return parts.check()
                .fit(call, Operations.PLACE_ALGO_ORDER, rounded ? probe.rounded() : probe)
                .thenApply(fit -> fit.number(Wire.TRIGGER_PRICE).orElseThrow());
    }

    public CompletableFuture<List<Guarded>> adoptAll(TradingCall call, String symbol) {
        return tracker(call).thenCompose(open -> {
            Map<String, ExitPlan> plans = new LinkedHashMap<>();
            return call.await(Operations.LIST_OPEN_ALGO_ORDERS, parts.reader().open(symbol, true))
                    .thenCompose(orders -> {
                        // A take-profit is taken too: its stop may have fired meanwhile, and it must then go.
                        orders.forEach(order -> ExitId.of(order)
                                .filter(id -> id.kind() == ExitKind.STOP || !plans.containsKey(id.entry()))
                                .ifPresent(id -> plans.put(id.entry(), planOf(id, order))));
                        return Futures.all(plans.entrySet().stream()
                                .map(plan -> adoptSurely(call, symbol, plan.getKey(), plan.getValue(), true))
                                .toList());
                    });
        });
    }

    /** Adopts an entry that has an exit, and so must exist. Lookups can lag, and the exchange forgets old orders. */
    private CompletableFuture<Guarded> adoptSurely(
            TradingCall call, String symbol, String name, ExitPlan plan, boolean mayWait) {
        return adopt(call, symbol, name, plan).thenCompose(found -> {
            if (found.isPresent()) {
                return CompletableFuture.completedFuture(found.get());
            }
            if (!mayWait) {
                throw new NotExecutedException(new Failure(
                        Operations.GET_ORDER.id(),
                        "does not find the entry " + name + " on " + symbol + ", although an exit of it is open",
                        "Its exits stay, but nothing follows them. If it is new, adopt again. If the exchange has forgotten it,"
                                + " manage those orders yourself, or flatten the symbol."));
            }
            return call.await(Operations.GET_ORDER, parts.pause(call.options().margin()))
                    .thenCompose(waited -> adoptSurely(call, symbol, name, plan, false));
        });
    }

    /** Completes when the guards of a symbol that was just emptied have ended. One that missed the close would place its exits again. */
    public CompletableFuture<?> onFlattened(String symbol) {
        return CompletableFuture.allOf(of(symbol).stream()
                .filter(PositionGuard::onFlattened)
                .map(PositionGuard::ended)
                .toArray(CompletableFuture<?>[]::new));
    }

    /** Gives stops that are being placed a moment, since nothing will place them once the client is closed. This blocks. */
    public void awaitStops() {
        Platform platform = parts.context().platform();
        try {
            for (long looks = PATIENCE_AT_CLOSE.dividedBy(LOOK_AGAIN);
                    looks > 0 && all().stream().anyMatch(PositionGuard::lacksStop);
                    looks--) {
                platform.await(platform.newFuture(), LOOK_AGAIN);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public CompletableFuture<Optional<Guarded>> adopt(TradingCall call, String symbol, String name, ExitPlan plan) {
        requireShort(name);
        return tracker(call)
                .thenCompose(open -> call.await(
                                Operations.GET_ORDER, parts.reader().find(symbol, name))
                        .thenCompose(found -> found.map(
                                        entry -> call.await(Operations.LIST_ORDERS, adopt(call, open, entry, plan))
                                                .thenApply(Optional::of))
                                .orElseGet(() -> CompletableFuture.completedFuture(Optional.empty()))));
    }

    @Override
    public void onOrder(OrderSnapshot order) {
        String name = ExitId.of(order).map(ExitId::entry).orElse(order.clientOrderId());
        PositionGuard entered;
        synchronized (this) {
            entered = guards.get(new Key(order.symbol(), order.isConditional(), order.clientOrderId()));
        }
        if (entered != null) {
            entered.onEntry(order);
        } else {
            of(order.symbol()).stream()
                    .filter(guard -> guard.name().equals(name))
                    .forEach(guard -> guard.onOrder(order));
        }
    }

    @Override
    public void onFill(Fill fill) {
        of(fill.symbol()).forEach(guard -> guard.learn(holding -> holding.onFill(fill)));
    }

    @Override
    public void onPosition(PositionSnapshot position) {
        of(position.symbol()).forEach(guard -> guard.learn(holding -> holding.onPosition(position)));
    }

    /** The guard listens before its history is read, so that nothing falls between the two. */
    private CompletableFuture<Guarded> adopt(TradingCall call, Tracker open, OrderSnapshot entry, ExitPlan plan) {
        String symbol = entry.symbol();
        PositionGuard fresh = new PositionGuard(parts, call.options(), symbol, entry.clientOrderId(), plan);
        PositionGuard guard = register(new Key(symbol, entry.isConditional(), entry.clientOrderId()), fresh, open);
        Guarded guarded = new Guarded(guard, new Result.Done(entry, false), entry.side(), true);
        if (!guard.equals(fresh)) {
            return CompletableFuture.completedFuture(guarded);
        }
        return CompletableFuture.supplyAsync(
                        () -> {
                            guard.resume(PositionHistory.read(parts, entry));
                            return guarded;
                        },
                        parts.context()::execute)
                .whenComplete((adopted, failure) -> {
                    if (failure != null) {
                        guard.abandon(Futures.unwrap(failure));
                    }
                });
    }

    private CompletableFuture<ExitPlan> fitted(TradingCall call, OrderTicket entry, ExitPlan plan) {
        BigDecimal target = plan.takeProfit();
        return fit(call, entry.symbol(), entry.side(), entry.isRounded(), plan.stop())
                .thenCompose(stop -> target == null
                        ? CompletableFuture.completedFuture(plan.withPrices(stop, null))
                        : fit(call, entry.symbol(), entry.side(), entry.isRounded(), target)
                                .thenApply(takeProfit -> plan.withPrices(stop, takeProfit)));
    }

    private CompletableFuture<Guarded> refused(
            TradingCall call, OrderTicket entry, ExitPlan plan, RuntimeException why) {
        Result result = Result.refused(why);
        PositionGuard idle = new PositionGuard(
                parts, call.options(), entry.symbol(), entry.clientOrderId().orElseThrow(), plan);
        idle.start();
        idle.onEntryResult(result);
        return CompletableFuture.completedFuture(new Guarded(idle, result, entry.side(), entry.isRounded()));
    }

    /** Returns the guard that has the key: this one, unless another had it first. */
    private PositionGuard register(Key key, PositionGuard guard, Tracker open) {
        synchronized (this) {
            PositionGuard earlier = guards.putIfAbsent(key, guard);
            if (earlier != null) {
                return earlier;
            }
        }
        var unused = guard.ended().whenComplete((ending, failure) -> {
            synchronized (this) {
                guards.remove(key);
            }
        });
        open.positions().stream()
                .filter(position -> position.symbol().equals(key.symbol()))
                .forEach(position -> guard.learn(holding -> holding.onEarlierPosition(position)));
        return guard;
    }

    private synchronized List<PositionGuard> all() {
        return List.copyOf(guards.values());
    }

    private synchronized List<PositionGuard> of(String symbol) {
        return guards.values().stream()
                .filter(guard -> guard.symbol().equals(symbol))
                .toList();
    }

    private CompletableFuture<Tracker> tracker(TradingCall call) {
        CompletableFuture<Tracker> open;
        boolean first;
        synchronized (this) {
            first = tracker == null || tracker.isCompletedExceptionally();
            open = tracker == null || first ? new CompletableFuture<>() : tracker;
            tracker = open;
        }
        if (first) {
            Futures.whenDone(
                    CompletableFuture.supplyAsync(
                            () -> trackers.apply(call.options().checkPeriod(), this), parts.context()::execute),
                    started -> {
                        started.onClose(this::abandonAll);
                        open.complete(started);
                    },
                    open::completeExceptionally);
        }
        return call.await(Operations.LIST_OPEN_ORDERS, open);
    }

    private void abandonAll() {
        List<PositionGuard> left;
        synchronized (this) {
            left = all();
            tracker = null;
        }
        left.forEach(guard -> {
            if (guard.lacksStop()) {
                LOG.warn(
                        "{} on {} is no longer followed, and has no stop. Adopt it by its id",
                        guard.name(),
                        guard.symbol());
            } else {
                LOG.info("{} on {} is no longer followed, and its orders stay", guard.name(), guard.symbol());
            }
            guard.abandon(
                    new IllegalStateException(
                            "The client was closed, or its user stream has ended. The position's orders stay; adopt it to go on."));
        });
    }

    private String newName() {
        String id = parts.context().platform().uniqueId();
        return id.length() <= ExitId.LONGEST_ENTRY ? id : "p" + id.substring(id.length() - ExitId.LONGEST_ENTRY + 1);
    }

    private static ExitPlan planOf(ExitId id, OrderSnapshot exit) {
        return new ExitPlan(
                id.kind() == ExitKind.STOP ? exit.triggerPrice().orElse(BigDecimal.ZERO) : BigDecimal.ZERO,
                null,
                exit.workingType().orElse(null),
                id.keepsPosition() || id.kind() != ExitKind.STOP ? logged -> {} : null);
    }

    private static void requireShort(String name) {
        if (name.length() > ExitId.LONGEST_ENTRY) {
            throw new IllegalArgumentException("The client id of a protected entry may have " + ExitId.LONGEST_ENTRY
                    + " characters, since its exits add to it, but " + name + " has " + name.length() + ".");
        }
    }

    private static void requireSensible(OrderTicket entry, ExitPlan plan) {
        if (entry.reduces()) {
            throw new IllegalArgumentException(
                    "A protected entry must open a position, but this one closes: " + entry + ".");
        }
        entry.clientOrderId().ifPresent(Guards::requireShort);
        int up = entry.side().equals(Side.BUY) ? 1 : -1;
        // A limit may lie beyond the take-profit, to fill at once.
        Stream.concat(
                        entry.price().or(() -> entry.number(Wire.TRIGGER_PRICE)).stream(),
                        Stream.ofNullable(plan.takeProfit()))
                .forEach(price -> {
                    if (price.compareTo(plan.stop()) * up <= 0) {
                        throw new IllegalArgumentException(
                                "The stop of a " + entry.side().value() + " must be " + (up > 0 ? "below" : "above")
                                        + " its price and its take-profit, but " + Wire.number(plan.stop()) + " is not "
                                        + (up > 0 ? "below " : "above ") + Wire.number(price) + ".");
                    }
                });
    }
}
