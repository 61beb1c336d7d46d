package io.github.binancefutures.mock;

import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Says how often a fault strikes, and then which fault it is.
 *
 * <pre>{@code
 * exchange.on("placeOrder").acceptThenDisconnect();      // the next order
 * exchange.on("getOrder").times(3).serviceUnavailable(); // the next three lookups
 * exchange.onAny().atRate(0.1).loseRequest();            // one request in ten, chosen by the seed
 * }</pre>
 *
 * <p>Immutable; nothing happens until a fault is named. Faults that decide how a request ends take turns, oldest first.
 * Latency and lagging lookups come on top. A fault touches only the requests that it strikes, so a 429 or 418 made here
 * does not shut out the requests after it. Each method gives the fault's name in the admin API.
 *
 * <p>Without a rate, cutting or silencing sockets and expiring listen keys strike at once all that are open and match,
 * or else the next to open. On the WebSocket API, a lost request or reply leaves the connection open.
 */
public final class Faults {
    private final FaultRegistry registry;
    private final @Nullable String target;
    private final @Nullable Market market;
    private final OptionalLong times;
    private final OptionalDouble rate;

    private Faults(
            FaultRegistry registry,
            @Nullable String target,
            @Nullable Market market,
            OptionalLong times,
            OptionalDouble rate) {
        this.registry = registry;
        this.target = target;
        this.market = market;
        this.times = times;
        this.rate = rate;
    }

    static Faults once(FaultRegistry registry, @Nullable String target, @Nullable Market market) {
        return new Faults(registry, target, market, OptionalLong.empty(), OptionalDouble.empty());
    }

    /** Strikes this many times, instead of once. */
    public Faults times(int count) {
        return new Faults(registry, target, market, OptionalLong.of(count), rate);
    }

    /** Strikes with this chance, above 0 and up to 1, until it is cleared or has used up its {@link #times}. */
    public Faults atRate(double chance) {
        return new Faults(registry, target, market, times, OptionalDouble.of(chance));
    }

    /** Strikes every time, until it is cleared. */
    public Faults always() {
        return atRate(1);
    }

    /** Closes the connection without executing the request ({@code lose-request}). */
    public void loseRequest() {
        add(FaultKind.LOSE_REQUEST);
    }

    /** Executes the request, then closes the connection without a reply ({@code lose-reply}). */
    public void acceptThenDisconnect() {
        add(FaultKind.LOSE_REPLY);
    }

    /**
     * Answers 408 with -1007 at once, and executes the request after a delay on the mock's clock, unless its
     * {@code recvWindow} has closed by then ({@code execute-late}).
     */
    public void executeLate(Duration delay) {
        add(FaultKind.EXECUTE_LATE, delay);
    }

    /**
     * Does as {@link #executeLate}, but only placing and modifying ordinary orders are held to their {@code recvWindow}
     * again: the exchange documents that check for nothing else ({@code execute-past-window}).
     */
    public void executePastWindow(Duration delay) {
        add(FaultKind.EXECUTE_PAST_WINDOW, delay);
    }

    /** Answers 503 "Unknown error", with or without executing the request ({@code unknown-error}). */
    public void unknownError(boolean executed) {
        add(FaultKind.UNKNOWN_ERROR, Duration.ZERO, executed, "", 0);
    }

    /** Answers 408 with -1007, with or without executing the request ({@code timeout}). */
    public void timeout(boolean executed) {
        add(FaultKind.TIMEOUT, Duration.ZERO, executed, "", 0);
    }

    /** Answers 502 with an HTML page, with or without executing the request ({@code bad-gateway}). */
    public void badGateway(boolean executed) {
        add(FaultKind.BAD_GATEWAY, Duration.ZERO, executed, "", 0);
    }

    /** Answers 503 "Service Unavailable.", and executes nothing ({@code service-unavailable}). */
    public void serviceUnavailable() {
        serviceUnavailable(false);
    }

    /** Answers as {@link #serviceUnavailable()} does, with or without executing the request all the same. */
    public void serviceUnavailable(boolean executed) {
        add(FaultKind.SERVICE_UNAVAILABLE, Duration.ZERO, executed, "", 0);
    }

    /** Answers 503 "Internal error" with -1001, and executes nothing ({@code internal-error}). */
    public void internalError() {
        internalError(false);
    }

    /** Answers as {@link #internalError()} does, with or without executing the request all the same. */
    public void internalError(boolean executed) {
        add(FaultKind.INTERNAL_ERROR, Duration.ZERO, executed, "", 0);
    }

