package io.github.binancefutures.cli.check;

import static io.github.binancefutures.cli.check.CheckFilesTest.line;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckPatchTest {
    private static final Path SPEC = Path.of(System.getProperty("project.root"), "spec");
    private static final String TIME = "GET /fapi/v1/time";
    private static final String INTEREST = "GET /dapi/v1/openInterest";
    private static final String TRADE =
            "{'e':'aggTrade','E':1,'s':'X','a':1,'p':%s,'q':'1','f':1,'l':1,'T':1,'m':true%s}";

    /** One of each thing that a patch mends, over REST, streams and the WebSocket API. */
    private static final List<String> DRIFT = List.of(
            line(
                    "usdm",
                    TIME,
                    200,
                    "{'serverTime':'1','zone':'UTC','class':true,'nextTime':1760000000000,'fee':'0.10'}"),
            line("usdm", TIME, 200, "{'serverTime':1,'zone':null,'fee':'','size':1.5,'tags':[]}"),
            line(
                    "usdm",
                    TIME,
                    200,
                    "{'serverTime':1,'fee':0,'tiers':[{'id':1,'cap':{'max':'5.0'}},{'id':'2','no':[[1]]}]}"),
            line("usdm", "GET /fapi/v1/ping", 200, "{'region':'x','load':{}}"),
            line(
                    "coinm",
                    INTEREST,
                    200,
                    "{'symbol':'X','openInterest':1.5,'time':1,'pair':null,'contractType':'WEEKLY'}"),
            line("coinm", INTEREST, 200, "{'symbol':'X','openInterest':2,'time':1,'contractType':'2_WEEKS'}"),
            line("usdm", "GET /fapi/v1/klines", 200, "[[1,1.5,'1','1','1','1',2,'1','3','1','1','0']]"),
            line("usdm", "stream x@aggTrade", 0, TRADE.formatted("1.5", ",'z':1,'Z':'2.0','price':'1.0','st':3")),
            line("usdm", "user -", 0, "{'e':'listenKeyExpired','E':1,'listenKey':'k','why':'age'}"),
            line("usdm", "ws-api userDataStream.stop", 0, "{'id':'a','status':200,'result':{},'took':{'ms':3}}"),
            line("usdm", TIME, 400, "{'code':-9901,'msg':'No: it\\u0027s */ #1\\nagain'}"),
            line("coinm", "ws-api order.place", 0, "{'id':1,'status':400,'error':{'code':-9901,'msg':'no'}}"),
            line("usdm", TIME, 503, "{'code':-9902,'msg':''}"),
            line("usdm", TIME, 429, "{'code':-9903,'msg':'Slow down'}"),
            line("usdm", "POST /fapi/v1/batchOrders", 200, "[{'code':-9904,'msg':'no'}]"),
            line("coinm", INTEREST, 404, "{'code':-5000,'msg':'no path'}"));

    @TempDir
    Path folder;

    @Test
    void newFieldsAreOptionalTypedByAllTheirValuesAndMarkedUnverified() throws IOException {
        Cli.Result result = check(SPEC, recording(DRIFT), "--patch");

        assertThat(result.out())
                .startsWith("--- a/spec/")
                .contains("""
                        +  fee:
                        +    type: string
                        +    format: decimal-string
                        +    x-also-types: [integer, empty-string]
                        +    description: Its meaning is not known yet.
                        +    x-unverified: Seen in traffic only.\
                        """)
                .contains("+  nextTime:\n+    type: integer\n+    format: int64\n+    x-time: epoch-millis\n")
                .contains("+  class:\n+    x-name: unnamedClass\n", "+  price:\n+    x-name: unnamedPrice\n")
                .contains("+  z:\n+    x-name: unnamedZ\n", "+  Z:\n+    x-name: unnamedUpperZ\n")
                .contains("+++ b/spec/shared/schemas/market/ServerTimeTiersCap.yaml\n")
                .doesNotContain("UTC'", "+required");
        assertThat(result.err()).doesNotContain("Not patched").endsWith("16 checked, 0 failed, 16 drifted\n");
        assertThat(result.status()).isZero();
    }

    @Test
    void aNewErrorIsNotExecutedOnlyIfItsStatusSaysSo() throws IOException {
        String diff = check(SPEC, recording(DRIFT.subList(10, 16)), "--patch").out();

        assertThat(diff)
                .containsSubsequence(
                        "UNNAMED_9901:", "{ usdm: -9901, coinm: -9901 }", "outcome: not-executed\n+  retry: never")
                .containsPattern("UNNAMED_9902:(\n.*){6}outcome: unknown")
                .containsPattern("UNNAMED_9904:(\n.*){6}outcome: unknown")
                .containsPattern("UNNAMED_9903:(\n.*){7}retry: later\n.*limit: weight")
                .contains("+  codes: { usdm: -5000, coinm: -5000 }");
    }

    @Test
    void whatTakesADecisionIsListedAndLeftAlone() throws IOException {
        Path traffic = recording(List.of(
                line("usdm", TIME, 200, "{}"),
                line("usdm", TIME, 200, "{'serverTime':null,'odd':1,'a b':1}"),
                line("usdm", TIME, 200, "{'serverTime':1.5,'odd':[]}"),
                line("usdm", "GET /fapi/v9/weather", 200, "{}"),
                line("coinm", INTEREST, 200, "{'symbol':'X','openInterest':'1','time':1,'contractType':'*/ x'}")));

        Cli.Result result = check(SPEC, traffic, "--patch");

        assertThat(result.out()).isEmpty();
        assertThat(result.err().substring(result.err().indexOf("Not patched")))
                .contains("required field is missing", "serverTime: null", "$.a b", "cannot read", "no such operation")
                .contains("'*/ x'", "the new field odd");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aFolderWithoutTheSourcesIsWrongUsage() throws IOException {
        Cli.Result result = check(folder, recording(DRIFT), "--patch");

        assertThat(result.err()).contains("does not hold the spec's sources");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    @Tag("interop")
    void gitAppliesThePatchWhateverTheLineEndsAndThenNothingDrifts() throws Exception {
        Path spec = copyOfTheSpec();
        change(spec, "shared/schemas/market/ServerTime.yaml", "\n", "\r\n");
        change(spec, "shared/schemas/events/AggregateTradeEvent.yaml", "\n\\z", " # \uD83D\uDE00 no line end");
        change(spec, "shared/schemas/market/OpenInterest.yaml", "\\A", "\uFEFF# \uD83D\uDE00\n");
        Path traffic = recording(DRIFT);

        apply(check(spec, traffic, "--patch").out());

        assertThat(check(spec, traffic).lines()).containsExactly("16 checked, 0 failed, 0 drifted");
        assertThat(check(spec, traffic, "--patch").out()).isEmpty();
        assertThat(Files.readString(spec.resolve("shared/schemas/market/ServerTime.yaml")))
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    @Tag("recordings")
    void whatIsRemovedFromTheSpecIsRestoredFromRealTraffic() throws Exception {
        Path spec = copyOfTheSpec();
        String[] captures;
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("shared.directory"), "captures"))) {
            captures = files.map(Path::toString)
                    .filter(name -> name.matches(".*/(?!book|.*retyped)[^/]*\\.jsonl.*"))
                    .toArray(String[]::new);
        }
        assertThat(check(spec, captures).out()).matches("\\d{5} checked, 0 failed, 0 drifted\n");
        change(spec, "shared/schemas/market/OpenInterest.yaml", "  pair: .*\n", "");
        change(spec, "shared/schemas/events/AggregateTradeEvent.yaml", "  nq:\n(    .*\n)+", "");
        change(spec, "shared/schemas/enums/OrderStatus.yaml", " CANCELED,|  - Ended by a cancellation.*\n", "");
        change(spec, "errors/by-category/request.yaml", "BAD_SYMBOL:\n(  .*\n)+\n", "");
        change(spec, "errors/errors.yaml", ".*#/BAD_SYMBOL\n", "");
        assertThat(check(spec, captures).out()).contains(".pair: a new", ".nq: a new", "'CANCELED'", "'-1121'");

        String diff = check(
                        spec,
                        Stream.concat(Stream.of("--patch"), Stream.of(captures)).toArray(String[]::new))
                .out();
        apply(diff);

        assertThat(diff)
                .contains(
                        "+  pair:\n+    type: string\n",
                        "+  nq:\n+    x-name: unnamedNq\n+    type: string\n+    format: decimal-string\n")
                .contains("NEW_ADL, CANCELED]", ": -1121", "message: Invalid symbol.");
        assertThat(check(spec, captures).out()).matches("\\d{5} checked, 0 failed, 0 drifted\n");
    }

    private Path recording(List<String> lines) throws IOException {
        return Files.write(folder.resolve("traffic.jsonl"), lines);
    }

    private static Cli.Result check(Path spec, Path traffic, String... options) {
        return check(
                spec,
                Stream.concat(Stream.of(traffic.toString()), Stream.of(options)).toArray(String[]::new));
    }

    private static Cli.Result check(Path spec, String... arguments) {
        List<String> words = new ArrayList<>(List.of("check", "--spec", spec.toString()));
        words.addAll(List.of(arguments));
        return Cli.withoutKeys().run(words.toArray(String[]::new));
    }

    private Path copyOfTheSpec() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("spec"));
        for (String part : List.of("shared", "usdm", "coinm", "websocket-api", "errors")) {
            try (Stream<Path> files = Files.walk(SPEC.resolve(part))) {
                for (Path file : files.toList()) {
                    Files.copy(file, copy.resolve(SPEC.relativize(file)));
                }
            }
        }
        return copy;
    }

    private static void change(Path spec, String file, String pattern, String replacement) throws IOException {
        String text = Files.readString(spec.resolve(file));
        assertThat(text).containsPattern(pattern);
        Files.writeString(spec.resolve(file), text.replaceAll(pattern, replacement));
    }

    private void apply(String diff) throws Exception {
        Path patch = Files.writeString(folder.resolve("drift.patch"), diff);
        Process git = new ProcessBuilder("git", "apply", patch.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);

        assertThat(git.waitFor()).as(output).isZero();
    }
}
