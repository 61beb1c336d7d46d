package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The queues of one symbol in price-time order, and what has changed in them since the last diff. While nobody watches,
 * the house's levels are laid out only when the book is read.
 */
public final class OrderBook {
    private static final class PriceQueue {
        final Set<Resting> entries = new LinkedHashSet<>();
        BigDecimal total = ZERO;

        @Nullable
        Resting outside;
    }

    private static final class Ladder {
        final NavigableMap<BigDecimal, PriceQueue> queues;
        /** The total that each touched level had when the last diff went out. */
        final NavigableMap<BigDecimal, BigDecimal> published = new TreeMap<>();

        /** The accounts' own entries. */
        final NavigableMap<BigDecimal, List<Order>> orders;

        @Nullable
        Order bestOrder;

        Ladder(Comparator<BigDecimal> bestFirst) {
            queues = new TreeMap<>(bestFirst);
            orders = new TreeMap<>(bestFirst);
        }

        void file(Order order, boolean resting) {
            List<Order> level = orders.computeIfAbsent(order.price, price -> new ArrayList<>());
            if (resting) {
                level.add(order);
            } else if (level.remove(order) && level.isEmpty()) {
                orders.remove(order.price);
            }
            bestOrder = orders.isEmpty() ? null : orders.firstEntry().getValue().get(0);
        }
    }

    private final Ladder bids = new Ladder(Comparator.reverseOrder());
    private final Ladder asks = new Ladder(Comparator.naturalOrder());
    private final Instrument instrument;
    private final Exchange exchange;
    private List<Level> publishedTop = List.of();
    private long updateId;
    private long updateTime;
    /** Whether the house has moved since its levels were laid out. */
    private boolean behindHouse;

    private long houseMovedAt;
    /** Whether nobody watched that move, so that a watcher who came later has no use for its diff. */
    private boolean moveWasUnseen;

    OrderBook(Instrument instrument, Exchange exchange) {
        this.instrument = instrument;
        this.exchange = exchange;
        this.updateId = exchange.ids().updates(1);
        this.updateTime = exchange.now();
    }

    /** Returns the id of the last change. */
    public long updateId() {
        catchUp();
        return updateId;
    }

    /** Returns the time of the last change. */
    public long updateTime() {
        catchUp();
        return updateTime;
    }

    /** Returns the best levels of a side, best first. */
    public List<Level> levels(Side side, int limit) {
        catchUp();
        List<Level> levels = new ArrayList<>();
        for (Map.Entry<BigDecimal, PriceQueue> queue : ladder(side).queues.entrySet()) {
            if (levels.size() == limit) {
                break;
            }
            levels.add(level(queue.getKey(), queue.getValue().total));
        }
        return levels;
    }

    /** Returns the best level of a side, or zeros if it is empty. */
    public Level best(Side side) {
        List<Level> best = levels(side, 1);
        return best.isEmpty() ? level(ZERO, ZERO) : best.get(0);
    }

    /** Tells whether an order of this side and limit would trade at once. */
    boolean isCrossedBy(Side side, BigDecimal limit) {
        catchUp();
        NavigableMap<BigDecimal, PriceQueue> opposite = ladder(side.opposite()).queues;
        return !opposite.isEmpty() && side.accepts(opposite.firstKey(), limit);
    }

    /** Shows a taker what it can reach within its limit, in order of priority, until it returns false. */
    void walk(Side takerSide, BigDecimal limit, Predicate<Resting> taker) {
        catchUp();
        walkAsItLies(takerSide, limit, taker);
    }

    /** Walks without laying out the house's levels, which are right wherever an account has an order. */
    void walkAsItLies(Side takerSide, BigDecimal limit, Predicate<Resting> taker) {
        for (PriceQueue queue :
                ladder(takerSide.opposite()).queues.headMap(limit, true).values()) {
            for (Resting entry : queue.entries) {
                if (!taker.test(entry)) {
                    return;
                }
            }
        }
    }

