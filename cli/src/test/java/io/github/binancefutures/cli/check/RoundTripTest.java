package io.github.binancefutures.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real readers lose nothing, so these stand-ins write back something else than they were given. */
class RoundTripTest {
    private static final SpecDocument DOCUMENT = Spec.bundled().document("usdm-rest");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a":1,"b":2}     | {"b":2,"a":1}   |
            {"a":"0.10"}      | {"a":0.10}      |
            {"a":null,"b":""} | {}              |
            {"isBuyer":true}  | {"buyer":true}  |
            {"isBuyer":true}  | {"buyer":false} | $.isBuyer
            {"a":"0.10"}      | {"a":"0.1"}     | $.a
            {"a":0.10}        | {"a":0.1}       | $.a
            {"a":{"b":0}}     | {"a":{}}        | $.a.b
            {}                | {"a":0}         | $.a
            {"a":[1,2]}       | {"a":[1]}       | $.a
            [1,2]             | [1,3]           | $[1]
            """)
    void onlyADifferenceInValueIsALoss(String sent, String kept, String lostAt) {
        Codec<Object> standIn = new Codec<>() {
            @Override
            public Object read(JsonParser parser) throws IOException {
                return Json.TREE.read(parser);
            }

            @Override
            public void write(Object value, JsonGenerator generator) throws IOException {
                generator.writeRawValue(kept);
            }
        };

        assertThat(RoundTrip.of(standIn, sent, Json.read(Json.TREE, sent), "$", DOCUMENT))
                .extracting(Finding::path)
                .isEqualTo(Stream.ofNullable(lostAt).toList());
    }
}
