package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends margin calls, and closes the positions whose margin has run out. It does nothing until it is switched on. */
public final class Liquidations {
    private static final long BETWEEN_CALLS = Duration.ofHours(1).toMillis();
    private static final MarginWatch.Entry[] NOBODY = {};

    private final Exchange exchange;
    private boolean enabled;
    /** Counts the changes after which a {@link MarginWatch} must work out its ranges again. */
    private long version;

    private long ordersPlaced;

    Liquidations(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Switches it on or off. Positions that are past their liquidation price go at once. */
    public void setEnabled(boolean on) {
        enabled = on;
        exchange.instruments().forEach(exchange::settle);
    }

    /** Returns the nearest that an account has come to liquidation while this was on, if it had a liquidation price. */
    public Optional<Approach> closestApproach(Account account) {
        exchange.instruments().forEach(instrument -> instrument.marginWatch.report());
        return account.closestApproach();
    }

    void marginChanged() {
        version++;
    }

    void markMoved(Instrument instrument) {
        if (sharesMargin(instrument)) {
            instrument.marginWatch.keep(++version);
        }
    }

    /** Tells whether a position in the symbol stands on the same money as one in another. */
    boolean sharesMargin(Instrument instrument) {
        return entries(instrument).length > 0 && instrument.marginWatch.affectsOthers();
    }

    /** Acts on the symbol's mark price, and tells whether something was liquidated. */
    boolean check(Instrument instrument) {
        BigDecimal mark = instrument.prices().mark();
        for (MarginWatch.Entry entry : entries(instrument)) {
            entry.saw(mark, mark, exchange.now());
            if (!entry.comfortable.contains(mark) && mayCall(entry.pool)) {
                setNextCall(entry.pool, exchange.now() + BETWEEN_CALLS);
                exchange.observer().marginCalled(entry.pool.holding().wallet(), entry.pool.positions());
            }
            if (!entry.solvent.contains(mark)) {
                liquidate(entry.pool);
                return true;
            }
        }
        return false;
    }

    /** Tells whether a mark price would bring a margin call or a liquidation. */
    boolean actsAt(Instrument instrument, BigDecimal mark) {
        for (MarginWatch.Entry entry : entries(instrument)) {
            if (!(mayCall(entry.pool) ? entry.comfortable : entry.solvent).contains(mark)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first mark price on the way to another that brings a margin call or a liquidation. */
    @Nullable
    BigDecimal levelOnWayTo(Instrument instrument, BigDecimal end) {
        BigDecimal mark = instrument.prices().mark();
        BigDecimal nearest = null;
        for (MarginWatch.Entry entry : entries(instrument)) {
            SafeRange range =
                    mayCall(entry.pool) && entry.comfortable.contains(mark) ? entry.comfortable : entry.solvent;
            BigDecimal level = range.exit(mark, nearest == null ? end : nearest);
            nearest = level == null ? nearest : level;
        }
        return nearest;
    }

    /** Notes extremes of the mark price at which there was nothing to do. */
    void passedSafely(Instrument instrument, BigDecimal low, BigDecimal high) {
        for (MarginWatch.Entry entry : entries(instrument)) {
            entry.saw(low, high, exchange.now());
        }
    }

    private MarginWatch.Entry[] entries(Instrument instrument) {
        return enabled ? instrument.marginWatch.entries(version, exchange.now()) : NOBODY;
    }

    private boolean mayCall(MarginPool pool) {
        Holding holding = pool.holding();
        return exchange.now()
                >= (holding.isIsolated() ? pool.positions().get(0).nextMarginCall : holding.wallet().nextMarginCall);
    }

    private static void setNextCall(MarginPool pool, long time) {
        if (pool.holding().isIsolated()) {
            pool.positions().get(0).nextMarginCall = time;
        } else {
            pool.holding().wallet().nextMarginCall = time;
        }
    }

    private void liquidate(MarginPool pool) {
        Holding trigger = pool.holding();
        Wallet wallet = trigger.wallet();
        List<Position> positions = pool.positions();
        List<Holding> holdings = trigger.isIsolated() ? List.of(trigger) : wallet.crossHoldings();
        for (Holding holding : holdings) {
            exchange.matcher()
                    .expireAll(
                            holding,
                            position -> !trigger.isIsolated() || positions.contains(position),
                            ExpiryReason.LIQUIDATION);
        }
        BigDecimal untouchable = wallet.balance()
                .subtract(trigger.isIsolated() ? positions.get(0).isolatedWallet() : wallet.crossBalance());
        List<Order> orders = new ArrayList<>();
        for (Position position : positions) {
            orders.add(close(position, positions.size() == 1 ? pool.bankruptcyPrice() : ZERO));
        }
        for (Order order : orders) {
            chargeFee(order, wallet.balance().subtract(untouchable));
        }
        setNextCall(pool, 0);
        holdings.stream()
                .filter(holding -> !holding.equals(trigger))
                .forEach(holding -> exchange.settle(holding.instrument()));
    }

    /** Closes a position at the market's price or, if that is worse, at its bankruptcy price, where zero is none. */
    private Order close(Position position, BigDecimal bankruptcyPrice) {
        Instrument instrument = position.holding().instrument();
        Side side = position.closedBy();
        PlayedMarket ruled = instrument.ruled();
        boolean byRule = ruled != null
                && !instrument.prices().isMarkPinned()
                && instrument.prices().last().signum() > 0;
        BigDecimal market = ruled != null && byRule
                ? ruled.takerPrice(side)
                : Money.round(instrument.prices().mark());
        BigDecimal tick = position.contract().tick();
        BigDecimal onTick = bankruptcyPrice
                .divide(tick, 0, side == Side.SELL ? RoundingMode.UP : RoundingMode.DOWN)
                .multiply(tick);
        BigDecimal limit = onTick.signum() > 0 ? onTick : market;
        String clientId = String.format(Locale.ROOT, "autoclose-%d%06d", exchange.now(), ++ordersPlaced % 1_000_000);
        Order order = exchange.matcher()
                .closeOut(
                        position,
                        Order.Cause.LIQUIDATION,
                        clientId,
                        limit,
                        side.accepts(market, limit) ? market : limit);
        position.holding().liquidations().add(order);
        Contract contract = position.contract();
        instrument.announce(new MarketEvent.Liquidated(
                instrument.symbol(),
                exchange.now(),
                side,
                contract.scaleQuantity(order.filled()),
                contract.scalePrice(limit),
                contract.scalePrice(Money.round(order.averagePrice()))));
        return order;
    }

    /** Takes the fee from the margin that is left. If less than nothing is left, the insurance fund pays instead. */
    private void chargeFee(Order order, BigDecimal marginLeft) {
        Holding holding = order.position().holding();
        BigDecimal fee = Money.round(order.filledValue()
                        .multiply(holding.instrument().contract().liquidationFee()))
                .min(marginLeft);
        if (fee.signum() != 0) {
            exchange.pay(holding, "INSURANCE_CLEAR", fee.negate(), "");
            exchange.observer().balanceChanged("INSURANCE_CLEAR", holding.wallet(), fee.negate(), List.of());
        }
        exchange.observer().liquidated(order, holding.instrument().prices().mark(), fee);
    }
}
