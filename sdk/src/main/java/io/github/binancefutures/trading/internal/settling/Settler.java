package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sends a change once and turns whatever follows into an {@link Result}. Nothing here ever sends again. */
public final class Settler {
    private static final Duration DEFAULT_RECV_WINDOW = Duration.ofSeconds(5);
    private static final Duration LONGEST_RECV_WINDOW = Duration.ofMinutes(1);

    private final ClientContext context;
    private final AccountReader reader;
    private final OrderFeed feed;
    private final Lifetime lifetime;

    public Settler(ClientContext context, Lifetime lifetime, AccountReader reader, OrderFeed feed) {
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

    /** Makes a change that has no one order as its result. The future fails unless it was done. */
    public CompletableFuture<Boolean> acknowledged(TradingCall call, Change change, CompletableFuture<?> reply) {
        Departure departure = depart();
        return Futures.either(reply, acknowledgement -> CompletableFuture.completedFuture(true), failure -> {
            if (!(failure instanceof OutcomeUnknownException lost)) {
                throw failure;
            }
            Lost subject = lost(change, departure, lost);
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
                pending.validity(Objects.requireNonNullElse(context.settings().recvWindow(), DEFAULT_RECV_WINDOW));
        OrderFeed.Watch watch = feed.watch(pending.change());
        return outcome(call, new Lost(pending.change(), validity, pending.stampOffset(), null), watch)
                .whenComplete((outcome, failure) -> watch.close());
    }

    private <R> List<CompletableFuture<Result>> send(
            TradingCall call,
            List<Change> changes,
            Supplier<CompletableFuture<R>> request,
            BiFunction<R, Integer, OrderSnapshot> toOrder) {
        List<OrderFeed.Watch> watches = changes.stream().map(feed::watch).toList();
        Departure departure = depart();
        CompletableFuture<R> reply = Futures.attempt(request);
        return IntStream.range(0, changes.size())
                .mapToObj(index -> {
                    Change change = changes.get(index);
                    OrderFeed.Watch watch = watches.get(index);
                    return Futures.either(
                                    reply.thenApply(body -> read(change, () -> toOrder.apply(body, index))),
                                    order -> CompletableFuture.completedFuture(done(order, false)),
                                    failure -> failure instanceof OutcomeUnknownException lost
                                            ? outcome(call, lost(change, departure, lost), watch)
                                            : CompletableFuture.completedFuture(Result.refused(failure)))
                            .whenComplete((outcome, failure) -> watch.close());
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
                context.clock().instant(), context.resources().timers().now());
    }

    private Lost lost(Change change, Departure departure, OutcomeUnknownException cause) {
        Instant sentAt = cause.sentAt().orElse(departure.estimate());
        Instant deadline =
                cause.deadline().orElseGet(() -> context.clock().instant().plus(LONGEST_RECV_WINDOW));
        return new Lost(change, new Validity(sentAt, deadline), Duration.between(departure.local(), sentAt), cause);
    }

    private CompletableFuture<Result> outcome(TradingCall call, Lost lost, OrderFeed.Watch watch) {
        return settle(call, lost, watch).thenApply(finding -> switch (finding.kind()) {
            case DONE -> done(Objects.requireNonNull(finding.order()), true);
            case NO_TRACE, IMPOSSIBLE ->
                new Result.NotDone(lost.notExecuted(finding), Optional.ofNullable(finding.order()), true);
            case UNDECIDED ->
                new Result.Unknown(
                        lost.stillUnknown(
                                finding, "Do not send it again. Settle it later from " + lost.pending() + "."),
                        lost.pending());
        });
    }

    private CompletableFuture<Finding> settle(TradingCall call, Lost lost, OrderFeed.Watch watch) {
        Instant closing = lost.validity().deadline().plus(call.options().margin());
        Settlement settlement = new Settlement(context, reader, inquiry(lost, closing), closing, lost.stampOffset());
        Runnable release = lifetime.whenOver(() -> settlement.abandon("the client was closed"));
        call.whenInterrupted(() -> settlement.abandon("the calling thread was interrupted"));
        return settlement.start(watch, call.options().patience()).whenComplete((finding, failure) -> release.run());
    }

    private Inquiry inquiry(Lost lost, Instant closing) {
        Change change = lost.change();
        return switch (change.action()) {
            case PLACE, PLACE_CONDITIONAL, PLACE_EITHER ->
                new PlacementInquiry(change, lost.validity(), closing, lost.cause() == null, reader);
            case MODIFY -> new ModificationInquiry(change, lost.validity(), closing, reader);
            case CANCEL, CANCEL_CONDITIONAL -> new CancellationInquiry(change, lost.validity(), reader);
            case CANCEL_ALL, CANCEL_ALL_CONDITIONAL -> new CancelAllInquiry(change, lost.validity(), reader);
        };
    }

    /** The moment before a request was sent, by the estimate of the exchange's clock and by the local one. */
    private record Departure(Instant estimate, Instant local) {}

    /** A change without a reply. The cause is null if it is being settled by a later call. */
    private record Lost(
            Change change,
            Validity validity,
            @Nullable Duration stampOffset,
            @Nullable OutcomeUnknownException cause) {
        UnsettledChange pending() {
            return new UnsettledChange(change, validity.timestamp(), validity.deadline(), stampOffset);
        }

        NotExecutedException notExecuted(Finding finding) {
            if (finding.kind() == Finding.Kind.IMPOSSIBLE) {
                return new NotExecutedException(
                        failure("was not executed: " + finding.detail(), "Look at the order's state."));
            }
            return new NotExecutedException(failure(
                            "was not executed, by inference: its reply was lost, its time window closed at "
                                    + validity.deadline() + ", and " + Settlement.AGREEING_LOOKUPS
                                    + " later lookups found no trace of it",
                            "Send it again if you still want it.")
                    .worthRetrying(true));
        }

        OutcomeUnknownException stillUnknown(Finding finding, String advice) {
            return new OutcomeUnknownException(
                    failure("may or may not have been executed: its reply was lost, and " + finding.detail(), advice)
                            .sent(change.action().places() ? List.of(change.clientOrderId()) : List.of(), validity));
        }

        private Failure failure(String problem, String advice) {
            String subject = change.action().cancelsAll() ? "" : " with client id " + change.clientOrderId();
            return new Failure(
                            change.action().operation().id(),
                            "for " + change.symbol() + subject + " " + problem,
                            advice)
                    .causedBy(cause);
        }
    }
}
