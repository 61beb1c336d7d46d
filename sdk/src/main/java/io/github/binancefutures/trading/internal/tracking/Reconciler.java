package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.history.internal.GapPolicy;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Account;
import io.github.binancefutures.model.Balance;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.Patience;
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
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the account by REST and merges it into a view that events go on changing. It blocks, and holds the view only to merge. */
final class Reconciler {
    private static final Logger LOG = LoggerFactory.getLogger(Reconciler.class);
    private static final GapPolicy PAST_GAPS = GapPolicy.allowing(gap -> LOG.warn("{}", gap));
    /** Fills are read this far past the start of a pass, to take in those made while it runs. */
    private static final Duration READ_AHEAD = Duration.ofMinutes(1);
    /** An order that a lookup has lost this long before the exchange forgets it may just be late. */
    private static final Duration FORGETTING_MARGIN = Duration.ofHours(1);

    /** After a gap, an order that no lookup or list has shown for this long is taken to have ended. */
    private static final Duration LONGEST_SEARCH = Duration.ofMinutes(5);

    /** Many accounts that start together need several windows of the rate budget. */
    private static final Duration PATIENCE_WITH_BUDGET = Duration.ofMinutes(10);

    /** A longer wait is no window of the budget, but a ban. */
    private static final Duration LONGEST_WINDOW = Duration.ofSeconds(70);

    /** A routine check reads the open orders of this many symbols, which take turns. */
    private static final int SYMBOLS_PER_CHECK = 5;

    private final ClientContext context;
    private final Lifetime lifetime;
    private final AccountReader reader;
    private final AccountView view;
    private String lastChecked = "";

    /** Fills whose events were missed may be late to show in the lists, so checks read those again, until one has after this time. */
    private @Nullable Instant fillsMayLagUntil;

    Reconciler(ClientContext context, Lifetime lifetime, AccountReader reader, AccountView view) {
        this.context = context;
        this.lifetime = lifetime;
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
        Reconciliation pass = new Reconciliation(fetch(reader::serverTime), brokenAt != null, first);
        Set<OrderKey> unlisted = readOpenOrders(null, awaited);
        List<Position> positions = fetch(() -> reader.read(Operations.LIST_POSITIONS));
        merge(() -> view.onPositions(positions, pass));
        List<Balance> balances = fetch(() -> reader.read(Operations.LIST_BALANCES));
        merge(() -> view.onBalances(balances, pass));
        unlisted.forEach(key -> search(key, awaited, pass.serverTime(), brokenAt));

        read(view.orders::unheardOf).forEach(this::lookUp);
        readFills(pass.serverTime(), first);
        if (pass.repairs() || (first && read(view.fills::isResumed))) {
            fillsMayLagUntil = pass.serverTime().plus(FillLedger.LISTING_LAG);
        }
        read(view.fills::ordersBehindTheirFills).stream()
                .filter(key -> !first
                        && read(() -> view.orders.get(key))
                                .map(OrderSnapshot::isOpen)
                                .orElse(true))
                .forEach(this::lookUp);
        merge(() -> view.endPass(pass));
    }

    /**
     * Makes a routine check: one cheap read of positions and balances, the open orders of symbols in use, and the fills of those whose position
     * has moved without them. Returns false if the view is wrong in a way that takes a whole pass.
     */
    boolean check(List<OrderSnapshot> awaited) {
        merge(view::beginCheck);
        Account account = fetch(() -> reader.read(Operations.GET_ACCOUNT));
        Instant now = context.clock().instant();
        if (!read(() -> view.agreesWith(account, now))) {
            fillsMayLagUntil = now.plus(FillLedger.LISTING_LAG);
            return false;
        }
        merge(() -> {
            view.changes.onRows(account.positions(), false);
            view.changes.onRows(account.assets(), true);
        });
        for (String symbol : inTurn(read(() -> view.symbolsInUse(account)))) {
            readOpenOrders(symbol, awaited).forEach(key -> search(key, awaited, now, null));
        }
        Set<String> moved = read(view::takeSymbolsWithUnexplainedMoves);
        Instant lagUntil = fillsMayLagUntil;
        if (!moved.isEmpty()) {
            fillsMayLagUntil = now.plus(FillLedger.LISTING_LAG);
        }
        if (lagUntil != null) {
            readFills(now, false);
            fillsMayLagUntil = moved.isEmpty() && now.isAfter(lagUntil) ? null : fillsMayLagUntil;
        } else {
            moved.forEach(symbol -> readFills(symbol, read(view.fills::horizon), now.plus(READ_AHEAD), false));
        }
        return true;
    }

