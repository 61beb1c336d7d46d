package io.github.binancefutures.cli.common;

import io.github.binancefutures.cli.sdk.Hosts;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.Market;
import java.util.Arrays;
import java.util.List;

/** Recognises the real exchange by its address. */
final class Production {
    private Production() {}

    /** The exchange has more hosts than it publishes, so all of its domain counts, apart from the hosts of demo and testnet. */
    static boolean serves(String given) {
        String host = given.replaceFirst("\\.$", "");
        return !hosts(Environment.DEMO).contains(host)
                && !hosts(Environment.TESTNET).contains(host)
                && hosts(Environment.PRODUCTION).stream()
                        .anyMatch(known -> ("." + host).endsWith(known.substring(known.indexOf('.'))));
    }

    private static List<String> hosts(Environment environment) {
        return Arrays.stream(Market.values())
                .map(MarketApi::of)
                .flatMap(
                        api -> Hosts.ofCalls(api.restUrl(environment), null, api.webSocketApiUrl(environment)).stream())
                .toList();
    }
}
