package io.github.binancefutures.conformance.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.ScheduledTask;
import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.GetDepthParams;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.SetPositionModeParams;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.DeadMansSwitch;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bot that does something random every second or so, and remembers what it was told. */
final class Trader {
    private static final Duration COUNTDOWN = Duration.ofSeconds(30);

    private final Simulation simulation;
    private final Plan plan;
    private final MockAccount account;
    private final Orders orders;
    private final RandomGenerator dice;
    private final Claims claims = new Claims();
    private final List<OrderState> resting = new ArrayList<>();
    private final Set<String> modified = new HashSet<>();
    private final Instant start;
    private Life life;
    private boolean acting = true;

    /** One process, from its start to its restart. */
    private static final class Life {
        FuturesClient client;
        TrackerWatch tracker;
        boolean over;
        int calls;
    }

    Trader(Simulation simulation, Plan plan, MockAccount account, Prices prices, RandomGenerator dice) {
        this.simulation = simulation;
        this.plan = plan;
        this.account = account;
        this.orders = new Orders(plan, prices, dice);
        this.dice = dice;
        this.start = simulation.now();
        begin();
        if (plan.hedgeMode()) {
            life.client
                    .account()
                    .setPositionMode(
                            SetPositionModeParams.builder().hedgeMode(true).build());
        }
    }

    /** Starts what runs by itself. */
    void start() {
        if (plan.tracker()) {
            untilItWorks(own -> own.tracker = new TrackerWatch(own.client.trading(), account, dice));
        }
        if (plan.deadMansSwitch()) {
            claims.allowSweepingCancels();
            untilItWorks(this::armSwitch);
        }
        actLater(life);
    }

    void restart() {
        claims.noteRestart();
        if (dice.nextBoolean()) {
            life.over = true;
            simulation.machine(life.client).crash();
        } else {
            life.client.close();
            life.over = true;
        }
        begin();
        start();
    }

    void stopActing() {
        acting = false;
    }

    boolean isIdle() {
        return life.calls == 0;
    }

    /** Cancels and closes everything. Returns whether the client says that it has. */
    boolean getOut() {
        claims.allowSweepingCancels();
        try {
            life.client.trading().cancelAll(plan.symbol());
            return life.client.trading().closePosition(plan.symbol()).stream().allMatch(Outcome.Done.class::isInstance);
        } catch (BinanceException e) {
            return false;
        }
    }

    /** Returns whether nothing is left to settle. */
    boolean settleUnknowns() {
        claims.unknown().forEach(claim -> claim.answer(life.client.trading().settle(claim.pending())));
        return claims.unknown().isEmpty();
    }

    List<String> leftInTheMarket() {
        MockLedger ledger = account.ledger();
        return Stream.concat(
                        Ledgers.positions(ledger).stream().map("position "::concat),
                        Ledgers.openOrders(ledger).stream().map("order "::concat))
                .toList();
    }

    List<String> wrongClaims() {
        return claims.disagreementsWith(account.ledger());
    }

    List<String> wrongTracking() {
        return !plan.tracker()
                ? List.of()
                : life.tracker == null
                        ? List.of("the tracker has not started")
                        : life.tracker.disagreements(plan.market());
    }

    private void begin() {
        life = new Life();
        ClientBuilder<? extends FuturesClient> builder =
                plan.market() == Market.USDM ? simulation.usdmClient(account) : simulation.coinmClient(account);
        life.client = builder.useWebSocketApi(plan.webSocketApi())
                .rateBudget(plan.budget())
                .build();
    }

    private void untilItWorks(Consumer<Life> step) {
        Life own = life;
        ScheduledTask[] retry = new ScheduledTask[1];
        retry[0] = own.client
                .timers()
                .every(
                        Duration.ofSeconds(1),
                        () -> expectingFailures(() -> {
                            step.accept(own);
                            retry[0].cancel();
                        }));
    }

    private void armSwitch(Life own) {
        DeadMansSwitch guard = own.client
                .trading()
                .deadMansSwitch(List.of(plan.symbol()), COUNTDOWN, new DeadMansSwitch.Listener() {
                    private boolean heldBack;

                    @Override
                    public void onFailure(String symbol, BinanceException failure) {
                        heldBack = failure instanceof NotSentException;
                    }

                    @Override
                    public void onExpired(String symbol) {
                        // Cancels and their lookups may fill a tight budget, and a renewal must not touch their
                        // reserve.
                        assertThat(plan.isCalm() && !(plan.tightLimits() && heldBack))
                                .as("the switch ran out under a healthy bot")
                                .isFalse();
                    }
                });
        own.client.timers().every(Duration.ofSeconds(2), guard::heartbeat);
    }

    /** The next turn is set first, so that a blocking call overlaps those after it. */
    private void actLater(Life own) {
        own.client.timers().after(Duration.ofMillis(dice.nextInt(1, 2500)), () -> {
            if (acting && !own.over) {
                actLater(own);
                own.calls++;
                expectingFailures(() -> act(own));
                own.calls--;
            }
        });
    }

    private void act(Life own) {
        Trading trading = own.client.trading();
        switch (dice.nextInt(24)) {
            case 0, 1, 2, 3, 4, 5 -> place(own, orders.any(), trading::place);
            case 6, 7, 8, 9 ->
                place(own, orders.any(), order -> trading.async().place(order).join());
            case 10, 11 -> placeBatch(own);
            case 12, 13, 14 -> anyResting().ifPresent(order -> modify(own, order));
            case 15, 16, 17 ->
                anyResting().ifPresent(order -> note(own, claims.cancelling(order), trading.cancel(order)));
            case 18 -> cancelBatch(own);
            case 19 -> placePlainly(own);
            case 20 -> readHistory(own);
            case 21 -> trading.closePosition(plan.symbol());
            case 22 -> burstOfReads(own);
            default -> {
                if (dice.nextInt(3) == 0) {
                    cancelAll(own);
                }
            }
        }
    }

