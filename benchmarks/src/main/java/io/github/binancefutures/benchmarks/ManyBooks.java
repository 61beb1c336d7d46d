package io.github.binancefutures.benchmarks;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.OrderBook;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One client that keeps many live books. Each is fed the same recorded book over loopback sockets. */
final class ManyBooks implements AutoCloseable {
    private final RecordedBook recording;
    private final CannedStreams feed = new CannedStreams();
    private final CannedServer snapshots;
    private final UsdmClient client;
    private final List<OrderBook> books = new ArrayList<>();

    /** Opens the books, and waits until all are in sync. */
    ManyBooks(RecordedBook recording, int count) throws IOException {
        this.recording = recording;
        snapshots = new CannedServer(Map.of("/fapi/v1/depth", recording.snapshot()));
        // Within the exchange's weight limit, 500 snapshots take over eight minutes.
        client = UsdmClient.builder()
                .restUrl(snapshots.url())
                .streamUrl(feed.url())
                .rateBudget(BudgetSharing.OFF)
                .build();
        for (int i = 0; i < count; i++) {
            books.add(client.orderBook("COIN" + i + "USDT"));
        }
        Waits.until("every stream to be subscribed", () -> feed.streams() == count);
        deliver(recording.diffs().get(0));
    }

    /** Sends the next diffs to all books, one each period, and returns the longest time from one being due to all showing it. */
    Duration play(int diffs, Duration period) {
        long start = System.nanoTime();
        long longest = 0;
        for (int i = 0; i < diffs; i++) {
            long due = start + i * period.toNanos();
            Waits.untilExactly(due);
            deliver(recording.diffs().get(i + 1));
            longest = Math.max(longest, System.nanoTime() - due);
        }
        return Duration.ofNanos(longest);
    }

    @Override
    public void close() throws IOException {
        client.close();
        snapshots.close();
        feed.close();
    }

    private void deliver(String diff) {
        long id = RecordedBook.lastUpdateId(diff);
        feed.sendToAll(diff);
        for (OrderBook book : books) {
            Waits.until(
                    "a book to show a diff",
                    () -> book.view().filter(view -> view.lastUpdateId() == id).isPresent());
        }
    }
}
