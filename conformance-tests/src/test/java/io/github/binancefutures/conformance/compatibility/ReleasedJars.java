package io.github.binancefutures.conformance.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The jars of the last release, which {@code .ci/build-release} builds once, and their counterparts in this build. */
final class ReleasedJars {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    private final Path folder;

    ReleasedJars() throws IOException, InterruptedException {
        Process build = new ProcessBuilder(ROOT.resolve(".ci/build-release").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(build.getInputStream().readAllBytes(), UTF_8).strip();
        if (build.waitFor() != 0) {
            throw new IllegalStateException("The release could not be built:\n" + output);
        }
        folder = Path.of(output.substring(output.lastIndexOf('\n') + 1));
    }

    /** Returns the modules with classes that the release had. A newer one has nothing to be held to. */
    List<String> modules() throws IOException {
        List<String> modules = new ArrayList<>();
        for (Path jar : jars()) {
            if (!classesIn(jar).isEmpty()) {
                modules.add(moduleOf(jar));
            }
        }
        return modules;
    }

    Path released(String module) throws IOException {
        return jars().stream()
                .filter(jar -> moduleOf(jar).equals(module))
                .findFirst()
                .orElseThrow();
    }

    /** Returns this build's jar of a module, packed into a scratch folder if the build has only its classes so far. */
    Path current(String module, Path scratch) throws IOException, URISyntaxException {
        Path classes = ROOT.resolve(module).resolve("target/classes");
        for (String name : classesIn(released(module))) {
            URL found = ClassLoader.getSystemResource(name.replace('.', '/') + ".class");
            if (found != null) {
                String url = found.toString();
                String root = url.substring(0, url.length() - name.length() - ".class".length());
                classes = Path.of(new URL(root.replaceFirst("^jar:(.*)!/$", "$1")).toURI());
                break;
            }
        }
        if (Files.isRegularFile(classes)) {
            return classes;
        }
        Path jar = scratch.resolve(module + ".jar");
        String[] pack = {"--create", "--no-compress", "--file", jar.toString(), "-C", classes.toString(), "io"};
        if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack) != 0) {
            throw new IOException("Cannot pack " + classes + ". Build that module first.");
        }
        return jar;
    }

    static List<String> classesIn(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    private List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String moduleOf(Path jar) {
        return jar.getFileName().toString().replaceFirst("^binance-futures-(.+?)-\\d.*", "$1");
    }
}
