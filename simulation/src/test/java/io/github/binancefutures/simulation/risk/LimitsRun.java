package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.mock.ReceivedRequest;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.risk.RiskLimitException;
import io.github.binancefutures.risk.RiskLimits;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.AsyncTrading;
import io.github.binancefutures.trading.OrderEdit;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One seed of the limits' sweep: a bot that tries to pass its limits by every route, on a moving market, with faults on. The seed chooses
 * the market, the position mode, the transport and the fault rate. Each step is followed by an audit of the mock's ledger.
 */
@SuppressWarnings("FutureReturnValueIgnored") // The ledger is the witness, whatever the calls return.
final class LimitsRun {
    private static final int STEPS = 120;
    private static final int LARGEST_ORDER = 4;
    private static final int LARGEST_POSITION = 8;
    private static final int LARGEST_EXPOSURE = 12;
    private static final int ORDERS_PER_MINUTE = 25;
    private static final Pattern ITEM = Pattern.compile("\\{[^}]*}");

    private final Simulation simulation;
    private final Random random;
    private final FuturesClient client;
    private final boolean inverse;
    private final boolean hedge;
    private final List<String> symbols;
    private final BigDecimal lot;
    private final List<OrderState> resting = new ArrayList<>();
    private final Set<RiskLimitException.Reason> refusals;
    private int ids;

    private LimitsRun(Simulation simulation, long seed, Set<RiskLimitException.Reason> refusals) {
        this.simulation = simulation;
        this.refusals = refusals;
        this.random = new Random(seed);
        this.inverse = seed % 2 == 0;
        this.hedge = seed / 2 % 2 == 0;
        this.symbols = inverse ? List.of("BTCUSD_PERP", "ETHUSD_PERP") : List.of("BTCUSDT", "ETHUSDT");
        this.lot = new BigDecimal(inverse ? "1" : "0.01");
        this.client = simulation
                .client(inverse ? Market.COINM : Market.USDM)
                .useWebSocketApi(seed % 3 == 0)
                .build();
    }

    /** Adds the reasons for which orders were refused. */
    static void run(long seed, Set<RiskLimitException.Reason> refusals) {
        try (Simulation simulation = Simulation.builder()
                .seed(seed)
                .exchange(MockExchange.Builder::randomMarket)
                .build()) {
            new LimitsRun(simulation, seed, refusals).run();
        }
    }

    private void run() {
        RiskFixture.listInverseEther(simulation.exchange());
        client.trading().setHedgeMode(hedge);
        RiskLimits limits = RiskLimits.none().maxOrdersPerMinute(ORDERS_PER_MINUTE);
        for (String symbol : symbols) {
            limits = limits.maxOrderQuantity(symbol, lots(LARGEST_ORDER)).maxPosition(symbol, lots(LARGEST_POSITION));
        }
        // Only an inverse contract keeps its value while the price moves, so only there can the ledger bound the
        // exposure.
        client.risk().enforce(limits.maxExposure(BigDecimal.valueOf(inverse ? LARGEST_EXPOSURE * 100 : 9000)));
        client.trading().rules(symbols.get(0));
        // The fault that tries a limit hardest: an order that shows nowhere, and then fills.
        simulation.exchange().on("placeOrder").atRate(0.25).executeLate(Duration.ofSeconds(4));
        simulation.startFaults(0.05 + 0.2 * random.nextDouble());
        for (int step = 0; step < STEPS; step++) {
            try {
                act(symbols.get(random.nextInt(4) / 3));
            } catch (BinanceException e) {
                note(e);
            }
            simulation.runFor(Duration.ofMillis(random.nextBoolean() ? random.nextInt(20) : random.nextInt(3000)));
            auditHoldings();
        }
        simulation.stopFaults();
        simulation.exchange().clearFaults();
        simulation.runFor(Duration.ofMinutes(3));
        auditHoldings();
        auditFills();
        auditPace();
        assertThat(client.trading().flatten().isFlat()).isTrue();
        simulation.runFor(Duration.ofSeconds(1));
        // Nothing may be left counted: the whole limit is free again.
        for (int bought = 0; bought < LARGEST_POSITION; bought += LARGEST_ORDER) {
            client.trading()
                    .place(OrderRequest.market(symbols.get(0), Side.BUY, lots(LARGEST_ORDER))
                            .opening())
                    .orElseThrow();
        }
    }

    private void act(String symbol) {
        Side side = random.nextInt(3) == 0 ? Side.SELL : Side.BUY;
        AsyncTrading trading = client.trading().async();
        switch (random.nextInt(12)) {
            case 0, 1 -> follow(trading.place(marked(OrderRequest.market(symbol, side, size()))));
            case 2, 3 -> follow(trading.place(limit(symbol, side)));
            case 4 ->
                trading.placeBatch(List.of(limit(symbol, side), limit(symbol, side), limit(symbol, side)))
                        .thenAccept(all -> all.forEach(this::take));
            case 5 ->
                follow(trading.place(marked(OrderRequest.stopMarket(symbol, side, size(), near(symbol, side, 1)))));
            case 6 -> client.trade().async().placeOrder(plain(symbol, side));
            case 7 -> client.trade().placeOrder(plain(symbol, side));
            case 8, 9 -> {
                if (!resting.isEmpty()) {
                    OrderState order = resting.get(resting.size() - 1 - random.nextInt(Math.min(3, resting.size())));
                    follow(trading.modify(OrderEdit.of(order, size(), near(order.symbol(), order.side(), -1))
                            .rounded()));
                }
            }
            case 10 -> trading.cancelAll(symbol);
            default -> trading.closePosition(symbol);
        }
    }

