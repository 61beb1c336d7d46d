package io.github.binancefutures.mock.internal.stream;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.connection.Handshake;
import io.github.binancefutures.mock.internal.connection.HandshakeRefusal;
import io.github.binancefutures.mock.internal.connection.Session;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.faults.KeyForm;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.operations.VenueListener;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** The streams of both markets: who may read what on which route, and the operations on listen keys. */
public final class Streams {
    /** A USD-M connection without a route gets the streams of this one. */
    private static final String ROUTE_OF_OLD_URLS = "/public";

    private final ExchangeCore core;
    private final Venue venue;
    private final MarketStreams marketStreams;
    private final UserStreams userStreams;

    /** One name on one connection, with what to do once that is confirmed and when it ends. */
    record Subscription(Market host, String faultTarget, Runnable begin, Runnable end) {}

    public Streams(ExchangeCore core) {
        this.core = core;
        venue = core.venue();
        marketStreams = new MarketStreams(venue, core.serverClock(), core.faults());
        userStreams = new UserStreams(core);
        venue.addListener(new VenueListener() {
            @Override
            public boolean wants(MarketEvent.Topic topic, String symbol) {
                return marketStreams.wants(topic, symbol);
            }

            @Override
            public boolean wantsUserEvents(Market market, String account) {
                return userStreams.hasReader(market, account);
            }

            @Override
            public void onMarketEvent(Market market, MarketEvent event) {
                marketStreams.onEvent(event);
            }

            @Override
            public void onUserEvent(Market market, String account, ObjectNode event) {
                userStreams.onEvent(market, account, event);
            }
        });
        register("createListenKey", userStreams::create);
        register("keepAliveListenKey", userStreams::keepAlive);
        register("closeListenKey", userStreams::close);
        core.faults().whenAdded(fault -> locked(userStreams::tick));
    }

    /**
     * Lets a client in, and subscribes it to what its URL names.
     *
     * @throws HandshakeRefusal if the URL is not one of a stream connection
     */
    public Session open(Handshake handshake) {
        StreamUrl url = StreamUrl.of(handshake);
        int maxStreams = url.catalogue().maxStreams();
        if (url.eventTypesByName().size() > maxStreams) {
            throw new HandshakeRefusal(400, "A connection takes at most " + maxStreams + " streams. Open another.");
        }
        StreamSession session = new StreamSession(
                this, core.faults(), handshake.accept(url.catalogue().rules()), url);
        locked(session::start);
        return session;
    }

    /** Returns the route of a stream that the spec knows, such as {@code /public}; empty in a market without routes. */
    public static String routeOf(Market market, String name) {
        return StreamCatalogue.of(market).find(name).orElseThrow().route();
    }

    /** Sends whatever is due. */
    public void tick() {
        locked(() -> {
            userStreams.tick();
            marketStreams.tick();
        });
    }

    /** Returns when the streams or the market next need a tick, where the mock's time is the only time. */
    public long nextDue() {
        synchronized (venue) {
            boolean showsEachStep = marketStreams.wants(MarketEvent.Topic.BOOK)
                    || marketStreams.wants(MarketEvent.Topic.TRADES)
                    || (marketStreams.wants(MarketEvent.Topic.KLINES) && !venue.playsOnlyCandles());
            long market =
                    Math.min(marketStreams.nextDue(), showsEachStep ? venue.nextDue() : venue.nextDueForAccounts());
            return Math.min(userStreams.nextDue(), core.serverClock().trueTimeOf(market));
        }
    }

    /** Forgets all listen keys and subscriptions. */
    public void reset() {
        locked(() -> {
            userStreams.reset();
            marketStreams.reset();
        });
    }

    void locked(Runnable work) {
        synchronized (venue) {
            work.run();
        }
    }

