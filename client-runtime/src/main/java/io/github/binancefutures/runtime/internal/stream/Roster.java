package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.stream.Negotiator.Method;
import io.github.binancefutures.runtime.internal.stream.Negotiator.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The streams that one link should carry, and what each message or mishap means for them. Guarded by the link's lock. */
final class Roster {
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(10);

    final Map<String, Channel> byName = new LinkedHashMap<>();
    private final Endpoint endpoint;

    Roster(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    Collection<Channel> all() {
        return byName.values();
    }

    boolean isCarriedBy(Connection connection, Channel channel) {
        return connection.isOpen && (endpoint.isPrivate() || connection.negotiator.isConfirmed(channel.name));
    }

    boolean allAreLive() {
        for (Channel channel : all()) {
            if (channel.state() != StreamState.LIVE) {
                return false;
            }
        }
        return !byName.isEmpty();
    }

    boolean allLiveAreCarriedBy(Connection connection) {
        return all().stream()
                .allMatch(channel -> channel.state() != StreamState.LIVE || isCarriedBy(connection, channel));
    }

    void confirmThoseCarriedBy(Connection connection) {
        all().stream().filter(channel -> isCarriedBy(connection, channel)).forEach(Channel::confirmed);
    }

    void deliver(Connection connection, Frame frame, long nowMillis, boolean mayRepeat) {
        String name = endpoint.isPrivate() ? null : frame.stream();
        if (name == null && byName.size() != 1) {
            unreadable("It does not name its stream", nowMillis);
            return;
        }
        Channel channel = name == null ? all().iterator().next() : byName.get(name);
        if (channel == null) {
            // The exchange has yet to act on the UNSUBSCRIBE.
            return;
        }
        if (channel.state() != StreamState.LIVE) {
            if (!connection.negotiator.confirm(channel.name)) {
                return;
            }
            channel.confirmed();
        }
        channel.accept(frame, nowMillis, mayRepeat);
    }

    /** Nothing tells which stream such a message was for, so all hear of it. */
    void unreadable(String cause, long nowMillis) {
        all().forEach(channel -> channel.unreadable(cause, nowMillis));
    }

    /** Acts on a reply. Streams go live on it only if its connection is the one that is being delivered. */
    void replied(Connection connection, ControlReply reply, boolean isCurrent, long now) {
        Request request = connection.negotiator.answered(reply);
        String refusal = reply.refusal();
        if (request != null && request.method() == Method.SUBSCRIBE) {
            if (refusal != null) {
                refused(request, refusal, now);
            } else if (isCurrent) {
                named(request).forEach(Channel::confirmed);
            }
        } else if (request == null && refusal != null) {
            all().forEach(channel -> channel.warn("the exchange sent an error: " + refusal));
        }
    }

    void unanswered(Connection connection, Request request, long now) {
        long seconds = Negotiator.REPLY_DEADLINE.toSeconds();
        for (Channel channel : named(request)) {
            if (!isCarriedBy(connection, channel)) {
                retryLater(channel, "the exchange did not confirm the subscription within " + seconds + " s.", now);
            }
        }
    }

    void disconnected(Connection connection, String cause) {
        for (Channel channel : all()) {
            if (channel.state() == StreamState.LIVE) {
                channel.lost(Instant.ofEpochMilli(connection.lastEventMillis), cause);
            } else {
                channel.warn("could not subscribe at " + endpoint + ": " + cause
                        + ". If this lasts, check the address, the proxy and the network.");
            }
        }
    }

    /** A refusal does not say which name it is about, so a batch is halved until that name stands alone. */
    private void refused(Request request, String refusal, long now) {
        for (Channel channel : named(request)) {
            if (request.params().size() > 1) {
                channel.largestBatch = request.params().size() / 2;
            } else if (channel.state() == StreamState.CONNECTING) {
                byName.remove(channel.name);
                channel.fail("the exchange refused the subscription (" + refusal + "). Check the stream's name.");
            } else {
                retryLater(channel, "the exchange refused to resume the subscription (" + refusal + ").", now);
            }
        }
    }

    private List<Channel> named(Request request) {
        return request.params().stream()
                .map(byName::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private static void retryLater(Channel channel, String problem, long now) {
        channel.notBefore = now + RETRY_PAUSE.toNanos();
        channel.warn(problem + " The client will ask again.");
    }
}
