package io.github.binancefutures.runtime.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The checks that generated code makes on parameters, named as on the wire. Each throws an {@link IllegalArgumentException}
 * that says what to change. An extra parameter counts as present, and its value is never checked.
 */
public final class Checks {
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final String subject;
    private final Model params;
    private final List<String> conditions;
    private final boolean applies;

    /** Takes the words with which each message starts, such as the name of the class. */
    public Checks(String subject, Model params) {
        this(subject, params, List.of(), true);
    }

    private Checks(String subject, Model params, List<String> conditions, boolean applies) {
        this.subject = subject;
        this.params = params;
        this.conditions = conditions;
        this.applies = applies;
    }

    /** Returns checks that apply only if a parameter has one of these values. */
    public Checks when(String name, String... values) {
        String text = text(name);
        boolean matches = applies && text != null && Arrays.asList(values).contains(text);
        List<String> longer = conditions;
        if (matches) {
            longer = new ArrayList<>(conditions);
            longer.add(name);
        }
        return new Checks(subject, params, longer, matches);
    }

    /** Each must be set, and not empty. */
    public void require(String... names) {
        List<String> missing = applies ? select(names, false) : List.of();
        refuseIf(
                !missing.isEmpty(),
                () -> labels(missing, "and") + (missing.size() == 1 ? " is" : " are") + " required");
    }

    /** One or more must be set. */
    public void requireOneOf(String... names) {
        refuseIf(applies && select(names, true).isEmpty(), () -> labels(List.of(names), "or") + " is required");
    }

    /** No two may be set. */
    public void atMostOneOf(String... names) {
        List<String> given = applies ? declared(select(names, true)) : List.of();
        refuseIf(given.size() > 1, () -> labels(given, "and") + " cannot be sent together");
    }

    /** None may be set. */
    public void forbid(String... names) {
        List<String> given = applies ? declared(select(names, true)) : List.of();
        for (String name : given) {
            if (conditions.contains(name)) {
                List<String> others =
                        conditions.stream().filter(other -> !other.equals(name)).toList();
                throw refusal(label(name) + " cannot be " + text(name), others);
            }
        }
        refuseIf(!given.isEmpty(), () -> labels(given, "and") + " must be left out");
    }

    /** None may be set, because only the other market has them. */
    public void unavailable(String... names) {
        List<String> given = declared(List.of(names));
        refuseIf(!given.isEmpty(), () -> "this market does not take " + labels(given, "or") + ". Leave it out");
    }

    /** The number, in its wire unit, must not be less. */
    public void atLeast(String name, String minimum) {
        BigDecimal number = params.wireNumber(field(name));
        refuseIf(
                number != null && number.compareTo(new BigDecimal(minimum)) < 0,
                () -> must(name, "be at least " + minimum));
    }

    /** The number, in its wire unit, must not be more. */
    public void atMost(String name, String maximum) {
        BigDecimal number = params.wireNumber(field(name));
        refuseIf(
                number != null && number.compareTo(new BigDecimal(maximum)) > 0,
                () -> must(name, "be at most " + maximum));
    }

    /** The whole text must match. */
    public void matches(String name, String regex) {
        String text = text(name);
        refuseIf(
                text != null
                        && !PATTERNS.computeIfAbsent(regex, Pattern::compile)
                                .matcher(text)
                                .matches(),
                () -> must(name, "match " + regex));
    }

    /** The list must have no more items, or the text no more characters. */
    public void maxSize(String name, int maximum) {
        Object value = value(name);
        int size = value instanceof List<?> list
                ? list.size()
                : Objects.toString(value, "").length();
        refuseIf(
                size > maximum,
                () -> label(name) + " may have at most " + maximum + (value instanceof List ? " items" : " characters")
                        + ", not " + size);
    }

    /** Makes checks on each item of a batch. */
    public void eachItem(String name, Consumer<Checks> checks) {
        if (value(name) instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                checks.accept(new Checks(subject + ", item " + (i + 1), (Model) items.get(i)));
            }
        }
    }

    private void refuseIf(boolean broken, Supplier<String> problem) {
        if (broken && applies) {
            throw refusal(problem.get(), conditions);
        }
    }

    private IllegalArgumentException refusal(String problem, List<String> because) {
        List<String> reasons =
                because.stream().map(name -> label(name) + " is " + text(name)).toList();
        return new IllegalArgumentException(
                subject + ": " + problem + (reasons.isEmpty() ? "" : " when " + String.join(" and ", reasons)));
    }

    private List<String> select(String[] names, boolean present) {
        List<String> selected = new ArrayList<>();
        for (String name : names) {
            Object value = value(name);
            boolean set = value != null && !value.equals("") && !value.equals(List.of());
            if ((set || params.unknown.containsKey(name)) == present) {
                selected.add(name);
            }
        }
        return selected;
    }

    private List<String> declared(List<String> names) {
        List<String> declared = new ArrayList<>(names);
        declared.removeIf(name -> value(name) == null);
        return declared;
    }

    private String must(String name, String requirement) {
        return label(name) + " must " + requirement + ", not " + Spelling.quote(String.valueOf(text(name)));
    }

    private String labels(List<String> names, String conjunction) {
        List<String> labels = names.stream().map(this::label).toList();
        int last = labels.size() - 1;
        return (last == 0 ? "" : String.join(", ", labels.subList(0, last)) + " " + conjunction + " ")
                + labels.get(last);
    }

    private String label(String name) {
        return field(name).label();
    }

    private @Nullable Object value(String name) {
        return Raw.valueOf(params.slots[field(name).index]);
    }

    private @Nullable String text(String name) {
        return field(name).text(value(name));
    }

    private Field<?> field(String name) {
        return Objects.requireNonNull(params.layout.find(name), name);
    }
}
