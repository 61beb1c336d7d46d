package io.github.binancefutures.cli.bot;

import io.github.binancefutures.backtest.Backtest;
import io.github.binancefutures.cli.common.TypedTime;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a backtest's market and account: a picocli mixin. */
final class MarketOptions {
    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Start the bot here. Earlier rows are there to warm up on.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "End just before this.")
    private @Nullable String to;

    @Option(names = "--symbol", paramLabel = "SYMBOL", description = "For files whose names do not say it.")
    private @Nullable String symbol;

    @Option(
            names = "--balance",
            paramLabel = "AMOUNT",
            converter = Decimals.class,
            description = "The wallet at the start. Default: 100000, or 10 coins.")
    private @Nullable BigDecimal balance;

    @Option(
            names = "--slippage",
            paramLabel = "BP",
            converter = Decimals.class,
            description = "What a taker loses, in basis points. Default: 1.")
    private @Nullable BigDecimal slippage;

    @Option(
            names = "--funding-rate",
            paramLabel = "RATE",
            converter = Decimals.Rates.class,
            description = "Where the data has none. Default: 0.0001.")
    private @Nullable BigDecimal fundingRate;

    @Option(
            names = "--maker-fee",
            paramLabel = "RATE",
            converter = Decimals.Rates.class,
            description = "Default: 0.0002, also written 0.02%%.")
    private @Nullable BigDecimal makerFee;

    @Option(
            names = "--taker-fee",
            paramLabel = "RATE",
            converter = Decimals.Rates.class,
            description = "Default: 0.0005.")
    private @Nullable BigDecimal takerFee;

    @Option(names = "--leverage", paramLabel = "N", description = "Each symbol's at the start. Default: 20.")
    private @Nullable Integer leverage;

    @Option(names = "--latency", paramLabel = "MS", description = "Of each message, one way. Default: 10.")
    private @Nullable Integer latency;

    @Option(
            names = "--exchange-info",
            paramLabel = "FILE",
            description = "A saved exchangeInfo reply, for the real filters.")
    private @Nullable Path exchangeInfo;

    @Option(
            names = "--brackets",
            paramLabel = "FILE",
            description = "A saved leverageBracket reply, for the real margins.")
    private @Nullable Path brackets;

    @Option(names = "--faults", description = "Lose replies and cut streams.")
    private boolean faults;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the faults. Default: 0.")
    private long seed;

    Backtest.Builder applyTo(Backtest.Builder builder) {
        Instant now = Instant.now();
        ifGiven(from, typed -> builder.from(TypedTime.parse("--from", typed, now)));
        ifGiven(to, typed -> builder.to(TypedTime.parse("--to", typed, now)));
        ifGiven(symbol, builder::symbol);
        ifGiven(balance, builder::balance);
        ifGiven(slippage, builder::slippage);
        ifGiven(fundingRate, builder::fundingRate);
        ifGiven(makerFee, builder::makerFee);
        ifGiven(takerFee, builder::takerFee);
        ifGiven(leverage, builder::leverage);
        ifGiven(latency, millis -> builder.latency(Duration.ofMillis(millis)));
        ifGiven(exchangeInfo, file -> builder.exchange(mock -> mock.exchangeInfo(file)));
        ifGiven(brackets, file -> builder.exchange(mock -> mock.brackets(file)));
        return builder.faults(faults).seed(seed);
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
        Optional.ofNullable(value).ifPresent(use);
    }
}
