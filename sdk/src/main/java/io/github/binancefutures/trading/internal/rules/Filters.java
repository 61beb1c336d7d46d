package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.FilterType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.SymbolFilter;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The filters of one symbol. A check reports only what the exchange is sure to refuse. */
public final class Filters {
    private static final int FINEST_SCALE = 18;

    private final Contract contract;
    private final Grid prices;
    private final Grid lots;
    private final Grid marketLots;
    private final BigDecimal minNotional;

    public Filters(Contract contract) {
        this.contract = contract;
        this.prices = new Grid(
                FilterType.PRICE_FILTER,
                value(FilterType.PRICE_FILTER, SymbolFilter::minPrice),
                value(FilterType.PRICE_FILTER, SymbolFilter::maxPrice),
                value(FilterType.PRICE_FILTER, SymbolFilter::tickSize));
        this.lots = lots(FilterType.LOT_SIZE);
        this.marketLots = lots(FilterType.MARKET_LOT_SIZE);
        this.minNotional = value(FilterType.MIN_NOTIONAL, SymbolFilter::minNotional);
    }

    public Contract contract() {
        return contract;
    }

    public BigDecimal tickSize() {
        return prices.step();
    }

    public BigDecimal stepSize() {
        return lots.step();
    }

    public List<Breach> check(OrderTicket order) {
        return check(order, null);
    }

    public OrderTicket round(OrderTicket order) {
        requireOwn(order);
        RoundingMode better = order.side().equals(Side.BUY) ? RoundingMode.FLOOR : RoundingMode.CEILING;
        OrderTicket rounded = round(order, Wire.QUANTITY, lotsOf(order), RoundingMode.FLOOR);
        for (String price : Wire.PRICES) {
            rounded = round(rounded, price, prices, better);
        }
        return rounded;
    }

    public BigDecimal quantityFor(BigDecimal notional, BigDecimal price) {
        BigDecimal exact = Wire.positive("notional", notional)
                .divide(notional(BigDecimal.ONE, price), FINEST_SCALE, RoundingMode.FLOOR);
        return exact.compareTo(lots.minimum()) < 0
                ? BigDecimal.ZERO
                : new BigDecimal(Wire.number(lots.toStep(exact, RoundingMode.FLOOR)));
    }

    public BigDecimal notional(BigDecimal quantity, BigDecimal price) {
        Wire.positive("price", price);
        return quantity.multiply(contract.contractSize()
                .filter(size -> size > 0)
                .map(BigDecimal::valueOf)
                .orElse(price));
    }

    public boolean isUnderMinimumNotional(BigDecimal quantity, BigDecimal price) {
        return notional(quantity, price).compareTo(minNotional) < 0;
    }

    /** Splits a quantity into as few market orders as the maximum allows, with none left under the minimum. */
    public List<BigDecimal> marketOrderSizes(BigDecimal quantity) {
        BigDecimal largest = marketLots.toStep(marketLots.maximum(), RoundingMode.FLOOR);
        List<BigDecimal> sizes = new ArrayList<>();
        BigDecimal left = quantity;
        while (largest.signum() > 0 && left.compareTo(largest) > 0) {
            BigDecimal size = largest.min(left.subtract(marketLots.minimum()));
            sizes.add(size);
            left = left.subtract(size);
        }
        sizes.add(left);
        return sizes;
    }

    /** With a mark price, it also checks the price band and the notional of a market order. */
    public List<Breach> check(OrderTicket order, @Nullable BigDecimal markPrice) {
        requireOwn(order);
        List<Breach> found = new ArrayList<>();
        order.quantity()
                .flatMap(quantity -> lotsOf(order).check(Wire.QUANTITY, quantity))
                .ifPresent(found::add);
        for (String name : Wire.PRICES) {
            order.number(name).flatMap(price -> prices.check(name, price)).ifPresent(found::add);
        }
        // No source says when or at what price the exchange values a conditional order.
        if (!order.isConditional()) {
            Optional<BigDecimal> valuedAt = order.hasLimit() ? order.price() : Optional.ofNullable(markPrice);
            valuedAt.filter(price -> price.signum() > 0 && !order.reduces())
                    .flatMap(price -> checkNotional(order, price))
                    .ifPresent(found::add);
            if (markPrice != null) {
                order.price()
                        .flatMap(price -> checkBand(order.side(), price, markPrice))
                        .ifPresent(found::add);
            }
        }
        return List.copyOf(found);
    }

    private Optional<Breach> checkNotional(OrderTicket order, BigDecimal price) {
        return order.quantity()
                .filter(quantity -> isUnderMinimumNotional(quantity, price))
                .map(quantity -> {
                    Grid grid = lotsOf(order);
                    BigDecimal needed = minNotional
                            .divide(notional(BigDecimal.ONE, price), FINEST_SCALE, RoundingMode.CEILING)
                            .max(grid.minimum());
                    String problem = "is worth " + Wire.number(notional(quantity, price)) + ", under the minimum of "
                            + Wire.number(minNotional);
                    return new Breach(
                            FilterType.MIN_NOTIONAL,
                            Wire.QUANTITY,
                            quantity,
                            problem,
                            null,
                            grid.toStep(needed, RoundingMode.CEILING));
                });
    }

    private Optional<Breach> checkBand(Side side, BigDecimal price, BigDecimal markPrice) {
        boolean buys = side.equals(Side.BUY);
        BigDecimal bound = markPrice.multiply(
                value(FilterType.PERCENT_PRICE, buys ? SymbolFilter::multiplierUp : SymbolFilter::multiplierDown));
        if (bound.signum() == 0 || price.compareTo(bound) * (buys ? 1 : -1) <= 0) {
            return Optional.empty();
        }
        BigDecimal nearest = prices.toStep(bound, buys ? RoundingMode.FLOOR : RoundingMode.CEILING);
        String problem = "is too far " + (buys ? "above" : "below") + " the mark price of " + Wire.number(markPrice);
        return Optional.of(new Breach(
                FilterType.PERCENT_PRICE, Wire.PRICE, price, problem, buys ? nearest : null, buys ? null : nearest));
    }

    private static OrderTicket round(OrderTicket order, String name, Grid grid, RoundingMode direction) {
        return order.number(name)
                .map(value -> order.with(name, Wire.number(grid.round(value, direction))))
                .orElse(order);
    }

    private Grid lotsOf(OrderTicket order) {
        return order.hasLimit() ? lots : marketLots;
    }

    private Grid lots(FilterType type) {
        return new Grid(
                type,
                value(type, SymbolFilter::minQuantity),
                value(type, SymbolFilter::maxQuantity),
                value(type, SymbolFilter::stepSize));
    }

    private BigDecimal value(FilterType type, Function<SymbolFilter, Optional<BigDecimal>> field) {
        return contract.filters().stream()
                .filter(filter -> filter.filterType().equals(type))
                .findFirst()
                .flatMap(field)
                .orElse(BigDecimal.ZERO);
    }

    private void requireOwn(OrderTicket order) {
        if (!order.symbol().equalsIgnoreCase(contract.symbol())) {
            throw new IllegalArgumentException(
                    "These are the rules of " + contract.symbol() + ", but the order is for " + order.symbol() + ".");
        }
    }
}
