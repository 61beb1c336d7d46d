package io.github.binancefutures.mock.internal.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes a request from any transport to its reply. Safe for concurrent use, and never sleeps. */
public final class Pipeline {
    private static final System.Logger LOG = System.getLogger(Pipeline.class.getName());

    private final Timeline timeline;
    private final InstantSource serverClock;
    private final FaultRegistry faults;
    private final RateLimits limits;
    private final Authenticator authenticator;
    private final Operations operations;
    private final Journal journal;
    private final LaggingLookups lookups;
    private final List<Consumer<Exchanged>> observers = new CopyOnWriteArrayList<>();

    /** One request on its way, with the faults that struck it. */
    private record Passage(Call call, Journal.Entry entry, Optional<Fault> outcome, Optional<Fault> lag) {}

    public Pipeline(
            Timeline timeline,
            InstantSource serverClock,
            FaultRegistry faults,
            RateLimits limits,
            Authenticator authenticator,
            Operations operations,
            Journal journal) {
        this.timeline = timeline;
        this.serverClock = serverClock;
        this.faults = faults;
        this.limits = limits;
        this.authenticator = authenticator;
        this.operations = operations;
        this.journal = journal;
        lookups = new LaggingLookups(timeline);
    }

    /** Tells an observer of each request, just before its reply leaves. */
    public void observe(Consumer<Exchanged> observer) {
        observers.add(observer);
    }

    /** Answers a request, and notes it in the journal. */
    public Reply handle(Call call) {
        return handle(call, () -> true);
    }

    /** Does as {@link #handle(Call)}, and asks the transport in the end whether it can still carry the reply. */
    public Reply handle(Call call, BooleanSupplier canReply) {
        timeline.runDue();
        Market market = call.market();
        String id = call.operation().id();
        Optional<Fault> outcome = faults.draw(
                fault -> fault.kind().group() == FaultKind.Group.OUTCOME && fault.aimsAt(market, List.of(id)));
        boolean goesOn = outcome.map(FaultReplies::letsThrough).orElse(true);
        Optional<Fault> latency = faults.draw(FaultKind.LATENCY, market, id);
        Optional<Fault> lag = goesOn && call.operation().orderAction().equals("place")
                ? faults.draw(FaultKind.LAGGING_LOOKUP, market, id)
                : Optional.empty();
        List<String> struck = Stream.of(outcome, latency, lag)
                .flatMap(Optional::stream)
                .map(fault -> fault.kind().id())
                .toList();
        Journal.Entry entry = new Journal.Entry(serverClock.instant(), call, struck);
        journal.add(entry);

        Reply reply = goesOn ? answer(new Passage(call, entry, outcome, lag)) : Reply.lost();
        if (outcome.isPresent()) {
            reply = FaultReplies.of(outcome.get(), market, limits, serverClock.millis());
        }
        entry.errorCode =
                reply.status() == Reply.OK ? 0 : reply.body().path("code").asInt();
        entry.status = reply.status();
        if (!reply.isPage()) {
            // The exchange may leave the order counts out of a refusal, so a client must do without them.
            boolean countedAsOrder =
                    reply.status() == Reply.OK && call.operation().countsAsOrder();
            reply = reply.withUsage(limits.usage(countedAsOrder ? entry.account : null));
        }
        reply = reply.delayedBy(latency.map(Fault::duration).orElse(Duration.ZERO));
        Exchanged exchanged = new Exchanged(
                entry, authenticator.accountNamedBy(call.proof()), canReply.getAsBoolean() ? reply : Reply.lost());
        observers.forEach(observer -> observer.accept(exchanged));
        return reply;
    }

    public void reset() {
        lookups.reset();
    }

    private Reply answer(Passage passage) {
        Call call = passage.call();
        return limits.chargeWeight(call.market(), call.operation().weight(call.parameters()))
                .orElseGet(() -> replyOf(call, () -> admit(passage)));
    }

    private Reply admit(Passage passage) {
        Call call = passage.call();
        OperationSpec operation = call.operation();
        if (call.defect() != null) {
            throw call.defect();
        }
        Map<String, String> parameters = new RequestCheck(
                        operation,
                        name -> journal.violation(operation + ": unknown parameter '" + name + "' was ignored"))
                .apply(call.parameters());
        long deadline = Long.MAX_VALUE;
        if (operation.needsSignature()) {
            Authenticator.Signer signer = authenticator.verify(call.proof(), call.parameters());
            passage.entry().account = signer.key().account();
            deadline = operation.changesState() ? signer.deadline() : deadline;
        } else if (operation.needsKey()) {
            passage.entry().account = authenticator.identify(call.proof()).account();
        }
        Optional<Reply> overLimit = limits.chargeOrdersAndQuotas(operation, passage.entry().account);
        if (overLimit.isPresent()) {
            return overLimit.get();
        }
        Optional<Fault> late = passage.outcome().filter(fault -> fault.kind().executesLater());
        if (late.isEmpty()) {
            // On a fast clock, a window can close in the time that the checks take.
            return execute(passage, parameters, timeline.speed() > 1 ? Long.MAX_VALUE : deadline);
        }
        long lateDeadline = late.get().kind() == FaultKind.EXECUTE_LATE || hasDocumentedSecondCheck(operation)
                ? deadline
                : Long.MAX_VALUE;
        timeline.after(late.get().duration(), () -> replyOf(call, () -> execute(passage, parameters, lateDeadline)));
        return Reply.lost();
    }

    private static boolean hasDocumentedSecondCheck(OperationSpec operation) {
        return !operation.isConditional()
                && (operation.orderAction().equals("place")
                        || operation.orderAction().equals("modify"));
    }

    private Reply execute(Passage passage, Map<String, String> parameters, long deadline) {
        OperationSpec operation = passage.call().operation();
        JsonNode result = operations.run(operation, passage.entry().account, parameters, deadline);
        if (!operation.changesState() && operation.needsSignature()) {
            result = lookups.filter(result);
            if (!result.path("actualOrderId").asText().isEmpty()
                    && faults.draw(FaultKind.HIDE_FIRED_STOP, operation.market(), operation.id())
                            .isPresent()) {
                passage.entry().struckBy(FaultKind.HIDE_FIRED_STOP);
                throw ErrorCodes.refusal("NO_SUCH_ORDER");
            }
        } else if (passage.lag().isPresent()) {
            lookups.hide(result, passage.lag().get().duration());
        }
        passage.entry().executedWith(result);
        return Reply.of(Reply.OK, result);
    }

    private Reply replyOf(Call call, Supplier<Reply> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            return Reply.refusal(call.market(), refusal);
        } catch (RuntimeException bug) {
            LOG.log(System.Logger.Level.ERROR, "The mock exchange failed on " + call, bug);
            journal.violation(call.operation() + ": the mock itself failed with " + bug);
            return Reply.refusal(500, call.market(), new Refusal("UNKNOWN_ERROR", "The mock exchange failed: " + bug));
        }
    }
}
