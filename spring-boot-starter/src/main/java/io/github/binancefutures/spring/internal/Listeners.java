package io.github.binancefutures.spring.internal;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.NotExecutedException;
import java.time.Duration;
import java.util.function.Consumer;

/** Tells two listeners, the second even if the first throws. */
record Listeners(ClientListener first, ClientListener second) implements ClientListener {
    @Override
    public void onRequest(String operationId, int status, Duration latency) {
        tell(listener -> listener.onRequest(operationId, status, latency));
    }

    @Override
    public void onOutcome(String call, String outcome) {
        tell(listener -> listener.onOutcome(call, outcome));
    }

    @Override
    public void onOrderKeptBack(NotExecutedException reason) {
        tell(listener -> listener.onOrderKeptBack(reason));
    }

    @Override
    public void onBudgetWait(String operationId, Duration waited) {
        tell(listener -> listener.onBudgetWait(operationId, waited));
    }

    @Override
    public void onBudget(LimitUsage usage) {
        tell(listener -> listener.onBudget(usage));
    }

    @Override
    public void onBudgetStore(boolean reachable) {
        tell(listener -> listener.onBudgetStore(reachable));
    }

    @Override
    public void onReconnect(String connection) {
        tell(listener -> listener.onReconnect(connection));
    }

    @Override
    public void onGap(String stream) {
        tell(listener -> listener.onGap(stream));
    }

    @Override
    public void onQueueDepth(String stream, int depth) {
        tell(listener -> listener.onQueueDepth(stream, depth));
    }

    private void tell(Consumer<ClientListener> notice) {
        try {
            notice.accept(first);
        } finally {
            notice.accept(second);
        }
    }
}
