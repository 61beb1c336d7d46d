package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.journal.ChangeJournal;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Sends a change once and turns whatever follows into an {@link Result}. Nothing here ever sends again. */
public final class Settler {

    private static final Duration LONGEST_RECV_WINDOW = Duration.ofMinutes(1);

    /** A request that is checked against its window only on arrival may wait inside the exchange, and be executed after that has closed. */
    private static final int MARGINS_WITHOUT_SECOND_CHECK = 4;

    private static final int DEPARTURES_KEPT = 1024;

    private final ClientContext context;
    private final AccountReader reader;
    private final OrderFeed feed;
    private final Lifetime lifetime;
    private final ChangeJournal journal;
    private final RecentAmendments amendments = new RecentAmendments();

    /** When the latest changes that were left unknown had been sent, by their stored text. */
    private final Map<String, Long> departures = Collections.synchronizedMap(new LinkedHashMap<>());

    public Settler(
            ClientContext context, Lifetime lifetime, AccountReader reader, OrderFeed feed, ChangeJournal journal) {
        this.journal = journal;
        this.context = context;
        this.lifetime = lifetime;
        this.reader = reader;
        this.feed = feed;
    }

    /** Makes one change by one request. */
    public <R> CompletableFuture<Result> one(
            TradingCall call,
            Change change,
            Supplier<CompletableFuture<R>> request,
            Function<R, OrderSnapshot> toOrder) {
        return this.<R>send(call, List.of(change), request, (reply, index) -> toOrder.apply(reply))
                .get(0);
    }

    /** Makes several changes by one request, and settles each by itself. */
    public List<CompletableFuture<Result>> batch(
            TradingCall call,
            List<Change> changes,
            Supplier<CompletableFuture<List<BatchResult<Order>>>> request,
            Function<Order, OrderSnapshot> toOrder) {
        return send(call, changes, request, (reply, index) -> {
            if (reply.size() != changes.size()) {
                throw new IllegalStateException(
                        "it has " + reply.size() + " results for " + changes.size() + " orders");
            }
            return toOrder.apply(reply.get(index).orElseThrow());
        });
    }

    /** Tells whether a change that failed like this may have been made. */
    public static boolean leavesDoubt(RuntimeException failure) {
        return Doubt.follows(failure);
    }

    /** Returns what changes must have in common to share a request. Ways out go although a journal has failed, so they do not mix. */
    public Object groupOf(Change change) {
        return journal.isOpen() && change.isWayOut();
    }

    /** Returns why an order must not be sent with its client id, if the journal knows a reason. */
    public Optional<String> objectionTo(Change placement) {
        return journal.objectionTo(placement);
    }

    /** Makes a change that has no one order as its result. The future fails unless it was done. */
    public CompletableFuture<Boolean> acknowledged(TradingCall call, Change change, CompletableFuture<?> reply) {
        Departure departure = depart();
        return Futures.either(reply, acknowledgement -> CompletableFuture.completedFuture(true), failure -> {
            if (!Doubt.follows(failure)) {
                throw failure;
            }
            Doubt subject = doubt(change, departure, failure);
            OrderFeed.Watch watch = feed.watch(change);
            return settle(call, subject, watch).thenApply(finding -> {
                watch.close();
                return switch (finding.kind()) {
                    case DONE -> true;
                    case NO_TRACE, IMPOSSIBLE -> throw subject.notExecuted(finding);
                    case UNDECIDED ->
                        throw subject.stillUnknown(finding, "Read the open orders, and cancel again if any is left.");
                };
            });
        });
    }

    public CompletableFuture<Result> resume(TradingCall call, UnsettledChange pending) {
        Validity validity =
                pending.validity(UnsettledChange.window(context.settings().recvWindow()));
        OrderFeed.Watch watch = feed.watch(pending.change());
        return outcome(
                        call,
                        new Doubt(
                                pending.change(),
                                validity,
                                pending.stampOffset(),
                                departures.get(pending.toString()),
                                null),
                        watch)
                .whenComplete((outcome, failure) -> {
                    watch.close();
                    if (outcome != null) {
                        journal.ended(pending.change(), outcome);
                    }
                });
    }

    private <R> List<CompletableFuture<Result>> send(
            TradingCall call,
            List<Change> changes,
            Supplier<CompletableFuture<R>> request,
            BiFunction<R, Integer, OrderSnapshot> toOrder) {
        List<OrderFeed.Watch> watches = changes.stream().map(feed::watch).toList();
        Departure departure = depart();
        CompletableFuture<R> reply = journal.isOpen()
                ? journal.beforeSending(call, changes).thenCompose(durable -> request.get())
                : Futures.attempt(request);
        return IntStream.range(0, changes.size())
                .mapToObj(index -> {
                    Change change = changes.get(index);
                    OrderFeed.Watch watch = watches.get(index);
                    return Futures.either(
                                    reply.thenApply(body -> read(change, () -> toOrder.apply(body, index))),
                                    order -> CompletableFuture.completedFuture(done(order, false)),
                                    failure -> Doubt.follows(failure)
                                            ? outcome(call, doubt(change, departure, failure), watch)
                                            : CompletableFuture.completedFuture(Result.refused(failure)))
                            .whenComplete((outcome, failure) -> {
                                watch.close();
                                journal.ended(change, outcome);
                                if (change.action() == Action.MODIFY && outcome instanceof Result.Done done) {
                                    amendments.note(done.order());
                                }
                            });
                })
                .toList();
    }

