package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Rounds.Estimate;
import java.math.BigDecimal;

/** The values of a figure that the project aims for. */
record Target(double least, double most) {
    static final Target NONE = new Target(0, Double.POSITIVE_INFINITY);

    static Target atLeast(double least) {
        return new Target(least, Double.POSITIVE_INFINITY);
    }

    static Target atMost(double most) {
        return new Target(0, most);
    }

    /** It is met or missed only if the whole interval says so. */
    String verdict(Estimate estimate) {
        if (equals(NONE)) {
            return "";
        }
        if (estimate.low() >= least && estimate.high() <= most) {
            return "yes";
        }
        return estimate.high() < least || estimate.low() > most ? "**no**" : "**too close to call**";
    }

    @Override
    public String toString() {
        if (equals(NONE)) {
            return "none";
        }
        return (least > 0 ? "at least " : "at most ")
                + BigDecimal.valueOf(least > 0 ? least : most)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
