package io.github.binancefutures.conformance.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The parsers that are fuzzed. */
enum Target {
    READERS,
    PATHS,
    DECIMALS,
    KEYS,
    RECORDINGS,
    DATES,
    MIXTURE;

    static final List<Target> PARSERS =
            Stream.of(values()).filter(target -> target != MIXTURE).toList();

    FuzzTarget create() throws IOException {
        return switch (this) {
            case READERS -> new ReadersTarget();
            case PATHS -> new PathsTarget();
            case DECIMALS -> new DecimalsTarget();
            case KEYS -> new KeysTarget();
            case RECORDINGS -> new RecordingsTarget();
            case DATES -> new DatesTarget();
            case MIXTURE -> new Mixture();
        };
    }
}
