package io.github.binancefutures.mock.internal.stream;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.connection.Connection;
import io.github.binancefutures.mock.internal.connection.Session;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** One stream connection and its subscriptions. */
final class StreamSession implements Session {
    private final Streams streams;
    private final FaultRegistry faults;
    private final Connection connection;
    private final StreamUrl url;
    private final Map<String, Streams.Subscription> subscriptions = new LinkedHashMap<>();
    private final Queue<Streams.Subscription> unconfirmed = new ArrayDeque<>();
    private boolean combined;

    /** The names that faults can aim at, by market. It is read without the lock, so it is replaced and never changed. */
    private volatile Map<Market, Set<String>> targets = Map.of();

    StreamSession(Streams streams, FaultRegistry faults, Connection connection, StreamUrl url) {
        this.streams = streams;
        this.faults = faults;
        this.connection = connection;
        this.url = url;
        combined = url.combined();
    }

    @Override
    public Connection connection() {
        return connection;
    }

    @Override
    public void onMessage(String text) {
        streams.locked(() -> {
            // A connection that was cut while this waited for the lock must not subscribe again.
            if (connection.isLive()) {
                JsonNode reply = ControlMessages.answer(text, this);
                publishTargets();
                connection.send(reply.toString());
                beginConfirmed();
            }
        });
    }

    @Override
    public boolean isTargetOf(Fault fault) {
        return targets.entrySet().stream().anyMatch(names -> fault.aimsAt(names.getKey(), names.getValue()));
    }

    @Override
    public void onClosed() {
        streams.locked(() -> names().forEach(this::unsubscribe));
    }

    /** Subscribes to what the URL names. */
    void start() {
        subscribe(url.eventTypesByName().keySet());
        publishTargets();
        beginConfirmed();
    }

    /** Sends an event of the stream of this name, which faults know by another if it is a listen key. */
    void deliver(String name, String json, Market host, String faultTarget) {
        if (!connection.isLive()) {
            return;
        }
        faults.draw(fault ->
                        Connection.canSuffer(fault) && fault.isRandom() && fault.aimsAt(host, List.of(faultTarget)))
                .ifPresent(connection::suffer);
        connection.send(combined ? "{\"stream\":" + MockJson.quoted(name) + ",\"data\":" + json + "}" : json);
    }

    boolean hasRoomFor(Collection<String> names) {
        return Stream.concat(subscriptions.keySet().stream(), names.stream())
                        .distinct()
                        .count()
                <= url.catalogue().maxStreams();
    }

    void subscribe(Collection<String> names) {
        names.forEach(name -> subscriptions.computeIfAbsent(name, unused -> {
            Streams.Subscription added = streams.subscribe(this, url, name);
            unconfirmed.add(added);
            return added;
        }));
    }

    void unsubscribe(String name) {
        Streams.Subscription subscription = subscriptions.remove(name);
        if (subscription != null) {
            subscription.end().run();
        }
    }

    List<String> names() {
        return List.copyOf(subscriptions.keySet());
    }

    boolean isCombined() {
        return combined;
    }

    void setCombined(boolean combined) {
        this.combined = combined;
    }

    private void beginConfirmed() {
        while (!unconfirmed.isEmpty()) {
            unconfirmed.remove().begin().run();
        }
    }

    private void publishTargets() {
        Map<Market, Set<String>> names = new EnumMap<>(Market.class);
        (url.host() == null ? List.of(Market.values()) : List.of(url.host()))
                .forEach(market -> names.put(market, new HashSet<>()));
        subscriptions
                .values()
                .forEach(each -> requireNonNull(names.get(each.host())).add(each.faultTarget()));
        targets = names;
    }
}
