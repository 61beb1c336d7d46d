package io.github.binancefutures.generator;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.generator.internal.bundle.DerivedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Joins the spec's source files into self-contained documents, each as JSON and as YAML. */
public final class Bundler {
    private static final Map<String, String> ROOTS = new TreeMap<>(Map.of(
            "usdm-rest", "usdm/rest/openapi.yaml",
            "coinm-rest", "coinm/rest/openapi.yaml",
            "usdm-streams", "usdm/streams/asyncapi.yaml",
            "coinm-streams", "coinm/streams/asyncapi.yaml",
            "websocket-api", "websocket-api/asyncapi.yaml",
            "errors", "errors/errors.yaml"));

    private Bundler() {}

    /**
     * Writes {@code <name>.json} and {@code <name>.yaml} for each root that exists, and the folders {@code portable},
     * {@code postman} and {@code events} that follow from them. The same sources give the same bytes.
     *
     * @param args the folder of the sources, and the folder to write to
     * @throws IOException if the output cannot be written
     */
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException("Usage: Bundler SPEC_DIR OUT_DIR");
        }
        bundle(Path.of(args[0]), Path.of(args[1]));
    }

    static Set<String> documentNames() {
        return ROOTS.keySet();
    }

    /** The self-contained documents by name, before anything is added to them. */
    static Map<String, JsonNode> resolve(Path specDirectory) {
        SourceFiles sources = new SourceFiles(specDirectory);
        Map<String, JsonNode> documents = new TreeMap<>();
        ROOTS.forEach((name, root) -> {
            if (sources.exists(Path.of(root))) {
                JsonNode document = new ReferenceResolver(sources, Path.of(root)).resolveRoot();
                documents.put(name, document.has("asyncapi") ? NullableTypes.rewrite(document) : document);
            }
        });
        if (documents.isEmpty()) {
            throw new SpecException(
                    specDirectory + " holds none of the roots " + ROOTS.values() + ". Pass the spec's folder.");
        }
        return documents;
    }

    static void bundle(Path specDirectory, Path outputDirectory) throws IOException {
        DerivedFiles derived = DerivedFiles.from(resolve(specDirectory));
        Map<String, String> files = new TreeMap<>(derived.sources());
        for (Map.Entry<String, JsonNode> document : derived.documents().entrySet()) {
            files.put(document.getKey() + ".json", DocumentText.json(document.getValue()));
            files.put(document.getKey() + ".yaml", DocumentText.yaml(document.getValue()));
        }
        for (Map.Entry<String, JsonNode> file : derived.json().entrySet()) {
            files.put(file.getKey(), DocumentText.json(file.getValue()));
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path target = outputDirectory.resolve(file.getKey());
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.writeString(target, file.getValue());
        }
    }
}
