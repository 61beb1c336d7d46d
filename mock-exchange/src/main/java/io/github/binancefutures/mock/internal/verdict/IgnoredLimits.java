package io.github.binancefutures.mock.internal.verdict;

import io.github.binancefutures.mock.internal.pipeline.Exchanged;
import io.github.binancefutures.mock.internal.pipeline.RateLimits;
import io.github.binancefutures.mock.internal.pipeline.ServerClock;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** Finds calls that come while the client has been told to wait. */
final class IgnoredLimits {
    /** For this long, a call may have been under way when the refusal left. */
    private static final long UNDER_WAY_MILLIS = 500;

    /** A client knows the exchange's time only roughly, so it may end its wait this much too soon. */
    private static final long CLOCK_ERROR_MILLIS = 100;

    private static final int BANNED = 418;

    private final Evidence evidence;
    private final Timeline timeline;
    private final ServerClock serverClock;
    private final LongSupplier elapsedMillis;
    private final Map<String, Wait> waits = new LinkedHashMap<>();

    /** A client may count by the mock's clock or by its own, so the start is kept in both. */
    private record Wait(Exchanged refused, Predicate<Exchanged> holdsBack, long length, long shown, long elapsed) {}

    IgnoredLimits(Evidence evidence, Timeline timeline, ServerClock serverClock, LongSupplier elapsedMillis) {
        this.evidence = evidence;
        this.timeline = timeline;
        this.serverClock = serverClock;
        this.elapsedMillis = elapsedMillis;
    }

    void onRequest(Exchanged call) {
        if (!waits.isEmpty()) {
            waits.values().removeIf(wait -> passed(wait) >= wait.length() - CLOCK_ERROR_MILLIS);
            waits.values().stream()
                    .filter(wait -> wait.holdsBack().test(call))
                    .findFirst()
                    .ifPresent(wait -> note(wait, call));
        }
        if (call.reply().retryAt().isPresent()) {
            begin(call);
        }
    }

    private void begin(Exchanged refused) {
        boolean ofOrders = refused.errorName().equals("TOO_MANY_ORDERS");
        boolean ofAddress = RateLimits.namesCallersAddress(refused.reply());
        String scope = ofAddress
                ? "address " + refused.reply().status()
                : ofOrders ? "orders " + refused.account() : refused.operation().toString();
        Predicate<Exchanged> holdsBack = call -> ofAddress
                || (ofOrders
                        ? call.account().equals(refused.account())
                                && call.operation().countsAsOrder()
                        : call.operation().toString().equals(scope));
        long length = refused.reply().retryAt().getAsLong() - serverClock.millis();
        waits.putIfAbsent(scope, new Wait(refused, holdsBack, length, timeline.millis(), elapsedMillis.getAsLong()));
    }

    private void note(Wait wait, Exchanged call) {
        Exchanged refused = wait.refused();
        long sinceReply = passed(wait) - refused.reply().delay().toMillis();
        if (sinceReply < 0) {
            return;
        }
        boolean isRetry = call.operation().id().equals(refused.operation().id())
                && call.arguments().equals(refused.arguments());
        boolean mayHaveBeenUnderWay = sinceReply < UNDER_WAY_MILLIS && !isRetry;
        boolean getsOut = refused.reply().status() != BANNED
                && call.operation().orderAction().startsWith("cancel");
        evidence.add(
                Check.IGNORED_RATE_LIMIT,
                !mayHaveBeenUnderWay && !getsOut,
                call.request().time + " " + call.operation() + " came " + sinceReply + " ms after "
                        + refused.operation().id() + " got " + refused.outcome() + " and a wait of " + wait.length()
                        + " ms." + (mayHaveBeenUnderWay ? " It may have been under way." : ""));
    }

    private long passed(Wait wait) {
        return Math.max(timeline.millis() - wait.shown(), elapsedMillis.getAsLong() - wait.elapsed());
    }
}
