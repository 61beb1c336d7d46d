package io.github.binancefutures.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.binancefutures.conformance.rest.Recordings;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.ServerTime;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FastPathTest {
    private static final byte[] TELLING = "\"\\-.0e9,:[]{} n\u00e9".getBytes(StandardCharsets.ISO_8859_1);

    private final PathsTarget paths = new PathsTarget();

    @Test
    void bothPathsAgreeOnDocumentedMessagesWithAByteChangedDroppedOrAdded() throws IOException {
        Random random = new Random(1);
        List<byte[]> samples = paths.samples();
        assertThat(samples).hasSizeGreaterThan(100);
        for (byte[] sample : samples) {
            for (int i = 0; i < 100; i++) {
                int at = random.nextInt(Character.BYTES, sample.length);
                int dropped = random.nextInt(2);
                int added = dropped == 0 ? 1 : random.nextInt(2);
                paths.check(ByteBuffer.allocate(sample.length - dropped + added)
                        .put(sample, 0, at)
                        .put(TELLING, random.nextInt(TELLING.length), added)
                        .put(sample, at + dropped, sample.length - at - dropped)
                        .array());
            }
        }
    }

    @Test
    void theLimitOnTokensHoldsForAPlainDocument() {
        Codec<List<Long>> numbers = Codecs.list(Codecs.LONG);
        String tooMany = "[" + "1,".repeat(Json.MAX_TOKENS) + "1]";

        assertThatThrownBy(() -> Json.read(numbers, tooMany)).hasMessageContaining("limit");
        assertThat(Json.readPlain(numbers, "[1,-20]".getBytes(UTF_8))).containsExactly(1L, -20L);
    }

    @Test
    void theLimitOnTokensCountsThoseOfLevelsAndOfObjects() {
        String levels = "{\"bids\":[" + "[\"1\",\"2\"],".repeat(Json.MAX_TOKENS / 4) + "[\"1\",\"2\"]]}";
        String objects = "[" + "{\"serverTime\":1},".repeat(Json.MAX_TOKENS / 4) + "{\"serverTime\":1}]";

        assertThatThrownBy(() -> Json.read(Codecs.of(Depth.class), levels)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Json.read(Codecs.rows(ServerTime.class), objects))
                .hasMessageContaining("limit");
    }

    @Tag("recordings")
    @Test
    void bothPathsAgreeOnEveryRecordingAndNearlyAllEventsAreFast() throws IOException {
        Map<String, IntSummaryStatistics> fast = new TreeMap<>();
        ObjectMapper mapper = new ObjectMapper();
        for (Path file : Recordings.files(name -> true)) {
            for (String text : Recordings.linesOf(file)) {
                JsonNode line = mapper.readTree(text);
                String kind = line.path("kind").asText() + (file.toString().contains("retyped") ? ", retyped" : "");
                paths.readers
                        .inputFor(line)
                        .filter(input -> line.path("status").asInt(200) == 200)
                        .ifPresent(input -> paths.readers.read(
                                input,
                                (reader, message) -> fast.computeIfAbsent(kind, absent -> new IntSummaryStatistics())
                                        .accept(PathsTarget.compare(reader, message) ? 1 : 0)));
            }
        }
        fast.forEach((kind, share) ->
                System.out.println("Fast path, " + kind + ": " + share.getSum() + " of " + share.getCount()));
        assertThat(fast.get("stream").getAverage()).isGreaterThan(0.99);
    }
}
