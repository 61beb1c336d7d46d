package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.OrderChange;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.internal.orders.DeliveredFills;
import io.github.binancefutures.trading.internal.orders.FillId;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets each fill through once, in bounded memory. Every fill before the horizon has been delivered, so only later ones are remembered; each
 * reconciliation reads from the horizon on, and then moves it up.
 */
final class FillLedger {
    /** The horizon stays this far behind, since a fill can take a while to show in the exchange's lists. */
    static final Duration LISTING_LAG = Duration.ofMinutes(1);

    private static final Logger LOG = LoggerFactory.getLogger(FillLedger.class);

    /** How much more of an order has filled than has been delivered; negative if the fills came first. */
    private record Debt(BigDecimal quantity, Instant time) {}

    private record FillsOf(OrderKey order) {}

    private record FillIn(String symbol) {}

    private final ExpectedEvents expected;
    private final AccountChanges changes;
    private final Instant start;
    private final Map<FillId, Instant> delivered = new HashMap<>();
    private final Map<OrderKey, Debt> debts = new HashMap<>();
    private final Map<String, Instant> lastTraded = new HashMap<>();
    private final Map<String, Instant> lastFill = new HashMap<>();
    private final Map<String, BigDecimal> netQuantities = new HashMap<>();
    private Instant horizon;
    private boolean resumed;

    FillLedger(Instant start, ExpectedEvents expected, AccountChanges changes) {
        this.start = start;
        this.horizon = start;
        this.expected = expected;
        this.changes = changes;
    }

    /** Returns the fill that an event reports, if it reports one. */
    static Optional<Fill> in(OrderChange change) {
        if (change.lastFilledQuantity().signum() <= 0) {
            return Optional.empty();
        }
        Fill.Builder fill = Fill.builder()
                .symbol(change.symbol())
                .tradeId(change.tradeId())
                .orderId(change.orderId())
                .side(change.side())
                .positionSide(change.positionSide())
                .price(change.lastFilledPrice())
                .quantity(change.lastFilledQuantity())
                .realizedProfit(change.realizedProfit())
                .commission(change.commission().orElse(BigDecimal.ZERO))
                .commissionAsset(
                        change.commissionAsset().or(change::marginAsset).orElse(""))
                .buyer(change.side().equals(Side.BUY))
                .maker(change.maker())
                .time(change.tradeTime());
        change.marginAsset().ifPresent(fill::marginAsset);
        return Optional.of(fill.build());
    }

    /** Goes on from where an earlier tracker stopped. */
    void resumeFrom(DeliveredFills earlier) {
        resumed = true;
        horizon = earlier.horizon();
        delivered.putAll(earlier.later());
        earlier.later().forEach((id, time) -> traded(id.symbol(), time));
    }

    boolean isResumed() {
        return resumed;
    }

    Instant horizon() {
        return horizon;
    }

    /** Returns the symbols that are known to have traded since the horizon. */
    Set<String> tradedSymbols() {
        return Set.copyOf(lastTraded.keySet());
    }

    /** Returns how much more of each symbol was bought than sold, by the fills so far. */
    Map<String, BigDecimal> netQuantities() {
        return netQuantities;
    }

    /** Returns the orders whose fills have come before the news that they filled. */
    List<OrderKey> ordersBehindTheirFills() {
        return debts.entrySet().stream()
                .filter(debt -> debt.getValue().quantity().signum() < 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    int remembered() {
        return delivered.size() + debts.size();
    }

    /**
     * Takes a fill from the stream or a list.
     *
     * @param baseline whether it comes from the first reconciliation, in which one from the very millisecond of the start is history
     */
    void offer(Fill fill, boolean baseline) {
        if (fill.time().isBefore(horizon) || delivered.putIfAbsent(FillId.of(fill), fill.time()) != null) {
            return;
        }
        netQuantities.merge(
                fill.symbol(),
                fill.side().equals(Side.BUY) ? fill.quantity() : fill.quantity().negate(),
                BigDecimal::add);
        lastFill.merge(fill.symbol(), fill.time(), FillLedger::later);
        expected.remove(new FillIn(fill.symbol()));
        owe(new OrderKey(fill.symbol(), false, fill.orderId()), fill.quantity().negate(), fill.time());
        if (!baseline || resumed || fill.time().isAfter(start)) {
            changes.onFill(fill);
        } else {
            changes.onEarlierFill(fill);
        }
    }

    /** Notes that an order's filled quantity has grown. */
    void owe(OrderKey order, BigDecimal quantity, Instant time) {
        if (quantity.signum() == 0 || time.isBefore(horizon)) {
            return;
        }
        traded(order.symbol(), time);
        Debt earlier = debts.remove(order);
        BigDecimal owed = earlier == null ? quantity : quantity.add(earlier.quantity());
        if (owed.signum() != 0) {
            debts.put(order, new Debt(owed, earlier == null ? time : later(earlier.time(), time)));
        }
        if (owed.signum() > 0) {
            expected.raise(new FillsOf(order));
        } else {
            expected.remove(new FillsOf(order));
        }
    }

    /** Notes that a trade changed a position at about this time or later, so that a fill is due. */
    void expect(String symbol, Instant time) {
        if (lastFill.getOrDefault(symbol, Instant.MIN).isBefore(time)) {
            expected.raise(new FillIn(symbol));
        }
    }

    void traded(String symbol, Instant time) {
        lastTraded.merge(symbol, time, FillLedger::later);
    }

    /** Takes the news that every symbol's fills have been read, from the horizon to the start of the pass. */
    void endPass(Reconciliation pass) {
        horizon = later(horizon, pass.serverTime().minus(LISTING_LAG));
        changes.onHorizon(horizon);
        delivered.values().removeIf(horizon::isAfter);
        lastTraded.values().removeIf(horizon::isAfter);
        debts.forEach((order, debt) -> {
            if (debt.quantity().signum() > 0 && debt.time().isBefore(horizon)) {
                LOG.warn(
                        "{} of order {} on {} filled, but the exchange has listed no fill for it",
                        debt.quantity(),
                        order.id(),
                        order.symbol());
            } else if (debt.quantity().signum() > 0) {
                expected.uphold(
                        new FillsOf(order), pass.repairs() && debt.time().isBefore(pass.serverTime()));
            }
        });
        debts.values().removeIf(debt -> debt.time().isBefore(horizon));
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
