package io.github.binancefutures.conformance.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.ScheduledTask;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.FlattenReport;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends seeded orders of both markets from 16 threads through a network that loses things, and audits the result. As a last step it flattens the account on thin
 * books, with the faults still on. In a simulation the seed fixes everything. On sockets, timing decides which request meets which fault.
 *
 * @param transport finishes a client's builder, which already has the mock's URLs and keys
 * @param moreFaults adds the faults that only that transport can have
 */
record FaultRun(
        int orders,
        long seed,
        LongFunction<Ground> ground,
        UnaryOperator<ClientBuilder<? extends FuturesClient>> transport,
        Consumer<MockExchange> moreFaults) {
    /** More than {@link #LOOKUP_LAG}, with room for a stalled machine. */
    static final Duration MARGIN = Duration.ofSeconds(3);

    private static final int THREADS = 16;
    private static final int BATCH = 3;
    private static final Duration RECV_WINDOW = Duration.ofSeconds(2);
    private static final Duration LOOKUP_LAG = Duration.ofSeconds(1);
    /** Past the window and one margin, which is all that an ordinary order is given. */
    private static final Duration PAST_THE_WINDOW = Duration.ofSeconds(7);

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    /** A thread goes on to its next order after this long, so that slow settlements overlap. */
    private static final Duration TURN = Duration.ofMillis(100);
    /** Without this bound for each thread, a slow machine would drown in lookups that time out and are tried again. */
    private static final int TURNS_UNDER_WAY = 10;

    private record Instrument(Market market, String symbol, int price, BigDecimal lot) {}

    private static final List<Instrument> INSTRUMENTS = List.of(
            new Instrument(Market.USDM, "BTCUSDT", 65_000, new BigDecimal("0.002")),
            new Instrument(Market.USDM, "ETHUSDT", 3_000, new BigDecimal("0.02")),
            new Instrument(Market.COINM, "BTCUSD_PERP", 65_000, BigDecimal.ONE));

    /** The audit's findings, and the run's figures in words. */
    record Report(
            List<String> doubleOrders,
            List<String> wrongAnswers,
            List<String> wrongFills,
            List<String> wrongTrackerState,
            List<String> wrongExit,
            boolean flat,
            Answers answers,
            Map<String, Long> faults,
            String fingerprint,
            String figures) {}

    Report run(Bot bot) {
        long started = System.nanoTime();
        try (Ground place = ground.apply(seed);
                FuturesClient usdm = connect(place, Market.USDM);
                FuturesClient coinm = connect(place, Market.COINM)) {
            MockExchange exchange = place.exchange();
            Platform platform = ClientContext.of(usdm).platform();
            Map<Market, FuturesClient> clients = new EnumMap<>(Map.of(Market.USDM, usdm, Market.COINM, coinm));
            Answers answers = new Answers();
            Heard heard = new Heard();
            Map<Market, AccountTracker> trackers = new EnumMap<>(Market.class);
            clients.forEach(
                    (market, client) -> trackers.put(market, client.trading().track(heard)));
            Supplier<Audit> audit = () -> new Audit(exchange.account().ledger(), answers, heard, trackers);

            startFaults(exchange);
            moreFaults.accept(exchange);
            CompletableFuture<?> work = send(platform, exchange, clients, bot, answers);
            waitFor(platform, work, PATIENCE);
            bot.stopInsisting();
            assertThat(waitFor(platform, work, PATIENCE))
                    .as("every call has ended")
                    .isTrue();
            work.join();
            List<String> wrongAnswers = audit.get().wrongAnswers();

            List<FlattenReport> exits = getOut(usdm, exchange, clients.values());
            exchange.clearFaults();
            // Late executions and lagging lookups outlive the faults by this much.
            waitFor(platform, new CompletableFuture<>(), PAST_THE_WINDOW.plus(LOOKUP_LAG));
            for (AccountTracker tracker : trackers.values()) {
                tracker.reconcile();
                tracker.awaitSync(PATIENCE);
            }
            Audit last = audit.get();
            for (int look = 0;
                    look < 10
                            && !(last.wrongFills().isEmpty()
                                    && last.wrongTrackerState().isEmpty());
                    look++) {
                // The listener may be behind.
                waitFor(platform, new CompletableFuture<>(), Duration.ofSeconds(1));
            }
            assertThat(exchange.violations()).isEmpty();
            return report(place, last, wrongAnswers, exits, Duration.ofNanos(System.nanoTime() - started));
        }
    }

    private FuturesClient connect(Ground place, Market market) {
        return transport
                .apply(place.builders().apply(market).recvWindow(RECV_WINDOW).rateBudget(BudgetSharing.OFF))
                .build();
    }

    /** The books fill again each second with a fifth of the position, or one lot. */
    private static List<FlattenReport> getOut(
            FuturesClient timekeeper, MockExchange exchange, Collection<FuturesClient> clients) {
        List<MockLedger.Position> positions = exchange.account().ledger().positions();
        Runnable refill = () -> INSTRUMENTS.forEach(instrument -> {
            BigDecimal held = positions.stream()
                    .filter(position -> position.symbol().equals(instrument.symbol()))
                    .map(position -> position.quantity().abs())
                    .findAny()
                    .orElse(BigDecimal.ZERO);
            BigDecimal depth = held.divide(
                            BigDecimal.valueOf(5), instrument.lot().scale(), RoundingMode.DOWN)
                    .max(instrument.lot());
            exchange.symbol(instrument.symbol())
                    .setBook(
                            Map.of(BigDecimal.valueOf(instrument.price() - 10L), depth),
                            Map.of(BigDecimal.valueOf(instrument.price() + 10L), depth));
        });
        refill.run();
        ScheduledTask refills = timekeeper.timers().every(Duration.ofSeconds(1), refill);
        try {
            return clients.stream()
                    .map(client ->
                            client.trading().withSettleMargin(MARGIN).async().flatten())
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            refills.cancel();
        }
    }

    private static boolean waitFor(Platform platform, CompletableFuture<?> future, Duration limit) {
        try {
            return platform.await(future, limit);
        } catch (InterruptedException e) {
            throw new AssertionError("The run was interrupted", e);
        }
    }

    private void startFaults(MockExchange exchange) {
        // Each is drawn only if those before it missed, so the second rate is higher to make 10% of the two.
        exchange.onAny().atRate(0.05).loseRequest();
        exchange.onAny().atRate(0.053).acceptThenDisconnect();
        exchange.onAny().atRate(0.02).executeLate(RECV_WINDOW.multipliedBy(3).dividedBy(4));
        exchange.onAny().atRate(0.01).unknownError(true);
        exchange.onAny().atRate(0.01).timeout(false);
        exchange.onAny().atRate(0.01).throttled(true);
        exchange.onAny().atRate(0.005).serviceUnavailable(true);
        exchange.onAny().atRate(0.005).throttled(false);
        Stream.of("placeAlgoOrder", "cancelAlgoOrder", "cancelOrder")
                .forEach(operation -> exchange.on(operation).atRate(0.04).executePastWindow(PAST_THE_WINDOW));
        exchange.on("getAlgoOrder").always().hideFiredStop();
        exchange.onAny().atRate(0.2).laggingLookup(LOOKUP_LAG);
        exchange.on("userData").atRate(0.02).dropUserEvent();
        exchange.on("userData").atRate(0.02).repeatUserEvent();
        exchange.on("userData").atRate(Math.min(0.01, 4.0 / orders)).cutSocket();
    }

    /** Returns when all orders have been sent. The future ends when all have been followed up. */
    private CompletableFuture<?> send(
            Platform platform, MockExchange exchange, Map<Market, FuturesClient> clients, Bot bot, Answers answers) {
        Queue<CompletableFuture<?>> work = new ConcurrentLinkedQueue<>();
        SplittableRandom seeds = new SplittableRandom(seed);
        CompletableFuture<?>[] senders = new CompletableFuture<?>[THREADS];
        for (int thread = 0; thread < THREADS; thread++) {
            Trader trader = new Trader("t" + thread + "-", seeds.split(), exchange, platform);
            int share = orders / THREADS + (thread < orders % THREADS ? 1 : 0);
            senders[thread] = CompletableFuture.runAsync(
                    () -> trader.trade(share, clients, bot, answers, work), platform.workers());
        }
        CompletableFuture<?> sent = CompletableFuture.allOf(senders);
        assertThat(waitFor(platform, sent, Duration.ofMinutes(25)))
                .as("every order was sent")
                .isTrue();
        sent.join();
        return CompletableFuture.allOf(work.toArray(CompletableFuture<?>[]::new));
    }

    private Report report(
            Ground place, Audit audit, List<String> wrongAnswers, List<FlattenReport> exits, Duration took) {
        MockExchange exchange = place.exchange();
        Answers answers = audit.answers();
        String figures = String.format(
                Locale.ROOT,
                "%d orders meant, %d placed, %d modifications, %d cancels, %d fills, in %d ms (seed %d)%n"
                        + "faults: %s%n"
                        + "lost replies: %d done, %d not done, %d settled by a later call, %d left unknown; out of sync %d times%n"
                        + "%d double orders, %d wrong answers, %d wrong fills, %d tracker differences%n"
                        + "last step: %s, by %d closing orders",
                answers.intents.size(),
                answers.placed.size(),
                answers.modifications.size(),
                answers.cancellations.size(),
                audit.ledger().fills().size(),
                took.toMillis(),
                seed,
                new TreeMap<>(exchange.faultCounts()),
                answers.settledAsDone.sum(),
                answers.settledAsNotDone.sum(),
                answers.settledLater.sum(),
                answers.leftUnknown.size(),
                audit.heard().timesOutOfSync.sum(),
                audit.doubleOrders().size(),
                wrongAnswers.size(),
                audit.wrongFills().size(),
                audit.wrongTrackerState().size(),
                exits,
                exits.stream().mapToInt(exit -> exit.closingOrders().size()).sum());
        return new Report(
                audit.doubleOrders(),
                wrongAnswers,
                audit.wrongFills(),
                audit.wrongTrackerState(),
                audit.wrongExit(exits),
                exits.stream().allMatch(FlattenReport::isFlat),
                answers,
                exchange.faultCounts(),
                place.fingerprint().get(),
                figures);
    }

    /** One thread's orders, and its share of moving the market so that resting orders fill and stops trigger. */
    private record Trader(String prefix, SplittableRandom random, MockExchange exchange, Platform platform) {
        void trade(
                int share,
                Map<Market, FuturesClient> clients,
                Bot bot,
                Answers answers,
                Queue<CompletableFuture<?>> work) {
            Intent finished = null;
            List<CompletableFuture<?>> underWay = new ArrayList<>();
            for (int sent = 0; sent < share; ) {
                Instrument instrument = INSTRUMENTS.get(random.nextInt(INSTRUMENTS.size()));
                int size = Math.min(random.nextInt(10) == 0 ? BATCH : 1, share - sent);
                boolean reuse = random.nextInt(20) == 0 && finished != null;
                List<Intent> drawn = IntStream.range(sent, sent + size)
                        .mapToObj(number -> draw(instrument, number))
                        .toList();
                // An id may be used again once its order has ended, and then the older order must prove nothing.
                List<Intent> intents = reuse ? Collections.singletonList(finished) : drawn;
                answers.intents.addAll(intents);
                sent += intents.size();
                underWay.removeIf(CompletableFuture::isDone);
                if (underWay.size() >= TURNS_UNDER_WAY) {
                    waitFor(platform, CompletableFuture.anyOf(underWay.toArray(CompletableFuture<?>[]::new)), PATIENCE);
                }
                CompletableFuture<?> done = bot.work(clients.get(intents.get(0).market()), intents, random, answers);
                work.add(done);
                underWay.add(done);
                boolean ended = waitFor(platform, done, TURN);
                finished = ended && intents.get(0).type().equals(OrderType.MARKET) ? intents.get(0) : null;
                if (random.nextInt(10) == 0) {
                    moveMarket(instrument);
                }
            }
        }

        private Intent draw(Instrument instrument, int number) {
            boolean buys = random.nextBoolean();
            int kind = random.nextInt(10);
            OrderType type = kind < 5 ? OrderType.MARKET : kind < 9 ? OrderType.LIMIT : OrderType.STOP_MARKET;
            int away = random.nextInt(1, 8) * (buys == type.equals(OrderType.LIMIT) ? -1 : 1);
            return new Intent(
                    instrument.market(),
                    instrument.symbol(),
                    buys ? Side.BUY : Side.SELL,
                    type,
                    instrument.lot().multiply(BigDecimal.valueOf(random.nextInt(1, 5))),
                    BigDecimal.valueOf(instrument.price() + (long) away),
                    random.nextInt(4) == 0 ? null : prefix + number,
                    kind == 8);
        }

        private void moveMarket(Instrument instrument) {
            int move = random.nextInt(-4, 5);
            BigDecimal price = BigDecimal.valueOf(instrument.price() + (long) move);
            BigDecimal size = instrument.lot().multiply(BigDecimal.valueOf(random.nextInt(1, 8)));
            if (move > 0) {
                exchange.symbol(instrument.symbol()).buy(price, size);
            } else {
                exchange.symbol(instrument.symbol()).sell(price, size);
            }
        }
    }
}
