package io.github.binancefutures.runtime.internal;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.KnownError;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The contents of an exception. The runtime fills it in, then hands it to the exception's constructor and leaves it alone. */
public final class Failure implements Serializable {
    private static final long serialVersionUID = 1L;

    private static volatile Function<Throwable, Optional<Failure>> contentsOf = exception -> Optional.empty();

    private final String operationId;
    private final String problem;
    private final String advice;
    private @Nullable Throwable cause;
    private transient @Nullable ApiResponse<String> response;
    private int status;
    private @Nullable KnownError knownError;
    private int code;
    private String reason = "";
    private boolean retryable;
    private Duration retryAfter = Duration.ZERO;
    private @Nullable Instant retryAt;
    private List<String> clientOrderIds = List.of();
    private @Nullable Validity validity;

    /** Takes what happened, as a clause that follows the operation's id ("was not sent: ..."), and a sentence of advice. */
    public Failure(String operationId, String problem, String advice) {
        this.operationId = operationId;
        this.problem = problem;
        this.advice = advice;
    }

    /** Returns the timestamp and window of the signed request that an exception is about, if it was sent. */
    public static @Nullable Validity validityOf(Throwable exception) {
        return contentsOf.apply(exception).map(Failure::validity).orElse(null);
    }

    /** For the exceptions' base class, whose contents are not public. */
    public static void readThrough(Function<Throwable, Optional<Failure>> reader) {
        contentsOf = reader;
    }

    public Failure causedBy(@Nullable Throwable cause) {
        this.cause = cause == null ? null : Secrets.redact(cause);
        return this;
    }

    public Failure answered(ApiResponse<String> response, int code, String reason, @Nullable KnownError knownError) {
        this.response = ApiResponse.of(response.body(), response.status(), () -> withoutSecrets(response.headers()));
        this.status = response.status();
        this.code = code;
        this.reason = reason;
        this.knownError = knownError;
        return this;
    }

    /** A redirect's {@code Location} repeats the signed query, and error trackers send all that an exception holds. */
    private static Map<String, List<String>> withoutSecrets(Map<String, List<String>> headers) {
        Map<String, List<String>> clean = new HashMap<>(headers);
        clean.replaceAll((name, values) -> values.stream().map(Secrets::redact).toList());
        return clean;
    }

    public Failure worthRetrying(boolean retryable) {
        this.retryable = retryable;
        return this;
    }

    public Failure waitUntil(Instant now, Instant end) {
        this.retryAt = end;
        this.retryAfter = end.isAfter(now) ? Duration.between(now, end) : Duration.ZERO;
        return worthRetrying(true);
    }

    public Failure sent(List<String> clientOrderIds, @Nullable Validity validity) {
        this.clientOrderIds = List.copyOf(clientOrderIds);
        this.validity = validity;
        return this;
    }

    public String describe() {
        return Secrets.redact(operationId + " " + problem + (problem.endsWith(".") ? " " : ". ") + advice);
    }

    public String operationId() {
        return operationId;
    }

    public String advice() {
        return advice;
    }

    public @Nullable Throwable cause() {
        return cause;
    }

    public @Nullable ApiResponse<String> response() {
        return response;
    }

    public @Nullable KnownError knownError() {
        return knownError;
    }

    public int status() {
        return status;
    }

    public int code() {
        return code;
    }

    public String reason() {
        return reason;
    }

    public boolean retryable() {
        return retryable;
    }

    public Duration retryAfter() {
        return retryAfter;
    }

    public @Nullable Instant retryAt() {
        return retryAt;
    }

    public List<String> clientOrderIds() {
        return clientOrderIds;
    }

    public @Nullable Validity validity() {
        return validity;
    }
}
