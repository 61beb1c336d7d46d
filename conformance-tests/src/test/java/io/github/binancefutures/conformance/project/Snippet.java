package io.github.binancefutures.conformance.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Java block of the manual, as a compilable class.
 *
 * <p>A block is either a whole class, with a main method or JUnit tests, or statements that may use {@code client}, {@code coinm} and
 * {@code exchange}. The exchange's environments and the keys in environment variables are replaced by the mock's.
 */
record Snippet(String place, String className, String source) {
    private static final Pattern BLOCK = Pattern.compile("^```java\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern CLASS = Pattern.compile("^(?:public )?(?:final )?class (\\w+)", Pattern.MULTILINE);
    private static final Pattern IMPORT = Pattern.compile("^import .*;\\R", Pattern.MULTILINE);
    private static final String SCOPE = ManualTest.Scope.class.getCanonicalName();
    private static final String IMPORTS = Stream.concat(
                    Stream.of(
                                    "",
                                    ".book",
                                    ".coinm",
                                    ".history",
                                    ".mock",
                                    ".model",
                                    ".model.service",
                                    ".simulation",
                                    ".risk",
                                    ".runtime",
                                    ".signing",
                                    ".trading",
                                    ".usdm")
                            .map(name -> "io.github.binancefutures" + name),
                    Stream.of(
                            "java.math",
                            "java.net",
                            "java.nio.file",
                            "java.time",
                            "java.time.temporal",
                            "java.util",
                            "java.util.concurrent",
                            "java.util.concurrent.atomic",
                            "java.util.function",
                            "java.util.stream"))
            .map(name -> "import " + name + ".*; ")
            .collect(Collectors.joining());

    static List<Snippet> in(Path page) throws IOException {
        String text = Files.readString(page);
        List<Snippet> snippets = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            long line = text.substring(0, block.start()).lines().count() + 1;
            String folder = "manual." + page.getFileName().toString().replaceAll("\\W", "_") + line;
            String code = block.group(1)
                    .replaceAll("Environment\\.(PRODUCTION|DEMO|TESTNET)", SCOPE + ".environment()")
                    .replace("Credentials.fromEnvironment()", SCOPE + ".credentials()");
            String place = page.getFileName() + ":" + line;
            Matcher wholeClass = CLASS.matcher(code);
            if (wholeClass.find()) {
                snippets.add(new Snippet(
                        place, folder + "." + wholeClass.group(1), "package " + folder + "; " + IMPORTS + "\n" + code));
            } else {
                String ownImports = IMPORT.matcher(code)
                        .results()
                        .map(found -> found.group().strip())
                        .collect(Collectors.joining());
                snippets.add(new Snippet(
                        place,
                        folder + ".Statements",
                        "package " + folder + "; " + IMPORTS + ownImports
                                + " class Statements extends " + SCOPE
                                + " { public static void main(String[] args) throws Exception {\n"
                                + IMPORT.matcher(code).replaceAll("\n") + "}}"));
            }
        }
        return snippets;
    }
}
