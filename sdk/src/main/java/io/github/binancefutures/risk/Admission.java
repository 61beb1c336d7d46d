package io.github.binancefutures.risk;

import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.risk.RiskLimitException.Reason;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether an order may be sent. Its callers hold the account's lock. */
final class Admission {
    record Refusal(Reason reason, String problem) {}

    private final LiveAccount account;
    private final Halt halt;
    private final DailyLoss loss;
    private final Map<PositionSnapshot.Key, BigDecimal> lastRead = new HashMap<>();
    private volatile RiskLimits limits = RiskLimits.none();

    Admission(LiveAccount account, Halt halt, DailyLoss loss) {
        this.account = account;
        this.halt = halt;
        this.loss = loss;
    }

    RiskLimits limits() {
        return limits;
    }

    void limitTo(RiskLimits limits) {
        this.limits = limits;
    }

    /**
     * Returns why an order must not be sent, or null if it may. One that may only be sent to close a position is made reduce-only.
     *
     * @param unpriced takes each symbol whose contract or mark price was missing, so that the refusal need not be the last word
     */
    @Nullable
    Refusal judge(Proposal order, Set<String> unpriced) {
        OrderSnapshot target = order.target();
        if (order.reduces() || (target != null && (!target.isOpen() || onlyShrinks(order, target)))) {
            return null;
        }
        Refusal refusal = firstBreach(order, unpriced);
        if (refusal == null || !closes(order)) {
            return refusal;
        }
        if (!order.isEdit()) {
            order.makeReduceOnly();
        }
        return null;
    }

    /** Takes the positions as they were read while the tracker is out of sync. They serve only to recognise an order that closes. */
    void onPositionsRead(List<PositionSnapshot> positions) {
        lastRead.clear();
        positions.forEach(position -> lastRead.put(position.key(), position.quantity()));
    }

    private static boolean onlyShrinks(Proposal edit, OrderSnapshot target) {
        BigDecimal price = edit.price();
        return price != null
                && target.hasTerms(target.quantity(), price)
                && edit.quantity().compareTo(target.quantity()) < 0;
    }

    /** Tells whether an order in one-way mode is against the position, and no larger. A modification cannot be made reduce-only, so it must not grow. */
    private boolean closes(Proposal order) {
        OrderSnapshot target = order.target();
        if (!order.position().side().equals(PositionSide.BOTH)
                || order.quantity().signum() == 0
                || (order.isEdit() && (target == null || order.quantity().compareTo(target.quantity()) > 0))) {
            return false;
        }
        BigDecimal unfilled =
                target == null ? order.quantity() : order.quantity().subtract(target.filledQuantity());
        BigDecimal closable = account.stakes.get(order.position()).perhapsClosedBy(order.side(), account.isInSync());
        if (!account.isInSync()) {
            BigDecimal read = lastRead.getOrDefault(order.position(), BigDecimal.ZERO);
            closable = closable.max(order.side().equals(Side.SELL) ? read : read.negate());
        }
        return unfilled.compareTo(closable) <= 0;
    }

    private @Nullable Refusal firstBreach(Proposal order, Set<String> unpriced) {
        RiskLimits limits = this.limits;
        boolean lossIsKnown = loss.isWithinLimits(unpriced);
        String halted = halt.reason();
        if (halted != null) {
            return new Refusal(Reason.HALTED, "trading is halted (" + halted + ")");
        }
        if (order.quantity().signum() == 0) {
            return new Refusal(Reason.CANNOT_JUDGE, "it has no quantity that the limits can read");
        }
        Refusal refusal = over(
                Reason.ORDER_QUANTITY, "its quantity is", order.quantity(), limits.orderQuantity.get(order.symbol()));
        if (refusal != null) {
            return refusal;
        }
        if (limits.ordersPerMinute > 0 && account.stakes.pace.count() >= limits.ordersPerMinute) {
            return new Refusal(
                    Reason.ORDER_RATE, "the limit of " + limits.ordersPerMinute + " orders a minute is reached");
        }
        if (!account.isInSync() && dependOnAccount(limits, order.symbol())) {
            return new Refusal(Reason.CANNOT_JUDGE, "the client is out of sync with the account");
        }
        if (!account.path.recovery().isDone() && dependOnAccount(limits, order.symbol())) {
            return new Refusal(Reason.CANNOT_JUDGE, "the journal is still settling orders from before the restart");
        }
        refusal = bySize(limits, order, unpriced);
        if (refusal == null && !unpriced.isEmpty()) {
            return new Refusal(
                    Reason.CANNOT_JUDGE,
                    "there is no listed contract with a fresh mark price for " + String.join(" and ", unpriced));
        }
        return refusal != null || lossIsKnown
                ? refusal
                : new Refusal(Reason.CANNOT_JUDGE, "the day's loss may be over its limit, and is being read");
    }

