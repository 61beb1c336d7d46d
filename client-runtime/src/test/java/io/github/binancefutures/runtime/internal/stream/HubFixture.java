package io.github.binancefutures.runtime.internal.stream;

import static org.awaitility.Awaitility.await;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterEach;

/** A hub and a server on loopback, sharing a clock that moves only when a test moves it. */
abstract class HubFixture {
    static final Duration PATIENCE = Duration.ofSeconds(30);
    static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private static final AtomicInteger FIXTURES = new AtomicInteger();
    private static final OkHttpClient HTTP = new OkHttpClient();

    private final AtomicLong millis = new AtomicLong(START.toEpochMilli());
    private final String threadPrefix = "hub" + FIXTURES.incrementAndGet();
    final InstantSource clock = () -> Instant.ofEpochMilli(millis.get());
    final Platform platform = new SystemPlatform(threadPrefix, clock);
    final Timers timers = platform.timers();
    final StreamServer server = new StreamServer(clock);
    final Addresses addresses = Addresses.NONE.withStream("ws://127.0.0.1:" + server.getPort());
    final List<String> recorded = new CopyOnWriteArrayList<>();
    StreamHub hub = newHub(addresses, Duration.ofHours(1));

    final StreamHub newHub(Addresses where, Duration pingInterval) {
        return newHub(where, pingInterval, Duration.ofHours(24));
    }

    final StreamHub newHub(Addresses where, Duration pingInterval, Duration lifetime) {
        TrafficLog log = new TrafficLog() {
            @Override
            public boolean isOn() {
                return true;
            }

            @Override
            public void stream(String name, String body) {
                if (name.equals("recorded")) {
                    recorded.add(body);
                }
            }

            @Override
            public void user(String body) {
                recorded.add(body);
            }

            @Override
            public void gap(String stream, String reason) {
                recorded.add("gap in " + stream);
            }
        };
        return new StreamHub(
                new Resources(Market.USDM, where, HTTP, platform, new ClientListener() {}, log, false),
                new StreamLimits(1024, 10, lifetime, Duration.ofHours(1)),
                pingInterval);
    }

    @AfterEach
    void closeAll() {
        hub.close();
        platform.close();
        server.close();
    }

    static StreamSpec<String> spec(String name) {
        return StreamSpec.of(name, "/public", RawPayload.CODEC);
    }

    static List<String> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList();
    }

    Heard listen(StreamSpec<String> spec) {
        Heard heard = new Heard();
        subscribe(spec, heard);
        return heard;
    }

    Subscription subscribe(StreamSpec<String> spec, Heard heard) {
        return hub.stream(spec).subscribe(heard).awaitLive(PATIENCE);
    }

    /**
     * Moves the clock, and returns once the timers that became due have run. First a request and its reply get across, so
     * that no deadline passes only because the machine is busy.
     */
    void advance(Duration step) {
        server.awaitReaders();
        server.awaitReaders();
        CountDownLatch ran = new CountDownLatch(1);
        timers.schedule(step, () -> timers.schedule(Duration.ZERO, ran::countDown));
        millis.addAndGet(step.toMillis());
        until(() -> ran.getCount() == 0);
    }

    /** Lets time pass in steps until something holds. */
    void runUntil(Callable<Boolean> condition) {
        until(() -> {
            if (condition.call()) {
                return true;
            }
            advance(Duration.ofMillis(250));
            return false;
        });
    }

    static void until(Callable<Boolean> condition) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .until(condition);
    }

    List<String> liveThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                // OkHttp renames a thread while it reads a socket.
                .filter(name -> name.startsWith(threadPrefix + "-") || name.contains(":" + server.getPort() + "/"))
                .toList();
    }
}
