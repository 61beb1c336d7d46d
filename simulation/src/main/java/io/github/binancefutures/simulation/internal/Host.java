package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.simulation.internal.loop.Hold;
import io.github.binancefutures.simulation.internal.loop.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The machine that a client runs on: its clock, its process and its route to the exchange, and the faults of each. */
public final class Host {
    final Stage stage;
    final String name;

    /** What keeps back the client's own code. */
    final List<Hold> process;
    /** What keeps back a message on its way out. */
    final List<Hold> outward;
    /** What keeps back a message on its way in. */
    final List<Hold> inward;

    private final Hold pause;
    private final Hold partition;
    private Duration clockError = Duration.ZERO;
    private long era;
    private boolean down;

    Host(Stage stage, String name) {
        this.stage = stage;
        this.name = name;
        this.pause = new Hold(stage.loop);
        this.partition = new Hold(stage.loop);
        this.process = List.of(pause);
        this.outward = List.of(partition);
        this.inward = List.of(partition, pause);
    }

    public void pause(Duration length) {
        stage.traffic.note(name, "is paused for", length);
        pause.keepFor(length);
    }

    public void partition(Duration length) {
        stage.traffic.note(name, "is cut off for", length);
        partition.keepFor(length);
    }

    public void silenceConnections() {
        stage.traffic.note(name, "loses its connections unawares", "");
        era++;
    }

    public void jumpClock(Duration amount) {
        stage.traffic.note(name, "has its clock jump by", amount);
        clockError = clockError.plus(amount);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Ends a pause and a partition, and sets the clock right. */
    void heal() {
        pause.lift();
        partition.lift();
        clockError = Duration.ZERO;
    }

    /** Nothing leaves the machine any more, and no user's code runs on it. */
    void crash() {
        stage.traffic.note(name, "crashes", "");
        down = true;
        heal();
    }

    boolean isDown() {
        return down;
    }

    /** Returns a number for the connections that are opened now. */
    long era() {
        return era;
    }

    /** Returns whether a connection of an era still carries anything. */
    boolean carries(long openedIn) {
        return openedIn == era;
    }

    Instant localTime() {
        Instant time = Instant.ofEpochMilli(stage.millis());
        return clockError.isZero() ? time : time.plus(clockError);
    }

    /** Runs quick work at a time, or once the holds are off. */
    Task at(long time, List<Hold> holds, Runnable work) {
        return stage.loop.scheduleAt(time, new Task(Task.Kind.QUICK, holds, work));
    }
}
