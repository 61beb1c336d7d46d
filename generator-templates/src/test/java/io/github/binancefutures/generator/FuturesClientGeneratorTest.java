package io.github.binancefutures.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

class FuturesClientGeneratorTest {
    private static final Path SPEC = Path.of(System.getProperty("project.root"), "spec");

    private static final String OPERATION = """
            operationId: getWeather
            tags: [market-data]
            summary: Get the weather at the exchange */ <b>
            security: []
            x-changes-state: false
            x-weight: 7
            parameters:
              - { name: city, in: query, required: true, schema: { type: string } }
              - { name: days, in: query, schema: { type: integer, format: int32, maximum: 3 } }
            responses:
              '200':
                description: The weather.
                content: { application/json: { schema: { $ref: '../../shared/schemas/Weather.yaml' } } }
              default: { $ref: '../../shared/responses.yaml#/Error' }
            """;

    private static final String SCHEMA = """
            type: object
            description: The weather.
            required: [t]
            properties:
              t: { x-name: temperature, type: string, format: decimal-string, description: In degrees. }
              at: { type: integer, format: int64, x-time: epoch-seconds, description: When it was measured. }
              wind: { type: number, x-was-required: true, description: In knots. }
            """;

    private static final String USER_CODE = """
            package demo;

            import com.example.venue.model.*;
            import com.example.venue.usdm.*;
            import io.github.binancefutures.runtime.ApiResponse;
            import io.github.binancefutures.runtime.internal.json.Json;
            import io.github.binancefutures.runtime.internal.spec.*;
            import java.util.Map;
            import java.util.concurrent.CompletableFuture;

            public class Demo implements Caller, java.util.function.Supplier<String> {
                private String sent;

                public String get() {
                    Weather weather = new UsdmMarketData(this).getWeather(GetWeatherParams.builder().city("Oslo").days(2).build());
                    return sent + " " + weather.temperature() + " " + weather.at().get() + " " + weather.findWind();
                }

                public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
                    var retrofit = new retrofit2.Retrofit.Builder().baseUrl("http://127.0.0.1/base/")
                            .addConverterFactory(com.example.venue.model.retrofit.FuturesConverterFactory.create()).build();
                    var request = operation.request(retrofit::create, arguments);
                    sent = request.method() + " " + request.url() + " " + operation.facts().weight().of(arguments);
                    return ApiResponse.of(Json.read(operation.codec(), "{\\"t\\":\\"-3.50\\",\\"at\\":86400}"), 200, Map::of);
                }

                public <R> CompletableFuture<ApiResponse<R>> callAsync(Operation<R> operation, Map<String, String> arguments) {
                    throw new UnsupportedOperationException();
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void operationAddedInYamlIsCallableFromASubsetInAnotherPackage() throws Exception {
        Path spec = folder.resolve("spec");
        for (Path file : filesIn(SPEC).stream()
                .filter(file ->
                        file.toString().endsWith(".yaml") && !file.toString().contains("node_modules"))
                .toList()) {
            write(spec.resolve(SPEC.relativize(file)), Files.readString(file));
        }
        Path root = spec.resolve("usdm/rest/openapi.yaml");
        write(
                root,
                Files.readString(root)
                        .replace("paths:", "paths:\n  /fapi/v1/weather:\n    get: { $ref: 'getWeather.yaml' }"));
        write(spec.resolve("usdm/rest/getWeather.yaml"), OPERATION);
        write(spec.resolve("shared/schemas/Weather.yaml"), SCHEMA);
        Bundler.bundle(spec, folder.resolve("bundle"));

        Path out = folder.resolve("out");
        new DefaultGenerator()
                .opts(new CodegenConfigurator()
                        .setGeneratorName("binance-futures-java")
                        .setInputSpec(folder.resolve("bundle/usdm-rest.json").toString())
                        .setOutputDir(out.toString())
                        .addAdditionalProperty("basePackage", "com.example.venue")
                        .addAdditionalProperty("operationIds", "getWeather, coinm.placeOrders")
                        .addAdditionalProperty("streams", "false")
                        .toClientOptInput())
                .generate();
        write(out.resolve("demo/Demo.java"), USER_CODE);

        assertThat(filesIn(out).stream().map(file -> file.getFileName().toString()))
                .contains(
                        "NewOrder.java",
                        "OrderResponseType.java",
                        "CoinmTrade.java",
                        "CoinmTradeApi.java",
                        "CoinmRestClient.java")
                .doesNotContain("Kline.java", "UsdmTrade.java", "DepthUpdate.java");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {compile(out).toUri().toURL()}, getClass().getClassLoader())) {
            Supplier<?> demo =
                    (Supplier<?>) loader.loadClass("demo.Demo").getConstructor().newInstance();
            assertThat(demo.get())
                    .isEqualTo(
                            "GET http://127.0.0.1/base/fapi/v1/weather?city=Oslo&days=2 7 -3.50 1970-01-02T00:00:00Z Optional.empty");
        }
    }

    @Test
    void sameSourcesGiveTheSameBytesInAnyLocale() throws IOException {
        Map<Path, String> first = bundleAndGenerate(folder.resolve("first"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(bundleAndGenerate(folder.resolve("second")).entrySet())
                    .hasSameSizeAs(first.entrySet())
                    .allSatisfy(file -> assertThat(file.getValue()).isEqualTo(first.get(file.getKey())));
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(first.keySet()).anyMatch(file -> file.endsWith("Order.java"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x-changes-state: false   | x-note: none                        | get /weather: x-changes-state is missing
            x-changes-state: false   | x-changes-state: 'true'             | must be true or false
            x-weight: 7              | x-weight: { parameter: town }       | usdm.getWeather: there is no parameter town
            x-weight: 7              | x-weight: 7~x-order-action: place   | needs x-changes-state: true
            x-weight: 7              | x-weight: 7~x-rules: [{ require: [town] }] | only ones that exist
            x-weight: 7              | x-weight: 7~x-rules: [{ need: [city] }]    | must have exactly one of
            x-weight: 7              | x-weight: 7~x-order-kind: algo      | x-order-kind must be conditional
            x-weight: 7              | x-weight: 7~x-order-retention: { filled: P1D } | unfilled is missing
            security: []             | security: [{ signature: [] }]       | is none of the forms
            tags: [market-data]      | tags: [weather]                     | the tag 'weather' is not listed
            name: city, in: query    | name: city, in: header              | must be 'in: query'
            x-name: temperature      | x-name: class                       | Weather: t: 'class' cannot name a Java method
            x-name: temperature      | x-name: wind                        | WIND would be declared twice
            format: decimal-string   | format: decimal                     | Weather: t: the format decimal is not known
            type: number             | properties: { a: { type: string } } | Weather: wind: an object or tuple is declared inline
            required: [t]            | required: [temp]                    | 'temp' is required, but
            epoch-seconds            | seconds                             | x-time must be one of
            """)
    void faultInTheSpecNamesItsPlace(String right, String wrong, String problem) throws IOException {
        Path bundle = smallBundle(yaml -> yaml.replace(right, wrong.replace('~', '\n')));
        assertThatThrownBy(() -> generate(bundle, Map.of()))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource({
        "basePackage, com.new, not the name of a Java package",
        "operationIds, getWether, no operation 'getWether'",
        "streams, no, must be true or false"
    })
    void wrongOptionIsRefused(String option, String value, String problem) throws IOException {
        Path bundle = smallBundle(UnaryOperator.identity());
        assertThatThrownBy(() -> generate(bundle, Map.of(option, value))).hasMessageContaining(problem);
    }

    private Path smallBundle(UnaryOperator<String> edit) throws IOException {
        Path spec = folder.resolve("spec");
        write(
                spec.resolve("usdm/rest/openapi.yaml"),
                "tags: [{ name: market-data }]\npaths: { /weather: { get: { $ref: op.yaml } } }");
        write(spec.resolve("usdm/rest/op.yaml"), edit.apply(OPERATION));
        write(spec.resolve("shared/schemas/Weather.yaml"), edit.apply(SCHEMA));
        write(spec.resolve("shared/responses.yaml"), "Error: { description: Failed. }");
        write(spec.resolve("errors/errors.yaml"), "errors: []");
        Bundler.bundle(spec, folder.resolve("bundle"));
        return folder.resolve("bundle");
    }

    private static Map<Path, String> bundleAndGenerate(Path out) throws IOException {
        Bundler.bundle(SPEC, out);
        generate(out, Map.of());
        Map<Path, String> files = new TreeMap<>();
        for (Path file : filesIn(out)) {
            files.put(out.relativize(file), Files.readString(file));
        }
        return files;
    }

    private static void generate(Path bundle, Map<String, String> options) {
        FuturesClientGenerator generator = new FuturesClientGenerator();
        generator.setInputSpec(bundle.resolve("usdm-rest.json").toString());
        generator.setOutputDir(bundle.resolve("java").toString());
        generator.additionalProperties().putAll(options);
        generator.preprocessOpenAPI(null);
    }

    private Path compile(Path sources) throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Stream<String> options = Stream.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path"));
        Stream<String> files = filesIn(sources).stream().map(Path::toString).filter(name -> name.endsWith(".java"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, Stream.concat(options, files).toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return classes;
    }

    private static List<Path> filesIn(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
