package io.github.binancefutures.mock.internal.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.pipeline.Exchanged;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds orders that were sent again while the first one's outcome was unknown. To do that without asking is at fault even
 * if the first was lost. After asking, it is at fault only if both were executed.
 */
final class RepeatedOrders {
    /** How long an order with the same client id counts as a repeat. */
    private static final long SAME_ID_MILLIS = Duration.ofMinutes(5).toMillis();

    /** How long one with the same terms does. Later, it is taken for a new decision. */
    private static final long SAME_TERMS_MILLIS = Duration.ofSeconds(30).toMillis();

    private static final int MAX_WATCHED = 1000;
    private static final int MAX_EVENT_IDS = 256;
    private static final Pattern SHOWS_FILLS = Pattern.compile("(listPositions|getAccount|listFills)(V\\d)?");

    private final Evidence evidence;
    private final Deque<UnknownOrder> watched = new ArrayDeque<>();

    /** An order's first event goes out before its request has ended. */
    private final Deque<String> latestEventIds = new ArrayDeque<>();

    /** What a client has been told of its order. */
    private enum Told {
        NOTHING,
        ABSENT,
        PRESENT
    }

    private record Repeat(SentOrder order, Told told) {}

    private static final class UnknownOrder {
        final SentOrder order;
        final String account;
        final Market market;
        final long time;
        final boolean isOnlyDelayed;
        Told told;

        @Nullable
        Repeat repeat;

        UnknownOrder(SentOrder order, long time, boolean isOnlyDelayed, Told told) {
            this.order = order;
            this.account = order.exchanged().account();
            this.market = order.exchanged().operation().market();
            this.time = time;
            this.isOnlyDelayed = isOnlyDelayed;
            this.told = told;
        }

        boolean isRepeatedBy(SentOrder next, long now) {
            if (isOnlyDelayed
                    && (now - time >= order.exchanged().reply().delay().toMillis()
                            || !order.clientId().equals(next.clientId()))) {
                return false;
            }
            return order.hasId(next.clientId())
                    || (told != Told.PRESENT
                            && now - time <= SAME_TERMS_MILLIS
                            && order.terms().equals(next.terms()));
        }

        /** A client that follows the first order by its id has not given it up, so one with another id was another order. */
        void followedById(Told answer) {
            told = answer;
            if (repeat != null
                    && !order.hasId(repeat.order().clientId())
                    && (repeat.told() == Told.NOTHING || answer == Told.PRESENT)) {
                repeat = null;
            }
        }

        void judge(Evidence evidence) {
            if (repeat == null) {
                return;
            }
            boolean twice = order.isExecuted() && repeat.order().isExecuted();
            if (twice || repeat.told() == Told.NOTHING) {
                // With an id of its own, the second may have been another order that was under way at the same time.
                boolean mayBeAnother = !order.clientId().isEmpty()
                        && !order.hasId(repeat.order().clientId());
                evidence.add(
                        Check.REPEATED_ORDER,
                        twice || !mayBeAnother,
                        order + " got "
                                + (isOnlyDelayed
                                        ? "no reply in time"
                                        : order.exchanged().outcome())
                                + ", and was sent again at "
                                + repeat.order().exchanged().request().time
                                + (repeat.told() == Told.NOTHING ? " without a lookup. " : ". ")
                                + (twice ? "Both were executed." : "Only by luck were they not both executed."));
            }
        }
    }

    RepeatedOrders(Evidence evidence) {
        this.evidence = evidence;
    }

    void onRequest(Exchanged exchanged, long now) {
        while (!watched.isEmpty() && (watched.size() > MAX_WATCHED || now - watched.element().time > SAME_ID_MILLIS)) {
            watched.remove().judge(evidence);
        }
        if (exchanged.operation().orderAction().equals("place")) {
            onPlacement(exchanged, now);
        } else if (!watched.isEmpty() && exchanged.operation().needsSignature()) {
            learn(exchanged);
        }
    }

