package io.github.binancefutures.runtime.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void treeKeepsOrderNullsDigitsAndScale() {
        String json =
                "{\"z\":0.10,\"a\":[null,true,\"币\"],\"id\":8389765600000000229,\"long\":0.123456789012345678901234567890}";
        assertThat(Json.write(Json.TREE, Json.read(Json.TREE, json))).isEqualTo(json);
        assertThat(Json.write(Json.TREE, Json.read(Json.TREE, json.getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(json);
    }

    @Test
    void nestingIsReadUpToSixtyFourLevels() {
        assertThat(Json.read(Json.TREE, "[".repeat(64) + "]".repeat(64))).isInstanceOf(List.class);
        assertRefused("[".repeat(65) + "]".repeat(65), "passes a limit");
    }

    @Test
    void numberIsReadUpToAHundredDigits() {
        assertThat(Json.read(Json.TREE, "9".repeat(100))).isEqualTo(new BigDecimal("9".repeat(100)));
        assertRefused("9".repeat(101), "passes a limit");
        assertRefused("9." + "9".repeat(100), "passes a limit");
    }

    @Test
    void exponentIsReadUpToAHundred() {
        assertThat(Json.write(Json.TREE, Json.read(Json.TREE, "1e-100"))).isEqualTo("0." + "0".repeat(99) + "1");
        assertThat(Json.write(Json.TREE, Json.read(Json.TREE, "1e99"))).isEqualTo("1" + "0".repeat(99));
        for (String past : List.of("1e-101", "1e100", "1e999999999", "1e-999999999", "1e99999999999", "0e999999999")) {
            assertRefused(past, "passes a limit");
        }
    }

    @Test
    void onlyExactlyOneValueIsADocument() {
        assertRefused("", "found nothing");
        assertRefused("null", "found null");
        assertRefused("{} {}", "the end of the JSON");
        assertRefused("{\"a\":[1,", "JSON");
        assertRefused("<html>", "not valid JSON at line 1");
    }

    @Test
    void failureNeverQuotesTheText() {
        assertThatThrownBy(() -> Json.read(Json.TREE, "{\"listenKey\":pqia91ma19a5s61cv6a81va65sdf}"))
                .hasMessageNotContaining("pqia")
                .hasNoCause();
    }

    private static void assertRefused(String json, String reason) {
        assertThatThrownBy(() -> Json.read(Json.TREE, json))
                .isInstanceOf(MalformedJsonException.class)
                .hasMessageContaining(reason);
    }
}
