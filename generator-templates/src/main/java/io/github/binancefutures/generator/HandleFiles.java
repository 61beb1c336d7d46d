package io.github.binancefutures.generator;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The typed handles by which code that is written once for both markets names an operation. */
final class HandleFiles {
    record HandleData(RestOperation operation, String constant, String result) {}

    private HandleFiles() {}

    static List<GeneratedFile> of(Documents documents) {
        JavaTypes types = new JavaTypes(documents);
        Map<String, Long> markets = documents.operations().stream()
                .collect(Collectors.groupingBy(RestOperation::id, Collectors.counting()));
        Stream<RestOperation> ofOneMarket =
                documents.operations().stream().filter(operation -> markets.getOrDefault(operation.id(), 0L) == 1);
        List<HandleData> handles = Stream.concat(documents.sharedOperations().stream(), ofOneMarket)
                .distinct()
                .map(operation -> new HandleData(
                        operation,
                        JavaNames.constant(operation.id()),
                        types.ofReply(operation.replySchema()).boxed()))
                .toList();
        return List.of(new GeneratedFile("handles", "model.internal", "Operations", Map.of("handles", handles)));
    }
}
