package io.github.binancefutures.cli.export;

import io.github.binancefutures.cli.sdk.HistoryDownload;

/** Turns rows into lines, each with its line end. */
interface RowFormat {
    /** Returns what comes before the first row. */
    default String header() {
        return "";
    }

    String line(HistoryDownload.Row row);
}
