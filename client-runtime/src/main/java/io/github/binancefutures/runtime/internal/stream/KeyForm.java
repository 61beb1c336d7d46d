package io.github.binancefutures.runtime.internal.stream;

/** The published ways to put a listen key in the URL of the account's stream. */
public enum KeyForm {
    /** {@code /ws?listenKey=KEY}, where a venue has routes. */
    QUERY,
    /** {@code /ws/KEY}. */
    PATH,
    /** {@code /ws?listenKey=KEY&events=A/B}, which brings no event that the spec lacks. */
    QUERY_WITH_EVENTS
}
