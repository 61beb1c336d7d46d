package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * One straight stretch of the path inside a candle. The traded price and the mark price cover it together, and halt
 * wherever an order fills or fires, or a position's margin runs out.
 */
final class PriceLeg {
    /** A place on the way, as a share of it, with the resting order that fills there if that is the reason. */
    private record Halt(
            BigDecimal share,
            WorkingType watched,
            BigDecimal level,
            @Nullable Order order) {}

    private final Exchange exchange;
    private final PlayedMarket market;
    private final Instrument instrument;
    private final Prices prices;
    private final BigDecimal from;
    private final BigDecimal to;
    private final BigDecimal markFrom;
    private final BigDecimal markTo;
    private @Nullable Halt nearest;

    PriceLeg(Exchange exchange, PlayedMarket market, BigDecimal to, BigDecimal markTo) {
        this.exchange = exchange;
        this.market = market;
        this.instrument = market.instrument();
        this.prices = instrument.prices();
        this.from = prices.last();
        this.to = to;
        this.markFrom = prices.mark();
        this.markTo = prices.isMarkPinned() ? markFrom : markTo;
    }

    void walk() {
        boolean markIsPrice = from.compareTo(markFrom) == 0 && to.compareTo(markTo) == 0;
        for (Halt halt = nextHalt(); halt != null; halt = nextHalt()) {
            boolean byMark = halt.watched() == WorkingType.MARK_PRICE;
            BigDecimal price = byMark && !markIsPrice ? partWay(from, to, halt.share()) : halt.level();
            BigDecimal mark = byMark || markIsPrice ? halt.level() : partWay(markFrom, markTo, halt.share());
            market.setPrices(between(prices.last(), to, price), between(prices.mark(), markTo, mark));
            if (halt.order() != null) {
                market.fill(halt.order(), halt.order().remaining);
            }
            exchange.settle(instrument);
        }
        market.moveTo(to, markTo);
    }

    /** Of halts at one level, a limit order's comes last: a trigger needs the price to reach it, an order to pass it. */
    private @Nullable Halt nextHalt() {
        nearest = null;
        BigDecimal danger = exchange.liquidations().levelOnWayTo(instrument, markTo);
        if (danger != null) {
            consider(WorkingType.MARK_PRICE, danger, null);
        }
        for (AlgoOrder order : instrument.waiting) {
            WorkingType watched = order.trigger().workingType();
            if (order.firesAt(watched == WorkingType.MARK_PRICE ? markTo : to)
                    && !order.firesAt(prices.watchedBy(watched))) {
                consider(watched, order.triggerPrice(), null);
            }
        }
        Order passed = from.compareTo(to) == 0 ? null : instrument.book().firstOrderPassedBy(to);
        if (passed != null) {
            consider(WorkingType.CONTRACT_PRICE, passed.price, passed);
        }
        return nearest;
    }

    private void consider(WorkingType watched, BigDecimal level, @Nullable Order order) {
        BigDecimal start = watched == WorkingType.MARK_PRICE ? markFrom : from;
        BigDecimal end = watched == WorkingType.MARK_PRICE ? markTo : to;
        BigDecimal share = level.subtract(start).divide(end.subtract(start), MathContext.DECIMAL64);
        if (nearest == null || share.compareTo(nearest.share()) < 0) {
            nearest = new Halt(share, watched, level, order);
        }
    }

    private static BigDecimal partWay(BigDecimal start, BigDecimal end, BigDecimal share) {
        return Money.round(start.add(end.subtract(start).multiply(share)));
    }

    /** Keeps a rounded price from turning back or overshooting. */
    private static BigDecimal between(BigDecimal now, BigDecimal end, BigDecimal price) {
        return price.max(now.min(end)).min(now.max(end));
    }
}
