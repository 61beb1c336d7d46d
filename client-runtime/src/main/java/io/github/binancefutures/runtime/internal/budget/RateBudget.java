package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.call.ExchangeClock;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import okhttp3.HttpUrl;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** One client's use of the budget that it shares with the JVM's other clients of the same venue. */
public final class RateBudget implements Budget {
    private final Resources resources;
    private final Gate gate;
    private final String account;
    private final Context context;
    private Timers.@Nullable Timer alarm;
    private long alarmAt;

    /** What the budget needs to know from the rest of the client. */
    public interface Context {
        ExchangeClock clock();

        OrderIntent intent(OperationFacts operation, Map<String, String> arguments);

        /** Half of a limit is used, so it starts to matter that its size and the clock are exact. It must not block. */
        void onBusy();
    }

    /**
     * Joins a budget.
     *
     * @param venue equal for clients whose calls the exchange counts together
     * @param apiKey stands for the account; empty without credentials
     */
    public RateBudget(
            Resources resources,
            Object venue,
            String apiKey,
            InstantSource localClock,
            List<RateLimitRule> defaults,
            Context context) {
        this.resources = resources;
        HttpUrl rest = resources.addresses().rest();
        HttpUrl called = rest != null ? rest : resources.addresses().websocketApi();
        // A server on loopback is a test's, and the next test on that port must not inherit its ban.
        boolean lasting = called != null && !Addresses.isLoopback(called.host());
        this.gate = resources
                .platform()
                .shared(Gates.class, Gates::new)
                .join(venue, localClock, () -> new Gate(new MemoryStore(defaults), localClock, lasting));
        this.account = apiKey.isEmpty()
                ? ""
                : "account " + ByteString.encodeUtf8(apiKey).sha256().hex().substring(0, 12);
        this.context = context;
    }

    @Override
    public Ticket open(OperationFacts operation, Map<String, String> arguments, CallOptions options) {
        OrderAction action = operation.orderAction();
        OrderIntent intent = action == OrderAction.NONE ? OrderIntent.NONE : context.intent(operation, arguments);
        Charge charge = charge(operation, arguments, priority(operation, intent, options));
        boolean goesStale = action == OrderAction.PLACE || action == OrderAction.MODIFY;
        Claim claim = new Claim(this, gate, operation, charge, intent, options, goesStale);
        gate.register(claim);
        return claim;
    }

    @Override
    public void requireRoom(OperationFacts operation, CallOptions options) {
        Charge charge = charge(operation, Map.of(), priority(operation, OrderIntent.NONE, options.asUrgent()));
        gate.requireRoom(new Claim(this, gate, operation, charge, OrderIntent.NONE, options, true));
    }

    @Override
    public int periodicRoom() {
        return gate.periodicRoom();
    }

    @Override
    public Optional<Booking> book(int weightPerMinute) {
        AtomicBoolean open = new AtomicBoolean(true);
        return gate.book(weightPerMinute)
                ? Optional.of(() -> gate.book(open.getAndSet(false) ? -weightPerMinute : 0))
                : Optional.empty();
    }

    @Override
    public void learn(List<RateLimitRule> limits) {
        gate.learn(resources.market(), limits);
    }

    @Override
    public List<LimitUsage> usage() {
        return gate.usage(account);
    }

    @Override
    public void close() {
        gate.leave(context.clock());
    }

    long nanos() {
        return resources.timers().nanos();
    }

    void shareClock() {
        ExchangeClock clock = context.clock();
        if (clock.isMeasured()) {
            gate.setClock(clock);
        }
    }

    void report(List<LimitUsage> reported) {
        for (LimitUsage usage : reported) {
            resources.listener().onBudget(usage);
            if (2L * usage.used() >= usage.limit()) {
                context.onBusy();
            }
        }
    }

    void reportWait(String operationId, Duration waited) {
        resources.listener().onBudgetWait(operationId, waited);
    }

    /** Has the gate look at its queue again after this delay, unless it will do so sooner anyway. */
    synchronized void wakeIn(Duration delay) {
        long due = nanos() + delay.toNanos();
        if (alarm != null && alarmAt <= due) {
            return;
        }
        if (alarm != null) {
            alarm.cancel();
        }
        alarmAt = due;
        alarm = resources.timers().schedule(delay, this::ring);
    }

    private Charge charge(OperationFacts operation, Map<String, String> arguments, Priority priority) {
        return new Charge(
                account, operation.weight().of(arguments), operation.orderCosts(), operation.quotas(), priority);
    }

    private static Priority priority(OperationFacts operation, OrderIntent intent, CallOptions options) {
        OrderAction action = operation.orderAction();
        if (intent.reduces() || action == OrderAction.CANCEL || action == OrderAction.CANCEL_ALL) {
            return Priority.URGENT;
        }
        if (options.purpose() == CallOptions.Purpose.HOUSEKEEPING) {
            return Priority.HOUSEKEEPING;
        }
        if (options.purpose() == CallOptions.Purpose.URGENT) {
            // A handshake or a reading of the clock may not wait at all, because a cancel may be waiting for it.
            return operation.changesState() || options.budgetWait().isZero() ? Priority.URGENT : Priority.LOOKUP;
        }
        // Starting a download changes something, but is no more pressing than a read.
        return operation.changesState() && operation.quotas().isEmpty() ? Priority.CHANGE : Priority.READ;
    }

    private void ring() {
        synchronized (this) {
            alarm = null;
        }
        gate.wake();
    }
}
