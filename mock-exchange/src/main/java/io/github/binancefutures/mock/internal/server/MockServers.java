package io.github.binancefutures.mock.internal.server;

import io.github.binancefutures.mock.internal.assembly.Assembly;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.core.Settings;
import io.github.binancefutures.mock.internal.pipeline.TimeSource;
import java.net.InetSocketAddress;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Runs a mock on two real ports, with a thread that ticks its clock. */
public final class MockServers {
    private static final System.Logger LOG = System.getLogger(MockServers.class.getName());
    private static final long TICK_MILLIS = 20;
    private static final TimeSource REAL_TIME =
            new TimeSource(InstantSource.system(), () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()), null);

    private final Deque<Runnable> closers = new ArrayDeque<>();

    private MockServers() {}

    /** Starts a mock and runs its scenario. If that fails, nothing is left open. */
    public static RunningExchange start(Settings settings) {
        MockServers servers = new MockServers();
        try {
            return servers.open(settings);
        } catch (RuntimeException e) {
            servers.close();
            throw e;
        }
    }

    private RunningExchange open(Settings settings) {
        Assembly assembly = Assembly.start(settings, REAL_TIME);
        closers.push(assembly::close);
        SocketPort sockets = new SocketPort(
                new InetSocketAddress(settings.host(), settings.streamPort()),
                assembly.sessions(),
                assembly.core().journal());
        closers.push(sockets::close);
        WireMockFront front = WireMockFront.start(settings.host(), settings.port(), assembly.http());
        closers.push(front::close);
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, "mock-exchange-clock");
            thread.setDaemon(true);
            return thread;
        });
        closers.push(ticker::shutdownNow);
        var unused = ticker.scheduleWithFixedDelay(
                () -> tick(assembly.core()), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        return new RunningExchange(
                assembly,
                "http://" + settings.urlHost() + ":" + front.port(),
                "ws://" + settings.urlHost() + ":" + sockets.port(),
                this::close);
    }

    private static void tick(ExchangeCore core) {
        try {
            core.tick();
        } catch (RuntimeException bug) {
            // An exception that escaped would end the ticking for good.
            LOG.log(System.Logger.Level.ERROR, "The mock exchange failed on a tick of its clock", bug);
            core.journal().violation("The mock itself failed with " + bug);
        }
    }

    /** Closes in reverse order, each part whatever the one before it threw. */
    private void close() {
        if (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } finally {
                close();
            }
        }
    }
}
