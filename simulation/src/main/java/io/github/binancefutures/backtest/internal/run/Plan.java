package io.github.binancefutures.backtest.internal.run;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.engine.FillRules;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** All that decides a backtest, but for the bot. What is null is left as the mock has it. */
public record Plan(
        Prices prices,
        FillRules rules,
        @Nullable BigDecimal balance,
        @Nullable BigDecimal makerFee,
        @Nullable BigDecimal takerFee,
        @Nullable Integer leverage,
        Duration latency,
        boolean faults,
        long seed,
        Consumer<MockExchange.Builder> exchangeOptions,
        DoubleConsumer progress) {}
