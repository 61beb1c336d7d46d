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
    void aSymbolIsReusedButAListenKeyIsNotKept() {
        String key = "\"" + "k".repeat(64) + "\"";

        List<String> texts = Json.read(Codecs.list(Codecs.STRING), "[\"BTCUSDT\",\"BTCUSDT\"," + key + "," + key + "]");

        assertThat(texts.get(1)).isSameAs(texts.get(0));
        assertThat(texts.get(3)).isNotSameAs(texts.get(2));
    }
}
