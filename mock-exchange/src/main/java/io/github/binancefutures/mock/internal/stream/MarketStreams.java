package io.github.binancefutures.mock.internal.stream;

import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import io.github.binancefutures.mock.internal.operations.Venue;
import java.time.InstantSource;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The market streams that somebody reads. Each event is made once, so all readers of a stream get the same ones. */
final class MarketStreams {
    private static final Set<String> DIFF_CHANNELS = Set.of("depth", "rpiDepth");
    private static final Set<String> BOOK_CHANNELS = Set.of("depth", "rpiDepth", "partialDepth", "bookTicker");

    private final Venue venue;
    private final InstantSource serverClock;
    private final FaultRegistry faults;
    private final Map<Topic, OpenStream> open = new LinkedHashMap<>();
    private final Map<String, Audience> bySymbol = new HashMap<>();
    private final Map<String, Set<MarketEvent.Topic>> topicsBySymbol = new HashMap<>();
    private final Set<MarketEvent.Topic> topics = EnumSet.noneOf(MarketEvent.Topic.class);
    private long nextDue = Long.MAX_VALUE;
    private long latestTime;

    /** The streams that cover a symbol, for as long as its terms and the open streams stay the same. */
    private record Audience(Contract contract, List<OpenStream> streams) {}

    private record Topic(Market host, String name) {}

    private static final class OpenStream {
        final Market host;
        final StreamName name;
        final Scope scope;
        final Feed feed;
        final Set<StreamSession> readers = new LinkedHashSet<>();
        long due;

        OpenStream(Market host, StreamName name, Venue venue, long now) {
            this.host = host;
            this.name = name;
            scope = new Scope(venue.marketView(), host, name);
            feed = Feeds.open(name, scope, venue, now);
            due = dueAfter(now);
        }

        /** Returns the first end of a period, after a time, at which it has something to send. */
        long dueAfter(long time) {
            long period = name.periodMillis();
            long news = feed.newsAt();
            return period == 0 || news == Long.MAX_VALUE
                    ? Long.MAX_VALUE
                    : (Math.max(time, news - 1) / period + 1) * period;
        }
    }

    MarketStreams(Venue venue, InstantSource serverClock, FaultRegistry faults) {
        this.venue = venue;
        this.serverClock = serverClock;
        this.faults = faults;
    }

    /** Returns whether any stream is made from this kind of event. */
    boolean wants(MarketEvent.Topic topic) {
        return topics.contains(topic);
    }

    boolean wants(MarketEvent.Topic topic, String symbol) {
        return wants(topic)
                && topicsBySymbol.computeIfAbsent(symbol, this::topicsOf).contains(topic);
    }

    void onEvent(MarketEvent event) {
        if (open.isEmpty()) {
            return;
        }
        Audience audience = audienceOf(event.symbol());
        for (OpenStream stream : audience.streams()) {
            stream.feed.accept(audience.contract(), event);
            if (stream.name.periodMillis() == 0) {
                flush(stream, event.time());
            } else {
                stream.due = Math.min(stream.due, stream.dueAfter(event.time()));
                noteDue(stream, event.time());
            }
        }
    }

    /** Returns when a tick next has something to send, on the exchange's clock. */
    long nextDue() {
        return nextDue != Long.MAX_VALUE && serverClock.millis() < latestTime ? 0 : nextDue;
    }

    /** Gives the new reader of a book's stream an event to start from, as a busy market soon would. */
    void prime(Market host, StreamName name) {
        if (BOOK_CHANNELS.contains(name.channel())) {
            new Scope(venue.marketView(), host, name)
                    .contracts()
                    .forEach(contract -> venue.control().restateBook(contract.symbol()));
        }
    }

    void join(Market host, StreamName name, StreamSession reader) {
        long now = serverClock.millis();
        OpenStream stream =
                open.computeIfAbsent(new Topic(host, name.text()), topic -> new OpenStream(host, name, venue, now));
        noteDue(stream, now);
        onStreamsChanged();
        stream.readers.add(reader);
    }

    void leave(Market host, StreamName name, StreamSession reader) {
        Topic topic = new Topic(host, name.text());
        OpenStream stream = open.get(topic);
        if (stream != null && stream.readers.remove(reader) && stream.readers.isEmpty()) {
            open.remove(topic);
            onStreamsChanged();
        }
    }

    /** Sends the events of each stream whose period has ended. */
    void tick() {
        // Catching up first means that no candle is closed before the market has reached that time.
        long now = serverClock.millis();
        venue.tick();
        boolean wentBack = now < latestTime;
        if (now < nextDue && !wentBack) {
            return;
        }
        latestTime = now;
        nextDue = Long.MAX_VALUE;
        for (OpenStream stream : open.values()) {
            if (stream.due <= now || (wentBack && stream.due != Long.MAX_VALUE)) {
                flush(stream, now);
                stream.due = stream.dueAfter(now);
            }
            noteDue(stream, now);
        }
    }

    void reset() {
        open.clear();
        latestTime = 0;
        nextDue = Long.MAX_VALUE;
        onStreamsChanged();
    }

    private void onStreamsChanged() {
        bySymbol.clear();
        topicsBySymbol.clear();
        topics.clear();
        open.values().forEach(stream -> stream.feed.topic().ifPresent(topics::add));
    }

    /** A pair's name begins those of its symbols, so this may say too much but never too little. */
    private Set<MarketEvent.Topic> topicsOf(String symbol) {
        String lowerCase = symbol.toLowerCase(Locale.ROOT);
        Set<MarketEvent.Topic> wanted = EnumSet.noneOf(MarketEvent.Topic.class);
        open.values().stream()
                .filter(stream -> lowerCase.startsWith(stream.name.subject()))
                .forEach(stream -> stream.feed.topic().ifPresent(wanted::add));
        return wanted;
    }

    private void noteDue(OpenStream stream, long time) {
        nextDue = Math.min(nextDue, stream.due);
        latestTime = Math.max(latestTime, time);
    }

    @SuppressWarnings("ReferenceEquality") // New terms are a new object, and comparing all their fields is slow.
    private Audience audienceOf(String symbol) {
        Contract contract = venue.marketView().contract(symbol).orElseThrow();
        Audience audience = bySymbol.get(symbol);
        if (audience == null || audience.contract() != contract) {
            audience = new Audience(
                    contract,
                    open.values().stream()
                            .filter(stream -> stream.scope.covers(contract))
                            .toList());
            bySymbol.put(symbol, audience);
        }
        return audience;
    }

    private void flush(OpenStream stream, long now) {
        stream.feed.flush(now).forEach(event -> publish(stream, event));
    }

    private void publish(OpenStream stream, String json) {
        String name = stream.name.text();
        if (DIFF_CHANNELS.contains(stream.name.channel())
                && faults.draw(FaultKind.DROP_DIFF, stream.host, name).isPresent()) {
            return;
        }

        stream.readers.forEach(reader -> reader.deliver(name, json, stream.host, name));
    }
}
