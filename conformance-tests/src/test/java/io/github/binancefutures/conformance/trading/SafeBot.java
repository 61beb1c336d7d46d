package io.github.binancefutures.conformance.trading;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Trades by the safe path, and believes it: an order that is "not done" is sent again under the same id. */
final class SafeBot implements Bot {
    private static final Duration SHORT_PATIENCE = Duration.ofMillis(100);
    private static final int SHARE_LEFT_OPEN = 50;

    private final Duration margin;
    private volatile boolean lastTries;

    SafeBot(Duration margin) {
        this.margin = margin;
    }

    @Override
    public void stopInsisting() {
        lastTries = true;
    }

    @Override
    public CompletableFuture<?> work(
            FuturesClient client, List<Intent> orders, SplittableRandom random, Answers answers) {
        Session session = new Session(client.trading().withSettleMargin(margin), answers);
        List<OrderRequest> requests = orders.stream().map(Intent::toRequest).toList();
        // Half wait in the call, briefly, and settle later from stored text. The others leave all of it to one async
        // call.
        CompletableFuture<List<Outcome>> outcomes = random.nextBoolean()
                ? CompletableFuture.completedFuture(
                        session.trading.withSettlePatience(SHORT_PATIENCE).placeBatch(requests))
                : session.trading.async().placeBatch(requests);
        boolean modify = random.nextBoolean();
        boolean cancel = random.nextInt(SHARE_LEFT_OPEN) > 0;
        return CompletableFuture.allOf(IntStream.range(0, orders.size())
                .mapToObj(index -> outcomes.thenCompose(all -> session.insist(
                                all.get(index), () -> session.trading.async().place(requests.get(index))))
                        .thenCompose(outcome -> session.followUp(outcome, modify, cancel)))
                .toArray(CompletableFuture<?>[]::new));
    }

    private final class Session {
        private final Trading trading;
        private final Answers answers;

        Session(Trading trading, Answers answers) {
            this.trading = trading;
            this.answers = answers;
        }

        CompletableFuture<?> followUp(Outcome outcome, boolean modify, boolean cancel) {
            if (!(outcome instanceof Outcome.Done done)) {
                return CompletableFuture.completedFuture(true);
            }
            OrderState order = done.order();
            answers.placed.add(Answers.Id.of(order));
            CompletableFuture<?> modified =
                    order.isOpen() && modify && order.price().isPresent()
                            ? modify(order)
                            : CompletableFuture.completedFuture(true);
            return order.isOpen() && cancel ? modified.thenCompose(ignored -> cancel(order)) : modified;
        }

        CompletableFuture<Outcome> insist(Outcome first, Supplier<CompletableFuture<Outcome>> again) {
            return known(first)
                    .thenCompose(outcome -> outcome instanceof Outcome.NotDone refused
                                    && refused.reason().isRetryable()
                            ? again.get().thenCompose(next -> insist(next, again))
                            : CompletableFuture.completedFuture(outcome));
        }

        private CompletableFuture<?> modify(OrderState order) {
            BigDecimal price = order.price()
                    .orElseThrow()
                    .add(BigDecimal.valueOf(order.side().equals(Side.BUY) ? -1 : 1));
            // The exchange cuts a closing order down to the position.
            BigDecimal quantity =
                    order.reduceOnly() ? order.quantity().multiply(BigDecimal.valueOf(500)) : order.quantity();
            return trading.async()
                    .modify(OrderEdit.of(order, quantity, price))
                    .thenCompose(this::known)
                    .thenAccept(outcome -> answers.modifications.add(
                            new Answers.Modified(order.id(), price, outcome instanceof Outcome.Done)));
        }

        private CompletableFuture<?> cancel(OrderState order) {
            return trading.async()
                    .cancel(order)
                    .thenCompose(
                            outcome -> insist(outcome, () -> trading.async().cancel(order)))
                    .thenAccept(outcome ->
                            answers.cancellations.put(Answers.Id.of(order), outcome instanceof Outcome.Done));
        }

        /** Settles an unknown outcome again and again, until it is told to stop. */
        private CompletableFuture<Outcome> known(Outcome outcome) {
            if (outcome instanceof Outcome.Unknown unknown) {
                boolean lastTry = lastTries;
                answers.settledLater.increment();
                return trading.async()
                        .settle(PendingChange.parse(unknown.pending().toString()))
                        .thenCompose(later -> {
                            if (lastTry && later instanceof Outcome.Unknown) {
                                answers.leftUnknown.add(later.toString());
                                return CompletableFuture.completedFuture(later);
                            }
                            return known(later);
                        });
            }
            if (outcome instanceof Outcome.Done done && done.wasSettled()) {
                answers.settledAsDone.increment();
            } else if (outcome instanceof Outcome.NotDone notDone && notDone.wasSettled()) {
                answers.settledAsNotDone.increment();
            }
            return CompletableFuture.completedFuture(outcome);
        }
    }
}
