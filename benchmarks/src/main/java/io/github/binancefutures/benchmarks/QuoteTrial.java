package io.github.binancefutures.benchmarks;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.benchmarks.Readings.Measure;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.internal.recording.RecordedLine;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import okhttp3.OkHttpClient;

/** From the socket to a listener: the CPU time of the client's threads for each of 40,000 recorded quotes a second, and their delay. */
final class QuoteTrial implements Trial {
    private static final String SYMBOL = "SUSHIUSDT";
    private static final String STREAM = "sushiusdt@bookTicker";
    private static final long PERIOD_NANOS = 25_000;

    /** So many that no quote is dropped while the JVM is cold. */
    private static final int QUEUE = 40_000;

    /** One quote in so many is timed. A prime, so that it is not always the first of those that come together. */
    private static final int TIMED = 53;

    private final Queue<Long> heardAt = new ConcurrentLinkedQueue<>();
    private final List<byte[]> frames = Recordings.read(RecordedBook.SUSHI).stream()
            .filter(line -> line.stream().equals(STREAM))
            .map(RecordedLine::body)
            .map(quote -> CannedSocket.frame(Recordings.frame(STREAM, quote)))
            .toList();
    private final CannedStreams feed = new CannedStreams();
    private final AtomicLong heard = new AtomicLong();
    private final Runnable closeClient;

    QuoteTrial(String side) throws IOException {
        closeClient = side.equals("sdk") ? sdk() : bare();
    }

    @Override
    public void turn(Duration length, Readings readings) {
        CannedSocket socket = feed.subscriberOf(STREAM);
        long quotes = Math.max(1, length.toNanos() / PERIOD_NANOS);
        List<Long> writtenAt = new ArrayList<>();
        heard.set(0);
        long cpuBefore = ClientThreads.cpuNanos();
        long start = System.nanoTime();
        for (long sent = 0; sent < quotes; sent++) {
            // Spinning would take a processor from the client. Sleeping is coarser, so that quotes come a few at a
            // time.
            LockSupport.parkNanos(start + sent * PERIOD_NANOS - System.nanoTime());
            if (sent % TIMED == 0) {
                writtenAt.add(System.nanoTime());
            }
            socket.write(frames.get((int) (sent % frames.size())));
            long least = sent - QUEUE / 2;
            if (heard.get() < least) {
                Waits.until("the listener to catch up", () -> heard.get() >= least);
            }
        }
        Waits.until("every quote to be heard", () -> heard.get() == quotes);
        readings.add(Measure.CPU, (ClientThreads.cpuNanos() - cpuBefore) / quotes);
        writtenAt.forEach(written -> readings.add(Measure.TIME, heardAt.remove() - written));
    }

    @Override
    public void close() throws IOException {
        closeClient.run();
        feed.close();
    }

    private Runnable sdk() {
        UsdmClient client = UsdmClient.builder().streamUrl(feed.url()).build();
        client.streams()
                .bookTicker(SYMBOL)
                .whenSlow(SlowConsumerPolicy.reportGap(QUEUE))
                .subscribe(quote -> {
                    Blackhole.consume(quote.bidPrice());
                    Blackhole.consume(quote.bidQuantity());
                    Blackhole.consume(quote.askPrice());
                    Blackhole.consume(quote.askQuantity());
                    hear();
                })
                .awaitLive(Duration.ofMinutes(1));
        return client::close;
    }

    private Runnable bare() {
        return feed.subscribeBare(new OkHttpClient(), STREAM, frame -> {
            TokenScan.of(frame);
            hear();
        })::cancel;
    }

    private void hear() {
        if (heard.get() % TIMED == 0) {
            heardAt.add(System.nanoTime());
        }
        heard.incrementAndGet();
    }
}
