package io.github.binancefutures.conformance.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Code can be read in one direction. */
class CyclesTest {
    private static final List<Set<String>> CYCLES = cycles();

    @Test
    void noCircleOfFilesCrossesAPackage() {
        assertThat(CYCLES)
                .allSatisfy(files -> assertThat(files.stream()
                                .map(file -> file.replaceFirst("\\w+$", ""))
                                .distinct())
                        .as("the packages of %s", files)
                        .hasSize(1));
    }

    @Test
    void anOrderCanBeFollowedThroughTradingInOneDirection() {
        assertThat(CYCLES).noneMatch(files -> files.iterator().next().startsWith("trading."));
    }

    /** Returns each group of files that reach each other. */
    private static List<Set<String>> cycles() {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (JavaClass type : ProjectClasses.ALL.that(
                JavaClass.Predicates.resideOutsideOfPackages(ProjectClasses.packages("model", "usdm", "coinm")))) {
            Set<String> used = uses.computeIfAbsent(ProjectClasses.fileOf(type), absent -> new TreeSet<>());
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target -> target.getName().startsWith(ProjectClasses.ROOT))
                    .forEach(target -> used.add(ProjectClasses.fileOf(target)));
        }
        Map<String, Set<String>> reach = new TreeMap<>();
        uses.keySet().forEach(start -> reach.put(start, reachable(start, uses, new HashSet<>())));
        return reach.keySet().stream()
                .<Set<String>>map(start -> reach.get(start).stream()
                        .filter(other -> reach.getOrDefault(other, Set.of()).contains(start))
                        .collect(Collectors.toCollection(TreeSet::new)))
                .filter(group -> group.size() > 1)
                .distinct()
                .toList();
    }

    private static Set<String> reachable(String from, Map<String, Set<String>> uses, Set<String> seen) {
        if (seen.add(from)) {
            uses.getOrDefault(from, Set.of()).forEach(next -> reachable(next, uses, seen));
        }
        return seen;
    }
}
