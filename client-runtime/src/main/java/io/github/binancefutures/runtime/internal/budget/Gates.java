package io.github.binancefutures.runtime.internal.budget;

import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The gates of this process: one for each venue, so that all clients of both markets draw on one budget. */
final class Gates {
    private final Map<Object, Gate> byVenue = new LinkedHashMap<>();

    /** A gate outlives its clients for as long as it remembers anything, so that a new client cannot walk into an old ban. */
    synchronized Gate join(Object venue, InstantSource localClock, Supplier<Gate> create) {
        byVenue.entrySet()
                .removeIf(entry ->
                        entry.getValue().isAbandoned(localClock, entry.getKey().equals(venue)));
        Gate gate = byVenue.computeIfAbsent(venue, absent -> create.get());
        gate.join();
        return gate;
    }
}
