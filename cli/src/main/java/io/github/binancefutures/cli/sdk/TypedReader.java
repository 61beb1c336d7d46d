package io.github.binancefutures.cli.sdk;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The client's reader of one kind of message. */
public interface TypedReader {
    /**
     * Reads a message into its model, and returns the model written back, as a tree.
     *
     * @param path at which the message stands in what was received
     * @param mistyped is given the path of each value whose accessor would throw, and the type that it expects
     * @throws UnreadableException if the reader refuses the message
     */
    @Nullable
    Object readBack(String text, String path, BiConsumer<String, String> mistyped);
}
