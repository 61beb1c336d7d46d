package io.github.binancefutures.conformance.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.github.binancefutures.conformance.rest.StubbedExchange.View;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.model.MistypedFields;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Driven by the bundled documents, so that a new operation is tested as soon as it is written. */
class EveryOperationTest {
    @RegisterExtension
    static final StubbedExchange exchange = new StubbedExchange();

    static Stream<SpecOperation> operations() {
        return SpecOperation.all();
    }

    static Stream<SpecOperation> operationsWithASingleRowMethod() {
        return SpecOperation.all().filter(operation -> operation.spec().has("x-single"));
    }

    @ParameterizedTest
    @EnumSource(Market.class)
    void clientHasExactlyTheOperationsOfTheSpec(Market market) {
        assertThat(Registries.operations(market).operationIds())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(operations()
                        .filter(operation -> operation.market() == market)
                        .map(SpecOperation::id)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("operations")
    void eachViewSendsTheRequestOfTheSpecAndReturnsTheExampleWhole(SpecOperation operation)
            throws GeneralSecurityException {
        assertThat(operation.exampleReplies()).isNotEmpty();
        for (JsonNode example : operation.exampleReplies()) {
            exchange.answer(operation, 200, example.toString());

            Object reply = exchange.call(operation, View.BLOCKING);
            Object later = ((CompletableFuture<?>) exchange.call(operation, View.ASYNC)).join();
            ApiResponse<?> response = (ApiResponse<?>) exchange.call(operation, View.WITH_HEADERS);

            assertThat(Trees.values(operation.toWire(reply))).isEqualTo(Trees.values(example));
            assertThat(MistypedFields.in(reply, "$")).isEmpty();
            assertThat(later).isEqualTo(reply);
            assertThat(exchange.call(operation, View.RETROFIT)).isEqualTo(reply);
            assertThat(response.body()).isEqualTo(reply);
            assertThat(response.header("X-Stub")).contains("yes");
            List<LoggedRequest> requests = exchange.requestsTo(operation.path());
            assertThat(requests).hasSize(View.values().length);
            for (LoggedRequest request : requests) {
                assertThat(request.getMethod().getName()).isEqualTo(operation.method());
                assertParameters(operation, request);
                assertProof(operation, request);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("operationsWithASingleRowMethod")
    void singleRowMethodSendsItsSelectorAndReturnsTheRow(SpecOperation operation) {
        JsonNode example = operation.exampleReplies().get(0);
        JsonNode row = example.isArray() ? example.get(0) : example;
        JsonNode single = operation.spec().get("x-single");
        for (String body : List.of(row.toString(), "[" + row + "]")) {
            exchange.answer(operation, 200, body);

            Object reply = StubbedExchange.invoke(
                    exchange.service(operation, View.BLOCKING),
                    single.get("name").asText(),
                    "CHOSEN");

            assertThat(Trees.values(operation.toWire(List.of(reply)).get(0))).isEqualTo(Trees.values(row));
            assertThat(parametersOf(exchange.requestsTo(operation.path()).get(0)))
                    .containsEntry(single.get("parameter").asText(), "CHOSEN");
        }
    }

    private static void assertParameters(SpecOperation operation, LoggedRequest request) {
        Map<String, String> sent = parametersOf(request);
        Map<String, String> expected = operation.exampleRequest();
        if (operation.isSecuredBy("signature")) {
            assertThat(sent.remove("timestamp")).isEqualTo(Long.toString(StubbedExchange.NOW.toEpochMilli()));
            sent.keySet().removeAll(Set.of("signature", "recvWindow"));
        }
        for (JsonNode parameter : operation.parameters()) {
            String name = parameter.get("name").asText();
            if (parameter.has("x-client-id") && !expected.containsKey(name)) {
                assertThat(sent.remove(name))
                        .as("the client id that each order gets")
                        .isNotBlank();
            } else if (parameter.has("x-json-array") && expected.containsKey(name)) {
                assertThat(Trees.values(Trees.parse(sent.remove(name))))
                        .isEqualTo(Trees.values(Trees.parse(expected.remove(name))));
            }
        }
        assertThat(sent).isEqualTo(expected);
    }

    private static void assertProof(SpecOperation operation, LoggedRequest request) throws GeneralSecurityException {
        assertThat(request.getHeader("X-MBX-APIKEY"))
                .isEqualTo(operation.isSecuredBy("apiKey") ? StubbedExchange.API_KEY : null);
        if (operation.isSecuredBy("signature")) {
            String payload = request.getUrl().replaceFirst("^[^?]*\\??", "") + request.getBodyAsString();
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(StubbedExchange.SECRET.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            byte[] signature =
                    mac.doFinal(payload.replaceFirst("&signature=\\w+", "").getBytes(StandardCharsets.UTF_8));
            assertThat(parametersOf(request))
                    .containsEntry("signature", HexFormat.of().formatHex(signature));
        }
    }

    private static Map<String, String> parametersOf(LoggedRequest request) {
        Map<String, String> parameters = new HashMap<>();
        request.getQueryParams()
                .forEach((name, parameter) -> parameters.put(name, String.join(",", parameter.values())));
        request.formParameters()
                .forEach((name, parameter) -> parameters.put(name, String.join(",", parameter.getValues())));
        return parameters;
    }
}
