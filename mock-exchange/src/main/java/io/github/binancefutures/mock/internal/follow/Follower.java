package io.github.binancefutures.mock.internal.follow;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.operations.VenueControl;
import io.github.binancefutures.mock.internal.spec.Upstream;
import java.net.http.HttpClient;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lists an upstream's symbols, and follows each from when a client first names it. Safe for concurrent use. */
public final class Follower implements AutoCloseable {
    /** To start this many takes most of the weight that the exchange allows an address in a minute. */
    private static final int MAX_SYMBOLS = 50;

    private static final long PROBE_SECONDS = 3;
    private static final long PAUSE_AFTER_FAILURE_SECONDS = 10;

    private final List<Upstream> upstreams;
    private final FillRules rules;
    private final Consumer<String> notices;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "mock-exchange-follow");
        thread.setDaemon(true);
        return thread;
    });
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PublicData.TIMEOUT)
            .build();
    private final Map<String, Upstream> listed = new ConcurrentHashMap<>();
    private final Map<String, Following> followed = new ConcurrentHashMap<>();

    private record Following(FollowedSymbol symbol, CompletableFuture<Void> started) {}

    public Follower(List<Upstream> upstreams, FillRules rules, Consumer<String> notices) {
        this.upstreams = upstreams;
        this.rules = rules;
        this.notices = notices;
        var unused = timer.scheduleWithFixedDelay(
                () -> followed.values().forEach(each -> each.symbol().probe()),
                PROBE_SECONDS,
                PROBE_SECONDS,
                TimeUnit.SECONDS);
    }

    /**
     * Returns the upstream's time.
     *
     * @throws IllegalStateException if no market answers
     */
    public Instant time() {
        JsonNode reply = askEach("getServerTime").values().iterator().next();
        return Instant.ofEpochMilli(reply.path("serverTime").asLong());
    }

    /**
     * Takes the made-up prices off a fresh venue, lists the upstream's symbols, and follows some of them at once.
     *
     * @throws IllegalStateException if the upstream cannot be followed
     */
    public void start(Venue venue, List<String> symbols) {
        stopAll();
        VenueControl control = venue.control();
        Stream.of(Market.values())
                .flatMap(market -> control.symbols(market).stream())
                .forEach(symbol -> control.follow(symbol, rules));
        askEach("getExchangeInfo").forEach((upstream, info) -> {
            list(control, upstream, info);
            setFundingIntervals(control, upstream);
        });
        for (String symbol : symbols) {
            if (!listed.containsKey(symbol)) {
                throw new IllegalArgumentException(
                        "The upstream does not list " + symbol + ". Check its name, and the market of the URLs.");
            }
        }
        symbols.stream().map(symbol -> follow(venue, symbol)).toList().forEach(PublicData::await);
    }

    /** Starts to follow a symbol, unless it has started or the upstream has none of that name. */
    public CompletableFuture<Void> follow(Venue venue, String typed) {
        String symbol = typed.toUpperCase(Locale.ROOT);
        Upstream upstream = listed.get(symbol);
        if (upstream == null) {
            return CompletableFuture.completedFuture(null);
        }
        Following following = new Following(
                new FollowedSymbol(new FollowedSymbol.Surroundings(venue, http, timer, notices), upstream, symbol),
                new CompletableFuture<>());
        Following earlier = followed.putIfAbsent(symbol, following);
        if (earlier != null) {
            return earlier.started();
        }
        CompletableFuture<Void> start = followed.size() > MAX_SYMBOLS
                ? CompletableFuture.failedFuture(
                        new IllegalStateException("the mock follows at most " + MAX_SYMBOLS + " symbols"))
                : following.symbol().start(rules);
        var unused = start.whenComplete((started, failure) -> {
            if (failure == null) {
                following.started().complete(null);
            } else {
                giveUp(venue, symbol, following, PublicData.causeOf(failure));
            }
        });
        return following.started();
    }

    @Override
    public void close() {
        stopAll();
        timer.shutdownNow();
    }

    /** The failure stands for a while, so that a client's retries do not all go upstream. */
    private void giveUp(Venue venue, String symbol, Following following, Throwable failure) {
        following.symbol().stop();
        String message = symbol + " cannot be followed: " + failure.getMessage() + ".";
        try {
            if (following.equals(followed.get(symbol))) {
                venue.control().setBook(symbol, List.of(), List.of());
                notices.accept(message);
                var unused = timer.schedule(
                        () -> followed.remove(symbol, following), PAUSE_AFTER_FAILURE_SECONDS, TimeUnit.SECONDS);
            }
        } finally {
            following.started().completeExceptionally(new IllegalStateException(message));
        }
    }

    /** One by one, so that a symbol of a kind that the mock does not know keeps no other from being listed. */
    private void list(VenueControl control, Upstream upstream, JsonNode exchangeInfo) {
        for (JsonNode entry : exchangeInfo.path("symbols")) {
            try {
                control.listSymbols(upstream.market(), entry).forEach(symbol -> listed.put(symbol, upstream));
            } catch (IllegalArgumentException unusable) {
                notices.accept("The upstream's " + entry.path("symbol") + " is left out: " + unusable.getMessage());
            }
        }
    }

    private void setFundingIntervals(VenueControl control, Upstream upstream) {
        try {
            for (JsonNode row : PublicData.await(new PublicData(http, upstream).get("listFundingSettings", ""))) {
                if (upstream.equals(listed.get(row.path("symbol").asText()))) {
                    control.setFundingInterval(
                            row.path("symbol").asText(),
                            row.path("fundingIntervalHours").asInt());
                }
            }
        } catch (IllegalStateException | IllegalArgumentException unknown) {
            notices.accept(
                    "Funding in " + upstream.market().id() + " is taken to be every 8 hours: " + unknown.getMessage());
        }
    }

    /** Returns the replies of the markets that answer, which need not be both. */
    private Map<Upstream, JsonNode> askEach(String operationId) {
        Map<Upstream, CompletableFuture<JsonNode>> asked = new LinkedHashMap<>();
        upstreams.forEach(upstream -> asked.put(upstream, new PublicData(http, upstream).get(operationId, "")));
        Map<Upstream, JsonNode> replies = new LinkedHashMap<>();
        List<String> failures = new ArrayList<>();
        asked.forEach((upstream, reply) -> {
            try {
                replies.put(upstream, PublicData.await(reply));
            } catch (IllegalStateException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        });
        if (replies.isEmpty()) {
            throw new IllegalStateException(
                    "There is nothing to follow: " + failures.get(0) + ". Check the URL and the network.");
        }
        failures.forEach(failure -> notices.accept("Only one market is followed: " + failure + "."));
        return replies;
    }

    private void stopAll() {
        listed.clear();
        List<Following> all = List.copyOf(followed.values());
        followed.clear();
        all.forEach(each -> each.symbol().stop());
    }
}
