package io.github.binancefutures.risk;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every position that is held or that orders could open. The account's lock guards it. */
final class Stakes {
    private static final Duration CHECK_PERIOD = Duration.ofSeconds(2);
    /** How far this client's estimate of the exchange's clock may be ahead. */
    private static final Duration CLOCK_ERROR = Duration.ofSeconds(2);

    final OrderPace pace;

    private final ClientContext context;
    private final Supplier<Object> lock;
    private final BooleanSupplier inSync;
    private final Map<PositionSnapshot.Key, Stake> byPosition = new LinkedHashMap<>();
    private @Nullable Instant establishedAt;
    private boolean checking;

    Stakes(ClientContext context, Supplier<Object> lock, BooleanSupplier inSync) {
        this.context = context;
        this.lock = lock;
        this.inSync = inSync;
        this.pace = new OrderPace(context.resources().timers());
    }

    Map<PositionSnapshot.Key, Stake> all() {
        return byPosition;
    }

    /** Returns a stake to look at. It is not kept if it is new. */
    Stake get(PositionSnapshot.Key position) {
        Stake known = byPosition.get(position);
        return known == null ? new Stake() : known;
    }

    /** Returns the open order that a modification names. */
    @Nullable
    OrderSnapshot target(Proposal edit) {
        for (Stake stake : byPosition.values()) {
            for (OrderSnapshot order : stake.orders()) {
                if (edit.names(order)) {
                    return order;
                }
            }
        }
        return null;
    }

    Claim claim(Proposal order, boolean paced) {
        Claim claim = new Claim(order, paced);
        kept(order.position()).add(claim);
        if (paced) {
            pace.onDeparture();
        }
        return claim;
    }

    void release(Claim claim, boolean sent) {
        if (!claim.released) {
            claim.released = true;
            Stake stake = kept(claim.order.position());
            stake.remove(claim);
            dropIfEmpty(claim.order.position(), stake);
            if (claim.paced) {
                pace.onEnd(sent);
            }
        }
    }

    void onOrder(OrderSnapshot order) {
        PositionSnapshot.Key position = new PositionSnapshot.Key(order.symbol(), order.positionSide());
        Stake stake = kept(position);
        OrderSnapshot before = stake.order(order.key());
        boolean history =
                before == null && (establishedAt == null || order.updateTime().isBefore(establishedAt));
        stake.onOrder(
                order,
                order.isConditional() || history
                        ? BigDecimal.ZERO
                        : order.filledQuantity().subtract(before == null ? BigDecimal.ZERO : before.filledQuantity()));
        if (before == null && !history) {
            releaseIfAlone(stake.claims(), claim -> claim.order.became(order));
        }
        settle(position, stake);
    }

    /** Takes a change that the safe path has settled as not done, so that the order can be sent again at once. */
    void onAbsence(Change change) {
        releaseIfAlone(
                byPosition.values().stream()
                        .flatMap(stake -> stake.claims().stream())
                        .toList(),
                claim -> claim.inDoubt && claim.order.is(change));
    }

    void onPosition(PositionSnapshot position) {
        Stake stake = kept(position.key());
        stake.onReport(position.quantity());
        settle(position.key(), stake);
    }

    void onSync() {
        if (establishedAt == null) {
            establishedAt = context.clock().instant().minus(CLOCK_ERROR);
            byPosition.values().forEach(Stake::believeReport);
        }
    }

    /** Of two that cannot be told apart, either may be the one that is still on its way. */
    private void releaseIfAlone(List<Claim> claims, Predicate<Claim> matches) {
        Claim found = null;
        for (Claim claim : claims) {
            if (matches.test(claim)) {
                if (found != null) {
                    return;
                }
                found = claim;
            }
        }
        if (found != null) {
            release(found, true);
        }
    }

    private Stake kept(PositionSnapshot.Key position) {
        return byPosition.computeIfAbsent(position, absent -> new Stake());
    }

    private void dropIfEmpty(PositionSnapshot.Key position, Stake stake) {
        if (stake.isEmpty()) {
            byPosition.remove(position);
        }
    }

    private void settle(PositionSnapshot.Key position, Stake stake) {
        dropIfEmpty(position, stake);
        if (establishedAt != null && !stake.agrees()) {
            checkLater();
        }
    }

    private void checkLater() {
        if (!checking) {
            checking = true;
            context.resources().timers().schedule(CHECK_PERIOD, this::check);
        }
    }

    private void check() {
        synchronized (lock.get()) {
            checking = false;
            byPosition.values().forEach(stake -> stake.check(inSync.getAsBoolean()));
            byPosition.values().removeIf(Stake::isEmpty);
            if (!byPosition.values().stream().allMatch(Stake::agrees)) {
                checkLater();
            }
        }
    }
}
