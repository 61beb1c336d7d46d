package io.github.binancefutures.risk;

import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.AlgoOrder;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.settling.Settler;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Releases each claim once the tracker shows its order, or once it is certain that there is none. */
final class ClaimSettler {
    /** How long after a request's time window has closed a lookup is believed. The safe path has its answer before. */
    private static final Duration MARGIN = Duration.ofSeconds(15);

    private static final Duration LONGEST_WINDOW = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofSeconds(5);

    private final LiveAccount account;
    private final ClientContext context;

    ClaimSettler(LiveAccount account) {
        this.account = account;
        this.context = account.context;
        account.path.feed().reportAbsencesTo(change -> {
            synchronized (account.lock()) {
                account.stakes.onAbsence(change);
            }
        });
    }

    /** It never throws: the caller must get the reply, whatever can be made of it here. */
    void onReply(Passage passage, Object body) {
        Object typed = body instanceof String raw ? read(passage.operation, raw) : body;
        List<?> results = typed instanceof List<?> batch ? batch : List.of(typed);
        for (int index = 0; index < passage.claims.size(); index++) {
            Claim claim = passage.claims.get(index);
            try {
                onResult(claim, results.size() == passage.claims.size() ? results.get(index) : body);
            } catch (IllegalStateException incomplete) {
                doubt(claim, null);
            }
        }
    }

    void onFailure(List<Claim> claims, Throwable failure) {
        for (Claim claim : claims) {
            if (!(failure instanceof RuntimeException known) || Settler.leavesDoubt(known)) {
                doubt(claim, Failure.validityOf(failure));
            } else {
                release(claim, failure instanceof ApiException);
            }
        }
    }

    private Object read(OperationFacts operation, String raw) {
        try {
            return Json.read(context.operation(operation.id()).codec(), raw);
        } catch (RuntimeException unreadable) {
            return raw;
        }
    }

    private void onResult(Claim claim, Object result) {
        if (result instanceof Order order) {
            take(claim, claim.order.isEdit() ? OrderSnapshots.ofAmended(order) : OrderSnapshots.of(order));
        } else if (result instanceof AlgoOrder order) {
            take(claim, OrderSnapshots.of(order));
        } else if (result instanceof BatchResult<?> item && item.isSuccess()) {
            onResult(claim, item.orElseThrow());
        } else if (result instanceof BatchResult<?> item && item.failure().isPresent()) {
            onFailure(List.of(claim), item.failure().orElseThrow());
        } else {
            doubt(claim, null);
        }
    }

    private void take(Claim claim, OrderSnapshot order) {
        account.path.feed().onAnswer(order);
        release(claim, true);
    }

    private void release(Claim claim, boolean sent) {
        synchronized (account.lock()) {
            account.stakes.release(claim, sent);
        }
    }

    private void doubt(Claim claim, @Nullable Validity validity) {
        synchronized (account.lock()) {
            claim.inDoubt = true;
        }
        // Counted from now, the whole window is on the safe side whatever the clocks do.
        Duration window =
                validity == null ? LONGEST_WINDOW : Duration.between(validity.timestamp(), validity.deadline());
        lookUpAfter(window.plus(MARGIN), claim);
    }

    private void lookUpAfter(Duration delay, Claim claim) {
        context.resources().timers().schedule(delay, () -> context.execute(() -> lookUp(claim)));
    }

    private void lookUp(Claim claim) {
        synchronized (account.lock()) {
            if (claim.released) {
                return;
            }
        }
        Futures.whenDone(
                claim.order.lookUp(account.path.reader()),
                found -> {
                    found.ifPresent(account.path.feed()::onAnswer);
                    releaseIfInSync(claim);
                },
                failure -> {
                    if (BackgroundCalls.isHopeless(failure)) {
                        releaseIfInSync(claim);
                    } else {
                        lookUpAfter(PAUSE, claim);
                    }
                });
    }

    /** A lookup can miss an order, but a tracker that is in sync would have shown it by now. */
    private void releaseIfInSync(Claim claim) {
        synchronized (account.lock()) {
            if (account.isInSync()) {
                account.stakes.release(claim, true);
            } else {
                lookUpAfter(PAUSE, claim);
            }
        }
    }
}