    /** Returns the accounts' order of a side that would trade first. */
    @Nullable
    Order bestOrder(Side side) {
        return ladder(side).bestOrder;
    }

    /** Returns the best of the accounts' orders that a price lies beyond: above it for a sale, below it for a buy. */
    @Nullable
    Order firstOrderPassedBy(BigDecimal price) {
        if (bids.bestOrder != null && price.compareTo(bids.bestOrder.price) < 0) {
            return bids.bestOrder;
        }
        return asks.bestOrder != null && price.compareTo(asks.bestOrder.price) > 0 ? asks.bestOrder : null;
    }

    /** Tells whether an order of this side and limit would meet one of an account. */
    boolean reachesAnOrder(Side takerSide, BigDecimal limit) {
        Order best = bestOrder(takerSide.opposite());
        return best != null && takerSide.accepts(best.price, limit);
    }

    /** Returns a copy of the accounts' orders that a taker can reach within its limit, in order of priority. */
    List<Order> ordersWithin(Side takerSide, BigDecimal limit) {
        return reachesAnOrder(takerSide, limit)
                ? ladder(takerSide.opposite()).orders.headMap(limit, true).values().stream()
                        .flatMap(List::stream)
                        .toList()
                : List.of();
    }

    /** Shows each of the accounts' orders to an action that leaves them in the book. */
    void forEachOrder(Consumer<Order> action) {
        if (hasOrders()) {
            bids.orders.values().forEach(level -> level.forEach(action));
            asks.orders.values().forEach(level -> level.forEach(action));
        }
    }

    boolean hasOrders() {
        return bids.bestOrder != null || asks.bestOrder != null;
    }

    BigDecimal outsideAt(Side side, BigDecimal price) {
        PriceQueue queue = ladder(side).queues.get(price);
        return queue == null || queue.outside == null ? ZERO : queue.outside.remaining;
    }

    /** Notes that the house has moved without crossing an order, or has left. */
    void setBehindHouse(boolean behind) {
        behindHouse = behind;
        moveWasUnseen = false;
        houseMovedAt = exchange.now();
    }

    /** Ends an action: sends out what it changed, and lets the house refill. Without a watcher, that can wait. */
    void settle() {
        if (behindHouse) {
            boolean nothingNew = moveWasUnseen && bids.published.isEmpty() && asks.published.isEmpty();
            moveWasUnseen = nothingNew || !instrument.isWatchedFor(MarketEvent.Topic.BOOK);
            if (!moveWasUnseen) {
                catchUp();
            }
        } else if (publish(exchange.now())) {
            instrument.house.refill(this);
            publish(exchange.now());
        }
    }

    /** Lays out the house's levels, if they have moved. */
    void catchUp() {
        if (behindHouse) {
            behindHouse = false;
            for (Side side : Side.values()) {
                retainOutside(side, instrument.house.levels(side));
            }
            instrument.house.refill(this);
            if (moveWasUnseen) {
                bids.published.clear();
                asks.published.clear();
                publishedTop = List.of(best(Side.BUY), best(Side.SELL));
                updateId = exchange.ids().updates(1);
                updateTime = houseMovedAt;
            } else {
                publish(houseMovedAt);
            }
        }
    }

    void add(Resting entry) {
        PriceQueue queue = ladder(entry.side).queues.computeIfAbsent(entry.price, price -> new PriceQueue());
        queue.entries.add(entry);
        if (entry instanceof Order order) {
            ladder(entry.side).file(order, true);
        } else {
            queue.outside = entry;
        }
        change(entry, queue, entry.remaining);
    }

    /** Takes an entry out, if it is in the book. What remains of it stays as it is. */
    void remove(Resting entry) {
        PriceQueue queue = ladder(entry.side).queues.get(entry.price);
        if (queue == null || !queue.entries.remove(entry)) {
            return;
        }
        change(entry, queue, entry.remaining.negate());
        if (entry instanceof Order order) {
            ladder(entry.side).file(order, false);
        } else {
            queue.outside = null;
        }
        if (queue.entries.isEmpty()) {
            ladder(entry.side).queues.remove(entry.price);
        }
    }

