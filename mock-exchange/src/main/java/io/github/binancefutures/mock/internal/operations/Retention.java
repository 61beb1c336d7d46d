package io.github.binancefutures.mock.internal.operations;

import io.github.binancefutures.mock.internal.engine.Account;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Filed;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Portfolio;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Forgets what the exchange would no longer serve, so that a mock can run for a long time. */
final class Retention {
    private static final long UNFILLED_ORDERS = Duration.ofDays(3).toMillis();

    private Retention() {}

    /** Returns the test of whether an order can still be found. One that ended without a fill goes early. */
    static Predicate<Filed> keepsOrder(Market market, long now) {
        long oldest = Paging.of(market, "listOrders").oldestKept(now);
        return order ->
                order.isOpen() || order.time() >= (order.filled().signum() > 0 ? oldest : now - UNFILLED_ORDERS);
    }

    static void sweep(Exchange exchange, Market market) {
        long now = exchange.now();
        ToLongFunction<String> oldest =
                operationId -> Paging.of(market, operationId).oldestKept(now);
        long oldestTrade = oldest.applyAsLong("listHistoricalTrades");
        long oldestAggregate = oldest.applyAsLong("listAggregateTrades");
        for (Instrument instrument : exchange.instruments(market)) {
            instrument.tape().dropBefore(oldestTrade, oldestAggregate);
        }
        Predicate<Filed> tooOld = keepsOrder(market, now).negate();
        for (Account account : exchange.accounts()) {
            Portfolio portfolio = account.in(market);
            portfolio.algoOrders().dropIf(tooOld);
            portfolio.income().dropBefore(oldest.applyAsLong("listIncome"));
            for (Holding holding : portfolio.holdings()) {
                holding.orders().dropIf(tooOld);
                holding.liquidations().dropBefore(oldest.applyAsLong("listForcedOrders"));
                holding.fills().dropBefore(oldest.applyAsLong("listFills"));
                holding.amendments().dropBefore(oldest.applyAsLong("listOrderAmendments"));
                holding.marginChanges().dropBefore(oldest.applyAsLong("listPositionMarginChanges"));
            }
        }
    }
}
