package io.github.binancefutures.book.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.runtime.Market;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackwardsRecordingTest {
    @Test
    void aStepBackInTimeIsReportedWithItsLineAndTheBookIsStillBuilt(@TempDir Path folder) throws IOException {
        String snapshot = """
                {"market":"usdm","kind":"rest","method":"GET","path":"/fapi/v1/depth","query":"symbol=BTCUSDT&limit=5","receivedAt":9000,\
                "body":{"lastUpdateId":1,"bids":[["1","1"]],"asks":[["2","1"]]}}""";
        Path file = Files.write(
                folder.resolve("joined.jsonl"),
                List.of(snapshot, diff(1, 5000), diff(2, 5000), diff(3, 2000), diff(4, 2100)));

        BookReplay.Result result = BookReplay.run(file, Market.USDM, "BTCUSDT", book -> {});

        assertThat(result.problems()).singleElement().asString().startsWith("line 4: the time goes back by 3000 ms");
        assertThat(result.book().lastUpdateId()).isEqualTo(4);
    }

    private static String diff(int id, int receivedAt) {
        return """
                {"market":"usdm","kind":"stream","stream":"btcusdt@depth","receivedAt":%d,"body":{"U":%d,"u":%d,"pu":%d,"b":[],"a":[]}}""".formatted(receivedAt, id, id, id - 1);
    }
}
