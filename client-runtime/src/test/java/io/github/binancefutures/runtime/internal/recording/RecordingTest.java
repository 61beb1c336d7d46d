package io.github.binancefutures.runtime.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.runtime.internal.recording.RecordedLine.Kind;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    private static final String LINE = "{\"market\":\"usdm\",\"kind\":\"user\",\"body\":\"{\\\"s\\\":\\\"币安\\\"}\"}";

    private final Platform platform = new SystemPlatform("recording-test", () -> NOW);

    @AfterEach
    void closePlatform() {
        platform.close();
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"traffic.jsonl", "traffic.jsonl.GZ"})
    void whatIsWrittenInTwoRunsIsReadBack(String name) throws IOException {
        Path file = folder.resolve(name);
        try (TrafficLog log = new RecordingWriter(file, Market.COINM, platform)) {
            log.rest("GET", "/dapi/v1/order", "orderId=1&signature=abc%2B", 200, "{\"price\":\"0.10\"}\n");
            log.user("{\"e\":\"listenKeyExpired\",\"listenKey\":\"hush\"}");
        }
        try (TrafficLog log = new RecordingWriter(file, Market.COINM, platform)) {
            log.gap("btcusd_perp@depth", "cut");
            assertThat(log.awaitWhole()).isTrue();
        }

        assertThat(read(file))
                .containsExactly(
                        new RecordedLine(
                                1,
                                Kind.REST,
                                Market.COINM,
                                "GET",
                                "/dapi/v1/order",
                                "orderId=1&signature=REDACTED",
                                200,
                                "",
                                "{\"price\":\"0.10\"}\n",
                                NOW),
                        new RecordedLine(
                                2,
                                Kind.USER,
                                Market.COINM,
                                "",
                                "",
                                "",
                                200,
                                "",
                                "{\"e\":\"listenKeyExpired\",\"listenKey\":\"REDACTED\"}",
                                NOW),
                        new RecordedLine(3, Kind.GAP, Market.COINM, "", "", "", 200, "btcusd_perp@depth", "cut", NOW));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileAsEditorsSaveItReadsLikeACleanOne(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved"),
                "\uFEFF" + LINE + "\r\n \r\n" + LINE + " \r" + LINE.replace("usdm", "USDM"),
                Charset.forName(charset));

        assertThat(read(file))
                .extracting(line -> line.number() + line.body())
                .containsExactly("1{\"s\":\"币安\"}", "3{\"s\":\"币安\"}", "4{\"s\":\"币安\"}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'receivedAt':'2026-03-01T13:00:00+01:00','path':'/depth?symbol=X' | 2026-03-01T12:00:00Z",
                "'receivedAt':1772366400000,'path':'/depth','query':'?symbol=X' | 2026-03-01T12:00:00Z",
                "'receivedAt':1772366400.25,'status':200.0,'path':'/depth','query':'symbol=X' |"
            },
            quoteCharacter = '"')
    void timesAndQueriesAreReadAsOtherToolsWriteThem(String fields, Instant receivedAt) throws IOException {
        String line = "{'market':'usdm','kind':'rest','method':'GET','body':'{}'," + fields + "}";

        assertThat(read(Files.writeString(folder.resolve("other"), line.replace('\'', '"'))))
                .containsExactly(new RecordedLine(
                        1, Kind.REST, Market.USDM, "GET", "/depth", "symbol=X", 200, "", "{}", receivedAt));
    }

    @Test
    void aBadLineIsNamedAndTheRestIsRead() throws IOException {
        Path file = Files.write(
                folder.resolve("mixed"),
                List.of("{oops", "[]", LINE.replace("usdm", "spot"), LINE.replace("{\"m", "{\"v\":2,\"m"), LINE));

        List<RecordedLine> lines = read(file);

        assertThat(lines)
                .extracting(RecordedLine::kind)
                .containsExactly(Kind.UNREADABLE, Kind.UNREADABLE, Kind.UNREADABLE, Kind.UNREADABLE, Kind.USER);
        assertThat(lines.get(2).body()).contains("usdm or coinm");
        assertThat(lines.get(3).body()).contains("upgrade");
    }

    @Test
    void aLineJustUnderTheLimitIsReadAndOnePastItIsSkipped() throws IOException {
        Path file = folder.resolve("long");
        for (int length : List.of(RecordingReader.MAX_LINE_CHARS, RecordingReader.MAX_LINE_CHARS + 1, LINE.length())) {
            Files.writeString(
                    file, " ".repeat(length - LINE.length()), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            Files.writeString(file, LINE + "\n", StandardOpenOption.APPEND);
        }

        assertThat(read(file)).extracting(RecordedLine::kind).containsExactly(Kind.USER, Kind.UNREADABLE, Kind.USER);
    }

    @Test
    void theGzipOfAKilledProcessKeepsItsLinesWhereverItWasCutAndIsAddedTo() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GZIPOutputStream unfinished = new GZIPOutputStream(bytes, true);
        unfinished.write((LINE + "\n").getBytes(StandardCharsets.UTF_8));
        unfinished.flush();
        int firstLineEnds = bytes.size();
        unfinished.write("{\"market\":\"usdm\",\"kind\":\"gap\"}\n".getBytes(StandardCharsets.UTF_8));
        unfinished.flush();

        for (int length : List.of(5, 10, firstLineEnds, firstLineEnds + 6, bytes.size())) {
            Path killed = Files.write(folder.resolve(length + ".gz"), Arrays.copyOf(bytes.toByteArray(), length));
            try (TrafficLog log = new RecordingWriter(killed, Market.USDM, platform)) {
                log.stream("btcusdt@trade", "{}");
            }

            List<Kind> kinds = read(killed).stream().map(RecordedLine::kind).toList();
            assertThat(kinds).endsWith(Kind.STREAM);
            assertThat(kinds.contains(Kind.USER)).isEqualTo(length >= firstLineEnds);
            assertThat(kinds.contains(Kind.GAP)).isEqualTo(length == bytes.size());
        }
        assertThat(folder).isDirectoryNotContaining("glob:**.gz.*");
    }

    @Test
    void aDamagedGzipIsKeptAsideBeforeItIsMended() throws IOException {
        byte[] damaged = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 0, 7, 7, 7, 7};
        Path file = Files.write(folder.resolve("bad.gz"), damaged);

        try (TrafficLog log = new RecordingWriter(file, Market.USDM, platform)) {
            log.user("{}");
        }

        assertThat(read(file)).extracting(RecordedLine::kind).containsExactly(Kind.USER);
        assertThat(folder.resolve("bad.gz.damaged-1")).hasBinaryContent(damaged);
    }

    @Test
    void aGzipThatIsBeingWrittenIsNotTakenForATornOne() throws IOException {
        Path file = folder.resolve("live.gz");
        try (TrafficLog log = new RecordingWriter(file, Market.USDM, platform)) {
            assertThatThrownBy(() -> new RecordingWriter(file, Market.COINM, platform))
                    .hasMessageContaining("another client");
            log.user("{}");
        }

        assertThat(read(file)).extracting(RecordedLine::kind).containsExactly(Kind.USER);
    }

    @Test
    void aStalledDiskHoldsNobodyUpAndWhatWasLeftOutIsMarked() throws IOException {
        Path file = folder.resolve("stalled.jsonl");
        CompletableFuture<?> stalled = new CompletableFuture<>();
        CompletableFuture<?> back = new CompletableFuture<>();
        OutputStream disk = new FileOutputStream(file.toFile()) {
            @Override
            public void write(byte[] line) throws IOException {
                stalled.complete(null);
                back.join();
                super.write(line);
            }
        };
        TrafficLog log = new RecordingWriter(file, Market.USDM, platform, disk);
        log.stream("a", "first");
        stalled.join();

        log.stream("a", "second");
        log.stream("a", "x".repeat(16_000_000));
        log.user("{}");
        back.complete(null);
        assertThat(log.awaitWhole()).isFalse();
        await().until(() -> read(file).size() == 4);
        log.stream("a", "after");
        log.close();

        assertThat(read(file))
                .extracting(line ->
                        line.kind() + " " + line.stream() + " " + line.body().split(":", -1)[0])
                .containsExactly(
                        "STREAM a first",
                        "STREAM a second",
                        "GAP a SLOW_CONSUMER",
                        "GAP user SLOW_CONSUMER",
                        "STREAM a after");
    }

    @ParameterizedTest
    @ValueSource(strings = {"twice.jsonl", "twice.jsonl.gz"})
    @EnabledOnOs(OS.LINUX)
    void aPipeIsReadToItsEnd(String name) throws IOException, InterruptedException {
        Path file = folder.resolve(name);
        for (String reason : List.of("first run", "second run")) {
            try (TrafficLog log = new RecordingWriter(file, Market.USDM, platform)) {
                log.gap("btcusdt@depth", reason);
            }
        }
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("cp", file.toString(), pipe.toString()).start();

        assertThat(read(pipe)).extracting(RecordedLine::body).containsExactly("first run", "second run");
        assertThat(writer.waitFor()).isZero();
    }

    @Test
    void anotherKindOfFileIsLeftAlone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "my notes");

        assertThatThrownBy(() -> new RecordingWriter(notes, Market.USDM, platform))
                .hasMessageContaining("not a recording");
        assertThat(notes).hasContent("my notes");
    }

    private static List<RecordedLine> read(Path file) throws IOException {
        try (RecordingReader reader = RecordingReader.open(file)) {
            return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
        }
    }
}
