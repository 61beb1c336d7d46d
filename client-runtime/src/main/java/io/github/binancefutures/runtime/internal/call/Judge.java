package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.KnownError;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue.CodeEntry;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue.Retry;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue.Ruling;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue.StatusEntry;
import io.github.binancefutures.runtime.internal.spec.LimitKind;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.signing.SigningException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides from the error catalogue what a failure of one request means: not executed, or outcome unknown. In doubt, unknown. */
record Judge(
        ErrorCatalogue catalogue,
        OperationFacts operation,
        List<String> clientOrderIds,
        @Nullable Validity validity,
        Instant now) {
    private static final String READ_AGAIN = "It only reads, so it is safe to call again.";
    /** The exchange never sees a user at such an address, so a refusal that names one is about a proxy of its own. */
    private static final Pattern PRIVATE_ADDRESS = Pattern.compile(
            "(?<![\\d.])(10\\.\\d{1,3}|172\\.(1[6-9]|2\\d|3[01])|192\\.168)\\.\\d{1,3}\\.\\d{1,3}(?!\\d)");

    private static final Ruling UNLISTED_REFUSAL = new Ruling(
            "The error catalogue does not list this error.",
            "Correct the request as the exchange's message says.",
            false,
            Retry.NEVER,
            null);
    private static final Ruling UNLISTED_FAULT = new Ruling(
            "The error catalogue does not list this reply.",
            "Check the base URL and any proxy.",
            true,
            Retry.NEVER,
            null);

    /** Judges a reply that is an error. */
    Verdict refusal(Reply reply) {
        ErrorBody error = ErrorBody.of(reply.body());
        return refusal(reply, error, ErrorBody.excerpt(reply.body()), clientOrderIds);
    }

    /** Judges one failed item of a batch reply. */
    Verdict item(Reply reply, int index, int code, String message) {
        ErrorBody error = new ErrorBody(code, ErrorBody.excerpt(message));
        return refusal(
                reply,
                error,
                error.message(),
                index < clientOrderIds.size() ? List.of(clientOrderIds.get(index)) : List.of());
    }

    /** Judges a reply with a good status whose body is not what the operation returns. */
    Verdict unreadable(Reply reply, RuntimeException cause) {
        String excerpt = ErrorBody.excerpt(reply.body());
        String problem = "got HTTP " + reply.status() + " with a body that cannot be read (" + cause.getMessage()
                + "): " + (excerpt.isEmpty() ? "it is empty" : excerpt);
        Failure failure = (operation.changesState()
                        ? unknown(problem, clientOrderIds)
                        : new Failure(operation.id(), problem, "Check the base URL and any proxy. " + READ_AGAIN))
                .answered(reply.with(excerpt), 0, excerpt, null)
                .causedBy(cause);
        return new Verdict(
                operation.changesState() ? new OutcomeUnknownException(failure) : new NotExecutedException(failure),
                Retry.NEVER,
                null);
    }

    /** Judges a request that got no reply. */
    Verdict silence(boolean mayHaveLeft, String why, Throwable cause) {
        boolean transientFault = cause instanceof IOException && !(cause instanceof SigningException);
        Retry retry = transientFault ? Retry.LATER : Retry.NEVER;
        if (!mayHaveLeft) {
            Failure failure = new Failure(
                    operation.id(),
                    "was not sent: " + why,
                    "Check the URL, the network and any proxy, then call again.");
            return new Verdict(
                    new NotSentException(failure.causedBy(cause).worthRetrying(transientFault)), retry, null);
        }
        if (operation.changesState()) {
            return new Verdict(
                    new OutcomeUnknownException(
                            unknown("got no reply: " + why, clientOrderIds).causedBy(cause)),
                    Retry.NEVER,
                    null);
        }
        Failure failure = new Failure(operation.id(), "got no reply: " + why, READ_AGAIN);
        return new Verdict(
                new NotExecutedException(failure.causedBy(cause).worthRetrying(transientFault)), retry, null);
    }

    private Verdict refusal(Reply reply, ErrorBody error, String excerpt, List<String> ids) {
        CodeEntry byCode = catalogue.byCode(error.code());
        KnownError known = byCode == null ? null : byCode.error();
        StatusEntry byStatus = byStatus(reply.status(), error.message());
        Ruling ruling = ruling(reply.status(), error.code(), byCode, byStatus);
        String answer = "HTTP " + reply.status()
                + (error.code() == 0 ? "" : ", code " + error.code())
                + (known == null ? "" : " " + known.name())
                + ": " + (error.message().isBlank() ? ruling.meaning() : error.message());

        boolean unknown = ruling.outcomeUnknown() && operation.changesState();
        Failure failure = unknown
                ? unknown("was answered with " + answer, ids)
                : new Failure(
                        operation.id(),
                        "was refused with " + answer,
                        ruling.outcomeUnknown() ? READ_AGAIN : ruling.advice());
        failure.answered(reply.with(excerpt), error.code(), error.message(), known)
                .sent(ids, validity);
        if (unknown) {
            return new Verdict(new OutcomeUnknownException(failure), Retry.NEVER, null);
        }
        LimitKind limit = ruling.limit() != null || byStatus == null
                ? ruling.limit()
                : byStatus.ruling().limit();
        if (limit != null) {
            failure.waitUntil(now, RetryTime.of(reply, error.message(), now));
            return new Verdict(new RateLimitException(failure), Retry.NEVER, refused(limit, error.message()));
        }
        // For a read, a fault on the server's side is no reason to give up.
        Retry retry = ruling.outcomeUnknown() && reply.status() / 100 != 3 ? Retry.LATER : ruling.retry();
        return new Verdict(new ApiException(failure.worthRetrying(retry != Retry.NEVER)), retry, null);
    }

    private static Budget.Refused refused(LimitKind limit, String message) {
        if (limit == LimitKind.ORDERS) {
            return Budget.Refused.ORDERS;
        }
        return PRIVATE_ADDRESS.matcher(message).find() ? Budget.Refused.OPERATION : Budget.Refused.ADDRESS;
    }

    private @Nullable StatusEntry byStatus(int status, String message) {
        for (StatusEntry entry : catalogue.httpFailures()) {
            String start = entry.messageStartsWith();
            if (status >= entry.firstStatus()
                    && status <= entry.lastStatus()
                    && (start == null || message.regionMatches(true, 0, start, 0, start.length()))) {
                return entry;
            }
        }
        return null;
    }

    private static Ruling ruling(int status, int code, @Nullable CodeEntry byCode, @Nullable StatusEntry byStatus) {
        // A code that says "unknown" outranks the text beside it: the cost of the other mistake is a double order.
        boolean doubtful = byCode != null && byCode.ruling().outcomeUnknown();
        boolean outranksText = byCode != null && doubtful && !byCode.catchAll();
        if (byStatus != null && byStatus.messageStartsWith() != null && !outranksText) {
            return byStatus.ruling();
        }
        if (byCode != null && (doubtful || byCode.overridesStatus())) {
            return byCode.ruling();
        }
        if (byStatus != null && (byCode == null || byStatus.ruling().outcomeUnknown())) {
            return byStatus.ruling();
        }
        boolean refused = byStatus != null || status / 100 == 4 || (status / 100 == 2 && code < 0);
        return !refused ? UNLISTED_FAULT : byCode != null ? byCode.ruling() : UNLISTED_REFUSAL;
    }

    private Failure unknown(String problem, List<String> ids) {
        String advice = ids.isEmpty()
                ? "Read the state that it would have changed before you send it again."
                : "Do not send it again: look up client order id " + String.join(", ", ids) + " first.";
        return new Failure(operation.id(), "may or may not have been executed. It " + problem, advice)
                .sent(ids, validity);
    }
}
