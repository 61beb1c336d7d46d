package io.github.binancefutures.backtest.internal.bot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the user's own lines out of a stack trace. */
final class UserFrames {
    private static final List<String> LIBRARIES = List.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "okhttp3.",
            "okio.",
            "retrofit2.",
            "picocli.",
            "org.junit.",
            "io.github.binancefutures.");
    private static final int MOST_FRAMES = 6;
    private static final int MOST_CAUSES = 5;

    private UserFrames() {}

    /** Returns lines, each after a line break, for a failure and its causes. */
    static String describe(Throwable failure, Class<?> bot) {
        StringBuilder text = new StringBuilder(framesOf(failure, bot));
        Stream.iterate(failure.getCause(), cause -> cause != null, Throwable::getCause)
                .limit(MOST_CAUSES)
                .forEach(cause -> text.append("\nCaused by ").append(cause).append(framesOf(cause, bot)));
        return text.toString();
    }

    private static String framesOf(Throwable failure, Class<?> bot) {
        return Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith(bot.getName())
                        || LIBRARIES.stream().noneMatch(frame.getClassName()::startsWith))
                .filter(frame -> !frame.getClassName().contains("$$Lambda"))
                .limit(MOST_FRAMES)
                .map(frame -> "\n    at " + frame.getClassName() + "." + frame.getMethodName() + "("
                        + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .collect(Collectors.joining());
    }
}
