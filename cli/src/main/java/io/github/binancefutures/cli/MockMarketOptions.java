package io.github.binancefutures.cli;

import io.github.binancefutures.cli.common.TypedTime;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.mock.MockExchange;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what moves the mock's market, and how fast: a picocli mixin. */
final class MockMarketOptions {
    @Option(names = "--market", paramLabel = "random", description = "Let prices walk at random, by the seed.")
    private @Nullable String market;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            arity = "1..*",
            description = "History to play: dumps, exports, recordings, or folders of them.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--follow",
            paramLabel = "WHERE",
            arity = "1..2",
            split = ",",
            description =
                    "Trade on paper, on the public prices of production, demo or testnet, or of a REST URL and a stream URL.")
    private List<String> follow = new ArrayList<>();

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "A recording to play at its own pace, on the mock's time.")
    private @Nullable Path replay;

    @Option(
            names = "--symbol",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The symbol of data whose files name none, or those that walk at random or are followed from the start.")
    private List<String> symbols = new ArrayList<>();

    @Option(names = "--from", paramLabel = "T", description = "Start the data here. Earlier rows are the past.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "T", description = "End the data before this time.")
    private @Nullable String to;

    @Option(names = "--shift-to-now", description = "Move the data in time, so that it starts at the present.")
    private boolean shiftToNow;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Run N times as fast as real time. Signatures stay valid.")
    private @Nullable BigDecimal speed;

    @Option(
            names = "--accept-wall-clock",
            description =
                    "Take timestamps by this machine's clock, wherever the mock's is. A moving market or a command implies it.")
    private boolean acceptWallClock;

    @Option(names = "--liquidation", description = "Send margin calls, and liquidate. A moving market implies it.")
    private boolean liquidation;

    @Option(
            names = "--exchange-info",
            paramLabel = "FILE",
            description = "Symbols and filters: a saved exchangeInfo reply.")
    private List<Path> exchangeInfos = new ArrayList<>();

    @Option(names = "--brackets", paramLabel = "FILE", description = "Margin brackets: a saved leverageBracket reply.")
    private List<Path> brackets = new ArrayList<>();

    @Option(
            names = "--slippage",
            paramLabel = "BPS",
            description = "What a taker loses where there is no book, in basis points. Default: 1.")
    private @Nullable BigDecimal slippage;

    @Option(
            names = "--funding-rate",
            paramLabel = "RATE",
            description = "The rate where the data has none. Default: 0.0001.")
    private @Nullable BigDecimal fundingRate;

    void applyTo(MockExchange.Builder builder) {
        chooseSource(builder);
        builder.symbols(symbols.toArray(String[]::new));
        exchangeInfos.forEach(builder::exchangeInfo);
        brackets.forEach(builder::brackets);
        Optional.ofNullable(from)
                .map(time -> TypedTime.parse("--from", time, Instant.now()))
                .ifPresent(builder::dataFrom);
        Optional.ofNullable(to)
                .map(time -> TypedTime.parse("--to", time, Instant.now()))
                .ifPresent(builder::dataTo);
        Optional.ofNullable(speed).map(BigDecimal::doubleValue).ifPresent(builder::speed);
        Optional.ofNullable(slippage).ifPresent(builder::slippage);
        Optional.ofNullable(fundingRate).ifPresent(builder::fundingRate);
        if (shiftToNow) {
            builder.shiftToPresent();
        }
        if (acceptWallClock) {
            builder.acceptWallClock();
        }
        if (liquidation) {
            builder.liquidation();
        }
    }

    private void chooseSource(MockExchange.Builder builder) {
        if (market != null) {
            if (!market.strip().equalsIgnoreCase("random")) {
                throw new UsageException("--market takes only 'random'. The mock always serves both usdm and coinm.");
            }
            builder.randomMarket();
        }
        if (!data.isEmpty()) {
            builder.data(data);
        }
        if (replay != null) {
            builder.replay(replay);
        }
        switch (follow.size()) {
            case 0 -> {}
            case 1 -> builder.follow(follow.get(0));
            case 2 -> builder.follow(follow.get(0), follow.get(1));
            default -> throw new UsageException("--follow takes an environment, or a REST URL and a stream URL.");
        }
    }
}
