package io.github.binancefutures.generator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For each tag of each market, the typed service and the Retrofit interface behind it; and for each tag, what the markets share. */
final class ServiceFiles {
    /** The package of the classes that each market's services and streams extend. */
    static final String SHARED_PACKAGE = "model.service";

    /** A market's service, or with no {@code market} and {@code registry} a shared one. {@code parent} may be empty. */
    record ServiceData(
            String name, String doc, String market, String registry, String parent, List<MethodData> methods) {}

    /** One operation, as the templates see it. {@code single} has one entry or none. */
    record MethodData(
            RestOperation operation,
            String result,
            String doc,
            String deprecation,
            boolean needsNoParams,
            List<SingleRow> single,
            Inherited inherited) {
        MethodData overriding(@Nullable MethodData shared) {
            return shared == null
                    ? this
                    : new MethodData(
                            operation,
                            result,
                            doc,
                            deprecation,
                            needsNoParams,
                            single,
                            new Inherited(true, shared.needsNoParams, !shared.single.isEmpty()));
        }

        String id() {
            return operation.id();
        }

        String params() {
            return operation.paramsClass();
        }

        String marketConstant() {
            return JavaNames.constant(operation.market());
        }

        String relativePath() {
            return JavaNames.literal(operation.path().substring(1));
        }
    }

    /** The method that {@code x-single} asks for. */
    record SingleRow(String method, String row, String parameter) {}

    /** Which forms of a method the shared service has too. */
    record Inherited(boolean withParams, boolean withoutParams, boolean singleRow) {
        static final Inherited NONE = new Inherited(false, false, false);
    }

    private ServiceFiles() {}

    static List<GeneratedFile> of(Documents documents) {
        List<MethodData> all = documents.operations().stream()
                .map(operation -> SpecException.in(operation.toString(), () -> method(operation, documents)))
                .toList();
        Map<String, MethodData> shared = new LinkedHashMap<>();
        for (RestOperation operation : documents.sharedOperations()) {
            shared.put(
                    operation.id(),
                    common(all.stream()
                            .filter(method -> method.id().equals(operation.id()))
                            .toList()));
        }
        Map<String, List<MethodData>> sharedServices = grouped(shared.values(), ServiceFiles::sharedClass);
        List<GeneratedFile> files = new ArrayList<>();
        sharedServices.forEach((name, methods) -> files.add(new GeneratedFile(
                "service",
                SHARED_PACKAGE,
                name,
                new ServiceData(name, tagDescription(documents, methods.get(0).operation()), "", "", "", methods))));
        grouped(all, RestOperation::serviceClass).forEach((name, methods) -> {
            RestOperation first = methods.get(0).operation();
            JavaNames.requireDistinct(methods.stream()
                    .flatMap(method -> Stream.concat(
                            Stream.of(method.id()), method.single().stream().map(SingleRow::method))));
            ServiceData data = new ServiceData(
                    name,
                    tagDescription(documents, first),
                    Documents.marketTitle(first.market()),
                    RegistryFiles.className(first.market()),
                    sharedServices.containsKey(sharedClass(first)) ? sharedClass(first) : "",
                    methods.stream()
                            .map(method -> method.overriding(shared.get(method.id())))
                            .toList());
            files.add(new GeneratedFile("service", first.market(), name, data));
            files.add(new GeneratedFile("requests", first.market() + ".internal", name + "Requests", data));
            files.add(new GeneratedFile("api", first.market() + ".retrofit", name + "Api", data));
        });
        return files;
    }

    private static String sharedClass(RestOperation operation) {
        return "Futures" + JavaNames.type(operation.tag());
    }

    private static Map<String, List<MethodData>> grouped(
            Collection<MethodData> methods, Function<RestOperation, String> className) {
        return methods.stream()
                .collect(Collectors.groupingBy(
                        method -> className.apply(method.operation()), TreeMap::new, Collectors.toList()));
    }

