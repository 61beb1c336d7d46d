package io.github.binancefutures.trading;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.userdata.UserDataStream;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotExecutedException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;

/** The working parts of one client's safe path, which all its {@link Trading} views share. */
final class Desk implements AutoCloseable {
    final ClientContext context;
    final Sightings sightings;
    final Preparer preparer;
    final Settler settler;
    final Placer placer;
    final Modifier modifier;
    final Canceller canceller;
    /** For reads that can wait their turn in the rate budget. */
    final Lookups lookups;
    /** For reads that an order is waiting for. */
    final Lookups urgentLookups;

    private final Set<Runnable> closers = new CopyOnWriteArraySet<>();
    private volatile boolean closed;

    Desk(ClientContext context) {
        this.context = context;
        lookups = new Lookups(context, context.restCaller());
        urgentLookups = new Lookups(context, context.urgentCaller());
        sightings = new Sightings(context.recentOrderIds());
        preparer = new Preparer(context.resources().timers(), urgentLookups);
        settler = new Settler(context, urgentLookups, sightings);
        placer = new Placer(context, preparer, settler);
        modifier = new Modifier(preparer, settler);
        canceller = new Canceller(context, urgentLookups, settler, sightings);
        context.feature(UserDataStream.class, UserDataStream::new).observe(sightings::onEvent);
    }

    CompletableFuture<Boolean> cancelAll(Errand errand, String symbol) {
        placer.withdraw(symbol);
        return canceller.cancelAll(errand, symbol);
    }

    /** The filters are read to catch a misspelt symbol and to split a large position. Getting out does not depend on them. */
    CompletableFuture<List<Outcome>> closePosition(Errand errand, String symbol) {
        return Futures.<SymbolRules, Boolean>either(
                        preparer.rules(errand, symbol),
                        rules -> CompletableFuture.completedFuture(true),
                        failure -> failure instanceof NotExecutedException
                                ? CompletableFuture.completedFuture(false)
                                : CompletableFuture.failedFuture(failure))
                .thenCompose(read -> errand.await("listPositions", urgentLookups.<List<Position>>read("listPositions")))
                .thenApply(positions -> positions.stream()
                        .filter(position -> position.symbol().equals(symbol)
                                && position.quantity().signum() != 0)
                        .flatMap(this::ordersThatClose)
                        .toList())
                .thenCompose(orders -> placer.place(errand, orders));
    }

    private Stream<OrderRequest> ordersThatClose(Position position) {
        BigDecimal whole = position.quantity().abs();
        Side side = position.quantity().signum() > 0 ? Side.SELL : Side.BUY;
        return preparer
                .lastKnownRules(position.symbol())
                .map(rules -> rules.marketOrderSizes(whole))
                .orElse(List.of(whole))
                .stream()
                .map(size -> OrderRequest.market(position.symbol(), side, size))
                .map(order -> position.positionSide().equals(PositionSide.BOTH)
                        ? order.with(Wire.REDUCE_ONLY, Wire.TRUE)
                        : order.with(Wire.POSITION_SIDE, position.positionSide().value()));
    }

    CompletableFuture<Optional<OrderState>> find(String symbol, String clientOrderId) {
        return lookups.byClientId(symbol, true, clientOrderId)
                .thenCompose(found ->
                        lookups.followed(found.filter(order -> order.symbol().equals(symbol))))
                .thenCombine(
                        lookups.byClientId(symbol, false, clientOrderId),
                        (conditional, ordinary) -> Stream.concat(
                                        conditional.stream(),
                                        ordinary.stream()
                                                .filter(order -> !conditional
                                                        .flatMap(OrderState::triggeredKey)
                                                        .equals(Optional.of(order.key()))))
                                .max(Comparator.comparing(OrderState::isOpen).thenComparing(OrderState::updateTime)));
    }

    /** Has something ended with the client. Returns the action that withdraws this. */
    Runnable whenClosed(Runnable closer) {
        closers.add(closer);
        if (closed) {
            closers.remove(closer);
            throw new IllegalStateException("This client is closed. Build a new one.");
        }
        return () -> closers.remove(closer);
    }

    @Override
    public void close() {
        closed = true;
        settler.close();
        closers.forEach(Runnable::run);
    }
}
