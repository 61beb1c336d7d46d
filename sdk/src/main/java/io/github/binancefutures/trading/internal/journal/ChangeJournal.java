package io.github.binancefutures.trading.internal.journal;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.DeliveredFills;
import io.github.binancefutures.trading.internal.orders.FillId;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A client's journal of changes in flight and of delivered fills. It does nothing until a file is opened. */
public final class ChangeJournal {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration PATIENCE_OF_A_WAY_OUT = Duration.ofMillis(100);

    private final ClientContext context;
    private final Lifetime lifetime;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final AtomicBoolean fillsClaimed = new AtomicBoolean();
    private final Set<String> placedBeforeRestart = ConcurrentHashMap.newKeySet();
    private final Set<String> inFlightAtRestart = ConcurrentHashMap.newKeySet();
    private volatile @Nullable JournalWriter writer;

    public ChangeJournal(ClientContext context, Lifetime lifetime) {
        this.context = context;
        this.lifetime = lifetime;
    }

    /** Opens the file, and returns what was in flight when it was last used. */
    public List<UnsettledChange> open(Path path) {
        lifetime.requireAlive();
        if (claimed.getAndSet(true)) {
            throw new IllegalStateException("This client has a journal already. Open it once, before the first order.");
        }
        JournalFile file = null;
        try {
            file = JournalFile.lock(path, context.resources().market());
            JournalWriter opened = new JournalWriter(context.platform(), file);
            List<UnsettledChange> inFlight = opened.read(JournalState::inFlight);
            placedBeforeRestart.addAll(opened.read(JournalState::placedIds));
            inFlight.forEach(change -> inFlightAtRestart.add(JournalState.placed(change.change())));
            writer = opened;
            lifetime.whenOver(opened::close);
            return inFlight;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The journal " + path + " cannot be opened (" + e
                            + "). Give a file in a folder that this process may write.",
                    e);
        } finally {
            if (writer == null) {
                if (file != null) {
                    file.release();
                }
                claimed.set(false);
            }
        }
    }

    public boolean isOpen() {
        return writer != null;
    }

    public boolean isWritable() {
        JournalWriter open = writer;
        return open != null && !open.isFailing() && !lifetime.isOver();
    }

    /** Completes when the changes may be sent, or fails with a {@link NotSentException}. Ways out always may, after a moment at most. */
    public CompletableFuture<Boolean> beforeSending(TradingCall call, List<Change> changes) {
        Handle<?, ?> operation = changes.get(0).action().operation();
        // The time of sending tells an order from an older one with its id, so it must be the exchange's. Signing waits
        // for that anyway.
        return call.await(operation, context.clock().ready().handle((ready, failure) -> true))
                .thenCompose(ready -> call.await(operation, write(operation, changes)));
    }

    private CompletableFuture<Boolean> write(Handle<?, ?> operation, List<Change> changes) {
        JournalWriter open = Objects.requireNonNull(writer);
        boolean wayOut = changes.stream().allMatch(Change::isWayOut);
        boolean knownToFail = open.isFailing();
        CompletableFuture<Boolean> durable = open.addDurably(records(changes));
        CompletableFuture<Boolean> cleared = new CompletableFuture<>();
        Consumer<String> failed = why -> {
            if (wayOut) {
                cleared.complete(false);
            } else {
                cleared.completeExceptionally(new NotSentException(new Failure(
                        operation.id(),
                        "was not sent: the journal " + open.path() + " " + why,
                        "Mend the disk, then send it again. Cancels and closing orders still go.")));
            }
        };
        Timers.Timer limit = context.platform()
                .networkTimers()
                .schedule(
                        wayOut ? PATIENCE_OF_A_WAY_OUT : PATIENCE,
                        () -> context.execute(() -> {
                            if (!wayOut) {
                                open.stalled();
                            }
                            failed.accept("took over " + PATIENCE.toSeconds() + " seconds to write");
                        }));
        Runnable release = lifetime.whenOver(() -> failed.accept("was closed with the client"));
        Futures.whenDone(
                durable,
                cleared::complete,
                failure -> failed.accept(
                        "cannot be written (" + Objects.requireNonNullElse(failure.getCause(), failure) + ")"));
        if (wayOut && knownToFail) {
            cleared.complete(false);
        }
        return cleared.whenComplete((result, failure) -> {
            limit.cancel();
            release.run();
        });
    }

    /** Notes how a change ended. Without a result it was not sent, and with an unknown one it stays in flight. */
    public void ended(Change change, @Nullable Result result) {
        JournalWriter open = writer;
        if (open == null || result instanceof Result.Unknown || !open.read(state -> state.isInFlight(change))) {
            return;
        }
        if (change.action().places() && change.orderId() != Change.FRESH_ID) {
            String placed = JournalState.placed(change);
            if (result instanceof Result.Done) {
                open.add(placed);
                if (inFlightAtRestart.contains(placed)) {
                    placedBeforeRestart.add(placed);
                }
            } else {
                inFlightAtRestart.remove(placed);
            }
        }
        open.add(JournalState.ended(change));
    }

    /**
     * Returns why an order would be a repeat. A restarted bot cannot know which of its last orders went out. A closing order is refused
     * only if it was in flight, since a bot that always gives its stop the same id must still be able to place it.
     */
    public Optional<String> objectionTo(Change placement) {
        JournalWriter open = writer;
        if (open == null) {
            return Optional.empty();
        }
        String placed = JournalState.placed(placement);
        String order = "an order with client id " + placement.clientOrderId();
        if (open.read(state -> state.isBeingPlaced(placement))) {
            return Optional.of("the outcome of " + order + " is not known yet");
        }
        return placedBeforeRestart.contains(placed) && (!placement.reduces() || inFlightAtRestart.contains(placed))
                ? Optional.of(order + " was placed before the restart")
                : Optional.empty();
    }

    /** Tells whether the caller is now the one tracker that notes its fills here. */
    public boolean claimFills() {
        return isOpen() && !fillsClaimed.getAndSet(true);
    }

    public void releaseFills() {
        fillsClaimed.set(false);
    }

    /** Returns the fills that were delivered, unless no tracker has used this journal. */
    public Optional<DeliveredFills> deliveredFills() {
        return Objects.requireNonNull(writer).read(JournalState::deliveredFills);
    }

    public void delivered(Fill fill) {
        Objects.requireNonNull(writer).add(JournalState.fill(FillId.of(fill), fill.time()));
    }

    public void deliveredAllBefore(Instant horizon) {
        Objects.requireNonNull(writer).add(JournalState.horizon(horizon));
    }

    private List<String> records(List<Change> changes) {
        Instant now = context.clock().instant();
        Duration offset = Duration.between(context.resources().timers().now(), now);
        Instant deadline = now.plus(UnsettledChange.window(context.settings().recvWindow()));
        return changes.stream()
                .map(change -> JournalState.sending(new UnsettledChange(change, now, deadline, offset)))
                .toList();
    }
}
