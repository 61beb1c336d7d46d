package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.call.LoneCall;
import io.github.binancefutures.runtime.internal.call.Reply;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.rest.SpecConverters.UnusableReply;
import io.github.binancefutures.runtime.internal.spec.Endpoint;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.signing.SigningException;
import io.github.binancefutures.signing.SingleAttempt;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import okhttp3.Headers;
import okhttp3.Request;
import okhttp3.ResponseBody;
import okio.Timeout;
import org.jspecify.annotations.Nullable;
import retrofit2.Call;
import retrofit2.Callback;
import retrofit2.Response;

/**
 * What a generated Retrofit interface returns: a call on the user's own Retrofit that ends with a result or a {@link BinanceException}.
 *
 * @param <R> the type of the reply
 */
public final class RetrofitCall<R> implements Call<R> {
    private static final byte[] NO_BODY = {};

    private final Endpoint<?, R> endpoint;
    private final Object api;
    private final LoneCall<R> outcome;
    private final @Nullable SingleAttempt attempt;
    private final Call<R> call;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean notExecuted;

    private RetrofitCall(Endpoint<?, R> endpoint, Object api, LoneCall<R> outcome, @Nullable SingleAttempt shared) {
        this.endpoint = endpoint;
        this.api = api;
        this.outcome = outcome;
        this.attempt = shared == null && endpoint.facts().changesState() ? new SingleAttempt() : shared;
        this.call = endpoint.newCall(api, outcome.arguments(), attempt);
        // Retrofit builds the request late, where a fault in it could not be told from one after sending.
        call.request();
    }

    /** Checks the parameters, and prepares the call on an instance of the operation's Retrofit interface. */
    public static <P extends Model, R> Call<R> of(
            OperationRegistry market, Endpoint<P, R> endpoint, Object api, P params) {
        return new RetrofitCall<>(
                endpoint, api, new LoneCall<>(market.errors(), endpoint, endpoint.arguments(params)), null);
    }

    @Override
    public Response<R> execute() {
        start();
        Response<R> response;
        try {
            response = call.execute();
        } catch (IOException | RuntimeException e) {
            throw noted(judged(e));
        }
        try {
            return judged(response);
        } catch (BinanceException e) {
            throw noted(e);
        }
    }

    @Override
    public void enqueue(Callback<R> callback) {
        Objects.requireNonNull(callback, "callback");
        start();
        call.enqueue(new Callback<>() {
            @Override
            public void onResponse(Call<R> answered, Response<R> response) {
                Response<R> result;
                try {
                    result = judged(response);
                } catch (BinanceException e) {
                    callback.onFailure(RetrofitCall.this, noted(e));
                    return;
                }
                callback.onResponse(RetrofitCall.this, result);
            }

            @Override
            public void onFailure(Call<R> failed, Throwable failure) {
                callback.onFailure(RetrofitCall.this, noted(judged(failure)));
            }
        });
    }

    private void start() {
        if (started.getAndSet(true)) {
            throw new IllegalStateException("This call was already executed. Ask the interface for a new one.");
        }
    }

    private BinanceException noted(BinanceException failure) {
        notExecuted = failure instanceof NotExecutedException;
        return failure;
    }

    private Response<R> judged(Response<R> response) {
        if (!response.isSuccessful()) {
            throw outcome.refused(
                    new Reply(response.code(), response.headers(), bytes(response.errorBody())), validity());
        }
        Reply reply = new Reply(response.code(), response.headers(), NO_BODY);
        R body = response.body();
        try {
            return Response.success(
                    outcome.done(Objects.requireNonNull(body, "no content"), reply, validity()), response.raw());
        } catch (RuntimeException e) {
            throw outcome.unreadable(reply, e, validity());
        }
    }

    private BinanceException judged(Throwable failure) {
        if (failure instanceof UnusableReply unusable) {
            // A converter is shown only the body of a successful reply.
            Reply reply = new Reply(200, Headers.of(), unusable.body);
            return unusable.fault == null
                    ? outcome.refused(reply, validity())
                    : outcome.unreadable(reply, unusable.fault, validity());
        }
        boolean mayHaveLeft = attempt == null ? !(failure instanceof SigningException) : attempt.mayHaveLeft();
        return outcome.unanswered(mayHaveLeft, failure, validity());
    }

    private @Nullable Validity validity() {
        return attempt == null
                ? null
                : attempt.stamp()
                        .map(stamp -> new Validity(stamp.timestamp(), stamp.expiresAt()))
                        .orElse(null);
    }

    private static byte[] bytes(@Nullable ResponseBody buffered) {
        try {
            return buffered == null ? NO_BODY : buffered.bytes();
        } catch (IOException e) {
            // The status is then judged alone.
            return NO_BODY;
        }
    }

    @Override
    public boolean isExecuted() {
        return started.get();
    }

    @Override
    public void cancel() {
        call.cancel();
    }

    @Override
    public boolean isCanceled() {
        return call.isCanceled();
    }

    /** Retry wrappers clone a call that failed, so a change shares its one attempt with its clones until it is known not to be executed. */
    @Override
    public Call<R> clone() {
        return new RetrofitCall<>(endpoint, api, outcome, notExecuted ? null : attempt);
    }

    @Override
    public Request request() {
        return call.request();
    }

    @Override
    public Timeout timeout() {
        return call.timeout();
    }
}
