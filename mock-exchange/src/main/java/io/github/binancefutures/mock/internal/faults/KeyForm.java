package io.github.binancefutures.mock.internal.faults;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The ways in which a client names its listen key to the streams. */
public enum KeyForm {
    /** {@code /ws/KEY} */
    PATH,
    /** {@code ?listenKey=KEY} */
    QUERY,
    /** {@code ?listenKey=KEY&events=A/B} */
    EVENTS,
    /** {@code ?streams=KEY} */
    STREAMS,
    /** A {@code SUBSCRIBE} request. */
    SUBSCRIBE;

    /** The name by which a fault aims at the user stream in any form. */
    public static final String ANY = "userData";

    /** Returns the name by which a fault aims at this form, such as {@code userData:path}. */
    public String target() {
        return ANY + ":" + name().toLowerCase(Locale.ROOT);
    }

    static void requireTarget(String target) {
        List<String> known = Stream.concat(Stream.of(ANY), Stream.of(values()).map(KeyForm::target))
                .toList();
        if (known.stream().noneMatch(target::equalsIgnoreCase)) {
            throw new IllegalArgumentException(
                    "'" + target + "' is no form of the user stream. Aim at one of " + String.join(", ", known) + ".");
        }
    }
}
