package io.github.binancefutures.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.cli.common.Console.Terminals;
import io.github.binancefutures.cli.sdk.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** What the JVM hides or gets wrong about the process that it runs in. */
final class ThisProcess {
    /** What the JVM puts in place of the bytes of an argument that the locale cannot decode. */
    static final char UNDECODED = '\uFFFD';

    private ThisProcess() {}

    /** Returns the arguments, decoded again as UTF-8 if the locale (such as {@code LANG=C}) has mangled them. Linux only. */
    static String[] inUnicode(String[] arguments) {
        if (Arrays.stream(arguments).allMatch(argument -> argument.indexOf(UNDECODED) < 0)) {
            return arguments;
        }
        try {
            return restore(arguments, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return arguments;
        }
    }

    /** Takes the mangled arguments from the end of a command line whose words each end in a zero byte. */
    static String[] restore(String[] arguments, byte[] commandLine) {
        String[] words = new String(commandLine, UTF_8).split("\0", -1);
        int first = words.length - 1 - arguments.length;
        String[] restored = arguments.clone();
        for (int i = 0; first >= 0 && i < arguments.length; i++) {
            // Arguments from a launcher's @file are not on the command line, so make sure that it is the same word.
            if (asciiPart(words[first + i]).equals(asciiPart(arguments[i]))) {
                restored[i] = words[first + i];
            }
        }
        return restored;
    }

    static Terminals terminals() {
        return "dumb".equals(System.getenv("TERM")) ? Terminals.NONE : new Terminals(isTerminal(1), isTerminal(2));
    }

    /** Commands word their own notices, so logs stay off unless asked for. Only a log tells that a recording broke off. */
    static void configureLogging(boolean debugging) {
        Map<String, String> settings = debugging
                ? Map.of("log.io.github.binancefutures", "debug")
                : Map.of(
                        "defaultLogLevel",
                        "off",
                        "log." + Recording.logName(),
                        "warn",
                        "showThreadName",
                        "false",
                        "showLogName",
                        "false");
        settings.forEach((name, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + name, value));
    }

    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /** In some releases from 22 on there is a console even without a terminal, and a new method tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    private static String asciiPart(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
