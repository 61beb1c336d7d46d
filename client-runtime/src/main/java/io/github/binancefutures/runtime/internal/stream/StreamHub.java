package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.WebSocket;
import org.jspecify.annotations.Nullable;

/**
 * All the stream connections of one client: picks a route and a connection for each stream, and gives each listener
 * its queue. It connects nothing until it is used.
 *
 * <p>Locks are taken in the order hub, link, sink.
 */
public final class StreamHub implements StreamSource, AutoCloseable {
    private static final SlowConsumerPolicy QUEUE = SlowConsumerPolicy.reportGap(4096);
    private static final Duration PING_INTERVAL = Duration.ofSeconds(15);
    private static final Duration HANDSHAKE_DEADLINE = Duration.ofSeconds(20);

    private final Resources resources;
    private final StreamLimits limits;
    private final Mailboxes mailboxes;
    private final List<Link> links = new ArrayList<>();
    private WebSocket.@Nullable Factory http;
    private boolean closed;

    public StreamHub(Resources resources, StreamLimits limits) {
        this.resources = new Resources(
                resources.market(),
                resources.addresses(),
                resources.http(),
                resources.platform(),
                new DeferredReports(resources),
                resources.trafficLog(),
                resources.allowCleartext());
        this.mailboxes = new Mailboxes(this.resources);
        this.limits = limits;
    }

    public StreamLimits limits() {
        return limits;
    }

    @Override
    public <T> EventStream<T> stream(StreamSpec<T> spec) {
        return stream(spec.name(), sink -> attach(spec, sink));
    }

    /** Offers any source of events to users, with the queues, policies and threads of a market stream. */
    public <T> EventStream<T> stream(String name, Function<Sink<T>, Attachment> source) {
        return new BoundStream<>(name, source, QUEUE, mailboxes);
    }

    /** Subscribes a part of the SDK to a source. It is served on the workers, so that no user's listener can hold it up. */
    public <T> Subscription subscribeInternally(
            String name,
            Function<Sink<T>, Attachment> source,
            SlowConsumerPolicy policy,
            StreamListener<? super T> listener) {
        Mailbox<T> mailbox = mailboxes.forSdk(name, listener, policy);
        mailbox.attachTo(source);
        return mailbox;
    }

    /** Tells the user's {@code ClientListener} of a gap. It returns at once, so the caller may hold a lock. */
    public void reportGap(String stream) {
        resources.listener().onGap(stream);
    }

    public synchronized StreamStatus status() {
        Map<String, Duration> lags = new TreeMap<>();
        for (Link link : links) {
            link.lag().ifPresent(lag -> lags.merge(link.endpoint.label(), lag, (a, b) -> a.compareTo(b) > 0 ? a : b));
        }
        return new StreamStatus(
                mailboxes.open().stream()
                        .map(mailbox -> new StreamStatus.Listener(mailbox.name(), mailbox.state(), mailbox.depth()))
                        .toList(),
                lags);
    }

    @Override
    public synchronized List<Subscription> subscriptions() {
        return links.stream().flatMap(link -> link.subscriptions().stream()).toList();
    }

    /** Feeds a market stream straight to a sink, on a connection that already carries it or has room, or on a new one. */
    public synchronized <T> Attachment attach(StreamSpec<T> spec, Sink<T> sink) {
        Endpoint endpoint = Endpoint.market(routeUrl(spec.route()));
        for (boolean mayAdd : new boolean[] {false, true}) {
            for (Link link : links) {
                Attachment attachment = link.endpoint.equals(endpoint) ? link.attach(spec, sink, mayAdd) : null;
                if (attachment != null) {
                    return attachment;
                }
            }
        }
        return open(endpoint, spec, sink);
    }

    /** Gives up the connection that carries a stream, for a caller with proof that the stream has stopped. */
    public synchronized void reconnect(StreamSpec<?> spec, String cause) {
        links.forEach(link -> link.giveUpIfCarrying(spec.name(), cause));
    }

    /** Returns the forms in which this venue may want the listen key, the likeliest first. */
    public List<KeyForm> keyForms(StreamSpec<?> spec) {
        return hasRoute(spec.route()) ? List.of(KeyForm.values()) : List.of(KeyForm.PATH);
    }

    /** Feeds the account's events to a sink, on a connection of their own that closes with the attachment. */
    public synchronized <T> Attachment attachPrivate(StreamSpec<T> spec, String listenKey, KeyForm form, Sink<T> sink) {
        requirePrivateStreams();
        List<String> events = spec.codec() instanceof UnionCodec<T> union ? union.tags() : List.of();
        return open(Endpoint.account(routeUrl(spec.route()), listenKey, form, events), spec, sink);
    }

    /**
     * Checks that a listen key could be used, before one is asked for.
     *
     * @throws IllegalStateException if the client is closed, has no stream URL, or would send the key in clear text
     */
    public synchronized void requirePrivateStreams() {
        HttpUrl url = routeUrl("");
        if (!url.isHttps() && !Addresses.isLoopback(url.host()) && !resources.allowCleartext()) {
            throw new IllegalStateException("The stream URL would carry the listen key unencrypted to " + url.host()
                    + ". Use wss, or allow clear text on the client's builder.");
        }
    }

    /** Ends every subscription and connection, and interrupts listeners that are still busy a second later. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            links.forEach(Link::close);
            links.clear();
        }
        resources.platform().closeListeners();
    }

    private <T> Attachment open(Endpoint endpoint, StreamSpec<T> spec, Sink<T> sink) {
        links.removeIf(Link::isClosed);
        Link link = new Link(endpoint, resources, limits, http());
        Attachment attachment = Objects.requireNonNull(link.attach(spec, sink, true));
        links.add(link);
        link.start();
        return attachment;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The client is closed. Build a new one to subscribe.");
        }
    }

    private boolean hasRoute(String route) {
        return !route.isEmpty() && resources.addresses().streamRoutes();
    }

    private HttpUrl routeUrl(String route) {
        requireOpen();
        HttpUrl base = resources.addresses().stream();
        if (base == null) {
            throw new IllegalStateException("The environment has no stream URL. Give it one with streamUrl(...).");
        }
        return !hasRoute(route)
                ? base
                : base.newBuilder()
                        .addPathSegments(route.startsWith("/") ? route.substring(1) : route)
                        .build();
    }

    private WebSocket.Factory http() {
        if (http == null) {
            OkHttpClient.Builder builder =
                    resources.http().newBuilder().pingInterval(PING_INTERVAL).callTimeout(HANDSHAKE_DEADLINE);
            // A user's logging interceptor would see the listen key in the URL.
            builder.interceptors().clear();
            http = resources.platform().sockets(builder.build());
        }
        return http;
    }
}
