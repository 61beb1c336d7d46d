package io.github.binancefutures.conformance.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.conformance.rest.StubbedExchange.View;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.model.MistypedFields;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocumentedRepliesTest {
    /** This edition answers with the bare word "pong". All others answer with an empty object, and they count. */
    private static final String SUPERSEDED_PING = "usdm-2019-zh GET /fapi/v1/ping";

    /** Older and misspelt names, which are written back as today's. */
    private static final Map<String, String> RENAMED = Map.of(
            "OrderType", "orderTypes",
            "avragePrice", "averagePrice",
            "qtylFloor", "qtyFloor",
            "isBuyer", "buyer",
            "isMaker", "maker",
            "transactTime", "updateTime");

    @RegisterExtension
    static final StubbedExchange exchange = new StubbedExchange();

    static Stream<Named<JsonNode>> replies() {
        return lines(line -> !isError(line) && !Documented.name(line).equals(SUPERSEDED_PING));
    }

    static Stream<Named<JsonNode>> errors() {
        return lines(DocumentedRepliesTest::isError);
    }

    @Test
    void everyExampleButTheSupersededPingIsCovered() {
        assertThat(Documented.lines()).hasSize(189);
        assertThat(replies().count() + errors().count()).isEqualTo(188);
    }

    @ParameterizedTest
    @MethodSource("replies")
    void replyComesBackWhole(JsonNode line) {
        SpecOperation operation = SpecOperation.of(line);
        String body = line.get("body").asText();

        Object reply = exchange.receive(operation, 200, body);

        assertThat(Trees.values(operation.toWire(reply))).isEqualTo(Trees.values(inTodaysNames(body, operation)));
        assertThat(MistypedFields.in(reply, "$")).isEmpty();
        assertThat(exchange.call(operation, View.RETROFIT)).isEqualTo(reply);
    }

    @ParameterizedTest
    @MethodSource("errors")
    void errorIsARefusalThatTheCatalogueKnows(JsonNode line) {
        JsonNode error = Trees.parse(line.get("body").asText());

        SpecOperation operation = SpecOperation.of(line);
        exchange.answer(operation, line.get("status").asInt(), error.toString());

        for (View view : List.of(View.BLOCKING, View.RETROFIT)) {
            assertThatThrownBy(() -> exchange.call(operation, view))
                    .isInstanceOfSatisfying(ApiException.class, refusal -> {
                        assertThat(refusal.code()).isEqualTo(error.get("code").asInt());
                        assertThat(refusal.reason()).isEqualTo(error.get("msg").asText());
                        assertThat(refusal.knownError()).isPresent();
                    });
        }
    }

    @Test
    void supersededPingIsAnUnreadableReply() {
        JsonNode line = Documented.line("usdm-2019-zh", "GET /fapi/v1/ping", "pong");

        assertThatThrownBy(() -> exchange.receive(
                        SpecOperation.of(line), 200, line.get("body").asText()))
                .isInstanceOf(NotExecutedException.class)
                .hasMessageContaining("cannot be read");
    }

    private static JsonNode inTodaysNames(String body, SpecOperation operation) {
        String renamed = body;
        for (Map.Entry<String, String> name : RENAMED.entrySet()) {
            renamed = renamed.replace('"' + name.getKey() + "\":", '"' + name.getValue() + "\":");
        }
        // The 2020 edition copied these brackets from USD-M, where they go by symbol.
        boolean byPair = operation.path().equals("/dapi/v1/leverageBracket");
        return Trees.parse(byPair ? renamed.replace("\"symbol\":", "\"pair\":") : renamed);
    }

    private static boolean isError(JsonNode line) {
        return line.get("status").asInt() != 200;
    }

    private static Stream<Named<JsonNode>> lines(Predicate<JsonNode> filter) {
        return Documented.lines().stream().filter(filter).map(line -> Named.of(Documented.name(line), line));
    }
}
