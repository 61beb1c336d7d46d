package io.github.binancefutures.runtime.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The parts of one client that can be out of sync, for metrics and health checks. */
public final class Vitals {
    /** What a part keeps a copy of. */
    public enum Kind {
        BOOK,
        TRACKER
    }

    /** One part at one moment. */
    public record Reading(String name, boolean inSync) {}

    private final Set<Part> parts = new LinkedHashSet<>();

    /** Adds a part. It is asked under no lock, from any thread. */
    public synchronized Part add(Kind kind, String name, BooleanSupplier isInSync) {
        Part part = new Part(kind, name, isInSync);
        parts.add(part);
        return part;
    }

    public List<Reading> read(Kind kind) {
        return parts().stream()
                .filter(part -> part.kind == kind)
                .map(part -> new Reading(part.name, part.isInSync.getAsBoolean()))
                .toList();
    }

    private synchronized List<Part> parts() {
        return List.copyOf(parts);
    }

    /** A book or a tracker, while it is open. */
    public final class Part {
        private final Kind kind;
        private final String name;
        private final BooleanSupplier isInSync;

        private Part(Kind kind, String name, BooleanSupplier isInSync) {
            this.kind = kind;
            this.name = name;
            this.isInSync = isInSync;
        }

        public void remove() {
            synchronized (Vitals.this) {
                parts.remove(this);
            }
        }
    }
}
