package io.github.binancefutures.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.common.BundledDocument;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The documents that traffic is held against: those in the jar, or source files. Not thread-safe. */
final class Spec {
    private final Function<String, JsonNode> roots;
    private final Map<String, SpecDocument> documents = new HashMap<>();

    Spec(Function<String, JsonNode> roots) {
        this.roots = roots;
    }

    static Spec bundled() {
        return new Spec(name -> BundledDocument.named(name).root());
    }

    SpecDocument document(String name) {
        return documents.computeIfAbsent(name, unused -> new SpecDocument(roots.apply(name)));
    }

    boolean hasErrorCode(String market, String code) {
        return document("errors")
                .at("/errors")
                .valueStream()
                .anyMatch(entry -> entry.path("codes").path(market).asText().equals(code));
    }

    boolean hasHttpFailure(int status) {
        JsonNode failures = document("errors").at("/httpFailures");
        return failures.valueStream()
                .map(entry -> entry.path("status").asText())
                .anyMatch(listed -> listed.equals("" + status) || listed.equals(status / 100 + "xx"));
    }
}
