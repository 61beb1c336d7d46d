package io.github.binancefutures.runtime.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Okio refuses to enter a timeout that is running, which is how these tests see that it is. */
class WatchdogLullTest {
    private final WatchdogLull lull = new WatchdogLull();

    @Test
    void itRunsAgainEachTimeThatItRunsOut() {
        lull.begin();
        lull.begin();
        lull.timedOut();

        synchronized (lull) {
            assertThatThrownBy(lull::enter).isInstanceOf(IllegalStateException.class);
        }
        lull.close();
    }

    @Test
    void onceClosedItLetsOkiosThreadEnd() {
        lull.begin();
        lull.close();
        lull.timedOut();
        lull.begin();

        lull.enter();
        assertThat(lull.exit()).isFalse();
    }
}
