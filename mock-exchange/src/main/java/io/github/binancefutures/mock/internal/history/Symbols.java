package io.github.binancefutures.mock.internal.history;

import java.util.regex.Pattern;

/** What can be a symbol's name. */
final class Symbols {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_]{1,64}");

    private Symbols() {}

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }
}
