package io.github.binancefutures.book.internal;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.book.BookOptions;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.DepthUpdate;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.Vitals;
import io.github.binancefutures.runtime.internal.spec.LimitKind;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The order books of one client: opens them, loads their snapshots, and closes them with the client. */
public final class OrderBooks implements AutoCloseable {
    /** The speed of the depth stream whose name has no suffix. */
    private static final Duration PLAIN_SPEED = Duration.ofMillis(250);
    /** The lightest snapshot that the exchange offers. */
    private static final int SHALLOW_DEPTH = 5;

    private final ClientContext context;
    private final StreamHub hub;
    private final SnapshotQueue queue;
    private final Vitals vitals;
    private final Map<LiveBook, Vitals.Part> open = new LinkedHashMap<>();
    private final Map<String, BigDecimal> contractSizes = new ConcurrentHashMap<>();
    private boolean closed;

    public OrderBooks(ClientContext context) {
        this.context = context;
        this.hub = context.streams();
        this.vitals = context.feature(Vitals.class, unused -> new Vitals());
        RateLimitRule weight = context.operations().rateLimits().stream()
                .filter(rule -> rule.kind() == LimitKind.WEIGHT)
                .findFirst()
                .orElseThrow();
        long allowance = context.settings().rateBudget() == BudgetSharing.OFF ? Long.MAX_VALUE : weight.limit() / 2;
        this.queue = new SnapshotQueue(context.resources().timers(), context::execute, allowance, weight.window());
    }

    public synchronized OrderBook open(String givenSymbol, BookOptions options) {
        if (closed) {
            throw new IllegalStateException("This client is closed. Build a new one.");
        }
        if (context.resources().addresses().rest() == null) {
            throw new IllegalStateException("An order book needs a REST URL for its snapshots. Set restUrl(...).");
        }
        String streamSymbol = StreamSpec.lowerCase("symbol", givenSymbol);
        String symbol = streamSymbol.toUpperCase(Locale.ROOT);
        StreamSpec<DepthUpdate> diffs = diffStream(streamSymbol, options.updateInterval());
        Snapshots snapshots = snapshots(symbol, options.depth());
        LiveBook book = new LiveBook(symbol, hub, context.platform(), snapshots, this::forget);
        book.start(diffs, snapshots(symbol, SHALLOW_DEPTH));
        open.put(book, vitals.add(Vitals.Kind.BOOK, symbol, book::isInSync));
        return book;
    }

    @Override
    public synchronized void close() {
        closed = true;
        List.copyOf(open.keySet()).forEach(LiveBook::close);
    }

    private synchronized void forget(LiveBook book) {
        Vitals.Part part = open.remove(book);
        if (part != null) {
            part.remove();
        }
    }

    @SuppressWarnings("unchecked") // The spec gives every stream of this name that payload.
    private StreamSpec<DepthUpdate> diffStream(String symbol, Duration interval) {
        String name = symbol + "@depth" + (interval.equals(PLAIN_SPEED) ? "" : "@" + interval.toMillis() + "ms");
        return (StreamSpec<DepthUpdate>) context.market()
                .streams()
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("The exchange has no stream " + name
                        + ". Give a symbol as it is listed, and an update interval of 100, 250 or 500 ms."));
    }

    private Snapshots snapshots(String symbol, int depth) {
        Map<String, String> arguments = context.operations()
                .parseArguments(Operations.GET_DEPTH.id(), Map.of("symbol", symbol, "limit", Integer.toString(depth)));
        Operation<Depth> operation = Operations.GET_DEPTH.in(context.operations());
        Function<Instrument, CompletableFuture<BookState>> load = instrument -> context.restCaller()
                .callAsync(operation, arguments)
                .thenApply(reply -> BookState.of(instrument, reply.body(), depth, nowMillis()));
        long weight = operation.facts().weight().of(arguments);
        return new Snapshots(queue, depth, weight, () -> instrument(symbol).thenCompose(load));
    }

    private CompletableFuture<Instrument> instrument(String symbol) {
        boolean inverse = context.resources().market() == Market.COINM;
        if (!inverse || contractSizes.containsKey(symbol)) {
            return CompletableFuture.completedFuture(new Instrument(symbol, inverse, contractSizes.get(symbol)));
        }
        // A symbol that is not listed gets no size here, and its snapshot brings the exchange's own refusal.
        return context.restCaller()
                .callAsync(Operations.GET_EXCHANGE_INFO.in(context.operations()), Map.of())
                .thenApply(ApiResponse::body)
                .thenApply(info -> {
                    for (Contract contract : info.contracts()) {
                        contract.contractSize()
                                .ifPresent(size -> contractSizes.put(contract.symbol(), BigDecimal.valueOf(size)));
                    }
                    return new Instrument(symbol, true, contractSizes.get(symbol));
                });
    }

    private long nowMillis() {
        return context.resources().timers().now().toEpochMilli();
    }
}
