package io.github.binancefutures.conformance.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Trading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Follows one account tracker, and holds it to the ledger. Its listener throws now and then, as users' do. */
final class TrackerWatch implements AccountListener {
    private final MockAccount account;
    private final RandomGenerator dice;
    private final Set<String> fills = new HashSet<>();
    private final Map<String, OrderState> orders = new HashMap<>();
    private final AccountTracker tracker;
    private final int fillsBeforeStart;

    TrackerWatch(Trading trading, MockAccount account, RandomGenerator dice) {
        this.account = account;
        this.dice = dice;
        this.tracker = trading.track(this);
        this.fillsBeforeStart = account.ledger().fills().size();
    }

    @Override
    public void onFill(Fill fill) {
        assertThat(fills.add(Ledgers.describe(fill)))
                .as("first delivery of %s", fill)
                .isTrue();
        misbehave();
    }

    @Override
    public void onOrder(OrderState order) {
        OrderState before = orders.put(Ledgers.words(order.isConditional(), order.id()), order);
        if (before != null) {
            assertThat(order.filledQuantity().compareTo(before.filledQuantity()) >= 0
                            && (before.isOpen() || !order.isOpen()))
                    .as("%s may follow %s", order, before)
                    .isTrue();
        }
        misbehave();
    }

    List<String> disagreements(Market market) {
        if (!tracker.isInSync()) {
            return List.of("the tracker is out of sync");
        }
        MockLedger ledger = account.ledger();
        List<String> wrong = new ArrayList<>();
        List<String> truth = Ledgers.fills(ledger);
        truth.stream()
                .skip(fillsBeforeStart)
                .filter(fill -> !fills.contains(fill))
                .forEach(fill -> wrong.add("the tracker missed the fill " + fill));
        fills.stream()
                .filter(fill -> !truth.contains(fill))
                .forEach(fill -> wrong.add("the tracker made up the fill " + fill));
        compare(
                "open orders",
                Ledgers.openOrders(ledger),
                tracker.openOrders().stream()
                        .map(order ->
                                Ledgers.words(order.triggeredOrderId().orElse(order.id()), order.filledQuantity())),
                wrong);
        compare(
                "positions",
                Ledgers.positions(ledger),
                tracker.positions().stream()
                        .map(position -> Ledgers.words(position.positionSide().value(), position.quantity())),
                wrong);
        compare(
                "balances",
                ledger.balances().stream()
                        .filter(balance -> balance.market().equals(market.id())
                                && balance.walletBalance().signum() != 0)
                        .map(balance -> Ledgers.words(balance.asset(), balance.walletBalance()))
                        .toList(),
                tracker.walletBalances().entrySet().stream()
                        .map(balance -> Ledgers.words(balance.getKey(), balance.getValue())),
                wrong);
        return wrong;
    }

    private static void compare(String what, List<String> truth, Stream<String> belief, List<String> wrong) {
        List<String> expected = truth.stream().sorted().toList();
        List<String> actual = belief.sorted().toList();
        if (!actual.equals(expected)) {
            wrong.add("the tracker is in sync with the " + what + " " + actual + ", but the ledger has " + expected);
        }
    }

    private void misbehave() {
        if (dice.nextInt(10) == 0) {
            TrackerWatch.<RuntimeException>throwUnchecked(new IOException("thrown by the sweep"));
        }
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> void throwUnchecked(Throwable failure) throws E {
        throw (E) failure;
    }
}
