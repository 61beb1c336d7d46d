package io.github.binancefutures.risk;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.MarkPriceEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The mark prices that are in use, each from its stream. A symbol is followed from the first question until none has come for a while. */
final class MarkPrices {
    private static final long STALE = Duration.ofSeconds(5).toNanos();
    private static final long UNUSED = Duration.ofSeconds(30).toNanos();

    /** Times come in whole milliseconds, by a clock that is estimated. */
    private static final long ROUNDING = Duration.ofMillis(50).toNanos();

    private record Price(BigDecimal value, long madeAt) {}

    private final ClientContext context;
    private final Timers timers;
    private final Runnable onChange;
    private final SharedRead<String> reads;
    private final Map<String, Feed> feeds = new ConcurrentHashMap<>();

    MarkPrices(ClientContext context, Runnable onChange) {
        this.context = context;
        this.timers = context.resources().timers();
        this.onChange = onChange;
        this.reads = new SharedRead<>(timers, this::fetch);
    }

    /** Returns the price, or null if there is no fresh one. It calls nothing on this thread, so the caller may hold a lock. */
    @Nullable
    BigDecimal fresh(String symbol) {
        Feed feed = feed(symbol);
        long now = timers.nanos();
        feed.askedAt = now;
        Price price = feed.price;
        return price != null && now - price.madeAt() <= STALE ? price.value() : null;
    }

    /** Asks by REST, for the time before the stream's first event and for its gaps. */
    CompletableFuture<?> read(String symbol) {
        return reads.start(symbol);
    }

    private CompletableFuture<?> fetch(String symbol) {
        return Futures.attempt(() -> context.housekeepingCaller(Duration.ZERO)
                        .callAsync(context.operation(Operations.LIST_MARK_PRICES), Map.of(Wire.SYMBOL, symbol)))
                .thenAccept(reply -> reply.body().stream()
                        .filter(row -> row.symbol().equals(symbol))
                        .forEach(row -> feed(symbol).take(row.markPrice(), row.time())));
    }

    private Feed feed(String symbol) {
        Feed feed = feeds.get(symbol);
        if (feed != null) {
            return feed;
        }
        Feed made = new Feed(symbol);
        Feed other = feeds.putIfAbsent(symbol, made);
        if (other == null) {
            context.execute(made::open);
        }
        return other == null ? made : other;
    }

    private final class Feed implements StreamListener<MarkPriceEvent> {
        private final String symbol;
        private volatile @Nullable Price price;
        private volatile long askedAt = timers.nanos();
        private volatile @Nullable Subscription subscription;
        private long toldAt;

        Feed(String symbol) {
            this.symbol = symbol;
        }

        @SuppressWarnings("unchecked") // The spec gives every stream of this name that payload.
        void open() {
            try {
                StreamHub hub = context.streams();
                var spec = (StreamSpec<MarkPriceEvent>) context.market()
                        .streams()
                        .find(symbol + "@markPrice@1s")
                        .orElseThrow();
                subscription = hub.subscribeInternally(
                        spec.name(), sink -> hub.attach(spec, sink), SlowConsumerPolicy.keepLatest(), this);
                var unused = read(symbol);
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(MarkPrices.class).debug("The mark price of {} is not followed", symbol, e);
            }
        }

        @Override
        public void onEvent(MarkPriceEvent event) {
            take(event.markPrice(), event.eventTime());
            Subscription open = subscription;
            if (open != null && timers.nanos() - askedAt > UNUSED) {
                feeds.remove(symbol, this);
                open.close();
            }
        }

        /** The next price makes up for a gap, and until then the last one goes stale. */
        @Override
        public void onGap(StreamGap gap) {}

        void take(BigDecimal value, Instant time) {
            // A message that was held up on its way is as old as it says.
            long age = Math.max(0, context.clock().millis() - time.toEpochMilli());
            long madeAt = timers.nanos()
                    - Duration.ofMillis(Math.min(age, Integer.MAX_VALUE)).toNanos();
            synchronized (this) {
                Price known = price;
                if (value.signum() <= 0 || (known != null && known.madeAt() - madeAt > ROUNDING)) {
                    return;
                }
                price = new Price(value, madeAt);
                // Observers ask again when they are told, which keeps the stream open. So they hear of an unchanged
                // price now and then.
                if (known != null
                        && known.value().compareTo(value) == 0
                        && madeAt - known.madeAt() <= STALE
                        && madeAt - toldAt < UNUSED / 3) {
                    return;
                }
                toldAt = madeAt;
            }
            onChange.run();
        }
    }
}
