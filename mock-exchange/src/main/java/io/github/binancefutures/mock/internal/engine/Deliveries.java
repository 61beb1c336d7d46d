package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Settles each dated contract at its delivery date. It does nothing until it is switched on. */
public final class Deliveries {
    private static final long CLOSING_ONLY = Duration.ofMinutes(10).toMillis();
    private static final int MINUTES_AVERAGED = 30;

    private final Exchange exchange;
    private final Set<String> delivered = new HashSet<>();
    private boolean enabled;

    Deliveries(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Switches it on or off, for the dates that are still to come. */
    public void setEnabled(boolean on) {
        enabled = on;
    }

    /** Tells whether a contract has been settled, and trades no more. */
    public boolean isDelivered(Contract contract) {
        return !delivered.isEmpty() && delivered.contains(contract.symbol());
    }

    /** Tells whether a contract is in its last minutes, when positions may only be closed. */
    boolean isNear(Contract contract) {
        long left = contract.deliveryDate() - exchange.now();
        return enabled && left > 0 && left <= CLOSING_ONLY && !contract.isPerpetual();
    }

    /** Sets the delivery of a symbol that has just been listed, or listed again. */
    void schedule(Instrument instrument) {
        Contract contract = instrument.contract();
        delivered.remove(contract.symbol());
        if (!contract.isPerpetual() && contract.deliveryDate() > exchange.now()) {
            exchange.schedule().at(contract.deliveryDate(), () -> {
                if (enabled && instrument.contract().equals(contract) && delivered.add(contract.symbol())) {
                    deliver(instrument);
                }
            });
        }
    }

    private void deliver(Instrument instrument) {
        for (Account account : exchange.accounts()) {
            exchange.matcher()
                    .expireAll(
                            account.in(instrument.market()).view(instrument), position -> true, ExpiryReason.DELIVERY);
        }
        BigDecimal price = settlementPrice(instrument);
        String prefix = instrument.contract().isInverse() ? "delivery_autoclose-" : "settlement_autoclose-";
        for (Position position : instrument.openPositions()) {
            exchange.matcher()
                    .closeOut(
                            position,
                            Order.Cause.DELIVERY,
                            prefix + exchange.ids().transaction(),
                            price,
                            price);
        }
        instrument.relist(instrument.contract().halted());
        exchange.settle(instrument);
    }

    /** Returns the mean of the index price's closes in the last half hour. */
    private BigDecimal settlementPrice(Instrument instrument) {
        long now = exchange.now();
        Span span = new Span(now - Duration.ofMinutes(MINUTES_AVERAGED).toMillis(), now - 1, MINUTES_AVERAGED, true);
        List<Candle> minutes = instrument.candles(CandleKind.INDEX_PRICE).page(Interval.ONE_MINUTE, span, now);
        if (minutes.isEmpty()) {
            return Money.round(instrument.prices().index());
        }
        BigDecimal sum = minutes.stream().map(Candle::close).reduce(ZERO, BigDecimal::add);
        return Money.round(Money.divide(sum, BigDecimal.valueOf(minutes.size())));
    }
}
