package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The client id of an exit: that of its entry, a colon, a letter for its kind, and six digits in base 36. It is all that a restarted bot has
 * to go by, so the form must stay.
 *
 * @param keepsPosition whether it is the stop of a position that is kept, and not closed, if its stop cannot be placed
 */
record ExitId(String entry, ExitKind kind, boolean keepsPosition) {
    /** What a client id's 36 characters leave for that of the entry. */
    static final int LONGEST_ENTRY = 28;

    private static final Pattern FORM = Pattern.compile("(.+):([sktc])[0-9a-z]{6}");
    private static final long SERIALS = 36L * 36 * 36 * 36 * 36 * 36;

    /** Returns what an order's client id says, if it is an exit. The order that a stop places when it fires has the stop's id, and is none. */
    static Optional<ExitId> of(OrderSnapshot order) {
        Matcher id = FORM.matcher(order.clientOrderId());
        if (!id.matches()) {
            return Optional.empty();
        }
        ExitKind kind = switch (id.group(2)) {
            case "t" -> ExitKind.TAKE_PROFIT;
            case "c" -> ExitKind.CLOSE;
            default -> ExitKind.STOP;
        };
        return order.isConditional() == (kind != ExitKind.CLOSE)
                ? Optional.of(new ExitId(id.group(1), kind, id.group(2).equals("k")))
                : Optional.empty();
    }

    /** Returns the id. A serial number in milliseconds comes round again after 25 days. */
    String spelt(long serial) {
        String letter = switch (kind) {
            case STOP -> keepsPosition ? "k" : "s";
            case TAKE_PROFIT -> "t";
            case CLOSE -> "c";
        };
        return entry + ":" + letter
                + Long.toString(SERIALS + Math.floorMod(serial, SERIALS), Character.MAX_RADIX)
                        .substring(1);
    }
}
