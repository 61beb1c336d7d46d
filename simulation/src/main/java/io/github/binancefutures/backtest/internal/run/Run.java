package io.github.binancefutures.backtest.internal.run;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.backtest.internal.bot.Bot;
import io.github.binancefutures.backtest.internal.bot.BotFailure;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.simulation.internal.World;
import io.github.binancefutures.simulation.internal.WorldSettings;
import io.github.binancefutures.simulation.internal.loop.SimulationFailure;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One bot's pass over one plan, in a simulated world of its own. */
public final class Run {
    private static final double SHARE_OF_REPLIES_LOST = 0.1;
    private static final double CHANCE_OF_A_CUT = 0.002;
    private static final int ORDER_REJECTED = -2010;
    private static final long MINUTE = 60_000;

    /** How long the bot has to take the last candle, beyond the time that it travels. */
    private static final Duration LAST_WORD = Duration.ofMillis(500);

    private final Plan plan;
    private final Prices prices;
    private final Bot bot;
    private final World world;
    private final ExchangeCore core;
    private final List<String> notices;
    private final Account account;
    private final Scorekeeper keeper;
    private final Curve curve;
    private final Refusals refusals = new Refusals();
    private final Map<String, Long> faultsOfHistory = new TreeMap<>();
    private final Map<String, Integer> staleFills = new TreeMap<>();
    private long minuteSeen;
    private boolean isOutOfData;
    private boolean hasTurnedAnOrderAway;
    private @Nullable BotFailure failure;

    private Run(Plan plan, Bot bot, World world, List<String> notices) {
        this.plan = plan;
        this.bot = bot;
        this.world = world;
        this.notices = notices;
        prices = plan.prices();
        core = world.embedded().core();
        notices.addAll(core.venue().control().play(prices.source(), plan.rules()));
        core.tick();
        account = new Account(core.venue(), plan);
        curve = new Curve(prices.grain());
        keeper = new Scorekeeper(account, prices.from(), this::onFill);
    }

    /**
     * Plays a plan to its end.
     *
     * @throws IllegalArgumentException if the bot or an option does not fit the data
     * @throws BotFailure if the bot fails
     */
    public static Score of(Plan plan, Bot bot) {
        List<String> notices = new ArrayList<>();
        MockExchange.Builder exchange = MockExchange.builder().seed(plan.seed()).onNotice(notices::add);
        plan.exchangeOptions().accept(exchange);
        Instant start = Instant.ofEpochMilli(plan.prices().from());
        try (World world = new World(new WorldSettings(
                plan.seed(), start, plan.latency(), plan.latency(), WorldSettings.DEFAULT_PATIENCE, true, exchange))) {
            Venue venue = world.embedded().core().venue();
            try {
                return new Run(plan, bot, world, notices).play();
            } finally {
                venue.stopPlaying();
            }
        }
    }

    private Score play() {
        Market market = Market.valueOf(account.market.name());
        bot.requireMarket(market);
        BigDecimal startBalance = account.balance();
        watch();
        addPoint();
        try {
            AutoCloseable started = start(market);
            playHistory();
            deliverTheLastCandle();
            close(started);
            world.runFor(Duration.ZERO);
        } catch (SimulationFailure stopped) {
            throw failure != null ? failure : explain(stopped);
        }
        keeper.closeMonth();
        addPoint();
        plan.progress().accept(1);
        return score(startBalance);
    }

    private void watch() {
        core.venue().addListener(keeper);
        core.pipeline().observe(exchanged -> {
            if (minuteSeen == 0) {
                // A fill's fee counts as a drawdown even if the next price makes it good.
                seeEquityOnceAMinute();
            }
            if (!isOutOfData) {
                refusals.onRequest(exchanged);
            } else if (!hasTurnedAnOrderAway
                    && Refusals.ORDER_OPERATIONS.contains(exchanged.operation().id())) {
                hasTurnedAnOrderAway = true;
                notices.add("The bot sent an order after the last row. It was refused, since no price follows.");
            }
        });
        core.onTick(this::seeEquityOnceAMinute);
        world.onUserFailure((what, thrown) -> {
            // However a bot takes that refusal, it would not have met it live.
            if (!(isOutOfData && hasTurnedAnOrderAway)) {
                failWith(thrown);
            }
        });
        if (plan.faults()) {
            Stream.concat(
                            Refusals.ORDER_OPERATIONS.stream(),
                            Stream.of(Operations.CANCEL_ORDER.id(), Operations.CANCEL_ALGO_ORDER.id()))
                    .forEach(operation -> world.exchange()
                            .on(operation)
                            .atRate(SHARE_OF_REPLIES_LOST)
                            .acceptThenDisconnect());
            world.exchange().onAny().atRate(CHANCE_OF_A_CUT).cutSocket();
        }
    }

    private AutoCloseable start(Market market) {
        FuturesClient client = world.connect(
                        ClientBuilder.of(market), market, world.exchange().account())
                .listener(new ClientListener() {
                    @Override
                    public void onOrderKeptBack(NotExecutedException reason) {
                        refusals.onKeptBack(String.valueOf(reason.getMessage()), now());
                    }
                })
                .build();
        try {
            return bot.start(client);
        } catch (InvocationTargetException thrown) {
            failWith(thrown.getTargetException());
            return () -> {};
        }
    }

