package io.github.binancefutures.history.internal;

import io.github.binancefutures.coinm.CoinmStreams;
import io.github.binancefutures.history.History;
import io.github.binancefutures.history.Rows;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.HistoryQuery;
import io.github.binancefutures.model.Kline;
import io.github.binancefutures.model.KlineEvent;
import io.github.binancefutures.model.KlineInterval;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.spec.PagedQuery;
import io.github.binancefutures.usdm.UsdmStreams;
import java.time.Instant;
import java.util.Objects;

/** The history of one client. */
public final class ClientHistory implements History {
    private final ClientContext context;
    private final PatientCaller caller;

    public ClientHistory(ClientContext context) {
        this(context, PatientCaller.of(context));
    }

    private ClientHistory(ClientContext context, PatientCaller caller) {
        this.context = context;
        this.caller = caller;
    }

    @Override
    public <T> Rows<T> rows(HistoryQuery<T> query, Instant from, Instant to) {
        PagedQuery.Bound bound = PagedQuery.Bound.of(Objects.requireNonNull(query, "query"), context.operations());
        Selection selection = Selection.of(context.operations(), bound.operationId(), bound.arguments());
        Range range = Range.of(from, to);
        return new LazyRows<>(
                gaps -> new Download(caller, selection, range, caller.exchangeTime(), gaps), GapPolicy.STRICT);
    }

    @Override
    public Subscription followKlines(
            String symbol, KlineInterval interval, Instant from, StreamListener<? super Kline> listener) {
        EventStream<KlineEvent> live = context.resources().market() == Market.USDM
                ? new UsdmStreams(context.streams()).klines(symbol, interval)
                : new CoinmStreams(context.streams()).klines(symbol, interval);
        // The series reports each fault to its listener, and tries again by itself.
        History reporting = new ClientHistory(context, caller.through(context.restCaller()));
        KlineSeries.Past past = (start, end) -> reporting.klines(symbol, interval, start, end);
        // What only the stream offers must be refused here, not later on the listener's thread.
        past.between(Objects.requireNonNull(from, "from"), from);
        return new KlineSeries(
                        context.platform(),
                        live.name(),
                        past,
                        caller,
                        from,
                        Objects.requireNonNull(listener, "listener"))
                .follow(live);
    }
}
