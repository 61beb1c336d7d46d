package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.ExchangeInfo;
import io.github.binancefutures.model.PositionMode;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.model.Spelling;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes an order fit the exchange as it is now: its symbol's filters, and the account's position mode. */
public final class PreTradeCheck {

    /** The refusals that filters which have changed can cause. */
    private static final Set<ErrorCode> FILTER_REFUSALS = EnumSet.of(
            ErrorCode.BAD_PRECISION,
            ErrorCode.PRICE_GREATER_THAN_MAX_PRICE,
            ErrorCode.PRICE_LESS_THAN_MIN_PRICE,
            ErrorCode.PRICE_NOT_INCREASED_BY_TICK_SIZE,
            ErrorCode.STOP_PRICE_GREATER_THAN_MAX_PRICE,
            ErrorCode.QTY_LESS_THAN_MIN_QTY,
            ErrorCode.QTY_GREATER_THAN_MAX_QTY,
            ErrorCode.QTY_NOT_INCREASED_BY_STEP_SIZE,
            ErrorCode.MIN_NOTIONAL,
            ErrorCode.MODIFICATION_MIN_NOTIONAL);

    private static final Logger LOG = LoggerFactory.getLogger(PreTradeCheck.class);

    private final AccountReader reader;
    private final Cached<Map<String, Filters>> rules;
    /** Read once. From then on the exchange's refusals tell when it has changed. */
    private final AtomicReference<@Nullable CompletableFuture<Boolean>> hedgeMode = new AtomicReference<>();

    public PreTradeCheck(Timers timers, AccountReader reader) {
        rules = new Cached<>(
                timers, () -> reader.read(Operations.GET_EXCHANGE_INFO).thenApply(PreTradeCheck::bySymbol));
        this.reader = reader;
    }

    public CompletableFuture<Filters> rules(TradingCall call, String symbol) {
        return rulesThat(call, read -> call.await(Operations.GET_EXCHANGE_INFO, read), all -> all.containsKey(symbol))
                .thenApply(all -> {
                    Filters found = all.get(symbol);
                    if (found == null) {
                        throw new IllegalArgumentException("This market does not list " + Spelling.quote(symbol) + "."
                                + Spelling.suggest(symbol, List.copyOf(all.keySet())));
                    }
                    return found;
                });
    }

    public Optional<Filters> lastKnownRules(String symbol) {
        return rules.lastKnown().map(all -> all.get(symbol));
    }

    /**
     * Rounds an order if it asks for that, and checks it. Only filters that were read during this call can refuse it. If they cannot be
     * read, or lack the symbol, the exchange is the judge.
     */
    public CompletableFuture<OrderTicket> fit(TradingCall call, Handle<?, ?> operation, OrderTicket order) {
        if (!order.isRounded()
                && (rules.wasTried() || order.isExit())
                && violations(rules.lastKnown().orElse(Map.of()), order).isEmpty()) {
            // Newer filters could only refuse it, which the exchange does sooner than it sends them.
            var unusedUntilNextTime = rules.get(call.startedAt());
            return CompletableFuture.completedFuture(order);
        }
        return Futures.either(
                rulesThat(
                        call,
                        read -> call.await(operation, inTimeFor(order, Operations.GET_EXCHANGE_INFO, read)),
                        all -> all.containsKey(order.symbol())
                                && violations(all, order).isEmpty()),
                all -> {
                    List<Breach> violations = violations(all, order);
                    return violations.isEmpty()
                            ? CompletableFuture.completedFuture(roundIfAsked(all, order))
                            : CompletableFuture.failedFuture(FilterRefusal.of(operation, order, violations));
                },
                failure -> {
                    Optional<Map<String, Filters>> known = rules.lastKnown();
                    return known.isEmpty() && order.isRounded()
                            ? CompletableFuture.failedFuture(failure)
                            : CompletableFuture.completedFuture(roundIfAsked(known.orElse(Map.of()), order));
                });
    }