    /** Runs up to the last millisecond of the data. */
    private void playHistory() {
        long last = prices.to() - 1;
        while (now() < last) {
            long point = curve.nextAfter(now());
            long monthEnd = keeper.monthsLastMoment();
            runTo(Math.min(last, Math.min(point, monthEnd)));
            if (now() >= monthEnd && now() < last) {
                core.venue().tick();
                keeper.closeMonth();
            }
            if (now() >= point) {
                addPoint();
                plan.progress().accept((double) (now() - prices.from()) / (prices.to() - prices.from()));
            }
        }
    }

    /** There is no next open to fill at, so orders are refused meanwhile. Funding at the very end belongs to what follows. */
    private void deliverTheLastCandle() {
        isOutOfData = true;
        world.exchange().clearFaults();
        Refusals.ORDER_OPERATIONS.forEach(
                operation -> world.exchange().on(operation).always().refuse(ORDER_REJECTED, 400));
        prices.symbols().forEach(symbol -> core.venue().control().setFundingRate(symbol, BigDecimal.ZERO));
        faultsOfHistory.putAll(world.exchange().faultCounts());
        world.runFor(LAST_WORD.plus(plan.latency().multipliedBy(4)));
        world.exchange().clearFaults();
        isOutOfData = false;
    }

    private void close(AutoCloseable started) {
        try {
            started.close();
        } catch (Exception | AssertionError thrown) {
            failWith(thrown);
        }
    }

    private void onFill(AccountEvent.Filled fill) {
        String symbol = fill.contract().symbol();
        if (!prices.symbols().contains(symbol)) {
            fail(bot.failure(
                    bot.name() + " traded " + symbol + " at " + world.now() + " simulated time, but the data has only "
                            + String.join(", ", prices.symbols()) + ". Give data for " + symbol + " too.",
                    null));
        }
        if (fill.isAtStalePrice() && fill.time() < prices.to()) {
            staleFills.merge(symbol, 1, Integer::sum);
        }
        minuteSeen = 0;
    }

    private void seeEquityOnceAMinute() {
        long minute = core.timeline().millis() / MINUTE;
        if (minute != minuteSeen && (keeper.hasPosition() || minuteSeen == 0)) {
            minuteSeen = minute;
            curve.see(account.equity());
        }
    }

    private void addPoint() {
        core.venue().tick();
        curve.add(
                Math.min(now(), prices.to()),
                account.equity(),
                prices.symbols().stream()
                        .map(core.venue().marketView()::lastPrice)
                        .toList());
    }

    /** A simulation's own failure passes through the bot's code too, and is not the bot's exception. */
    private void failWith(Throwable thrown) {
        if (!(thrown instanceof SimulationFailure)) {
            fail(bot.failure(bot.name() + " failed at " + world.now() + " simulated time: " + thrown, thrown));
        }
    }

    private void fail(BotFailure found) {
        if (failure == null) {
            failure = found;
            world.fail("The bot failed.", found);
        }
    }

    private BotFailure explain(SimulationFailure stopped) {
        String why = String.valueOf(stopped.getMessage()).lines().findFirst().orElse("");
        return bot.failure(
                bot.name() + " was stopped at " + world.now() + " simulated time: " + why,
                Objects.requireNonNullElse(stopped.getCause(), stopped));
    }

    private Score score(BigDecimal startBalance) {
        if (!refusals.sawAnOrder() && !hasTurnedAnOrderAway) {
            notices.add("The bot placed no order. Check that it follows a symbol and an interval that the data has.");
        }
        staleFills.forEach(
                (symbol, count) -> notices.add(
                        symbol + " had no candle at the time of " + count
                                + " of its fills, so they are at an earlier close. Fill the holes in its data, or end the run with it."));
        if (!keeper.liquidations.isEmpty() && prices.symbols().size() > 1) {
            notices.add(
                    "The prices of several symbols move one after another, so positions that hedge each other can be liquidated"
                            + " between two moves. Check each liquidation against finer data.");
        }
        return new Score(
                bot.name(),
                bot.parameters(),
                plan,
                account.asset,
                account.makerFee,
                account.takerFee,
                startBalance,
                account.balance(),
                Money.round(account.equity()),
                List.copyOf(keeper.fills),
                List.copyOf(keeper.liquidations),
                core.ledger(Venue.DEFAULT_ACCOUNT).positions(),
                List.copyOf(keeper.months),
                curve.points(),
                core.venue().marketView().closestApproach(Venue.DEFAULT_ACCOUNT),
                refusals.reasons(),
                faultsOfHistory,
                List.copyOf(notices),
                world.exchange().report());
    }

    private void runTo(long time) {
        world.runFor(Duration.ofMillis(Math.max(0, time - now())));
    }

    private long now() {
        return world.now().toEpochMilli();
    }
}
