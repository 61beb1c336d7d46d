package io.github.binancefutures.trading.internal;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.userdata.UserDataStream;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.exits.ExitParts;
import io.github.binancefutures.trading.internal.exits.PositionCloser;
import io.github.binancefutures.trading.internal.journal.ChangeJournal;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.DeliveredFills;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import io.github.binancefutures.trading.internal.protection.GuardParts;
import io.github.binancefutures.trading.internal.protection.Guards;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.sending.Canceller;
import io.github.binancefutures.trading.internal.sending.Modifier;
import io.github.binancefutures.trading.internal.sending.Placer;
import io.github.binancefutures.trading.internal.settling.Recovery;
import io.github.binancefutures.trading.internal.settling.Settler;
import io.github.binancefutures.trading.internal.tracking.AccountChanges;
import io.github.binancefutures.trading.internal.tracking.Tracker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Assembles the parts of one client's safe path, from the bottom up. All its {@code Trading} views share them. */
public final class SafePath implements AutoCloseable {
    private final ClientContext context;
    private final Lifetime lifetime = new Lifetime();
    private final AccountReader reader;
    private final OrderFeed feed;
    private final PreTradeCheck check;
    private final ChangeJournal journal;
    private final Settler settler;
    private final Placer placer;
    private final Modifier modifier;
    private final Canceller canceller;
    private final PositionCloser closer;
    private final ExitParts exits;
    private final Guards guards;
    private volatile CompletableFuture<?> recovery = CompletableFuture.completedFuture(true);

    private SafePath(ClientContext context) {
        this.context = context;
        // Reads that an order is waiting for go first. The others wait their turn in the rate budget.
        AccountReader urgentReader = new AccountReader(context, context.urgentCaller());
        reader = new AccountReader(context, context.restCaller());
        feed = new OrderFeed(context.recentOrderIds());
        check = new PreTradeCheck(context.resources().timers(), urgentReader);
        journal = new ChangeJournal(context, lifetime);
        settler = new Settler(context, lifetime, urgentReader, feed, journal);
        placer = new Placer(context, check, settler);
        modifier = new Modifier(check, settler);
        canceller = new Canceller(context, urgentReader, placer, settler, feed);
        closer = new PositionCloser(context, lifetime, urgentReader, check, placer);
        guards = new Guards(
                new GuardParts(context, lifetime, urgentReader, check, placer, canceller, settler), this::track);
        exits = new ExitParts(context, lifetime, urgentReader, placer, canceller, closer, guards::onFlattened);
        context.beforeClosing(guards::awaitStops);
        UserDataStream.of(context).observe(feed::onEvent);
    }

    public static SafePath of(ClientContext context) {
        return context.feature(SafePath.class, SafePath::new);
    }

    public ClientContext context() {
        return context;
    }

    public Lifetime lifetime() {
        return lifetime;
    }

    public AccountReader reader() {
        return reader;
    }

    public OrderFeed feed() {
        return feed;
    }

    public PreTradeCheck check() {
        return check;
    }

    public Settler settler() {
        return settler;
    }

    public Placer placer() {
        return placer;
    }

    public Modifier modifier() {
        return modifier;
    }

    public Canceller canceller() {
        return canceller;
    }

    public PositionCloser closer() {
        return closer;
    }

    public ExitParts exits() {
        return exits;
    }

    public ChangeJournal journal() {
        return journal;
    }

    public Guards guards() {
        return guards;
    }

    /** Opens the journal, and starts to settle what it had in flight. */
    public CompletableFuture<Map<UnsettledChange, Result>> openJournal(TradingOptions options, Path file) {
        List<UnsettledChange> inFlight = journal.open(file);
        CompletableFuture<Map<UnsettledChange, Result>> settled =
                Recovery.run(context, TradingCall.inBackground(context, options), reader, settler, journal, inFlight);
        recovery = settled;
        for (UnsettledChange earlier : inFlight) {
            if (earlier.change().action().places()) {
                placer.follow(earlier.change(), settled.thenApply(results -> resultOf(earlier.change(), results)));
            }
        }
        return settled;
    }

    private static Result resultOf(Change change, Map<UnsettledChange, Result> results) {
        return results.entrySet().stream()
                .filter(result -> result.getKey().change().equals(change))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** Completes when nothing from before a restart is being settled. */
    public CompletableFuture<?> recovery() {
        return recovery;
    }

    /** Starts a tracker, and waits until it is in sync. */
    public Tracker track(Duration checkPeriod, AccountChanges changes) {
        return track(checkPeriod, null, changes);
    }

    /** Starts a tracker that first delivers the fills that came after these. */
    public Tracker track(Duration checkPeriod, @Nullable DeliveredFills delivered, AccountChanges changes) {
        return Tracker.open(context, lifetime, reader, feed, new Tracker.Start(checkPeriod, delivered), changes);
    }

    @Override
    public void close() {
        lifetime.end();
    }
}
