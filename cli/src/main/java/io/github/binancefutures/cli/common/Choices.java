package io.github.binancefutures.cli.common;

import io.github.binancefutures.cli.sdk.Texts;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The few names that an argument may have, in any letter case. A subclass serves picocli as converter and as completion candidates.
 *
 * @param <T> what a name stands for
 */
public abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
    private final String noun;
    private final Map<String, T> byName = new LinkedHashMap<>();

    protected Choices(String noun, List<T> values, Function<T, String> name) {
        this.noun = noun;
        values.forEach(value -> byName.put(name.apply(value), value));
    }

    @Override
    public final T convert(String given) {
        for (Map.Entry<String, T> choice : byName.entrySet()) {
            if (choice.getKey().equalsIgnoreCase(given.strip())) {
                return choice.getValue();
            }
        }
        throw new TypeConversionException("There is no " + noun + " " + Texts.quote(given) + "."
                + Texts.suggest(given, byName.keySet()) + " Choose from " + String.join(", ", this) + ".");
    }

    @Override
    public final Iterator<String> iterator() {
        return byName.keySet().iterator();
    }
}
