package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks the exchange when the stream shows less in the account than an entry's orders imply. The stream may be late, or some of the entry
 * is gone. A stop is never made smaller on the stream's word alone. Its guard's lock guards it.
 */
final class AccountCheck {
    /** A reading may not show a fill that is younger. */
    private static final Duration LAG = PositionHistory.POSITION_LAG;

    private static final Backoff PACE = new Backoff(LAG, Duration.ofMinutes(5));

    private final GuardParts parts;
    private @Nullable Long nextReadingAt;
    private @Nullable Long nextTrailAt;
    private int trails;

    AccountCheck(GuardParts parts) {
        this.parts = parts;
    }

    /** Tells whether there is a doubt, so that {@link #due} should be asked again soon. */
    boolean isInDoubt() {
        return nextTrailAt != null || nextReadingAt != null;
    }

    /** Returns a read to start, if one is due. What it brings is to be applied to the holding. */
    Optional<Supplier<CompletableFuture<Consumer<Holding>>>> due(Holding holding) {
        long now = parts.nanos();
        long soon = now + LAG.toNanos();
        nextReadingAt = !holding.needsReading() ? null : nextReadingAt == null ? Long.valueOf(soon) : nextReadingAt;
        nextTrailAt = !holding.needsTrail() ? null : nextTrailAt == null ? Long.valueOf(soon) : nextTrailAt;
        if (nextTrailAt == null) {
            trails = 0;
        } else if (now >= nextTrailAt) {
            holding.oweTrail();
        }
        if (!isInDoubt()) {
            return Optional.empty();
        }
        OrderSnapshot entry = holding.entry().orElseThrow();
        if (nextReadingAt != null && now >= nextReadingAt) {
            nextReadingAt = soon;
            BigDecimal filled = entry.updateTime()
                            .plus(LAG)
                            .isBefore(parts.context().clock().instant())
                    ? entry.filledQuantity()
                    : BigDecimal.ZERO;
            return Optional.of(() -> parts.positions(entry.symbol())
                    .thenApply(positions -> known -> known.onReading(positions, filled)));
        }
        if (nextReadingAt != null
                || nextTrailAt == null
                || now < nextTrailAt
                || holding.hasFillSince(parts.context().clock().instant().minus(LAG))) {
            return Optional.empty();
        }
        Instant since = holding.since();
        nextTrailAt =
                soon + PACE.after(++trails, parts.context().platform().random()).toNanos();
        return Optional.of(() -> CompletableFuture.supplyAsync(
                        () -> PositionHistory.readTrail(parts, entry, since), parts.context()::execute)
                .thenApply(trail -> known -> trail.ifPresent(known::onTrail)));
    }
}
