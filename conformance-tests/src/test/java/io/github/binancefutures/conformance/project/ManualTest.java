package io.github.binancefutures.conformance.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.backtest.Backtest;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.signing.Credentials;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles every Java block of the README and the manual, runs it against the mock, and follows every link between the pages. */
public class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)");

    @RegisterExtension
    static final MockExchange MOCK = MockExchange.create();

    /** What a block may use without declaring it. */
    public static class Scope {
        protected static final MockExchange exchange = MOCK;
        protected static UsdmClient client;
        protected static CoinmClient coinm;

        public static Environment environment() {
            return Environment.builder("mock")
                    .restUrl(MOCK.usdm().restUrl())
                    .streamUrl(MOCK.usdm().streamUrl())
                    .webSocketApiUrl(MOCK.usdm().webSocketApiUrl())
                    .build();
        }

        public static Credentials credentials() {
            return Credentials.hmac(MOCK.apiKey(), MOCK.apiSecret());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyJavaBlockRuns(@TempDir Path folder) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (Path page : pages()) {
            snippets.addAll(Snippet.in(page));
        }
        assertThat(snippets).isNotEmpty();
        compile(snippets, folder);
        return snippets.stream().map(snippet -> DynamicTest.dynamicTest(snippet.place(), () -> run(snippet, folder)));
    }

    @Test
    void everyLocalLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            assertThat(LOCAL_LINK
                            .matcher(Files.readString(page))
                            .results()
                            .map(link -> page.resolveSibling(link.group(1))))
                    .as("links in %s", page.getFileName())
                    .allMatch(Files::exists);
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    private static void compile(List<Snippet> snippets, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        for (Snippet snippet : snippets) {
            Path file = folder.resolve(snippet.className().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, snippet.source()).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(() -> errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    private static void runAsBot(Class<?> bot) {
        Instant start = Instant.parse("2026-01-01T00:00:00Z");
        Backtest backtest = Backtest.builder()
                .randomMarket("BTCUSDT")
                .from(start)
                .to(start.plusSeconds(43_200))
                .build();
        boolean takesParameters = bot.getConstructors()[0].getParameterCount() > 1;
        assertThat(backtest.run(
                                bot,
                                takesParameters
                                        ? Map.of("symbol", "BTCUSDT", "quantity", "0.01", "hours", "2")
                                        : Map.of())
                        .fills())
                .isNotEmpty();
    }

    private static void run(Snippet snippet, Path folder) throws Throwable {
        MOCK.reset();
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManualTest.class.getClassLoader());
                UsdmClient usdm = UsdmClient.builder()
                        .environment(Scope.environment())
                        .credentials(Scope.credentials())
                        .clock(MOCK.clock())
                        .build();
                CoinmClient coinm = CoinmClient.builder()
                        .restUrl(MOCK.coinm().restUrl())
                        .streamUrl(MOCK.coinm().streamUrl())
                        .credentials(Scope.credentials())
                        .clock(MOCK.clock())
                        .build()) {
            Scope.client = usdm;
            Scope.coinm = coinm;
            Class<?> type = loader.loadClass(snippet.className());
            if (snippet.source().contains("@Test")) {
                runTests(type);
            } else if (!snippet.source().contains("void main(")) {
                runAsBot(type);
            } else {
                Method main = type.getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[] {MOCK.usdm().restUrl()});
            }
        } catch (InvocationTargetException e) {
            throw new AssertionError(snippet.place() + " failed", e.getCause());
        }
    }

    private static void runTests(Class<?> type) throws Throwable {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(type))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        if (!summary.getFailures().isEmpty()) {
            throw summary.getFailures().get(0).getException();
        }
        assertThat(summary.getTestsSucceededCount()).isPositive();
    }
}
