package io.github.binancefutures.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Hand-written client code names an operation by its generated handle, so that a change to the spec is a compile error. */
class OperationLiteralsTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    /** The mock may share no code with the client, the generator makes the handles, and examples are written as users write. */
    private static final Set<String> WITHOUT_HANDLES = Set.of("mock-exchange", "generator-templates", "examples");

    private static final Pattern COMMENT_CHARACTER_OR_STRING =
            Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/|'(?:\\\\.|[^'\\\\])'|\"((?:\\\\.|[^\"\\\\]++)*+)\"");

    /** The mock's controls take ids as text, from us as from users. */
    private static final Pattern MOCK_CONTROL = Pattern.compile("\\.(?:on|requests|requestCount)\\(\"\\w+\"\\)");

    @Test
    void mainCodeHoldsNoOperationIdAsAString() throws IOException {
        List<String> found = new ArrayList<>();
        List<Path> sources = mainSources();
        for (Path source : sources) {
            idsIn(Files.readString(source)).forEach(id -> found.add(ROOT.relativize(source) + ": " + id));
        }

        assertThat(sources).anyMatch(source -> source.endsWith("FuturesClient.java"));
        assertThat(found)
                .as("literals to replace by a constant of model.internal.Operations")
                .isEmpty();
    }

    @Test
    void findsLiteralsButNotCommentsOrSentences() {
        assertThat(idsIn("""
                /** Takes "getOrder". */ call('"', "placeOrder", "Try cancelOrder"); // "ping"
                id.contains("Algo"); exchange.on("getOrder");
                """)).containsExactly("placeOrder", "Algo");
    }

    private static List<String> idsIn(String source) {
        Set<String> forbidden = new HashSet<>(UsdmOperations.INSTANCE.operationIds());
        forbidden.addAll(CoinmOperations.INSTANCE.operationIds());
        // A part of an id stands in for OperationFacts.conditional().
        forbidden.add("Algo");
        return COMMENT_CHARACTER_OR_STRING
                .matcher(MOCK_CONTROL.matcher(source).replaceAll(""))
                .results()
                .map(token -> token.group(1))
                .filter(forbidden::contains)
                .toList();
    }

    private static List<Path> mainSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path module : modules.toList()) {
                Path main = module.resolve("src/main/java");
                if (Files.isDirectory(main)
                        && !WITHOUT_HANDLES.contains(module.getFileName().toString())) {
                    try (Stream<Path> files = Files.walk(main)) {
                        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }
}
