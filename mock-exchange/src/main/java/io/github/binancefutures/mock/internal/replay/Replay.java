package io.github.binancefutures.mock.internal.replay;

import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.history.HistoryFile;
import io.github.binancefutures.mock.internal.history.RecordingFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Plays a recording from the moment that a mock is ready, and again from its start after each reset. */
public final class Replay implements AutoCloseable {
    private final ExchangeCore core;
    private final Path recording;
    private final Survey survey;
    private @Nullable Playback playback;

    /**
     * Checks a recording, and waits for the mock to be ready.
     *
     * @throws IllegalArgumentException if it cannot be played; the message names the bad lines
     */
    public Replay(ExchangeCore core, Path recording) {
        this.core = core;
        this.recording = recording;
        survey = new Survey(recording);
        survey.disorder().notice(recording).ifPresent(core.settings().notices());
        core.onReady(this::restart);
    }

    @Override
    public void close() {
        synchronized (core.timeline()) {
            if (playback != null) {
                playback.stop();
            }
        }
    }

    private void restart() {
        synchronized (core.timeline()) {
            close();
            try {
                playback = new Playback(core, survey, new RecordingFile(new HistoryFile(recording, null)));
            } catch (IOException e) {
                throw new IllegalArgumentException(
                        "Cannot replay " + recording + ": it can no longer be read (" + e + ").", e);
            }
            playback.start();
        }
    }
}
