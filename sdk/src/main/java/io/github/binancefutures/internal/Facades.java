package io.github.binancefutures.internal;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Lets a client make its public parts, such as {@code Trading}, which lie in other packages and have no public constructor. */
public final class Facades {
    private static final Map<Class<?>, Function<ClientContext, ?>> CONSTRUCTORS = new ConcurrentHashMap<>();

    private Facades() {}

    /** A class calls this while it is initialized. */
    public static <F> void register(Class<F> type, Function<ClientContext, F> constructor) {
        CONSTRUCTORS.put(type, constructor);
    }

    public static <F> F create(Class<F> type, ClientContext context) {
        try {
            MethodHandles.lookup().ensureInitialized(type);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(type + " is not public", e);
        }
        return type.cast(Objects.requireNonNull(CONSTRUCTORS.get(type)).apply(context));
    }
}
