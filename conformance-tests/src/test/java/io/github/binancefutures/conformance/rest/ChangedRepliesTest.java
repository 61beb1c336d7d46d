package io.github.binancefutures.conformance.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.MistypedFields;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Something new from the exchange fails no call and loses no value. */
class ChangedRepliesTest {
    private static final long SEED = 20260131;

    @RegisterExtension
    static final StubbedExchange exchange = new StubbedExchange();

    static Stream<SpecOperation> operations() {
        return SpecOperation.all();
    }

    @ParameterizedTest
    @EnumSource(Mutation.class)
    void changeToAnyOneFieldOfAnyExampleIsReadWhole(Mutation mutation) {
        Random random = new Random(SEED);
        int variants = 0;
        for (SpecOperation operation : operations().toList()) {
            Codec<?> codec = Registries.operations(operation.market())
                    .operation(operation.id())
                    .codec();
            for (JsonNode example : operation.exampleReplies()) {
                for (JsonNode variant : mutation.variantsOf(example, random)) {
                    assertWhole(operation, Json.read(codec, variant.toString()), variant);
                    variants++;
                }
            }
        }
        assertThat(variants).isGreaterThan(100);
    }

    @ParameterizedTest
    @MethodSource("operations")
    void callSurvivesEveryKindOfChangeAtOnce(SpecOperation operation) {
        Random random = new Random(SEED + operation.toString().hashCode());
        for (JsonNode example : operation.exampleReplies()) {
            JsonNode changed = example;
            for (Mutation mutation : Mutation.values()) {
                List<JsonNode> variants = mutation.variantsOf(changed, random);
                changed = variants.isEmpty() ? changed : variants.get(random.nextInt(variants.size()));
            }

            assertWhole(operation, exchange.receive(operation, 200, changed.toString()), changed);
        }
    }

    private static void assertWhole(SpecOperation operation, Object reply, JsonNode sent) {
        assertThat(Trees.values(operation.toWire(reply))).as("%s", operation).isEqualTo(Trees.values(sent));
        assertThat(MistypedFields.in(reply, "$")).as("%s: %s", operation, sent).isEmpty();
    }
}
