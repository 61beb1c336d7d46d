package io.github.binancefutures.risk;

import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.risk.RiskLimitException.Reason;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands before every change of a client: it has orders judged, sends those that may go, and has their claims settled. */
final class OrderGate {
    /** How long an order waits for a missing price or lookup; and how long if a closing order is in the same request. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration PATIENCE_WITH_EXIT = Duration.ofSeconds(1);

    private final LiveAccount account;
    private final Platform platform;
    private final Admission admission;
    private final ClaimSettler settler;
    private final SharedRead<Boolean> positions;
    private final Set<Passage> waiting = new LinkedHashSet<>();

    OrderGate(LiveAccount account, Admission admission) {
        this.account = account;
        this.platform = account.context.platform();
        this.admission = admission;
        this.settler = new ClaimSettler(account);
        this.positions = new SharedRead<>(account.context.resources().timers(), all -> readPositions());
    }

    Caller before(Caller next) {
        return new Caller() {
            @Override
            public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
                Passage passage = open(operation.facts(), arguments);
                return passage == null ? next.call(operation, arguments) : send(next, operation, passage);
            }

            @Override
            public <R> CompletableFuture<ApiResponse<R>> callAsync(
                    Operation<R> operation, Map<String, String> arguments) {
                Passage passage = open(operation.facts(), arguments);
                if (passage == null) {
                    return next.callAsync(operation, arguments);
                }
                CompletableFuture<ApiResponse<R>> result = platform.newFuture();
                CompletableFuture<?> missing = admitOrRead(passage);
                if (missing == null) {
                    start(next, operation, passage, result);
                } else {
                    var unused = missing.thenRunAsync(
                            () -> {
                                admitAfterWait(passage);
                                start(next, operation, passage, result);
                            },
                            platform.workers());
                }
                return result;
            }
        };
    }

    /** Returns null for a request that the limits have no say in. */
    private @Nullable Passage open(OperationFacts operation, Map<String, String> arguments) {
        return switch (operation.orderAction()) {
            case PLACE, MODIFY -> new Passage(platform, operation, arguments);
            case CANCEL, CANCEL_ALL -> {
                withdraw(operation, arguments);
                yield null;
            }
            case NONE -> {
                refuseUnlistedOrder(operation, arguments);
                yield null;
            }
        };
    }

    /** A raw call can reach an order endpoint that the spec lacks. Its order could be neither followed nor looked up. */
    private void refuseUnlistedOrder(OperationFacts operation, Map<String, String> arguments) {
        if (arguments.containsKey(Wire.SIDE)
                && !account.context.operations().operationIds().contains(operation.id())
                && !operation.id().startsWith("DELETE")
                && !new Proposal(operation, new LinkedHashMap<>(arguments)).reduces()) {
            throw new RiskLimitException(
                    operation.id(),
                    Reason.CANNOT_JUDGE,
                    "it looks like an order, and the limits do not know its endpoint");
        }
    }

    private <R> ApiResponse<R> send(Caller next, Operation<R> operation, Passage passage) {
        CompletableFuture<?> missing = admitOrRead(passage);
        if (missing != null) {
            try {
                platform.await(missing, Platform.FOREVER);
            } catch (InterruptedException e) {
                // The call then ends as any other that is interrupted before it is sent.
                Thread.currentThread().interrupt();
            }
            admitAfterWait(passage);
        }
        ApiResponse<R> reply;
        try {
            reply = next.call(operation, passage.argumentsToSend());
        } catch (RuntimeException | Error e) {
            settler.onFailure(passage.claims, e);
            throw e;
        }
        settler.onReply(passage, reply.body());
        return passage.withRefusals(reply);
    }

    private <R> void start(
            Caller next, Operation<R> operation, Passage passage, CompletableFuture<ApiResponse<R>> result) {
        Futures.whenDone(
                Futures.attempt(() -> next.callAsync(operation, passage.argumentsToSend()))
                        .thenApply(reply -> {
                            settler.onReply(passage, reply.body());
                            return passage.withRefusals(reply);
                        }),
                result::complete,
                failure -> {
                    settler.onFailure(passage.claims, failure);
                    result.completeExceptionally(failure);
                });
    }