    private List<String> inTurn(NavigableSet<String> symbols) {
        List<String> chosen = Stream.concat(
                        symbols.tailSet(lastChecked, false).stream(), symbols.headSet(lastChecked, true).stream())
                .limit(SYMBOLS_PER_CHECK)
                .toList();
        lastChecked = chosen.isEmpty() ? "" : chosen.get(chosen.size() - 1);
        return chosen;
    }

    /** Takes in the open orders of one symbol or of all, and returns those that were thought to be open and are not listed. */
    private Set<OrderKey> readOpenOrders(@Nullable String symbol, List<OrderSnapshot> awaited) {
        Set<OrderKey> unlisted = new LinkedHashSet<>(read(view.orders::openKeys));
        awaited.forEach(order -> unlisted.add(order.key()));
        unlisted.removeIf(key -> symbol != null && !key.symbol().equals(symbol));
        // Conditional ones first, so that one which triggers meanwhile is not missed.
        List<OrderSnapshot> conditional = fetch(() -> reader.open(symbol, true));
        List<OrderSnapshot> open = Stream.concat(fetch(() -> reader.open(symbol, false)).stream(), conditional.stream())
                .toList();
        open.forEach(order -> unlisted.remove(order.key()));
        merge(() -> open.forEach(view.orders::onRow));
        return unlisted;
    }

    private void search(OrderKey key, List<OrderSnapshot> awaited, Instant now, @Nullable Instant brokenAt) {
        read(() -> view.orders.get(key))
                .or(() -> awaited.stream()
                        .filter(order -> order.key().equals(key))
                        .findAny())
                .filter(known -> known.isOpen() && !lookUp(key) && !take(fetch(() -> reader.inHistory(known))))
                .ifPresent(lost -> merge(() -> onLost(lost, now, brokenAt)));
    }

    private boolean lookUp(OrderKey key) {
        return take(fetch(() -> reader.byId(key)));
    }

    private boolean take(Optional<OrderSnapshot> found) {
        found.ifPresent(order -> merge(() -> view.orders.onRow(order)));
        return found.isPresent();
    }

    /** An order is neither open nor found: it is too new for the lookups, or ended unfilled and is too old for them. */
    private void onLost(OrderSnapshot order, Instant now, @Nullable Instant brokenAt) {
        if (order.createTime()
                .orElse(order.updateTime())
                .plus(reader.retention().unfilled())
                .minus(FORGETTING_MARGIN)
                .isBefore(now)) {
            view.orders.onRow(order.cancelledAt(now));
        } else if (brokenAt != null
                && brokenAt.plus(LONGEST_SEARCH).isBefore(now)
                && !order.updateTime().isAfter(brokenAt)) {
            LOG.warn("The exchange no longer shows {}, so it is taken to be cancelled", order);
            view.orders.onRow(order.cancelledAt(now));
        } else if (brokenAt != null && !order.updateTime().isAfter(brokenAt)) {
            view.expected.uphold(order.key(), true);
        }
    }

    /** Fills are listed by symbol only. Fees and profits name the symbols that traded while no event got through. */
    private void readFills(Instant now, boolean baseline) {
        Instant horizon = read(view.fills::horizon);
        Set<String> symbols = new TreeSet<>(read(view.fills::tradedSymbols));
        Instant end = Collections.max(List.of(horizon, now.plus(READ_AHEAD)));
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
        symbols.forEach(symbol -> readFills(symbol, horizon, end, baseline));
    }

    private void readFills(String symbol, Instant from, Instant to, boolean baseline) {
        try {
            reader.forEachPage(
                    Operations.LIST_FILLS,
                    Map.of(Wire.SYMBOL, symbol),
                    from,
                    to,
                    PAST_GAPS,
                    page -> merge(() -> page.forEach(fill -> view.fills.offer(fill, baseline))));
        } catch (ApiException e) {
            // The income list can name contracts of the other market.
            if (!e.is(ErrorCode.BAD_SYMBOL)) {
                throw e;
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

    /** Makes a read, and waits its turn if the rate budget is spent. */
    private <T> T fetch(Supplier<CompletableFuture<T>> read) {
        try (Patience patience = new Patience(context, lifetime, PATIENCE_WITH_BUDGET)) {
            return patience.insist(
                    read,
                    failure -> failure instanceof NotSentException held
                            && held.retryAt()
                                    .filter(context.clock().instant().plus(LONGEST_WINDOW)::isAfter)
                                    .isPresent());
        }
    }
}
