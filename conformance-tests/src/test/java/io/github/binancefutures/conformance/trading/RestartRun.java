package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.ScheduledTask;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.mock.MockSymbol;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.SetPositionModeParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.ProtectedPosition;
import io.github.binancefutures.trading.Protection;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One seed of the restart sweep. A bot with a journal opens protected positions under faults, and is killed at random moments. It
 * remembers only how far down its list it had come, and sends the last entry again after each restart.
 */
final class RestartRun {
    /** A routine check, the 15 seconds that a stop may take, and a lost closing order. */
    static final Duration LONGEST_BARE = Duration.ofSeconds(45);

    private static final int ENTRIES = 8;
    private static final Duration LOOK = Duration.ofMillis(500);

    private final Simulation simulation;
    private final MockExchange exchange;
    private final SplittableRandom random;
    private final Path journal;
    private final Market market;
    private final String symbol;
    private final Side side;
    private final BigDecimal lot;
    private final boolean machineFaults;
    private final FuturesClient observer;
    private final Set<Long> deliveredTrades = new HashSet<>();
    private final List<ProtectedPosition> positions = new ArrayList<>();
    private BigDecimal lastHeld = BigDecimal.ZERO;
    private int next;
    private int kills;

    private boolean guarding;
    private Duration bare = Duration.ZERO;
    private Duration longestBare = Duration.ZERO;

    /** What a seed met. */
    record Figures(int kills, int fills, long stops, Duration longestBare) {}

    private RestartRun(Simulation simulation, long seed, Path journal) {
        this.simulation = simulation;
        this.exchange = simulation.exchange();
        this.random = new SplittableRandom(seed);
        this.journal = journal;
        this.market = random.nextBoolean() ? Market.USDM : Market.COINM;
        this.symbol = market == Market.USDM ? "BTCUSDT" : "BTCUSD_PERP";
        this.lot = new BigDecimal(market == Market.USDM ? "0.002" : "1");
        this.side = random.nextBoolean() ? Side.BUY : Side.SELL;
        this.machineFaults = random.nextInt(3) == 0;
        this.observer = simulation.client(market).build();
    }

