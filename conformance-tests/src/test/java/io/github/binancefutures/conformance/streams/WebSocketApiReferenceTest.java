package io.github.binancefutures.conformance.streams;

import static io.github.binancefutures.conformance.streams.StreamDocuments.bundle;
import static io.github.binancefutures.conformance.streams.StreamDocuments.reference;
import static io.github.binancefutures.conformance.streams.StreamDocuments.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.coinm.internal.CoinmWebSocketApi;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderCost;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import io.github.binancefutures.signing.Security;
import io.github.binancefutures.usdm.internal.UsdmWebSocketApi;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the WebSocket API document, and the tables made from it, against the reference table. */
@Tag("recordings")
class WebSocketApiReferenceTest {
    private static final JsonNode DOCUMENT = bundle("websocket-api");

    static Stream<Arguments> methods() {
        return Stream.of("usdm", "coinm")
                .flatMap(market -> reference("ws-api")
                        .get(market)
                        .valueStream()
                        .map(method -> Arguments.of(
                                market, Named.of(method.get("method").asText(), method))));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void methodBelongsToItsRestTwinAndSharesItsResult(String market, JsonNode expected) {
        String[] twin = expected.at("/result/sameAs").asText().split(" ", 2);
        JsonNode rest = bundle(market + "-rest").get("paths").get(twin[1]).get(twin[0].toLowerCase(Locale.ROOT));
        String id = rest.get("operationId").asText();

        assertMatches(api(market).methods().get(id), market + "." + id, expected);
        JsonNode result = DOCUMENT.requiredAt(
                        "/channels/" + market + "." + id + "/messages/reply/payload/properties/result")
                .deepCopy();
        // The bundler names each schema of an AsyncAPI document, for generators.
        while (result.findParent("title") instanceof ObjectNode named) {
            named.remove("title");
        }
        assertThat(result).isEqualTo(rest.at("/responses/200/content/application~1json/schema"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"usdm", "coinm"})
    void marketHasThePublishedUrlsLimitsAndSessionMethods(String market) {
        JsonNode reference = reference("ws-api");
        WebSocketApi api = api(market);

        assertThat(api.urls())
                .isEqualTo(Map.of(
                        "production",
                                reference.at("/urls/" + market + "/production").asText(),
                        "testnet", reference.at("/urls/" + market + "/test").asText()));
        assertThat(api.connectionLifetime())
                .hasHours(reference.at("/limits/connectionHours").asInt());
        assertThat(api.handshakeWeight())
                .isEqualTo(reference.at("/limits/handshakeWeight").asInt());
        assertThat(api.pingsPerSecond())
                .isEqualTo(reference.at("/limits/pingPongFramesPerSecond").asInt());
        assertThat(api.methods()).hasSize(reference.get(market).size());
        assertThat(api.sessionMethods()).containsOnlyKeys("logon", "status", "logout");
        for (JsonNode expected : reference.at("/session/methods")) {
            String name = expected.get("method").asText();
            assertMatches(api.sessionMethods().get(name.substring("session.".length())), name, expected);
        }
    }

    private static void assertMatches(WebSocketApi.Method method, String channel, JsonNode expected) {
        Security security = switch (expected.get("security").asText()) {
            case "NONE" -> Security.NONE;
            case "USER_STREAM" -> Security.API_KEY;
            default -> Security.SIGNED;
        };
        assertThat(method.name()).isEqualTo(expected.get("method").asText());
        assertThat(method.security()).isEqualTo(security);
        assertThat(method.orderCosts())
                .containsExactlyInAnyOrderElementsOf(
                        expected.has("orderCount")
                                ? List.of(
                                        new OrderCost(
                                                Duration.ofSeconds(10),
                                                expected.at("/orderCount/10s").asInt()),
                                        new OrderCost(
                                                Duration.ofMinutes(1),
                                                expected.at("/orderCount/1m").asInt()))
                                : List.of());
        assertWeight(method, expected.get("weight"));

        JsonNode params = DOCUMENT.requiredAt("/channels/" + channel + "/messages/request/payload/properties/params");
        List<String> names = new ArrayList<>(List.of("returnRateLimits"));
        Set<String> integers = new HashSet<>();
        for (JsonNode parameter : expected.get("params")) {
            String name = parameter.get("name").asText();
            names.add(name);
            if (parameter.get("type").asText().equals("int64")) {
                integers.add(name);
            }
            assertThat(texts(params.path("required")).contains(name))
                    .as(name)
                    .isEqualTo(parameter.get("required").asBoolean());
            assertThat(texts(params.get("properties").required(name).path("enum")))
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(texts(parameter.path("enum")));
        }
        names.addAll(
                switch (security) {
                    case NONE -> List.of();
                    case API_KEY -> List.of("apiKey");
                    default -> List.of("apiKey", "timestamp", "signature");
                });
        assertThat(params.get("properties").propertyStream().map(Map.Entry::getKey))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(method.integerParameters()).isEqualTo(integers);
    }

    private static void assertWeight(WebSocketApi.Method method, JsonNode weight) {
        if (weight.has("by")) {
            weight.get("values")
                    .forEachEntry((limit, cost) -> assertThat(method.weight().of(Map.of("limit", limit)))
                            .isEqualTo(cost.asInt()));
            assertThat(method.weight().of(Map.of()))
                    .isEqualTo(weight.at("/values/500").asInt());
        } else {
            assertThat(method.weight().of(Map.of("symbol", "BTCUSDT")))
                    .isEqualTo(weight.path("withSymbol").asInt(weight.asInt()));
            assertThat(method.weight().of(Map.of()))
                    .isEqualTo(weight.path("withoutSymbol").asInt(weight.asInt()));
        }
    }

    private static WebSocketApi api(String market) {
        return market.equals("usdm") ? UsdmWebSocketApi.INSTANCE : CoinmWebSocketApi.INSTANCE;
    }
}
