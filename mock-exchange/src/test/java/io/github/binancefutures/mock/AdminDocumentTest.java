package io.github.binancefutures.mock;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds the admin API, its OpenAPI document and the manual to each other. */
class AdminDocumentTest {
    @RegisterExtension
    static final MockExchange exchange = Wire.frozenMock();

    private final Wire wire = new Wire(exchange);

    @Test
    void describesExactlyTheCallsThatExist() {
        assertThat(document().findValuesAsText("operationId"))
                .containsExactlyInAnyOrderElementsOf(exchange.running().admin().names());
    }

    @Test
    void everyCallTakesItsExampleAndIsInTheManual() throws IOException {
        String manual = Manual.read("mock-reference.md");
        document()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((verb, call) -> {
                    exchange.reset();
                    if (call.get("summary").asText().contains("a random market's")) {
                        wire.admin("startRandomMarket", "").ok();
                    }
                    String method = verb.toUpperCase(Locale.ROOT);
                    JsonNode body = call.at("/requestBody/content/application~1json");
                    String query = call.path("parameters")
                            .valueStream()
                            .map(parameter -> parameter.get("name").asText() + "="
                                    + parameter.get("example").asText())
                            .collect(Collectors.joining("&"));

                    wire.send(method, path + "?" + query, body.path("example").toString())
                            .ok();

                    if (!body.isMissingNode()) {
                        assertThat(ReplySchemas.ADMIN.problems(body.get("schema"), body.get("example")))
                                .isEmpty();
                    }
                    assertThat(manual)
                            .containsAnyOf(
                                    "`" + method + " " + call.get("operationId").asText() + "`", "`GET " + path + "`");
                }));
    }

    @Test
    void namesEveryFaultAsTheManualDoes() throws IOException {
        List<String> faults = Stream.of(FaultKind.values()).map(FaultKind::id).toList();

        assertThat(MockJson.texts(document().findPath("fault").get("enum"))).isEqualTo(faults);
        assertThat(Manual.read("mock-reference.md"))
                .contains(faults.stream().map(id -> "| `" + id + "` |").toList());
    }

    private JsonNode document() {
        return wire.get("/admin/openapi.json").ok();
    }
}
