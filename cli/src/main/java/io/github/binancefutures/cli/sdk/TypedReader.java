package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.model.ApiError;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.model.SessionStatus;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.model.MistypedFields;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The generated reader of one kind of message. */
public final class TypedReader {
    private final Codec<?> codec;

    TypedReader(Codec<?> codec) {
        this.codec = codec;
    }

    public static TypedReader ofErrors() {
        return new TypedReader(Codecs.of(ApiError.class));
    }

    public static TypedReader ofSessionStatus() {
        return new TypedReader(Codecs.of(SessionStatus.class));
    }

    /**
     * Reads a message into its model, and returns the model written back, as a tree.
     *
     * @param path at which the message stands in what was received
     * @param mistyped is given the path of each value whose accessor would throw, and the type that it expects
     * @throws UnreadableException if the reader refuses the message
     */
    public @Nullable Object readBack(String text, String path, BiConsumer<String, String> mistyped) {
        try {
            return readBack(codec, text, path, mistyped);
        } catch (MalformedJsonException | IllegalArgumentException | IllegalStateException e) {
            throw new UnreadableException(e);
        }
    }

    private static <T> @Nullable Object readBack(
            Codec<T> codec, String text, String path, BiConsumer<String, String> mistyped) {
        T model = Json.read(codec, text);
        findMistyped(model, text.stripLeading().startsWith("{"), path, mistyped);
        return Json.read(Json.TREE, Json.write(codec, model));
    }

    /** A reply for one symbol is an object on the wire, and a list of one in the model. */
    private static void findMistyped(
            Object model, boolean cameAsObject, String path, BiConsumer<String, String> found) {
        if (model instanceof List<?> rows) {
            for (int i = 0; i < rows.size(); i++) {
                findMistyped(rows.get(i), false, cameAsObject ? path : path + "[" + i + "]", found);
            }
        } else if (model instanceof BatchResult<?> item) {
            item.value().ifPresent(value -> findMistyped(value, false, path, found));
            item.error().ifPresent(error -> findMistyped(error, false, path, found));
        } else {
            MistypedFields.in(model, path).forEach(found);
        }
    }
}
