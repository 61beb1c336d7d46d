package io.github.binancefutures.backtest.internal.report;

import io.github.binancefutures.mock.internal.engine.AccountEvent.Filled;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;

/** Fills as CSV. Within a version, columns are only added, at the end. */
public final class FillsCsv {
    private static final int VERSION = 1;
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final String HEADER =
            "time,symbol,side,positionSide,type,price,quantity,commission,realizedProfit,maker,position,walletBalance,"
                    + "orderId,clientOrderId,cause,dependsOnPath,large,version\n";

    private FillsCsv() {}

    public static void write(List<Filled> fills, Appendable out) throws IOException {
        out.append(HEADER);
        for (Filled fill : fills) {
            FORMAT.printRecord(
                    out,
                    TIME.format(Instant.ofEpochMilli(fill.time())),
                    asText(fill.contract().symbol()),
                    fill.side(),
                    fill.positionSide(),
                    fill.type(),
                    Figures.plain(fill.price()),
                    Figures.plain(fill.quantity()),
                    Figures.plain(fill.commission()),
                    Figures.plain(fill.realizedProfit()),
                    fill.maker(),
                    Figures.plain(fill.position()),
                    Figures.plain(fill.walletBalance()),
                    fill.orderId(),
                    asText(fill.clientOrderId()),
                    fill.cause(),
                    fill.dependsOnPath(),
                    fill.isLarge(),
                    VERSION);
        }
    }

    /** A spreadsheet would take a cell that starts with one of these for a formula. */
    private static String asText(String cell) {
        return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
