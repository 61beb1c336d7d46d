package io.github.binancefutures.conformance.project;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;

/** The compiled main classes of every module, read once. */
final class ProjectClasses {
    static final String ROOT = "io.github.binancefutures";
    static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/conformance/")
                    && !location.contains("/test-classes/")
                    && !location.contains("-tests.jar"))
            .importPackages(ROOT);

    private ProjectClasses() {}

    static String[] packages(String... names) {
        return Stream.of(names).map(name -> ROOT + "." + name + "..").toArray(String[]::new);
    }

    /** Returns the name of the top-level class whose file holds a class, without the root package. */
    static String fileOf(JavaClass type) {
        return type.getName().substring(ROOT.length() + 1).replaceFirst("\\$.*", "");
    }
}
