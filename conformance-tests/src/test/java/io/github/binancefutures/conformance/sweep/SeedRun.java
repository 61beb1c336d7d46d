package io.github.binancefutures.conformance.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.simulation.Simulation;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the workload of one seed under its faults, and holds the client to its promises. */
final class SeedRun {
    /** Once the faults have stopped, calls end and trackers and books agree with the exchange within this time. */
    private static final Duration TIME_TO_SETTLE = Duration.ofMinutes(3);

    /** Longer than any fault keeps a request on its way. */
    private static final Duration LONGEST_DETOUR = Duration.ofSeconds(100);

    private final Simulation simulation;
    private final SplittableRandom dice;
    private final Plan plan;
    private final Prices prices;
    private final List<Trader> traders = new ArrayList<>();
    private MarketWatch market;

    private SeedRun(Simulation simulation, SplittableRandom dice, Plan plan) {
        this.simulation = simulation;
        this.dice = dice;
        this.plan = plan;
        this.prices = new Prices(plan, simulation.exchange(), dice.split());
    }

    /** Returns the run's fingerprint, or throws an {@link AssertionError} that names the seed and the broken promise. */
    static String run(long seed) {
        SplittableRandom dice = new SplittableRandom(seed);
        Plan plan = Plan.drawnFrom(dice);
        Simulation.Builder builder = Simulation.builder().seed(seed).exchange(MockExchange.Builder::reduceOnlyShrinks);
        try (Simulation simulation = builder.build()) {
            try {
                new SeedRun(simulation, dice, plan).run();
                return simulation.fingerprint();
            } catch (AssertionError | RuntimeException e) {
                String trace = simulation.trace();
                String what = (e instanceof AssertionError ? e.getMessage() : e.toString())
                        .replace(trace, "")
                        .strip();
                throw new AssertionError("Seed " + seed + ": " + what + "\n" + plan + "\n" + trace, e);
            }
        }
    }

    private void run() {
        setUp();
        if (!plan.isCalm()) {
            simulation.startFaults(plan.faultRate());
            // These calls are so few that faults at large would seldom meet one.
            for (String rare : List.of("listKlines", "getDepth", "createListenKey")) {
                simulation
                        .exchange()
                        .on(rare)
                        .atRate(plan.faultRate())
                        .refuse(
                                ErrorCode.SERVICE_SHUTTING_DOWN
                                        .code(Market.USDM)
                                        .orElseThrow(),
                                400);
            }
        }
        traders.forEach(Trader::start);
        trade();
        traders.forEach(Trader::stopActing);
        boolean leavesUnderFaults = dice.nextBoolean();
        if (leavesUnderFaults) {
            getOutUnderFaults();
        }
        simulation.stopFaults();
        requireToSettle();
        prices.rest();
        for (Trader trader : traders) {
            // Connections that died unnoticed can swallow the first try.
            assertThat(IntStream.range(0, 2).anyMatch(attempt -> trader.getOut()))
                    .as("getting out succeeds once the faults have stopped")
                    .isTrue();
            assertThat(trader.leftInTheMarket())
                    .as("what is left after getting out")
                    .isEmpty();
        }
        requireToSettle();
        if (plan.isCalm() && plan.budget() != BudgetSharing.OFF) {
            assertThat(simulation.exchange().requests())
                    .as("requests over a rate limit")
                    .filteredOn(request ->
                            Set.of(418, 429).contains(request.status().orElse(0)))
                    .isEmpty();
        }
    }

    private void setUp() {
        MockExchange exchange = simulation.exchange();
        if (plan.tightLimits()) {
            exchange.setRateLimits(1200, 200, 30);
        }
        for (int i = 0; i < plan.traders(); i++) {
            MockAccount account = exchange.addAccount("trader" + i);
            account.fundUsdm("USDT", new BigDecimal("100000"));
            account.fundCoinm("BTC", BigDecimal.TEN);
            traders.add(new Trader(simulation, plan, account, prices, dice.split()));
        }
        market = plan.marketData() ? new MarketWatch(simulation, dice.split()) : null;
    }

    private void trade() {
        Instant end = simulation.now().plus(plan.length());
        while (simulation.now().isBefore(end)) {
            simulation.runFor(Duration.ofMillis(dice.nextInt(1, 2000)));
            prices.step();
            if (market != null) {
                market.step();
            }
            if (plan.restarts() && dice.nextInt(25) == 0) {
                traders.get(dice.nextInt(traders.size())).restart();
            }
        }
    }

    private void getOutUnderFaults() {
        if (!within(Duration.ofMinutes(20), () -> traders.stream().allMatch(Trader::isIdle))) {
            throw new AssertionError("A call has not ended after 20 minutes");
        }
        simulation.runFor(LONGEST_DETOUR);
        for (Trader trader : traders) {
            if (trader.getOut()) {
                assertThat(trader.leftInTheMarket())
                        .as("what is left after the client said that it got out")
                        .isEmpty();
            }
        }
    }

    private void requireToSettle() {
        assertThat(within(TIME_TO_SETTLE, () -> traders.stream().allMatch(Trader::isIdle)))
                .as("all calls end")
                .isTrue();
        simulation.runFor(Duration.ofSeconds(30));
        // A client without a budget may have earned a ban that is still on.
        within(
                TIME_TO_SETTLE,
                () -> traders.stream()
                        .filter(trader -> !trader.settleUnknowns())
                        .toList()
                        .isEmpty());
        within(TIME_TO_SETTLE, () -> wrongViews().isEmpty());
        assertThat(wrongViews())
                .as("views, %s after the faults", TIME_TO_SETTLE)
                .isEmpty();
        traders.forEach(trader -> assertThat(trader.wrongClaims()).as("answers").isEmpty());
    }

    private List<String> wrongViews() {
        return Stream.concat(
                        traders.stream().flatMap(trader -> trader.wrongTracking().stream()),
                        market == null ? Stream.empty() : market.disagreements().stream())
                .toList();
    }

    private boolean within(Duration limit, BooleanSupplier condition) {
        Instant end = simulation.now().plus(limit);
        while (!condition.getAsBoolean() && simulation.now().isBefore(end)) {
            simulation.runFor(Duration.ofSeconds(5));
        }
        return condition.getAsBoolean();
    }
}
