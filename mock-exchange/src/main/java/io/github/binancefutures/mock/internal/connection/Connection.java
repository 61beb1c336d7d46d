package io.github.binancefutures.mock.internal.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One client's connection, with its timers and limits. Safe for concurrent use, and never blocks on the client. */
public final class Connection {
    /** The most that may wait for a client. Past it, the connection is cut. */
    public static final int MAX_UNSENT_BYTES = 8 << 20;

    private static final int GOING_AWAY = 1001;
    private static final int POLICY_VIOLATION = 1008;

    /** The real time that a client gets to answer a ping or a close, however fast the mock's clock is moved. */
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(2);

    private static final byte[] PING_PAYLOAD = "mock-exchange".getBytes(UTF_8);

    private final Link link;
    private final ConnectionRules rules;
    private final Supplier<Moment> clock;
    private final Journal journal;
    private final FrameRate rate;
    private final Moment openedAt;
    private Moment lastPing;
    private @Nullable Moment unansweredPing;
    private @Nullable Moment closingSince;
    private volatile boolean silent;
    private volatile long nextTimer;

    Connection(Link link, ConnectionRules rules, Supplier<Moment> clock, Journal journal) {
        this.link = link;
        this.rules = rules;
        this.clock = clock;
        this.journal = journal;
        rate = new FrameRate(rules.framesPerSecond());
        openedAt = clock.get();
        lastPing = openedAt;
        setTimer();
    }

    /** Sends a text frame, unless the connection has ended or is silent. */
    public synchronized void send(String text) {
        if (isLive()) {
            link.text(text);
        }
    }

    /** Returns whether it still carries anything. */
    public boolean isLive() {
        Link.State state = link.state();
        return !silent && (state == Link.State.OPEN || state == Link.State.OPENING);
    }

    /** Ends the connection without a close frame, as a broken network does. */
    public synchronized void cut() {
        link.cut();
    }

    /** Carries out {@link FaultKind#CUT_SOCKET} or {@link FaultKind#SILENT_SOCKET}. */
    public synchronized void suffer(Fault fault) {
        if (fault.kind() == FaultKind.CUT_SOCKET) {
            cut();
        } else {
            silent = true;
            setTimer();
        }
    }

    /** Returns whether a fault is one that {@link #suffer} carries out. */
    public static boolean canSuffer(Fault fault) {
        return fault.kind() == FaultKind.CUT_SOCKET || fault.kind() == FaultKind.SILENT_SOCKET;
    }

    /** Counts a text frame, and returns whether to act on it. */
    synchronized boolean admitsText() {
        return rules.countsText() ? admitsFrame() : isLive();
    }

    public synchronized void onPing(byte[] payload) {
        if (admitsFrame()) {
            link.pong(payload);
        }
    }

    public synchronized void onPong(byte[] payload) {
        if (admitsFrame() && (!rules.needsEcho() || Arrays.equals(payload, PING_PAYLOAD))) {
            unansweredPing = null;
            setTimer();
        }
    }

    public synchronized void close(int code, String reason) {
        if (silent) {
            cut();
        } else {
            link.close(code, reason);
        }
    }

    void tick(Moment now) {
        if (now.shown() >= nextDue()) {
            runTimers(now);
        }
        link.onTick();
    }

    /** Returns the time on the mock's clock from which a tick may have something to do. */
    long nextDue() {
        return link.state() == Link.State.OPEN ? nextTimer : 0;
    }

    boolean hasEnded() {
        return link.state() == Link.State.CLOSED;
    }

    private synchronized void runTimers(Moment now) {
        if (link.state() == Link.State.CLOSING) {
            closingSince = closingSince == null ? now : closingSince;
            if (now.isInRealTimePast(closingSince, TIME_TO_ANSWER)) {
                cut();
            }
        } else if (link.state() == Link.State.OPEN && now.isOnMockClockPast(openedAt, rules.lifetime())) {
            close(GOING_AWAY, "Connection lifetime is over");
        } else if (unansweredPing != null
                && now.isOnMockClockPast(unansweredPing, rules.pongDeadline())
                && now.isInRealTimePast(unansweredPing, TIME_TO_ANSWER)) {
            close(POLICY_VIOLATION, "Pong timeout");
        } else if (isLive() && now.isOnMockClockPast(lastPing, rules.pingInterval())) {
            lastPing = now;
            unansweredPing = unansweredPing == null ? now : unansweredPing;
            setTimer();
            link.ping(PING_PAYLOAD.clone());
        }
    }

    private void setTimer() {
        long due = openedAt.shown() + rules.lifetime().toMillis();
        if (unansweredPing != null) {
            due = Math.min(due, unansweredPing.shown() + rules.pongDeadline().toMillis());
        }
        nextTimer = silent
                ? due
                : Math.min(due, lastPing.shown() + rules.pingInterval().toMillis());
    }

    private boolean admitsFrame() {
        if (isLive() && !rate.admits(clock.get())) {
            journal.violation("A socket was closed for sending more than " + rules.framesPerSecond()
                    + (rules.countsText() ? " messages" : " pings and pongs") + " in a second");
            close(POLICY_VIOLATION, "Too many requests");
        }
        return isLive();
    }
}
