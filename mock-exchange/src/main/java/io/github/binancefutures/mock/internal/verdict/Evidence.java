package io.github.binancefutures.mock.internal.verdict;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cases that the checks have found. All are counted, and the first few kept. Not safe for concurrent use. */
final class Evidence {
    static final int MAX_KEPT = 10;
    private static final int MAX_LENGTH = 500;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final Map<Check, Cases> byCheck = new EnumMap<>(Check.class);

    private static final class Cases {
        final List<String> errors = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();
        long count;
    }

    void error(Check check, String text) {
        add(check, true, text);
    }

    void warning(Check check, String text) {
        add(check, false, text);
    }

    void add(Check check, boolean error, String text) {
        Cases cases = byCheck.computeIfAbsent(check, unused -> new Cases());
        cases.count++;
        List<String> kept = error ? cases.errors : cases.warnings;
        if (kept.size() < MAX_KEPT) {
            // A client's own text is in it, which must not pass for a line of the report.
            kept.add(CONTROL.matcher(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text)
                    .replaceAll(" "));
        }
    }

    Evidence copy() {
        Evidence copy = new Evidence();
        byCheck.forEach((check, cases) -> {
            Cases same = new Cases();
            same.errors.addAll(cases.errors);
            same.warnings.addAll(cases.warnings);
            same.count = cases.count;
            copy.byCheck.put(check, same);
        });
        return copy;
    }

    List<Report.Finding> findings(Set<Check> allowed) {
        List<Report.Finding> findings = new ArrayList<>();
        byCheck.forEach((check, cases) -> findings.add(new Report.Finding(
                check,
                !cases.errors.isEmpty(),
                allowed.contains(check),
                cases.count,
                Stream.concat(cases.errors.stream(), cases.warnings.stream())
                        .limit(MAX_KEPT)
                        .toList())));
        return List.copyOf(findings);
    }

    /** Writes a time as evidence shows it. */
    static String time(long millis) {
        return Instant.ofEpochMilli(millis).toString();
    }
}
