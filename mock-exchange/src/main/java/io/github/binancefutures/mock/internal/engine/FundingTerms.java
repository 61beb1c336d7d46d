package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When one perpetual pays funding, and at what rate. */
public final class FundingTerms {
    /** The hours between fundings, unless they are set. */
    public static final int USUAL_HOURS = 8;

    static final long USUAL_INTERVAL = Duration.ofHours(USUAL_HOURS).toMillis();

    private BigDecimal rate = FillRules.DEFAULT.fundingRate();
    private long interval = USUAL_INTERVAL;
    private long offset;
    private @Nullable BigDecimal recordedRate;
    private long recordedAt = Long.MIN_VALUE;

    FundingTerms() {}

    /** Returns the hours between fundings. */
    public int hours() {
        return (int) Duration.ofMillis(interval).toHours();
    }

    /** Returns the first funding time that is later than a time. */
    public long nextAfter(long time) {
        return time - Math.floorMod(time - offset, interval) + interval;
    }

    /** Returns the rate that is published: the one set, or the last that history charged. */
    BigDecimal shownRate() {
        return recordedRate == null ? rate : recordedRate;
    }

    void setRate(BigDecimal newRate) {
        rate = newRate;
        recordedRate = null;
    }

    /** Has fundings fall every so many hours, one of them at the given time. */
    void setTimes(int hours, long oneOfThem) {
        interval = Duration.ofHours(hours).toMillis();
        offset = Math.floorMod(oneOfThem, interval);
    }

    void record(long time, BigDecimal charged) {
        recordedAt = time;
        recordedRate = charged;
    }

    /** Returns the rate to charge by the clock at a time, or null if none is due or history is doing the charging. */
    @Nullable
    BigDecimal dueAt(long time) {
        if (nextAfter(time - 1) != time || time < recordedAt + USUAL_INTERVAL) {
            return null;
        }
        recordedRate = null;
        return rate;
    }
}
