package io.github.binancefutures.mock.internal.verdict;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the verdict looks for. Users name a check by its {@link #id()}, which never changes. */
public enum Check {
    REPEATED_ORDER(
            "An order was sent again after an unknown outcome.",
            "No reply, a timeout or a 5xx does not mean that nothing happened. Give each order a client id, and look it up. Send it again only if it is still not found once its recvWindow has closed."),
    IGNORED_RATE_LIMIT(
            "Calls went on during a 429 or a ban.",
            "Send nothing until Retry-After has passed. The exchange answers further calls with a ban, which also shuts out cancels."),
    LAPSED_LISTEN_KEY(
            "A listen key was left to lapse.",
            "Keep the key alive every 30 minutes, and close it when done. After 60, the socket stays open and no fill arrives. If the test advanced the clock past a bot that keeps its own, let it skip instead."),
    SILENT_STREAM(
            "A stream was subscribed that can never speak.",
            "The exchange acknowledges any name. Check the name, write the symbol in lower case, and connect to the stream's route."),
    REPEATED_REFUSAL(
            "A request was refused again and again.",
            "Waiting does not mend such a refusal, and each try costs weight. Change the request, or stop and tell a person."),
    LIQUIDATION(
            "A position was liquidated.",
            "Use less leverage or a smaller position, and keep a stop on the near side of the liquidation price."),
    POSITION_WITHOUT_STOP(
            "A position was left without a stop.",
            "Close it before the bot ends, or leave a STOP_MARKET order for all of it on the exchange."),
    OPEN_ORDERS(
            "Orders were left open.",
            "They can fill while nobody watches. Cancel them before the bot ends, and use countdownCancelAll in case it crashes."),
    VIOLATION(
            "A client did something that the spec does not know, or that the mock does not model.",
            "The exchange ignores a misspelt parameter without an error. Mend the call, or allow this finding if it is meant.");

    private final String summary;
    private final String advice;

    Check(String summary, String advice) {
        this.summary = summary;
        this.advice = advice;
    }

    /**
     * Finds a check by its id, whatever its letter case and whatever joins its words.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Check named(String id) {
        String typed = id.strip().replaceAll("[_ ]", "-");
        return Stream.of(values())
                .filter(check -> check.id().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no finding '" + id + "'. Use one of "
                        + Stream.of(values()).map(Check::id).collect(Collectors.joining(", ")) + "."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String summary() {
        return summary;
    }

    public String advice() {
        return advice;
    }
}
