package io.github.binancefutures.risk;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Lets all who lack the same thing share one read, and keeps a read that does not help from being repeated without pause. */
final class SharedRead<K> {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Timers timers;
    private final Function<K, CompletableFuture<?>> read;
    private final Map<K, CompletableFuture<Boolean>> recent = new ConcurrentHashMap<>();

    SharedRead(Timers timers, Function<K, CompletableFuture<?>> read) {
        this.timers = timers;
        this.read = read;
    }

    /** Returns the end of the read, which never fails: whoever waits looks at what is known by then. */
    CompletableFuture<?> start(K subject) {
        CompletableFuture<Boolean> end = new CompletableFuture<>();
        CompletableFuture<Boolean> earlier = recent.putIfAbsent(subject, end);
        if (earlier != null) {
            return earlier;
        }
        var unused = read.apply(subject).whenComplete((result, failure) -> {
            timers.schedule(PAUSE, () -> recent.remove(subject));
            end.complete(true);
        });
        return end;
    }

    boolean isRecent(K subject) {
        return recent.containsKey(subject);
    }
}
