package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.verdict.Verdict;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Listen keys, and the account events that flow to their readers. */
final class UserStreams {
    private static final String KEY_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final int KEY_LENGTH = 64;
    private static final int REMEMBERED_KEYS = 100;
    private static final Pattern KEY = Pattern.compile("[A-Za-z0-9]{32}");

    private final Timeline clock;
    private final InstantSource serverClock;
    private final FaultRegistry faults;
    private final Verdict verdict;
    private final long seed;
    private final Map<Owner, ListenKey> keys = new LinkedHashMap<>();
    private final Deque<String> latestKeys = new ArrayDeque<>();
    private SplittableRandom random;

    private record Owner(Market market, String account) {}

    private static final class ListenKey {
        final Owner owner;
        final String text;
        final Map<StreamSession, Set<String>> eventTypesByReader = new LinkedHashMap<>();
        long expiresAt = Long.MAX_VALUE;

        ListenKey(Owner owner, String text) {
            this.owner = owner;
            this.text = text;
        }

        boolean isRead() {
            return eventTypesByReader.keySet().stream()
                    .anyMatch(reader -> reader.connection().isLive());
        }

        boolean isTargetOf(Fault fault) {
            return fault.kind() == FaultKind.EXPIRE_LISTEN_KEY
                    && fault.aimsAt(owner.market(), List.of(StreamCatalogue.USER_DATA, owner.account()));
        }
    }

    UserStreams(ExchangeCore core) {
        clock = core.timeline();
        serverClock = core.serverClock();
        faults = core.faults();
        verdict = core.verdict();
        seed = core.settings().seed();
        random = new SplittableRandom(seed);
    }

    /** Extends the account's live key, or makes one. */
    JsonNode create(Market market, String account) {
        expireDue();
        return extend(keys.computeIfAbsent(new Owner(market, account), owner -> new ListenKey(owner, newKey())));
    }

    JsonNode keepAlive(Market market, String account) {
        return extend(liveKey(market, account));
    }

    JsonNode close(Market market, String account) {
        keys.remove(liveKey(market, account).owner);
        return MockJson.object();
    }

    /** Returns the market in which this text is a live key. */
    Optional<Market> marketOf(String text) {
        return find(text).map(key -> key.owner.market());
    }

    /** Returns whether a text has the form of a key, so that it must not be shown. */
    static boolean looksLikeKey(String text) {
        return KEY.matcher(text).find();
    }

    /** Returns whether a text is one of the latest keys that were made, live or not. */
    boolean wasMade(String text) {
        return latestKeys.contains(text);
    }

    /** Adds a reader of some types of event; of all, if the set is empty. */
    void join(String text, StreamSession reader, Set<String> eventTypes) {
        find(text).ifPresent(key -> key.eventTypesByReader.put(reader, eventTypes));
    }

    void leave(String text, StreamSession reader) {
        find(text).ifPresent(key -> key.eventTypesByReader.remove(reader));
    }

    boolean hasReader(Market market, String account) {
        ListenKey key = keys.get(new Owner(market, account));
        return key != null && !key.eventTypesByReader.isEmpty();
    }

    void onEvent(Market market, String account, ObjectNode event) {
        // During a jump of the clock, what happens before a key's end must still reach its readers.
        expireBy(clock.unhurriedMillis()
                - (serverClock.millis() - event.path("E").asLong()));
        ListenKey key = keys.get(new Owner(market, account));
        if (key == null || key.eventTypesByReader.isEmpty()) {
            return;
        }
        String[] names = {StreamCatalogue.USER_DATA, account, event.path("e").asText()};
        if (faults.draw(FaultKind.DROP_USER_EVENT, market, names).isEmpty()) {
            send(key, event);
            if (key.isRead()) {
                verdict.onUserEventSent(market, account, event);
            }
            faults.draw(FaultKind.REPEAT_USER_EVENT, market, names).ifPresent(fault -> send(key, event));
        }
        faults.draw(fault -> fault.isRandom() && key.isTargetOf(fault)).ifPresent(fault -> expire(key::equals));
    }

    /** Ends the keys whose time is up, and those that a certain fault aims at. */
    void tick() {
        expireDue();
        boolean struck = true;
        while (struck && faults.hasCertainSocketFault()) {
            Optional<Fault> drawn = faults.draw(
                    fault -> !fault.isRandom() && keys.values().stream().anyMatch(key -> key.isTargetOf(fault)));
            drawn.ifPresent(fault -> expire(key -> key.isTargetOf(fault)));
            struck = drawn.isPresent();
        }
    }

    /** Returns when the first key lapses; {@link Long#MAX_VALUE} if there is none. */
    long nextDue() {
        long due = Long.MAX_VALUE;
        for (ListenKey key : keys.values()) {
            due = Math.min(due, key.expiresAt);
        }
        return due;
    }

    void reset() {
        keys.clear();
        latestKeys.clear();
        random = new SplittableRandom(seed);
    }

    private Optional<ListenKey> find(String text) {
        return keys.values().stream().filter(key -> key.text.equals(text)).findFirst();
    }

    private ListenKey liveKey(Market market, String account) {
        expireDue();
        ListenKey key = keys.get(new Owner(market, account));
        if (key == null) {
            throw ErrorCodes.refusal("INVALID_LISTEN_KEY");
        }
        return key;
    }

    private JsonNode extend(ListenKey key) {
        key.expiresAt = clock.unhurriedMillis()
                + StreamCatalogue.of(key.owner.market()).listenKeyLifetime().toMillis();
        return MockJson.object().put("listenKey", key.text);
    }

    private void expireDue() {
        expireBy(clock.unhurriedMillis());
    }

    private void expireBy(long time) {
        if (time >= nextDue()) {
            for (ListenKey key : keys.values()) {
                if (time >= key.expiresAt) {
                    verdict.onKeyLapsed(
                            key.owner.market(), key.owner.account(), key.expiresAt + clock.hurryMillis(), key.isRead());
                }
            }
            expire(key -> time >= key.expiresAt);
        }
    }

    private void expire(Predicate<ListenKey> which) {
        for (ListenKey key : keys.values().stream().filter(which).toList()) {
            keys.remove(key.owner);
            send(key, Feeds.event("listenKeyExpired", serverClock.millis()).put("listenKey", key.text));
        }
    }

    private static void send(ListenKey key, JsonNode event) {
        String json = MockJson.text(event);
        key.eventTypesByReader.forEach((reader, types) -> {
            if (types.isEmpty() || types.contains(event.path("e").asText())) {
                reader.deliver(key.text, json, key.owner.market(), StreamCatalogue.USER_DATA);
            }
        });
    }

    private String newKey() {
        StringBuilder key = new StringBuilder();
        random.ints(KEY_LENGTH, 0, KEY_ALPHABET.length()).forEach(index -> key.append(KEY_ALPHABET.charAt(index)));
        latestKeys.add(key.toString());
        if (latestKeys.size() > REMEMBERED_KEYS) {
            latestKeys.remove();
        }
        return key.toString();
    }
}
