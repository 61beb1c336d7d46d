package io.github.binancefutures.runtime.internal.platform;

import io.github.binancefutures.runtime.internal.Timers;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import okhttp3.Call;
import okhttp3.Dispatcher;
import okhttp3.OkHttpClient;
import okhttp3.WebSocket;

/** The real machine. It starts no thread until one is needed. */
public final class SystemPlatform implements Platform {
    /** The machine's clock, which is a client's unless the user gives another. */
    public static final InstantSource CLOCK = InstantSource.system();

    private static final Duration PATIENCE_WITH_LISTENERS = Duration.ofSeconds(1);
    private static final Duration PATIENCE_WITH_THREADS = Duration.ofSeconds(2);
    private static final Map<Class<?>, Object> SHARED = new ConcurrentHashMap<>();

    private final Threads threads;
    private final ThreadTimers timers;
    private final ThreadTimers networkTimers;
    private final ExecutorService workerPool;
    private final ExecutorService socketReaders;
    private final ListenerPool listeners;
    private final WatchdogLull lull = new WatchdogLull();
    private final Executor workers = this::work;

    private final BiConsumer<String, Throwable> onUserFailure;

    public SystemPlatform(String name, InstantSource clock) {
        this(name, clock, (what, failure) -> {});
    }

    /** Also tells of each exception from a user's listener, for a program that should end then. */
    public SystemPlatform(String name, InstantSource clock, BiConsumer<String, Throwable> onUserFailure) {
        this.onUserFailure = onUserFailure;
        this.threads = new Threads(name);
        this.timers = new ThreadTimers(clock, threads);
        this.networkTimers = new ThreadTimers(CLOCK, threads);
        this.workerPool = threads.cachedPool("worker");
        this.socketReaders = threads.cachedPool("socket");
        this.listeners = new ListenerPool(threads);
    }

    @Override
    public Timers timers() {
        return timers;
    }

    @Override
    public Timers networkTimers() {
        return networkTimers;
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
        return ThreadLocalRandom.current();
    }

    @Override
    public String uniqueId() {
        return UniqueIds.PROCESS + Long.toString(UniqueIds.SEQUENCE.incrementAndGet(), Character.MAX_RADIX);
    }

    @Override
    public <T> CompletableFuture<T> newFuture() {
        return new CompletableFuture<>();
    }

    @Override
    public boolean await(CompletableFuture<?> future, Duration timeout) throws InterruptedException {
        try {
            if (!future.isDone()) {
                future.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
            }
            return true;
        } catch (ExecutionException | CancellationException | TimeoutException e) {
            return future.isDone();
        }
    }

    @Override
    public Call.Factory http(OkHttpClient settings) {
        return request -> {
            lull.begin();
            return settings.newCall(request);
        };
    }

    @Override
    public WebSocket.Factory sockets(OkHttpClient settings) {
        // Each socket holds a place in its dispatcher for life, so sharing a user's would starve their calls.
        Dispatcher dispatcher = new Dispatcher(socketReaders);
        dispatcher.setMaxRequests(Integer.MAX_VALUE);
        OkHttpClient sockets = settings.newBuilder().dispatcher(dispatcher).build();
        return (request, listener) -> {
            lull.begin();
            return sockets.newWebSocket(request, listener);
        };
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> create) {
        return type.cast(SHARED.computeIfAbsent(type, absent -> create.get()));
    }

    @Override
    public void userCodeFailed(String what, Throwable failure) {
        onUserFailure.accept(what, failure);
    }

    @Override
    public Runnable atExit(Runnable task) {
        Thread hook = new Thread(task, "binance-exit");
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
        return () -> unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    @Override
    public void closeListeners() {
        listeners.close(PATIENCE_WITH_LISTENERS);
    }

    @Override
    public void close() {
        closeListeners();
        timers.close();
        networkTimers.close();
        lull.close();
        socketReaders.shutdownNow();
        workerPool.shutdown();
        threads.awaitEnd(PATIENCE_WITH_THREADS);
    }

    private static void unlessExiting(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException exiting) {
            // A user's own hook is opening or closing the client.
        }
    }

    private void work(Runnable task) {
        try {
            workerPool.execute(task);
        } catch (RejectedExecutionException poolIsShutDown) {
            task.run();
        }
    }

    /** A class of its own, so that a program that places no order does not load the secure generator. */
    private static final class UniqueIds {
        static final AtomicLong SEQUENCE = new AtomicLong();
        /** 120 random bits: no other process, and no earlier run of this one, makes the same ids. */
        static final String PROCESS = randomPrefix();

        private static String randomPrefix() {
            byte[] bits = new byte[15];
            new SecureRandom().nextBytes(bits);
            // A leading letter keeps the id from being read as an option or a spreadsheet formula.
            return "j" + Base64.getUrlEncoder().encodeToString(bits) + ".";
        }
    }
}
