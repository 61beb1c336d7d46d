package io.github.binancefutures.generator;

import java.util.List;
import java.util.Map;

/** The typed handles by which code that is written once for both markets names an operation. */
final class HandleFiles {
    record HandleData(RestOperation operation, String constant, String result) {}

    private HandleFiles() {}

    static List<GeneratedFile> of(Documents documents) {
        JavaTypes types = new JavaTypes(documents);
        List<HandleData> handles = documents.sharedOperations().stream()
                .map(operation -> new HandleData(
                        operation,
                        JavaNames.constant(operation.id()),
                        types.ofReply(operation.replySchema()).boxed()))
                .toList();
        return List.of(new GeneratedFile("handles", "model.internal", "Operations", Map.of("handles", handles)));
    }
}
