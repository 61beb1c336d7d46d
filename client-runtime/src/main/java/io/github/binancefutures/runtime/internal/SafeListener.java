package io.github.binancefutures.runtime.internal;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.time.Duration;

/** Shields the client from a user's listener: a fault in metrics must not change the outcome of an order. */
public record SafeListener(ClientListener listener, UserCode userCode) implements ClientListener {
    public SafeListener(ClientListener listener, Platform platform) {
        this(listener, new UserCode(platform, "A ClientListener"));
    }

    @Override
    public void onRequest(String operationId, int status, Duration latency) {
        userCode.run(() -> listener.onRequest(operationId, status, latency));
    }

    @Override
    public void onOutcome(String call, String outcome) {
        userCode.run(() -> listener.onOutcome(call, outcome));
    }

    @Override
    public void onOrderKeptBack(NotExecutedException reason) {
        userCode.run(() -> listener.onOrderKeptBack(reason));
    }

    @Override
    public void onBudgetWait(String operationId, Duration waited) {
        userCode.run(() -> listener.onBudgetWait(operationId, waited));
    }

    @Override
    public void onBudget(LimitUsage usage) {
        userCode.run(() -> listener.onBudget(usage));
    }

    @Override
    public void onBudgetStore(boolean reachable) {
        userCode.run(() -> listener.onBudgetStore(reachable));
    }

    @Override
    public void onReconnect(String connection) {
        userCode.run(() -> listener.onReconnect(connection));
    }

    @Override
    public void onGap(String stream) {
        userCode.run(() -> listener.onGap(stream));
    }

    @Override
    public void onQueueDepth(String stream, int depth) {
        userCode.run(() -> listener.onQueueDepth(stream, depth));
    }
}
