package io.github.binancefutures.generator.internal.bundle;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells names and lists. */
final class Words {
    private static final Pattern WORD_START = Pattern.compile("(?:^|[^A-Za-z0-9]+)([A-Za-z0-9])");

    private Words() {}

    static String code(String text) {
        return "`" + text + "`";
    }

    /** Such as "`a`, `b` or `c`". */
    static String codes(List<String> texts, String conjunction) {
        String allButLast =
                texts.stream().limit(texts.size() - 1L).map(Words::code).collect(joining(", "));
        return (allButLast.isEmpty() ? "" : allButLast + " " + conjunction + " ") + code(texts.get(texts.size() - 1));
    }

    /** A Markdown list under a heading, or nothing if it has no items. */
    static String list(String heading, List<String> items) {
        return items.isEmpty() ? "" : "**" + heading + "**\n\n- " + String.join("\n- ", items);
    }

    static String pascalCase(String name) {
        return WORD_START.matcher(name).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    }

    static String snakeCase(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
