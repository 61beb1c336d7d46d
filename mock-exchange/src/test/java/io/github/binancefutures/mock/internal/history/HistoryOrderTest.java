package io.github.binancefutures.mock.internal.history;

import static io.github.binancefutures.mock.internal.history.Histories.HEADER;
import static io.github.binancefutures.mock.internal.history.Histories.MINUTE;
import static io.github.binancefutures.mock.internal.history.Histories.START;
import static io.github.binancefutures.mock.internal.history.Histories.candles;
import static io.github.binancefutures.mock.internal.history.Histories.read;
import static io.github.binancefutures.mock.internal.history.Histories.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryOrderTest {
    private final List<Flaw> flaws = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void filesInAnyOrderAreMergedByTime() {
        Path[] files = {
            write(folder, "a-FILUSDT.csv", candles(2, 3)),
            write(folder, "b-ETHUSDT.csv", candles(1, 2)),
            write(folder, "c-FILUSDT.csv", candles(0, 1)),
            write(folder, "d-FILUSDT-funding.csv", (START + 2 * MINUTE) + ",8,0.0001")
        };

        assertThat(read(files))
                .extracting(row -> minute(row)
                        + row.symbol().substring(0, 1)
                        + row.kind().name().charAt(0))
                .containsExactly("0FC", "1EC", "1FC", "2FF", "2EC", "2FC", "3FC");
        assertThat(History.of(List.of(folder), null).verify(flaws::add)).isEqualTo(START + 4 * MINUTE);
    }

    @Test
    void aFileIsOpenedOnlyWhenItsTimeHasCome() {
        write(folder, "FILUSDT-1.csv", candles(0, 1));
        write(folder, "FILUSDT-2.csv", candles(2, 3));

        try (HistoryCursor cursor = History.of(List.of(folder), null).open(flaws::add)) {
            assertThat(IntStream.range(0, 4).map(row -> cursor.next() == null ? -1 : cursor.percentRead()))
                    .containsExactly(50, 50, 100, 100);
        }
    }

    @Test
    void aLaterFileSaysNothingAboutTheDecimalsAtTheStart() {
        write(folder, "FILUSDT-a.csv", candles(1).replace("99.5", "99.12345"));
        write(folder, "FILUSDT-b.csv", candles(0));

        assertThat(History.of(List.of(folder), null).series())
                .extracting(Series::priceScale)
                .containsExactly(3);
    }

    @Test
    void holesAreReportedWithinAndBetweenFilesAndStayEmpty() {
        Path first = write(folder, "FILUSDT-1.csv", HEADER + candles(0) + "\n" + candles(4));
        Path second = write(folder, "FILUSDT-2.csv", candles(6));

        assertThat(readAll()).extracting(HistoryOrderTest::minute).containsExactly(0L, 4L, 6L);
        assertThat(flaws.get(0))
                .hasToString(
                        first + ", line 4: A hole in FILUSDT 1m candles: 3 are missing between 2023-08-01T00:00:00Z"
                                + " and 2023-08-01T00:04:00Z. Nothing fills it.");
        assertThat(flaws.get(1).toString()).startsWith(second + ", line 1: A hole");
    }

    @Test
    void missingTradesAndFundingRatesAreHolesToo() {
        write(folder, "FILUSDT-aggTrades.csv", trades(1, 2, 5));
        write(
                folder,
                "FILUSDT-fundingRate.csv",
                "1690848000000,8,0\n1690876800007,8,0\n1690891200000,4,0\n1690920000000,4,0");

        assertThat(readAll()).hasSize(7);
        assertThat(flaws).extracting(Flaw::line).containsExactly(3L, 4L);
        assertThat(flaws.get(0).description()).contains("2 are missing between id 2");
    }

    @Test
    void filesThatOverlapGiveOneNoticeAndEachRowOnce() {
        write(folder, "FILUSDT-1.csv", candles(0, 1, 2, 3, 4));
        Path second = write(folder, "FILUSDT-2.csv", candles(1, 2, 3));

        assertThat(readAll()).extracting(HistoryOrderTest::minute).containsExactly(0L, 1L, 2L, 3L, 4L);
        assertThat(flaws).singleElement().asString().startsWith(second + ", line 1: 3 rows repeat");
    }

    @Test
    void aLongStretchThatComesAgainIsARepeat() {
        String day = trades(IntStream.range(0, 600).toArray());
        write(folder, "FILUSDT.csv", day + day + trades(600));

        assertThat(readAll()).hasSize(601);
        assertThat(flaws).singleElement().asString().contains("line 601: 600 rows repeat");
    }

    @Test
    void aRepeatWithOtherValuesIsRefused() {
        write(folder, "FILUSDT.csv", candles(0, 1, 2) + candles(1).replace("99.5", "99.4"));

        assertThatThrownBy(this::readAll).hasMessageContainingAll("line 4", "00:01:00Z, with other values");
    }

    @Test
    void aRowThatGoesBackIsRefused() {
        for (String text : List.of(candles(0, 2, 1), candles(5, 6, 4), trades(1, 3, 2))) {
            write(folder, "FILUSDT.csv", text);

            assertThatThrownBy(this::readAll).hasMessageContaining("FILUSDT.csv, line 3: The rows are out of order");
        }
    }

    @Test
    void aTradeWhoseTimeGoesBackIsRefusedThoughItsIdGoesOn() {
        write(folder, "FILUSDT.csv", trades(5) + trades(6).replace("0006,", "0004,"));

        assertThatThrownBy(this::readAll).hasMessageContaining("line 2: The rows are out of order");
    }

    @Test
    void aFloodOfHolesIsCounted() {
        write(
                folder,
                "FILUSDT.csv",
                trades(IntStream.range(0, 151).map(i -> 2 * i).toArray()));
        readAll();

        assertThat(flaws).hasSize(101).last().asString().contains("line 102", "50 more holes");
    }

    @Test
    void aRecordingGivesItsRowsByTheExchangesTimeAndItsGapsAsHoles() {
        String trade = "{'e':'aggTrade','s':'FILUSDT','a':%d,'p':'4.2','q':'1','f':1,'l':1,'T':%d,'m':true}";
        String diff = "{'e':'depthUpdate','s':'FILUSDT','E':%d,'u':%d,'pu':%d,'b':[['4.1','0']],'a':[]}";
        String kline = "{'e':'kline','s':'FILUSDT','k':{'t':%d,'i':'1h','o':'4','h':'5','l':'3','c':'4','x':%b}}";
        write(
                folder,
                "session.jsonl",
                String.join(
                                "\n",
                                event(diff.formatted(START + 30, 11, 9)),
                                "{'kind':'rest','path':'/fapi/v1/depth','query':'symbol=FILUSDT','body':"
                                        + "{'lastUpdateId':10,'bids':[['4.1','2']],'asks':[['4.3','1']]}}",
                                event(trade.formatted(1, START + 20)),
                                event(kline.formatted(START, false)),
                                "{'kind':'gap','stream':'filusdt@depth','reason':'reconnected'}",
                                event(diff.formatted(START + 59 * MINUTE, 20, 15)),
                                "// Saved by pandas.",
                                event(kline.formatted(START, true))
                                        .replace("{'kind'", "{'receivedAt':1690851600000.0,'kind'"))
                        .replace('\'', '"'));

        assertThat(readAll())
                .extracting(row -> row.kind() + (row instanceof HistoryRow.Book it && it.isWhole() ? " anew" : ""))
                .containsExactly("candles", "aggregate trades", "book anew", "book", "book");
        assertThat(flaws).extracting(Flaw::line).containsExactly(5L, 6L);
    }

    private List<HistoryRow> readAll() {
        return read(History.of(List.of(folder), null), flaws::add);
    }

    private static String event(String body) {
        return "{'kind':'stream','body':" + body + "}";
    }

    private static String trades(int... ids) {
        return IntStream.of(ids)
                .mapToObj(id -> id + ",4.2,1,1,1," + (START + id) + ",false\n")
                .collect(joining());
    }

    private static long minute(HistoryRow row) {
        return (row.time() - START) / MINUTE;
    }
}
