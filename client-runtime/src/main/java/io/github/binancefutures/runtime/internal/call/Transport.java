package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Carries single requests to the exchange. It stamps and signs at the last moment, and never sends a request twice. */
public interface Transport {
    /**
     * Prepares a request without sending it.
     *
     * @throws IllegalStateException if the client lacks the address or the keys for it
     */
    Flight prepare(Operation<?> operation, Map<String, String> arguments);

    /** Has the last word on whether a request may leave. It is asked when there is a connection, just before the first byte. */
    interface Permit {
        boolean mayLeave();
    }

    /** One request. Either {@link #send} or {@link #sendAsync} is called, once. Both end within the client's timeout. */
    interface Flight {
        /**
         * Completes, never exceptionally, when the request could leave at once or cannot leave at all.
         */
        default CompletableFuture<?> ready() {
            return CompletableFuture.completedFuture(true);
        }

        Reply send(Permit permit) throws IOException;

        /** Returns at once, unless sending needs a thread and the executor lends this one. The reply comes on a thread that may block. */
        CompletableFuture<Reply> sendAsync(Permit permit, Executor ifBlocking);

        /** Stops waiting for the reply, and keeps the request from leaving if it has not. Any thread may call it, at any time. */
        void abort();

        /** After a failure: whether any part of the request may have left. Once it has said no, the request can never leave. */
        boolean mayHaveLeft();

        /** Returns the request's timestamp and window, if it was signed. */
        @Nullable
        Validity validity();
    }
}
