package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What became of an entry while no guard followed it.
 *
 * @param exits its exits, open and ended
 * @param positions the symbol's positions now
 * @param closedUpTo how much of the entry had filled when the account last held nothing on its side
 */
record PositionHistory(
        OrderSnapshot entry, List<OrderSnapshot> exits, List<PositionSnapshot> positions, BigDecimal closedUpTo) {
    /** A read of the positions may not show a fill that is younger. */
    private static final Duration POSITION_LAG = Duration.ofSeconds(3);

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
        BigDecimal held = positions.stream()
                .filter(position -> position.positionSide().equals(entry.positionSide()))
                .map(position -> entry.side().equals(Side.BUY)
                        ? position.quantity()
                        : position.quantity().negate())
                .findAny()
                .orElse(BigDecimal.ZERO);
        if (held.signum() <= 0 && entry.updateTime().plus(POSITION_LAG).isBefore(now)) {
            return new PositionHistory(entry, exits, positions, entry.filledQuantity());
        }
        return new PositionHistory(
                entry, exits, positions, positions.equals(before) ? closedUpTo(entry, fills, held) : BigDecimal.ZERO);
    }

    /** Goes back through the fills from what is held now. That may belong to a later entry, while this one was closed by hand. */
    private static BigDecimal closedUpTo(OrderSnapshot entry, List<Fill> fills, BigDecimal heldNow) {
        BigDecimal held = heldNow;
        BigDecimal own = BigDecimal.ZERO;
        boolean closed = false;
        for (Fill fill : fills.stream()
                .filter(fill -> fill.positionSide().equals(entry.positionSide()))
                .sorted(Comparator.comparingLong(Fill::tradeId).reversed())
                .toList()) {
            boolean opens = fill.side().equals(entry.side());
            closed |= !opens && held.signum() <= 0;
            held = opens ? held.subtract(fill.quantity()) : held.add(fill.quantity());
            own = closed && entry.hasFill(fill) ? own.add(fill.quantity()) : own;
        }
        return own;
    }

    private static List<PositionSnapshot> positions(GuardParts parts, String symbol) {
        return Futures.join(parts.context().platform(), parts.positions(symbol));
    }
}
