package io.github.binancefutures.conformance.fuzz;

import static io.github.binancefutures.conformance.fuzz.FuzzTarget.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.stream.Frame;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Whatever a reader takes can be used, written and read again. */
final class ReadersTarget implements FuzzTarget {
    private static final Pattern EXPONENT = Pattern.compile("[0-9]\\x00*[eE]");

    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> model) {
            return Arrays.stream(model.getDeclaredMethods())
                    .filter(method -> method.getModifiers() == Modifier.PUBLIC && method.getParameterCount() == 0)
                    .toList();
        }
    };

    private final Readers readers = new Readers();

    @Override
    public List<byte[]> samples() throws IOException {
        return readers.samples();
    }

    @Override
    public void check(byte[] input) {
        readers.read(input, ReadersTarget::check);
    }

    private static <T> void check(Codec<T> reader, byte[] message) {
        String text = new String(message, UTF_8);
        attempt(() -> Frame.of(text).read(reader));
        attempt(() -> Frame.of("{\"stream\":\"s\",\"data\":" + text + "}").read(reader));
        attempt(() -> Json.read(reader, message)).ifPresent(value -> {
            callAccessors(value);
            String written = Json.write(reader, value);
            T again = Json.read(reader, written);
            require(Json.write(reader, again).equals(written), "what was written reads back the same");
            // 1E+3 is written as 1000, which is the same number but prints differently.
            require(
                    EXPONENT.matcher(text).find() || again.toString().equals(value.toString()),
                    "no value changes by being written");
        });
    }

    private static <T> Optional<T> attempt(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (MalformedJsonException documented) {
            return Optional.empty();
        }
    }

    private static void callAccessors(Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(ReadersTarget::callAccessors);
        } else if (value instanceof Iterable<?> items) {
            items.forEach(ReadersTarget::callAccessors);
        } else if (value instanceof Map<?, ?> entries) {
            callAccessors(entries.values());
        } else if (value instanceof Model) {
            ACCESSORS.get(value.getClass()).forEach(accessor -> call(accessor, value));
        }
    }

    private static void call(Method accessor, Object model) {
        try {
            Object value = accessor.invoke(model);
            require(value != null, accessor + " never returns null");
            callAccessors(value);
        } catch (InvocationTargetException e) {
            // An accessor is documented to throw this if its field is missing or has another type.
            if (!(e.getCause() instanceof IllegalStateException)) {
                throw new AssertionError(accessor.toString(), e.getCause());
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(accessor.toString(), e);
        }
    }
}
