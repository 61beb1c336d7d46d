package io.github.binancefutures.cli.export;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.common.Assignments;
import io.github.binancefutures.cli.common.BundledDocument;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.cli.common.Markets;
import io.github.binancefutures.cli.common.TypedTime;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.HistoryDownload;
import io.github.binancefutures.cli.sdk.HistoryTable;
import io.github.binancefutures.history.IncompleteHistoryException;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.Market;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code futures export}: every row of a time range, for any operation that the spec says how to page. */
@Command(
        name = "export",
        description = "Write a complete history as CSV or JSON lines.",
        footer = {
            "",
            "TIME is a day (2026-01-31), an ISO time (2026-01-31T12:00+02:00), epoch milliseconds, an age",
            "(30min, 12h, 7d, 2w, 3mo, 1y), today or now. Without an offset it is in UTC.",
            "",
            "'futures call MARKET OPERATION_ID --help' shows an operation's parameters.",
            "",
            "Examples:",
            "  futures export usdm listKlines symbol=BTCUSDT interval=1h --from 7d --env production > btc.csv",
            "  futures export usdm listIncome --from 2026-01-01 --to 2026-02-01 --json --env demo"
        })
@SuppressWarnings("NullAway.Init")
public final class ExportCommand extends MarketCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            index = "1",
            paramLabel = "OPERATION_ID",
            completionCandidates = PagedOperations.class,
            description = "An operation that pages: ${COMPLETION-CANDIDATES}.")
    private String operationId;

    @Parameters(
            index = "2..*",
            paramLabel = "name=value",
            description = "Parameters that select the rows, by wire name.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--from", required = true, paramLabel = "TIME", description = "The start, which is included.")
    private String from;

    @Option(names = "--to", paramLabel = "TIME", description = "The end, which is not included. Default: now.")
    private String to = "now";

    @Option(names = "--json", description = "Write each row as a line of wire JSON.")
    private boolean json;

    @Option(names = "--no-header", description = "Leave out the column names, to append to an earlier export.")
    private boolean noHeader;

    @Option(names = "--allow-gaps", description = "Go on past rows that the exchange cannot give, with a notice.")
    private boolean allowGaps;

    @Mixin
    private ConnectionOptions connection;

    public ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Keys keys = Keys.neededBy(Markets.operation(market, operationId));
        HistoryTable table = UsageException.checking(
                () -> new HistoryTable(market, operationId, operation -> Assignments.parseFor(operation, assignments)));
        checkTimes();
        try (FuturesClient client = connection.open(console, market, keys, Need.REST)) {
            return export(
                    new HistoryDownload(client, table, this::period, allowGaps, gap -> notice(gap.toString())), table);
        }
    }

    /** Refuses before connecting what is wrong whatever the exchange's clock says. */
    private void checkTimes() {
        Instant start = TypedTime.parse("--from", from, Instant.EPOCH);
        Instant end = TypedTime.parse("--to", to, Instant.EPOCH);
        if (TypedTime.isFixed(from) && TypedTime.isFixed(to)) {
            requireOrder(start, end);
        }
    }

    private HistoryDownload.Period period(Instant now) {
        Instant start = TypedTime.parse("--from", from, now);
        Instant end = TypedTime.parse("--to", to, now);
        if (start.isAfter(now)) {
            throw new UsageException("--from " + start + " is in the future: the exchange's time is " + now + ".");
        }
        requireOrder(start, end);
        return new HistoryDownload.Period(start, end);
    }

    private static void requireOrder(Instant start, Instant end) {
        if (!start.isBefore(end)) {
            throw new UsageException("--from " + start + " is not before --to " + end + ". "
                    + (start.equals(end)
                            ? "The end is not included, so for one day give the next as --to."
                            : "Swap the two."));
        }
    }

    private int export(HistoryDownload download, HistoryTable table) {
        RowFormat format = json ? row -> row.json() + "\n" : new Csv(table.columnNames(), this::notice);
        Export export = new Export(console, download, format);
        Instant start = export.writtenUntil();
        Instant end = Instant.ofEpochMilli(download.end());
        try {
            export.run(!noHeader);
            notice("Wrote " + rows(export) + " from " + start + " up to, but not including, " + end + ".");
            return ExitStatus.DONE;
        } catch (IncompleteHistoryException e) {
            notice(e.gap().toString());
            notice(
                    export.writtenUntil().equals(start)
                            ? "No rows were written. Add --allow-gaps to take the rows that there are."
                            : howToGoOn(export, end, " --allow-gaps"));
        } catch (UncheckedIOException e) {
            notice(String.valueOf(e.getMessage()));
            notice("The output may end in part of a page. Remove the lines after row " + export.rows() + " first.");
            notice(howToGoOn(export, end, ""));
        } catch (BinanceException | IllegalStateException e) {
            notice(Thread.currentThread().isInterrupted() ? "Interrupted." : String.valueOf(e.getMessage()));
            notice(export.writtenUntil().equals(start) ? "No rows were written." : howToGoOn(export, end, ""));
        }
        return ExitStatus.FAILED;
    }

    private String howToGoOn(Export export, Instant end, String moreOptions) {
        return "Stopped after " + rows(export) + ". To go on, append (>>) the output of the same command with: --from "
                + export.writtenUntil() + " --to " + end + (json ? "" : " --no-header") + moreOptions;
    }

    private static String rows(Export export) {
        return export.rows() + (export.rows() == 1 ? " row" : " rows");
    }

    private void notice(String message) {
        console.notice("futures: " + message);
    }

    static final class PagedOperations implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Market.values())
                    .flatMap(market -> BundledDocument.named(market.id() + "-rest").routes().stream())
                    .filter(route -> route.node().has("x-paging"))
                    .map(BundledDocument.Route::id)
                    .distinct()
                    .iterator();
        }
    }
}
