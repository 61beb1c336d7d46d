package io.github.binancefutures.trading.internal.journal;

import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.DeliveredFills;
import io.github.binancefutures.trading.internal.orders.FillId;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a journal's records add up to, and how each is spelt. A record is one of:
 *
 * <pre>
 * sending PENDING-CHANGE
 * ended PENDING-CHANGE-UP-TO-ITS-PRICE
 * placed SYMBOL CLIENT-ID
 * horizon EPOCH-MILLISECONDS
 * fill SYMBOL TRADE-ID ORDER-ID EPOCH-MILLISECONDS
 * </pre>
 */
final class JournalState {
    private static final int PLACED_KEPT = 1000;

    private final Map<String, UnsettledChange> inFlight = new LinkedHashMap<>();
    private final Set<String> placed = new LinkedHashSet<>();
    private final Map<FillId, Instant> fills = new LinkedHashMap<>();
    private @Nullable Instant horizon;

    static String sending(UnsettledChange change) {
        return "sending " + oneLine(change.toString());
    }

    static String ended(Change change) {
        return "ended " + subject(change);
    }

    static String placed(Change change) {
        return "placed " + change.symbol() + " " + change.clientOrderId();
    }

    static String horizon(Instant time) {
        return "horizon " + time.toEpochMilli();
    }

    static String fill(FillId id, Instant time) {
        return "fill " + id.symbol() + " " + id.tradeId() + " " + id.orderId() + " " + time.toEpochMilli();
    }

    /** Takes a record, or throws a {@link RuntimeException} if it is none. */
    void apply(String record) {
        String[] words = record.split(" ", -1);
        String rest = record.substring(words[0].length() + 1);
        switch (words[0]) {
            case "sending" -> {
                UnsettledChange change = UnsettledChange.parse(rest);
                inFlight.put(subject(change.change()), change);
            }
            case "ended" -> inFlight.remove(rest);
            case "placed" -> {
                placed.add(record);
                if (placed.size() > PLACED_KEPT) {
                    placed.remove(placed.iterator().next());
                }
            }
            case "horizon" -> {
                horizon = Instant.ofEpochMilli(Long.parseLong(rest));
                fills.values().removeIf(horizon::isAfter);
            }
            case "fill" ->
                fills.put(
                        new FillId(words[1], Long.parseLong(words[2]), Long.parseLong(words[3])),
                        Instant.ofEpochMilli(Long.parseLong(words[4])));
            default -> throw new IllegalArgumentException("unknown record");
        }
    }

    /** Returns the fewest records that add up to the same. */
    List<String> records() {
        List<String> records = new ArrayList<>(placed);
        inFlight.values().forEach(change -> records.add(sending(change)));
        if (horizon != null) {
            records.add(horizon(horizon));
        }
        fills.forEach((id, time) -> records.add(fill(id, time)));
        return records;
    }

    List<UnsettledChange> inFlight() {
        return List.copyOf(inFlight.values());
    }

    boolean isInFlight(Change change) {
        return inFlight.containsKey(subject(change));
    }

    /** Tells whether any order with the same client id is in flight. */
    boolean isBeingPlaced(Change placement) {
        return inFlight.values().stream()
                .map(UnsettledChange::change)
                .anyMatch(other -> other.action().places()
                        && other.clientOrderId().equals(placement.clientOrderId())
                        && other.symbol().equals(placement.symbol()));
    }

    /** Returns the {@link #placed} records. */
    Set<String> placedIds() {
        return new HashSet<>(placed);
    }

    Optional<DeliveredFills> deliveredFills() {
        return Optional.ofNullable(horizon).map(time -> new DeliveredFills(time, new LinkedHashMap<>(fills)));
    }

    private static String subject(Change change) {
        return oneLine(UnsettledChange.subject(change));
    }

    /** The client id of an order from elsewhere is not ours to trust. */
    private static String oneLine(String text) {
        return text.replace('\n', '-').replace('\r', '-');
    }
}
