package io.github.binancefutures.mock.internal.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.engine.Reject;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import io.github.binancefutures.mock.internal.spec.Limit;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import java.time.InstantSource;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out a request that has passed every check: by the market, by a handler, or with the spec's example. */
public final class Operations {
    private static final Pattern SYMBOL_IN_BATCH = Pattern.compile("\"symbol\"\\s*:\\s*\"([^\"]+)\"");

    private final Venue venue;
    private final InstantSource serverClock;
    private final Journal journal;
    private final Map<String, Handler> handlers = new ConcurrentHashMap<>();

    private volatile @Nullable Function<String, CompletableFuture<Void>> symbolPreparer;

    /** Answers an operation that needs something which the market does not have. */
    public interface Handler {
        /**
         * Returns the reply. The account is null if the operation needs no key.
         *
         * @throws Refusal if the exchange would refuse it
         */
        JsonNode handle(Market market, @Nullable String account, Map<String, String> parameters);
    }

    public Operations(Venue venue, InstantSource serverClock, RateLimits limits, Journal journal) {
        this.serverClock = serverClock;
        this.venue = venue;
        this.journal = journal;
        register("getExchangeInfo", (market, account, parameters) -> {
            ObjectNode info = MockJson.object();
            venue.call(market, "getExchangeInfo", account, parameters).forEachEntry(info::set);
            return info.set("rateLimits", listed(limits.limits().stream()));
        });
        register(
                "listOrderRateLimits",
                (market, account, parameters) -> listed(limits.limits().stream().filter(Limit::perAccount)));
    }

    /** Gives an operation to a handler, in each market that has it. */
    public void register(String operationId, Handler handler) {
        handlers.put(operationId, handler);
    }

    /** Has a symbol made ready whenever a client names it. A request waits for that, and is refused if it fails. */
    public void prepareSymbolsWith(Function<String, CompletableFuture<Void>> preparer) {
        symbolPreparer = preparer;
    }

    /** Starts to make a symbol ready, for a caller that cannot wait. */
    public void prepareSymbol(String symbol) {
        Function<String, CompletableFuture<Void>> preparer = symbolPreparer;
        if (preparer != null) {
            var unused = preparer.apply(symbol);
        }
    }

    /** Returns whether an operation is answered from the mock's state. */
    public boolean isModelled(OperationSpec operation) {
        return handlers.containsKey(operation.id())
                || venue.modelledOperations(operation.market()).contains(operation.id());
    }

    /** Runs an operation, unless it reaches the market after its deadline, in epoch milliseconds. */
    JsonNode run(OperationSpec operation, @Nullable String account, Map<String, String> parameters, long deadline) {
        awaitSymbols(parameters);
        Handler handler = handlers.get(operation.id());
        if (handler != null) {
            return handler.handle(operation.market(), account, parameters);
        }
        if (isModelled(operation)) {
            // One step, so that a lookup made after the deadline is never followed by the execution.
            synchronized (venue) {
                if (serverClock.millis() > deadline) {
                    throw ErrorCodes.refusal(
                            operation.orderAction().isEmpty() ? "INVALID_TIMESTAMP" : "ME_RECVWINDOW_REJECT");
                }
                return venue.call(operation.market(), operation.id(), account, parameters);
            }
        }
        if (operation.id().equals("setMultiAssetsMode") && "false".equals(parameters.get("multiAssetsMargin"))) {
            throw Reject.NO_NEED_TO_CHANGE_JOINT_MARGIN.in(operation.market());
        }
        if (operation.changesState()) {
            journal.violation(operation + ": the mock does not model this change, and refused it");
            throw new Refusal("UNSUPPORTED_OPERATION", "The mock exchange does not model " + operation.id() + ".");
        }
        if (!operation.isServed()) {
            journal.violation(operation + ": the exchange does not serve this, and the mock sent a fixed example"
                    + operation.replacement().map(id -> ". Use " + id).orElse(""));
        }
        return operation.exampleReply(parameters);
    }

    private void awaitSymbols(Map<String, String> parameters) {
        Function<String, CompletableFuture<Void>> preparer = symbolPreparer;
        if (preparer == null) {
            return;
        }
        Stream<String> inBatch = SYMBOL_IN_BATCH
                .matcher(parameters.getOrDefault("batchOrders", ""))
                .results()
                .map(found -> found.group(1));
        try {
            Stream.concat(Stream.of(parameters.get("symbol"), parameters.get("pair")), inBatch)
                    .filter(Objects::nonNull)
                    .map(preparer)
                    .toList()
                    .forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw new Refusal(
                    "SERVICE_SHUTTING_DOWN",
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }

    private static ArrayNode listed(Stream<Limit> limits) {
        return MockJson.array().addAll(limits.map(Limit::toJson).toList());
    }
}