    /** Takes note that the user stream has told of the order with a client id. */
    void onEvent(String account, Market market, String clientId) {
        latestEventIds.add(clientId);
        if (latestEventIds.size() > MAX_EVENT_IDS) {
            latestEventIds.remove();
        }
        if (!watched.isEmpty()) {
            watchedOf(account, market)
                    .filter(unknown -> unknown.order.hasId(clientId))
                    .forEach(unknown -> unknown.told = Told.PRESENT);
        }
    }

    /** Adds the repeats that are still watched, as they stand now. */
    void addOpenCases(Evidence report) {
        watched.forEach(unknown -> unknown.judge(report));
    }

    private void onPlacement(Exchanged placement, long now) {
        boolean unknown = leavesOutcomeOpen(placement);
        boolean delayed = !placement.reply().delay().isZero();
        boolean misled = !unknown
                && placement.reply().status() != Reply.OK
                && placement.request().executed();
        if (watched.isEmpty() && !unknown && !delayed && !misled) {
            return;
        }
        List<SentOrder> orders = SentOrder.in(placement);
        for (SentOrder order : orders) {
            watchedOf(placement.account(), placement.operation().market())
                    .filter(earlier -> earlier.repeat == null && earlier.isRepeatedBy(order, now))
                    .findFirst()
                    .ifPresent(earlier -> earlier.repeat = new Repeat(order, earlier.told));
        }
        if (unknown || delayed || misled) {
            Told byReply = misled ? Told.ABSENT : Told.NOTHING;
            for (SentOrder order : orders) {
                boolean seen = order.isExecuted() && latestEventIds.contains(order.clientId());
                watched.add(new UnknownOrder(order, now, !unknown && !misled, seen ? Told.PRESENT : byReply));
            }
        }
    }

    private static boolean leavesOutcomeOpen(Exchanged placement) {
        if (placement.reply().isLost()) {
            return true;
        }
        int status = placement.reply().status();
        if (status == Reply.OK) {
            return false;
        }
        boolean saysNotExecuted =
                Stream.of(FaultKind.values()).anyMatch(kind -> kind.mayMislead() && placement.wasStruckBy(kind));
        String error = placement.errorName();
        return !saysNotExecuted && (error.isEmpty() ? status >= 500 : ErrorCodes.leavesOutcomeOpen(error));
    }

    /** What a request shows is worked out once, since up to a thousand orders are held against it. */
    private void learn(Exchanged read) {
        boolean answered = read.reply().status() == Reply.OK;
        boolean reads = answered && !read.operation().changesState();
        JsonNode body = read.reply().body();
        String orderId = read.parameter("origClientOrderId");
        String algoId = read.parameter("clientAlgoId");
        boolean showsFills = reads && SHOWS_FILLS.matcher(read.operation().id()).matches();
        boolean showsOrders = reads && body.isArray() && read.operation().id().endsWith("Orders");
        if (orderId.isEmpty() && algoId.isEmpty() && !showsFills && !showsOrders) {
            return;
        }
        boolean notFound = !answered
                && (read.errorName().equals("NO_SUCH_ORDER") || read.errorName().equals("CANCEL_REJECTED"));
        watchedOf(read.account(), read.operation().market()).forEach(unknown -> {
            SentOrder order = unknown.order;
            if (order.hasId(orderId) || order.hasId(algoId)) {
                unknown.followedById(answered ? Told.PRESENT : notFound ? Told.ABSENT : unknown.told);
            } else if (unknown.told != Told.PRESENT && (showsFills || showsOrders)) {
                boolean shown = showsFills
                        ? order.hasTradedBy(read)
                        : body.valueStream().anyMatch(order::isShownBy);
                unknown.told = shown ? Told.PRESENT : Told.ABSENT;
            }
        });
    }

    private Stream<UnknownOrder> watchedOf(String account, Market market) {
        return watched.stream().filter(unknown -> unknown.market == market && unknown.account.equals(account));
    }
}
