package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a client may do, for {@link Risk#enforce}. Start with {@link #none()}; each method returns a copy with one more limit. Immutable.
 *
 * <p>A quantity is in the base asset on USD-M, and in contracts on COIN-M. A notional value is in the quote asset. To reach a limit is
 * allowed, and to pass it is not. No limit applies to a cancel, or to an order that reduces a position.
 */
public final class RiskLimits {
    final Map<String, BigDecimal> orderQuantity = new TreeMap<>();
    final Map<String, BigDecimal> position = new TreeMap<>();
    final Map<String, BigDecimal> dailyLoss = new TreeMap<>();

    @Nullable
    BigDecimal orderNotional;

    @Nullable
    BigDecimal positionNotional;

    @Nullable
    BigDecimal exposure;

    @Nullable
    BigDecimal distance;
    /** Zero if there is no such limit. */
    int ordersPerMinute;

    private RiskLimits() {}

    /** Returns no limits. Enforcing these gives a guard that can only halt. */
    public static RiskLimits none() {
        return new RiskLimits();
    }

    /** Limits the quantity of each order of a symbol. */
    public RiskLimits maxOrderQuantity(String symbol, BigDecimal quantity) {
        return with(copy -> copy.orderQuantity.put(Wire.symbol(symbol), Wire.positive("maxOrderQuantity", quantity)));
    }

    /** Limits the value of each order, at its own price. A market order, and a sell priced under the mark price, count at the mark price. */
    public RiskLimits maxOrderNotional(BigDecimal notional) {
        return with(copy -> copy.orderNotional = Wire.positive("maxOrderNotional", notional));
    }

    /**
     * Limits a symbol's position, long or short, as it would be if all orders on one side filled: open, conditional and unsettled ones.
     * In hedge mode, each of the two positions may be this large.
     */
    public RiskLimits maxPosition(String symbol, BigDecimal quantity) {
        return with(copy -> copy.position.put(Wire.symbol(symbol), Wire.positive("maxPosition", quantity)));
    }

    /** Like {@link #maxPosition}, by value at the mark price, and for every symbol. */
    public RiskLimits maxPositionNotional(BigDecimal notional) {
        return with(copy -> copy.positionNotional = Wire.positive("maxPositionNotional", notional));
    }

    /** Limits the sum of all positions, each counted as for {@link #maxPositionNotional}. Different quote assets are added at par. */
    public RiskLimits maxExposure(BigDecimal notional) {
        return with(copy -> copy.exposure = Wire.positive("maxExposure", notional));
    }

    /**
     * Limits how far a limit price may lie from the mark price, either way; that of a conditional order, from its trigger price.
     *
     * @param share under 1, such as 0.02 for 2%
     */
    public RiskLimits maxDistanceFromMark(BigDecimal share) {
        if (Wire.positive("maxDistanceFromMark", share).compareTo(BigDecimal.ONE) >= 0) {
            throw new IllegalArgumentException(
                    "maxDistanceFromMark is a share under 1, such as 0.02 for 2%, but is " + share + ".");
        }
        return with(copy -> copy.distance = share);
    }

    /** Limits the new and modified orders in any 60 seconds. Each item of a batch counts, and so does one that the exchange refuses. */
    public RiskLimits maxOrdersPerMinute(int orders) {
        if (orders < 1) {
            throw new IllegalArgumentException("maxOrdersPerMinute must be 1 or more, but is " + orders + ".");
        }
        return with(copy -> copy.ordersPerMinute = orders);
    }

    /**
     * {@linkplain RiskGuard#halt Halts} once the equity in a margin asset has fallen by more than this since midnight UTC. Fees, funding and
     * unrealized profit count, and transfers do not. A restart does not reset it, since the day's income is read at the start; an older
     * position then counts with all its profit or loss.
     */
    public RiskLimits maxDailyLoss(String asset, BigDecimal amount) {
        return with(copy ->
                copy.dailyLoss.put(asset.strip().toUpperCase(Locale.ROOT), Wire.positive("maxDailyLoss", amount)));
    }

    @Override
    public String toString() {
        return "RiskLimits{orderQuantity=" + orderQuantity + ", orderNotional=" + orderNotional + ", position="
                + position
                + ", positionNotional=" + positionNotional + ", exposure=" + exposure + ", distanceFromMark=" + distance
                + ", ordersPerMinute=" + (ordersPerMinute == 0 ? null : ordersPerMinute) + ", dailyLoss=" + dailyLoss
                + "}";
    }

    Set<String> symbols() {
        Set<String> symbols = new TreeSet<>(orderQuantity.keySet());
        symbols.addAll(position.keySet());
        return symbols;
    }

    private RiskLimits with(Consumer<RiskLimits> change) {
        RiskLimits copy = new RiskLimits();
        copy.orderQuantity.putAll(orderQuantity);
        copy.position.putAll(position);
        copy.dailyLoss.putAll(dailyLoss);
        copy.orderNotional = orderNotional;
        copy.positionNotional = positionNotional;
        copy.exposure = exposure;
        copy.distance = distance;
        copy.ordersPerMinute = ordersPerMinute;
        change.accept(copy);
        return copy;
    }
}
