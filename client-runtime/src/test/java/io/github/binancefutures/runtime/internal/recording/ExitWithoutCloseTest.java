package io.github.binancefutures.runtime.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExitWithoutCloseTest {
    private static final int LINES = 500;

    @Test
    void aProgramThatNeverClosesItsClientKeepsEveryLine(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("recording.jsonl");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process program = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Program.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();

        assertThat(program.waitFor()).isZero();
        assertThat(Files.readAllLines(file)).hasSize(LINES);
    }

    static final class Program {
        public static void main(String[] args) {
            RecordingWriter writer = new RecordingWriter(
                    Path.of(args[0]), Market.USDM, new SystemPlatform("test", SystemPlatform.CLOCK));
            IntStream.range(0, LINES).forEach(line -> writer.stream("btcusdt@trade", "{}"));
        }
    }
}