    /** Judges the orders and returns null; or, if that needs reads, starts those and returns the time to judge. */
    private @Nullable CompletableFuture<?> admitOrRead(Passage passage) {
        Set<String> unpriced = new TreeSet<>();
        List<Proposal> strangers;
        boolean mayClose;
        synchronized (account.lock()) {
            admit(passage, unpriced);
            strangers = passage.operation.orderAction() == OrderAction.MODIFY
                    ? passage.orders.stream()
                            .filter(order -> order.target() == null)
                            .toList()
                    : List.of();
            mayClose = !account.isInSync()
                    && passage.refusals.keySet().stream()
                            .anyMatch(index ->
                                    passage.orders.get(index).position().side().equals(PositionSide.BOTH));
            if (unpriced.isEmpty() && strangers.isEmpty() && !mayClose) {
                return null;
            }
            passage.claims.forEach(claim -> account.stakes.release(claim, false));
            passage.claims.clear();
            passage.refusals.clear();
            waiting.add(passage);
        }
        CompletableFuture<?> reads = CompletableFuture.allOf(Stream.of(
                        unpriced.stream().map(this::price),
                        strangers.stream().map(this::identify),
                        Stream.of(mayClose).filter(needed -> needed).map(positions::start))
                .flatMap(some -> some)
                .toArray(CompletableFuture<?>[]::new));
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        Runnable release = account.path.lifetime().whenOver(() -> over.complete(false));
        Timers.Timer limit = platform.networkTimers()
                .schedule(
                        passage.orders.stream().anyMatch(Proposal::reduces) ? PATIENCE_WITH_EXIT : PATIENCE,
                        () -> over.complete(false));
        var unused = reads.whenComplete((done, failure) -> over.complete(true));
        return over.thenRun(limit::cancel).thenRun(release);
    }

    /** A position can have come about unseen, and an unmarked order that closes it must not be refused. */
    private CompletableFuture<?> readPositions() {
        return account.path.reader().positions().thenAccept(read -> {
            synchronized (account.lock()) {
                admission.onPositionsRead(read);
            }
        });
    }

    private CompletableFuture<?> price(String symbol) {
        return (account.instruments.get(symbol) == null
                        ? account.instruments.lookFor(symbol)
                        : CompletableFuture.completedFuture(true))
                .thenCompose(listed -> account.instruments.get(symbol) == null
                        ? CompletableFuture.completedFuture(false)
                        : account.marks.read(symbol).thenApply(read -> true));
    }

    /** Finds out what kind of order a modification names, since one that closes must not be refused. */
    private CompletableFuture<?> identify(Proposal edit) {
        return edit.lookUp(account.path.reader())
                .thenAccept(found -> found.ifPresent(order -> {
                    account.path.feed().onAnswer(order);
                    synchronized (account.lock()) {
                        if (waiting.stream().anyMatch(passage -> passage.orders.contains(edit))) {
                            edit.aimAt(order);
                        }
                    }
                }));
    }

    private void admitAfterWait(Passage passage) {
        synchronized (account.lock()) {
            waiting.remove(passage);
            admit(passage, new TreeSet<>());
        }
    }

    private void admit(Passage passage, Set<String> allUnpriced) {
        for (int index = 0; index < passage.orders.size(); index++) {
            if (passage.refusals.containsKey(index)) {
                continue;
            }
            Proposal order = passage.orders.get(index);
            OrderSnapshot target = order.isEdit() ? account.stakes.target(order) : null;
            if (target != null) {
                order.aimAt(target);
            }
            Set<String> unpriced = new TreeSet<>();
            Admission.Refusal refusal = admission.judge(order, unpriced);
            if (refusal == null) {
                passage.claims.add(
                        account.stakes.claim(order, !order.reduces() && admission.limits().ordersPerMinute > 0));
            } else {
                if (refusal.reason() == Reason.CANNOT_JUDGE) {
                    allUnpriced.addAll(unpriced);
                }
                passage.refusals.put(
                        index, new RiskLimitException(passage.operation.id(), refusal.reason(), refusal.problem()));
            }
        }
    }

    /** An order that waits here for a price must not leave after the cancel that was meant for it. */
    private void withdraw(OperationFacts cancel, Map<String, String> arguments) {
        synchronized (account.lock()) {
            for (Passage passage : waiting) {
                for (int index = 0; index < passage.orders.size(); index++) {
                    Proposal order = passage.orders.get(index);
                    if (isCancelledBy(order, cancel, arguments)) {
                        passage.refusals.put(
                                index,
                                new NotSentException(new Failure(
                                        passage.operation.id(),
                                        "was not sent: it was cancelled while it waited for a mark price",
                                        "Call again if you still want it.")));
                    }
                }
            }
        }
    }

    private static boolean isCancelledBy(Proposal order, OperationFacts cancel, Map<String, String> arguments) {
        if (order.isEdit()
                || order.isConditional() != cancel.conditional()
                || (order.reduces() && order.neverRests())) {
            return false;
        }
        return cancel.orderAction() == OrderAction.CANCEL_ALL
                ? order.symbol().equalsIgnoreCase(arguments.get(Wire.SYMBOL))
                : arguments.values().stream()
                        .anyMatch(value ->
                                value.equals(order.clientId()) || value.contains('"' + order.clientId() + '"'));
    }
}
