package io.github.binancefutures.mock.internal.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.List;

/**
 * The verdict at one moment.
 *
 * @param requests how many came, so that a bot that never called does not pass unnoticed
 */
public record Report(long requests, List<Finding> findings) {
    /**
     * All that one check has found.
     *
     * @param count how many cases there were
     * @param evidence the first of them, errors first
     */
    public record Finding(Check check, boolean error, boolean allowed, long count, List<String> evidence) {
        public String severity() {
            return error ? "error" : "warning";
        }

        /** Returns it as lines for a person to read. */
        public String toText() {
            StringBuilder text = new StringBuilder(allowed ? "allowed" : severity())
                    .append(' ')
                    .append(check.id())
                    .append(": ")
                    .append(check.summary());
            if (!allowed) {
                evidence.forEach(line -> text.append("\n    ").append(line));
                if (count > evidence.size()) {
                    text.append("\n    and ").append(count - evidence.size()).append(" more");
                }
                text.append("\n  ").append(check.advice());
            }
            return text.toString();
        }
    }

    public boolean passed() {
        return count("error") == 0;
    }

    public JsonNode toJson() {
        ObjectNode json =
                MockJson.object().put("version", 1).put("passed", passed()).put("requests", requests);
        ArrayNode rows = json.putArray("findings");
        for (Finding finding : findings) {
            ObjectNode row = rows.addObject()
                    .put("id", finding.check().id())
                    .put("severity", finding.severity())
                    .put("allowed", finding.allowed())
                    .put("count", finding.count())
                    .put("summary", finding.check().summary());
            finding.evidence().forEach(row.putArray("evidence")::add);
            row.put("advice", finding.check().advice());
        }
        return json;
    }

    /** Returns each finding, and then the verdict in one line. */
    public String toText() {
        StringBuilder text = new StringBuilder();
        findings.forEach(finding -> text.append(finding.toText()).append('\n'));
        return text + "Verdict: " + (passed() ? "passed" : "failed") + ", with " + counted(count("error"), "error")
                + " and " + counted(count("warning"), "warning") + " in " + counted(requests, "request") + ".";
    }

    private long count(String severity) {
        return findings.stream()
                .filter(finding -> !finding.allowed() && finding.severity().equals(severity))
                .count();
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
