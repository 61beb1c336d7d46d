package io.github.binancefutures.trading;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Validity;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sends a change once and turns whatever follows into an {@link Outcome}. Nothing here ever sends again. */
final class Settler {
    private static final Duration DEFAULT_RECV_WINDOW = Duration.ofSeconds(5);
    private static final Duration LONGEST_RECV_WINDOW = Duration.ofMinutes(1);
    private static final String CLOSED = "the client was closed";

    private final ClientContext context;
    private final Lookups lookups;
    private final Sightings sightings;
    private final Set<Settlement> running = Collections.synchronizedSet(new LinkedHashSet<>());
    private volatile boolean closed;

    Settler(ClientContext context, Lookups lookups, Sightings sightings) {
        this.context = context;
        this.lookups = lookups;
        this.sightings = sightings;
    }

    /** Makes one change by one request. */
    <R> CompletableFuture<Outcome> one(
            Errand errand, Change change, Supplier<CompletableFuture<R>> request, Function<R, OrderState> reader) {
        return this.<R>send(errand, List.of(change), request, (reply, index) -> reader.apply(reply))
                .get(0);
    }

    /** Makes several changes by one request, and settles each by itself. */
    List<CompletableFuture<Outcome>> batch(
            Errand errand,
            List<Change> changes,
            Supplier<CompletableFuture<List<BatchResult<Order>>>> request,
            Function<Order, OrderState> reader) {
        return send(errand, changes, request, (reply, index) -> {
            if (reply.size() != changes.size()) {
                throw new IllegalStateException(
                        "it has " + reply.size() + " results for " + changes.size() + " orders");
            }
            return reader.apply(reply.get(index).orElseThrow());
        });
    }

    /** Makes a change that has no one order as its result. The future fails unless it was done. */
    CompletableFuture<Boolean> acknowledged(Errand errand, Change change, CompletableFuture<?> reply) {
        Departure departure = depart();
        return Futures.either(reply, acknowledgement -> CompletableFuture.completedFuture(true), failure -> {
            if (!(failure instanceof OutcomeUnknownException lost)) {
                throw failure;
            }
            Lost subject = lost(change, departure, lost);
            Sightings.Watch watch = sightings.watch(change);
            return settle(errand, subject, watch).thenApply(finding -> {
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

    CompletableFuture<Outcome> resume(Errand errand, PendingChange pending) {
        Validity validity =
                pending.validity(Objects.requireNonNullElse(context.settings().recvWindow(), DEFAULT_RECV_WINDOW));
        Sightings.Watch watch = sightings.watch(pending.change());
        return outcome(errand, new Lost(pending.change(), validity, pending.stampOffset(), null), watch)
                .whenComplete((outcome, failure) -> watch.close());
    }

    void close() {
        closed = true;
        List.copyOf(running).forEach(settlement -> settlement.abandon(CLOSED));
    }

    private <R> List<CompletableFuture<Outcome>> send(
            Errand errand,
            List<Change> changes,
            Supplier<CompletableFuture<R>> request,
            BiFunction<R, Integer, OrderState> reader) {
        List<Sightings.Watch> watches = changes.stream().map(sightings::watch).toList();
        Departure departure = depart();
        CompletableFuture<R> reply = Futures.attempt(request);
        return IntStream.range(0, changes.size())
                .mapToObj(index -> {
                    Change change = changes.get(index);
                    Sightings.Watch watch = watches.get(index);
                    return Futures.either(
                                    reply.thenApply(body -> read(change, () -> reader.apply(body, index))),
                                    order -> CompletableFuture.completedFuture(done(order, false)),
                                    failure -> failure instanceof OutcomeUnknownException lost
                                            ? outcome(errand, lost(change, departure, lost), watch)
                                            : CompletableFuture.completedFuture(refused(failure)))
                            .whenComplete((outcome, failure) -> watch.close());
                })
                .toList();
    }

    /** A reply that arrived but cannot be understood is as good as lost, and never a sign that nothing happened. */
    private static OrderState read(Change change, Supplier<OrderState> reader) {
        try {
            return reader.get();
        } catch (BinanceException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new OutcomeUnknownException(new Failure(
                            change.action().operationId,
                            "got a reply that cannot be read: " + e.getMessage(),
                            "Look the order up.")
                    .causedBy(e));
        }
    }

    /** Anything but a refusal was thrown before sending, for a mistake in the call. */
    static Outcome refused(RuntimeException failure) {
        if (failure instanceof NotExecutedException refusal) {
            return new Outcome.NotDone(refusal, null, false);
        }
        throw failure;
    }

    private Outcome done(OrderState order, boolean settled) {
        sightings.onAnswer(order);
        return new Outcome.Done(order, settled);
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

    private CompletableFuture<Outcome> outcome(Errand errand, Lost lost, Sightings.Watch watch) {
        return settle(errand, lost, watch).thenApply(finding -> switch (finding.kind()) {
            case DONE -> done(Objects.requireNonNull(finding.order()), true);
            case NO_TRACE, IMPOSSIBLE -> new Outcome.NotDone(lost.notExecuted(finding), finding.order(), true);
            case UNDECIDED ->
                new Outcome.Unknown(
                        lost.stillUnknown(
                                finding, "Do not send it again. Settle it later from " + lost.pending() + "."),
                        lost.pending());
        });
    }

    private CompletableFuture<Finding> settle(Errand errand, Lost lost, Sightings.Watch watch) {
        Instant closing = lost.validity().deadline().plus(errand.options().margin());
        Settlement settlement = new Settlement(
                context,
                lookups,
                Inquiry.of(lost.change(), lost.validity(), closing, lost.cause() == null, lookups),
                closing,
                lost.stampOffset());
        running.add(settlement);
        if (closed) {
            settlement.abandon(CLOSED);
        }
        errand.whenInterrupted(() -> settlement.abandon("the calling thread was interrupted"));
        return settlement
                .start(watch, errand.options().patience())
                .whenComplete((finding, failure) -> running.remove(settlement));
    }

    /** The moment before a request was sent, by the estimate of the exchange's clock and by the local one. */
    private record Departure(Instant estimate, Instant local) {}

    /** A change without a reply. The cause is null if it is being settled by a later call. */
    private record Lost(
            Change change,
            Validity validity,
            @Nullable Duration stampOffset,
            @Nullable OutcomeUnknownException cause) {
        PendingChange pending() {
            return new PendingChange(change, validity.timestamp(), validity.deadline(), stampOffset);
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
            return new Failure(change.action().operationId, "for " + change.symbol() + subject + " " + problem, advice)
                    .causedBy(cause);
        }
    }
}