    /** Changes what remains of an entry of the book, which keeps its place unless nothing does. */
    void resize(Resting entry, BigDecimal remaining) {
        if (remaining.signum() == 0) {
            remove(entry);
        } else {
            PriceQueue queue = Objects.requireNonNull(ladder(entry.side).queues.get(entry.price));
            change(entry, queue, remaining.subtract(entry.remaining));
        }
        entry.remaining = remaining;
    }

    /** Sets the outside liquidity at a price, which must not cross the book. */
    void setOutside(Side side, BigDecimal price, BigDecimal quantity) {
        PriceQueue queue = ladder(side).queues.get(price);
        Resting present = queue == null ? null : queue.outside;
        if (present == null && quantity.signum() > 0) {
            add(new Resting(side, price, quantity));
        } else if (present != null && present.remaining.compareTo(quantity) != 0) {
            resize(present, quantity);
        }
    }

    /** Removes the outside liquidity of a side, except at the prices of the given levels. */
    void retainOutside(Side side, List<Level> levels) {
        Set<BigDecimal> prices = levels.stream().map(Level::price).collect(Collectors.toCollection(TreeSet::new));
        List<Resting> gone = new ArrayList<>();
        ladder(side).queues.forEach((price, queue) -> {
            if (queue.outside != null && !prices.contains(price)) {
                gone.add(queue.outside);
            }
        });
        gone.forEach(this::remove);
    }

    /** Sends out what has changed, and tells whether anything was touched. */
    private boolean publish(long time) {
        if (bids.published.isEmpty() && asks.published.isEmpty()) {
            return false;
        }
        List<Level> changedBids = drain(bids);
        List<Level> changedAsks = drain(asks);
        if (!changedBids.isEmpty() || !changedAsks.isEmpty()) {
            announce(changedBids, changedAsks, time);
        }
        return true;
    }

    /** Sends out a diff that repeats the best levels, so that a reader of a quiet book has one to start from. */
    public void restate() {
        catchUp();
        publishedTop = List.of();
        announce(levels(Side.BUY, 1), levels(Side.SELL, 1), exchange.now());
    }

    private void announce(List<Level> changedBids, List<Level> changedAsks, long time) {
        int changes = Math.max(1, changedBids.size() + changedAsks.size());
        long previous = updateId;
        updateId = exchange.ids().updates(changes);
        updateTime = time;
        String symbol = instrument.symbol();
        instrument.announce(new MarketEvent.DepthDiff(
                symbol, updateTime, updateId - changes + 1, updateId, previous, changedBids, changedAsks));
        List<Level> top = List.of(best(Side.BUY), best(Side.SELL));
        if (!top.equals(publishedTop)) {
            publishedTop = top;
            instrument.announce(new MarketEvent.BestPrices(symbol, updateTime, updateId, top.get(0), top.get(1)));
        }
    }

    private List<Level> drain(Ladder ladder) {
        List<Level> changed = new ArrayList<>();
        ladder.published.forEach((price, before) -> {
            PriceQueue queue = ladder.queues.get(price);
            BigDecimal total = queue == null ? ZERO : queue.total;
            if (total.compareTo(before) != 0) {
                changed.add(level(price, total));
            }
        });
        ladder.published.clear();
        return changed;
    }

    private void change(Resting entry, PriceQueue queue, BigDecimal difference) {
        ladder(entry.side).published.putIfAbsent(entry.price, queue.total);
        queue.total = queue.total.add(difference);
    }

    private Level level(BigDecimal price, BigDecimal quantity) {
        return new Level(
                instrument.contract().scalePrice(price), instrument.contract().scaleQuantity(quantity));
    }

    private Ladder ladder(Side side) {
        return side == Side.BUY ? bids : asks;
    }
}
