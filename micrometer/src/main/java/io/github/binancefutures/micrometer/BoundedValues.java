package io.github.binancefutures.micrometer;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the values of one tag few, whatever users call their raw streams and endpoints. */
final class BoundedValues {
    static final String OTHER = "other";

    private final int most;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();

    BoundedValues(int most) {
        this.most = most;
    }

    /** Returns the value, or {@link #OTHER} if there are too many already. */
    String of(String value) {
        return seen.contains(value) ? value : admit(value);
    }

    private synchronized String admit(String value) {
        if (seen.size() < most) {
            seen.add(value);
        }
        return seen.contains(value) ? value : OTHER;
    }
}
