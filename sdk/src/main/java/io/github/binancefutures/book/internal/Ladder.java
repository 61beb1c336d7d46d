package io.github.binancefutures.book.internal;

import io.github.binancefutures.model.PriceLevel;
import io.github.binancefutures.runtime.internal.json.PackedDecimal;
import io.github.binancefutures.runtime.internal.model.DecimalPairs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * One side of a book, best price first. Immutable, so that a view needs no lock and no copy.
 *
 * <p>Levels lie in short sorted chunks of {@code long} pairs, a key and a packed quantity: 16 bytes each, where objects
 * would take over 100. A change copies only the chunks that it touches. A key is the price in units of the side's finest
 * decimal place, negated for bids, so that both sides sort upwards.
 */
final class Ladder implements Iterable<PriceLevel> {
    private static final int MAX_CHUNK_LENGTH = 2 * 16;
    private static final long WHOLE_SIDE = Long.MAX_VALUE;

    private final int sign;
    private final int scale;
    private final long[][] chunks;
    /** For each chunk but the first, a key above all earlier chunks' and not above its own. A search then reads no other chunk. */
    private final long[] floors;

    private final long lastTrustedKey;
    private final int size;
    private final int trusted;

    private Ladder(int sign, int scale, long[][] chunks, long[] floors, long lastTrustedKey, int size, int trusted) {
        this.sign = sign;
        this.scale = scale;
        this.chunks = chunks;
        this.floors = floors;
        this.lastTrustedKey = lastTrustedKey;
        this.size = size;
        this.trusted = trusted;
    }

    /** Loads a side. One that fills the snapshot's limit may go on beyond it, so it is trusted only to its last price. */
    static Ladder load(boolean bids, List<PriceLevel> levels, int limit) {
        Ladder side = new Ladder(bids ? -1 : 1, 0, new long[0][], new long[0], WHOLE_SIDE, 0, 0).with(levels);
        if (levels.size() < limit || side.size == 0) {
            return side;
        }
        long[] last = side.chunks[side.chunks.length - 1];
        return new Ladder(side.sign, side.scale, side.chunks, side.floors, last[last.length - 2], side.size, side.size);
    }

    /**
     * Returns this side with new quantities, of which zero removes the level.
     *
     * @throws ArithmeticException if a number is negative or has too many digits to be held exactly
     */
    Ladder with(List<PriceLevel> changes) {
        if (changes.isEmpty()) {
            return this;
        }
        return changes instanceof DecimalPairs<PriceLevel> packed ? withPacked(packed) : withObjects(changes);
    }

    private Ladder withPacked(DecimalPairs<PriceLevel> changes) {
        Editor editor = new Editor();
        for (int i = 0; i < changes.size(); i++) {
            long price = changes.first(i);
            int places = PackedDecimal.scale(price);
            if (places > scale) {
                return atScale(places).withPacked(changes);
            }
            long units = places == scale ? PackedDecimal.unscaled(price) : units(PackedDecimal.unpack(price));
            long quantity = changes.second(i);
            editor.set(sign * units, PackedDecimal.unscaled(quantity) == 0 ? 0 : quantity);
        }
        return editor.finish();
    }

    private Ladder withObjects(List<PriceLevel> changes) {
        Editor editor = new Editor();
        for (PriceLevel change : changes) {
            BigDecimal price = change.price();
            if (price.scale() > scale) {
                return atScale(price.scale()).withObjects(changes);
            }
            editor.set(sign * units(price), pack(change.quantity()));
        }
        return editor.finish();
    }

    private long units(BigDecimal price) {
        return price.scaleByPowerOfTen(scale).longValueExact();
    }

    /** Every level known, trusted or not. */
    int size() {
        return size;
    }

    int trusted() {
        return trusted;
    }

    /** Whether there may be levels that this side does not know. */
    boolean isCutOff() {
        return lastTrustedKey != WHOLE_SIDE;
    }

    /** The best price of a side that is not empty. */
    BigDecimal bestPrice() {
        return BigDecimal.valueOf(sign * chunks[0][0], scale);
    }

    /** The best level of a side that is not empty. */
    PriceLevel best() {
        return level(chunks[0], 0);
    }