    /** Takes any name, as the exchange does. One that is unknown, or belongs on another route, stays silent. */
    Subscription subscribe(StreamSession session, StreamUrl url, String text) {
        Market host = url.host() != null ? url.host() : hostAtRoot(text);
        StreamCatalogue catalogue = StreamCatalogue.of(host);
        Optional<StreamName> name = catalogue.find(text);
        if (name.isPresent() && serves(url.route(), name.get().route())) {
            // What has happened so far is not for this reader, and must not be made for it.
            venue.tick();
            marketStreams.join(host, name.get(), session);
            watchUntilListed(host, name.get());
            core.operations().prepareSymbol(name.get().subject());
            return new Subscription(
                    host,
                    text,
                    () -> marketStreams.prime(host, name.get()),
                    () -> marketStreams.leave(host, name.get(), session));
        }
        if (userStreams.marketOf(text).equals(Optional.of(host)) && serves(url.route(), catalogue.userRoute())) {
            if (core.faults()
                    .draw(
                            FaultKind.DEAF_USER_STREAM,
                            host,
                            KeyForm.ANY,
                            url.formOf(text).target())
                    .isEmpty()) {
                userStreams.join(text, session, url.eventTypesByName().getOrDefault(text, Set.of()));
            }
            return new Subscription(host, StreamCatalogue.USER_DATA, () -> {}, () -> userStreams.leave(text, session));
        }
        explainSilence(host, text, name);
        return new Subscription(host, text, () -> {}, () -> {});
    }

    private void explainSilence(Market host, String text, Optional<StreamName> name) {
        Optional<String> misplaced = name.map(
                        known -> "The stream " + text + " is silent on this connection. Its route is " + known.route())
                .or(() -> userStreams
                        .marketOf(text)
                        .map(market -> "A listen key is silent on this connection. Connect to /" + market.id()
                                + StreamCatalogue.of(market).userRoute() + "/ws"));
        if (misplaced.isPresent()) {
            core.journal().violation(misplaced.get());
            core.verdict().onSilentStream(misplaced.get() + ".", true);
        } else if (userStreams.wasMade(text)) {
            // It may have ended while the client was connecting.
            core.verdict().onSilentStream("A listen key was subscribed after it had ended.", false);
        } else {
            core.verdict()
                    .onSilentStream(
                            UserStreams.looksLikeKey(text)
                                    ? "A listen key was subscribed that the exchange did not make."
                                    : host.id() + " has no stream named '" + text + "'.",
                            true);
        }
    }

    private void watchUntilListed(Market host, StreamName name) {
        Scope scope = new Scope(venue.marketView(), host, name);
        String subject = name.subject();
        if (!subject.isEmpty() && !scope.coversAny()) {
            core.verdict()
                    .onUnlistedStream(
                            "The stream '" + name.text() + "' is about "
                                    + (subject.equals(subject.toLowerCase(Locale.ROOT))
                                            ? "nothing that " + host.id() + " lists."
                                            : "a symbol that is not in lower case."),
                            scope::coversAny);
        }
        Optional<Interval> interval = Interval.named(name.parameter("interval"));
        if (name.channel().equals("klines")
                && interval.isPresent()
                && scope.coversAny()
                && !venue.marketView().hasKlines(subject, CandleKind.TRADE, interval.get())) {
            core.verdict()
                    .onSilentStream("The stream '" + name.text() + "' needs finer candles than the data has.", true);
        }
    }

    private static boolean serves(String connectionRoute, String streamRoute) {
        return connectionRoute.equals(streamRoute)
                || (connectionRoute.isEmpty() && streamRoute.equals(ROUTE_OF_OLD_URLS));
    }

    /** Without a prefix or a route, a name belongs to COIN-M unless it is about a USD-M symbol. */
    private Market hostAtRoot(String text) {
        return StreamCatalogue.of(Market.USDM)
                .find(text)
                .flatMap(name -> venue.marketView().contract(name.subject()))
                .map(Contract::market)
                .orElse(Market.COINM);
    }

    private void register(String operationId, BiFunction<Market, String, JsonNode> operation) {
        core.operations().register(operationId, (market, account, parameters) -> {
            synchronized (venue) {
                return operation.apply(market, requireNonNull(account));
            }
        });
    }
}
