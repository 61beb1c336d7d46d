package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.history.internal.GapPolicy;
import io.github.binancefutures.model.Balance;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads the account by REST and merges it into a view that events go on changing. It blocks, and holds the view only to merge. */
final class Reconciler {
    private static final GapPolicy PAST_GAPS =
            GapPolicy.allowing(gap -> LoggerFactory.getLogger(Reconciler.class).warn("{}", gap));
    /** Fills are read this far past the start of a pass, to take in those made while it runs. */
    private static final Duration READ_AHEAD = Duration.ofMinutes(1);
    /** An order that a lookup has lost this long before the exchange forgets it may just be late. */
    private static final Duration FORGETTING_MARGIN = Duration.ofHours(1);

    private final Platform platform;
    private final AccountReader reader;
    private final AccountView view;

    Reconciler(Platform platform, AccountReader reader, AccountView view) {
        this.platform = platform;
        this.reader = reader;
        this.view = view;
    }

    /**
     * Runs one pass.
     *
     * @param brokenAt when the stream last missed events, if that has yet to be repaired
     * @param awaited orders whose end users are waiting for, whether the view knows them or not
     */
    void run(@Nullable Instant brokenAt, boolean first, List<OrderSnapshot> awaited) {
        merge(view::beginPass);
        Reconciliation pass = new Reconciliation(join(reader.serverTime()), brokenAt != null, first);
        Set<OrderKey> unlisted = new LinkedHashSet<>(read(view.orders::openKeys));
        awaited.forEach(order -> unlisted.add(order.key()));

        List<OrderSnapshot> open = join(reader.open(null));
        open.forEach(order -> unlisted.remove(order.key()));
        merge(() -> open.forEach(view.orders::onRow));
        List<Position> positions = join(reader.read(Operations.LIST_POSITIONS));
        merge(() -> view.onPositions(positions, pass));
        List<Balance> balances = join(reader.read(Operations.LIST_BALANCES));
        merge(() -> view.onBalances(balances, pass));

        for (OrderKey key : unlisted) {
            Optional<OrderSnapshot> known = read(() -> view.orders.get(key))
                    .or(() -> awaited.stream()
                            .filter(order -> order.key().equals(key))
                            .findAny());
            if (known.filter(OrderSnapshot::isOpen).isPresent() && !lookUp(key)) {
                merge(() -> onLost(known.orElseThrow(), pass, brokenAt));
            }
        }
        read(view.orders::unheardOf).forEach(this::lookUp);
        readFills(pass);
        read(view.fills::ordersBehindTheirFills).stream()
                .filter(key -> !first
                        && read(() -> view.orders.get(key))
                                .map(OrderSnapshot::isOpen)
                                .orElse(true))
                .forEach(this::lookUp);
        merge(() -> view.endPass(pass));
    }

    private boolean lookUp(OrderKey key) {
        Optional<OrderSnapshot> found = join(reader.byId(key));
        found.ifPresent(order -> merge(() -> view.orders.onRow(order)));
        return found.isPresent();
    }

    /** An order is neither open nor found: it is too new for the lookups, or ended unfilled and is too old for them. */
    private void onLost(OrderSnapshot order, Reconciliation pass, @Nullable Instant brokenAt) {
        if (order.createTime()
                .orElse(order.updateTime())
                .plus(reader.retention().unfilled())
                .minus(FORGETTING_MARGIN)
                .isBefore(pass.serverTime())) {
            view.orders.onRow(order.cancelledAt(pass.serverTime()));
        } else if (brokenAt != null && !order.updateTime().isAfter(brokenAt)) {
            view.expected.uphold(order.key(), true);
        }
    }

    /** Fills are listed by symbol only. Fees and profits name the symbols that traded while no event got through. */
    private void readFills(Reconciliation pass) {
        Instant horizon = read(view.fills::horizon);
        Set<String> symbols = new TreeSet<>(read(view.fills::tradedSymbols));
        Instant end = Collections.max(List.of(horizon, pass.serverTime().plus(READ_AHEAD)));
        reader.forEachPage(
                Operations.LIST_INCOME,
                Map.of(),
                // The exchange cuts the time of an income row to the whole second.
                horizon.truncatedTo(ChronoUnit.SECONDS),
                end,
                PAST_GAPS,
                page -> page.stream()
                        .filter(row -> row.tradeId().isPresent())
                        .flatMap(row -> row.symbol().stream())
                        .forEach(symbols::add));
        for (String symbol : symbols) {
            try {
                reader.forEachPage(
                        Operations.LIST_FILLS,
                        Map.of(Wire.SYMBOL, symbol),
                        horizon,
                        end,
                        PAST_GAPS,
                        page -> merge(() -> page.forEach(fill -> view.fills.offer(fill, pass.first()))));
            } catch (ApiException e) {
                // The income list can name contracts of the other market.
                if (!e.is(ErrorCode.BAD_SYMBOL)) {
                    throw e;
                }
            }
        }
    }

    private void merge(Runnable change) {
        synchronized (view) {
            change.run();
        }
    }

    private <T> T read(Supplier<T> part) {
        synchronized (view) {
            return part.get();
        }
    }

    private <T> T join(CompletableFuture<T> read) {
        return Futures.join(platform, read);
    }
}