    /** Goes through the trusted levels, best first. */
    @Override
    public Iterator<PriceLevel> iterator() {
        return new Iterator<>() {
            private int remaining = trusted;
            private int chunk;
            private int position;

            @Override
            public boolean hasNext() {
                return remaining > 0;
            }

            @Override
            public PriceLevel next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                PriceLevel level = level(chunks[chunk], position);
                remaining--;
                position += 2;
                if (position == chunks[chunk].length) {
                    chunk++;
                    position = 0;
                }
                return level;
            }
        };
    }

    private PriceLevel level(long[] chunk, int position) {
        return PriceLevel.of(
                BigDecimal.valueOf(sign * chunk[position], scale), PackedDecimal.unpack(chunk[position + 1]));
    }

    private Ladder atScale(int finer) {
        long factor = BigDecimal.ONE.scaleByPowerOfTen(finer - scale).longValueExact();
        long[][] rescaled = new long[chunks.length][];
        for (int i = 0; i < chunks.length; i++) {
            rescaled[i] = chunks[i].clone();
            for (int position = 0; position < rescaled[i].length; position += 2) {
                rescaled[i][position] = Math.multiplyExact(rescaled[i][position], factor);
            }
        }
        long boundary = isCutOff() ? Math.multiplyExact(lastTrustedKey, factor) : WHOLE_SIDE;
        return new Ladder(
                sign,
                finer,
                rescaled,
                Arrays.stream(rescaled).mapToLong(chunk -> chunk[0]).toArray(),
                boundary,
                size,
                trusted);
    }

    /** Zero packs to zero, whatever its scale. */
    private static long pack(BigDecimal quantity) {
        long packed = quantity.signum() == 0 ? 0 : PackedDecimal.of(quantity);
        if (packed == PackedDecimal.NONE) {
            throw new ArithmeticException("A quantity is negative or has over " + PackedDecimal.MAX_DIGITS + " digits");
        }
        return packed;
    }

    private final class Editor {
        private long[][] edited = chunks.clone();
        /** Shared with earlier views, so it is replaced and never changed. */
        private long[] editedFloors = floors;

        private int editedSize = size;
        private int editedTrusted = trusted;
        /** The chunk touched last. A diff lists its prices in order, so the next one is usually there too. */
        private int index;
        /** Whether that chunk is already a copy that no view can see. */
        private boolean isCopy;

        Ladder finish() {
            return new Ladder(sign, scale, edited, editedFloors, lastTrustedKey, editedSize, editedTrusted);
        }

        void set(long key, long quantity) {
            if (edited.length == 0) {
                if (quantity != 0) {
                    edited = new long[][] {{key, quantity}};
                    editedFloors = new long[] {key};
                    count(key, 1);
                }
                return;
            }
            moveTo(key);
            long[] chunk = edited[index];
            int position = 0;
            while (position < chunk.length && chunk[position] < key) {
                position += 2;
            }
            boolean exists = position < chunk.length && chunk[position] == key;
            if (exists && quantity != 0) {
                replace(isCopy ? chunk : chunk.clone())[position + 1] = quantity;
            } else if (exists) {
                remove(chunk, position);
                count(key, -1);
            } else if (quantity != 0) {
                insert(chunk, position, key, quantity);
                count(key, 1);
            }
        }

        /** Finds the last chunk whose floor is at or below the key, or else the first. */
        private void moveTo(long key) {
            long[] bounds = editedFloors;
            if ((index == 0 || bounds[index] <= key) && (index + 1 == bounds.length || key < bounds[index + 1])) {
                return;
            }
            int low = 0;
            for (int left = bounds.length; left > 1; left -= left / 2) {
                int middle = low + left / 2;
                low = bounds[middle] <= key ? middle : low;
            }
            index = low;
            isCopy = false;
        }

        private void insert(long[] chunk, int position, long key, long quantity) {
            long[] longer = Arrays.copyOf(chunk, chunk.length + 2);
            System.arraycopy(chunk, position, longer, position + 2, chunk.length - position);
            longer[position] = key;
            longer[position + 1] = quantity;
            if (longer.length <= MAX_CHUNK_LENGTH) {
                replace(longer);
                return;
            }
            edited = Arrays.copyOf(edited, edited.length + 1);
            System.arraycopy(edited, index + 1, edited, index + 2, edited.length - index - 2);
            replace(Arrays.copyOf(longer, MAX_CHUNK_LENGTH / 2));
            edited[index + 1] = Arrays.copyOfRange(longer, MAX_CHUNK_LENGTH / 2, longer.length);
            editedFloors = Arrays.copyOf(editedFloors, edited.length);
            System.arraycopy(editedFloors, index + 1, editedFloors, index + 2, edited.length - index - 2);
            editedFloors[index + 1] = edited[index + 1][0];
        }

        private void remove(long[] chunk, int position) {
            if (chunk.length > 2) {
                long[] shorter = replace(Arrays.copyOf(chunk, chunk.length - 2));
                System.arraycopy(chunk, position + 2, shorter, position, shorter.length - position);
                return;
            }
            System.arraycopy(edited, index + 1, edited, index, edited.length - index - 1);
            edited = Arrays.copyOf(edited, edited.length - 1);
            long[] fewer = Arrays.copyOf(editedFloors, edited.length);
            System.arraycopy(editedFloors, index + 1, fewer, index, fewer.length - index);
            editedFloors = fewer;
            index = 0;
            isCopy = false;
        }

        private long[] replace(long[] copy) {
            edited[index] = copy;
            isCopy = true;
            return copy;
        }

        private void count(long key, int change) {
            editedSize += change;
            if (key <= lastTrustedKey) {
                editedTrusted += change;
            }
        }
    }
}
