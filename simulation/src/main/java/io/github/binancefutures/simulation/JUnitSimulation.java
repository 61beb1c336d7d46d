package io.github.binancefutures.simulation;

import io.github.binancefutures.simulation.internal.WorldSettings;
import io.github.binancefutures.simulation.internal.loop.SimulationFailure;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/** A class of its own, so that a program without JUnit can simulate. */
final class JUnitSimulation extends Simulation implements AfterEachCallback, TestExecutionExceptionHandler {
    private JUnitSimulation(Supplier<WorldSettings> settings) {
        super(settings);
    }

    static Simulation of(Supplier<WorldSettings> settings) {
        return new JUnitSimulation(settings);
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        if (!(failure instanceof SimulationFailure) && !(failure instanceof TestAbortedException)) {
            // Reports that cut a stack trace short leave out what is suppressed.
            String trace = trace();
            System.err.println(context.getDisplayName() + " failed. " + trace);
            failure.addSuppressed(new Trace(trace));
        }
        throw failure;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        restart();
    }

    private static final class Trace extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Trace(String text) {
            super(text, null, false, false);
        }
    }
}
