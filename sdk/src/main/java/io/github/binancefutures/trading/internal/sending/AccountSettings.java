package io.github.binancefutures.trading.internal.sending;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.SetLeverageParams;
import io.github.binancefutures.model.SetMarginTypeParams;
import io.github.binancefutures.model.SetPositionModeParams;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes leverage, margin type and position mode. A change that fails has still succeeded if the setting is as wanted. */
public final class AccountSettings {
    private static final Set<ErrorCode> ALREADY_SO =
            EnumSet.of(ErrorCode.NO_NEED_TO_CHANGE_MARGIN_TYPE, ErrorCode.NO_NEED_TO_CHANGE_POSITION_SIDE);

    private record Setting(long leverage, @Nullable MarginType marginType) {}

    private final ClientContext context;
    private final PreTradeCheck check;

    public AccountSettings(ClientContext context, PreTradeCheck check) {
        this.context = context;
        this.check = check;
    }

    public CompletableFuture<Void> setLeverage(TradingCall call, String symbol, int leverage) {
        return ensure(
                call.send(
                        Operations.SET_LEVERAGE,
                        SetLeverageParams.builder()
                                .symbol(symbol)
                                .leverage(leverage)
                                .build()),
                () -> has(symbol, setting -> setting.leverage() == leverage));
    }

    public CompletableFuture<Void> setMarginType(TradingCall call, String symbol, MarginType type) {
        return ensure(
                call.send(
                        Operations.SET_MARGIN_TYPE,
                        SetMarginTypeParams.builder()
                                .symbol(symbol)
                                .marginType(type)
                                .build()),
                () -> has(symbol, setting -> type.equals(setting.marginType())));
    }

    public CompletableFuture<Void> setHedgeMode(TradingCall call, boolean hedge) {
        return ensure(
                        call.send(
                                Operations.SET_POSITION_MODE,
                                SetPositionModeParams.builder().hedgeMode(hedge).build()),
                        () -> read(context.operation(Operations.GET_POSITION_MODE), Map.of())
                                .thenApply(mode -> mode.hedgeMode() == hedge))
                .thenRun(() -> check.learnHedgeMode(hedge));
    }

    /** The exchange may refuse for open orders before it sees that nothing would change, so a refusal is followed by a read too. */
    private static CompletableFuture<Void> ensure(
            CompletableFuture<?> change, Supplier<CompletableFuture<Boolean>> isSo) {
        return Futures.either(change.thenApply(reply -> true), CompletableFuture::completedFuture, failure -> {
                    if (failure instanceof ApiException refusal && ALREADY_SO.contains(ErrorCode.of(refusal))) {
                        return CompletableFuture.completedFuture(true);
                    }
                    if (!(failure instanceof ApiException || failure instanceof OutcomeUnknownException)) {
                        throw failure;
                    }
                    return Futures.attempt(isSo)
                            .exceptionally(unread -> false)
                            .thenCompose(so -> so
                                    ? CompletableFuture.completedFuture(true)
                                    : CompletableFuture.<Boolean>failedFuture(failure));
                })
                .thenAccept(done -> {});
    }

    /** USD-M keeps a symbol's settings apart from its positions, and COIN-M has them in the rows of those. */
    private CompletableFuture<Boolean> has(String symbol, Predicate<Setting> wanted) {
        CompletableFuture<Stream<Setting>> settings = context.resources().market() == Market.USDM
                ? read(context.operation(Operations.LIST_SYMBOL_CONFIGS), Map.of(Wire.SYMBOL, symbol))
                        .thenApply(rows -> rows.stream()
                                .filter(row -> row.symbol().equals(symbol))
                                .map(row -> new Setting(row.leverage().orElse(0), row.marginType())))
                : read(context.operation(Operations.LIST_POSITIONS), Map.of())
                        .thenApply(rows -> rows.stream()
                                .filter(row -> row.symbol().equals(symbol))
                                .map(row -> new Setting(
                                        row.leverage().orElse(0L),
                                        row.marginType().orElse(null))));
        return settings.thenApply(all -> all.anyMatch(wanted));
    }

    private <R> CompletableFuture<R> read(Operation<R> operation, Map<String, String> arguments) {
        return context.restCaller().callAsync(operation, arguments).thenApply(ApiResponse::body);
    }
}
