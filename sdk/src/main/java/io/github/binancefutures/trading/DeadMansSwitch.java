package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.stream.Notices;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.exits.Countdown;
import io.github.binancefutures.trading.internal.exits.RenewalBudget;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Has the exchange cancel open orders when your code stops calling {@link #heartbeat()}. Get it from {@link Trading#deadMansSwitch}.
 *
 * <p>Call the heartbeat from the loop that does the trading. Each symbol's countdown is renewed so that it runs out one countdown after the
 * last heartbeat; a bot that hangs while its process lives is caught too. No source shows whether the exchange also cancels conditional
 * orders, so rely neither on that nor on the opposite.
 *
 * <p>Safe for concurrent use.
 */
public final class DeadMansSwitch implements AutoCloseable {
    private static final Duration SHORTEST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofDays(365);

    /** Hears when the switch cannot do its job. Calls come one at a time, on a thread of the client. Methods may be added. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Learns that a countdown was not renewed, or may not have been. It is tried again while there is time.
         *
         * @param symbol whose countdown it is
         * @param failure why
         */
        void onFailure(String symbol, BinanceException failure);

        /**
         * Learns that a countdown has run out, so that the symbol's orders are probably cancelled. The next heartbeat starts it again. Logs a
         * warning unless overridden.
         *
         * @param symbol whose countdown it was
         */
        default void onExpired(String symbol) {
            LoggerFactory.getLogger(DeadMansSwitch.class).warn("The cancel countdown of {} has run out", symbol);
        }
    }

    private final SafePath path;
    private final List<Countdown> countdowns;
    private final Budget.Booking booking;
    private volatile Runnable release = () -> {};

    private DeadMansSwitch(SafePath path, List<Countdown> countdowns, Duration countdown) {
        this.booking = RenewalBudget.book(path.context(), countdowns.size(), countdown);
        this.path = path;
        this.countdowns = countdowns;
    }

    static DeadMansSwitch arm(SafePath path, Collection<String> symbols, Duration countdown, Listener listener) {
        if (countdown.compareTo(SHORTEST) < 0 || countdown.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(
                    "The countdown must be from a second to a year, but is " + countdown + ".");
        }
        if (symbols.isEmpty()) {
            throw new IllegalArgumentException("Name at least one symbol: the exchange keeps a countdown for each.");
        }
        path.lifetime().requireAlive();
        Alarm alarm =
                new Alarm(new Notices<>(path.context().platform(), "The listener of a dead man's switch", listener));

        DeadMansSwitch armed = new DeadMansSwitch(
                path,
                symbols.stream()
                        .map(Wire::symbol)
                        .distinct()
                        .map(symbol -> new Countdown(path.context(), symbol, countdown, alarm))
                        .toList(),
                countdown);
        armed.release = path.lifetime().whenOver(armed::close);
        try {
            armed.countdowns.forEach(Countdown::start);
        } catch (RuntimeException e) {
            armed.close();
            throw e;
        }
        return armed;
    }

    /** Says that your code is alive. It never blocks, costs no request most of the time, and does nothing after {@link #close()}. */
    public void heartbeat() {
        countdowns.forEach(Countdown::heartbeat);
    }

    /** Tells whether the exchange has confirmed a countdown for every symbol, and none has run out. */
    public boolean isArmed() {
        return countdowns.stream().allMatch(Countdown::isRunning);
    }

    /**
     * Stops the countdowns, so that open orders stay, and closes the switch.
     *
     * @throws BinanceException if one could not be stopped; the others were tried. Call it again, or it will run out
     */
    public void disarm() {
        close();
        TradingCall.blocking(
                path.context(),
                TradingOptions.DEFAULT,
                call -> Futures.all(countdowns.stream().map(Countdown::stop).toList()));
    }

    /** Stops renewing, and lets the countdowns run out: leaving by an exception is just when orders should go. See {@link #disarm()}. */
    @Override
    public void close() {
        countdowns.forEach(Countdown::close);
        booking.close();
        release.run();
    }

    private record Alarm(Notices<Listener> notices) implements Countdown.Alarm {
        @Override
        public void onFailure(String symbol, BinanceException failure) {
            notices.post(listener -> listener.onFailure(symbol, failure));
        }

        @Override
        public void onExpired(String symbol) {
            notices.post(listener -> listener.onExpired(symbol));
        }
    }
}
