package io.github.binancefutures.spring.internal;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Has Boot print the cause in place of a page of stack traces. */
final class UnusablePropertiesAnalyzer extends AbstractFailureAnalyzer<UnusablePropertiesException> {
    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, UnusablePropertiesException cause) {
        return new FailureAnalysis(
                cause.getMessage(),
                "Correct the properties, or set " + BinanceFuturesProperties.PREFIX
                        + ".enabled=false to start without a client.",
                cause);
    }
}
