package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A future whose blocking methods let simulated time pass, and whose asynchronous stages run in the simulation. */
final class SimulatedFuture<T> extends CompletableFuture<T> {
    private final Platform platform;

    SimulatedFuture(Platform platform) {
        this.platform = platform;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new SimulatedFuture<>(platform);
    }

    @Override
    public Executor defaultExecutor() {
        return platform.workers();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        platform.await(this, Platform.FOREVER);
        return super.get();
    }

    @Override
    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        if (!platform.await(this, Duration.ofNanos(unit.toNanos(timeout)))) {
            throw new TimeoutException();
        }
        return super.get();
    }

    @Override
    public T join() {
        boolean interrupted = false;
        while (!isDone()) {
            try {
                platform.await(this, Platform.FOREVER);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return super.join();
    }

    @Override
    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        return unlessDoneIn(timeout, unit, () -> completeExceptionally(new TimeoutException()));
    }

    @Override
    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
        return unlessDoneIn(timeout, unit, () -> complete(value));
    }

    private CompletableFuture<T> unlessDoneIn(long timeout, TimeUnit unit, Runnable end) {
        Timers.Timer timer = platform.networkTimers()
                .schedule(
                        Duration.ofNanos(unit.toNanos(timeout)),
                        () -> platform.workers().execute(end));
        var unused = whenComplete((value, failure) -> timer.cancel());
        return this;
    }
}
