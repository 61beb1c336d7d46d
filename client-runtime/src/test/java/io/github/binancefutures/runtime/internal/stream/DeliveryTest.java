package io.github.binancefutures.runtime.internal.stream;

import static io.github.binancefutures.runtime.StreamGap.Reason.DISCONNECTED;
import static io.github.binancefutures.runtime.StreamGap.Reason.SLOW_CONSUMER;
import static io.github.binancefutures.runtime.StreamState.CLOSED;
import static io.github.binancefutures.runtime.StreamState.LIVE;
import static io.github.binancefutures.runtime.StreamState.RECONNECTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamSignal;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Queues and real threads, fed by the test in place of a socket. */
class DeliveryTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final Platform platform = new SystemPlatform("delivery", () -> START);
    private final Audience<String> source = new Audience<>();
    private final StreamHub hub = new StreamHub(
            new Resources(
                    Market.USDM,
                    Addresses.NONE,
                    new OkHttpClient(),
                    platform,
                    new ClientListener() {},
                    TrafficLog.OFF,
                    false),
            new StreamLimits(1024, 10, Duration.ofHours(24), Duration.ofHours(1)));
    private final CountDownLatch release = new CountDownLatch(1);
    private final AtomicInteger blocked = new AtomicInteger();

    private final class Blocking extends Heard {
        @Override
        public void onEvent(String event) {
            super.onEvent(event);
            blocked.incrementAndGet();
            try {
                release.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static final class Subscriber implements Flow.Subscriber<StreamSignal<String>> {
        final List<String> signals = new CopyOnWriteArrayList<>();
        final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription.complete(given);
        }

        @Override
        public void onNext(StreamSignal<String> signal) {
            signals.add(signal.gap().map(gap -> gap.reason().name()).orElse(signal.toString()));
        }

        @Override
        public void onError(Throwable error) {
            signals.add(error.getClass().getSimpleName());
        }

        @Override
        public void onComplete() {
            signals.add("complete");
        }
    }

    @BeforeEach
    void goLive() {
        locked(() -> source.state(LIVE));
    }

    @AfterEach
    void close() {
        release.countDown();
        platform.close();
    }

    @Test
    void listenersThatBlockOrThrowHarmNoOther() {
        IntStream.range(0, 20).forEach(i -> stream().subscribe(new Blocking()));
        Heard throwing = new Heard() {
            @Override
            public void onEvent(String event) {
                super.onEvent(event);
                throw new AssertionError("a listener's own fault");
            }
        };
        stream().subscribe(throwing);
        Heard healthy = listen();

        numbers(1, 1000).forEach(number -> publish(number));

        until(() -> healthy.events().size() == 1000 && throwing.events().size() == 1000);
        assertThat(healthy.events()).isEqualTo(numbers(1, 1000));
        release.countDown();
    }

    @Test
    void aFullQueueDropsItsOldestEventsAndReportsOneGapInTheirPlace() {
        Heard slow = overflow(SlowConsumerPolicy.reportGap(3));

        assertThat(slow.all()).containsExactly(LIVE, "0", SLOW_CONSUMER, "98", "99", "100");
        assertThat(slow.gaps().get(0).detail()).startsWith("97 events");
    }

    @Test
    void keepLatestGivesASlowListenerTheNewestEventAndNoGap() {
        assertThat(overflow(SlowConsumerPolicy.keepLatest()).all()).containsExactly(LIVE, "0", "100");
    }

    @Test
    void aBlockedListenerHoldsOnToNoMoreThanItsQueue() {
        List<WeakReference<String>> seen = new CopyOnWriteArrayList<>();
        stream().subscribe(new Blocking());
        AtomicInteger count = new AtomicInteger();
        stream().subscribe(event -> {
            seen.add(new WeakReference<>(event));
            count.incrementAndGet();
        });
        String payload = "\"" + "x".repeat(400_000) + "\"";
        for (int i = 1; i <= 60; i++) {
            int sent = i;
            publish(payload);
            until(() -> count.get() == sent);
        }

        // 8 million characters are 19 of these, and the listener is inside its first.
        until(() -> {
            System.gc();
            return seen.stream().filter(event -> event.get() != null).count() <= 21;
        });
        release.countDown();
    }

    @Test
    void noticesForAnAbsentListenerAreSummedUpAndNoGapIsForgotten() {
        Backlog backlog = new Backlog("a", SlowConsumerPolicy.keepLatest(), () -> {});
        for (int i = 0; i < 1000; i++) {
            backlog.addNotice(RECONNECTING);
            backlog.addNotice(StreamGap.of("a", DISCONNECTED, START.plusSeconds(i), START.plusSeconds(i + 1), "cut"));
            backlog.addNotice(LIVE);
            backlog.addEvent("e" + i, 1, i);
        }

        assertThat(backlog.poll()).isEqualTo(StreamGap.of("a", DISCONNECTED, START, START.plusSeconds(999), "cut"));
        assertThat(IntStream.range(0, 6).mapToObj(i -> backlog.poll())).endsWith(LIVE, "e999", null);
    }

    @Test
    void closingTheClientInterruptsABlockedListener() {
        Heard heard = new Blocking();
        stream().subscribe(heard);
        publish(1);
        until(() -> blocked.get() == 1);

        locked(() -> source.state(CLOSED));
        hub.close();

        until(() -> heard.all().contains(CLOSED));
        assertThat(heard.all()).containsExactly(LIVE, "1", CLOSED);
    }

    @Test
    void aFlowGetsOnlyWhatItRequestsWithGapsInLineAndCompletesWithTheClient() {
        Heard witness = listen();
        Subscriber subscriber = new Subscriber();
        stream().whenSlow(SlowConsumerPolicy.reportGap(2)).publisher().subscribe(subscriber);
        Heard later = listen();
        subscriber.subscription.join().request(1);
        until(() -> subscriber.signals.size() == 1);

        numbers(1, 5).forEach(number -> publish(number));
        until(() -> witness.events().size() == 5 && later.events().size() == 5);
        assertThat(subscriber.signals).containsExactly("LIVE");
        subscriber.subscription.join().request(2);
        until(() -> subscriber.signals.size() == 3);
        locked(() -> source.state(CLOSED));

        until(() -> subscriber.signals.contains("complete"));
        assertThat(subscriber.signals).containsExactly("LIVE", "SLOW_CONSUMER", "4", "complete");
    }

    @Test
    void aFlowEndsWithAnErrorOnARefusalOrABadRequestAndUnsubscribesOnCancel() {
        List<Subscriber> subscribers = List.of(new Subscriber(), new Subscriber(), new Subscriber());
        hub.<String>stream("refused", sink -> {
                    sink.error(new StreamException("refused", "no such stream", true));
                    sink.state(StreamState.FAILED);
                    return () -> {};
                })
                .publisher()
                .subscribe(subscribers.get(0));
        until(() -> !subscribers.get(0).signals.isEmpty());
        stream().publisher().subscribe(subscribers.get(1));
        stream().publisher().subscribe(subscribers.get(2));

        subscribers.get(1).subscription.join().request(0);
        subscribers.get(2).subscription.join().cancel();

        until(() -> !subscribers.get(1).signals.isEmpty());
        assertThat(subscribers)
                .extracting(subscriber -> subscriber.signals.toString())
                .containsExactly("[StreamException]", "[IllegalArgumentException]", "[]");
        assertThat(source.isEmpty()).isTrue();
    }

    private EventStream<String> stream() {
        return hub.stream("a", sink -> {
            locked(() -> source.add(sink));
            return () -> locked(() -> source.remove(sink));
        });
    }

    private Heard listen() {
        Heard heard = new Heard();
        stream().subscribe(heard);
        return heard;
    }

    /** Each event is an object of its own, as if it had been read. */
    private void publish(Object payload) {
        String event = String.valueOf(payload.toString().toCharArray());
        locked(() -> source.event(event, event.length(), START.toEpochMilli()));
    }

    /** An audience is locked by its owner, since listeners leave it from their own threads. */
    private void locked(Runnable use) {
        synchronized (source) {
            use.run();
        }
    }

    private static List<String> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList();
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .until(condition);
    }

    private Heard overflow(SlowConsumerPolicy policy) {
        Heard slow = new Blocking();
        stream().whenSlow(policy).subscribe(slow);
        Heard witness = listen();
        publish(0);
        until(() -> blocked.get() == 1);
        numbers(1, 100).forEach(number -> publish(number));
        until(() -> witness.events().contains("100"));
        release.countDown();
        until(() -> slow.events().contains("100"));
        return slow;
    }
}
