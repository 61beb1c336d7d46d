package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Driver;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Both markets of the mock exchange, without any transport. Safe for concurrent use: one thing happens at a time, under
 * this object's monitor, which a caller may hold to keep state of its own in step.
 */
public final class Venue {
    /** The funded account that a new venue has. */
    public static final String DEFAULT_ACCOUNT = "default";

    private static final Map<String, Handler> HANDLERS = handlers();

    private static final long SLICE_MILLIS = 60_000;

    private final InstantSource clock;
    private final long seed;
    private final EventQueue events = new EventQueue(this::now);
    private VenueState state;
    private boolean catchingUp;

    /** Opens a venue with the default symbols and account. */
    public Venue(InstantSource clock, long seed) {
        this.clock = clock;
        this.seed = seed;
        this.state = freshState();
    }

    /** Returns the ids of the operations that {@link #call} answers. */
    public Set<String> modelledOperations(Market market) {
        return Modelled.BY_MARKET.getOrDefault(market, Set.of());
    }

    /**
     * Runs one modelled operation, after whatever is due. The reply is the caller's to change.
     *
     * @param account the caller's account; null for an operation that needs none
     * @param parameters decoded values by wire name
     * @throws Refusal if the exchange would refuse it
     */
    public JsonNode call(Market market, String operationId, @Nullable String account, Map<String, String> parameters) {
        OperationSpec operation = Paging.of(market, operationId).operation();
        Handler handler = HANDLERS.get(operationId);
        if (handler == null) {
            throw new IllegalArgumentException(operation + " is not modelled.");
        }
        return act(current -> handler.answer(new Request(current, operation, account, new Params(market, parameters))));
    }

    /** Runs whatever is due by the clock: steps of the market, expiries, countdowns and funding. */
    public void tick() {
        run(current -> {});
    }

    /** Returns when {@link #tick} will next have something to do, in epoch milliseconds. Any call may change it. */
    public synchronized long nextDue() {
        return state.exchange().nextDue(false);
    }

    /** Does as {@link #nextDue}, without the steps of the market that touch no order or position. A later tick takes them. */
    public synchronized long nextDueForAccounts() {
        return state.exchange().nextDue(true);
    }

    /** Tells whether the market plays history that has nothing finer than candles. */
    public synchronized boolean playsOnlyCandles() {
        Driver driver = state.exchange().driver();
        return driver != null && driver.playsOnlyCandles();
    }

    /** Stops a moving market, and closes the files that it reads. */
    public synchronized void stopPlaying() {
        state.exchange().drive(null);
    }

    /** Goes back to the state of a new venue, without an event. Listeners stay. */
    public void reset() {
        synchronized (this) {
            stopPlaying();
            state = freshState();
        }
    }

    /** Adds a listener for all later events. */
    public void addListener(VenueListener listener) {
        events.addListener(listener);
    }

    /** Returns the levers that tests pull. */
    public VenueControl control() {
        return new VenueControl(this);
    }

    /** Returns the public state of the market, for streams that send it by the clock. */
    public MarketView marketView() {
        return new MarketView(this);
    }

    /** Catches up with the clock, does one thing, and tells the listeners all that followed. */
    <T> T act(Function<VenueState, T> action) {
        synchronized (this) {
            try {
                catchUp();
                return action.apply(state);
            } finally {
                events.deliver();
            }
        }
    }

    /** Does part of an action without events. */
    <T> T silently(Supplier<T> part) {
        return events.muted(part);
    }

    void run(Consumer<VenueState> action) {
        act(current -> {
            action.accept(current);
            return current;
        });
    }

    /** Reads the state as the last action left it, which a listener may do too. */
    <T> T read(Function<VenueState, T> reader) {
        synchronized (this) {
            return reader.apply(state);
        }
    }

    /** A moving market takes a long jump in slices, and tells of each, so that its events do not pile up. */
    private void catchUp() {
        if (catchingUp) {
            return;
        } // A listener has called between two slices.
        long target = clock.millis();
        catchingUp = true;
        try {
            while (state.exchange().driver() != null && state.exchange().nextDue(false) < target - SLICE_MILLIS) {
                state.moveTo(state.exchange().nextDue(false) + SLICE_MILLIS);
                events.deliver();
            }
            state.moveTo(target);
        } finally {
            catchingUp = false;
        }
    }

    private long now() {
        return state.exchange().now();
    }

    private VenueState freshState() {
        return events.muted(() -> new VenueState(clock.millis(), seed, events));
    }

    private static Map<String, Handler> handlers() {
        Map<String, Handler> handlers = new HashMap<>();
        MarketDataOperations.register(handlers);
        MarketHistoryOperations.register(handlers);
        OrderOperations.register(handlers);
        AlgoOperations.register(handlers);
        AccountHistoryOperations.register(handlers);
        AccountOperations.register(handlers);
        SettingsOperations.register(handlers);
        return Map.copyOf(handlers);
    }

    private static final class Modelled {
        static final Map<Market, Set<String>> BY_MARKET = RestSpec.bundled().operations().stream()
                .filter(operation -> HANDLERS.containsKey(operation.id()))
                .collect(Collectors.groupingBy(
                        OperationSpec::market, Collectors.mapping(OperationSpec::id, Collectors.toUnmodifiableSet())));
    }
}
