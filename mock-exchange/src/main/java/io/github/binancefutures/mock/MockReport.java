package io.github.binancefutures.mock;

import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.verdict.Check;
import io.github.binancefutures.mock.internal.verdict.Report;
import java.util.List;
import java.util.stream.Stream;

/**
 * The verdict of a mock exchange on its clients, at one moment. Immutable.
 *
 * <pre>{@code
 * exchange.report().assertPassed();
 * }</pre>
 */
public final class MockReport {
    private final Report report;

    MockReport(Report report) {
        this.report = report;
    }

    /** Returns the id of every finding that there can be. Later versions may add to them. */
    public static List<String> findingIds() {
        return Stream.of(Check.values()).map(Check::id).toList();
    }

    /** Returns whether every finding is a warning, or allowed. */
    public boolean passed() {
        return report.passed();
    }

    /**
     * Fails a test unless the verdict has {@link #passed()}.
     *
     * @throws AssertionError with the whole report
     */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(toString());
        }
    }

    /** Returns what was found, allowed findings too, with one entry for each id. */
    public List<Finding> findings() {
        return report.findings().stream().map(Finding::new).toList();
    }

    /** Returns how many requests the mock has received. */
    public long requestCount() {
        return report.requests();
    }

    /** Returns the text that {@code GET /admin/report} answers with. */
    public String toJson() {
        return MockJson.text(report.toJson());
    }

    /** Returns each finding and then the verdict, as lines for a person to read. */
    @Override
    public String toString() {
        return report.toText();
    }

    /** All the cases of one kind of mistake. It holds no key and no signature. */
    public static final class Finding {
        private final Report.Finding finding;

        private Finding(Report.Finding finding) {
            this.finding = finding;
        }

        /** Returns its stable id, such as {@code repeated-order}. */
        public String id() {
            return finding.check().id();
        }

        /** Returns whether any case is an error. If not, it is a warning, which never fails the verdict. */
        public boolean isError() {
            return finding.error();
        }

        /** Returns whether it has been allowed, and so does not fail the verdict. */
        public boolean isAllowed() {
            return finding.allowed();
        }

        /** Returns what happened, in a sentence. */
        public String summary() {
            return finding.check().summary();
        }

        /** Returns how many cases there were. */
        public long count() {
            return finding.count();
        }

        /** Returns the first ten cases in words, errors first. */
        public List<String> evidence() {
            return finding.evidence();
        }

        /** Returns what to do about it. */
        public String advice() {
            return finding.check().advice();
        }

        @Override
        public String toString() {
            return finding.toText();
        }
    }
}
