package io.github.binancefutures.cli.check;

import io.github.binancefutures.cli.patch.Repair;
import io.github.binancefutures.cli.sdk.WireJson;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a message.
 *
 * @param path where in the message, as a JSON path
 * @param problem worded alike for all repeats, so that they can be grouped
 * @param repair what would let the spec foresee it, if that is clear
 */
record Finding(
        Kind kind, String path, String problem, @Nullable Repair repair) {
    static final String ROOT = WireJson.ROOT;

    enum Kind {
        /** The client could not read the message, or lost a value. */
        FAILED,
        /** The spec did not foresee it. */
        DRIFTED
    }

    static Finding failed(String path, String problem) {
        return new Finding(Kind.FAILED, path, problem, null);
    }

    static Finding drifted(String path, String problem) {
        return new Finding(Kind.DRIFTED, path, problem, null);
    }

    Finding mendedBy(Repair mending) {
        return new Finding(kind, path, problem, mending);
    }

    boolean isFailure() {
        return kind == Kind.FAILED;
    }
}
