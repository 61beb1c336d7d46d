package io.github.binancefutures.conformance.trading;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.FlattenReport;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds what the bot and the trackers believe against the mock's own ledger. Each method returns the disagreements, in words. */
record Audit(MockLedger ledger, Answers answers, Heard heard, Map<Market, AccountTracker> trackers) {
    private static final Set<String> OPEN = Set.of("NEW", "PARTIALLY_FILLED");

    private record Row(Answers.Id id, String clientId, String status) {}

    /** Returns the client ids that the exchange has more often than the bot meant to use them. */
    List<String> doubleOrders() {
        Map<String, Long> meant =
                counts(answers.intents.stream().map(Intent::clientId).filter(Objects::nonNull));
        return counts(sentByTheBot().map(Row::clientId)).entrySet().stream()
                .filter(used -> used.getValue() > meant.getOrDefault(used.getKey(), 1L))
                .map(Map.Entry::getKey)
                .toList();
    }

    List<String> wrongAnswers() {
        List<String> wrong =
                new ArrayList<>(differences("placed", sentByTheBot().map(Row::id), answers.placed.stream()));
        Map<Long, BigDecimal> prices =
                ledger.orders().stream().collect(Collectors.toMap(MockLedger.Order::orderId, MockLedger.Order::price));
        answers.modifications.stream()
                .filter(answer -> answer.done() != (answer.price().compareTo(prices.get(answer.orderId())) == 0))
                .forEach(answer -> wrong.add(answer + " but the price is " + prices.get(answer.orderId())));
        Map<Answers.Id, String> statuses = statuses();
        answers.cancellations.forEach((id, done) -> {
            if (done != statuses.get(id).equals("CANCELED")) {
                wrong.add("cancel of " + id + " done: " + done + ", but it is " + statuses.get(id));
            }
        });
        return wrong;
    }

    /** Returns how the ledger differs from what flattening said that it had left. */
    List<String> wrongExit(List<FlattenReport> exits) {
        return differences(
                "remaining",
                Stream.concat(
                        ledger.positions().stream().map(position -> words(position.symbol(), position.quantity())),
                        rows().filter(row -> OPEN.contains(row.status())).map(row -> words(row.id()))),
                exits.stream()
                        .flatMap(exit -> Stream.concat(
                                exit.positions().stream()
                                        .map(position -> words(position.symbol(), position.quantity())),
                                exit.openOrders().stream().map(order -> words(Answers.Id.of(order))))));
    }

    List<String> wrongFills() {
        return differences(
                "fill",
                ledger.fills().stream()
                        .map(fill -> words(
                                fill.symbol(),
                                fill.tradeId(),
                                fill.orderId(),
                                fill.price(),
                                fill.quantity(),
                                fill.commission())),
                heard.fills.stream()
                        .map(fill -> words(
                                fill.symbol(),
                                fill.tradeId(),
                                fill.orderId(),
                                fill.price(),
                                fill.quantity(),
                                fill.commission())));
    }

    List<String> wrongTrackerState() {
        List<String> wrong = new ArrayList<>(heard.stepsBack);
        // An order from elsewhere that came and went unfilled during a gap leaves nothing to find.
        wrong.addAll(differences(
                "last state",
                statuses().entrySet().stream()
                        .filter(order -> heard.orders.containsKey(order.getKey())
                                || (order.getValue().equals("FILLED")
                                        && !order.getKey().conditional()))
                        .map(order -> words(order.getKey(), order.getValue())),
                heard.orders.values().stream()
                        .map(order -> words(Answers.Id.of(order), order.status().value()))));
        wrong.addAll(differences(
                "open order",
                Stream.concat(
                        ledger.orders().stream()
                                .filter(order -> OPEN.contains(order.status()))
                                .map(order -> words(order.orderId(), order.price(), order.filledQuantity())),
                        ledger.algoOrders().stream()
                                .filter(order -> OPEN.contains(order.status()))
                                .map(order -> words(order.algoId(), 0, 0))),
                trackers.values().stream()
                        .flatMap(tracker -> tracker.openOrders().stream())
                        .map(order ->
                                words(order.id(), order.price().orElse(BigDecimal.ZERO), order.filledQuantity()))));
        wrong.addAll(differences(
                "position",
                ledger.positions().stream()
                        .map(position -> words(position.symbol(), position.quantity(), position.entryPrice())),
                trackers.values().stream()
                        .flatMap(tracker -> tracker.positions().stream())
                        .map(position -> words(position.symbol(), position.quantity(), position.entryPrice()))));
        wrong.addAll(differences(
                "balance",
                ledger.balances().stream()
                        .filter(balance -> balance.walletBalance().signum() != 0)
                        .map(balance -> words(balance.market(), balance.asset(), balance.walletBalance())),
                trackers.entrySet().stream()
                        .flatMap(tracker -> tracker.getValue().walletBalances().entrySet().stream()
                                .map(balance -> words(tracker.getKey().id(), balance.getKey(), balance.getValue())))));
        return wrong;
    }

    /** Returns every order but those that conditional orders placed. */
    private Stream<Row> sentByTheBot() {
        Set<Long> triggered =
                ledger.algoOrders().stream().map(MockLedger.AlgoOrder::orderId).collect(Collectors.toSet());
        return rows().filter(row ->
                row.id().conditional() || !triggered.contains(row.id().id()));
    }

    private Map<Answers.Id, String> statuses() {
        return rows().collect(Collectors.toMap(Row::id, Row::status));
    }

    /** Returns every order, and each conditional one that triggered with the status of the order that it placed. */
    private Stream<Row> rows() {
        Map<Long, String> ordinary =
                ledger.orders().stream().collect(Collectors.toMap(MockLedger.Order::orderId, MockLedger.Order::status));
        return Stream.concat(
                ledger.orders().stream()
                        .map(order ->
                                new Row(new Answers.Id(false, order.orderId()), order.clientOrderId(), order.status())),
                ledger.algoOrders().stream()
                        .map(order -> new Row(
                                new Answers.Id(true, order.algoId()),
                                order.clientAlgoId(),
                                ordinary.getOrDefault(order.orderId(), order.status()))));
    }

    private static <T> List<String> differences(String what, Stream<T> truth, Stream<T> belief) {
        Map<T, Long> surplus = new HashMap<>(counts(belief));
        truth.forEach(item -> surplus.merge(item, -1L, Long::sum));
        return surplus.entrySet().stream()
                .filter(item -> item.getValue() != 0)
                .map(item -> what + " " + item.getKey()
                        + (item.getValue() > 0 ? " was reported too often" : " was not reported"))
                .toList();
    }

    private static <T> Map<T, Long> counts(Stream<T> items) {
        return items.collect(Collectors.groupingBy(item -> item, Collectors.counting()));
    }

    private static String words(Object... parts) {
        return Arrays.stream(parts)
                .map(part -> part instanceof BigDecimal number
                        ? number.stripTrailingZeros().toPlainString()
                        : part.toString())
                .collect(Collectors.joining(" "));
    }
}
