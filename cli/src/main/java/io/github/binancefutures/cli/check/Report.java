package io.github.binancefutures.cli.check;

import io.github.binancefutures.cli.sdk.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts messages, and groups their findings. Its size does not grow with the number of messages. */
final class Report {
    static final int MAX_GROUPS_OF_A_KIND = 500;

    private static final int LONGEST_TEXT = 400;
    private static final Pattern POSITION = Pattern.compile("(?<=\\[)\\d+(?=])|(?<=line |column )\\d+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final Groups failures = new Groups("failed");
    private final Groups drifts = new Groups("drifted");
    private long checked;
    private long failed;
    private long drifted;

    /** Counts a message once: as failed if any finding is a failure, and otherwise as drifted if it has any. */
    void add(String place, Verdict verdict) {
        checked++;
        if (verdict.findings().stream().anyMatch(Finding::isFailure)) {
            failed++;
        } else if (!verdict.findings().isEmpty()) {
            drifted++;
        }
        for (Finding finding : verdict.findings()) {
            (finding.isFailure() ? failures : drifts).add(place, verdict.subject(), finding);
        }
    }

    boolean isEmpty() {
        return checked == 0;
    }

    boolean passes(boolean strict) {
        return checked > 0 && failed == 0 && !(strict && drifted > 0);
    }

    /** Returns a line for each group, failures first. */
    List<String> findings() {
        List<String> lines = new ArrayList<>(failures.lines());
        lines.addAll(drifts.lines());
        return lines;
    }

    String counts() {
        return checked + " checked, " + failed + " failed, " + drifted + " drifted";
    }

    /** Names and keys come from the traffic, so they may be huge, hold a listen key, or try to steer a terminal. */
    private static String printable(String text) {
        String safe = UNPRINTABLE.matcher(Texts.redact(text)).replaceAll("?");
        return safe.length() <= LONGEST_TEXT ? safe : safe.substring(0, LONGEST_TEXT) + "...";
    }

    private static final class Groups {
        private final String label;
        private final Map<String, Group> byText = new LinkedHashMap<>();
        private long leftOut;

        Groups(String label) {
            this.label = label;
        }

        void add(String place, String subject, Finding finding) {
            String text = (subject.isEmpty() ? "" : printable(subject) + " " + printable(finding.path()) + ": ")
                    + printable(finding.problem());
            String key = POSITION.matcher(text).replaceAll("*");
            Group group = byText.get(key);
            if (group != null) {
                group.count++;
                group.lastPlace = place;
            } else if (byText.size() < MAX_GROUPS_OF_A_KIND) {
                byText.put(key, new Group(place, label + ": " + text));
            } else {
                leftOut++;
            }
        }

        List<String> lines() {
            List<String> lines = new ArrayList<>();
            byText.values().forEach(group -> lines.add(group.line()));
            if (leftOut > 0) {
                lines.add(label + ": " + leftOut + " more findings are not shown. Check fewer lines to see them.");
            }
            return lines;
        }
    }

    private static final class Group {
        private final String firstPlace;
        private final String text;
        private String lastPlace;
        private long count = 1;

        Group(String place, String text) {
            this.firstPlace = place;
            this.lastPlace = place;
            this.text = text;
        }

        String line() {
            String last = lastPlace.equals(firstPlace) ? "" : ", last at " + lastPlace;
            return firstPlace + ": " + text + (count == 1 ? "" : " (" + count + " times" + last + ")");
        }
    }
}