    private static boolean dependOnAccount(RiskLimits limits, String symbol) {
        return limits.position.containsKey(symbol)
                || limits.positionNotional != null
                || limits.exposure != null
                || !limits.dailyLoss.isEmpty();
    }

    private @Nullable Refusal bySize(RiskLimits limits, Proposal order, Set<String> unpriced) {
        Stake stake = account.stakes.get(order.position());
        BigDecimal growth = growth(order, stake);
        BigDecimal reach = stake.reach(order.side()).add(growth);
        // A position that is over a limit, by a rise in price or a lower limit, must not keep back what does not
        // enlarge it.
        boolean grows = growth.signum() > 0;
        Refusal refusal = grows
                ? over(
                        Reason.POSITION,
                        "with open and unsettled orders, the position could reach",
                        reach,
                        limits.position.get(order.symbol()))
                : null;
        boolean byValue = limits.orderNotional != null || limits.positionNotional != null || limits.exposure != null;
        if (refusal != null || !(byValue || (limits.distance != null && order.price() != null))) {
            return refusal;
        }
        Instrument instrument = account.instruments.get(order.symbol());
        BigDecimal mark = instrument == null ? null : account.marks.fresh(order.symbol());
        if (instrument == null || mark == null) {
            unpriced.add(order.symbol());
            exposureBeside(limits, order, unpriced);
            return null;
        }
        refusal = byPrice(limits, order, instrument, mark);
        if (refusal != null || !grows) {
            return refusal;
        }
        BigDecimal value = instrument.quoteValue(reach, mark);
        refusal = over(
                Reason.POSITION,
                "with open and unsettled orders, the position could be worth",
                value,
                limits.positionNotional);
        return refusal != null || limits.exposure == null || reach.compareTo(stake.reach()) <= 0
                ? refusal
                : over(
                        Reason.EXPOSURE,
                        "with open and unsettled orders, the exposure could reach",
                        value.add(exposureBeside(limits, order, unpriced)),
                        limits.exposure);
    }

    private static BigDecimal growth(Proposal order, Stake stake) {
        OrderSnapshot target = order.target();
        if (target != null && stake.order(target.key()) != null) {
            return order.quantity().subtract(target.quantity());
        }
        return order.neverRests() ? order.quantity().subtract(stake.surelyClosedBy(order.side())) : order.quantity();
    }

    private static @Nullable Refusal byPrice(
            RiskLimits limits, Proposal order, Instrument instrument, BigDecimal mark) {
        BigDecimal start = Objects.requireNonNullElse(order.trigger(), mark);
        BigDecimal price = order.price();
        if (price != null
                && limits.distance != null
                && price.subtract(start).abs().compareTo(start.multiply(limits.distance)) > 0) {
            return new Refusal(
                    Reason.DISTANCE_FROM_MARK,
                    "its price of " + Wire.number(price) + " is more than "
                            + Wire.number(limits.distance.movePointRight(2)) + "% from the "
                            + (order.trigger() == null ? "mark" : "trigger") + " price of " + Wire.number(start));
        }
        BigDecimal dearest = price == null ? start : order.side().equals(Side.BUY) ? price : price.max(start);
        return over(
                Reason.ORDER_NOTIONAL,
                "it is worth",
                instrument.quoteValue(order.quantity(), dearest),
                limits.orderNotional);
    }

    /** Returns what all other positions could be worth. */
    private BigDecimal exposureBeside(RiskLimits limits, Proposal order, Set<String> unpriced) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<PositionSnapshot.Key, Stake> other : account.stakes.all().entrySet()) {
            String symbol = other.getKey().symbol();
            if (limits.exposure == null
                    || other.getKey().equals(order.position())
                    || account.instruments.isForeign(symbol)) {
                continue;
            }
            Instrument instrument = account.instruments.get(symbol);
            BigDecimal price =
                    instrument == null ? null : instrument.isInverse() ? BigDecimal.ONE : account.marks.fresh(symbol);
            if (instrument == null || price == null) {
                unpriced.add(symbol);
            } else {
                sum = sum.add(instrument.quoteValue(other.getValue().reach(), price));
            }
        }
        return sum;
    }

    private static @Nullable Refusal over(Reason reason, String subject, BigDecimal value, @Nullable BigDecimal limit) {
        return limit == null || value.compareTo(limit) <= 0
                ? null
                : new Refusal(reason, subject + " " + Wire.number(value) + ", and the limit is " + Wire.number(limit));
    }
}
