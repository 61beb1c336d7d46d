package io.github.binancefutures.simulation;

import io.github.binancefutures.simulation.internal.Host;
import io.github.binancefutures.simulation.internal.World;
import java.time.Duration;

/** The machine that a simulated client runs on, and what can go wrong with it. Each fault begins at once. */
public final class SimulatedMachine {
    private final World world;
    private final Host host;

    SimulatedMachine(World world, Host host) {
        this.world = world;
        this.host = host;
    }

    /** Stops the process for a while, as a long garbage collection does. Its timers and messages then come late, all at once. */
    public void pause(Duration length) {
        host.pause(Simulation.notNegative("length", length));
    }

    /** Lets nothing through to the exchange or back for a while. What was sent meanwhile arrives afterwards. */
    public void partition(Duration length) {
        host.partition(Simulation.notNegative("length", length));
    }

    /** Makes every open connection half dead: it swallows what is sent, and nobody is told. New connections work. */
    public void silenceConnections() {
        host.silenceConnections();
    }

    /** Sets the local clock forward, or back if the amount is negative. Timers still measure true time. */
    public void jumpClock(Duration amount) {
        host.jumpClock(amount);
    }

    /** Ends the machine's clients for good: they send nothing more, and no listener is told. Requests on their way still arrive. */
    public void crash() {
        world.crash(host);
    }

    @Override
    public String toString() {
        return "SimulatedMachine[" + host + "]";
    }
}
