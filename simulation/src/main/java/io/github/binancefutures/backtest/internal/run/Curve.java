package io.github.binancefutures.backtest.internal.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Equity and prices over time, in bounded memory. When it is full, it drops every other point and doubles its step, so
 * the times at which it looks do not depend on how much data is still to come.
 */
public final class Curve {
    private static final int MOST_POINTS = 3_000;
    private static final int SHARE_DECIMALS = 8;

    private List<Point> points = new ArrayList<>();
    private long step;
    private BigDecimal peak = BigDecimal.ZERO;
    private BigDecimal trough = BigDecimal.ZERO;
    private BigDecimal deepestSincePoint = BigDecimal.ZERO;

    /**
     * One moment of a run.
     *
     * @param drawdown the deepest fall of equity from its peak since the point before, as a share of the peak
     * @param prices of each symbol; zero before its first
     */
    public record Point(long time, BigDecimal equity, BigDecimal drawdown, List<BigDecimal> prices) {}

    Curve(long step) {
        this.step = step;
    }

    /** Returns when the next point is due. Points lie on whole steps from the epoch, where candles end. */
    long nextAfter(long time) {
        return (time / step + 1) * step;
    }

    /** Notes the equity between points. */
    void see(BigDecimal equity) {
        if (equity.compareTo(peak) > 0) {
            noteTrough();
            peak = equity;
            trough = equity;
        } else if (equity.compareTo(trough) < 0) {
            trough = equity;
        }
    }

    void add(long time, BigDecimal equity, List<BigDecimal> prices) {
        see(equity);
        noteTrough();
        points.add(new Point(time, equity, deepestSincePoint, prices));
        deepestSincePoint = BigDecimal.ZERO;
        trough = equity;
        if (points.size() > MOST_POINTS) {
            thin();
        }
    }

    List<Point> points() {
        return List.copyOf(points);
    }

    private void noteTrough() {
        if (peak.signum() > 0 && trough.compareTo(peak) < 0) {
            deepestSincePoint =
                    deepestSincePoint.max(peak.subtract(trough).divide(peak, SHARE_DECIMALS, RoundingMode.HALF_UP));
        }
    }

    private void thin() {
        step *= 2;
        List<Point> kept = new ArrayList<>();
        BigDecimal deepest = BigDecimal.ZERO;
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            deepest = deepest.max(point.drawdown());
            if (i == 0 || i == points.size() - 1 || point.time() % step == 0) {
                kept.add(new Point(point.time(), point.equity(), deepest, point.prices()));
                deepest = BigDecimal.ZERO;
            }
        }
        points = kept;
    }
}
