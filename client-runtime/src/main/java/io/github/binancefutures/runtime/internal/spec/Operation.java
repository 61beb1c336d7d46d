package io.github.binancefutures.runtime.internal.spec;

import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.internal.json.Codec;
import java.util.Map;
import okhttp3.Request;

/**
 * One operation of one market: its facts, how to address it and how to read its reply.
 *
 * @param <R> the type of the reply
 */
public interface Operation<R> {
    OperationFacts facts();

    Codec<R> codec();

    /** Whether an operation that takes an API key is sent without one by a client that has none. */
    default boolean keyOptional() {
        return false;
    }

    /** Calls the operation's method on its Retrofit interface, whose paths are relative, so that a base URL may have a path. */
    default Request request(Apis apis, Map<String, String> query) {
        throw new UnsupportedOperationException(facts().id() + " has no Retrofit interface.");
    }

    /** Lets a batch reply attach to each failed item the exception that tells whether it was refused or its fate is unknown. */
    default R judgeItems(R reply, ItemJudge judge) {
        return reply;
    }

    /** Gives the client's instance of a Retrofit interface. */
    interface Apis {
        <A> A get(Class<A> api);
    }

    /** Turns the error at one position of a batch reply into an exception. */
    interface ItemJudge {
        BinanceException judge(int index, int code, String message);
    }
}
