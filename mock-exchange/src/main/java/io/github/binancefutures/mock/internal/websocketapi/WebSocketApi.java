package io.github.binancefutures.mock.internal.websocketapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.connection.ConnectionRules;
import io.github.binancefutures.mock.internal.connection.Handshake;
import io.github.binancefutures.mock.internal.connection.HandshakeRefusal;
import io.github.binancefutures.mock.internal.connection.Session;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.pipeline.Reply;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import io.github.binancefutures.mock.internal.spec.SpecDocument;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets clients into the WebSocket API, and knows its methods and limits from the spec. */
public final class WebSocketApi {
    private static final JsonNode SPEC = SpecDocument.load("websocket-api").root();
    private static final Map<Market, Map<String, JsonNode>> METHODS =
            Stream.of(Market.values()).collect(Collectors.toUnmodifiableMap(market -> market, WebSocketApi::methodsOf));

    private static final Map<String, Optional<OperationSpec>> OPERATIONS = new ConcurrentHashMap<>();

    private WebSocketApi() {}

    /** Returns a market's path, such as {@code /ws-fapi/v1}. */
    public static String path(Market market) {
        return SPEC.path("servers")
                .path(market.id() + "-production")
                .path("pathname")
                .asText();
    }

    /**
     * Lets a client in; empty if its URL is not the WebSocket API's.
     *
     * @throws HandshakeRefusal if the address is over its weight limit
     */
    public static Optional<Session> open(Handshake handshake, ExchangeCore core) {
        return Stream.of(Market.values())
                .filter(market -> handshake.market().orElse(market) == market)
                .filter(market -> handshake.path().equals(Handshake.slashSeparated(path(market))))
                .findFirst()
                .map(market -> open(handshake, core, market));
    }

    /** Returns the spec's operation for a method. */
    static Optional<JsonNode> method(Market market, String name) {
        return Optional.ofNullable(requireNonNull(METHODS.get(market)).get(name));
    }

    /** Returns the REST operation that a method stands for, with the method's own weight. */
    static Optional<OperationSpec> operation(Market market, String name) {
        return method(market, name)
                .flatMap(method -> OPERATIONS.computeIfAbsent(
                        market.id() + " " + name,
                        unused -> RestSpec.bundled()
                                .operation(market, method.path("x-operation-id").asText())
                                .map(operation -> operation.withWeight(method.path("x-weight")))));
    }

    private static Session open(Handshake handshake, ExchangeCore core, Market market) {
        JsonNode limits = SPEC.path("x-connection");
        Optional<Reply> refusal = core.limits()
                .chargeWeight(market, limits.path("handshakeWeight").asInt());
        if (refusal.isPresent()) {
            throw new HandshakeRefusal(
                    refusal.get().status(), refusal.get().body().toString());
        }
        boolean reportsLimits = !handshake.query().contains(Map.entry(ApiRequest.RETURN_RATE_LIMITS, "false"));
        return new ApiSession(core, market, handshake.accept(ConnectionRules.read(limits)), reportsLimits);
    }

    private static Map<String, JsonNode> methodsOf(Market market) {
        return SPEC.path("operations")
                .valueStream()
                .filter(operation ->
                        operation.path("x-market").asText(market.id()).equals(market.id()))
                .collect(Collectors.toUnmodifiableMap(
                        operation -> operation.path("x-method").asText(), operation -> operation));
    }
}
