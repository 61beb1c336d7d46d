package io.github.binancefutures.runtime.internal;

/** Takes each message that a client receives, for a recording. Implementations blank secrets, are thread-safe and never throw. */
public interface TrafficLog extends AutoCloseable {
    TrafficLog OFF = new TrafficLog() {};

    /** Tells whether it is worth building the text of a message. */
    default boolean isOn() {
        return false;
    }

    default void rest(String method, String path, String query, int status, String body) {}

    /** Takes a market event, without the wrapper of a combined stream. */
    default void stream(String name, String body) {}

    default void user(String body) {}

    default void websocketApi(String method, String body) {}

    /** Marks that messages of a stream are missing here. The user stream is named {@code user}. */
    default void gap(String stream, String reason) {}

    /** Waits a moment for what has been taken to be written, and tells whether all of it has been. The caller holds no lock. */
    default boolean awaitWhole() {
        return true;
    }

    @Override
    default void close() {}
}
