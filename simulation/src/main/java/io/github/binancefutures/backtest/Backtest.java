package io.github.binancefutures.backtest;

import static java.util.Objects.requireNonNull;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.backtest.internal.bot.Bot;
import io.github.binancefutures.backtest.internal.bot.BotFailure;
import io.github.binancefutures.backtest.internal.run.Plan;
import io.github.binancefutures.backtest.internal.run.Prices;
import io.github.binancefutures.backtest.internal.run.Run;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Money;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs bots over market history, through the real client, against the mock exchange's filters, fees, funding and liquidation.
 *
 * <pre>{@code
 * Backtest backtest = Backtest.builder().data(Path.of("FILUSDT-1m-2023-08.zip")).build();
 * BacktestResult result = backtest.run(Crossover.class, Map.of("slow", "200"));
 * }</pre>
 *
 * <p>A bot is a public class whose public constructor takes a {@code UsdmClient}, a {@code CoinmClient} or a {@code FuturesClient},
 * subscribes, and returns. If it is {@link AutoCloseable}, it is closed at the end. It must start no thread, and take its time from the
 * client. The same bot, data and options then give the same result, byte for byte.
 *
 * <p>Immutable. Each run has an exchange of its own and reads the files anew, so runs may go side by side on several threads.
 */
public final class Backtest {
    private final Plan plan;

    private Backtest(Plan plan) {
        this.plan = plan;
    }

    /** Starts to configure a backtest. It needs {@link Builder#data} or {@link Builder#randomMarket}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Runs a bot that needs no parameters; see {@link #run(Class, Map)}. */
    public BacktestResult run(Class<?> bot) {
        return run(bot, Map.of());
    }

    /**
     * Runs a bot, and returns when the data ends.
     *
     * @param parameters for a constructor that takes a {@code Map<String, String>} after the client
     * @throws BotException if the bot throws, from its constructor, a listener, a timer or {@code close()}
     * @throws IllegalArgumentException if the class is no bot, or it or an option does not fit the data's market
     */
    public BacktestResult run(Class<?> bot, Map<String, String> parameters) {
        return run(Bot.of(bot, parameters));
    }

    /** Runs the bot that a function starts, as in {@code run(UsdmClient.class, client -> new Grid(client, 12))}; see {@link #run(Class, Map)}. */
    public <C extends FuturesClient> BacktestResult run(Class<C> clientType, Function<? super C, ?> start) {
        return run(Bot.of(clientType, start));
    }

    private BacktestResult run(Bot bot) {
        try {
            return new BacktestResult(Run.of(plan, bot));
        } catch (BotFailure failure) {
            throw new BotException(failure.getMessage(), failure.getCause());
        }
    }

    /** Configures a backtest. A value that cannot be used throws {@link IllegalArgumentException}. Not safe for concurrent use. */
    public static final class Builder {
        private static final Duration LONGEST_LATENCY = Duration.ofSeconds(2);
        private static final Instant LAST_TIME = Instant.parse("2200-01-01T00:00:00Z");
        private static final int MOST_WHOLE_DIGITS = 15;

        private List<Path> files = List.of();
        private @Nullable String symbol;
        private @Nullable String randomSymbol;
        private @Nullable Instant from;
        private @Nullable Instant to;
        private FillRules rules = FillRules.DEFAULT;
        private @Nullable BigDecimal balance;
        private @Nullable BigDecimal makerFee;
        private @Nullable BigDecimal takerFee;
        private @Nullable Integer leverage;
        private Duration latency = Duration.ofMillis(10);
        private boolean faults;
        private long seed;
        private Consumer<MockExchange.Builder> exchangeOptions = options -> {};
        private DoubleConsumer progress = share -> {};

        private Builder() {}

        /** Sets the history: files of candles, trades, books, mark prices and funding rates, or folders of them, in any order. */
        public Builder data(Path... files) {
            return data(List.of(files));
        }

        /** Like {@link #data(Path...)}. */
        public Builder data(List<Path> files) {
            this.files = List.copyOf(files);
            return this;
        }

        /** Names the symbol of files whose names do not say it. */
        public Builder symbol(String symbol) {
            this.symbol = requireNonNull(symbol, "symbol");
            return this;
        }

        /** Plays a random walk of one of the mock's own symbols, such as BTCUSDT, in place of data. It needs both bounds. */
        public Builder randomMarket(String symbol) {
            randomSymbol = requireNonNull(symbol, "symbol");
            return this;
        }

