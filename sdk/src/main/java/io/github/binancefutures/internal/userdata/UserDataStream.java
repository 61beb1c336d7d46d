package io.github.binancefutures.internal.userdata;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.OrderEchoes;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.stream.Attachment;
import io.github.binancefutures.runtime.internal.stream.Sink;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The account's events for one client. Its listeners share one key and one connection, which last while any listens. */
public final class UserDataStream implements AutoCloseable {
    /** Account events are small and each one matters, so they get a longer queue than market data. */
    private static final SlowConsumerPolicy QUEUE = SlowConsumerPolicy.reportGap(16_384);

    private final ClientContext context;
    private final StreamHub hub;
    private final List<Consumer<UserEvent>> observers = new CopyOnWriteArrayList<>();
    private final StreamSpec<UserEvent> spec;
    private final KeyForms forms;
    private volatile @Nullable KeySession session;
    private boolean closed;

    @SuppressWarnings("unchecked") // The runtime cannot name a generated type.
    public UserDataStream(ClientContext context) {
        this.context = context;
        this.hub = context.streams();
        this.spec = (StreamSpec<UserEvent>) context.market().streams().userData();
        this.forms = new KeyForms(hub.keyForms(spec));
        context.feature(OrderEchoes.class, unused -> new OrderEchoes()).reportTo(() -> {
            KeySession open = session;
            return open == null ? () -> {} : open.beforeOrder();
        });
    }

    public static UserDataStream of(ClientContext context) {
        return context.feature(UserDataStream.class, UserDataStream::new);
    }

    /** Subscribes a part of the SDK, which no user's listener can then hold up. */
    public Subscription subscribeInternally(StreamListener<? super UserEvent> listener) {
        return hub.subscribeInternally(spec.name(), this::attach, QUEUE, listener);
    }

    public EventStream<UserEvent> events() {
        return hub.stream(spec.name(), this::attach).whenSlow(QUEUE);
    }

    /**
     * Shows each event to an observer while anyone is subscribed, without keeping the stream open. The observer runs on the
     * thread that reads the socket, so it must neither block nor throw.
     */
    public void observe(Consumer<UserEvent> observer) {
        observers.add(observer);
    }

    private synchronized Attachment attach(Sink<UserEvent> sink) {
        hub.requirePrivateStreams();
        if (closed || context.settings().credentials() == null) {
            throw new IllegalStateException(
                    closed
                            ? "The client is closed. Build a new one to subscribe."
                            : "The account's events need an API key. Give the client's builder credentials.");
        }
        KeySession joined = session;
        if (joined == null || !joined.add(sink)) {
            joined = new KeySession(
                    context, spec, forms, event -> observers.forEach(observer -> observer.accept(event)));
            joined.add(sink);
            joined.start();
            session = joined;
        }
        KeySession owner = joined;
        return () -> owner.remove(sink);
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (session != null) {
            session.close();
        }
    }
}