    /** Runs a seed, and throws an {@link AssertionError} if a promise was broken. */
    static Figures run(long seed, Path journal) {
        try (Simulation simulation = Simulation.builder()
                .seed(seed)
                .patience(Duration.ofMinutes(1))
                .exchange(MockExchange.Builder::reduceOnlyShrinks)
                .build()) {
            try {
                return new RestartRun(simulation, seed, journal).run();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e.getMessage() + "\n" + simulation.trace(), e);
            }
        }
    }

    private Figures run() {
        if (random.nextBoolean()) {
            observer.account()
                    .setPositionMode(
                            SetPositionModeParams.builder().hedgeMode(true).build());
        }
        startFaults();
        observer.timers().every(LOOK, this::measureBareness);
        ScheduledTask moves = observer.timers().every(Duration.ofSeconds(2), this::moveMarket);
        while (next < ENTRIES && kills < 30) {
            live();
        }
        moves.cancel();
        setDepth(1000);
        simulation.stopFaults();
        Trading trading = start(simulation.client(market).build());
        simulation.runFor(Duration.ofMinutes(2));

        MockLedger ledger = exchange.account().ledger();
        assertThat(ledger.orders())
                .extracting(MockLedger.Order::clientOrderId)
                .as("client ids")
                .doesNotHaveDuplicates();
        assertThat(deliveredTrades)
                .as("fills")
                .containsExactlyInAnyOrderElementsOf(
                        ledger.fills().stream().map(MockLedger.Fill::tradeId).toList());
        assertThat(stopped(ledger))
                .as("the stops cover just the position")
                .isBetween(held(ledger), held(ledger).add(closedTwice(ledger)));
        assertThat(machineFaults ? Duration.ZERO : longestBare)
                .as("time without a stop")
                .isLessThanOrEqualTo(LONGEST_BARE);
        positions.forEach(position -> {
            var unused = position.exit();
        });
        simulation.runUntil(() -> positions.stream().noneMatch(ProtectedPosition::isActive), Duration.ofMinutes(1));
        assertThat(trading.planFlatten().toString()).isEqualTo("Nothing to do");
        return new Figures(
                kills, ledger.fills().size(), ledger.algoOrders().size(), machineFaults ? Duration.ZERO : longestBare);
    }

    /** Runs the bot until it is killed: at any moment, and often within the milliseconds that an order takes. */
    private void live() {
        FuturesClient bot = simulation.client(market).build();
        AtomicBoolean killed = new AtomicBoolean();
        Runnable kill = () -> {
            if (!killed.getAndSet(true)) {
                guarding = false;
                simulation.machine(bot).crash();
            }
        };
        observer.timers().after(Duration.ofMillis(random.nextInt(90_000)), kill);
        try {
            Trading trading = start(bot);
            guarding = !killed.get();
            for (int entry = Math.max(0, next - 1); entry < ENTRIES && !killed.get(); entry++) {
                next = entry + 1;
                if (random.nextInt(5) == 0) {
                    observer.timers().after(Duration.ofMillis(random.nextInt(50)), kill);
                }
                positions.add(trading.protect(entry(entry), exits()));
                simulation.runFor(Duration.ofMillis(random.nextInt(15_000)));
                moveAStop();
            }
        } catch (BinanceException | StreamException | IllegalStateException couldNotGoOn) {
            // A real bot would stop here too, and be started again.
        }
        kill.run();
        kills++;
        simulation.runFor(Duration.ofMillis(random.nextInt(20_000)));
    }

    private Trading start(FuturesClient bot) {
        Trading trading = bot.trading().withCheckPeriod(Duration.ofSeconds(10));
        trading.openJournal(journal);
        trading.track(new AccountListener() {
            @Override
            public void onFill(Fill fill) {
                deliveredTrades.add(fill.tradeId());
            }
        });
        positions.clear();
        for (int entry = 0; entry < next; entry++) {
            trading.adopt(symbol, "entry" + entry, exits()).ifPresent(positions::add);
        }

        return trading;
    }

    private void moveAStop() {
        try {
            positions.get(random.nextInt(positions.size())).moveStop(price(-random.nextInt(20, 60)));
        } catch (NotExecutedException oldStopStays) {
            // The market was past it, or the network was bad.
        }
    }

    private OrderRequest entry(int number) {
        BigDecimal quantity = lot.multiply(BigDecimal.valueOf(random.nextInt(2, 9)));
        return (random.nextBoolean()
                        ? OrderRequest.market(symbol, side, quantity)
                        : OrderRequest.limit(symbol, side, quantity, price(-random.nextInt(5, 20))))
                .clientOrderId("entry" + number);
    }

    private Protection exits() {
        return Protection.stopAt(price(-45)).takeProfitAt(price(45));
    }

    /** Returns a price this far in the position's favour. */
    private BigDecimal price(int gain) {
        return BigDecimal.valueOf(65_000L + (side.equals(Side.BUY) ? gain : -gain));
    }

    /** Small trades against a book that stands off, so that entries fill in parts. */
    private void moveMarket() {
        int gain = random.nextInt(12) == 0 ? random.nextInt(-60, 60) : random.nextInt(-25, 10);
        setDepth(random.nextInt(2, 30));
        MockSymbol levers = exchange.symbol(symbol);
        if (side.equals(Side.BUY)) {
            levers.sell(price(gain), lot);
        } else {
            levers.buy(price(gain), lot);
        }
    }

    private void setDepth(int lots) {
        BigDecimal depth = lot.multiply(BigDecimal.valueOf(lots));
        exchange.symbol(symbol)
                .setBook(Map.of(BigDecimal.valueOf(64_930), depth), Map.of(BigDecimal.valueOf(65_070), depth));
    }

    private void startFaults() {
        if (machineFaults) {
            simulation.startFaults(0.1);
            return;
        }
        exchange.onAny().atRate(0.04).loseRequest();
        exchange.onAny().atRate(0.04).acceptThenDisconnect();
        exchange.onAny().atRate(0.01).throttled(true);
        exchange.onAny().atRate(0.02).executePastWindow(Duration.ofSeconds(4));
        exchange.onAny().atRate(0.1).laggingLookup(Duration.ofSeconds(1));
        exchange.on("userData").atRate(0.05).dropUserEvent();
        exchange.on("userData").atRate(0.05).repeatUserEvent();
        exchange.on("userData").atRate(0.01).cutSocket();
    }

    /** Counts while the bot is up and the position stays uncovered, and is not being closed. */
    private void measureBareness() {
        MockLedger ledger = exchange.account().ledger();
        BigDecimal held = held(ledger);
        bare = guarding && held.compareTo(lastHeld) >= 0 && stopped(ledger).compareTo(held) < 0
                ? bare.plus(LOOK)
                : Duration.ZERO;
        lastHeld = held;
        longestBare = Collections.max(List.of(longestBare, bare));
    }

    private static BigDecimal held(MockLedger ledger) {
        return ledger.positions().stream()
                .map(position -> position.quantity().abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Two stops of one entry that both fire, as the manual warns, take from another entry, whose stop is then larger than it need be. */
    private static BigDecimal closedTwice(MockLedger ledger) {
        Map<String, BigDecimal> excess = new HashMap<>();
        for (MockLedger.Order order : ledger.orders()) {
            String[] id = order.clientOrderId().split(":", -1);
            excess.merge(
                    id[0],
                    id.length > 1
                            ? order.filledQuantity()
                            : order.filledQuantity().negate(),
                    BigDecimal::add);
        }
        return excess.values().stream().map(BigDecimal.ZERO::max).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal stopped(MockLedger ledger) {
        return ledger.algoOrders().stream()
                .filter(order -> order.status().equals("NEW") && order.type().equals("STOP_MARKET"))
                .map(MockLedger.AlgoOrder::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
