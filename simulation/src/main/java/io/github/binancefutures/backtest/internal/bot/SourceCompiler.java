package io.github.binancefutures.backtest.internal.bot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a source file in memory, with the sources beside it that it uses. */
final class SourceCompiler {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");
    private static final int MOST_ERRORS = 10;

    /** All that was compiled, by class name, and the names of those that the file itself declares. */
    record Output(Map<String, byte[]> classes, List<String> ofTheFile) {}

    private SourceCompiler() {}

    static Output compile(Path file, List<Path> classPath) {
        Source source = new Source(file, read(file));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalArgumentException("This Java has no compiler for " + file
                    + ". Use a JDK, or give a compiled class with --class-path.");
        }
        String libraries = Stream.concat(
                        Stream.of(System.getProperty("java.class.path")),
                        classPath.stream().map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> options = List.of(
                "-g",
                "-proc:none",
                "-classpath",
                libraries,
                "-sourcepath",
                source.root().toString());
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (InMemory files = new InMemory(compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8), source)) {
            if (!compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, List.of(source))
                    .call()) {
                throw new BotFailure(file + " does not compile:\n" + errorsIn(diagnostics), null);
            }
            return files.output;
        } catch (IOException e) {
            throw new IllegalArgumentException("The class path cannot be read: " + e.getMessage(), e);
        }
    }

    private static String errorsIn(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }

    /** Reads text as editors save it: UTF-8 or UTF-16, with or without a byte order mark, or else a Western code page. */
    private static String read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE) {
                return new String(bytes, UTF_16);
            }
            try {
                return UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString()
                        .replaceFirst("^\uFEFF", "");
            } catch (CharacterCodingException notUtf8) {
                return new String(bytes, ISO_8859_1);
            }
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(file + ": There is no such file.", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": It cannot be read: " + e.getMessage(), e);
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final Path file;
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.file = file;
            this.text = text;
        }

        /** Returns the folder that its package's folders are in, or else its own. */
        Path root() {
            Path folder = file.toAbsolutePath().normalize().resolveSibling("");
            Matcher declared = PACKAGE.matcher(text);
            Path inside = Path.of(declared.find() ? declared.group(1).replace('.', '/') : "");
            return folder.endsWith(inside)
                    ? folder.resolve("../".repeat(inside.getNameCount())).normalize()
                    : folder;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public String getName() {
            return file.toString();
        }

        /** As with {@code java Bot.java}, a copy of the file under another name still runs. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        final Output output = new Output(new HashMap<>(), new ArrayList<>());
        private final Source source;

        InMemory(JavaFileManager files, Source source) {
            super(files);
            this.source = source;
        }

        @Override
        public boolean contains(Location location, FileObject file) throws IOException {
            return source.equals(file) || super.contains(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject from) {
            if (source.equals(from)) {
                output.ofTheFile().add(name);
            }
            return new SimpleJavaFileObject(URI.create("memory:///bot.class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            output.classes().put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
