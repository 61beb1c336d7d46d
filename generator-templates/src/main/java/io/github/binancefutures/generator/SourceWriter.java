package io.github.binancefutures.generator;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Renders templates, and makes whole source files of the results. */
final class SourceWriter {
    private static final String HEADER =
            "// Generated from the spec. To change this file, change the spec or a template.\n";

    private final UnaryOperator<String> templateText;
    private final String basePackage;
    private final Map<String, Template> templates = new HashMap<>();

    /** Takes a function from a template's file name to its text. */
    SourceWriter(UnaryOperator<String> templateText, String basePackage) {
        this.templateText = templateText;
        this.basePackage = basePackage;
    }

    void write(List<GeneratedFile> files, Path sourceRoot) {
        Imports imports = new Imports(basePackage, files);
        for (GeneratedFile file : files) {
            String body = SourceText.layOut(template(file.template()).execute(file.data()));
            String packageName = basePackage + "." + file.subpackage();
            String heading = "package " + packageName + ";\n\n" + imports.neededBy(body, packageName);
            save(sourceRoot, packageName, file.className(), heading + body);
        }
        files.stream().map(GeneratedFile::subpackage).distinct().forEach(subpackage -> {
            String packageName = basePackage + "." + subpackage;
            Map<String, Object> data = Map.of(
                    "name", packageName,
                    "internal", subpackage.endsWith(".internal"),
                    "model", subpackage.equals("model"),
                    "shared", subpackage.equals(ServiceFiles.SHARED_PACKAGE),
                    "retrofit", subpackage.endsWith(".retrofit"),
                    "services", Documents.MARKETS.contains(subpackage),
                    "market", Documents.marketTitle(subpackage));
            save(
                    sourceRoot,
                    packageName,
                    "package-info",
                    template("package-info").execute(data));
        });
    }

    private Template template(String name) {
        return templates.computeIfAbsent(
                name,
                absent -> Mustache.compiler()
                        .escapeHTML(false)
                        .emptyStringIsFalse(true)
                        .withLoader(partial -> new StringReader(text(partial)))
                        .compile(text(name)));
    }

    private String text(String name) {
        return templateText.apply(name + ".mustache").replace("\r\n", "\n");
    }

    private static void save(Path sourceRoot, String packageName, String className, String source) {
        Path folder = sourceRoot.resolve(packageName.replace('.', '/'));
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve(className + ".java"), HEADER + source.strip() + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
