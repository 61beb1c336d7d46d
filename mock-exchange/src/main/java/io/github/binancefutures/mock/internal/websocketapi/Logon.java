package io.github.binancefutures.mock.internal.websocketapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.pipeline.Authenticator;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** Whose key a connection has logged on with, and the three methods that are about that. */
final class Logon {
    private final Authenticator authenticator;
    private final InstantSource serverClock;
    private final long connectedSince;
    private final boolean reportsLimits;
    private @Nullable String apiKey;
    private @Nullable Long authorizedSince;

    Logon(Authenticator authenticator, InstantSource serverClock, boolean reportsLimits) {
        this.authenticator = authenticator;
        this.serverClock = serverClock;
        this.reportsLimits = reportsLimits;
        connectedSince = serverClock.millis();
    }

    @Nullable
    String apiKey() {
        return apiKey;
    }

    /**
     * Carries out a session method, and returns the status after it.
     *
     * @throws Refusal if a logon fails, which leaves the session as it was
     */
    JsonNode answer(ApiRequest request) {
        if (request.method().equals("session.logon")) {
            if (!authenticator
                    .verify(request.proof(null), request.arguments())
                    .key()
                    .isEd25519()) {
                throw new Refusal(
                        "INVALID_API_KEY_TYPE", "Only an Ed25519 API key can log on. Sign each request instead.");
            }
            apiKey = request.apiKey();
            authorizedSince = serverClock.millis();
        } else if (request.method().equals("session.logout")) {
            apiKey = null;
            authorizedSince = null;
        }
        return MockJson.object()
                .put("apiKey", apiKey)
                .put("authorizedSince", authorizedSince)
                .put("connectedSince", connectedSince)
                .put("returnRateLimits", reportsLimits)
                .put("serverTime", serverClock.millis());
    }
}
