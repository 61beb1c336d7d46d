package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Has the longs of each perpetual pay the shorts, or the reverse, at its funding times. */
public final class Funding {
    /** One funding of one symbol. The mark price is zero if history has the rate from before its first price. */
    public record Round(long time, BigDecimal rate, BigDecimal markPrice) implements Timed {
        @Override
        public long id() {
            return time;
        }
    }

    private final Exchange exchange;
    private Schedule.@Nullable Alarm alarm;

    Funding(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Has a symbol pay every so many hours, one of its fundings falling at the given time. */
    public void setTimes(Instrument instrument, int hours, long oneOfThem) {
        instrument.funding().setTimes(hours, oneOfThem);
        schedule();
        instrument.prices().announce();
    }

    /** Charges a symbol's present rate now, beside its regular fundings. */
    public void chargeNow(Instrument instrument) {
        charge(instrument, instrument.funding().shownRate());
    }

    /** Charges a rate from history now. The clock's own fundings then pause for eight hours. */
    public void chargeRecorded(Instrument instrument, BigDecimal rate) {
        instrument.funding().record(exchange.now(), rate);
        if (instrument.prices().mark().signum() == 0) {
            instrument.fundings().add(new Round(exchange.now(), rate, ZERO));
        }
        charge(instrument, rate);
    }

    /** Sets the next funding, which sets the one after it. */
    void schedule() {
        long now = exchange.now();
        long next = new FundingTerms().nextAfter(now);
        for (Instrument instrument : exchange.instruments()) {
            next = Math.min(next, instrument.funding().nextAfter(now));
        }
        if (alarm != null && alarm.time() <= now) {
            return; // It is about to ring, and will come back here.
        }
        exchange.schedule().cancel(alarm);
        long due = next;
        alarm = exchange.schedule().at(due, () -> {
            alarm = null;
            for (Instrument instrument : exchange.instruments()) {
                BigDecimal rate = instrument.funding().dueAt(due);
                if (rate != null) {
                    charge(instrument, rate);
                }
            }
            schedule();
        });
    }

    private void charge(Instrument instrument, BigDecimal rate) {
        Prices prices = instrument.prices();
        if (!instrument.contract().isPerpetual() || prices.mark().signum() == 0) {
            return;
        }
        instrument.fundings().add(new Round(exchange.now(), rate, prices.mark()));
        for (Position position : instrument.openPositions()) {
            BigDecimal amount = Money.round(position.notional().multiply(rate).negate());
            Holding holding = position.holding();
            if (amount.signum() != 0) {
                exchange.pay(holding, "FUNDING_FEE", amount, "");
                if (holding.isIsolated()) {
                    position.addIsolatedMargin(amount, exchange.now());
                }
                exchange.observer().fundingPaid(position, holding.wallet(), amount);
            }
        }
        prices.announce();
        exchange.settle(instrument);
    }
}
