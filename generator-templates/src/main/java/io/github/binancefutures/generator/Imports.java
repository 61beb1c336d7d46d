package io.github.binancefutures.generator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a generated file's imports by the simple names in it, so that templates need not list them. */
final class Imports {
    static final String ROOT = "io.github.binancefutures";

    private static final Map<String, String> LIBRARIES = Map.ofEntries(
            Map.entry("com.fasterxml.jackson.annotation", "JsonAlias JsonCreator JsonProperty JsonValue"),
            Map.entry("com.fasterxml.jackson.core", "JsonGenerator JsonParser"),
            Map.entry("jakarta.validation.constraints", "DecimalMax DecimalMin Max Min NotEmpty NotNull Pattern Size"),
            Map.entry("java.io", "IOException"),
            Map.entry("java.math", "BigDecimal"),
            Map.entry("java.time", "Duration Instant Period"),
            Map.entry("java.util", "ArrayList List Map Objects Optional OptionalInt Set"),
            Map.entry("java.util.concurrent", "CompletableFuture"),
            Map.entry("org.jspecify.annotations", "Nullable"),
            Map.entry("retrofit2", "Call"),
            Map.entry("retrofit2.http", "DELETE GET POST PUT QueryMap Tag"),
            Map.entry(ROOT + ".signing", "Credentials Security SingleAttempt"),
            Map.entry(ROOT + ".runtime.internal.rest", "RetrofitCall SpecConverters StandaloneCaller"),
            Map.entry(
                    ROOT + ".runtime",
                    "ApiException ApiResponse BinanceException KnownError Market NotExecutedException OutcomeUnknownException"
                            + " EventStream StreamListener Subscription"),
            Map.entry(ROOT + ".runtime.internal.json", "Codec Json"),
            Map.entry(
                    ROOT + ".runtime.internal.model",
                    "Checks Codecs EnumType Field Layout Model ModelBuilder Models OpenEnum"),
            Map.entry(
                    ROOT + ".runtime.internal.spec",
                    "Caller Endpoint EndpointRegistry ErrorCatalogue Handle LimitKind OperationRegistry Paging PagedQuery Query"
                            + " RateLimitRule Replies ReplyOf WebSocketApi Weight"),
            Map.entry(ROOT + ".runtime.internal.spec.Operation", "ItemJudge"),
            Map.entry(ROOT + ".runtime.internal.spec.OperationFacts", "OrderAction OrderCost"),
            Map.entry(
                    ROOT + ".runtime.internal.stream",
                    "NamePart StreamKind StreamLimits StreamRegistry StreamSource StreamSpec UnionCodec"));

    private static final Pattern TEXT = Pattern.compile("(?s)\"(?:\\\\.|[^\"\\\\]++)*+\"|/\\*.*?\\*/|//[^\n]*");
    private static final Pattern LINK = Pattern.compile("(?:\\{@link|@throws|@see) ([A-Z]\\w*)");
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])([A-Z]\\w*)");

    private final Map<String, String> packages = new HashMap<>();

    Imports(String basePackage, List<GeneratedFile> files) {
        LIBRARIES.forEach((packageName, names) ->
                Arrays.stream(names.split(" ")).forEach(name -> packages.put(name, packageName)));
        for (GeneratedFile file : files) {
            String other = packages.put(file.className(), basePackage + "." + file.subpackage());
            if (other != null) {
                throw new SpecException(
                        "The class " + file.className() + " would clash with the one in " + other + ". Rename it.");
            }
        }
    }

    /** The import lines for a file's body, followed by an empty line if there are any. */
    String neededBy(String body, String ownPackage) {
        String code = TEXT.matcher(body).replaceAll(" ");
        String lines = Stream.concat(
                        NAME.matcher(code).results(), LINK.matcher(body).results())
                .map(found -> found.group(1))
                .filter(name -> !packages.getOrDefault(name, ownPackage).equals(ownPackage))
                .map(name -> packages.get(name) + "." + name)
                .distinct()
                .sorted()
                .map(name -> "import " + name + ";\n")
                .collect(Collectors.joining());
        return lines.isEmpty() ? "" : lines + "\n";
    }
}
