package io.github.binancefutures.mock.internal.follow;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import io.github.binancefutures.mock.internal.spec.Upstream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** Reads an upstream's public operations. It has no way to send a key, a body or a change. */
final class PublicData {
    static final Duration TIMEOUT = Duration.ofSeconds(15);

    private final HttpClient http;
    private final Upstream upstream;

    PublicData(HttpClient http, Upstream upstream) {
        this.http = http;
        this.upstream = upstream;
    }

    /** Starts a call. It fails with an {@link IllegalStateException} that says why. */
    CompletableFuture<JsonNode> get(String operationId, String query) {
        OperationSpec operation = RestSpec.bundled()
                .operation(upstream.market(), operationId)
                .filter(found -> found.method().equals("GET") && !found.needsKey())
                .orElseThrow();
        String url = upstream.restUrl() + operation.path();
        HttpRequest request = HttpRequest.newBuilder(URI.create(query.isEmpty() ? url : url + "?" + query))
                .timeout(TIMEOUT)
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                .orTimeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                .handle((reply, failure) -> {
                    if (failure != null) {
                        throw new IllegalStateException(url + " cannot be reached (" + causeOf(failure) + ")");
                    }
                    if (reply.statusCode() != Reply.OK) {
                        throw new IllegalStateException(url + " answered with status " + reply.statusCode());
                    }
                    try {
                        return MockJson.read(reply.body());
                    } catch (IllegalArgumentException e) {
                        throw new IllegalStateException(url + " did not answer with JSON", e);
                    }
                });
    }

    /** Waits for a result, and throws what it failed with as an {@link IllegalStateException}. */
    static <T> T await(CompletableFuture<T> result) {
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(causeOf(e).getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the wait for it was interrupted", e);
        }
    }

    static Throwable causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null && (failure instanceof CompletionException || failure instanceof ExecutionException)
                ? causeOf(cause)
                : failure;
    }
}
