package io.github.binancefutures.cli.check;

import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.patch.Patch;
import io.github.binancefutures.cli.patch.SpecSources;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code check --patch}: sorts findings into those that a patch mends and those that it leaves. */
final class Patching {
    private final SpecSources sources;
    private final Patch patch;
    private final Report left = new Report();

    Patching(SpecSources sources) {
        this.sources = sources;
        patch = new Patch(sources);
    }

    /** Returns the sources under the working folder, where the diff will be applied, or else those of the jar's checkout. */
    static Path usualFolder() {
        return Stream.concat(Stream.of(Path.of("spec")), besideJar().stream())
                .filter(SpecSources::areIn)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "--patch needs the spec's source files. Run it in a checkout, or give --spec FOLDER."));
    }

    void add(String place, Verdict verdict) {
        List<Finding> unmended = verdict.findings().stream()
                .filter(finding -> finding.repair() == null || !patch.add(finding.repair()))
                .toList();
        left.add(place, new Verdict(verdict.subject(), unmended));
    }

    /** Prints the diff as the result, and all else as notices, of which the last has the counts. */
    void print(Console console, Report all) {
        List<String> unmended = new ArrayList<>(left.findings());
        String diff = patch.diff(unmended::add);
        all.findings().forEach(console::notice);
        if (!unmended.isEmpty()) {
            console.notice("futures: Not patched, since each takes a decision:");
            unmended.forEach(line -> console.notice("  " + line));
        }
        console.notice(
                diff.isEmpty()
                        ? "futures: There is nothing to patch in " + sources.folder() + "."
                        : "futures: Read the patch, then give it to 'git apply' in "
                                + sources.folder().getParent() + ".");
        console.notice(all.counts());
        console.write(diff);
    }

    private static Optional<Path> besideJar() {
        try {
            Path jar = Path.of(Patching.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Optional.of(jar.resolve("../../../spec").normalize());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
