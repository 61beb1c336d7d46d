package io.github.binancefutures.cli;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.Assignments;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.cli.common.Markets;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.cli.sdk.WireOperation;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.Market;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "call",
        description = "Call one operation, and print its reply.",
        footer = {
            "",
            "Examples:",
            "  futures call usdm getDepth symbol=BTCUSDT limit=5 --env demo",
            "  futures call coinm listBalances --env demo",
            "  futures call usdm cancelOrders symbol=BTCUSDT orderIdList='[4071,4072]' --env demo",
            "  futures call usdm --help               lists the market's operations",
            "  futures call usdm placeOrder --help    shows one operation's parameters"
        })
@SuppressWarnings("NullAway.Init")
final class CallCommand extends MarketCommand implements Callable<Integer>, SpecHelp {
    private final Console console;

    @Parameters(
            index = "1",
            paramLabel = "OPERATION_ID",
            completionCandidates = OperationIds.class,
            description = "The operation, such as getDepth.")
    private String operationId;

    @Parameters(
            index = "2..*",
            paramLabel = "name=value",
            description = "Parameters by wire name. A list is JSON text.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private ConnectionOptions connection;

    @Mixin
    private SendOptions sending;

    @Mixin
    private RecordOption recording;

    CallCommand(Console console) {
        this.console = console;
    }

    @Override
    public Optional<String> helpFromSpec() {
        return Optional.ofNullable(market)
                .map(OperationHelp::new)
                .map(help -> operationId == null ? help.list() : help.describe(operationId));
    }

    @Override
    public Integer call() {
        WireOperation operation = Markets.operation(market, operationId);
        Map<String, String> arguments = arguments(operation);
        if (operation.changesState()) {
            sending.confirmChange(operationId, connection);
        }
        ClientBuilder<?> builder = connection
                .builder(console, market, Keys.neededBy(operation), transport())
                .useWebSocketApi(sending.usesWebSocket());
        try (FuturesClient client = recording.build(builder)) {
            return send(client, operation, arguments);
        }
    }

    private Map<String, String> arguments(WireOperation operation) {
        Map<String, String> typed = Assignments.parseFor(operation, assignments);
        try {
            return operation.parse(typed);
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            throw new UsageException(refusal.getMessage() + "\n'futures call " + market.id() + " " + operationId
                    + " --help' describes the operation.");
        }
    }

    private Need transport() {
        if (!sending.usesWebSocket()) {
            return Need.REST;
        }
        Set<String> offered = new TreeSet<>(MarketApi.of(market).webSocketOperationIds());
        if (!offered.contains(operationId)) {
            throw new UsageException("The WebSocket API of " + market.id() + " does not have " + operationId
                    + ". Leave out --websocket, or use one of " + String.join(", ", offered) + ".");
        }
        return Need.WEBSOCKET_API;
    }

    private int send(FuturesClient client, WireOperation operation, Map<String, String> arguments) {
        WireOperation.Reply reply = operation.call(client, arguments);
        if (operation.changesState()) {
            Receipt.print(console, reply.json());
        } else {
            console.result(reply.json());
            recording.requireWhole(client);
        }
        return reply.model() instanceof List<?> items ? reportFailedItems(items) : ExitStatus.DONE;
    }

    private int reportFailedItems(List<?> items) {
        int status = ExitStatus.DONE;
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof BatchResult<?> item && !item.isSuccess()) {
                BinanceException failure = item.failure().orElseThrow();
                console.notice("futures: Item " + (i + 1) + " of " + items.size() + ": " + Failures.describe(failure));
                status = Math.max(status, ExitStatus.of(failure));
            }
        }
        return status;
    }

    static final class OperationIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Market.values())
                    .flatMap(market -> MarketApi.of(market).operationIds().stream())
                    .distinct()
                    .iterator();
        }
    }
}
