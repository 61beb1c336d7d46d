package io.github.binancefutures.mock.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Market;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where one market's public data can be read, without a slash at the end of either URL. */
public record Upstream(Market market, String restUrl, String streamUrl) {
    private static final Pattern ONLY_USDM = Pattern.compile("/usdm$|[/-]fapi\\.|[/-]fstream\\.");
    private static final Pattern ONLY_COINM = Pattern.compile("/coinm$|[/-]dapi\\.|[/-]dstream\\.");

    /**
     * Returns both markets of an environment of the spec, such as {@code production}.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    public static List<Upstream> of(String environment) {
        String name = environment.strip().toLowerCase(Locale.ROOT);
        List<Upstream> markets = new ArrayList<>();
        Set<String> known = new LinkedHashSet<>();
        for (Market market : Market.values()) {
            JsonNode streams = SpecDocument.load(market.id() + "-streams")
                    .root()
                    .path("servers")
                    .path(name);
            for (JsonNode server :
                    SpecDocument.load(market.id() + "-rest").root().path("servers")) {
                known.add(server.path("x-environment").asText());
                if (server.path("x-environment").asText().equals(name) && streams.has("host")) {
                    markets.add(new Upstream(
                            market,
                            server.path("url").asText(),
                            streams.path("protocol").asText() + "://"
                                    + streams.path("host").asText()));
                }
            }
        }
        if (markets.isEmpty()) {
            throw new IllegalArgumentException("There is no such environment to follow. Give one of "
                    + String.join(", ", known) + ", or a REST URL and a stream URL.");
        }
        return List.copyOf(markets);
    }

    /**
     * Returns the markets at two base URLs: the one that they name, or else both.
     *
     * @throws IllegalArgumentException if either is no base URL
     */
    public static List<Upstream> of(String restUrl, String streamUrl) {
        String rest = baseUrl(restUrl, "REST", "http");
        String streams = baseUrl(streamUrl, "stream", "ws");
        List<Upstream> markets = Stream.of(Market.values())
                .filter(market -> Stream.of(rest, streams)
                        .noneMatch(url -> (market == Market.USDM ? ONLY_COINM : ONLY_USDM)
                                .matcher(url)
                                .find()))
                .map(market -> new Upstream(market, rest, streams))
                .toList();
        if (markets.isEmpty()) {
            throw new IllegalArgumentException("The two URLs to follow are of different markets. Give those of one.");
        }
        return markets;
    }

    /** The error leaves the URL out, since a wrong one may hold a password. */
    private static String baseUrl(String typed, String kind, String scheme) {
        String url = typed.strip().replaceFirst("/+$", "");
        try {
            URI parts = URI.create(url);
            if (String.valueOf(parts.getScheme()).matches("(?i)" + scheme + "s?")
                    && parts.getHost() != null
                    && parts.getRawUserInfo() == null
                    && parts.getRawQuery() == null
                    && parts.getRawFragment() == null) {
                return url;
            }
        } catch (IllegalArgumentException malformed) {
            // It gets the same advice as any other wrong URL.
        }
        throw new IllegalArgumentException("The " + kind + " URL to follow must be " + scheme + "://HOST or " + scheme
                + "s://HOST, with at most a port and a path.");
    }
}
