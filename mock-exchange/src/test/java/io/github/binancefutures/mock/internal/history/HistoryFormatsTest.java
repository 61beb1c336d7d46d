package io.github.binancefutures.mock.internal.history;

import static io.github.binancefutures.mock.internal.history.Histories.HEADER;
import static io.github.binancefutures.mock.internal.history.Histories.START;
import static io.github.binancefutures.mock.internal.history.Histories.candles;
import static io.github.binancefutures.mock.internal.history.Histories.number;
import static io.github.binancefutures.mock.internal.history.Histories.read;
import static io.github.binancefutures.mock.internal.history.Histories.write;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HistoryFormatsTest {
    private static final String NAME = "FILUSDT-1m-2023-08.csv";
    private static final String CLEAN = HEADER + candles(0, 1);

    @TempDir
    Path folder;

    static Stream<Arguments> savedForms() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                arguments("as downloaded", CLEAN),
                arguments("no header", candles(0, 1)),
                arguments(
                        "microseconds",
                        candles(0, 1).replace("0000,1", "0000000,1").replace("9999,", "9999999,")),
                arguments("BOM and CRLF", "\uFEFF" + CLEAN.replace("\n", "\r\n")),
                arguments("joined", candles(0) + "\uFEFF" + HEADER + "\n  \n" + candles(1) + ",,,,\n"),
                arguments(
                        "titles",
                        "sep=,\nFIL, August\n\n# 2023\n" + HEADER + ",USDT,USDT\n" + candles(0, 1) + "Total,1,2"),
                arguments("header words", HEADER.toUpperCase(Locale.ROOT).replace('_', ' ') + candles(0, 1)),
                arguments("tabs", CLEAN.replace(',', '\t')),
                arguments("quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\"")),
                arguments("trailing separator", candles(0, 1).replace("\n", ",\n")),
                arguments(
                        "grouped times",
                        candles(0, 1).replaceAll("(1)(690)(848)(\\d{3})(\\d{3})", "\"$1,$2,$3,$4,$5\"")),
                arguments("decimal comma", semicolons.replace('.', ',')),
                arguments("thousands", semicolons.replace('.', ',').replace("1234,5", "1.234,5")),
                arguments("exponent", CLEAN.replace("1234.5", "1.2345E+03").replace(",12,", ",12.0,")),
                arguments(
                        "JSON lines",
                        candles(0, 1).replaceAll("\\d+\\.\\d+", "\"$0\"").replaceAll(".+", "[$0]")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedForms")
    void candlesReadTheSameHoweverTheyWereSaved(String form, String text) {
        assertThat(read(write(folder, NAME, text))).as(form).containsExactly(candle(0), candle(1));
    }

    @Test
    void archivesAreToldByTheirBytesAndHeldToTheirChecksums() throws Exception {
        Path zip = folder.resolve("FILUSDT-1m-2023-08.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("__MACOSX/._" + NAME));
            out.putNextEntry(new ZipEntry(NAME));
            out.write(candles(0).getBytes(UTF_8));
        }
        String sum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(zip)));
        Path checksum = write(folder, zip.getFileName() + ".CHECKSUM", sum + "  " + zip.getFileName() + "\n");
        Path gzip = gzip("FILUSDT.txt", (HEADER + candles(1)).getBytes(UTF_16));

        assertThat(read(gzip, checksum, zip, folder)).containsExactly(candle(0), candle(1));

        Files.writeString(checksum, "0".repeat(64));
        assertThatThrownBy(() -> read(zip)).hasMessageContainingAll(zip.toString(), "checksum is " + sum);
    }

    @Test
    void anArchiveThatIsCutShortIsRefused() throws IOException {
        Path file =
                gzip(NAME + ".gz", candles(IntStream.range(0, 3000).toArray()).getBytes(UTF_8));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 200));

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll(", line ", "cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FIL_USDT_USDT-1h-futures.json | [[1690848000000,4.255,4.3,4.2,4.25,2.5e3],[1690851600000,4,4,4,4,0.0]]
            BINANCE_FILUSDT.P, 60_1a2b3.csv | time,open,high,low,close,MA,Volume/1690848000,4.255,4.3,4.2,4.25,NaN,2500/1690851600,4,4,4,4,4,0
            filusdt.csv | time,open,high,low,close,Volume,Volume MA/2023-08-01T02:00:00+02:00,4.255,4.3,4.2,4.25,2500,/2023-08-01 01:00,4,4,4,4,0,
            """)
    void otherProgramsCandlesAreRead(String name, String text) {
        List<HistoryRow> rows = read(write(folder, name, text.replace('/', '\n')));

        assertThat(rows).extracting(HistoryRow::time).containsExactly(START, START + 3_600_000);
        assertThat(rows.get(0))
                .isEqualTo(new HistoryRow.Candle(
                        "FILUSDT",
                        START,
                        Series.Kind.CANDLES,
                        Interval.ONE_HOUR,
                        number("4.255"),
                        number("4.3"),
                        number("4.2"),
                        number("4.25"),
                        number("2500"),
                        null,
                        -1,
                        null,
                        null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AGGREGATE_TRADES | agg_trade_id,price,quantity,first_trade_id,last_trade_id,transact_time,is_buyer_maker/7,9.37E-4,83.0,20,22,1690848000005,true
            AGGREGATE_TRADES | 7,0.000937,83.0,20,22,1690848000005123,True,True
            AGGREGATE_TRADES | 7,0.000937,83.0,,20,22,2023-08-01T00:00:00.005Z,true
            AGGREGATE_TRADES | {"a":7,"p":"0.000937","q":"83.0","f":20,"l":22,"T":1690848000005,"m":true,"M":false}
            TRADES | id,price,qty,base_qty,time,is_buyer_maker/7,0.000937,83.0,1.5,1690848000005,true
            TRADES | 7,0.000937,83.0,0.07,1690848000005,TRUE
            TRADES | 7,0.000937,83.0,0.07,,2023-08-01T00:00:00.005Z,true,false
            """)
    void tradesAreRead(Series.Kind kind, String text) {
        boolean single = kind == Series.Kind.TRADES;

        assertThat(read(write(folder, "BTCUSD_PERP.csv", text.replace('/', '\n'))))
                .containsExactly(new HistoryRow.Trade(
                        "BTCUSD_PERP",
                        START + 5,
                        kind,
                        7,
                        number("0.000937"),
                        number("83.0"),
                        single ? 7 : 20,
                        single ? 7 : 22,
                        true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 | BTCUSDT-fundingRate-2023-08.csv | calc_time,funding_interval_hours,last_funding_rate/1690848000002,4,-0.00003
            4 | BTCUSDT.csv | 1690848000002,4,-3E-5
            0 | rates.csv | BTCUSDT,-0.00003,2023-08-01T00:00:00.002Z,,
            0 | BTC_USDT_USDT-8h-funding_rate.json | [[1690848000002,-3e-05,0,0,0,0]]
            """)
    void fundingRatesAreRead(int hours, String name, String text) {
        assertThat(read(write(folder, name, text.replace('/', '\n'))))
                .containsExactly(new HistoryRow.FundingRate("BTCUSDT", START + 2, number("-0.00003"), hours, null));
    }

    @Test
    void markPriceCandlesAreToldByTheirFolderOrByMovingWithoutVolume() {
        Path byFolder = write(folder, "markPriceKlines/FILUSDT/1m/" + NAME, candles(0));
        Path byVolume = write(folder, NAME, candles(1).replace("1234.5", "0"));

        assertThat(read(byFolder, byVolume)).extracting(HistoryRow::kind).containsOnly(Series.Kind.MARK_CANDLES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000SHIBUSDT-1m-2023-08.zip | 1000SHIBUSDT
            BTCUSDT_230929-aggTrades-2023-08-01.zip | BTCUSDT_230929
            BTCUSD_231229-trades-2023-08.zip | BTCUSD_231229
            ETHBTC-1mo-2023-08.zip | ETHBTC
            btcusdt_202308.csv | BTCUSDT
            BTC_USD_BTC-1m-futures.json | BTCUSD_PERP
            BINANCE_ETHUSD.P, 1D.csv | ETHUSD_PERP
            binance_BTCUSDT_USDT.csv | BTCUSDT
            SOLUSDC/1m/part-1.csv | SOLUSDC
            币安人生USDT-1m-2026-01.zip | 币安人生USDT
            """)
    void theSymbolComesFromTheName(String name, String symbol) {
        HistoryFile file =
                name.contains("/") ? new HistoryFile(folder.resolve(name), null) : new HistoryFile(folder, name);

        assertThat(new FileName(file).symbol()).contains(symbol);
    }

    @Test
    void aGivenSymbolNamesTheNamelessAndRenamesOnlyALoneSymbol() {
        Path nameless = write(folder, "prices.csv", candles(0));
        Path fil = write(folder, NAME, candles(1));
        Path eth = write(folder, "ETHUSDT.csv", candles(1));

        assertThatThrownBy(() -> read(nameless)).hasMessageContainingAll("prices.csv", "--symbol");
        assertThat(History.of(List.of(fil, nameless), " solusdt").series())
                .containsExactly(
                        new Series("SOLUSDT", Series.Kind.CANDLES, Interval.ONE_MINUTE, START, number("100.0"), 3, 1));
        assertThat(History.of(List.of(fil, nameless, eth), "SOLUSDT").series())
                .extracting(Series::symbol)
                .containsExactly("ETHUSDT", "FILUSDT", "SOLUSDT");
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                arguments(CLEAN.replace("101.0", "n/a"), "line 3: The open 'n/a' is not a number"),
                arguments(CLEAN.replace("101.0", ""), "line 3: The open is empty"),
                arguments(CLEAN.replace("101.0", "1e99"), "line 3: The open '1e99' is too large"),
                arguments(CLEAN.replace("101.0", "-101"), "line 3: The open '-101' is not above zero"),
                arguments(CLEAN.replace("101.0", "9001"), "line 3: The open 9001 and the close 101.125 are not both"),
                arguments(CLEAN.replace("101.0", "101,5"), "line 3: The row has 13 values"),
                arguments(CLEAN.replace("101.0", "\"101"), "line 3: A quotation mark is not closed"),
                arguments(CLEAN + "1690848120000,102.0,90", "line 4: The row has 3 values"),
                arguments(CLEAN + "oops,,,,,,,,,,,", "line 4: The time 'oops'"),
                arguments(CLEAN.replace("1690848060000", "1.69085E+12"), "line 3: The time '1.69085E+12' has lost"),
                arguments(CLEAN.replace("1690848060000", "01/08/2023 00:01"), "day and month could be mixed up"),
                arguments(CLEAN.replace("1690848060000", "1690848060001"), "is not the start of a 1m candle"),
                arguments(CLEAN.replace("high", "top"), "line 1: The header has no column for [high]"),
                arguments(
                        "time\topen\thigh\tlow\tclose\n1690848000\t4,255\t4,255\t4,255\t4,255",
                        "decimals or thousands"),
                arguments("[[1690848000000,1,1,1,1,1],\n[1690848060000,1,1", "line 2: The JSON is malformed"),
                arguments("<Error><Code>NoSuchKey</Code></Error>", "not a table of candles"),
                arguments(candles(0).replace("100.0", "n/a"), "line 1: The row '1690848000000,n/a,"),
                arguments(HEADER, "It has no rows"),
                arguments("", "It has no rows"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badFiles")
    void whatCannotBeReadIsRefusedWithItsLine(String text, String message) {
        Path file = write(folder, NAME, text);

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(HistoryException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    @Test
    void indexPricesAreNotTakenForTrades() {
        Path file = write(folder, "indexPriceKlines/FILUSDT/1m/" + NAME, CLEAN);

        assertThatThrownBy(() -> read(file)).hasMessageContaining("(indexPriceKlines)");
    }

    private Path gzip(String name, byte[] content) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.write(content);
        }
        return folder.resolve(name);
    }

    private static HistoryRow candle(int minute) {
        return new HistoryRow.Candle(
                "FILUSDT",
                START + minute * 60_000L,
                Series.Kind.CANDLES,
                Interval.ONE_MINUTE,
                number((100 + minute) + ".0"),
                number("9000.25"),
                number("99.5"),
                number("101.125"),
                number("1234.5"),
                number("250000.75"),
                12,
                number("600.0"),
                number("120000.5"));
    }
}
