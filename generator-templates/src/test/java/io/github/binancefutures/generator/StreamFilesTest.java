package io.github.binancefutures.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamFilesTest {
    private static final String NEW_STREAM = """
            {"summary": "Open interest.", "x-stream": "{symbol}@openInterest", "x-route": "/market", "x-steady": true,
             "x-speeds": [{"suffix": "", "period": "PT5S"}], "x-sequence": {"field": "u"},
             "parameters": {"symbol": {"description": "The contract.", "x-lower-case": true}},
             "messages": {"event": {"payload": {"$ref": "#/components/schemas/BookTickerEvent"}}}}
            """;

    @TempDir
    static Path bundles;

    @BeforeAll
    static void bundle() throws IOException {
        Bundler.bundle(Path.of(System.getProperty("project.root"), "spec"), bundles);
    }

    @Test
    void newChannelBecomesATypedMethodWithItsFacts() throws IOException {
        StreamChannel stream = filesWith(NEW_STREAM).stream()
                .filter(file -> file.className().equals("UsdmStreamRegistry"))
                .flatMap(file -> ((StreamFiles.MarketStreams) file.data()).channels().stream())
                .filter(channel -> channel.id().equals("openInterest"))
                .findFirst()
                .orElseThrow();

        assertThat(stream.type()).isEqualTo("BookTickerEvent");
        assertThat(stream.methods()).extracting(StreamChannel.Method::signature).containsExactly("String symbol");
        assertThat(stream.facts()).contains("steady(Map.of(\"\", Duration.ofSeconds(5)))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {symbol}@    | {pair}@       | needs a parameter 'pair'
            "field": "u" | "field": "s"  | x-sequence names 's'
            "field": "u" | "field": "E"  | x-sequence names 'E'
            "suffix": "" | "suffix": "@" | needs a speed with the suffix ''
            x-route      | x-rout        | x-route is missing
            PT5S         | 5s            | not an ISO 8601 period
            """)
    void faultyChannelIsRefusedWithTheStreamAndTheReason(String right, String wrong, String reason) {
        assertThatThrownBy(() -> filesWith(NEW_STREAM.replace(right, wrong)))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll("usdm-streams, channel openInterest", reason);
    }

    private static List<GeneratedFile> filesWith(String channel) throws IOException {
        Documents documents = Documents.beside(bundles.resolve("usdm-rest.json").toString(), true);
        ((ObjectNode) documents.get("usdm-streams").get("channels"))
                .set("openInterest", new ObjectMapper().readTree(channel));
        return StreamFiles.of(documents);
    }
}