    private void place(Life own, OrderRequest order, Function<OrderRequest, Outcome> how) {
        notePlaced(own, claims.placing(order.clientOrderId().orElseThrow()), how.apply(order));
    }

    private void placeBatch(Life own) {
        List<OrderRequest> batch =
                Stream.generate(orders::any).limit(dice.nextInt(2, 8)).toList();
        List<Claims.Claim> placing = batch.stream()
                .map(order -> claims.placing(order.clientOrderId().orElseThrow()))
                .toList();
        List<Outcome> outcomes = own.client.trading().placeBatch(batch);
        IntStream.range(0, batch.size()).forEach(i -> notePlaced(own, placing.get(i), outcomes.get(i)));
    }

    private void placePlainly(Life own) {
        PlaceOrderParams order = orders.plain();
        Claims.Claim claim = claims.placing(order.clientOrderId().orElseThrow());
        Throwable failure = catchThrowable(() -> own.client.trade().placeOrder(order));
        if (!own.over) {
            claim.answerPlainCall(failure);
        }
    }

    private void modify(Life own, OrderState order) {
        if (!order.isConditional() && modified.add(order.clientOrderId())) {
            BigDecimal price = orders.newPrice(order);
            claims.allowCancelOf(order);
            note(
                    own,
                    claims.modifying(order, price),
                    own.client
                            .trading()
                            .modify(OrderEdit.of(order, order.quantity().add(plan.lots(1)), price)));
        }
    }

    private void cancelBatch(Life own) {
        List<OrderState> batch = List.copyOf(resting.subList(0, Math.min(resting.size(), 12)));
        resting.removeAll(batch);
        List<Claims.Claim> cancelling = batch.stream().map(claims::cancelling).toList();
        List<Outcome> outcomes = own.client.trading().cancelBatch(batch);
        IntStream.range(0, batch.size()).forEach(i -> note(own, cancelling.get(i), outcomes.get(i)));
    }

    /** A cancel-all must end every order that was known to rest, and let none out that was still waiting behind the budget. */
    private void cancelAll(Life own) {
        claims.allowSweepingCancels();
        List<OrderState> known = List.copyOf(resting);
        List<OrderRequest> burst = Stream.generate(orders::farBid)
                .limit(plan.tightLimits() ? 25 : 3)
                .toList();
        burst.forEach(order -> {
            Claims.Claim claim = claims.placing(order.clientOrderId().orElseThrow());
            own.calls++;
            var unused = own.client.trading().async().place(order).thenAccept(outcome -> {
                own.calls--;
                note(own, claim, outcome);
            });
        });
        own.client.trading().cancelAll(plan.symbol());
        MockLedger ledger = account.ledger();
        assertThat(known)
                .as("orders open after cancelAll")
                .noneMatch(order -> Ledgers.isOpen(Ledgers.status(ledger, order)));
        resting.removeAll(known);
        if (plan.isCalm()) {
            Set<String> ids = burst.stream()
                    .map(order -> order.clientOrderId().orElseThrow())
                    .collect(Collectors.toSet());
            // Those that were on their way have arrived by the first look.
            own.client.timers().after(Duration.ofMillis(50), () -> {
                long arrived = Ledgers.clientIds(account.ledger())
                        .filter(ids::contains)
                        .count();
                own.client
                        .timers()
                        .after(
                                Duration.ofSeconds(15),
                                () -> assertThat(Ledgers.clientIds(account.ledger())
                                                .filter(ids::contains))
                                        .as("orders placed before a cancelAll, and sent after it")
                                        .hasSize((int) arrived));
            });
        }
    }

    private void readHistory(Life own) {
        Instant end = simulation.now().minusSeconds(1);
        List<String> read =
                own
                        .client
                        .history()
                        .fills(plan.symbol(), start, end.isAfter(start) ? end : start.plusMillis(1))
                        .stream()
                        .map(Ledgers::describe)
                        .toList();
        assertThat(Ledgers.fills(account.ledger()).subList(0, read.size()))
                .as("the history of fills")
                .containsExactlyInAnyOrderElementsOf(read);
    }

    private void burstOfReads(Life own) {
        if (plan.tightLimits()) {
            GetDepthParams heavy =
                    GetDepthParams.builder().symbol(plan.symbol()).limit(1000).build();
            for (int i = 0; i < 15; i++) {
                var unused = own.client.marketData().async().getDepth(heavy);
            }
        }
    }

    private Optional<OrderState> anyResting() {
        return resting.isEmpty()
                ? Optional.empty()
                : Optional.of(resting.get(Math.max(0, resting.size() - dice.nextInt(1, 5))));
    }

    private void notePlaced(Life own, Claims.Claim claim, Outcome outcome) {
        note(own, claim, outcome);
        if (outcome instanceof Outcome.Done done
                && done.order().isOpen()
                && !done.order().type().equals(OrderType.MARKET)) {
            resting.add(done.order());
        }
    }

    /** A process that has crashed hears nothing. */
    private static void note(Life own, Claims.Claim claim, Outcome outcome) {
        if (!own.over) {
            claim.answer(outcome);
        }
    }

    /** A call may fail in the ways that the manual lists, and in no other. */
    private static void expectingFailures(Runnable call) {
        try {
            call.run();
        } catch (BinanceException | StreamException expected) {
            // The claims say what follows from it.
        } catch (RuntimeException e) {
            if (!(e instanceof IllegalStateException
                    && String.valueOf(e.getMessage()).contains("closed"))) {
                throw new AssertionError("A call failed with " + e, e);
            }
        }
    }
}
