package io.github.binancefutures.simulation.streams;

/** Throws a checked exception without declaring it, as Kotlin does. */
final class Sneaky {
    private Sneaky() {}

    @SuppressWarnings({"unchecked", "DoNotCallSuggester"})
    static <E extends Throwable> void raise(Throwable failure) throws E {
        throw (E) failure;
    }
}
