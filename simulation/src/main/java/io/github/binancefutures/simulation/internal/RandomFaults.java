package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.mock.Faults;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.simulation.internal.loop.Task;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets the seed choose among every fault of the mock, of the network and of the clients' machines. */
final class RandomFaults {
    private static final int SERVICE_SHUTTING_DOWN = -1016;

    /** At a rate of 1, machines would meet a fault this often. */
    private static final Duration MACHINE_PERIOD = Duration.ofSeconds(12);

    private static final List<Consumer<Faults>> OF_REQUESTS = List.of(
            Faults::loseRequest,
            Faults::acceptThenDisconnect,
            Faults::acceptThenDisconnect,
            faults -> faults.executeLate(Duration.ofSeconds(2)),
            faults -> faults.unknownError(true),
            faults -> faults.unknownError(false),
            faults -> faults.timeout(true),
            faults -> faults.timeout(false),
            faults -> faults.badGateway(true),
            faults -> faults.badGateway(false),
            Faults::serviceUnavailable,
            Faults::internalError,
            Faults::throttled,
            faults -> faults.throttled(true),
            faults -> faults.executePastWindow(Duration.ofSeconds(9)),
            Faults::hideFiredStop,
            faults -> faults.latency(Duration.ofSeconds(3)),
            faults -> faults.laggingLookup(Duration.ofSeconds(1)));

    /** Each of these stops a client for a while, so they come less often. */
    private static final List<Consumer<Faults>> RARE = List.of(
            faults -> faults.rateLimit(Duration.ofSeconds(2)),
            faults -> faults.orderLimit(Duration.ofSeconds(2)),
            faults -> faults.ban(Duration.ofSeconds(10)),
            faults -> faults.latency(Duration.ofSeconds(20)),
            Faults::firewall,
            faults -> faults.refuse(SERVICE_SHUTTING_DOWN, 400),
            Faults::cutSocket,
            Faults::silentSocket,
            Faults::expireListenKey);

    private static final List<Consumer<Faults>> OF_EVENTS =
            List.of(Faults::dropDiff, Faults::dropUserEvent, Faults::repeatUserEvent);

    private final Stage stage;
    private final List<Host> hosts;
    private final SplittableRandom dice;
    private @Nullable Task next;

    /** The list of hosts may grow. */
    RandomFaults(Stage stage, List<Host> hosts) {
        this.stage = stage;
        this.hosts = hosts;
        this.dice = stage.newDice();
    }

    void start(double rate) {
        MockExchange exchange = stage.exchange.controls();
        double each = rate / OF_REQUESTS.size();
        OF_REQUESTS.forEach(fault -> fault.accept(exchange.onAny().atRate(each)));
        RARE.forEach(fault -> fault.accept(exchange.onAny().atRate(each / 4)));
        OF_EVENTS.forEach(fault -> fault.accept(exchange.onAny().atRate(rate / 5)));
        stage.busy = true;
        strikeLater(rate);
    }

    void stop() {
        stage.exchange.controls().clearFaults();
        stage.busy = false;
        hosts.forEach(Host::heal);
        if (next != null) {
            next.cancel();
        }
    }

    private void strikeLater(double rate) {
        if (next != null) {
            next.cancel();
        }
        Duration gap = Duration.ofMillis((long) (dice.nextDouble(2) * (double) MACHINE_PERIOD.toMillis() / rate));
        next = stage.loop.schedule(gap, new Task(Task.Kind.QUICK, List.of(), () -> {
            List<Host> alive = hosts.stream().filter(host -> !host.isDown()).toList();
            if (!alive.isEmpty()) {
                strike(alive.get(dice.nextInt(alive.size())));
            }
            strikeLater(rate);
        }));
    }

    private void strike(Host host) {
        switch (dice.nextInt(4)) {
            case 0 -> host.silenceConnections();
            case 1 -> host.partition(upToAMinute());
            case 2 -> host.pause(upToAMinute());
            default ->
                host.jumpClock(
                        dice.nextBoolean() ? upToAMinute() : upToAMinute().negated());
        }
    }

    /** Short and long faults are about equally likely. */
    private Duration upToAMinute() {
        return Duration.ofMillis(dice.nextLong(50, 120L << dice.nextInt(10)));
    }
}
