package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call that a user's own HTTP client sends, outside any {@link Pipeline}. Its orders get client ids, and its outcome is judged, as they
 * would be there.
 *
 * @param <R> the type of the reply
 */
public final class LoneCall<R> {
    /** It only gives ids, so it starts no thread and needs no closing. */
    private static final Platform IDS = new SystemPlatform("binance-retrofit", SystemPlatform.CLOCK);

    private final ErrorCatalogue errors;
    private final Operation<R> operation;
    private final List<String> clientOrderIds = new ArrayList<>();
    private final Map<String, String> arguments;

    public LoneCall(ErrorCatalogue errors, Operation<R> operation, Map<String, String> given) {
        this.errors = errors;
        this.operation = operation;
        this.arguments = ClientOrderIds.assign(IDS, operation.facts(), given, clientOrderIds);
    }

    /** Tells whether a body that came with a good status is an error all the same. */
    public static boolean isError(byte[] body) {
        return ErrorBody.isError(body);
    }

    /** Returns the start of a body, without secrets. */
    public static String excerpt(byte[] body) {
        return ErrorBody.excerpt(body);
    }

    /** Returns what to send. */
    public Map<String, String> arguments() {
        return arguments;
    }

    /** Returns the result, in which each failed item of a batch has its exception. */
    public R done(R value, Reply reply, @Nullable Validity validity) {
        return operation.judgeItems(
                value,
                (index, code, message) ->
                        judge(validity).item(reply, index, code, message).exception());
    }

    public BinanceException refused(Reply reply, @Nullable Validity validity) {
        return judge(validity).refusal(reply).exception();
    }

    public BinanceException unreadable(Reply reply, RuntimeException cause, @Nullable Validity validity) {
        return judge(validity).unreadable(reply, cause).exception();
    }

    public BinanceException unanswered(boolean mayHaveLeft, Throwable cause, @Nullable Validity validity) {
        return judge(validity).silence(mayHaveLeft, cause.toString(), cause).exception();
    }

    private Judge judge(@Nullable Validity validity) {
        return new Judge(errors, operation.facts(), clientOrderIds, validity, SystemPlatform.CLOCK.instant());
    }
}
