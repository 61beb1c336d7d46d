package io.github.binancefutures.internal.userdata;

import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.stream.Attachment;
import io.github.binancefutures.runtime.internal.stream.KeyForm;
import io.github.binancefutures.runtime.internal.stream.Sink;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Listens on one key in one or more forms of the URL at once, and keeps the first connection that brings an event. A form that the
 * exchange has ended may connect and stay silent, so nothing less than an event tells them apart.
 *
 * <p>Until then the stream counts as live when every form that is not refused has connected or failed to. Locks are taken in the order
 * connection, search, sink.
 */
@SuppressWarnings("ReferenceEquality") // Candidates are told apart by identity.
final class FormSearch implements Attachment {
    /** Takes the stream, and what the search finds. {@link #refused} means that every form was. */
    interface Result extends Sink<UserEvent> {
        void heardOn(KeyForm form);
    }

    private final String name;
    private final Timers timers;
    private final Result sink;
    private final List<Candidate> candidates = new ArrayList<>();
    private @Nullable Candidate chosen;
    private boolean live;

    /** When the stream was last announced as live. */
    private @Nullable Instant liveAt;

    private String lastCause = "";

    FormSearch(String name, List<KeyForm> forms, Timers timers, Result sink) {
        this.name = name;
        this.timers = timers;
        this.sink = sink;
        forms.forEach(form -> candidates.add(new Candidate(form)));
    }

    /** Connects. The caller holds no lock. */
    void start(StreamHub hub, StreamSpec<UserEvent> spec, String key) {
        for (Candidate candidate : candidates) {
            Attachment made = hub.attachPrivate(spec, key, candidate.form, candidate);
            synchronized (this) {
                candidate.attachment = made;
                if (chosen != null && chosen != candidate) {
                    candidate.drop();
                }
            }
        }
    }

    @Override
    public synchronized void detach() {
        candidates.forEach(Candidate::drop);
    }

    private void choose(Candidate winner) {
        if (!live || !winner.announced) {
            interrupt();
            announce();
        }
        chosen = winner;
        candidates.stream().filter(other -> other != winner).forEach(Candidate::drop);
        sink.heardOn(winner.form);
    }

    private void announceIfSettled() {
        boolean allRefused = candidates.stream().allMatch(candidate -> candidate.refused);
        List<Candidate> hopeful = candidates.stream()
                .filter(candidate -> allRefused || !candidate.refused)
                .toList();
        if (!live
                && hopeful.stream().allMatch(candidate -> candidate.connected || candidate.failed)
                && hopeful.stream().anyMatch(candidate -> candidate.connected)) {
            candidates.forEach(candidate -> candidate.announced = candidate.connected && hopeful.contains(candidate));
            announce();
        }
    }

    private void announce() {
        Instant now = timers.now();
        if (liveAt != null) {
            String cause = lastCause.isEmpty() ? "a connection was not open all the time" : lastCause;
            sink.gap(StreamGap.of(name, StreamGap.Reason.DISCONNECTED, liveAt, now, cause));
        }
        lastCause = "";
        live = true;
        liveAt = now;
        sink.state(StreamState.LIVE);
    }

    private void interrupt() {
        if (live) {
            live = false;
            sink.state(StreamState.RECONNECTING);
        }
    }

    /** The connection in one form. */
    private final class Candidate implements Sink<UserEvent> {
        final KeyForm form;

        @Nullable
        Attachment attachment;

        boolean connected;
        boolean failed;
        boolean refused;

        /** Whether it has been connected ever since the stream was announced as live. */
        boolean announced;

        Candidate(KeyForm form) {
            this.form = form;
        }

        /** Detaching takes the connection's lock, which must not be asked for under this one. */
        void drop() {
            if (attachment != null) {
                timers.schedule(Duration.ZERO, attachment::detach);
                attachment = null;
            }
        }

        @Override
        public void event(UserEvent event, int size, long arrivedAt) {
            synchronized (FormSearch.this) {
                if (chosen == null) {
                    choose(this);
                }
                if (chosen == this) {
                    sink.event(event, size, arrivedAt);
                }
            }
        }

        @Override
        public void gap(StreamGap gap) {
            route(() -> sink.gap(gap), () -> {
                if (gap.reason() == StreamGap.Reason.DISCONNECTED) {
                    lastCause = gap.detail();
                } else {
                    sink.gap(gap);
                }
            });
        }

        @Override
        public void state(StreamState state) {
            route(() -> sink.state(state), () -> {
                connected = state == StreamState.LIVE;
                failed = false;
                if (state == StreamState.RECONNECTING && announced) {
                    announced = false;
                    interrupt();
                }
                if (state != StreamState.CLOSED) {
                    announceIfSettled();
                }
            });
        }

        @Override
        public void error(StreamException error) {
            route(() -> sink.error(error), () -> {
                failed = true;
                if (candidates.stream().allMatch(candidate -> candidate.failed)) {
                    sink.error(error);
                }
                announceIfSettled();
            });
        }

        @Override
        public void refused() {
            route(sink::refused, () -> {
                refused = true;
                if (candidates.stream().allMatch(candidate -> candidate.refused)) {
                    sink.refused();
                }
            });
        }

        private void route(Runnable ifChosen, Runnable whileSearching) {
            synchronized (FormSearch.this) {
                if (chosen == this) {
                    ifChosen.run();
                } else if (chosen == null) {
                    whileSearching.run();
                }
            }
        }
    }
}
