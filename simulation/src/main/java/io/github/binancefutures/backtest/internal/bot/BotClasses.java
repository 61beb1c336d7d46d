package io.github.binancefutures.backtest.internal.bot;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Loads a bot's class from a source file or a class path, with the libraries that it needs. */
public final class BotClasses extends URLClassLoader {
    private final List<Path> classPath;
    private Map<String, byte[]> compiled = Map.of();

    private BotClasses(List<Path> classPath) {
        super(classPath.stream().map(BotClasses::urlOf).toArray(URL[]::new), Bot.class.getClassLoader());
        this.classPath = classPath;
    }

    /**
     * Opens a class path as {@code java} takes one, which may be empty.
     *
     * @throws IllegalArgumentException if an entry does not exist
     */
    public static BotClasses on(String classPath) {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (entry.endsWith("*")) {
                entries.addAll(jarsIn(existing(entry.substring(0, entry.length() - 1))));
            } else if (!entry.isBlank()) {
                entries.add(existing(entry));
            }
        }
        return new BotClasses(entries);
    }

    /**
     * Returns the class that a source file or a class name stands for.
     *
     * @throws IllegalArgumentException if there is none
     * @throws BotFailure if it does not compile
     */
    public Class<?> find(String bot) {
        try {
            return bot.toLowerCase(Locale.ROOT).endsWith(".java") ? compile(Path.of(bot)) : loadClass(bot);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "There is no class '" + bot
                            + "'. Give a source file such as Bot.java, or a class's full name, such as"
                            + " com.example.Bot, with --class-path for its jar or folder.",
                    e);
        } catch (LinkageError e) {
            throw new IllegalArgumentException(
                    bot + " cannot be loaded: " + e + ". Check its name, --class-path and Java version.", e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = compiled.get(name);
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    private Class<?> compile(Path file) throws ClassNotFoundException {
        SourceCompiler.Output output = SourceCompiler.compile(file, classPath);
        compiled = output.classes();
        List<Class<?>> declared = new ArrayList<>();
        for (String name : output.ofTheFile()) {
            declared.add(loadClass(name));
        }
        return declared.stream()
                .max(Comparator.<Class<?>, Boolean>comparing(Bot::isBot).thenComparing(BotClasses::isPublicTopLevel))
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " has no class. A bot is a public class whose public constructor takes the client."));
    }

    private static boolean isPublicTopLevel(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getEnclosingClass() == null;
    }

    private static Path existing(String entry) {
        Path path = Path.of(entry);
        if (!Files.exists(path)) {
            throw new IllegalArgumentException("The class path names " + entry + ", which does not exist.");
        }
        return path;
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "The class path names " + folder + ", which is no folder that can be read.", e);
        }
    }

    private static URL urlOf(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(entry + " cannot be on a class path.", e);
        }
    }
}
