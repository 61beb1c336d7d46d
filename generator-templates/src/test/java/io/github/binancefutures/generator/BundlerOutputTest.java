package io.github.binancefutures.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.generator.internal.bundle.DerivedFiles;
import io.github.binancefutures.generator.internal.bundle.Notes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bundler adds to the real spec, and derives from it. The module interop-tests gives these files to other tools. */
class BundlerOutputTest {
    private static final Map<String, JsonNode> SOURCES =
            Bundler.resolve(Path.of(System.getProperty("project.root"), "spec"));
    private static final DerivedFiles FILES = DerivedFiles.from(SOURCES);

    @ParameterizedTest
    @ValueSource(strings = {"usdm-rest", "coinm-rest", "portable/usdm-rest", "portable/coinm-rest"})
    void everyRequiredParameterHasAnExample(String name) {
        List<JsonNode> required = document(name).findParents("in").stream()
                .filter(parameter -> parameter.path("required").asBoolean())
                .toList();

        assertThat(required).isNotEmpty().allMatch(parameter -> parameter.has("example"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"usdm-rest", "coinm-rest", "portable/usdm-rest", "portable/coinm-rest"})
    void toolsAreGivenNoExampleThatTheExampleRequestLacks(String name) {
        assertThat(operations(name)).allSatisfy(operation -> {
            for (JsonNode reference : operation.path("parameters")) {
                JsonNode parameter = Documents.resolve(document(name), reference);
                JsonNode sent = operation
                        .path("x-example-request")
                        .path(parameter.path("name").asText());
                if (name.startsWith("portable") || sent.isMissingNode()) {
                    assertThat(parameter.path("example")).as("%s", parameter).isEqualTo(sent);
                }
            }
        });
    }

    @Test
    void descriptionsSayWhatTheExtensionKeysHold() {
        assertThat(operation("usdm-rest", "listKlines").path("description").asText())
                .contains("**Weight:** by `limit`, 1 up to 99, 2 up to 499", "- `-1121` BAD_SYMBOL");
        assertThat(operation("usdm-rest", "listKlines")
                        .at("/responses/200/description")
                        .asText())
                .contains("- [0] `openTime` (epoch milliseconds)", "- [4] `close` (decimal in a string)");
        assertThat(operation("usdm-rest", "placeOrders")
                        .at("/parameters/0/description")
                        .asText())
                .contains(
                        "up to 5 objects",
                        "- `side` (`BUY` or `SELL`, required)",
                        "If `type` is `MARKET`, give `quantity`.");
        assertThat(operation("coinm-rest", "placeOrder").path("description").asText())
                .contains("- `-4188` ")
                .doesNotContain("-5028");
        assertThat(operation("usdm-rest", "placeAlgoOrder").path("description").asText())
                .contains("If `side` is `BUY` and `positionSide` is `LONG`, do not set `closePosition` to `true`.")
                .doesNotContain("leave out `closePosition`");
    }

    @Test
    void releasedDocumentsGainOnlyNotesExamplesAndTitles() {
        SOURCES.forEach((name, source) -> assertThat(
                        withoutLabels(Notes.removeFrom(document(name).deepCopy()))
                                .equals(withoutLabels(source.deepCopy())))
                .as(name)
                .isTrue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"usdm-streams", "coinm-streams", "websocket-api"})
    void everyObjectSchemaOfASocketHasATitle(String name) {
        assertThat(objects(document(name))
                        .filter(node -> node.path("type").asText().equals("object")))
                .isNotEmpty()
                .allMatch(schema -> schema.path("title").asText().matches("[A-Z]\\w+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"usdm-rest", "coinm-rest"})
    void portableFlavourKeepsEveryOperationAndHasNoUnion(String name) {
        JsonNode portable = document("portable/" + name);

        assertThat(portable.findValues("oneOf")).isEmpty();
        assertThat(portable.findValuesAsText("operationId"))
                .doesNotHaveDuplicates()
                .containsAll(document(name).findValuesAsText("operationId"));
        assertThat(portable.findValuesAsText("$ref"))
                .noneMatch(target -> portable.at(target.substring(1)).isMissingNode());
    }

    @Test
    void portableListCannotBeMadeToAnswerWithAnObject() {
        JsonNode list = operation("portable/usdm-rest", "listTickers");
        JsonNode single = operation("portable/usdm-rest", "getTicker");

        assertThat(list.path("parameters")).isEmpty();
        assertThat(list.path("x-weight").asInt()).isEqualTo(40);
        assertThat(single.path("parameters").findValuesAsText("name")).containsExactly("symbol", "version");
        assertThat(single.path("x-weight").asInt()).isEqualTo(1);
        // With a symbol, the exchange answers this one in either form.
        assertThat(document("portable/usdm-rest").findValuesAsText("operationId"))
                .doesNotContain("getLeverageBrackets");
    }

    @Test
    void unionOfANewKindIsRefused() {
        JsonNode changed = SOURCES.get("coinm-rest").deepCopy();
        changed.withObject("/components/schemas/Either").putArray("oneOf");

        assertThatThrownBy(() -> DerivedFiles.from(Map.of("coinm-rest", changed)))
                .hasMessageContaining("The portable flavour has no form for");
    }

    @Test
    void noPostmanFileNamesProduction() {
        assertThat(FILES.json())
                .hasSize(4)
                .allSatisfy((name, file) ->
                        assertThat(file.toString()).doesNotContain("//fapi.binance.com", "//dapi.binance.com"));
        assertThat(FILES.json().get("postman/demo.postman_environment.json").findValuesAsText("value"))
                .containsExactly("https://demo-dapi.binance.com", "https://demo-fapi.binance.com", "", "");
    }

    private static JsonNode document(String name) {
        return FILES.documents().get(name);
    }

    private static Stream<JsonNode> operations(String name) {
        return document(name).findParents("operationId").stream();
    }

    private static JsonNode operation(String name, String id) {
        return operations(name)
                .filter(operation -> operation.path("operationId").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<JsonNode> objects(JsonNode tree) {
        return Stream.concat(
                Stream.of(tree).filter(JsonNode::isObject), tree.valueStream().flatMap(BundlerOutputTest::objects));
    }

    private static JsonNode withoutLabels(JsonNode document) {
        objects(document).toList().forEach(node -> ((ObjectNode) node).remove(List.of("title", "example")));
        return document;
    }
}
