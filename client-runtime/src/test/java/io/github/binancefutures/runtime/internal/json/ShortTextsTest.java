package io.github.binancefutures.runtime.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.runtime.internal.model.Codecs;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortTextsTest {
    @Test
    void textsWithTheSameHashStayThemselves() {
        assertThat(Json.read(Codecs.list(Codecs.STRING), "[\"Aa\",\"BB\",\"Aa\",\"\",\"\\u0000\",\"\",\"币安\"]"))
                .containsExactly("Aa", "BB", "Aa", "", "\0", "", "币安");
    }

    @Test
    void textsThatDifferInAnyOnePlaceStayThemselves() {
        for (int length = 1; length <= 18; length++) {
            for (int place = 0; place < length; place++) {
                String one = "a".repeat(length);
                String other = one.substring(0, place) + "b" + one.substring(place + 1);

                assertThat(Json.read(
                                Codecs.list(Codecs.STRING),
                                "[\"%s\",\"%s\",\"%s\"]".formatted(one, other, one.substring(1))))
                        .containsExactly(one, other, one.substring(1));
            }
        }
    }

    @Test
    void halfASurrogatePairIsNotTakenForAQuestionMark() {
        assertThat(Json.read(Codecs.STRING, "\"a\uD800\"")).isEqualTo("a\uD800");
    }

    @Test
    void aSymbolIsReusedButAListenKeyIsNotKept() {
        String key = "\"" + "k".repeat(64) + "\"";

        List<String> texts = Json.read(Codecs.list(Codecs.STRING), "[\"BTCUSDT\",\"BTCUSDT\"," + key + "," + key + "]");

        assertThat(texts.get(1)).isSameAs(texts.get(0));
        assertThat(texts.get(3)).isNotSameAs(texts.get(2));
    }
}