        /** Starts the bot at a time. Earlier rows are the market's past, which it can read to warm up. */
        public Builder from(Instant from) {
            this.from = inRange(from);
            return this;
        }

        /** Ends the run just before a time. */
        public Builder to(Instant to) {
            this.to = inRange(to);
            return this;
        }

        /** Sets the wallet at the start: by default 100,000 for USD-M, and 10 coins for COIN-M. */
        public Builder balance(BigDecimal balance) {
            if (balance.signum() <= 0
                    || balance.stripTrailingZeros().scale() > Money.SCALE
                    || balance.precision() - balance.scale() > MOST_WHOLE_DIGITS) {
                throw new IllegalArgumentException(
                        "The balance must be above zero, with at most 15 digits and 8 decimals, but is " + balance
                                + ".");
            }
            this.balance = balance;
            return this;
        }

        /** Sets how much worse than the market's price a taker fills, in basis points: 1 by default. */
        public Builder slippage(BigDecimal basisPoints) {
            rules = new FillRules(basisPoints, rules.fundingRate());
            return this;
        }

        /** Sets the rate of each funding that the data lacks, as a fraction: 0.0001 by default. Longs pay if it is positive. */
        public Builder fundingRate(BigDecimal rate) {
            rules = new FillRules(rules.slippage(), rate);
            return this;
        }

        /** Sets the commission of an order that rested, as a fraction: 0.0002 by default. A negative one is a rebate. */
        public Builder makerFee(BigDecimal rate) {
            makerFee = requireNonNull(rate, "rate");
            return this;
        }

        /** Sets the commission of an order that took, as a fraction: 0.0005 by default. */
        public Builder takerFee(BigDecimal rate) {
            takerFee = requireNonNull(rate, "rate");
            return this;
        }

        /** Sets the leverage that each symbol starts with: 20 by default. The bot may change it. */
        public Builder leverage(int leverage) {
            if (leverage < 1) {
                throw new IllegalArgumentException("The leverage must be 1 or more, but is " + leverage + ".");
            }
            this.leverage = leverage;
            return this;
        }

        /** Sets how long each message takes, one way: 10 ms by default, and 2 seconds at most. */
        public Builder latency(Duration latency) {
            if (latency.isNegative() || latency.compareTo(LONGEST_LATENCY) > 0) {
                throw new IllegalArgumentException(
                        "The latency must be from 0 to 2000 ms. Beyond that, signed calls arrive too late.");
            }
            this.latency = latency;
            return this;
        }

        /** Loses the replies to a tenth of the orders and cancels, and cuts streams now and then. */
        public Builder faults(boolean faults) {
            this.faults = faults;
            return this;
        }

        /** Sets what decides the faults, the ids and a random market: 0 by default. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Configures the mock, as with saved filters, brackets or a scenario. Give it no market of its own. */
        public Builder exchange(Consumer<MockExchange.Builder> options) {
            exchangeOptions = exchangeOptions.andThen(options);
            return this;
        }

        /** Tells a listener now and then, on the thread of the run, what share of the time has been played, from 0 to 1. */
        public Builder onProgress(DoubleConsumer listener) {
            progress = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Reads all the data once, to check it.
         *
         * @throws IllegalArgumentException naming the file and line of a row that cannot be used, or if nothing lies between the bounds
         */
        public Backtest build() {
            return new Backtest(new Plan(
                    prices(),
                    rules,
                    balance,
                    makerFee,
                    takerFee,
                    leverage,
                    latency,
                    faults,
                    seed,
                    exchangeOptions,
                    progress));
        }

        private Prices prices() {
            if (files.isEmpty() == (randomSymbol == null)) {
                throw new IllegalArgumentException("Give a backtest either data or a random market.");
            }
            if (from != null && to != null && !from.isBefore(to)) {
                throw new IllegalArgumentException("The start, " + from + ", must be before the end, " + to + ".");
            }
            if (randomSymbol == null) {
                return Prices.read(files, symbol, from, to);
            }
            if (from == null || to == null) {
                throw new IllegalArgumentException("A random market has no start or end of its own. Give from and to.");
            }
            return Prices.random(randomSymbol, from, to);
        }

        private static Instant inRange(Instant time) {
            if (time.isBefore(Instant.EPOCH) || time.isAfter(LAST_TIME)) {
                throw new IllegalArgumentException(time + " is out of range. Give a time from 1970 to 2199.");
            }
            return time;
        }
    }
}
