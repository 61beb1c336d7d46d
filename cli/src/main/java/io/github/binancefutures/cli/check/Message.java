package io.github.binancefutures.cli.check;

import io.github.binancefutures.cli.sdk.UnreadableException;
import io.github.binancefutures.cli.sdk.WireJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The text of a message, read as plain JSON.
 *
 * @param repeats the keys that an object has twice with different values, of which any reader keeps only the last
 */
record Message(String text, @Nullable Object tree, List<Finding> repeats) {
    /** Reads a message within the client's limits, or throws a {@link UnreadableException}. */
    static Message read(String text) {
        List<Finding> repeats = new ArrayList<>();
        Object tree = WireJson.read(
                text,
                path -> repeats.add(Finding.failed(path, "the key comes twice, and the client loses the first value")));
        return new Message(text, tree, repeats);
    }

    /** Returns a field of a message that is an object. */
    @Nullable
    Object get(String key) {
        return tree instanceof Map<?, ?> fields ? fields.get(key) : null;
    }

    boolean has(String key) {
        return tree instanceof Map<?, ?> fields && fields.containsKey(key);
    }

    /** Returns a field as a message of its own. */
    Message part(String key) {
        Object part = get(key);
        return new Message(WireJson.write(part), part, repeats);
    }
}