    /** A reply that arrived but cannot be understood is as good as lost, and never a sign that nothing happened. */
    private static OrderSnapshot read(Change change, Supplier<OrderSnapshot> toOrder) {
        try {
            return toOrder.get();
        } catch (BinanceException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new OutcomeUnknownException(new Failure(
                            change.action().operation().id(),
                            "got a reply that cannot be read: " + e.getMessage(),
                            "Look the order up.")
                    .causedBy(e));
        }
    }

    private Result done(OrderSnapshot order, boolean settled) {
        feed.onAnswer(order);
        return new Result.Done(order, settled);
    }

    private Departure depart() {
        return new Departure(
                context.clock().instant(),
                context.resources().timers().now(),
                context.resources().timers().nanos());
    }

    private Doubt doubt(Change change, Departure departure, RuntimeException cause) {
        Validity validity = Objects.requireNonNullElseGet(
                Failure.validityOf(cause),
                () -> new Validity(
                        departure.estimate(), context.clock().instant().plus(LONGEST_RECV_WINDOW)));
        return new Doubt(
                change,
                validity,
                Duration.between(departure.local(), validity.timestamp()),
                departure.nanos(),
                (BinanceException) cause);
    }

    private CompletableFuture<Result> outcome(TradingCall call, Doubt doubt, OrderFeed.Watch watch) {
        return settle(call, doubt, watch).thenApply(finding -> switch (finding.kind()) {
            case DONE -> done(Objects.requireNonNull(finding.order()), true);
            case NO_TRACE, IMPOSSIBLE -> {
                feed.onAbsence(doubt.change());
                yield new Result.NotDone(
                        doubt.notExecuted(finding), Optional.ofNullable(finding.order()), !doubt.wasRefused());
            }
            case UNDECIDED -> unknown(doubt, finding);
        });
    }

    private Result unknown(Doubt doubt, Finding finding) {
        UnsettledChange pending = doubt.pending();
        if (doubt.departedAt() != null) {
            synchronized (departures) {
                departures.put(pending.toString(), doubt.departedAt());
                if (departures.size() > DEPARTURES_KEPT) {
                    departures.remove(departures.keySet().iterator().next());
                }
            }
        }
        return new Result.Unknown(
                doubt.stillUnknown(finding, "Do not send it again. Settle it later from " + pending + "."), pending);
    }

    /** Returns what the clock that stamped the request would read now. The local clock can jump, so this client's timers are better. */
    private Supplier<Instant> stamper(Doubt doubt) {
        Timers timers = context.resources().timers();
        Long departedAt = doubt.departedAt();
        Duration offset = doubt.stampOffset();
        if (departedAt != null) {
            return () -> doubt.validity().timestamp().plusNanos(timers.nanos() - departedAt);
        }
        return offset == null ? context.clock()::instant : () -> timers.now().plus(offset);
    }

    private CompletableFuture<Finding> settle(TradingCall call, Doubt doubt, OrderFeed.Watch watch) {
        Action action = doubt.change().action();
        Duration margin = call.options().margin();
        long startedAt = context.resources().timers().nanos();
        if (doubt.wasRefused() && action.cancels()) {
            // The request is no longer on its way, and whoever waits to cancel again should not wait long.
            return settle(call, doubt, watch, context.clock().instant().plus(margin), startedAt);
        }
        Instant soon = doubt.validity().deadline().plus(margin);
        Instant late = doubt.validity().deadline().plus(margin.multipliedBy(MARGINS_WITHOUT_SECOND_CHECK));
        if (action == Action.PLACE_EITHER) {
            return settle(call, doubt, watch, soon, startedAt)
                    .thenCompose(finding -> finding.kind() == Finding.Kind.NO_TRACE
                            ? settle(call, doubt, watch, late, startedAt)
                            : CompletableFuture.completedFuture(finding));
        }
        return settle(
                call,
                doubt,
                watch,
                action.operation().facts(context.operations()).checksWindowTwice() ? soon : late,
                startedAt);
    }

    private CompletableFuture<Finding> settle(
            TradingCall call, Doubt doubt, OrderFeed.Watch watch, Instant closing, long startedAt) {
        Duration patience = call.options().patience();
        Duration spent = Duration.ofNanos(context.resources().timers().nanos() - startedAt);
        Settlement settlement = new Settlement(context, reader, inquiry(doubt, closing), closing, stamper(doubt));
        Runnable release = lifetime.whenOver(() -> settlement.abandon("the client was closed"));
        call.whenInterrupted(() -> settlement.abandon("the calling thread was interrupted"));
        return settlement
                .start(watch, patience == null || patience.isZero() ? patience : patience.minus(spent))
                .whenComplete((finding, failure) -> release.run());
    }

    private Inquiry inquiry(Doubt doubt, Instant closing) {
        Change change = doubt.change();
        return switch (change.action()) {
            case PLACE, PLACE_CONDITIONAL, PLACE_EITHER ->
                new PlacementInquiry(change, doubt.validity(), closing, doubt.cause() == null, reader);
            case MODIFY -> new ModificationInquiry(change, doubt.validity(), closing, reader, amendments);
            case CANCEL, CANCEL_CONDITIONAL -> new CancellationInquiry(change, doubt.validity(), reader);
            case CANCEL_ALL, CANCEL_ALL_CONDITIONAL -> new CancelAllInquiry(change, doubt.validity(), reader);
        };
    }

    /** The moment before a request was sent, by the estimate of the exchange's clock and by the local one. */
    private record Departure(Instant estimate, Instant local, long nanos) {}
}
