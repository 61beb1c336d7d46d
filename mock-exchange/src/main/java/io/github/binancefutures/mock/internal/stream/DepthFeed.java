package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.MarketView;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Book diffs joined over a period, or the top of the book after each period that changed it. */
final class DepthFeed implements Feed {
    private final boolean joins;
    private final Function<Change, MarketView.Depth> sides;
    private final Deque<Change> changes = new ArrayDeque<>();

    /** The net effect of consecutive diffs. */
    private static final class Change {
        final Contract contract;
        final MarketEvent.DepthDiff first;
        final Map<BigDecimal, Level> bids = new TreeMap<>();
        final Map<BigDecimal, Level> asks = new TreeMap<>();
        MarketEvent.DepthDiff last;

        Change(Contract contract, MarketEvent.DepthDiff first) {
            this.contract = contract;
            this.first = first;
            last = first;
        }

        void add(MarketEvent.DepthDiff diff) {
            last = diff;
            diff.bids().forEach(level -> bids.put(level.price(), level));
            diff.asks().forEach(level -> asks.put(level.price(), level));
        }
    }

    private DepthFeed(boolean joins, Function<Change, MarketView.Depth> sides) {
        this.joins = joins;
        this.sides = sides;
    }

    static DepthFeed ofDiffs(boolean joins) {
        return new DepthFeed(
                joins,
                change -> new MarketView.Depth(
                        change.last.lastUpdateId(),
                        change.last.time(),
                        List.copyOf(change.bids.values()),
                        List.copyOf(change.asks.values())));
    }

    static DepthFeed ofTop(MarketView view, int levels) {
        return new DepthFeed(true, change -> view.depth(change.contract.symbol(), levels));
    }

    @Override
    public void accept(Contract contract, MarketEvent event) {
        if (event instanceof MarketEvent.DepthDiff diff) {
            if (changes.isEmpty() || !joins) {
                changes.add(new Change(contract, diff));
            }
            changes.getLast().add(diff);
        }
    }

    @Override
    public Optional<MarketEvent.Topic> topic() {
        return Optional.of(MarketEvent.Topic.BOOK);
    }

    @Override
    public long newsAt() {
        return changes.isEmpty() ? Long.MAX_VALUE : 0;
    }

    @Override
    public List<String> flush(long now) {
        List<JsonNode> events = new ArrayList<>();
        for (Change change : changes) {
            MarketView.Depth levels = sides.apply(change);
            // The book is ahead while the later diffs of one action are still to come. This event waits for them.
            if (levels.lastUpdateId() > change.last.lastUpdateId()) {
                return Feeds.texts(events);
            }
            ObjectNode event = Feeds.event("depthUpdate", now)
                    .put("T", change.last.time())
                    .put("s", change.contract.symbol())
                    .put("ps", change.contract.pair())
                    .put("U", change.first.firstUpdateId())
                    .put("u", change.last.lastUpdateId())
                    .put("pu", change.first.previousUpdateId());
            write(levels.bids(), event.putArray("b"));
            write(levels.asks(), event.putArray("a"));
            events.add(event.put("st", Feeds.marketType(change.contract)));
        }
        changes.clear();
        return Feeds.texts(events);
    }

    private static void write(List<Level> levels, ArrayNode side) {
        levels.forEach(level -> side.addArray()
                .add(level.price().toPlainString())
                .add(level.quantity().toPlainString()));
    }
}