    private PlaceOrderParams plain(String symbol, Side side) {
        return PlaceOrderParams.builder()
                .symbol(symbol)
                .side(side)
                .type(OrderType.MARKET)
                .quantity(size())
                .positionSide(!hedge ? null : side.equals(Side.BUY) ? PositionSide.LONG : PositionSide.SHORT)
                .clientOrderId("add-" + ++ids)
                .build();
    }

    private OrderRequest limit(String symbol, Side side) {
        return marked(OrderRequest.limit(symbol, side, size(), near(symbol, side, -1)));
    }

    private OrderRequest marked(OrderRequest order) {
        return order.opening().rounded().clientOrderId("add-" + ++ids);
    }

    private BigDecimal near(String symbol, Side side, int direction) {
        double away = random.nextDouble() * 0.0015 * (side.equals(Side.BUY) ? direction : -direction);
        return BigDecimal.valueOf((symbol.startsWith("BTC") ? 65000 : 3000) * (1 + away));
    }

    private BigDecimal size() {
        return lots(1 + random.nextInt(LARGEST_ORDER + 1));
    }

    private BigDecimal lots(int count) {
        return lot.multiply(BigDecimal.valueOf(count));
    }

    private void follow(CompletableFuture<Outcome> outcome) {
        outcome.thenAccept(this::take);
    }

    private void take(Outcome outcome) {
        if (outcome instanceof Outcome.NotDone refused) {
            note(refused.reason());
        } else if (outcome instanceof Outcome.Done done
                && done.order().isOpen()
                && done.order().type().equals(OrderType.LIMIT)) {
            resting.add(done.order());
        }
    }

    private void note(BinanceException failure) {
        if (failure instanceof RiskLimitException refusal) {
            refusals.add(refusal.reason());
        }
    }

    /** Neither side of a symbol may be able to pass its limit, if all its open orders fill. */
    private void auditHoldings() {
        MockLedger ledger = simulation.exchange().account().ledger();
        Set<String> adding = placements().stream().map(Placement::id).collect(Collectors.toSet());
        Map<String, BigDecimal> reach = new TreeMap<>();
        for (MockLedger.Position position : ledger.positions()) {
            reach.merge(
                    position.symbol() + (position.quantity().signum() > 0 ? " BUY" : " SELL"),
                    position.quantity().abs(),
                    BigDecimal::add);
        }
        for (MockLedger.Order order : ledger.orders()) {
            if (adding.contains(order.clientOrderId())) {
                assertThat(order.quantity()).isLessThanOrEqualTo(lots(LARGEST_ORDER));
                if (Set.of("NEW", "PARTIALLY_FILLED").contains(order.status())) {
                    reach.merge(
                            order.symbol() + " " + order.side(),
                            order.quantity().subtract(order.filledQuantity()),
                            BigDecimal::add);
                }
            }
        }
        for (MockLedger.AlgoOrder order : ledger.algoOrders()) {
            if (adding.contains(order.clientAlgoId()) && order.status().equals("NEW")) {
                reach.merge(order.symbol() + " " + order.side(), order.quantity(), BigDecimal::add);
            }
        }
        assertThat(reach.values()).as("%s", reach).allMatch(size -> size.compareTo(lots(LARGEST_POSITION)) <= 0);
        if (inverse) {
            int exposure = 0;
            for (String symbol : symbols) {
                int longs = reach.getOrDefault(symbol + " BUY", BigDecimal.ZERO).intValue();
                int shorts =
                        reach.getOrDefault(symbol + " SELL", BigDecimal.ZERO).intValue();
                exposure += (hedge ? longs + shorts : Math.max(longs, shorts)) * (symbol.startsWith("BTC") ? 100 : 10);
            }
            assertThat(exposure).as("%s", reach).isLessThanOrEqualTo(LARGEST_EXPOSURE * 100);
        }
    }

    /** Also between two steps, no position was over its limit. */
    private void auditFills() {
        MockLedger ledger = simulation.exchange().account().ledger();
        Map<String, String> sides = ledger.orders().stream()
                .collect(Collectors.toMap(order -> order.symbol() + order.orderId(), MockLedger.Order::positionSide));
        Map<String, BigDecimal> held = new HashMap<>();
        for (MockLedger.Fill fill : ledger.fills()) {
            BigDecimal size = held.merge(
                    fill.symbol() + sides.get(fill.symbol() + fill.orderId()),
                    fill.side().equals("BUY")
                            ? fill.quantity()
                            : fill.quantity().negate(),
                    BigDecimal::add);
            assertThat(size.abs()).as("after %s", fill).isLessThanOrEqualTo(lots(LARGEST_POSITION));
        }
    }

    private void auditPace() {
        List<Instant> times =
                placements().stream().map(Placement::time).sorted().toList();
        for (int last = ORDERS_PER_MINUTE; last < times.size(); last++) {
            assertThat(Duration.between(times.get(last - ORDERS_PER_MINUTE), times.get(last)))
                    .isGreaterThanOrEqualTo(Duration.ofMinutes(1));
        }
    }

    private record Placement(String id, Instant time) {}

    /** Returns the orders that the exchange executed and that can add risk. */
    private List<Placement> placements() {
        List<Placement> all = new ArrayList<>();
        for (ReceivedRequest request : simulation.exchange().requests()) {
            if (request.operationId().startsWith("place") && request.executed()) {
                ITEM.matcher(request.params()
                                .getOrDefault("batchOrders", request.params().toString()))
                        .results()
                        .map(item -> item.group())
                        .filter(item -> item.contains("add-") && !item.matches(".*reduceOnly\\W+true.*"))
                        .forEach(item ->
                                all.add(new Placement(item.replaceFirst(".*(add-\\d+).*", "$1"), request.time())));
            }
        }
        return all;
    }
}
