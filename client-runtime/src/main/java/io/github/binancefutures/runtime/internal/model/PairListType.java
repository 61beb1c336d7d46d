package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Literal;
import io.github.binancefutures.runtime.internal.json.PackedDecimal;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array of pairs of decimals in strings, which is most of what a book's stream sends. From the first thing that does not
 * fit {@link DecimalPairs}, it is read like any other list.
 *
 * @param <M> the generated class of a pair
 */
final class PairListType<M extends Model> extends ListType<M> {
    private static final int FIRST_CAPACITY = 2 * 4;
    private static final int GROWTH = 4;
    private static final int TOKENS_OF_A_PAIR = 4;

    /** Where pairs gather until their number is known. It holds those of nearly any diff. */
    private static final ThreadLocal<long[]> SCRATCH = ThreadLocal.withInitial(() -> new long[2 * 256]);

    private static final Literal FIRST_PAIR = Literal.of("[\"");
    private static final Literal WITHIN_PAIR = Literal.of("\",\"");
    private static final Literal BETWEEN_PAIRS = Literal.of("\"],[\"");
    private static final Literal LAST_PAIR = Literal.of("\"]]");

    private final TupleLayout<M> pair;

    PairListType(TupleLayout<M> pair) {
        super(pair);
        this.pair = pair;
    }

    @Override
    Object readItems(JsonParser parser) throws IOException {
        long[] packed = new long[FIRST_CAPACITY];
        int size = 0;
        do {
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                return readRest(parser, new ArrayList<>(new DecimalPairs<>(pair.factory, packed, size)));
            }
            long first = nextDecimal(parser);
            long second = first == PackedDecimal.NONE ? PackedDecimal.NONE : nextDecimal(parser);
            if (second == PackedDecimal.NONE || parser.nextToken() != JsonToken.END_ARRAY) {
                return finishUnusual(parser, new DecimalPairs<>(pair.factory, packed, size), first, second);
            }
            if (2 * size == packed.length) {
                packed = Arrays.copyOf(packed, GROWTH * packed.length);
            }
            packed[2 * size] = first;
            packed[2 * size + 1] = second;
            size++;
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return new DecimalPairs<>(pair.factory, packed, size);
    }

    @Override
    @Nullable
    Object readPlainItems(PlainJson json) {
        if (!json.take(FIRST_PAIR)) {
            return null;
        }
        long[] packed = SCRATCH.get();
        int length = 0;
        do {
            long first = json.packedDecimal();
            long second = json.take(WITHIN_PAIR) ? json.packedDecimal() : PackedDecimal.NONE;
            if (first == PackedDecimal.NONE || second == PackedDecimal.NONE || !json.admit(TOKENS_OF_A_PAIR)) {
                return null;
            }
            if (length == packed.length) {
                packed = Arrays.copyOf(packed, GROWTH * length);
            }
            packed[length++] = first;
            packed[length++] = second;
        } while (json.take(BETWEEN_PAIRS));
        return json.take(LAST_PAIR)
                ? new DecimalPairs<>(pair.factory, Arrays.copyOf(packed, length), length / 2)
                : null;
    }

    private static long nextDecimal(JsonParser parser) throws IOException {
        return parser.nextToken() == JsonToken.VALUE_STRING
                ? PackedDecimal.parse(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())
                : PackedDecimal.NONE;
    }

    /** The parser stands inside a pair, on the first token that could not be packed. */
    private Object finishUnusual(JsonParser parser, List<M> before, long first, long second) throws IOException {
        @Nullable Object[] slots = new Object[2];
        int position = 0;
        for (long number : new long[] {first, second}) {
            if (number != PackedDecimal.NONE) {
                slots[position++] = PackedDecimal.unpack(number);
            }
        }
        List<Object> items = new ArrayList<>(before);
        items.add(pair.readRest(parser, slots, position));
        parser.nextToken();
        return readRest(parser, items);
    }
}
