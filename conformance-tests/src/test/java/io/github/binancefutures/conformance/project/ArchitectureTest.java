package io.github.binancefutures.conformance.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static io.github.binancefutures.conformance.project.ProjectClasses.ROOT;
import static io.github.binancefutures.conformance.project.ProjectClasses.packages;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table of modules in docs/architecture.md. */
class ArchitectureTest {
    private static final String[] GENERATED = packages("model", "usdm", "coinm");
    private static final String[] SDK = Stream.concat(
                    Stream.of(ROOT), Stream.of(packages("internal", "book", "trading", "risk", "history")))
            .toArray(String[]::new);
    private static final JavaClasses CLASSES = ProjectClasses.ALL;

    @Test
    void modulesDependInOneDirectionAndTheMockSharesNothingWithTheClient() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("signing")
                .definedBy(packages("signing"))
                .layer("runtime")
                .definedBy(packages("runtime"))
                .layer("generated")
                .definedBy(GENERATED)
                .layer("sdk")
                .definedBy(SDK)
                .layer("mock")
                .definedBy(packages("mock"))
                .layer("simulation")
                .definedBy(packages("simulation", "backtest"))
                .optionalLayer("add-ons")
                .definedBy(packages("valkey", "micrometer", "spring"))
                .layer("cli")
                .definedBy(packages("cli"))
                .whereLayer("signing")
                .mayNotAccessAnyLayer()
                .whereLayer("runtime")
                .mayOnlyAccessLayers("signing")
                .whereLayer("generated")
                .mayOnlyAccessLayers("signing", "runtime")
                .whereLayer("sdk")
                .mayOnlyAccessLayers("signing", "runtime", "generated")
                .whereLayer("mock")
                .mayNotAccessAnyLayer()
                .whereLayer("simulation")
                .mayOnlyAccessLayers("signing", "runtime", "generated", "sdk", "mock")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theSignerNeedsOnlyOkHttp() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("signing"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        ROOT + ".signing..", "java..", "javax..", "okhttp3..", "okio..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theClientHoldsNoFloatingPointNumber() {
        for (Class<?> inexact : List.of(double.class, float.class, Double.class, Float.class)) {
            noFields()
                    .that()
                    .areDeclaredInClassesThat()
                    .resideOutsideOfPackages(packages("mock", "cli", "backtest", "micrometer"))
                    .should()
                    .haveRawType(inexact)
                    .check(CLASSES);
        }
    }

    @Test
    void usersSeeNeitherRetrofitNorJacksonInASignature() {
        List<JavaMethod> promised = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli|retrofit)\\b.*"))
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();

        assertThat(promised)
                .isNotEmpty()
                .noneMatch(method -> method.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getName)
                        .anyMatch(name -> name.startsWith("retrofit2.") || name.startsWith("com.fasterxml.")));
    }
}
