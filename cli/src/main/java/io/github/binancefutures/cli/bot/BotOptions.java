package io.github.binancefutures.cli.bot;

import io.github.binancefutures.backtest.internal.bot.BotClasses;
import io.github.binancefutures.cli.common.UsageException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a bot: a picocli mixin. */
final class BotOptions {
    @Parameters(index = "0", paramLabel = "BOT", description = "A Java source file, or the full name of a class.")
    String bot = "";

    @Parameters(
            index = "1..*",
            paramLabel = "name=value",
            description = "For a constructor that also takes a Map<String, String>.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = {"--class-path", "-cp", "--classpath"},
            paramLabel = "PATH",
            description = "Jars and folders, as for java: the bot's class, or its libraries.")
    private List<String> classPath = new ArrayList<>();

    /** Opens the class path. The caller closes it when the bot has ended. */
    BotClasses openClasses() {
        return UsageException.checking(() -> BotClasses.on(String.join(File.pathSeparator, classPath)));
    }

    /** Compiles or loads the bot, and lets its own log through. */
    Class<?> load(BotClasses classes) {
        Class<?> type = UsageException.checking(() -> classes.find(bot));
        showLog(type.getPackageName().isEmpty() ? type.getName() : type.getPackageName(), "info");
        return type;
    }

    static void showLog(String logger, String level) {
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log." + logger, level);
    }
}
