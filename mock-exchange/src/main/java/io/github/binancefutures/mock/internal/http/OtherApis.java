package io.github.binancefutures.mock.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Empty replies to the spot, wallet and options calls that libraries make when they start, even for futures alone. */
final class OtherApis {
    private static final Pattern MARKET_PREFIX = Pattern.compile("^/(usdm|coinm)(?=/)");

    private OtherApis() {}

    /** Returns the reply to a request; empty if it is none of these. No key or signature is checked. */
    static Optional<JsonNode> answer(RawRequest request, long now) {
        if (!request.method().equals("GET")) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (MARKET_PREFIX.matcher(request.path()).replaceFirst("")) {
                    case "/api/v1/ping", "/api/v3/ping" -> MockJson.object();
                    case "/api/v1/time", "/api/v3/time" -> MockJson.object().put("serverTime", now);
                    case "/api/v1/exchangeInfo", "/api/v3/exchangeInfo", "/sapi/v1/equity/market/exchangeInfo" ->
                        listing(now, "rateLimits", "exchangeFilters", "symbols");
                    case "/eapi/v1/exchangeInfo" ->
                        listing(now, "rateLimits", "optionContracts", "optionAssets", "optionSymbols");
                    case "/sapi/v1/system/status" ->
                        MockJson.object().put("status", 0).put("msg", "normal");
                    case "/sapi/v1/capital/config/getall",
                            "/sapi/v1/margin/allPairs",
                            "/sapi/v1/margin/isolated/allPairs" -> MockJson.array();
                    default -> null;
                });
    }

    private static JsonNode listing(long now, String... emptyLists) {
        ObjectNode listing = MockJson.object().put("timezone", "UTC").put("serverTime", now);
        Stream.of(emptyLists).forEach(listing::putArray);
        return listing;
    }
}