    /** Returns an order's parameters. If the mode cannot be read, a guess is safe, since the exchange refuses a wrong one. */
    public CompletableFuture<Map<String, String>> terms(TradingCall call, Handle<?, ?> operation, OrderTicket order) {
        if (!order.hasPurpose()) {
            return CompletableFuture.completedFuture(order.parameters(false));
        }
        return call.await(operation, inTimeFor(order, Operations.GET_POSITION_MODE, hedgeMode()))
                .exceptionally(failure -> false)
                .thenApply(order::parameters);
    }

    /** Learns from a refusal, and tells whether preparing the order again could give another request. */
    public boolean learnFrom(Result outcome, OrderTicket order, Map<String, String> sent) {
        ErrorCode code =
                outcome instanceof Result.NotDone refused ? ErrorCode.of(refused.reason()) : ErrorCode.UNRECOGNIZED;
        if (FILTER_REFUSALS.contains(code)) {
            rules.refute();
            return order.isRounded();
        }
        boolean sentAsOneWay =
                sent.getOrDefault(Wire.POSITION_SIDE, PositionSide.BOTH.value()).equals(PositionSide.BOTH.value());
        if (code == ErrorCode.POSITION_SIDE_NOT_MATCH
                || (code == ErrorCode.PARAM_NOT_REQUIRED && sentAsOneWay && sent.containsKey(Wire.REDUCE_ONLY))) {
            hedgeMode.set(CompletableFuture.completedFuture(sentAsOneWay));
            return order.hasPurpose();
        }
        return false;
    }

    public void learnHedgeMode(boolean hedge) {
        hedgeMode.set(CompletableFuture.completedFuture(hedge));
    }

    /** An order waits for a read no longer than for the rate budget, and a closing one hardly at all, unless it cannot be rounded without. */
    private <R> CompletableFuture<R> inTimeFor(OrderTicket order, Handle<?, ?> operation, CompletableFuture<R> read) {
        CompletableFuture<R> admitted = reader.unlessHeldBack(operation, read);
        boolean canGoWithout = !order.isRounded() || rules.lastKnown().isPresent();
        return order.reduces() && canGoWithout ? reader.unlessSlow(operation, admitted) : admitted;
    }

    private CompletableFuture<Boolean> hedgeMode() {
        CompletableFuture<Boolean> first = new CompletableFuture<>();
        CompletableFuture<Boolean> known = hedgeMode.compareAndExchange(null, first);
        if (known != null) {
            return known;
        }
        Futures.whenDone(
                reader.read(Operations.GET_POSITION_MODE).thenApply(PositionMode::hedgeMode),
                first::complete,
                first::completeExceptionally);
        return first;
    }

    private CompletableFuture<Map<String, Filters>> rulesThat(
            TradingCall call,
            UnaryOperator<CompletableFuture<Map<String, Filters>>> wait,
            Predicate<Map<String, Filters>> suffice) {
        return wait.apply(rules.get(call.startedAt()))
                .thenCompose(known -> suffice.test(known)
                        ? CompletableFuture.completedFuture(known)
                        : wait.apply(rules.arrivedAfter(call.startedAt())));
    }

    private static List<Breach> violations(Map<String, Filters> all, OrderTicket order) {
        Filters own = all.get(order.symbol());
        return own == null ? List.of() : own.check(roundIfAsked(all, order));
    }

    private static OrderTicket roundIfAsked(Map<String, Filters> all, OrderTicket order) {
        Filters own = all.get(order.symbol());
        return own != null && order.isRounded() ? own.round(order) : order;
    }

    private static Map<String, Filters> bySymbol(ExchangeInfo info) {
        Map<String, Filters> all = new HashMap<>();
        for (Contract contract : info.contracts()) {
            try {
                all.put(Wire.symbol(contract.symbol()), new Filters(contract));
            } catch (IllegalStateException | IllegalArgumentException incomplete) {
                LOG.warn("The filters of one contract could not be read, so its orders go unchecked", incomplete);
            }
        }
        return all;
    }
}
