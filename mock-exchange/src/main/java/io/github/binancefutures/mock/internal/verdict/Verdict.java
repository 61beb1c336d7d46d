package io.github.binancefutures.mock.internal.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.operations.VenueListener;
import io.github.binancefutures.mock.internal.pipeline.Exchanged;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import io.github.binancefutures.mock.internal.pipeline.ServerClock;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Watches one mock's clients. Safe for concurrent use, and takes no other lock while it holds its own. */
public final class Verdict {
    private static final int MAX_UNLISTED = 2048;

    private final Venue venue;
    private final Journal journal;
    private final Timeline timeline;
    private final Supplier<Watch> freshWatch;
    private Watch watch;

    /** All that a reset forgets. */
    private record Watch(
            Evidence evidence,
            RepeatedOrders orders,
            IgnoredLimits limits,
            RepeatedRefusals refusals,
            Map<String, BooleanSupplier> unlistedStreams,
            Set<Check> allowed) {}

    public Verdict(
            Venue venue, Journal journal, Timeline timeline, ServerClock serverClock, LongSupplier elapsedMillis) {
        this.venue = venue;
        this.journal = journal;
        this.timeline = timeline;
        freshWatch = () -> {
            Evidence evidence = new Evidence();
            return new Watch(
                    evidence,
                    new RepeatedOrders(evidence),
                    new IgnoredLimits(evidence, timeline, serverClock, elapsedMillis),
                    new RepeatedRefusals(evidence),
                    new LinkedHashMap<>(),
                    EnumSet.noneOf(Check.class));
        };
        watch = freshWatch.get();
        venue.addListener(new VenueListener() {
            @Override
            public boolean wants(MarketEvent.Topic topic, String symbol) {
                return false;
            }

            @Override
            public boolean wantsUserEvents(Market market, String account) {
                return false;
            }

            @Override
            public void onAccountEvent(AccountEvent event) {
                if (event instanceof AccountEvent.Liquidated liquidation) {
                    onLiquidation(liquidation);
                }
            }
        });
    }

    private synchronized void onLiquidation(AccountEvent.Liquidated liquidation) {
        watch.evidence()
                .error(
                        Check.LIQUIDATION,
                        Evidence.time(liquidation.time()) + " Account " + liquidation.account()
                                + " lost its position of "
                                + liquidation.quantity().abs().toPlainString() + " "
                                + liquidation.contract().symbol() + " at a mark price of "
                                + liquidation.markPrice().stripTrailingZeros().toPlainString() + ".");
    }

    public synchronized void reset() {
        watch = freshWatch.get();
    }

    /** Keeps these findings from failing the verdict, until a reset. */
    public synchronized void allow(Collection<Check> checks) {
        watch.allowed().addAll(checks);
    }

    public synchronized void onRequest(Exchanged exchanged) {
        watch.orders().onRequest(exchanged, timeline.unhurriedMillis());
        watch.limits().onRequest(exchanged);
        watch.refusals().onRequest(exchanged);
    }

    /** Takes note of an event that has been sent to a reader of an account's stream. */
    public synchronized void onUserEventSent(Market market, String account, JsonNode event) {
        JsonNode order = event.path("o");
        if (order.isObject()) {
            watch.orders()
                    .onEvent(
                            account,
                            market,
                            order.path(order.has("caid") ? "caid" : "c").asText());
        }
    }

    /** Takes note of a key that nobody kept alive. Only a client that was still listening is harmed by it. */
    public synchronized void onKeyLapsed(Market market, String account, long time, boolean wasRead) {
        watch.evidence()
                .add(
                        Check.LAPSED_LISTEN_KEY,
                        wasRead,
                        Evidence.time(time) + " The " + market.id() + " key of account " + account + " lapsed "
                                + (wasRead ? "while a socket was reading it." : "with no socket reading it."));
    }

    /** Takes note of a subscription that will bring nothing. */
    public synchronized void onSilentStream(String reason, boolean isClientsFault) {
        watch.evidence().add(Check.SILENT_STREAM, isClientsFault, reason);
    }

    /** Takes note of a stream about a symbol that is not listed, which counts unless it is listed by the time of the report. */
    public synchronized void onUnlistedStream(String reason, BooleanSupplier isListedNow) {
        if (watch.unlistedStreams().size() < MAX_UNLISTED) {
            watch.unlistedStreams().putIfAbsent(reason, isListedNow);
        }
    }

    /** Returns the verdict on all that has happened, and on the accounts as they are, with further findings allowed. */
    public Report report(Collection<Check> alsoAllowed) {
        Evidence evidence;
        Map<String, BooleanSupplier> unlisted;
        Set<Check> allowed = EnumSet.noneOf(Check.class);
        synchronized (this) {
            evidence = watch.evidence().copy();
            watch.orders().addOpenCases(evidence);
            unlisted = new LinkedHashMap<>(watch.unlistedStreams());
            allowed.addAll(watch.allowed());
        }
        allowed.addAll(alsoAllowed);
        unlisted.forEach((reason, isListedNow) -> {
            if (!isListedNow.getAsBoolean()) {
                evidence.error(Check.SILENT_STREAM, reason);
            }
        });
        venue.control()
                .accounts()
                .forEach(account -> Leftovers.find(account, venue.control().ledger(account), evidence));
        journal.violations().stream().distinct().forEach(violation -> evidence.error(Check.VIOLATION, violation));
        return new Report(journal.count(null), evidence.findings(allowed));
    }
}
