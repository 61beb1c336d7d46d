package io.github.binancefutures.cli.check;

import io.github.binancefutures.cli.sdk.TypedReader;
import io.github.binancefutures.cli.sdk.UnreadableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a message with the typed client, writes it back, and finds what could not be read or was lost on the way. */
final class RoundTrip {
    private final SpecDocument document;
    private final List<Finding> findings = new ArrayList<>();

    private RoundTrip(SpecDocument document) {
        this.document = document;
    }

    /** Takes the message both as text and as a tree, and the path at which it stands in what was received. */
    static List<Finding> of(
            TypedReader reader, String text, @Nullable Object tree, String path, SpecDocument document) {
        RoundTrip trip = new RoundTrip(document);
        try {
            Object kept = reader.readBack(
                    text,
                    path,
                    (at, expected) ->
                            trip.findings.add(Finding.failed(at, "the client cannot read it as " + expected)));
            trip.compare(tree, kept, path);
        } catch (UnreadableException e) {
            trip.findings.add(Finding.failed(path, "the client cannot read it. " + e.getMessage()));
        }
        return trip.findings;
    }

    private void compare(@Nullable Object sent, @Nullable Object kept, String path) {
        if (Objects.equals(sent, kept)) {
            return;
        }
        if (sent instanceof Map<?, ?> sentFields && kept instanceof Map<?, ?> keptFields) {
            compareFields(sentFields, keptFields, path);
        } else if (sent instanceof List<?> sentItems
                && kept instanceof List<?> keptItems
                && sentItems.size() == keptItems.size()) {
            for (int i = 0; i < sentItems.size(); i++) {
                compare(sentItems.get(i), keptItems.get(i), path + "[" + i + "]");
            }
        } else if (!Objects.equals(withoutQuotes(sent), withoutQuotes(kept))) {
            findings.add(Finding.failed(
                    path, kept == null ? "the client loses this value" : "the client changes this value"));
        }
    }

    private void compareFields(Map<?, ?> sent, Map<?, ?> kept, String path) {
        Set<Object> unmatched = new HashSet<>(kept.keySet());
        sent.forEach((key, value) -> {
            Object keptKey = kept.containsKey(key)
                    ? key
                    : document.namesOf(key.toString()).stream()
                            .filter(name -> kept.containsKey(name) && !sent.containsKey(name))
                            .findFirst()
                            .orElse(key.toString());
            unmatched.remove(keptKey);
            compare(value, kept.get(keptKey), path + "." + key);
        });
        unmatched.forEach(key -> compare(null, kept.get(key), path + "." + key));
    }

    /** A decimal equals another only with the same digits and scale. */
    private static @Nullable Object withoutQuotes(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return "".equals(value) ? null : value;
    }
}