    /** The forms of an operation's method that every market has. Paths, weights and units are left to the markets' own. */
    private static MethodData common(List<MethodData> inEachMarket) {
        MethodData first = inEachMarket.get(0);
        return new MethodData(
                first.operation(),
                first.result(),
                first.operation().summary(),
                inEachMarket.stream().noneMatch(method -> method.deprecation().isEmpty()) ? first.deprecation() : "",
                inEachMarket.stream().allMatch(MethodData::needsNoParams),
                inEachMarket.stream().allMatch(method -> method.single().equals(first.single()))
                        ? first.single()
                        : List.of(),
                Inherited.NONE);
    }

    static String tagDescription(Documents documents, RestOperation operation) {
        return documents
                .get(operation.market() + "-rest")
                .path("tags")
                .valueStream()
                .filter(tag -> tag.path("name").asText().equals(operation.tag()))
                .map(tag -> Javadoc.sentence(tag.path("description").asText()))
                .findFirst()
                .orElseThrow(() -> new SpecException(
                        operation + ": the tag '" + operation.tag() + "' is not listed in the root."));
    }

    private static MethodData method(RestOperation operation, Documents documents) {
        JavaTypes types = new JavaTypes(documents);
        JsonNode node = operation.node();
        String doc = Javadoc.paragraphs(
                operation.summary(),
                Javadoc.sentence(node.path("description").asText()),
                wireFacts(operation),
                Javadoc.unverified(node));
        boolean needsNoParams = new SharedParams(documents, operation.id())
                .constraintsOf(operation).stream().noneMatch(Constraint::demandsAValue);
        List<SingleRow> single = node.has("x-single") ? List.of(singleRow(operation, types)) : List.of();
        return new MethodData(
                operation,
                types.ofReply(operation.replySchema()).boxed(),
                doc,
                deprecation(node),
                needsNoParams,
                single,
                Inherited.NONE);
    }

    private static SingleRow singleRow(RestOperation operation, JavaTypes types) {
        JsonNode single = operation.node().get("x-single");
        Property parameter =
                operation.parameter(Documents.required(single, "parameter").asText());
        Optional<JavaType> row = types.row(operation.replySchema());
        if (row.isEmpty() || !types.of(parameter.schema()).name().equals("String")) {
            throw new SpecException("x-single needs a string parameter, and a reply that is a list of objects.");
        }
        return new SingleRow(
                JavaNames.member(Documents.required(single, "name").asText()),
                row.get().name(),
                parameter.javaName());
    }

    private static String wireFacts(RestOperation operation) {
        String access = switch (Access.of(operation)) {
            case PUBLIC, KEY_IF_ANY -> "Needs no key.";
            case KEY -> "Needs an API key.";
            case SIGNED -> "Signed.";
        };
        return Javadoc.code(operation.method() + " " + operation.path()) + ". " + access + " Weight "
                + weight(operation.node().get("x-weight")) + ".";
    }

    private static String weight(JsonNode weight) {
        String parameter = Javadoc.code(weight.path("parameter").asText());
        if (weight.has("steps")) {
            List<String> steps = weight.get("steps").findValuesAsText("weight");
            return steps.get(0) + " to " + steps.get(steps.size() - 1) + ", by " + parameter;
        }
        if (weight.has("present")) {
            return weight.get("present") + " with " + parameter + ", " + weight.get("absent") + " without";
        }
        return weight.has("assumed") ? "not published, and counted as " + weight.get("assumed") : weight.asText();
    }

    private static String deprecation(JsonNode node) {
        if (!node.path("deprecated").asBoolean()) {
            return "";
        }
        String status = switch (node.path("x-status").asText()) {
            case "removed" -> "The exchange has removed it.";
            case "venue" -> "Only a compatible venue serves it.";
            default -> "The exchange has superseded it.";
        };
        return node.has("x-replaced-by")
                ? status + " Use " + Javadoc.code(node.get("x-replaced-by").asText()) + "."
                : status;
    }
}
