package io.github.binancefutures.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.sdk.TypedReader;
import io.github.binancefutures.runtime.internal.json.Json;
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
        TypedReader standIn = (text, path, mistyped) -> Json.read(Json.TREE, kept);

        assertThat(RoundTrip.of(standIn, sent, Json.read(Json.TREE, sent), "$", DOCUMENT))
                .extracting(Finding::path)
                .isEqualTo(Stream.ofNullable(lostAt).toList());
    }
}
