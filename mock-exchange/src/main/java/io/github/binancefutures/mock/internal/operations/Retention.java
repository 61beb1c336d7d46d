package io.github.binancefutures.mock.internal.operations;

import io.github.binancefutures.mock.internal.engine.Account;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Filed;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Portfolio;
import io.github.binancefutures.mock.internal.engine.TimeLog;
import io.github.binancefutures.mock.internal.engine.Timed;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Forgets what the exchange would no longer serve, so that a mock can run for a long time. */
final class Retention {
    private static final long UNFILLED_ORDERS = Duration.ofDays(3).toMillis();

    /** How many rows of each of an account's histories a moving market keeps, however busy the account is. */
    private static final int ROWS_KEPT_IN_PLAY = 30_000;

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
            int most = exchange.driver() == null ? Integer.MAX_VALUE : ROWS_KEPT_IN_PLAY;
            portfolio
                    .algoOrders()
                    .dropIf(tooOld.or(beyond(portfolio.algoOrders().log(), most)));
            trim(portfolio.income(), oldest.applyAsLong("listIncome"), most);
            for (Holding holding : portfolio.holdings()) {
                holding.orders().dropIf(tooOld.or(beyond(holding.orders().log(), most)));
                holding.liquidations().dropBefore(oldest.applyAsLong("listForcedOrders"));
                trim(holding.fills(), oldest.applyAsLong("listFills"), most);
                trim(holding.amendments(), oldest.applyAsLong("listOrderAmendments"), most);
                holding.marginChanges().dropBefore(oldest.applyAsLong("listPositionMarginChanges"));
            }
        }
    }

    private static void trim(TimeLog<?> log, long oldest, int most) {
        log.dropBefore(Math.max(oldest, startOfLatest(log, most)));
    }

    private static Predicate<Filed> beyond(TimeLog<?> log, int most) {
        long start = startOfLatest(log, most);
        return order -> order.time() < start;
    }

    private static long startOfLatest(TimeLog<?> log, int count) {
        List<? extends Timed> rows = log.all();
        return rows.size() <= count
                ? Long.MIN_VALUE
                : rows.get(rows.size() - count).time();
    }
}
