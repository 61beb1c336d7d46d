package io.github.binancefutures.mock.internal.faults;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What can go wrong. Users name a kind by its {@link #id()}. */
public enum FaultKind {
    LOSE_REQUEST(Group.OUTCOME),
    LOSE_REPLY(Group.OUTCOME),
    EXECUTE_LATE(Group.OUTCOME, Duration.ofSeconds(2)),
    EXECUTE_PAST_WINDOW(Group.OUTCOME, Duration.ofSeconds(8)),
    UNKNOWN_ERROR(Group.OUTCOME),
    TIMEOUT(Group.OUTCOME),
    BAD_GATEWAY(Group.OUTCOME),
    SERVICE_UNAVAILABLE(Group.OUTCOME),
    INTERNAL_ERROR(Group.OUTCOME),
    THROTTLED(Group.OUTCOME),
    RATE_LIMIT(Group.OUTCOME, Duration.ofSeconds(1)),
    ORDER_LIMIT(Group.OUTCOME, Duration.ofSeconds(1)),
    BAN(Group.OUTCOME, Duration.ofMinutes(2)),
    PROXY_BAN(Group.OUTCOME, Duration.ofHours(2)),
    FIREWALL(Group.OUTCOME),
    REFUSE(Group.OUTCOME),
    LATENCY(Group.TIMING, Duration.ofSeconds(1)),
    LAGGING_LOOKUP(Group.TIMING, Duration.ofSeconds(1)),
    HIDE_FIRED_STOP(Group.TIMING),
    CLOCK_SKEW(Group.CLOCK, Duration.ofSeconds(10)),
    CUT_SOCKET(Group.SOCKET),
    SILENT_SOCKET(Group.SOCKET),
    DROP_DIFF(Group.SOCKET),
    DROP_USER_EVENT(Group.SOCKET),
    REPEAT_USER_EVENT(Group.SOCKET),
    EXPIRE_LISTEN_KEY(Group.SOCKET),
    DEAF_USER_STREAM(Group.SOCKET);

    /** Where a kind strikes. */
    public enum Group {
        /** Decides how a request ends. At most one strikes each request. */
        OUTCOME,
        /** Strikes a request in addition to any other. */
        TIMING,
        /** Lasts until it is replaced or cleared. */
        CLOCK,
        /** Carried out by the socket server. */
        SOCKET
    }

    private final Group group;
    private final @Nullable Duration usualDuration;

    FaultKind(Group group) {
        this(group, null);
    }

    FaultKind(Group group, @Nullable Duration usualDuration) {
        this.group = group;
        this.usualDuration = usualDuration;
    }

    public Group group() {
        return group;
    }

    /** Returns the duration that counts if none is given; empty if this kind has none. */
    public Optional<Duration> usualDuration() {
        return Optional.ofNullable(usualDuration);
    }

    /** Returns whether the reply leaves open if the request was executed, so that a test may choose. */
    public boolean hidesOutcome() {
        return this == UNKNOWN_ERROR || this == TIMEOUT || this == BAD_GATEWAY;
    }

    /** Returns whether the reply says that nothing was executed, which a test may make untrue. */
    public boolean mayMislead() {
        return this == SERVICE_UNAVAILABLE || this == INTERNAL_ERROR || this == THROTTLED;
    }

    /** Returns whether the request is executed some time after its reply. */
    public boolean executesLater() {
        return this == EXECUTE_LATE || this == EXECUTE_PAST_WINDOW;
    }

    /** Returns the name that users give, such as {@code lose-reply}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
