package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Learns whether an entry was placed. It may have filled, and would then need its stop however long the exchange stays out of reach. */
final class EntrySettling {
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(3);

    private final GuardParts parts;
    private final TradingCall call;
    private final String symbol;
    private final String name;
    private final BooleanSupplier stillWanted;

    /** From then on a result stays unknown, since the exchange forgets an order without fills. One with fills is still found. */
    private final Instant forgottenFrom;

    EntrySettling(GuardParts parts, TradingCall call, String symbol, String name, BooleanSupplier stillWanted) {
        this.parts = parts;
        this.call = call;
        this.symbol = symbol;
        this.name = name;
        this.stillWanted = stillWanted;
        this.forgottenFrom = parts.context()
                .clock()
                .instant()
                .plus(parts.reader().retention().unfilled());
    }

    /** Passes the order on, or nothing if there is none or the answer is no longer wanted. */
    void run(Result result, Consumer<Optional<OrderSnapshot>> then) {
        parts.whenSettled(call, result, settled -> {
            Runnable again = () -> parts.after(BETWEEN_ROUNDS, () -> run(settled, then));
            if (settled instanceof Result.Done done) {
                then.accept(Optional.of(done.order()));
            } else if (settled instanceof Result.NotDone || !stillWanted.getAsBoolean()) {
                then.accept(Optional.empty());
            } else if (parts.context().clock().instant().isBefore(forgottenFrom)) {
                again.run();
            } else {
                Futures.whenDone(
                        parts.reader().find(symbol, name),
                        found -> {
                            if (found.isEmpty()) {
                                then.accept(found);
                            } else {
                                again.run();
                            }
                        },
                        failure -> again.run());
            }
        });
    }
}
