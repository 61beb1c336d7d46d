package io.github.binancefutures.runtime;

import java.time.Duration;

/**
 * Reports what a client is doing, for metrics. Override what you need.
 *
 * <p>Methods run on the client's own threads and on calling threads, so they must be quick and thread-safe. Whatever one throws is
 * logged and otherwise ignored.
 */
public interface ClientListener {
    /** A request was sent and has ended, with this HTTP status, or 0 if no reply came. Each retry counts. */
    default void onRequest(String operationId, int status, Duration latency) {}

    /**
     * A call of the safe path has ended.
     *
     * @param call the method that was called, such as {@code place} or {@code closePosition}
     * @param outcome {@code done}, {@code not_done} or {@code unknown}
     */
    default void onOutcome(String call, String outcome) {}

    /** The safe path did not send an order or an edit, as when it breaks a filter. */
    default void onOrderKeptBack(NotExecutedException reason) {}

    /** A call waited this long for the rate budget. */
    default void onBudgetWait(String operationId, Duration waited) {}

    /** A reply told how much of a rate limit is used. */
    default void onBudget(LimitUsage usage) {}

    /** The budget store was reached; or it was lost, and this process keeps to a cautious share of each limit until it is back. */
    default void onBudgetStore(boolean reachable) {}

    /** A connection was lost and is being opened again. The name holds no listen key. */
    default void onReconnect(String connection) {}

    /** Events of a stream may have been missed. */
    default void onGap(String stream) {}

    /** This many events of a stream are waiting for their listener. */
    default void onQueueDepth(String stream, int depth) {}
}
