package io.github.binancefutures.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One language's clients and examples, generated with the published command. */
record StockClient(String language, Path folder) {
    static StockClient released(String language) throws IOException, InterruptedException {
        return generate(language, new Command(script(), language));
    }

    static StockClient portable(String language) throws IOException, InterruptedException {
        return generate(language, new Command(script(), "--portable", language));
    }

    private static String script() {
        return Command.ROOT.resolve("regenerate/generate").toString();
    }

    private static StockClient generate(String language, Command command) throws IOException, InterruptedException {
        String output = command.with("SPEC_BUNDLE", Published.folder()).run();
        return new StockClient(language, Path.of(output.lines().reduce("", (earlier, last) -> last)));
    }

    /** Compiles the clients of both markets, and returns the command that runs the example. */
    Command build() throws IOException, InterruptedException {
        switch (language) {
            case "typescript" -> {
                NodePackages.install();
                Files.createSymbolicLink(folder.resolve("node_modules"), NodePackages.FOLDER);
                command("node", "node_modules/typescript/bin/tsc").run();
                assertThat(folder.resolve("dist/coinm/index.js")).exists();
                return command("node", "dist/example.js");
            }
            case "python" -> {
                python("-c", "import usdm, coinm").run();
                return python("example.py");
            }
            case "go" -> {
                Path programs = Files.createDirectory(folder.resolve("bin"));
                command("go", "build", "-buildvcs=false", "-o", programs + File.separator, "./...")
                        .run();
                return command(programs.resolve("futures").toString());
            }
            default -> {
                maven("compile").run();
                return maven("exec:java");
            }
        }
    }

    Command command(String... words) {
        return new Command(words).in(folder);
    }

    Command python(String... arguments) {
        return command(Command.MODULE.resolve("python").toString()).and(arguments);
    }

    private Command maven(String goal) {
        return command(Command.ROOT.resolve("mvnw").toString(), "--quiet", "--batch-mode", goal)
                .with("MAVEN_OPTS", "-Xmx1500m -XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    }
}
