package io.github.binancefutures.trading.internal;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.userdata.UserDataStream;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import io.github.binancefutures.trading.internal.exits.ExitParts;
import io.github.binancefutures.trading.internal.exits.PositionCloser;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.sending.Canceller;
import io.github.binancefutures.trading.internal.sending.Modifier;
import io.github.binancefutures.trading.internal.sending.Placer;
import io.github.binancefutures.trading.internal.settling.Settler;
import io.github.binancefutures.trading.internal.tracking.AccountChanges;
import io.github.binancefutures.trading.internal.tracking.Tracker;
import java.time.Duration;

/** Assembles the parts of one client's safe path, from the bottom up. All its {@code Trading} views share them. */
public final class SafePath implements AutoCloseable {
    private final ClientContext context;
    private final Lifetime lifetime = new Lifetime();
    private final AccountReader reader;
    private final OrderFeed feed;
    private final PreTradeCheck check;
    private final Settler settler;
    private final Placer placer;
    private final Modifier modifier;
    private final Canceller canceller;
    private final PositionCloser closer;
    private final ExitParts exits;

    private SafePath(ClientContext context) {
        this.context = context;
        // Reads that an order is waiting for go first. The others wait their turn in the rate budget.
        AccountReader urgentReader = new AccountReader(context, context.urgentCaller());
        reader = new AccountReader(context, context.restCaller());
        feed = new OrderFeed(context.recentOrderIds());
        check = new PreTradeCheck(context.resources().timers(), urgentReader);
        settler = new Settler(context, lifetime, urgentReader, feed);
        placer = new Placer(context, check, settler);
        modifier = new Modifier(check, settler);
        canceller = new Canceller(context, urgentReader, placer, settler, feed);
        closer = new PositionCloser(context, lifetime, urgentReader, check, placer);
        exits = new ExitParts(context, lifetime, urgentReader, placer, canceller, closer);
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

    /** Starts a tracker, and waits until it is in sync. */
    public Tracker track(Duration checkPeriod, AccountChanges changes) {
        return Tracker.open(context, lifetime, reader, feed, checkPeriod, changes);
    }

    @Override
    public void close() {
        lifetime.end();
    }
}
