package io.github.binancefutures.runtime.internal.spec;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.model.Model;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Names an operation that every market has, with one type of reply. Only generated code makes one.
 *
 * @param <P> the class of its parameters
 * @param <R> the type of its reply
 */
public record Handle<P extends Model, R>(String id) {
    /** Returns the operation as this market has it. */
    @SuppressWarnings("unchecked") // The handle and the registry were generated from the same operation.
    public Operation<R> in(OperationRegistry market) {
        return (Operation<R>) market.operation(id);
    }

    public OperationFacts facts(OperationRegistry market) {
        return in(market).facts();
    }

    /** Returns the wire form of parameters, after the checks that depend on this market. */
    public Map<String, String> arguments(OperationRegistry market, P params) {
        return market.arguments(id, params);
    }

    /** Checks the parameters and makes the call. */
    public R call(OperationRegistry market, Caller caller, P params) {
        return caller.call(in(market), arguments(market, params)).body();
    }

    /** Checks the parameters and starts the call. */
    public CompletableFuture<R> callAsync(OperationRegistry market, Caller caller, P params) {
        return Replies.map(caller.callAsync(in(market), arguments(market, params)), ApiResponse::body);
    }

    @Override
    public String toString() {
        return id;
    }
}
