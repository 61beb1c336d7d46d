package io.github.binancefutures.runtime.internal.model;

import io.github.binancefutures.runtime.internal.json.PackedDecimal;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An unmodifiable list of pairs of decimals, such as price levels, held as {@link PackedDecimal}s. An item becomes an object
 * each time it is asked for, and an order book takes the numbers without asking.
 *
 * @param <M> the generated class of a pair
 */
public final class DecimalPairs<M extends Model> extends AbstractList<M> implements RandomAccess {
    private final Layout.Factory<M> factory;
    private final long[] packed;
    private final int size;

    DecimalPairs(Layout.Factory<M> factory, long[] packed, int size) {
        this.factory = factory;
        this.packed = packed;
        this.size = size;
    }

    /** Returns an item's first number, packed. */
    public long first(int index) {
        return packed[2 * Objects.checkIndex(index, size)];
    }

    /** Returns an item's second number, packed. */
    public long second(int index) {
        return packed[2 * Objects.checkIndex(index, size) + 1];
    }

    @Override
    public M get(int index) {
        Object[] slots = {PackedDecimal.unpack(first(index)), PackedDecimal.unpack(second(index))};
        return factory.create(slots, Collections.emptyMap());
    }

    /** The inherited one also guards against changes, and cannot be inlined where many kinds of list use it. */
    @Override
    public Iterator<M> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public M next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }

    @Override
    public int size() {
        return size;
    }
}
