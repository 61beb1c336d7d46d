package io.github.binancefutures.cli.account;

import static io.github.binancefutures.cli.account.AccountStatus.plain;

import io.github.binancefutures.model.Position;
import io.github.binancefutures.trading.OrderState;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An account's status as tables. */
final class StatusText {
    private static final String NONE = "-";

    private StatusText() {}

    static String of(AccountStatus status) {
        return String.join(
                "\n\n",
                status.market().id() + " at " + status.time(),
                table(
                        "Balances",
                        List.of("asset", "wallet", "available"),
                        status.balances().stream()
                                .map(row -> List.of(
                                        row.asset(), plain(row.walletBalance()), plain(row.availableBalance())))),
                table(
                        "Positions",
                        List.of("symbol", "side", "quantity", "entry", "mark", "profit", "liquidation", "distance"),
                        status.positions().stream().map(StatusText::position)),
                table(
                        "Open orders",
                        List.of(
                                "symbol",
                                "type",
                                "side",
                                "position",
                                "quantity",
                                "filled",
                                "price",
                                "trigger",
                                "client id"),
                        status.orders().stream().map(StatusText::order)),
                table(
                        "Positions without a stop",
                        List.of("symbol", "side", "quantity", "without a stop"),
                        status.positionsWithoutStop().stream()
                                .map(row -> List.of(
                                        row.symbol(),
                                        row.positionSide().value(),
                                        plain(row.quantity()),
                                        plain(status.withoutStop(row))))));
    }

    /** A server's words must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static List<String> position(Position row) {
        return List.of(
                row.symbol(),
                row.positionSide().value(),
                plain(row.quantity()),
                plain(row.entryPrice()),
                plain(row.markPrice()),
                plain(row.unrealizedProfit()),
                AccountStatus.liquidationPrice(row).map(AccountStatus::plain).orElse(NONE),
                AccountStatus.distanceToLiquidation(row)
                        .map(share -> share.movePointRight(2).setScale(2, RoundingMode.DOWN) + "%")
                        .orElse(NONE));
    }

    private static List<String> order(OrderState order) {
        return List.of(
                order.symbol(),
                order.type().value(),
                order.side().value(),
                order.positionSide().value(),
                order.quantity().signum() == 0 ? "all" : plain(order.quantity()),
                plain(order.filledQuantity()),
                order.price().map(AccountStatus::plain).orElse(NONE),
                order.triggerPrice().map(AccountStatus::plain).orElse(NONE),
                order.clientOrderId());
    }

    private static String table(String title, List<String> headings, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(headings), body).toList();
        if (rows.size() == 1) {
            return title + ": none";
        }
        String format = IntStream.range(0, headings.size())
                .mapToObj(column -> "  %-"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining());
        return rows.stream()
                .map(row -> printable(String.format(Locale.ROOT, format, row.toArray()))
                        .stripTrailing())
                .collect(Collectors.joining("\n", title + "\n", ""));
    }
}
