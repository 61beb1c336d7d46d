package io.github.binancefutures.conformance.compatibility;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The command line reaches the client's internal packages through {@code cli.sdk} alone. */
class CommandLineDoorTest {
    private static final String ROOT = "io.github.binancefutures";
    private static final String DOOR = ROOT + ".cli.sdk";
    private static final JavaClasses CLI = new ClassFileImporter().importPackages(ROOT + ".cli");
    private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage(ROOT + "..internal..");
    private static final DescribedPredicate<JavaClass> OF_THE_MOCKS =
            resideInAnyPackage(ROOT + ".mock..", ROOT + ".simulation..", ROOT + ".backtest..");

    @Test
    void onlyTheDoorUsesTheClientsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage(DOOR)
                .should()
                .dependOnClassesThat(INTERNAL.and(not(OF_THE_MOCKS)))
                .check(CLI);
    }

    @Test
    void noInternalTypeComesThroughTheDoor() {
        assertThat(CLI.that(resideInAPackage(DOOR)).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(INTERNAL));
    }
}
