package io.github.binancefutures.runtime.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the SDK read an environment's addresses without a public method that would show an internal type. The public class registers here,
 * so this one does not name it.
 */
public final class Environments {
    private static volatile @Nullable Function<Object, Optional<Addresses>> access;

    private Environments() {}

    public static <E> void reachThrough(Class<E> type, Function<E, Optional<Addresses>> accessor) {
        access = accessor.compose(type::cast);
    }

    /** Returns the addresses that a user gave. The exchange's own environments have theirs in the spec. */
    public static Optional<Addresses> ownAddresses(Object environment) {
        return Objects.requireNonNull(access).apply(environment);
    }
}
