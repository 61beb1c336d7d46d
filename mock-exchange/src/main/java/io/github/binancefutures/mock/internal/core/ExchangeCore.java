package io.github.binancefutures.mock.internal.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.pipeline.ApiKey;
import io.github.binancefutures.mock.internal.pipeline.Authenticator;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import io.github.binancefutures.mock.internal.pipeline.Operations;
import io.github.binancefutures.mock.internal.pipeline.Pipeline;
import io.github.binancefutures.mock.internal.pipeline.RateLimits;
import io.github.binancefutures.mock.internal.pipeline.ServerClock;
import io.github.binancefutures.mock.internal.pipeline.TimeSource;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import io.github.binancefutures.mock.internal.verdict.Check;
import io.github.binancefutures.mock.internal.verdict.Report;
import io.github.binancefutures.mock.internal.verdict.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All the state of one mock exchange, without its servers. Safe for concurrent use. */
public final class ExchangeCore {
    private static final Pattern ACCOUNT_NAME = Pattern.compile("[A-Za-z0-9_.-]{1,64}");

    private final Settings settings;
    private final TimeSource outsideTime;
    private final Supplier<Optional<Instant>> marketStart;
    private final Timeline timeline;
    private final Journal journal = new Journal();
    private final FaultRegistry faults;
    private final ServerClock serverClock;
    private final Venue venue;
    private final RateLimits limits;
    private final Authenticator authenticator;
    private final Operations operations;
    private final Pipeline pipeline;
    private final Verdict verdict;
    private final List<Runnable> tickListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> resetListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> readyListeners = new CopyOnWriteArrayList<>();

    /** The market may ask for a time to start at, which counts unless the settings or a reset name one. */
    public ExchangeCore(Settings settings, TimeSource outsideTime, Supplier<Optional<Instant>> marketStart) {
        this.marketStart = marketStart;
        this.settings = settings;
        this.outsideTime = outsideTime;
        timeline = new Timeline(outsideTime);
        restartClock(settings.frozenAt(), settings.frozenAt() != null);
        faults = new FaultRegistry(settings.seed());
        serverClock = new ServerClock(timeline, faults);
        venue = new Venue(serverClock, settings.seed());
        limits = new RateLimits(serverClock);
        authenticator = new Authenticator(serverClock, timeline, outsideTime.wallClock(), settings.notices());
        operations = new Operations(venue, serverClock, limits, journal);
        pipeline = new Pipeline(timeline, serverClock, faults, limits, authenticator, operations, journal);
        verdict = new Verdict(venue, journal, timeline, serverClock, outsideTime.elapsedMillis());
        pipeline.observe(verdict::onRequest);
        applySettings();
    }

    public Settings settings() {
        return settings;
    }

    /** Returns the true time, which users share with their clients. */
    public Timeline timeline() {
        return timeline;
    }

    public TimeSource outsideTime() {
        return outsideTime;
    }

    public ServerClock serverClock() {
        return serverClock;
    }

    public Venue venue() {
        return venue;
    }

    public FaultRegistry faults() {
        return faults;
    }

    public RateLimits limits() {
        return limits;
    }

    public Authenticator authenticator() {
        return authenticator;
    }

