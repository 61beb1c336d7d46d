package io.github.binancefutures.cli;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.cli.common.ConnectionOptions;
import io.github.binancefutures.cli.common.ConnectionOptions.Need;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.ExitStatus;
import io.github.binancefutures.cli.common.Keys;
import io.github.binancefutures.cli.common.MarketCommand;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.Books;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "book",
        description = "Show a live order book, or rebuild one from a recording.",
        footer = {
            "",
            "On a terminal it is a ladder; elsewhere, a line for each change.",
            "",
            "Examples:",
            "  futures book usdm BTCUSDT --env demo",
            "  futures book coinm BTCUSD_PERP --record book.jsonl.gz --env demo",
            "  futures book coinm BTCUSD_PERP --replay book.jsonl.gz --json"
        })
@SuppressWarnings("NullAway.Init")
final class BookCommand extends MarketCommand implements Callable<Integer> {
    private static final int MOST_PROBLEMS = 10;
    private static final String TO_TOP = "\033[H";
    private static final String ERASE_LINE = "\033[K";
    private static final String ERASE_BELOW = "\033[J";

    private final Console console;

    @Parameters(index = "1", paramLabel = "SYMBOL", description = "The contract, such as BTCUSDT.")
    private String symbol;

    @Option(names = "--replay", paramLabel = "FILE", description = "Print the book at the end of this recording.")
    private @Nullable Path replay;

    @Option(names = "--json", description = "Print the update id, the level counts and the top ten levels as JSON.")
    private boolean json;

    @Mixin
    private RecordOption recording;

    @Mixin
    private ConnectionOptions connection;

    BookCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws ExecutionException {
        UsageException.checking(() -> Books.checkSymbol(symbol));
        return replay == null ? follow() : replay(replay);
    }

    private int replay(Path file) {
        if (connection.isGiven() || recording.isGiven()) {
            throw new UsageException("--replay connects to nothing. Leave out --env, the URLs and --record.");
        }
        var result = RecordedBook.replay(file, market, symbol);
        BookView book = result.book();
        if (book != null) {
            String text = json ? BookText.json(book) : String.join("\n", ladder(book));
            console.write(text + "\n");
        }
        result.problems().stream()
                .limit(MOST_PROBLEMS)
                .forEach(problem -> console.notice("futures: " + file + ": " + problem));
        if (result.problems().size() > MOST_PROBLEMS) {
            console.notice("futures: " + file + " has more problems than these.");
        }
        return result.problems().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private int follow() throws ExecutionException {
        try (FuturesClient client =
                recording.build(connection.builder(console, market, Keys.NONE, Need.REST, Need.STREAMS))) {
            OrderBook book = UsageException.checking(() -> client.orderBook(symbol));
            Watch watch = new Watch(console);
            if (json) {
                watch.follow(book.updates(), view -> console.result(BookText.json(view)), () -> {});
            } else if (console.terminals().out()) {
                watch.follow(
                        book.updates(),
                        view -> redraw(ladder(view)),
                        () -> redraw(List.of(book.symbol() + " is out of sync.")));
            } else {
                watch.follow(book.updates(), view -> console.result(BookText.line(view)), () -> {});
            }
            watch.await();
            recording.requireWhole(client);
            return ExitStatus.DONE;
        }
    }

    private List<String> ladder(BookView book) {
        return BookText.ladder(book, BookText.LEVELS, console.showsColour());
    }

    /** Overwrites the screen in place, which does not flicker, and leaves no mode to restore if the process is killed. */
    private void redraw(List<String> lines) {
        console.write(TO_TOP + String.join(ERASE_LINE + "\n", lines) + ERASE_LINE + "\n" + ERASE_BELOW);
        console.flush();
    }
}
