package io.github.binancefutures.history.internal;

import io.github.binancefutures.coinm.internal.CoinmPaging;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.spec.Paging;
import io.github.binancefutures.usdm.internal.UsdmPaging;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A paged operation, with the arguments that select its rows whatever the time. */
public record Selection(Operation<List<Model>> operation, Paging paging, Map<String, String> arguments) {
    private static final Pattern STEP = Pattern.compile("([1-9]\\d{0,3})([smhdwM])");
    private static final Duration SHORTEST_MONTH = Duration.ofDays(28);

    /** Takes checked arguments. Throws an {@link IllegalArgumentException} if the operation does not page, or they would get in the way. */
    @SuppressWarnings("unchecked") // The generator allows x-paging only on a list of models.
    public static Selection of(OperationRegistry operations, String operationId, Map<String, String> arguments) {
        Paging paging = pagingOf(operations, operationId);
        Paging.Cursor cursor = paging.cursor();
        for (String name : arguments.keySet()) {
            if (name.equals(Paging.START)
                    || name.equals(Paging.END)
                    || (cursor != null && name.equals(cursor.parameter()))) {
                throw new IllegalArgumentException(
                        operationId + ": leave out " + name + ". Paging sets it from the range.");
            }
        }
        if (!arguments.getOrDefault(Paging.LIMIT, "1").matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException(operationId + ": limit is the size of a page, and must be at least 1.");
        }
        return new Selection((Operation<List<Model>>) operations.operation(operationId), paging, arguments);
    }

    /** Returns an operation's rules, or throws an {@link IllegalArgumentException} that lists the operations that have some. */
    public static Paging pagingOf(OperationRegistry operations, String operationId) {
        Paging paging = find(operations.market(), operationId);
        if (paging == null) {
            List<String> paged = operations.operationIds().stream()
                    .filter(id -> find(operations.market(), id) != null)
                    .toList();
            throw new IllegalArgumentException(operationId + " has no history on "
                    + operations.market().id() + ". These have: " + String.join(", ", paged) + ".");
        }
        return paging;
    }

    String id() {
        return operation.facts().id();
    }

    /** Returns the cursor, if the ids of these rows form one series. */
    Paging.@Nullable Cursor cursor() {
        Paging.Cursor cursor = paging.cursor();
        return cursor != null && (cursor.per() == null || arguments.containsKey(cursor.per())) ? cursor : null;
    }

    /** Returns the least distance between two rows in milliseconds, or 0 if none is known. */
    long step() {
        String parameter = paging.stepParameter();
        Matcher step = STEP.matcher(parameter == null ? "" : arguments.getOrDefault(parameter, ""));
        if (!step.matches()) {
            return 0;
        }
        Duration unit = switch (step.group(2)) {
            case "s" -> Duration.ofSeconds(1);
            case "m" -> Duration.ofMinutes(1);
            case "h" -> Duration.ofHours(1);
            case "d" -> Duration.ofDays(1);
            case "w" -> Duration.ofDays(7);
            default -> SHORTEST_MONTH;
        };
        return unit.toMillis() * Long.parseLong(step.group(1));
    }

    /** Returns the page size that the user chose, or else the largest of those that cost the least weight a row. */
    int pageSize() {
        String chosen = arguments.get(Paging.LIMIT);
        if (chosen != null) {
            // The exchange cuts a larger page down, and it would then look like the last one.
            return Math.min(Integer.parseInt(chosen), paging.largestPage());
        }
        int best = paging.largestPage();
        long bestWeight = weight(best);
        for (int size = best - 1; size > 0; size--) {
            long weight = weight(size);
            if (weight * best < bestWeight * size) {
                best = size;
                bestWeight = weight;
            }
        }
        return best;
    }

    /** Returns the arguments of one request. */
    Map<String, String> with(int limit, Map<String, Long> position) {
        Map<String, String> all = new LinkedHashMap<>(arguments);
        // In a fixed order, which that of Map.of is not from one JVM to the next.
        new TreeMap<>(position).forEach((name, value) -> all.put(name, Long.toString(value)));
        all.put(Paging.LIMIT, Integer.toString(limit));
        return all;
    }

    private int weight(int limit) {
        return operation.facts().weight().of(with(limit, Map.of()));
    }

    private static @Nullable Paging find(Market market, String operationId) {
        return market == Market.USDM ? UsdmPaging.find(operationId) : CoinmPaging.find(operationId);
    }
}
