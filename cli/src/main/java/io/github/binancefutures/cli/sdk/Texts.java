package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.UserAgent;
import io.github.binancefutures.runtime.internal.model.Spelling;
import java.util.Collection;

/** Words for messages, as the SDK puts them. */
public final class Texts {
    private Texts() {}

    /** Returns the start of some text in quotes, on one line and without secrets. */
    public static String quote(String text) {
        return Spelling.quote(text);
    }

    /** Returns {@code " Did you mean x?"} for the nearest of the names, or {@code ""} if none is near. */
    public static String suggest(String given, Collection<String> names) {
        return Spelling.suggest(given, names);
    }

    /** Blanks signatures and listen keys. */
    public static String redact(String text) {
        return Secrets.redact(text);
    }

    /** Returns a copy of a failure and its causes, without secrets. */
    public static Throwable redact(Throwable failure) {
        return Secrets.redact(failure);
    }

    public static String nameAndVersion() {
        return UserAgent.VALUE;
    }
}
