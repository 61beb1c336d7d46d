package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What became of an entry while no guard followed it.
 *
 * @param exits its exits, open and ended
 * @param positions the symbol's positions now
 * @param goneUpTo how much of the entry had filled when the account last held nothing on its side
 * @param trail the fills, if they are sure to agree with the positions
 */
record PositionHistory(
        OrderSnapshot entry,
        List<OrderSnapshot> exits,
        List<PositionSnapshot> positions,
        BigDecimal goneUpTo,
        Optional<FillTrail> trail) {
    /** A read of the positions may not show a fill that is younger. */
    static final Duration POSITION_LAG = Duration.ofSeconds(3);

    /** Reads it. This blocks. */
    static PositionHistory read(GuardParts parts, OrderSnapshot found) {
        Platform platform = parts.context().platform();
        AccountReader reader = parts.reader();
        String symbol = found.symbol();
        OrderSnapshot entry =
                Futures.join(platform, reader.current(found.key())).orElse(found);
        List<PositionSnapshot> before = positions(parts, symbol);
        Instant from = entry.createTime().orElse(entry.updateTime());
        Instant now = parts.context().clock().instant();
        Instant to = Collections.max(List.of(from, now)).plusSeconds(1);
        List<OrderSnapshot> exits = Futures.join(
                        platform,
                        Futures.all(List.of(
                                reader.open(symbol, true),
                                reader.placedBetween(symbol, true, from, to),
                                reader.placedBetween(symbol, false, from, to))))
                .stream()
                .flatMap(List::stream)
                .filter(order -> ExitId.of(order)
                        .filter(id -> id.entry().equals(entry.clientOrderId()))
                        .isPresent())
                .map(order -> Futures.join(platform, reader.followed(Optional.of(order)))
                        .orElse(order))
                .toList();
        List<Fill> fills = Futures.join(platform, reader.fills(symbol, from, to));
        List<PositionSnapshot> positions = positions(parts, symbol);
        FillTrail trail = FillTrail.of(entry, fills, positions);
        boolean still = positions.equals(before);
        boolean noneHeld = trail.heldNow().signum() <= 0
                && entry.updateTime().plus(POSITION_LAG).isBefore(now);
        BigDecimal gone = noneHeld ? entry.filledQuantity() : still ? trail.closedUpTo() : BigDecimal.ZERO;
        return new PositionHistory(entry, exits, positions, gone, ifSure(trail, still, now));
    }

    /** Reads only the fills since a time. Empty if they may not agree with the position. This blocks. */
    static Optional<FillTrail> readTrail(GuardParts parts, OrderSnapshot entry, Instant from) {
        Instant now = parts.context().clock().instant();
        List<PositionSnapshot> before = positions(parts, entry.symbol());
        List<Fill> fills = Futures.join(
                parts.context().platform(),
                parts.reader()
                        .fills(
                                entry.symbol(),
                                from,
                                Collections.max(List.of(from, now)).plusSeconds(1)));
        List<PositionSnapshot> positions = positions(parts, entry.symbol());
        return ifSure(FillTrail.of(entry, fills, positions), positions.equals(before), now);
    }

    private static Optional<FillTrail> ifSure(FillTrail trail, boolean stoodStill, Instant readAt) {
        boolean quiet = trail.fills().stream()
                .allMatch(fill -> fill.time().plus(POSITION_LAG).isBefore(readAt));
        return stoodStill && quiet && trail.isWhole() ? Optional.of(trail) : Optional.empty();
    }

    private static List<PositionSnapshot> positions(GuardParts parts, String symbol) {
        return Futures.join(parts.context().platform(), parts.positions(symbol));
    }
}
