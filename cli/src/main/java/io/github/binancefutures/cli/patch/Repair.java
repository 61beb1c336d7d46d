package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** What the spec would have to say to foresee a message. Nodes are those of {@link SpecSources}; values are plain JSON. */
public sealed interface Repair {
    /** An object has a key that its schema lacks. */
    record NewField(JsonNode schema, String key, @Nullable Object value) implements Repair {}

    /** An enumeration lacks a value. */
    record NewValue(JsonNode schema, String value) implements Repair {}

    /** A field came in a form that it does not have yet. */
    record OtherForm(JsonNode field, @Nullable Object value, boolean isRequired) implements Repair {}

    /** The catalogue lacks a code, which came with this HTTP status. */
    record NewError(String market, int code, String message, int status) implements Repair {}
}
