package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.json.Decimals;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A change whose outcome is unknown, and the one word of text in which it is stored. */
public final class UnsettledChange {
    private static final String VERSION = "v1";
    private static final String SEPARATOR = "~";
    private static final int PARTS = 10;
    private static final Duration DEFAULT_WINDOW = Duration.ofSeconds(5);

    private final Change change;
    private final @Nullable Instant sentAt;
    private final Instant deadline;
    private final @Nullable Duration stampOffset;

    public UnsettledChange(Change change, @Nullable Instant sentAt, Instant deadline, @Nullable Duration stampOffset) {
        if (sentAt != null && sentAt.isAfter(deadline)) {
            throw new IllegalArgumentException(
                    "sentAt " + sentAt + " is after the deadline " + deadline + ". Are they swapped?");
        }
        this.change = change;
        this.sentAt = sentAt;
        this.deadline = deadline;
        this.stampOffset = stampOffset;
    }

    /** Names a new order of either kind. Without {@code sentAt}, it is taken to have been sent one window before the deadline. */
    public static UnsettledChange ofOrder(
            String symbol, String clientOrderId, @Nullable Instant sentAt, Instant deadline) {
        return new UnsettledChange(
                placement(symbol, clientOrderId), sentAt, Objects.requireNonNull(deadline, "deadline"), null);
    }

    /** Reads what {@link #toString()} wrote, or throws an {@link IllegalArgumentException}. */
    public static UnsettledChange parse(String text) {
        String[] parts = text.replace("\uFEFF", "").strip().split(SEPARATOR, -1);
        try {
            if (parts.length == PARTS && parts[0].equals(VERSION)) {
                Action action = Action.valueOf(parts[1]);
                Change change = new Change(
                        action,
                        Wire.symbol(parts[2]),
                        parts[3],
                        Long.parseLong(parts[4]),
                        number(parts[5]),
                        number(parts[6]));
                if (!action.cancelsAll()) {
                    return new UnsettledChange(
                            change,
                            parts[7].isEmpty() ? null : Instant.parse(parts[7]),
                            Instant.parse(parts[9]),
                            parts[8].isEmpty() ? null : Duration.parse(parts[8]));
                }
            }
        } catch (RuntimeException e) {
            throw malformed(e);
        }
        throw malformed(null);
    }

    /** Returns the time, on the exchange's clock, after which it no longer accepts the request. */
    public Instant deadline() {
        return deadline;
    }

    /** Returns the text to store. Later versions of this library will read it. */
    @Override
    public String toString() {
        return String.join(
                SEPARATOR,
                VERSION,
                subject(change),
                sentAt == null ? "" : sentAt.toString(),
                stampOffset == null ? "" : stampOffset.toString(),
                deadline.toString());
    }

    public Change change() {
        return change;
    }

    /** Returns the window of a client's requests, which is the exchange's default unless the user has chosen one. */
    public static Duration window(@Nullable Duration chosen) {
        return Objects.requireNonNullElse(chosen, DEFAULT_WINDOW);
    }

    /** Returns it as a request that may have left at any time up to this one. */
    public UnsettledChange sentNoLaterThan(Instant time) {
        return sentAt == null || time.isBefore(sentAt)
                ? this
                : new UnsettledChange(change, sentAt, deadline.plus(Duration.between(sentAt, time)), stampOffset);
    }

    /** Returns how far the request's timestamp was ahead of the sender's local clock, if that is known. */
    @Nullable
    public Duration stampOffset() {
        return stampOffset;
    }

    public Validity validity(Duration recvWindow) {
        return new Validity(sentAt == null ? deadline.minus(recvWindow) : sentAt, deadline);
    }

    /** Returns the part of the text that says what was asked for, without the times. */
    public static String subject(Change change) {
        return String.join(
                SEPARATOR,
                change.action().name(),
                change.symbol(),
                change.clientOrderId().replace(SEPARATOR, "-"),
                Long.toString(change.orderId()),
                Wire.number(change.quantity()),
                Wire.number(change.price()));
    }

    private static Change placement(String symbol, String clientOrderId) {
        if (clientOrderId.isBlank()) {
            throw new IllegalArgumentException(
                    "The client order id is blank. Give the one that the order was sent with.");
        }
        return Change.of(Action.PLACE_EITHER, Wire.symbol(symbol), clientOrderId.strip(), 0);
    }

    private static BigDecimal number(String text) {
        return Objects.requireNonNull(Decimals.parse(text), "not a number");
    }

    private static IllegalArgumentException malformed(@Nullable Throwable cause) {
        return new IllegalArgumentException(
                "This is not a stored pending change, or it was cut short. Give the whole text of PendingChange.toString(), which starts with "
                        + VERSION + SEPARATOR + ".",
                cause);
    }
}
