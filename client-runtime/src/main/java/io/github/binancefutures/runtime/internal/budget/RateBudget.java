package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.call.ExchangeClock;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import okhttp3.HttpUrl;
import okio.ByteString;

/** One client's use of the budget that it shares with the process's other clients of the same venue. */
public final class RateBudget implements Budget {
    private static final Duration NOTICEABLE_WAIT = Duration.ofMillis(1);

    private final Resources resources;
    private final SharedBudget shared;
    private final Gate gate;
    private final boolean counted;
    private final String account;
    private final Context context;
    private final List<Booking> bookings = new CopyOnWriteArrayList<>();
    private final Claim.Client client;

    /** What the budget needs to know from the rest of the client. */
    public interface Context {
        ExchangeClock clock();

        OrderIntent intent(OperationFacts operation, Map<String, String> arguments);

        /** Half of a limit is used, so it starts to matter that its size and the clock are exact. It must not block. */
        void onBusy();
    }

    /** Joins the plain budget of a base URL. */
    public RateBudget(
            Resources resources,
            HttpUrl venue,
            String apiKey,
            InstantSource localClock,
            List<RateLimitRule> defaults,
            Context context) {
        this(resources, BudgetSettings.of(venue.toString()), apiKey, localClock, defaults, context);
    }

    /** Joins a budget. The API key stands for the account, and is empty without credentials. */
    public RateBudget(
            Resources resources,
            BudgetSettings settings,
            String apiKey,
            InstantSource localClock,
            List<RateLimitRule> defaults,
            Context context) {
        this.resources = resources;
        this.context = context;
        this.counted = settings.counted();
        this.account = apiKey.isEmpty()
                ? ""
                : "account " + ByteString.encodeUtf8(apiKey).sha256().hex().substring(0, 12);
        HttpUrl rest = resources.addresses().rest();
        HttpUrl called = rest != null ? rest : resources.addresses().websocketApi();
        // A server on loopback is a test's, and the next test on that port must not inherit its ban.
        boolean lasting = called != null && !Addresses.isLoopback(called.host());
        this.shared = resources
                .platform()
                .shared(SharedBudget.Registry.class, SharedBudget.Registry::new)
                .join(
                        settings,
                        localClock,
                        () -> new SharedBudget(settings, defaults, resources.platform(), localClock, lasting));
        this.gate = shared.gate;
        this.client =
                new Claim.Client(resources.timers(), new Slots(counted), new Alarm(resources.timers(), gate::wake));
        gate.update((ledger, now) -> ledger.open(account));
        link().ifPresent(link -> link.join(resources));
    }

    @Override
    public Ticket open(OperationFacts operation, Map<String, String> arguments, CallOptions options) {
        OrderAction action = operation.orderAction();
        OrderIntent intent = action == OrderAction.NONE ? OrderIntent.NONE : context.intent(operation, arguments);
        Charge charge = charge(operation, arguments, priority(operation, intent, options));
        boolean goesStale = action == OrderAction.PLACE || action == OrderAction.MODIFY;
        Passage passage = new Passage(
                new Claim(client, operation, charge, options, goesStale), gate, new Reports(operation.id()));
        if (action != OrderAction.NONE) {
            passage.takeTurn(shared.sequence, intent);
        }
        return passage;
    }

    @Override
    public void requireRoom(OperationFacts operation, CallOptions options) {
        Charge charge = charge(operation, Map.of(), priority(operation, OrderIntent.NONE, options.asUrgent()));
        gate.requireRoom(new Claim(client, operation, charge, options, true));
    }

    @Override
    public int periodicRoom() {
        return gate.read(Ledger::periodicRoom);
    }

    @Override
    public Optional<Booking> book(int weightPerMinute) {
        boolean booked = gate.read((ledger, now) -> {
            boolean fits = weightPerMinute <= ledger.periodicRoom(now);
            ledger.book(fits ? weightPerMinute : 0);
            return fits;
        });
        if (!booked) {
            return Optional.empty();
        }
        Booking booking = new Booking() {
            @Override
            public void close() {
                if (bookings.remove(this)) {
                    gate.update((ledger, now) -> ledger.book(-weightPerMinute));
                }
            }
        };
        bookings.add(booking);
        return Optional.of(booking);
    }

    @Override
    public void learn(List<RateLimitRule> limits) {
        if (counted) {
            gate.update((ledger, now) -> ledger.learn(resources.market(), limits));
        }
    }

    @Override
    public List<LimitUsage> usage() {
        return gate.read((ledger, now) -> ledger.usage(account, now));
    }

    @Override
    public Optional<Instant> bannedUntil() {
        return gate.read((ledger, now) -> ledger.pauses.ofTheAddress(now));
    }

    @Override
    public Optional<Boolean> isStoreReachable() {
        return link().map(StoreLink::isReachable);
    }

    @Override
    public Withdrawals withdrawals() {
        return new Withdrawals(shared.sequence, resources.market(), account);
    }

    @Override
    public void close() {
        bookings.forEach(Booking::close);
        link().ifPresent(link -> link.leave(resources));
        shared.leave(context.clock());
    }

    private Optional<StoreLink> link() {
        return Optional.ofNullable(shared.link);
    }

    private Charge charge(OperationFacts operation, Map<String, String> arguments, Priority priority) {
        String name = resources.market().id() + " " + operation.id();
        return counted
                ? new Charge(
                        name,
                        account,
                        operation.weight().of(arguments),
                        operation.orderCosts(),
                        operation.quotas(),
                        priority)
                : new Charge(name, account, 0, List.of(), List.of(), priority);
    }

    private static Priority priority(OperationFacts operation, OrderIntent intent, CallOptions options) {
        OrderAction action = operation.orderAction();
        if (intent.reduces() || action == OrderAction.CANCEL || action == OrderAction.CANCEL_ALL) {
            return Priority.URGENT;
        }
        return switch (options.purpose()) {
            // A handshake or a reading of the clock may not wait at all, because a cancel may be waiting for it.
            case URGENT ->
                operation.changesState() || options.budgetWait().isZero() ? Priority.URGENT : Priority.LOOKUP;
            case HOUSEKEEPING -> Priority.HOUSEKEEPING;
            // Starting a download changes something, but is no more pressing than a read.
            case ORDINARY -> operation.changesState() && operation.quotas().isEmpty() ? Priority.CHANGE : Priority.READ;
        };
    }

    /** Passes on what becomes of one call. */
    private final class Reports implements Passage.Owner {
        private final String operationId;

        Reports(String operationId) {
            this.operationId = operationId;
        }

        @Override
        public void shareClock() {
            ExchangeClock clock = context.clock();
            if (clock.isMeasured()) {
                gate.setClock(clock);
            }
        }

        @Override
        public void waited(Duration length) {
            if (length.compareTo(NOTICEABLE_WAIT) >= 0) {
                resources.listener().onBudgetWait(operationId, length);
            }
        }

        @Override
        public void refused(Refused what, Charge charge, Instant until) {
            if (counted) {
                gate.update((ledger, now) -> ledger.pauses.add(what, charge, until));
                link().ifPresent(link -> link.hurry(resources));
            }
        }

        @Override
        public void reported(List<LimitUsage> usage) {
            for (LimitUsage limit : usage) {
                resources.listener().onBudget(limit);
                if (2L * limit.used() >= limit.limit()) {
                    context.onBusy();
                }
            }
        }
    }
}
