package io.github.binancefutures.conformance.sweep;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a client has said about each change, and the check of that against the mock's ledger. */
final class Claims {
    private enum Answer {
        NONE,
        DONE,
        NOT_DONE
    }

    /** One change. It has no answer while its call runs, while it is unknown, or if its process crashed. */
    static final class Claim {
        private final String what;
        private Predicate<MockLedger> happened;
        private Answer answer = Answer.NONE;
        private String words = "";
        private PendingChange pending;
        /** Whether something else could have made the same change. */
        private BooleanSupplier hasRival = () -> false;

        private Claim(String what, Predicate<MockLedger> happened) {
            this.what = what;
            this.happened = happened;
        }

        void answer(Outcome outcome) {
            answer = outcome instanceof Outcome.Done
                    ? Answer.DONE
                    : outcome instanceof Outcome.NotDone ? Answer.NOT_DONE : Answer.NONE;
            words = outcome.toString();
            // A modification can be done by cancelling, as when a post-only order would take at its new price.
            if (outcome instanceof Outcome.Done done && done.order().status().equals(OrderStatus.CANCELED)) {
                happened = ledger -> Ledgers.status(ledger, done.order()).equals("CANCELED");
            }
            // As a bot would store it, to settle it after a restart.
            pending = outcome instanceof Outcome.Unknown unknown
                    ? PendingChange.parse(unknown.pending().toString())
                    : null;
        }

        void answerPlainCall(Throwable failure) {
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
            words = String.valueOf(cause);
            if (cause == null) {
                answer = Answer.DONE;
            } else if (cause instanceof NotExecutedException
                    && !(cause instanceof ApiException refusal && refusal.status() >= 500)) {
                // A plain call passes on what the exchange says, and only the safe path doubts a 5xx.
                answer = Answer.NOT_DONE;
            }
        }

        PendingChange pending() {
            return pending;
        }
    }

    private final List<Claim> all = new ArrayList<>();
    private final Map<String, Integer> cancels = new HashMap<>();
    private boolean sweepingCancels;
    private boolean restarted;

    Claim placing(String clientId) {
        return add("placing " + clientId, ledger -> Ledgers.clientIds(ledger).anyMatch(clientId::equals));
    }

    Claim modifying(OrderState order, BigDecimal price) {
        return add(
                "moving " + order.clientOrderId() + " to " + price,
                ledger -> ledger.orders().stream()
                        .anyMatch(row ->
                                row.orderId() == order.id() && row.price().compareTo(price) == 0));
    }

    Claim cancelling(OrderState order) {
        cancels.merge(order.clientOrderId(), 1, Integer::sum);
        Claim claim = add(
                "cancelling " + order.clientOrderId(),
                ledger -> Ledgers.status(ledger, order).equals("CANCELED"));
        claim.hasRival = () -> sweepingCancels || cancels.get(order.clientOrderId()) > 1;
        return claim;
    }

    /** Notes that orders may be cancelled without being named, by a cancel-all or a countdown. */
    void allowSweepingCancels() {
        sweepingCancels = true;
    }

    /** Notes that a modification may cancel an order, as one to its filled size does. */
    void allowCancelOf(OrderState order) {
        cancels.merge(order.clientOrderId(), 1, Integer::sum);
    }

    void noteRestart() {
        restarted = true;
    }

    List<Claim> unknown() {
        return all.stream().filter(claim -> claim.pending != null).toList();
    }

    List<String> disagreementsWith(MockLedger ledger) {
        List<String> wrong = new ArrayList<>();
        Ledgers.clientIds(ledger)
                .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()))
                .forEach((id, count) -> {
                    if (count > 1) {
                        wrong.add(id + " was placed " + count + " times");
                    }
                });
        for (Claim claim : all) {
            boolean happened = claim.happened.test(ledger);
            // The manual lists this case: another process cannot tell an order from just before its stamp from an older
            // namesake.
            boolean excused =
                    restarted && happened && claim.words.contains("within a second before the request's timestamp");
            if (claim.pending != null && !excused) {
                wrong.add(claim.what + " is still unknown: " + claim.words);
            } else if (claim.answer == Answer.DONE && !happened) {
                wrong.add(claim.what + " did not happen, but the client said: " + claim.words);
            } else if (claim.answer == Answer.NOT_DONE && happened && !claim.hasRival.getAsBoolean()) {
                wrong.add(claim.what + " happened, but the client said: " + claim.words);
            }
        }
        return wrong;
    }

    private Claim add(String what, Predicate<MockLedger> happened) {
        Claim claim = new Claim(what, happened);
        all.add(claim);
        return claim;
    }
}
