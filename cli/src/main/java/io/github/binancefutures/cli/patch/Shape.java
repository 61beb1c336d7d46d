package io.github.binancefutures.cli.patch;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The forms in which one value has been seen. It keeps no values, so that none can reach the spec. */
final class Shape {
    /** A name that is safe in YAML, in Java and in a comment. */
    static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w-]{0,63}");

    private static final int MAX_FIELDS = 100;
    private static final int MAX_DEPTH = 8;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,30}\\.\\d{1,30}");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,30}");

    /** From 2017, before the first futures, to 2100, the delivery date of a perpetual. */
    private static final long FIRST_MILLIS = 1_500_000_000_000L;

    private static final long LAST_MILLIS = 4_140_000_000_000L;

    enum Form {
        NULL,
        BOOLEAN,
        ZERO,
        EPOCH_MILLIS,
        INTEGER,
        NUMBER,
        EMPTY_TEXT,
        WHOLE_TEXT,
        DECIMAL_TEXT,
        TEXT,
        ARRAY,
        OBJECT;

        static Form of(@Nullable Object value) {
            if (value instanceof BigDecimal number) {
                if (number.scale() > 0
                        || number.precision() - number.scale() > 19
                        || number.toBigInteger().bitLength() > 63) {
                    return NUMBER;
                }
                long whole = number.longValue();
                return whole == 0 ? ZERO : whole >= FIRST_MILLIS && whole <= LAST_MILLIS ? EPOCH_MILLIS : INTEGER;
            }
            if (value instanceof String text) {
                if (WHOLE.matcher(text).matches()) {
                    return WHOLE_TEXT;
                }
                return text.isEmpty() ? EMPTY_TEXT : DECIMAL.matcher(text).matches() ? DECIMAL_TEXT : TEXT;
            }
            if (value == null) {
                return NULL;
            }
            return value instanceof Boolean ? BOOLEAN : value instanceof List ? ARRAY : OBJECT;
        }

        boolean isInteger() {
            return this == ZERO || this == EPOCH_MILLIS || this == INTEGER;
        }
    }

    private final int depth;
    private final Set<Form> forms = EnumSet.noneOf(Form.class);
    private final Map<String, Shape> fields = new LinkedHashMap<>();
    private @Nullable Shape items;
    private boolean isTooOdd;

    Shape(int depth) {
        this.depth = depth;
    }

    void add(@Nullable Object value) {
        forms.add(Form.of(value));
        if (depth == MAX_DEPTH) {
            isTooOdd = true;
        } else if (value instanceof List<?> list) {
            list.forEach(items()::add);
        } else if (value instanceof Map<?, ?> object) {
            object.forEach((key, field) -> addField(key.toString(), field));
        }
    }

    boolean has(Form form) {
        return forms.contains(form);
    }

    boolean hasInteger() {
        return forms.stream().anyMatch(Form::isInteger);
    }

    Map<String, Shape> fields() {
        return fields;
    }

    Shape items() {
        if (items == null) {
            items = new Shape(depth + 1);
        }
        return items;
    }

    /** Tells whether one schema can say what was seen: a list or an object goes with no other form but null. */
    boolean hasOneSchema() {
        boolean isMixed = (has(Form.ARRAY) || has(Form.OBJECT)) && forms.size() > (has(Form.NULL) ? 2 : 1);
        return !isTooOdd
                && !isMixed
                && (items == null || items.hasOneSchema())
                && fields.values().stream().allMatch(Shape::hasOneSchema);
    }

    private void addField(String key, @Nullable Object value) {
        if (fields.containsKey(key)
                || (fields.size() < MAX_FIELDS && KEY.matcher(key).matches())) {
            fields.computeIfAbsent(key, unused -> new Shape(depth + 1)).add(value);
        } else {
            isTooOdd = true;
        }
    }
}
