package io.github.binancefutures.mock;

import io.github.binancefutures.mock.internal.pipeline.Call;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A request that reached a mock exchange, and what became of it. It holds no key and no signature. */
public final class ReceivedRequest {
    private final Journal.Entry entry;

    ReceivedRequest(Journal.Entry entry) {
        this.entry = entry;
    }

    /** Returns the id of its operation in the spec, such as {@code placeOrder}. */
    public String operationId() {
        return entry.operation.id();
    }

    /** Returns {@code usdm} or {@code coinm}. */
    public String market() {
        return entry.operation.market().id();
    }

    /** Returns whether it came by the WebSocket API rather than by REST. */
    public boolean overWebSocket() {
        return entry.transport == Call.Transport.WEBSOCKET;
    }

    /** Returns when it arrived, by the exchange's time. */
    public Instant time() {
        return entry.time;
    }

    /** Returns its decoded parameters by wire name, in the order in which they were sent. */
    public Map<String, String> params() {
        return entry.parameters;
    }

    /** Returns one decoded parameter, or null if it was not sent. */
    public @Nullable String param(String name) {
        return entry.parameters.get(name);
    }

    /** Returns the name of the account that sent it; empty if it needed no key, or did not get past the checks. */
    public Optional<String> account() {
        return entry.account();
    }

    /** Returns the status of its reply; empty if the connection was cut instead. */
    public OptionalInt status() {
        return entry.status();
    }

    /** Returns the error code in its reply, if there was one. */
    public OptionalInt errorCode() {
        return entry.errorCode();
    }

    /** Returns whether the exchange has carried it out by now, whatever the reply said. */
    public boolean executed() {
        return entry.executed();
    }

    /** Returns the names of the faults that struck it, such as {@code lose-reply}. */
    public List<String> faults() {
        return entry.faults();
    }

    @Override
    public String toString() {
        return entry.operation + " " + params() + " -> " + (status().isPresent() ? status().getAsInt() : "no reply");
    }
}
