package io.github.binancefutures.mock.internal.operations;

import io.github.binancefutures.mock.internal.engine.Account;
import io.github.binancefutures.mock.internal.engine.AlgoOrder;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Fill;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.mock.internal.engine.OrderTerms;
import io.github.binancefutures.mock.internal.engine.OrderType;
import io.github.binancefutures.mock.internal.engine.Portfolio;
import io.github.binancefutures.mock.internal.engine.Position;
import io.github.binancefutures.mock.internal.engine.Timed;
import io.github.binancefutures.mock.internal.engine.Wallet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Copies an account's books into a {@link Ledger}. */
final class Ledgers {
    private static final Comparator<Timed> OLDEST_FIRST =
            Comparator.comparingLong(Timed::time).thenComparingLong(Timed::id);

    private Ledgers() {}

    static Ledger of(Account account) {
        List<Holding> holdings = account.holdings();
        List<Portfolio> portfolios =
                Arrays.stream(Market.values()).map(account::in).toList();
        return new Ledger(
                holdings.stream()
                        .flatMap(holding -> holding.orders().log().all().stream())
                        .sorted(OLDEST_FIRST)
                        .map(Ledgers::order)
                        .toList(),
                portfolios.stream()
                        .flatMap(portfolio -> portfolio.algoOrders().log().all().stream())
                        .sorted(OLDEST_FIRST)
                        .map(Ledgers::algoOrder)
                        .toList(),
                holdings.stream()
                        .flatMap(holding -> holding.fills().all().stream())
                        .sorted(OLDEST_FIRST)
                        .map(Ledgers::fill)
                        .toList(),
                holdings.stream()
                        .flatMap(holding -> holding.openPositions().stream())
                        .map(Ledgers::position)
                        .toList(),
                portfolios.stream()
                        .flatMap(portfolio -> portfolio.wallets().stream())
                        .map(Ledgers::balance)
                        .toList());
    }

    private static Ledger.OrderRow order(Order order) {
        Contract contract = order.position().contract();
        OrderTerms terms = order.terms();
        return new Ledger.OrderRow(
                contract.market(),
                contract.symbol(),
                order.id(),
                terms.clientId(),
                terms.side().name(),
                terms.positionSide().name(),
                terms.type().name(),
                order.status().name(),
                contract.scalePrice(terms.price()),
                contract.scaleQuantity(terms.quantity()),
                contract.scaleQuantity(order.filled()),
                order.time());
    }

    private static Ledger.AlgoOrderRow algoOrder(AlgoOrder order) {
        Contract contract = order.position().contract();
        OrderTerms terms = order.terms();
        return new Ledger.AlgoOrderRow(
                contract.market(),
                contract.symbol(),
                order.id(),
                terms.clientId(),
                terms.side().name(),
                terms.positionSide().name(),
                order.trigger().type().name(),
                order.status().name(),
                contract.scalePrice(order.triggerPrice()),
                contract.scaleQuantity(terms.quantity()),
                order.placed().map(Order::id).orElse(0L),
                order.time(),
                order.trigger().type() == OrderType.TRAILING_STOP_MARKET && !order.isActivated());
    }

    private static Ledger.FillRow fill(Fill fill) {
        Contract contract = fill.order().position().contract();
        OrderTerms terms = fill.order().terms();
        return new Ledger.FillRow(
                contract.market(),
                contract.symbol(),
                fill.id(),
                fill.order().id(),
                terms.side().name(),
                terms.positionSide().name(),
                contract.scalePrice(fill.price()),
                contract.scaleQuantity(fill.quantity()),
                fill.commission(),
                Money.round(fill.realizedProfit()),
                fill.maker(),
                fill.time());
    }

    private static Ledger.PositionRow position(Position position) {
        Contract contract = position.contract();
        return new Ledger.PositionRow(
                contract.market(),
                contract.symbol(),
                position.side().name(),
                contract.scaleQuantity(position.amount()),
                Money.round(position.entryPrice()),
                position.unrealizedProfit());
    }

    private static Ledger.BalanceRow balance(Wallet wallet) {
        return new Ledger.BalanceRow(
                wallet.portfolio().market(),
                wallet.asset(),
                Money.round(wallet.balance()),
                Money.round(wallet.summary().available()));
    }
}
