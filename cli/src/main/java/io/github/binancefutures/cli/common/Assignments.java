package io.github.binancefutures.cli.common;

import io.github.binancefutures.cli.sdk.Texts;
import io.github.binancefutures.cli.sdk.WireOperation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code name=value} arguments. */
public final class Assignments {
    private Assignments() {}

    /** Like {@link #parse}, and refuses a value that an enumeration of this operation does not have. */
    public static Map<String, String> parseFor(WireOperation operation, List<String> arguments) {
        Map<String, String> values = parse(arguments);
        return UsageException.checking(() -> {
            operation.refuseEnumTypos(values);
            return values;
        });
    }

    /** Returns the values by name, in order, or throws a {@link UsageException}. A value may hold further equals signs. */
    public static Map<String, String> parse(List<String> arguments) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            if (equals < 1) {
                throw new UsageException(Texts.quote(argument)
                        + " is not a parameter. Write name=value without spaces, such as symbol=BTCUSDT.");
            }
            String name = argument.substring(0, equals).strip();
            String value = argument.substring(equals + 1).strip();
            // An unset shell variable must not turn "this symbol" into "all symbols".
            if (value.isEmpty()) {
                throw new UsageException(Texts.quote(name) + " has no value. Give one, or leave the parameter out.");
            }
            if (values.put(name, value) != null) {
                throw new UsageException(Texts.quote(name) + " is given twice. Give it once; a list is JSON text.");
            }
        }
        return values;
    }
}
