package io.github.binancefutures.runtime.internal.spec;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** A call's checked arguments, in the order to send, as Retrofit's {@code @QueryMap} takes them. */
public final class Query extends AbstractMap<String, Query.Value> {
    private final Map<String, String> arguments;

    public Query(Map<String, String> arguments) {
        this.arguments = arguments;
    }

    Map<String, String> arguments() {
        return arguments;
    }

    /** Wire text that only our converter factory can take out, so that no request leaves whose reply another would misread. */
    public record Value(String text) {
        /** Retrofit calls this if no factory has a converter. */
        @Override
        public String toString() {
            throw new IllegalStateException("This Retrofit lacks the converter factory, so nothing was sent."
                    + " Call addConverterFactory(FuturesConverterFactory.create()) before you add any other.");
        }
    }

    @Override
    public Set<Entry<String, Value>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return arguments.size();
            }

            @Override
            public Iterator<Entry<String, Value>> iterator() {
                Iterator<Entry<String, String>> entries = arguments.entrySet().iterator();
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return entries.hasNext();
                    }

                    @Override
                    public Entry<String, Value> next() {
                        Entry<String, String> entry = entries.next();
                        return Map.entry(entry.getKey(), new Value(entry.getValue()));
                    }
                };
            }
        };
    }

    @Override
    public String toString() {
        return arguments.toString();
    }
}
