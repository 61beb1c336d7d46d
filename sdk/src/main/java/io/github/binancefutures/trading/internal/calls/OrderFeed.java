package io.github.binancefutures.trading.internal.calls;

import io.github.binancefutures.internal.RecentOrderIds;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes each state of an order that this client learns to the requests that are under way, and to the trackers. */
public final class OrderFeed {
    private static final Logger LOG = LoggerFactory.getLogger(OrderFeed.class);

    private record ClientId(String symbol, String id) {}

    private final RecentOrderIds recentIds;
    private final Map<Object, List<Watch>> watches = new ConcurrentHashMap<>();
    private final List<Consumer<OrderSnapshot>> trackers = new CopyOnWriteArrayList<>();

    private volatile Consumer<Change> absences = change -> {};

    public OrderFeed(RecentOrderIds recentIds) {
        this.recentIds = recentIds;
    }

    /** Starts to collect events about a change. Call it before sending, since an event can beat the news that the reply is lost. */
    public Watch watch(Change change) {
        Watch watch = new Watch(
                change.action().places() ? new ClientId(change.symbol(), change.clientOrderId()) : change.key());
        watches.merge(
                watch.subject,
                List.of(watch),
                (present, added) ->
                        Stream.concat(present.stream(), added.stream()).toList());
        return watch;
    }

    public void onEvent(UserEvent event) {
        try {
            OrderSnapshots.in(event).ifPresent(order -> {
                note(order);
                for (Object subject : List.of(new ClientId(order.symbol(), order.clientOrderId()), order.key())) {
                    watches.getOrDefault(subject, List.of()).forEach(watch -> watch.see(order));
                }
            });
        } catch (IllegalStateException incomplete) {
            LOG.debug("An order's event lacks a field, so only lookups can settle it", incomplete);
        }
    }

    /** Takes an order from a reply or a lookup, before the user gets it. */
    public void onAnswer(OrderSnapshot order) {
        note(order);
        trackers.forEach(tracker -> tracker.accept(order));
    }

    /** Returns the action that ends the following. */
    public Runnable followAnswers(Consumer<OrderSnapshot> tracker) {
        trackers.add(tracker);
        return () -> trackers.remove(tracker);
    }

    /** Takes a change that was in doubt, and has been settled as not done. */
    public void onAbsence(Change change) {
        absences.accept(change);
    }

    public void reportAbsencesTo(Consumer<Change> taker) {
        absences = taker;
    }

    private void note(OrderSnapshot order) {
        recentIds.note(order.symbol(), order.isConditional(), order.clientOrderId(), order.id());
    }

    /** The orders that the stream has shown for one change. */
    public final class Watch {
        private final Object subject;
        private final Map<OrderKey, OrderSnapshot> seen = new LinkedHashMap<>();
        private Runnable listener = () -> {};

        private Watch(Object subject) {
            this.subject = subject;
        }

        public synchronized List<OrderSnapshot> seen() {
            return List.copyOf(seen.values());
        }

        /** Sets what runs, on the stream's thread, after each sighting. */
        public synchronized void whenSeen(Runnable action) {
            listener = action;
        }

        public void close() {
            watches.computeIfPresent(subject, (key, present) -> {
                List<Watch> others =
                        present.stream().filter(watch -> !watch.equals(this)).toList();
                return others.isEmpty() ? null : others;
            });
        }

        private void see(OrderSnapshot order) {
            Runnable action;
            synchronized (this) {
                seen.merge(order.key(), order, (known, next) -> known.advancedTo(next, false));
                action = listener;
            }
            action.run();
        }
    }
}