    public Operations operations() {
        return operations;
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** Returns the verdict, once all that is due has been done. */
    public Report report(Collection<Check> alsoAllowed) {
        tick();
        return verdict.report(alsoAllowed);
    }

    public Journal journal() {
        return journal;
    }

    /** Runs a listener after each move of the clock, and many times a second; never two at once. */
    public void onTick(Runnable listener) {
        tickListeners.add(listener);
    }

    /** Runs a listener at the end of each reset, when the clock may have gone back. */
    public void onReset(Runnable listener) {
        resetListeners.add(listener);
    }

    /** Runs a listener when the start scenario has run, if there is one: at the start, and after each reset. */
    public void onReady(Runnable listener) {
        readyListeners.add(listener);
    }

    public void announceReady() {
        readyListeners.forEach(Runnable::run);
    }

    /** Does whatever is due by the clock. */
    public synchronized void tick() {
        timeline.runDue();
        venue.tick();
        tickListeners.forEach(Runnable::run);
    }

    /** Moves the clock, and returns when what fell due has been done. */
    public void advance(Duration amount) {
        move(timeline.timeAfter(amount), () -> timeline.advance(amount));
    }

    /** Moves the clock to a time, exactly so if it is to be frozen there. */
    public void advanceTo(Instant time, boolean frozen) {
        move(timeline.requireNotPast(time), () -> timeline.advanceTo(time, frozen));
    }

    /** Moves the clock as {@link #advance} does, but ages no timestamp, connection or listen key. */
    public void skip(Duration amount) {
        skipTo(timeline.timeAfter(amount));
    }

    /** Skips to the next time at which any symbol pays funding. */
    public void skipToFunding() {
        tick();
        long next = venue.marketView().nextFundingTime();
        if (next == Long.MAX_VALUE) {
            throw new IllegalArgumentException("No perpetual contract has a price, so there is no funding to skip to.");
        }
        skipTo(Instant.ofEpochMilli(serverClock.trueTimeOf(next)));
    }

    private void skipTo(Instant time) {
        move(time, () -> timeline.skipTo(time));
    }

    private void move(Instant target, Runnable moveOwnClock) {
        Consumer<Duration> simulation = outsideTime.runFor();
        if (simulation != null) {
            Instant now = timeline.instant();
            simulation.accept(target.isAfter(now) ? Duration.between(now, target) : Duration.ZERO);
            tick();
            return;
        }
        synchronized (this) {
            moveOwnClock.run();
            tick();
        }
    }

    /** Goes back to the state before any scenario, with the clock at a time, or where the market starts for null. */
    public synchronized void reset(@Nullable Instant startTime, boolean frozen) {
        restartClock(startTime, frozen);
        faults.reset();
        venue.reset();
        limits.reset();
        authenticator.reset();
        pipeline.reset();
        journal.reset();
        verdict.reset();
        applySettings();
        resetListeners.forEach(Runnable::run);
    }

    /** Opens an empty account, which {@link #apiKey} and {@link #apiSecret} give access to. */
    public void addAccount(String account) {
        if (!ACCOUNT_NAME.matcher(account).matches()) {
            throw new IllegalArgumentException("'" + account
                    + "' cannot name an account. Use up to 64 letters, digits, dots, dashes and underscores.");
        }
        if (venue.control().accounts().contains(account)) {
            throw new IllegalArgumentException("There is an account '" + account + "' already.");
        }
        authenticator.add(apiKey(account), ApiKey.hmac(account, apiSecret(account)));
        venue.control().addAccount(account);
    }

    /** Returns the name of an account that exists, or throws {@link IllegalArgumentException}. */
    public String requireAccount(String account) {
        List<String> accounts = venue.control().accounts();
        if (!accounts.contains(account)) {
            throw new IllegalArgumentException(
                    "There is no account '" + account + "'. Add it, or use one of " + accounts + ".");
        }
        return account;
    }

    /** Returns an account's books, once all that is due has been done. */
    public Ledger ledger(String account) {
        timeline.runDue();
        venue.tick();
        return venue.control().ledger(requireAccount(account));
    }

    /** Loads rows of history. They belong to the account if the operation reads an account's own. */
    public void loadHistory(
            Market market, String operationId, String account, Map<String, String> parameters, List<JsonNode> rows) {
        RestSpec spec = RestSpec.bundled();
        OperationSpec operation = spec.operation(market, spec.operationId(operationId))
                .orElseThrow(() -> new IllegalArgumentException(
                        market.id() + " has no " + operationId + ". Try the other market."));
        String owner = operation.needsSignature() ? requireAccount(account) : null;
        venue.control().loadHistory(market, operation.id(), owner, parameters, rows);
    }

    public String apiKey(String account) {
        return account.equals(Venue.DEFAULT_ACCOUNT) ? settings.apiKey() : account + "-api-key";
    }

    public String apiSecret(String account) {
        return account.equals(Venue.DEFAULT_ACCOUNT) ? settings.apiSecret() : account + "-api-secret";
    }

    private void restartClock(@Nullable Instant time, boolean frozen) {
        timeline.restart(time != null ? time : marketStart.get().orElse(null), frozen);
    }

    private void applySettings() {
        authenticator.add(settings.apiKey(), ApiKey.hmac(Venue.DEFAULT_ACCOUNT, settings.apiSecret()));

        authenticator.acceptWallClock(
                settings.acceptsWallClock() || settings.market().moves());
        timeline.setSpeed(settings.speed());
        verdict.allow(settings.allowed());
        if (!settings.rateLimited()) {
            limits.lift();
        }
    }
}
