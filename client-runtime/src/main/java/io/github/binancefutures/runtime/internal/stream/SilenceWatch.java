package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Notices market events that have stopped on a connection that still answers. Many streams are rightly silent, so silence
 * counts only where events were due: a stream that sends on a schedule, or a link that had been busy.
 *
 * <p>It outlives connections, since the next one may be just as mute. Each remedy that brings no event doubles the wait
 * for the next, since a market may have closed for good.
 *
 * <p>While events come or are due it is looked at about once a second, with times from {@code Timers.nanos()}. Guarded by the link's lock.
 */
final class SilenceWatch {
    private static final long SHORTEST_DEADLINE = Duration.ofSeconds(15).toNanos();
    private static final int PERIODS_MISSED = 5;
    private static final int MOST_DOUBLINGS = 6;
    /** A link is busy once it has had events at this many looks, with no longer pause than {@link #BUSY_PAUSE}. */
    private static final int BUSY_LOOKS = 20;

    private static final long BUSY_PAUSE = Duration.ofSeconds(3).toNanos();
    /** A verdict takes two looks, so that after a pause of this process the socket's reader gets its turn first. */
    private static final int LOOKS_FOR_VERDICT = 2;

    /**
     * What one look found.
     *
     * @param streams the scheduled streams that used to send, and have stopped
     */
    record Stopped(boolean connection, List<Channel> streams) {}

    /** The wait for the next event. */
    private static final class Wait {
        long since;
        int looksOverdue;
        int verdicts;

        void restart(long now) {
            since = now;
            looksOverdue = 0;
        }

        void met(long now) {
            restart(now);
            verdicts = 0;
        }

        boolean runsOut(long deadline, long now) {
            if (now - since < deadline << Math.min(verdicts, MOST_DOUBLINGS) || ++looksOverdue < LOOKS_FOR_VERDICT) {
                return false;
            }
            verdicts++;
            restart(now);
            return true;
        }
    }

    private final Map<String, Wait> schedules = new HashMap<>();
    private final Wait anyEvent = new Wait();
    private int busyLooks;

    void connectionChanged(long now) {
        anyEvent.restart(now);
    }

    void streamLeft(String name) {
        schedules.remove(name);
        // It may be the one that kept the link busy.
        busyLooks = 0;
    }

    /** Tells whether the next look can wait for more than a second. */
    boolean expectsNothing(long now) {
        return schedules.isEmpty() && busyLooks < BUSY_LOOKS && now - anyEvent.since > 0;
    }

    /** Finds what has stopped, and warns the listeners of each scheduled stream that is silent. */
    Stopped look(Collection<Channel> channels, long now) {
        if (channels.stream().anyMatch(channel -> channel.delivered)) {
            busyLooks = now - anyEvent.since <= BUSY_PAUSE ? Math.min(busyLooks + 1, BUSY_LOOKS) : 1;
            anyEvent.met(now);
        }
        List<Channel> streams = new ArrayList<>();
        for (Channel channel : channels) {
            Duration period = channel.period();
            if (period != null && hasMissedSchedule(channel, period, now)) {
                streams.add(channel);
            }
            channel.delivered = false;
        }
        boolean allSilent = now - anyEvent.since >= SHORTEST_DEADLINE;
        boolean wasBusy = busyLooks >= BUSY_LOOKS;
        return new Stopped(
                wasBusy ? anyEvent.runsOut(SHORTEST_DEADLINE, now) : allSilent && !streams.isEmpty(), streams);
    }

    private boolean hasMissedSchedule(Channel channel, Duration period, long now) {
        Wait wait = schedules.get(channel.name);
        if (wait == null || channel.delivered) {
            schedules.computeIfAbsent(channel.name, name -> new Wait()).met(now);
            return false;
        }
        if (channel.state() != StreamState.LIVE) {
            wait.restart(now);
            return false;
        }
        long silence = now - wait.since;
        if (!wait.runsOut(Math.max(SHORTEST_DEADLINE, period.toNanos() * PERIODS_MISSED), now)) {
            return false;
        }
        if (wait.verdicts == 1) {
            channel.warn("the exchange confirmed this stream, which sends every " + period.toMillis()
                    + " ms, but has sent nothing for "
                    + Duration.ofNanos(silence).toSeconds()
                    + " s. Check that the symbol is listed, and that the environment's stream routes are right.");
        }
        return channel.hasSent();
    }
}
