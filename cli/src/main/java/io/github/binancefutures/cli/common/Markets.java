package io.github.binancefutures.cli.common;

import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.cli.sdk.Texts;
import io.github.binancefutures.cli.sdk.WireOperation;
import io.github.binancefutures.runtime.Market;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The markets by name, and their operations. */
public final class Markets extends Choices<Market> {
    public Markets() {
        super("market", List.of(Market.values()), Market::id);
    }

    public static Market other(Market market) {
        return market == Market.USDM ? Market.COINM : Market.USDM;
    }

    /** Returns an operation, or throws a {@link UsageException} with the nearest id. */
    public static WireOperation operation(Market market, String id) {
        try {
            return MarketApi.of(market).operation(id);
        } catch (IllegalArgumentException unknown) {
            String problem = MarketApi.of(other(market)).operationIds().contains(id)
                    ? "Only " + other(market).id() + " has the operation " + id + "."
                    : suggestByPath(market, id).orElse(String.valueOf(unknown.getMessage()));
            throw new UsageException(problem + " 'futures call " + market.id() + " --help' lists the operations.");
        }
    }

    /** The exchange's documents know an operation by its path, whose last word is often nothing like our id. */
    private static Optional<String> suggestByPath(Market market, String typed) {
        String end = "/" + typed.strip().toLowerCase(Locale.ROOT).replaceFirst("^/", "");
        List<String> matches = BundledDocument.named(market.id() + "-rest").routes().stream()
                .filter(route -> route.path().toLowerCase(Locale.ROOT).endsWith(end))
                .sorted(Comparator.comparing(
                        route -> route.node().path("deprecated").asBoolean()))
                .map(route -> route.id() + " (" + route + ")")
                .toList();
        return matches.isEmpty()
                ? Optional.empty()
                : Optional.of(market.id() + " has no operation " + Texts.quote(typed) + ". Did you mean "
                        + String.join(" or ", matches) + "?");
    }
}
