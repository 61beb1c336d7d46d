package io.github.binancefutures.runtime.internal.platform;

import io.github.binancefutures.runtime.internal.Secrets;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one way to call a user's listener. Whatever it throws, a checked exception or an error too, is logged and goes no further. */
public final class UserCode {
    private static final Logger LOG = LoggerFactory.getLogger(UserCode.class);

    private final Platform platform;
    private final String what;
    private final AtomicLong failures = new AtomicLong();

    /** The description starts a sentence, as in "A listener of btcusdt@depth". */
    public UserCode(Platform platform, String what) {
        this.platform = platform;
        this.what = what;
    }

    /** Runs the code on this thread, and never throws. */
    public void run(Runnable code) {
        try {
            code.run();
        } catch (Throwable failure) {
            platform.userCodeFailed(what, failure);
            long count = failures.incrementAndGet();
            // Only failures 1, 2, 4, 8 and so on: a listener that fails on every event would fill the disk.
            if (Long.bitCount(count) == 1) {
                log(count, failure);
            }
        }
    }

    private void log(long count, Throwable failure) {
        try {
            LOG.error("{} threw (failure {}); the client goes on", what, count, Secrets.redact(failure));
        } catch (Throwable unprintable) {
            // An exception's message is the user's code too.
            LOG.error(
                    "{} threw a {} that cannot be printed",
                    what,
                    failure.getClass().getName());
        }
    }
}
