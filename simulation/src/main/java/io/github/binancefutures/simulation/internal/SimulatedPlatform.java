package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.simulation.internal.loop.EventLoop;
import io.github.binancefutures.simulation.internal.loop.Task;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import okhttp3.Call;
import okhttp3.OkHttpClient;
import okhttp3.WebSocket;
import org.jspecify.annotations.Nullable;

/** What one simulated client has in place of the machine. */
final class SimulatedPlatform implements Platform {
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(1);
    private static final int ONE_LATE_TASK_IN = 8;
    private static final long LATEST_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    final Host host;

    private final EventLoop loop;
    private final SplittableRandom random;
    private final String idPrefix;
    private final Timers timers;
    private final Pool workers = new Pool(Task.Kind.WORKER);
    private final Pool listeners = new Pool(Task.Kind.LISTENER);
    private @Nullable AutoCloseable client;
    private long ids;

    SimulatedPlatform(Host host, InstantSource clock) {
        this.host = host;
        this.loop = host.stage.loop;
        this.random = host.stage.newDice();
        this.timers = new VirtualTimers(clock);
        this.idPrefix = "s" + HexFormat.of().toHexDigits(random.nextLong()) + ".";
    }

    /** Returns the client that runs on this platform, or null if building it failed. */
    @Nullable
    AutoCloseable client() {
        return client;
    }

    boolean isOpen() {
        return client != null && !workers.closed;
    }

    @Override
    public void serve(AutoCloseable built) {
        client = built;
    }

    @Override
    public Timers timers() {
        return timers;
    }

    @Override
    public Timers networkTimers() {
        return timers;
    }

    @Override
    public Executor workers() {
        return workers;
    }

    @Override
    public Executor listeners() {
        return listeners;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public String uniqueId() {
        return idPrefix + Long.toString(++ids, Character.MAX_RADIX);
    }

    @Override
    public <T> CompletableFuture<T> newFuture() {
        return new SimulatedFuture<>(this);
    }

    @Override
    public boolean await(CompletableFuture<?> future, Duration timeout) throws InterruptedException {
        return loop.await(future, timeout, host.process);
    }

    @Override
    public Call.Factory http(OkHttpClient settings) {
        return new SimulatedHttp(host, settings).client();
    }

    @Override
    public WebSocket.Factory sockets(OkHttpClient settings) {
        return (request, listener) -> new SimulatedSocket(host, settings, request, listener).connect();
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> create) {
        return host.stage.shared(type, create);
    }

    @Override
    public boolean isDependable() {
        return host.stage.settings.lean();
    }

    @Override
    public void userCodeFailed(String what, Throwable failure) {
        host.stage.traffic.note(host.name, what + " threw", failure.getClass().getName());
        host.stage.onUserFailure.accept(what, failure);
    }

    @Override
    public void closeListeners() {
        listeners.close();
        listeners.running.stream()
                .filter(thread -> !thread.equals(Thread.currentThread()))
                .forEach(Thread::interrupt);
    }

    @Override
    public void close() {
        closeListeners();
        workers.close();
    }

    private final class Pool implements Executor {
        final Task.Kind kind;
        final List<Thread> running = new CopyOnWriteArrayList<>();
        final CompletableFuture<Boolean> drained = new CompletableFuture<>();
        int unfinished;
        volatile boolean closed;

        Pool(Task.Kind kind) {
            this.kind = kind;
        }

        @Override
        public void execute(Runnable work) {
            if (closed || loop.hasHalted()) {
                if (kind == Task.Kind.WORKER) {
                    work.run();
                }
                return;
            }
            Task task = new Task(kind, host.process, () -> run(work));
            if (host.stage.busy && random.nextInt(ONE_LATE_TASK_IN) == 0) {
                loop.scheduleAt(loop.now() + random.nextLong(LATEST_NANOS), task);
            } else {
                loop.submit(task);
            }
            unfinished++;
        }

        private void run(Runnable work) {
            running.add(Thread.currentThread());
            try {
                if (kind == Task.Kind.WORKER || !host.isDown()) {
                    work.run();
                }
            } finally {
                running.remove(Thread.currentThread());
                if (--unfinished == 0 && closed) {
                    drained.complete(true);
                }
            }
        }

        void close() {
            boolean waits = !closed && unfinished > 0 && !loop.hasEnded() && !running.contains(Thread.currentThread());
            closed = true;
            try {
                if (waits) {
                    await(drained, PATIENCE_AT_CLOSE);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Like the real ones, these measure delays on a steady clock, which a jump of the local time does not move. */
    private final class VirtualTimers implements Timers {
        private final InstantSource clock;
        private final long origin = loop.now();

        VirtualTimers(InstantSource clock) {
            this.clock = clock;
        }

        @Override
        public Instant now() {
            return clock.instant();
        }

        @Override
        public long nanos() {
            return loop.now() - origin;
        }

        @Override
        public Timer schedule(Duration delay, Runnable task) {
            return host.at(loop.after(delay), host.process, () -> {
                if (!workers.closed) {
                    task.run();
                }
            });
        }
    }
}
