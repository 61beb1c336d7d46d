package io.github.binancefutures;

import io.github.binancefutures.book.BookOptions;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.book.internal.OrderBooks;
import io.github.binancefutures.history.History;
import io.github.binancefutures.history.internal.ClientHistory;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientSettings;
import io.github.binancefutures.internal.Facades;
import io.github.binancefutures.internal.MarketFacts;
import io.github.binancefutures.internal.userdata.UserDataStream;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.service.FuturesAccount;
import io.github.binancefutures.model.service.FuturesListenKeys;
import io.github.binancefutures.model.service.FuturesMarketData;
import io.github.binancefutures.model.service.FuturesStreams;
import io.github.binancefutures.model.service.FuturesTrade;
import io.github.binancefutures.risk.Risk;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.trading.Trading;
import io.github.binancefutures.trading.internal.WarmUp;
import java.time.InstantSource;
import java.util.List;

/**
 * What {@link UsdmClient} and {@link CoinmClient} have in common. Write against this type, and a bot runs on both markets.
 *
 * <p>Every call ends in one of three ways: it returns; it throws a {@link NotExecutedException}, and nothing has changed; or it throws an
 * {@link OutcomeUnknownException}, and something may have. A request that changes anything is sent at most once, unless the exchange has
 * said that it was not executed.
 *
 * <p>Safe for concurrent use. Its threads are daemons, so they do not keep a program running.
 */
public abstract sealed class FuturesClient implements AutoCloseable permits UsdmClient, CoinmClient {
    static {
        ClientContext.reachThrough(client -> ((FuturesClient) client).context);
    }

    final ClientContext context;

    FuturesClient(MarketFacts market, ClientSettings settings) {
        this.context = new ClientContext(market, settings);
        context.platform().serve(context);
    }

    /** Returns the market that this client trades. */
    public Market market() {
        return context.resources().market();
    }

    /** Returns the exchange's clock as this client estimates it. It shows local time until the first signed call has measured it. */
    public InstantSource serverClock() {
        return context.clock();
    }

    /** Returns the prices, books, candles and statistics that both markets have. */
    public abstract FuturesMarketData marketData();

    /** Returns the plain order calls that both markets have. They do only what they are told. */
    public abstract FuturesTrade trade();

    /** Returns the calls for balances, positions, leverage, margin and income that both markets have. */
    public abstract FuturesAccount account();

    /** Returns the market streams that both markets have. */
    public abstract FuturesStreams streams();

    /** Returns the calls behind the user stream, which manages its key by itself. */
    public abstract FuturesListenKeys listenKeys();

    /** Returns timers on this client's clock. A bot that takes its time from here also runs in a simulation and over history. */
    public ClientTimers timers() {
        return new ClientTimers(context.platform());
    }

    /** Returns the safe way to trade: checked orders, settled lost replies, a live view of the account, and a dead man's switch. */
    public Trading trading() {
        return Facades.create(Trading.class, context);
    }

    /**
     * Does now what the first order would otherwise wait for, and places nothing. It opens the connection that orders take, measures the
     * exchange's clock, reads the filters and the position mode, and loads the code that builds and signs an order. The keys are tried
     * on a lookup of an order that does not exist. It blocks until all that is done.
     *
     * <p>A REST connection is closed after 50 idle seconds. Calling this again opens one, and repeats only the lookup.
     *
     * @param symbol any contract that will be traded; the others are then ready too
     * @throws IllegalArgumentException if the market does not list the symbol
     * @throws IllegalStateException if the client has no keys that can sign
     * @throws NotExecutedException if the exchange cannot be reached, or refuses the keys
     */
    public void warmUp(String symbol) {
        WarmUp.run(context, symbol);
    }

    /** Returns limits that the client enforces on its own orders, a halt, and a live view of profit and margin. */
    public Risk risk() {
        return Facades.create(Risk.class, context);
    }

    /** Returns how much of each rate limit is used and left. Empty if the rate budget is off. */
    public List<LimitUsage> rateLimits() {
        return context.budget().usage();
    }

    /**
     * Starts to keep a contract's order book, 1000 levels deep, and returns at once. The caller closes it, or the client does.
     *
     * @param symbol the contract, in any letter case
     */
    public OrderBook orderBook(String symbol) {
        return orderBook(symbol, BookOptions.defaults());
    }

    /**
     * Starts to keep a contract's order book, and returns at once. The caller closes it, or the client does.
     *
     * @param symbol the contract, in any letter case
     * @throws IllegalArgumentException if the exchange offers no such depth or update interval
     */
    public OrderBook orderBook(String symbol, BookOptions options) {
        return context.feature(OrderBooks.class, OrderBooks::new).open(symbol, options);
    }

    /**
     * Returns the account's events: orders, fills, balances and positions. The client creates, renews and replaces the listen key, and
     * reports as a gap every period in which events may have been missed. All subscribers share one key and one connection. Subscribing
     * needs an API key.
     */
    public EventStream<UserEvent> userEvents() {
        return UserDataStream.of(context).events();
    }

    /** Subscribes to {@link #userEvents()}, and returns at once. The caller closes the subscription, or the client does. */
    public Subscription userEvents(StreamListener<? super UserEvent> listener) {
        return userEvents().subscribe(listener);
    }

    /** Returns the past of the market and of the account: every row of a time range, without paging. */
    public History history() {
        return new ClientHistory(context);
    }

    /**
     * Starts a call to an endpoint that the spec lacks. It is signed, rate limited and sent at most once, like any other.
     *
     * @param method {@code GET}, {@code POST}, {@code PUT} or {@code DELETE}
     * @param path the path without a query, as in the exchange's documents
     */
    public RawCall raw(String method, String path) {
        return new RawCall(context, method, path);
    }

    /**
     * Ends every call, stream, timer and thread of this client. Open orders stay open. A change that has been sent and not yet answered
     * ends as outcome unknown. A protected position that lacks its stop gets up to five seconds first. Closing again does nothing.
     */
    @Override
    public void close() {
        context.close();
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "{restUrl="
                + context.resources().addresses().rest() + "}";
    }
}
