package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that one account has in one symbol: settings, positions, orders and their history. */
public final class Holding {
    private static final int DEFAULT_LEVERAGE = 20;

    private final Account account;
    private final Instrument instrument;
    private final Map<PositionSide, Position> positions = new EnumMap<>(PositionSide.class);
    private final OrderFile<Order> orders = new OrderFile<>();
    private final TimeLog<Fill> fills = new TimeLog<>();
    private final TimeLog<Amendment> amendments = new TimeLog<>();
    private final TimeLog<MarginChange> marginChanges = new TimeLog<>();

    private final TimeLog<Order> liquidations = new TimeLog<>();
    int leverage = DEFAULT_LEVERAGE;
    boolean isolated;
    int openAlgoOrders;
    Schedule.@Nullable Alarm countdown;

    Holding(Account account, Instrument instrument) {
        this.account = account;
        this.instrument = instrument;
    }

    /** Returns its owner. */
    public Account account() {
        return account;
    }

    /** Returns its symbol. */
    public Instrument instrument() {
        return instrument;
    }

    /** Returns the market of its symbol. */
    public Market market() {
        return instrument.market();
    }

    /** Returns one of its positions, which may be empty. */
    public Position position(PositionSide side) {
        return positions.computeIfAbsent(side, absent -> new Position(this, side));
    }

    /** Returns the positions that have a size or open orders. */
    public List<Position> activePositions() {
        return positions.values().stream().filter(Position::isActive).toList();
    }

    /** Returns the positions that have a size. */
    public List<Position> openPositions() {
        return positions.values().stream()
                .filter(position -> position.amount().signum() != 0)
                .toList();
    }

    /** Returns its limit and market orders. */
    public OrderFile<Order> orders() {
        return orders;
    }

    /** Returns the orders by which it was liquidated. */
    public TimeLog<Order> liquidations() {
        return liquidations;
    }

    /** Returns its fills. */
    public TimeLog<Fill> fills() {
        return fills;
    }

    /** Returns the changes made to its orders. */
    public TimeLog<Amendment> amendments() {
        return amendments;
    }

    /** Returns the transfers of isolated margin. */
    public TimeLog<MarginChange> marginChanges() {
        return marginChanges;
    }

    /** Returns the leverage, which both sides share. */
    public int leverage() {
        return leverage;
    }

    /** Tells whether each position has margin of its own. */
    public boolean isIsolated() {
        return isolated;
    }

    /** Returns the largest position that the leverage allows, in the margin asset. */
    public BigDecimal maxValue() {
        return instrument.maxValueAt(leverage);
    }

    BigDecimal marginFor(BigDecimal value) {
        return Money.divide(value, BigDecimal.valueOf(leverage));
    }

    BigDecimal exposure() {
        return positions.values().stream().map(Position::exposure).reduce(ZERO, BigDecimal::add);
    }

    boolean hasOpenOrders() {
        return orders.openCount() > 0 || openAlgoOrders > 0;
    }

    Wallet wallet() {
        return account.in(market()).wallet(instrument.contract().marginAsset());
    }
}
