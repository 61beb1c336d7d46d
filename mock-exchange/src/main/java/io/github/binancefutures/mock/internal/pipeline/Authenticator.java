package io.github.binancefutures.mock.internal.pipeline;

import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Knows the API keys, and checks a request's key, signature and time window, in that order. */
public final class Authenticator {
    private static final Pattern KEY_FORMAT = Pattern.compile("[!-~]{1,256}");
    private static final Pattern MILLIS = Pattern.compile("[0-9]{1,18}");
    private static final long USUAL_WINDOW_MILLIS = 5000;
    private static final long MAX_AHEAD_MILLIS = 1000;

    private final Map<String, ApiKey> keys = new ConcurrentHashMap<>();
    private final ServerClock serverClock;
    private final Timeline timeline;
    private final InstantSource wallClock;
    private final Consumer<String> notices;
    private final AtomicBoolean toldOfWallClock = new AtomicBoolean();
    private volatile boolean acceptsWallClock;

    /**
     * Who signed a request.
     *
     * @param deadline the last moment, on the exchange's clock, at which it may be executed
     */
    public record Signer(ApiKey key, long deadline) {}

    public Authenticator(
            ServerClock serverClock, Timeline timeline, InstantSource wallClock, Consumer<String> notices) {
        this.notices = notices;
        this.serverClock = serverClock;
        this.timeline = timeline;
        this.wallClock = wallClock;
    }

    /** Says whether a timestamp may follow the wall clock, whatever the mock's clock shows. */
    public void acceptWallClock(boolean accepts) {
        acceptsWallClock = accepts;
    }

    /** Makes a key known, or replaces it if the same account has it. */
    public void add(String apiKey, ApiKey key) {
        if (!KEY_FORMAT.matcher(apiKey).matches()) {
            throw new IllegalArgumentException("An API key is 1 to 256 ASCII characters without spaces.");
        }
        keys.merge(apiKey, key, (known, given) -> {
            if (!known.account().equals(given.account())) {
                throw new IllegalArgumentException(
                        "Account '" + known.account() + "' has that API key. Choose another.");
            }
            return given;
        });
    }

    public void reset() {
        keys.clear();
    }

    /**
     * Returns the key that a request names.
     *
     * @throws Refusal if it names none, or an unknown one
     */
    public ApiKey identify(Proof proof) {
        if (proof.apiKey == null || !KEY_FORMAT.matcher(proof.apiKey).matches()) {
            throw ErrorCodes.refusal("BAD_API_KEY_FMT");
        }
        ApiKey key = keys.get(proof.apiKey);
        if (key == null) {
            throw ErrorCodes.refusal("API_KEY_REJECTED");
        }
        return key;
    }

    /** Returns whose key a request names; empty if nobody's. */
    String accountNamedBy(Proof proof) {
        ApiKey key = proof.apiKey == null ? null : keys.get(proof.apiKey);
        return key == null ? "" : key.account();
    }

    /**
     * Returns the key that signed a request in good time.
     *
     * @throws Refusal if there is none
     */
    public Signer verify(Proof proof, Map<String, String> parameters) {
        ApiKey key = identify(proof);
        long timestamp = millis(parameters, "timestamp");
        long window = parameters.containsKey("recvWindow") ? millis(parameters, "recvWindow") : USUAL_WINDOW_MILLIS;
        if (!proof.loggedOn) {
            if (proof.signature == null || proof.signature.isEmpty()) {
                throw ParameterRefusals.missing("signature");
            }
            if (!key.signed(proof.payload, proof.signature)) {
                throw ErrorCodes.refusal("INVALID_SIGNATURE");
            }
        }
        long now = serverClock.millis();
        if (fits(timestamp, window, now, now)) {
            return new Signer(key, timestamp + window);
        }
        long skew = serverClock.skewMillis();
        long wall = wallClock.millis() + skew;
        // A client that set its clock by the exchange's is behind by whatever speed and skips have added since.
        if (fits(timestamp, window, now - timeline.hurryMillis(), now)
                || (acceptsWallClock && fits(timestamp, window, wall, wall))) {
            return new Signer(key, now + window);
        }
        if (fits(timestamp, window, wall, wall) && !toldOfWallClock.getAndSet(true)) {
            notices.accept(
                    "A request that follows this machine's clock got -1021, since the mock's clock shows "
                            + Instant.ofEpochMilli(now)
                            + ". If the client cannot follow, skip time instead of advancing it, or accept the wall clock (--accept-wall-clock).");
        }
        throw new Refusal(
                "INVALID_TIMESTAMP",
                timestamp >= now + MAX_AHEAD_MILLIS
                        ? "Timestamp for this request was 1000ms ahead of the server's time."
                        : "Timestamp for this request is outside of the recvWindow.");
    }

    /** Returns whether a request is in good time on some clock that shows between two times. */
    private static boolean fits(long timestamp, long window, long earliest, long latest) {
        return timestamp < latest + MAX_AHEAD_MILLIS && earliest <= timestamp + window;
    }

    private static long millis(Map<String, String> parameters, String name) {
        String value = parameters.getOrDefault(name, "");
        if (!MILLIS.matcher(value).matches()) {
            throw ParameterRefusals.missing(name);
        }
        return Long.parseLong(value);
    }
}
