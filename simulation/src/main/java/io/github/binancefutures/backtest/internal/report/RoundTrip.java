package io.github.binancefutures.backtest.internal.report;

import io.github.binancefutures.mock.internal.engine.AccountEvent.Filled;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.mock.internal.engine.Side;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One position, from its first fill until it is flat or turns round. */
final class RoundTrip {
    final Contract contract;
    final boolean isLong;
    final long opened;

    /** The last fill that made it smaller. */
    long closed;

    boolean isOpen = true;
    boolean wasLiquidated;
    BigDecimal quantity = BigDecimal.ZERO;
    BigDecimal fees = BigDecimal.ZERO;

    private BigDecimal entryValue = BigDecimal.ZERO;
    private BigDecimal exitQuantity = BigDecimal.ZERO;
    private BigDecimal exitValue = BigDecimal.ZERO;
    private BigDecimal realized = BigDecimal.ZERO;

    private RoundTrip(Filled first) {
        contract = first.contract();
        isLong = first.side() == Side.BUY;
        opened = first.time();
    }

    /** Returns the trips that fills make, by when they opened. */
    static List<RoundTrip> of(List<Filled> fills) {
        List<RoundTrip> trips = new ArrayList<>();
        Map<List<Object>, RoundTrip> open = new HashMap<>();
        for (Filled fill : fills) {
            List<Object> position = List.of(fill.contract().symbol(), fill.positionSide());
            RoundTrip trip = open.get(position);
            BigDecimal entering = fill.quantity();
            if (trip != null && trip.isLong != (fill.side() == Side.BUY)) {
                entering = entering.subtract(trip.exit(fill));
            }
            if (entering.signum() > 0) {
                if (trip == null || !trip.isOpen) {
                    trip = new RoundTrip(fill);
                    trips.add(trip);
                    open.put(position, trip);
                }
                trip.enter(fill, entering);
            } else if (trip != null && !trip.isOpen) {
                open.remove(position);
            }
        }
        return trips;
    }

    BigDecimal entryPrice() {
        return contract.priceAt(entryValue, quantity);
    }

    BigDecimal exitPrice() {
        return contract.priceAt(exitValue, exitQuantity);
    }

    /** Returns what it has realised after commission, and before funding. */
    BigDecimal profit() {
        return realized.subtract(fees);
    }

    private void enter(Filled fill, BigDecimal part) {
        quantity = quantity.add(part);
        entryValue = entryValue.add(contract.value(fill.price(), part));
        payFor(fill, part);
    }

    /** Returns how much of the fill it takes. */
    private BigDecimal exit(Filled fill) {
        BigDecimal part = fill.quantity().min(quantity.subtract(exitQuantity));
        exitQuantity = exitQuantity.add(part);
        exitValue = exitValue.add(contract.value(fill.price(), part));
        realized = realized.add(fill.realizedProfit());
        payFor(fill, part);
        closed = fill.time();
        isOpen = exitQuantity.compareTo(quantity) < 0;
        wasLiquidated |= fill.cause() == Order.Cause.LIQUIDATION;
        return part;
    }

    private void payFor(Filled fill, BigDecimal part) {
        fees = fees.add(Money.round(Money.divide(fill.commission().multiply(part), fill.quantity())));
    }
}
