package io.github.binancefutures.cli;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.Assignments;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.trading.FilterException;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.PendingChange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "order",
        description = "Place one order safely: checked, routed, and settled if the reply is lost.",
        footer = {
            "",
            "'futures call MARKET placeOrder --help' shows the parameters; for stops, see placeAlgoOrder.",
            "",
            "Examples:",
            "  futures order usdm symbol=BTCUSDT side=BUY type=MARKET quantity=0.01 --env demo",
            "  futures order usdm symbol=BTCUSDT side=BUY type=LIMIT timeInForce=GTC \\",
            "      quantity=0.0125 price=60000.17 --round --env demo",
            "  futures order coinm symbol=BTCUSD_PERP side=SELL type=STOP_MARKET \\",
            "      quantity=1 triggerPrice=50000 reduceOnly=true --env demo"
        })
@SuppressWarnings("NullAway.Init")
final class OrderCommand extends MarketCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "name=value", description = "The order, by wire names.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--round", description = "Round to the filters, never to a larger size or a worse price.")
    private boolean round;

    @Mixin
    private SendOptions sending;

    @Mixin
    private ConnectionOptions connection;

    OrderCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        MarketApi.of(market).placingOperations().forEach(operation -> Assignments.parseFor(operation, assignments));
        Map<String, String> terms = Assignments.parse(assignments);
        OrderRequest request = UsageException.checking(() -> OrderRequest.parse(market, terms));
        sending.confirmChange("This order", connection);
        try (FuturesClient client = open()) {
            return report(request, client.trading().place(round ? request.rounded() : request));
        }
    }

    /** The filters come by REST, however the order goes. */
    private FuturesClient open() {
        return sending.usesWebSocket()
                ? ConnectionOptions.build(connection
                        .builder(console, market, Keys.SIGNING, Need.REST, Need.WEBSOCKET_API)
                        .useWebSocketApi(true))
                : connection.open(console, market, Keys.SIGNING, Need.REST);
    }

    private int report(OrderRequest request, Outcome outcome) {
        if (outcome instanceof Outcome.Unknown unknown) {
            int status = Failures.report(console, unknown.reason());
            console.notice(lookUp(request, unknown.pending()));
            return status;
        }
        if (outcome instanceof Outcome.NotDone refused && isOnlyBetweenSteps(refused.reason())) {
            int status = Failures.report(console, refused.reason());
            console.notice("Add --round to round it, never to a larger size or a worse price.");
            return status;
        }
        OrderState order = outcome.orElseThrow();
        if (outcome instanceof Outcome.Done done && done.wasSettled()) {
            console.notice("futures: The reply was lost, but a lookup found the order. It was sent once.");
        }
        if (round) {
            reportRounding("quantity", request.quantity(), Optional.of(order.quantity()));
            reportRounding("price", request.price(), order.price());
            reportRounding("trigger price", request.triggerPrice(), order.triggerPrice());
        }
        Receipt.print(console, order.toJson());
        return ExitStatus.DONE;
    }

    private static boolean isOnlyBetweenSteps(Throwable refusal) {
        return refusal instanceof FilterException filters
                && filters.violations().stream()
                        .allMatch(broken -> broken.nearestBelow().isPresent()
                                && broken.nearestAbove().isPresent());
    }

    private void reportRounding(String name, Optional<BigDecimal> asked, Optional<BigDecimal> placed) {
        if (asked.isPresent() && placed.isPresent() && asked.get().compareTo(placed.get()) != 0) {
            console.notice("futures: Rounded the " + name + " from "
                    + asked.get().toPlainString() + " to " + placed.get().toPlainString() + ".");
        }
    }

    private String lookUp(OrderRequest request, PendingChange pending) {
        boolean conditional =
                request.triggerPrice().isPresent() || request.type().equals(OrderType.TRAILING_STOP_MARKET);
        return "It can still arrive until " + pending.deadline() + ". After that, look it up: futures call "
                + market.id()
                + (conditional
                        ? " getAlgoOrder clientAlgoId="
                        : " getOrder symbol=" + pending.symbol() + " origClientOrderId=")
                + pending.clientOrderId() + " " + connection.restOptions();
    }
}
