package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Driver;
import io.github.binancefutures.mock.internal.engine.Instrument;
import java.util.List;
import java.util.Optional;

/** A random market that is running: its symbols step together, at an even pace. */
public final class RandomWalks implements Driver {
    private final List<RandomWalk> walks;
    private final long stepMillis;
    private long nextStep;

    RandomWalks(List<RandomWalk> walks, long now, long stepMillis) {
        this.walks = walks;
        this.stepMillis = stepMillis;
        // Trades fall midway between round times, so none is at the instant at which a kline closes.
        nextStep = now - Math.floorMod(now - stepMillis / 2, stepMillis) + stepMillis;
    }

    /** Returns the walk of a symbol, if it has one. */
    public Optional<RandomWalk> of(Instrument instrument) {
        return walks.stream()
                .filter(walk -> walk.instrument().equals(instrument))
                .findFirst();
    }

    @Override
    public long nextStep() {
        return nextStep;
    }

    @Override
    public long nextStepForAccounts() {
        for (RandomWalk walk : walks) {
            if (walk.instrument().hasStakes()) {
                return nextStep;
            }
        }
        return Long.MAX_VALUE;
    }

    @Override
    public void step() {
        long now = nextStep;
        nextStep += stepMillis;
        for (RandomWalk walk : walks) {
            walk.step(now);
        }
    }
}
