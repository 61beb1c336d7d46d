package io.github.binancefutures.mock.internal.connection;

import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** The sessions that have been let in, whatever links carry them. Safe for concurrent use. */
public final class Sessions {
    private final Timeline timeline;
    private final LongSupplier elapsedMillis;
    private final FaultRegistry faults;
    private final Journal journal;
    private final Function<Handshake, Session> opener;
    private final List<Session> sessions = new CopyOnWriteArrayList<>();

    /** The opener accepts a handshake, or throws {@link HandshakeRefusal}. */
    public Sessions(ExchangeCore core, Function<Handshake, Session> opener) {
        timeline = core.timeline();
        elapsedMillis = core.outsideTime().elapsedMillis();
        faults = core.faults();
        journal = core.journal();
        this.opener = opener;
        faults.whenAdded(fault -> strike());
    }

    /**
     * Lets in a client that asks for a path and query.
     *
     * @throws HandshakeRefusal if it may not connect
     */
    public Session open(String target, Link link) {
        Session session = opener.apply(new Handshake(target, rules -> new Connection(link, rules, this::now, journal)));
        sessions.add(session);
        return session;
    }

    /** Runs each connection's timers, and forgets those that have ended. */
    public void tick() {
        strike();
        Moment now = now();
        for (Session session : List.copyOf(sessions)) {
            if (!session.connection().hasEnded()) {
                session.onTick();
                session.connection().tick(now);
            }
            if (session.connection().hasEnded() && sessions.remove(session)) {
                session.onClosed();
            }
        }
    }

    /** Returns when a tick next has something to do, where the mock's time is the only time. */
    public long nextDue() {
        long due = Long.MAX_VALUE;
        for (Session session : sessions) {
            due = Math.min(due, Math.min(session.nextDue(), session.connection().nextDue()));
        }
        return due;
    }

    public void cutAll() {
        sessions.forEach(session -> session.connection().cut());
    }

    private Moment now() {
        return new Moment(timeline.unhurriedMillis(), elapsedMillis.getAsLong());
    }

    /** A fault that is certain strikes all of its targets, as soon as it has one. */
    private void strike() {
        while (faults.hasCertainSocketFault()) {
            List<Session> live = sessions.stream()
                    .filter(session -> session.connection().isLive())
                    .toList();
            List<Session> targets = new ArrayList<>();
            Optional<Fault> struck = faults.draw(fault -> Connection.canSuffer(fault)
                    && !fault.isRandom()
                    && targets.addAll(live.stream()
                            .filter(session -> session.isTargetOf(fault))
                            .toList()));
            if (struck.isEmpty()) {
                return;
            }
            targets.forEach(session -> session.connection().suffer(struck.get()));
        }
    }
}
