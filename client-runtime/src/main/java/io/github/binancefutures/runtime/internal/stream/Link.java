package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.stream.Connection.End;
import io.github.binancefutures.runtime.internal.stream.Negotiator.Method;
import io.github.binancefutures.runtime.internal.stream.Negotiator.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import okhttp3.WebSocket;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a set of streams flowing from one endpoint, over one connection after another. One lock guards the link and all
 * that it holds. Deadlines are checked once a second, and less often while none is near.
 */
@SuppressWarnings("ReferenceEquality") // Connections are told apart by identity.
final class Link implements Connection.Owner {
    private static final Logger LOG = LoggerFactory.getLogger(Link.class);
    private static final long TICK = Duration.ofSeconds(1).toNanos();
    private static final long IDLE_TICK = Duration.ofSeconds(5).toNanos();

    /** After a pause of this process that was so long, catching up is worth less than starting afresh. */
    private static final Duration LONG_PAUSE = Duration.ofSeconds(10);

    /** An older event says nothing about the lag now. */
    private static final long LAG_KEEPS_MILLIS = Duration.ofMinutes(1).toMillis();

    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(250), Duration.ofSeconds(30));
    /** A connection that lasted this long resets the backoff. */
    private static final long STABLE = Duration.ofSeconds(10).toNanos();
    /** After this much silence a market connection is asked a question, to see whether it answers. */
    private static final long PROBE_AFTER = Duration.ofSeconds(10).toNanos();
    /** An unused market connection stays this long, so that closing one stream and opening the next needs no handshake. */
    private static final long LINGER = Duration.ofSeconds(5).toNanos();
    /** How long after a handover the new connection may still bring what the old one brought. */
    private static final long REPEATS_POSSIBLE = Duration.ofSeconds(30).toNanos();

    /** A new connection may run behind, so the old one's events are remembered from this long before it is made. */
    private static final long REMEMBER_AHEAD = Duration.ofSeconds(10).toNanos();

    private static final long REPLACEMENT_RETRY = Duration.ofSeconds(20).toNanos();

    final Endpoint endpoint;
    private final Resources resources;
    private final Timers timers;
    private final StreamLimits limits;
    private final WebSocket.Factory http;
    private final Roster roster;
    private final SilenceWatch silence = new SilenceWatch();
    private final Pulse pulse;
    private final boolean watchesForSilence;

    private @Nullable Connection current;
    private @Nullable Frame lastEvent;
    private long lastEventReadAt;
    private @Nullable Replacement replacement;
    private @Nullable Handover comingHandover;
    private @Nullable Handover finishedHandover;
    private long handedOverAt;
    private long replaceAt;
    private long lastUsedAt;
    private int failures;
    private boolean negotiationScheduled;
    private boolean closed;

    Link(Endpoint endpoint, Resources resources, StreamLimits limits, WebSocket.Factory http) {
        this.endpoint = endpoint;
        this.resources = resources;
        this.timers = resources.timers();
        this.limits = limits;
        this.http = http;
        this.roster = new Roster(endpoint);
        this.watchesForSilence = !resources.platform().isDependable();
        this.pulse = new Pulse(resources.platform(), this::tick);
    }

    synchronized void start() {
        connect();
        pulse.beatIn(TICK);
    }

    synchronized boolean isClosed() {
        return closed;
    }

    synchronized List<Subscription> subscriptions() {
        return roster.all().stream()
                .flatMap(channel -> channel.subscriptions().stream())
                .toList();
    }

    /** Returns the local time at which the latest event was read, less the time that it states. */
    synchronized Optional<Duration> lag() {
        if (closed || lastEvent == null || timers.now().toEpochMilli() - lastEventReadAt > LAG_KEEPS_MILLIS) {
            return Optional.empty();
        }
        return lastEvent.eventTime().stream()
                .mapToObj(sent -> Duration.ofMillis(lastEventReadAt - sent))
                .findFirst();
    }

    /** Adds a sink to a stream that this link carries or, if {@code mayAdd}, has room for. Returns null if neither. */
    synchronized <T> @Nullable Attachment attach(StreamSpec<T> spec, Sink<T> sink, boolean mayAdd) {
        boolean isNew = !roster.byName.containsKey(spec.name());
        if (closed || (isNew && (!mayAdd || roster.byName.size() >= limits.streamsPerConnection()))) {
            return null;
        }
        Channel channel =
                roster.byName.computeIfAbsent(spec.name(), name -> new Channel(name, endpoint.isPrivate(), resources));
        channel.add(spec, sink);
        if (isNew && current != null && replacement == null && roster.isCarriedBy(current, channel)) {
            channel.confirmed();
        }
        negotiate();
        pulse.beatWithin(TICK, timers.nanos());
        return () -> detach(channel, sink);
    }

    synchronized void close() {
        closed = true;
        abandonReplacement();
        if (current != null) {
            current.cancel();
            current = null;
        }
        roster.all().forEach(Channel::close);
        roster.byName.clear();
    }

    synchronized void giveUpIfCarrying(String name, String cause) {
        if (current != null && current.negotiator.isConfirmed(name)) {
            ended(current, End.abrupt(cause));
        }
    }

    @Override
    public synchronized void opened(Connection connection) {
        connection.isOpen = true;
        connection.openedAt = timers.nanos();
        connection.heardAt = connection.openedAt;
        connection.lastEventMillis = timers.now().toEpochMilli();
        if (connection == current) {
            takeCharge(connection);
        }
        negotiate();
    }

    @Override
    public synchronized void received(Connection connection, Frame frame) {
        long now = timers.nanos();
        noticePause(now);
        if (!isInUse(connection)) {
            return;
        }
        connection.heardAt = now;
        connection.heardSinceRequest = true;
        if (frame.isReply()) {
            roster.replied(connection, ControlReply.of(frame), connection == current, now);
            negotiate();
            return;
        }
        lastEvent = frame;
        lastEventReadAt = timers.now().toEpochMilli();
        connection.lastEventMillis =
                connection.behindSince == null ? lastEventReadAt : connection.behindSince.toEpochMilli();
        if (watchesForSilence && !endpoint.isPrivate()) {
            pulse.beatWithin(TICK, now);
        }
        Replacement next = replacement;
        if (next != null && connection == next.connection) {
            if (!next.handover.hold(frame)) {
                promote(next, End.abrupt("the connection fell too far behind its replacement"));
            }
        } else if (finishedHandover == null || !finishedHandover.isRepeat(frame)) {
            Handover handover = next != null ? next.handover : comingHandover;
            if (handover != null) {
                handover.deliveredByOld(frame);
            }
            roster.deliver(connection, frame, connection.lastEventMillis, finishedHandover != null);
        }
    }

    @Override
    public synchronized void unreadable(Connection connection, String cause) {
        if (isInUse(connection)) {
            roster.unreadable(cause, timers.now().toEpochMilli());
        }
    }

    @Override
    public synchronized void ended(Connection connection, End end) {
        Replacement next = replacement;
        if (connection == current && next != null && next.connection.isOpen) {
            promote(next, end);
        } else if (connection == current) {
            abandonReplacement();
            reconnect(connection, end);
        } else if (isInUse(connection)) {
            LOG.info("The replacement of {} failed, and will be tried again: {}", endpoint, end.cause());
            abandonReplacement();
            replaceAt = timers.nanos() + Math.max(REPLACEMENT_RETRY, end.pause().toNanos());
        }
    }

    private void noticePause(long now) {
        Pulse.Pause pause = pulse.alive(now);
        Connection connection = current;
        if (pause == null || connection == null || !connection.isOpen) {
            return;
        }
        String cause = "this process was paused for about " + pause.length().toSeconds() + " s";
        boolean isLong = pause.length().compareTo(LONG_PAUSE) >= 0;
        if (endpoint.isPrivate()) {
            // Each of the account's events matters, however late, so the connection is kept.
            if (isLong) {
                roster.all().forEach(channel -> channel.lost(pause.from(), cause));
                roster.confirmThoseCarriedBy(connection);
            }
        } else if (isLong || replacement != null) {
            abandonReplacement();
            reconnect(connection, End.abrupt(cause));
        } else {
            connection.behindSince = Objects.requireNonNullElse(connection.behindSince, pause.from());
            connection.askedSinceBehind = false;
            negotiate();
        }
    }

    private boolean isInUse(Connection connection) {
        return connection == current || (replacement != null && connection == replacement.connection);
    }

    private synchronized void detach(Channel channel, Sink<?> sink) {
        channel.remove(sink);
        if (channel.isEmpty() && roster.byName.remove(channel.name, channel)) {
            lastUsedAt = timers.nanos();
            if (endpoint.isPrivate()) {
                close();
            } else {
                silence.streamLeft(channel.name);
                negotiate();
                pulse.beatWithin(IDLE_TICK, lastUsedAt);
            }
        }
    }

    /** Sends the next control message that is due. A connection that is being replaced is left as it is. */
    private void negotiate() {
        Connection connection = replacement != null ? replacement.connection : current;
        if (endpoint.isPrivate() || connection == null || !connection.isOpen || !connection.negotiator.isIdle()) {
            return;
        }
        if (connection.askedSinceBehind) {
            connection.behindSince = null;
        }
        long now = timers.nanos();
        long pause = connection.negotiator.pause(now);
        if (pause <= 0) {
            boolean probe =
                    connection.behindSince != null || (watchesForSilence && now - connection.heardAt >= PROBE_AFTER);
            Request request = connection.negotiator.next(roster.byName, probe, now);
            if (request != null) {
                connection.send(request);
            }
        } else if (!negotiationScheduled) {
            negotiationScheduled = true;
            timers.schedule(Duration.ofNanos(pause), this::resumeNegotiation);
        }
    }

    private synchronized void resumeNegotiation() {
        negotiationScheduled = false;
        negotiate();
    }

    private synchronized void connect() {
        if (!closed) {
            current = newConnection();
        }
    }

    private Connection newConnection() {
        Connection connection = new Connection(this, endpoint, limits);
        connection.connect(http);
        return connection;
    }

    private void takeCharge(Connection connection) {
        // Between 23 and 23.5 hours of 24: time for many attempts, and links that opened together do not move together.
        double share = resources.platform().random().nextDouble(46, 47) / 48;
        replaceAt = connection.openedAt + (long) (limits.connectionLifetime().toNanos() * share);
        silence.connectionChanged(timers.nanos());
        roster.confirmThoseCarriedBy(connection);
    }

    private void reconnect(Connection lost, End end) {
        lost.cancel();
        current = null;
        comingHandover = null;
        finishedHandover = null;
        failures = lost.isOpen && timers.nanos() - lost.openedAt >= STABLE ? 1 : failures + 1;
        Duration delay = BACKOFF.after(failures, resources.platform().random()).plus(end.pause());
        // Before anyone is told, so that a test that then moves its clock cannot get ahead of the timer.
        timers.schedule(delay, this::connect);
        LOG.info("Connecting to {} again in {} ms: {}", endpoint, delay.toMillis(), end.cause());
        resources.listener().onReconnect(endpoint.label());
        if (end.refused()) {
            roster.all().forEach(Channel::refused);
        }
        roster.disconnected(lost, end.cause());
    }

    private void promote(Replacement next, End end) {
        List<Frame> fresh = next.handover.release();
        if (current != null) {
            current.cancel();
            boolean drained = next.isClosingOld() && end.orderly();
            for (Channel channel : roster.all()) {
                boolean seamless = drained || next.handover.overlaps(channel.name);
                if (!seamless || !roster.isCarriedBy(next.connection, channel)) {
                    channel.lost(Instant.ofEpochMilli(current.lastEventMillis), end.cause());
                }
            }
        }
        current = next.connection;
        replacement = null;
        finishedHandover = next.handover;
        handedOverAt = timers.nanos();
        takeCharge(next.connection);
        long now = timers.now().toEpochMilli();
        fresh.forEach(frame -> roster.deliver(next.connection, frame, now, true));
    }

    private void abandonReplacement() {
        if (replacement != null) {
            replacement.connection.cancel();
            replacement = null;
        }
    }

    private synchronized void tick() {
        long now = timers.nanos();
        if (closed || (roster.byName.isEmpty() && now - lastUsedAt >= LINGER)) {
            close();
            return;
        }
        noticePause(now);
        // First, so that a fault below cannot end the beats.
        pulse.beatIn(TICK);
        if (now - handedOverAt >= REPEATS_POSSIBLE) {
            finishedHandover = null;
        }
        if (replacement != null) {
            checkHealth(replacement.connection, now);
        }
        if (current != null) {
            checkHealth(current, now);
        }
        if (current != null && current.isOpen) {
            replaceIfDue(current, now);
        }
        negotiate();
        if (current != null && isIdle(current, now)) {
            pulse.beatIn(idleTime(current, now));
        }
    }

    private long idleTime(Connection connection, long now) {
        if (!watchesForSilence && finishedHandover == null && !roster.byName.isEmpty()) {
            return replaceAt - REMEMBER_AHEAD - now;
        }
        long untilProbe = connection.heardAt + PROBE_AFTER - now;
        return endpoint.isPrivate() || untilProbe <= 0 ? IDLE_TICK : Math.min(IDLE_TICK, untilProbe);
    }

    private boolean isIdle(Connection connection, long now) {
        return connection.isOpen
                && replaceAt - now > REMEMBER_AHEAD + IDLE_TICK
                && replacement == null
                && roster.allAreLive()
                && (endpoint.isPrivate() || !watchesForSilence || silence.expectsNothing(now));
    }

    private void checkHealth(Connection connection, long now) {
        if (!connection.isOpen || endpoint.isPrivate()) {
            return;
        }
        Request overdue = connection.negotiator.overdue(now);
        if (overdue != null && !connection.heardSinceRequest) {
            String what = overdue.method() == Method.SUBSCRIBE ? "confirm the subscription" : "answer";
            long seconds = Negotiator.REPLY_DEADLINE.toSeconds();
            ended(connection, End.abrupt("the exchange did not " + what + " within " + seconds + " s"));
        } else if (watchesForSilence && connection == current && hasStopped(connection, now)) {
            ended(connection, End.abrupt("the connection stopped sending events"));
        } else if (overdue != null && overdue.method() == Method.SUBSCRIBE) {
            roster.unanswered(connection, overdue, now);
        }
    }

    /** Tells whether the whole connection has stopped. Streams that have stopped alone are subscribed again. */
    private boolean hasStopped(Connection connection, long now) {
        SilenceWatch.Stopped stopped = silence.look(roster.all(), now);
        if (!stopped.connection()) {
            for (Channel channel : stopped.streams()) {
                channel.stopped();
                connection.negotiator.restart(channel.name);
            }
        }
        return stopped.connection();
    }

    private void replaceIfDue(Connection old, long now) {
        Replacement next = replacement;
        if (next == null) {
            if (comingHandover == null && now >= replaceAt - REMEMBER_AHEAD) {
                comingHandover = new Handover();
            }
            if (comingHandover != null && now >= replaceAt && old.negotiator.isIdle()) {
                replacement = new Replacement(newConnection(), comingHandover);
                comingHandover = null;
            }
        } else if (next.isOldOverdue(now)) {
            promote(next, End.abrupt("the old connection did not answer when it was replaced"));
        } else {
            next.advance(old, roster.allLiveAreCarriedBy(next.connection), now);
        }
    }
}