    /** Answers 503 "Request throttled" with -1008, and executes nothing ({@code throttled}). */
    public void throttled() {
        throttled(false);
    }

    /** Answers as {@link #throttled()} does, with or without executing the request all the same. */
    public void throttled(boolean executed) {
        add(FaultKind.THROTTLED, Duration.ZERO, executed, "", 0);
    }

    /** Answers 429 with -1003 and this {@code Retry-After}, rounded up to seconds ({@code rate-limit}). */
    public void rateLimit(Duration retryAfter) {
        add(FaultKind.RATE_LIMIT, retryAfter);
    }

    /** Answers 429 with -1015 and this {@code Retry-After}, rounded up to seconds ({@code order-limit}). */
    public void orderLimit(Duration retryAfter) {
        add(FaultKind.ORDER_LIMIT, retryAfter);
    }

    /** Answers 418 with -1003, naming the end of a ban of this length ({@code ban}). */
    public void ban(Duration length) {
        add(FaultKind.BAN, length);
    }

    /** Answers as {@link #ban} does, but names a private address: the exchange's own proxy ({@code proxy-ban}). */
    public void proxyBan(Duration length) {
        add(FaultKind.PROXY_BAN, length);
    }

    /** Answers 403 with an HTML page, and executes nothing ({@code firewall}). */
    public void firewall() {
        add(FaultKind.FIREWALL);
    }

    /** Answers with an error of the catalogue, such as -2019, and executes nothing ({@code refuse}). */
    public void refuse(int code) {
        add(FaultKind.REFUSE, Duration.ZERO, false, Integer.toString(code), 0);
    }

    /** Does as {@link #refuse(int)}, with an HTTP status from 400 to 599 in place of the error's usual one. */
    public void refuse(int code, int status) {
        add(FaultKind.REFUSE, Duration.ZERO, false, Integer.toString(code), status);
    }

    /** Executes the request at once, and holds its reply back for this much real time ({@code latency}). */
    public void latency(Duration delay) {
        add(FaultKind.LATENCY, delay);
    }

    /**
     * Strikes a request that places orders. They are live, but lookups and lists show neither them nor their fills for
     * this long on the mock's clock ({@code lagging-lookup}).
     */
    public void laggingLookup(Duration lag) {
        add(FaultKind.LAGGING_LOOKUP, lag);
    }

    /** Answers the lookup of a conditional order that has fired with -2013, while lists still show it ({@code hide-fired-stop}). */
    public void hideFiredStop() {
        add(FaultKind.HIDE_FIRED_STOP);
    }

    /** Cuts a WebSocket connection without a closing handshake ({@code cut-socket}). */
    public void cutSocket() {
        add(FaultKind.CUT_SOCKET);
    }

    /** Leaves a WebSocket connection open, but sends nothing more on it ({@code silent-socket}). */
    public void silentSocket() {
        add(FaultKind.SILENT_SOCKET);
    }

    /** Leaves out a depth diff, so that the next does not follow from the last ({@code drop-diff}). */
    public void dropDiff() {
        add(FaultKind.DROP_DIFF);
    }

    /** Leaves out an event of the user stream ({@code drop-user-event}). */
    public void dropUserEvent() {
        add(FaultKind.DROP_USER_EVENT);
    }

    /** Sends an event of the user stream twice ({@code repeat-user-event}). */
    public void repeatUserEvent() {
        add(FaultKind.REPEAT_USER_EVENT);
    }

    /** Lets a listen key expire before its time ({@code expire-listen-key}). */
    public void expireListenKey() {
        add(FaultKind.EXPIRE_LISTEN_KEY);
    }

    /**
     * Takes the next subscription to a listen key, and sends it no event, on a connection that stays sound ({@code deaf-user-stream}). To strike one
     * way of naming the key, aim at {@code userData:path}, {@code userData:query}, {@code userData:events}, {@code userData:streams} or {@code userData:subscribe}.
     */
    public void deafUserStream() {
        add(FaultKind.DEAF_USER_STREAM);
    }

    private void add(FaultKind kind) {
        add(kind, Duration.ZERO);
    }

    private void add(FaultKind kind, Duration duration) {
        add(kind, duration, true, "", 0);
    }

    private void add(FaultKind kind, Duration duration, boolean executed, String error, int status) {
        long count = times.orElse(rate.isPresent() ? Fault.ENDLESS : 1);
        registry.add(new Fault(kind, target, market, count, rate.orElse(1), duration, executed, error, status));
    }
}
