package io.github.binancefutures.mock.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.core.MarketOptions;
import io.github.binancefutures.mock.internal.core.Settings;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.follow.Follower;
import io.github.binancefutures.mock.internal.history.Flaw;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.market.HistoryMarket;
import io.github.binancefutures.mock.internal.market.RandomMarket;
import io.github.binancefutures.mock.internal.operations.VenueControl;
import io.github.binancefutures.mock.internal.spec.JsonFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The market that the settings ask for, with its files read. It is set up at the start, and again after each reset. */
public final class MarketPlan {
    private static final int MAX_TOLD_FLAWS = 20;

    private final Settings settings;
    private final MarketOptions options;
    private final Map<Path, JsonNode> listings = new LinkedHashMap<>();
    private final Map<Path, JsonNode> brackets = new LinkedHashMap<>();
    private final Optional<History> history;
    private final Optional<Follower> follower;
    private final Set<String> told = ConcurrentHashMap.newKeySet();
    private final AtomicLong flaws = new AtomicLong();
    private OptionalLong dataEnd = OptionalLong.empty();

    /**
     * Checks the settings against each other, and samples the data.
     *
     * @throws IllegalArgumentException if they or their files are unusable
     */
    public MarketPlan(Settings settings, boolean simulated) {
        this.settings = settings;
        options = settings.market();
        checkOptions(simulated);
        options.exchangeInfos.forEach(file -> listings.put(file, JsonFiles.read(file)));
        options.brackets.forEach(file -> brackets.put(file, JsonFiles.read(file)));
        history = options.data.isEmpty()
                ? Optional.empty()
                : Optional.of(History.of(options.data, options.symbols.isEmpty() ? null : options.symbols.get(0)));
        follower = options.upstreams.isEmpty()
                ? Optional.empty()
                : Optional.of(new Follower(options.upstreams, options.rules, settings.notices()));
    }

    /** Returns where the clock must start to agree with history or an upstream; empty if it may start anywhere. */
    public Optional<Instant> startTime() {
        if (follower.isPresent()) {
            return Optional.of(follower.get().time());
        }
        return options.shiftToPresent ? Optional.empty() : history.map(data -> Instant.ofEpochMilli(startInData(data)));
    }

    /** Reads all the data, so that a bad row stops the start and not the run. */
    void verifyData() {
        history.ifPresent(data -> {
            long end = data.verify(this::tellFlaw);
            long first = HistoryMarket.of(data).firstTime();
            if (startInData(data) >= end || (options.to != null && options.to.toEpochMilli() <= first)) {
                throw new IllegalArgumentException("The data runs from " + Instant.ofEpochMilli(first) + " to "
                        + Instant.ofEpochMilli(end) + ", so nothing would play. Choose times within it.");
            }
            dataEnd = OptionalLong.of(options.to == null ? end : Math.min(end, options.to.toEpochMilli()));
        });
    }

    void setUp(ExchangeCore core) {
        VenueControl control = core.venue().control();
        listings.forEach((file, reply) -> in(file, () -> control.listSymbols(marketOf(reply), reply)));
        brackets.forEach((file, reply) -> in(file, () -> control.loadBrackets(reply)));
        if (options.liquidation) {
            control.setLiquidation(true);
        } else {
            control.setReduceOnlyShrinks(options.reduceOnlyShrinks);
        }
        if (options.random) {
            control.play(new RandomMarket(Duration.ofSeconds(1), options.symbols), options.rules)
                    .forEach(this::tell);
        }
        history.ifPresent(data -> play(data, core));
        follower.ifPresent(upstream -> follow(upstream, core));
    }

    void close() {
        follower.ifPresent(Follower::close);
    }

    private void follow(Follower upstream, ExchangeCore core) {
        upstream.start(core.venue(), options.symbols);
        core.operations().prepareSymbolsWith(symbol -> upstream.follow(core.venue(), symbol));
    }

    private void play(History data, ExchangeCore core) {
        HistoryMarket market = HistoryMarket.of(data);
        market = dataEnd.isPresent() ? market : market.reporting(this::tellFlaw);
        market = options.to == null ? market : market.until(options.to.toEpochMilli());
        market = options.shiftToPresent ? market.shiftedToPresent(startInData(data)) : market;
        long now = core.timeline().millis();
        core.venue().control().play(market, options.rules).forEach(this::tell);
        if (dataEnd.isPresent()) {
            Duration left = Duration.ofMillis(dataEnd.getAsLong() + market.shiftAt(now) - now);
            core.timeline()
                    .after(
                            left,
                            () -> settings.notices()
                                    .accept("The data has ended. From now on, the market stands still."));
        }
    }

    private long startInData(History data) {
        return options.from != null
                ? options.from.toEpochMilli()
                : HistoryMarket.of(data).firstTime();
    }

    private void checkOptions(boolean simulated) {
        boolean follows = !options.upstreams.isEmpty();
        if (follows && (simulated || settings.frozenAt() != null || settings.speed() != 1)) {
            throw new IllegalArgumentException(
                    "Following live prices needs real time. It cannot be simulated, frozen or sped up: play data for that.");
        }
        if (Stream.of(follows, options.random, !options.data.isEmpty(), settings.replay() != null)
                        .filter(chosen -> chosen)
                        .count()
                > 1) {
            throw new IllegalArgumentException(
                    "The market has one source. Choose a random market, data, a replay or an upstream to follow.");
        }
        if (options.data.isEmpty() && (options.from != null || options.to != null || options.shiftToPresent)) {
            throw new IllegalArgumentException(
                    "A start, an end and a shift to the present apply to data. Give its files too.");
        }
        if (!options.moves() && (!options.symbols.isEmpty() || !options.rules.equals(FillRules.DEFAULT))) {
            throw new IllegalArgumentException(
                    "Symbols, slippage and a funding rate apply to a market that moves. Choose one too.");
        }
        if (!options.data.isEmpty() && options.symbols.size() > 1) {
            throw new IllegalArgumentException(
                    "Data takes one symbol. For several, begin each file's name with its symbol.");
        }
        if (options.from != null && options.to != null && !options.from.isBefore(options.to)) {
            throw new IllegalArgumentException(
                    "The data is to end at " + options.to + ", which is not after its start at " + options.from + ".");
        }
    }

    private void tellFlaw(Flaw flaw) {
        long count = flaws.incrementAndGet();
        if (count <= MAX_TOLD_FLAWS) {
            tell(flaw.toString());
        } else if (count == MAX_TOLD_FLAWS + 1) {
            tell("The data has more than " + MAX_TOLD_FLAWS + " holes and repeats. The rest are not listed.");
        }
    }

    /** A reset would say the same things again. */
    private void tell(String notice) {
        if (told.add(notice)) {
            settings.notices().accept(notice);
        }
    }

    private static Market marketOf(JsonNode exchangeInfo) {
        return exchangeInfo.findValue("contractSize") != null ? Market.COINM : Market.USDM;
    }

    private static void in(Path file, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }
}
