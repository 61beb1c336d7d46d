package io.github.binancefutures.cli;

import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.OutputClosedException;
import io.github.binancefutures.cli.sdk.Texts;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what ended a command into a notice and an exit status. */
final class Failures {
    private Failures() {}

    static boolean isDebugging(Console console) {
        return !console.variables().getOrDefault("FUTURES_DEBUG", "").isEmpty();
    }

    static int report(Console console, Throwable failure) {
        if ((failure instanceof CompletionException || failure instanceof ExecutionException)
                && failure.getCause() != null) {
            return report(console, failure.getCause());
        }
        if (failure instanceof OutputClosedException) {
            return ExitStatus.DONE;
        }
        console.notice("futures: " + describe(failure));
        if (isDebugging(console)) {
            Texts.redact(failure).printStackTrace(console.err());
        }
        return ExitStatus.of(failure);
    }

    static int reportUsage(Console console, ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        console.notice("futures: " + explain(mistake, command));
        console.notice("'" + command.qualifiedName() + " --help' shows the usage, with examples.");
        if (mistake instanceof MissingParameterException && command.userObject() instanceof CallCommand) {
            console.notice("'futures call MARKET --help' lists the operations.");
        }
        return ExitStatus.USAGE;
    }

    static String describe(Throwable failure) {
        if (failure instanceof InterruptedException) {
            return "Interrupted.";
        }
        String message = failure.getMessage();
        if (message == null || failure instanceof NullPointerException || failure instanceof Error) {
            return "Unexpected " + failure + ". Set FUTURES_DEBUG=1 to see where.";
        }
        return failure instanceof OutcomeUnknownException ? "Outcome unknown: " + message : message;
    }

    private static String explain(ParameterException mistake, CommandSpec command) {
        if (mistake.getCause() instanceof CommandLine.TypeConversionException conversion
                && String.valueOf(conversion.getMessage()).endsWith(".")) {
            return String.valueOf(conversion.getMessage());
        }
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return String.valueOf(mistake.getMessage()).replaceFirst("is not (an int|a long)$", "is not a whole number")
                    + ".";
        }
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("-")) {
            // What follows an equals sign may be a secret that was wrongly given as an option.
            return noSuchOption(word.replaceFirst("=.*", ""), command);
        }
        return command.subcommands().isEmpty()
                ? Texts.quote(word) + " is one argument too many."
                : noSuch("command", word, command.subcommands().keySet());
    }

    private static String noSuchOption(String option, CommandSpec command) {
        if (option.matches("(?i).*(key|secret).*") && !(command.userObject() instanceof MockCommand)) {
            return noSuch("option", option, List.of()) + " Keys are never arguments. Set BINANCE_API_KEY, with"
                    + " BINANCE_API_SECRET or BINANCE_PRIVATE_KEY_FILE.";
        }
        boolean takesParameters = command.positionalParameters().stream()
                .anyMatch(parameter -> parameter.paramLabel().equals("name=value"));
        return noSuch("option", option, command.optionsMap().keySet())
                + (takesParameters ? " A parameter has no dashes: write name=value." : "");
    }

    private static String noSuch(String noun, String word, Collection<String> names) {
        return "There is no " + noun + " " + Texts.quote(word) + "." + Texts.suggest(word, names);
    }
}
