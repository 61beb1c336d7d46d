package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A reply that is an array of objects, or one of them alone, as the exchange sends when asked for one symbol.
 *
 * @param <E> the type of the rows
 */
final class RowsCodec<E extends Model> implements Codec<List<E>> {
    private final ValueType<E> row;
    private final ListType<E> array;
    private final boolean emptyObjectMeansNone;

    RowsCodec(ValueType<E> row, boolean emptyObjectMeansNone) {
        this.row = row;
        this.array = new ListType<>(row);
        this.emptyObjectMeansNone = emptyObjectMeansNone;
    }

    @Override
    public List<E> read(JsonParser parser) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return array.read(parser);
        }
        E only = row.read(parser);
        if (Arrays.stream(only.slots).anyMatch(Objects::nonNull)) {
            return new BareObject<>(only, 1);
        }
        if (emptyObjectMeansNone && only.unknown.isEmpty()) {
            return new BareObject<>(only, 0);
        }
        throw Json.unexpected(JsonToken.START_OBJECT, array.description());
    }

    @Override
    public @Nullable List<E> readPlain(PlainJson json) {
        int start = json.position();
        boolean bare = json.take('{');
        json.rewind(start);
        if (!bare) {
            return array.readPlain(json);
        }
        E only = row.readPlain(json);
        return only == null ? null : new BareObject<>(only, 1);
    }

    @Override
    public void write(List<E> rows, JsonGenerator generator) throws IOException {
        if (rows instanceof BareObject<E> bare) {
            row.write(bare.object, generator);
        } else {
            array.write(rows, generator);
        }
    }

    /** Remembers that there was no array, so that none is written back. */
    private static final class BareObject<E> extends AbstractList<E> implements RandomAccess {
        private final E object;
        private final int size;

        BareObject(E object, int size) {
            this.object = object;
            this.size = size;
        }

        @Override
        public E get(int index) {
            Objects.checkIndex(index, size);
            return object;
        }

        @Override
        public int size() {
            return size;
        }
    }
}
