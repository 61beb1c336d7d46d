package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.model.MistypedFields;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads with a generated codec. */
record CodecReader(Codec<?> codec) implements TypedReader {
    @Override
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
