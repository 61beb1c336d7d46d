package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Grid;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.TimeInForce;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The exchangeInfo entries of the listed symbols, kept as they were given, and their reading as {@link Contract}s. */
final class Listings {
    private final Map<String, JsonNode> entries = new HashMap<>();

    /** Lists the symbols of an exchangeInfo reply, an array of its entries, or one entry; all of them or none. */
    List<String> list(Exchange exchange, Market market, JsonNode source) {
        JsonNode given = source.has("symbol")
                ? MockJson.array().add(source)
                : source.isArray() ? source : source.path("symbols");
        if (!given.isArray()) {
            throw new IllegalArgumentException(
                    "Found no symbols. Give an exchangeInfo reply, its 'symbols' array, or one entry of it.");
        }
        List<Contract> contracts =
                given.valueStream().map(entry -> read(market, entry)).toList();
        for (Contract contract : contracts) {
            if (exchange.instrument(contract.symbol())
                    .filter(listed -> listed.market() != market)
                    .isPresent()) {
                throw new IllegalArgumentException(contract.symbol() + " is already listed in the other market.");
            }
        }
        for (int i = 0; i < contracts.size(); i++) {
            entries.put(exchange.list(contracts.get(i)).symbol(), given.get(i).deepCopy());
        }
        return contracts.stream().map(Contract::symbol).toList();
    }

    JsonNode entry(Exchange exchange, Instrument instrument) {
        ObjectNode entry =
                Objects.requireNonNull(entries.get(instrument.symbol())).deepCopy();
        if (exchange.deliveries().isDelivered(instrument.contract())) {
            entry.put(instrument.contract().isInverse() ? "contractStatus" : "status", "DELIVERED");
        }
        return entry;
    }

    private static Contract read(Market market, JsonNode entry) {
        String symbol = text(entry, "symbol", "A symbol");
        if (entry.has("contractSize") != (market == Market.COINM)) {
            throw new IllegalArgumentException(symbol + " is not a " + market.id()
                    + " symbol: only those of coinm have a contractSize. List it in the other market.");
        }
        Map<String, JsonNode> filters = new HashMap<>();
        entry.path("filters")
                .forEach(filter -> filters.put(filter.path("filterType").asText(), filter));
        Function<String, JsonNode> filter = type -> filters.getOrDefault(type, MockJson.object());
        Grid lots = grid(symbol, filter.apply("LOT_SIZE"), "minQty", "maxQty", "stepSize");
        BigDecimal contractSize = number(symbol, entry, "contractSize", "1");
        if (contractSize.signum() == 0) {
            throw new IllegalArgumentException(symbol + " has a contractSize of zero.");
        }
        List<String> timesInForce = MockJson.texts(entry.path("timeInForce"));
        return new Contract(
                market,
                symbol,
                entry.path("pair").asText(symbol),
                entry.path("contractType").asText("PERPETUAL"),
                entry.path("status")
                        .asText(entry.path("contractStatus").asText("TRADING"))
                        .equals("TRADING"),
                text(entry, "marginAsset", symbol),
                contractSize,
                precision(symbol, entry, "pricePrecision"),
                precision(symbol, entry, "quantityPrecision"),
                grid(symbol, filter.apply("PRICE_FILTER"), "minPrice", "maxPrice", "tickSize"),
                lots,
                filters.containsKey("MARKET_LOT_SIZE")
                        ? grid(symbol, filter.apply("MARKET_LOT_SIZE"), "minQty", "maxQty", "stepSize")
                        : lots,
                number(symbol, filter.apply("MIN_NOTIONAL"), "notional", "0"),
                number(symbol, filter.apply("PERCENT_PRICE"), "multiplierUp", "0"),
                number(symbol, filter.apply("PERCENT_PRICE"), "multiplierDown", "0"),
                number(symbol, entry, "marketTakeBound", "0.05"),
                number(symbol, entry, "triggerProtect", "0.05"),
                filter.apply("MAX_NUM_ORDERS").path("limit").asInt(),
                filter.apply("MAX_NUM_ALGO_ORDERS").path("limit").asInt(),
                Arrays.stream(TimeInForce.values())
                        .filter(value -> timesInForce.isEmpty() || timesInForce.contains(value.name()))
                        .collect(Collectors.toUnmodifiableSet()),
                number(symbol, entry, "liquidationFee", "0.0125"),
                entry.path("deliveryDate").asLong());
    }

    private static Grid grid(String symbol, JsonNode filter, String minimum, String maximum, String step) {
        return new Grid(
                number(symbol, filter, minimum, "0"),
                number(symbol, filter, maximum, "0"),
                number(symbol, filter, step, "0"));
    }

    private static String text(JsonNode entry, String field, String owner) {
        if (!entry.hasNonNull(field) || entry.get(field).asText().isBlank()) {
            throw new IllegalArgumentException(
                    owner + " has no '" + field + "'. Give each symbol as exchangeInfo lists it.");
        }
        return entry.get(field).asText();
    }

    private static int precision(String symbol, JsonNode entry, String field) {
        String digits = text(entry, field, symbol);
        if (!digits.matches("1?[0-9]")) {
            throw new IllegalArgumentException(symbol + ": " + field + " must be from 0 to 19, not '" + digits + "'.");
        }
        return Integer.parseInt(digits);
    }

    private static BigDecimal number(String symbol, JsonNode owner, String field, String fallback) {
        return Amounts.parse(symbol + ": " + field, owner.path(field).asText(fallback));
    }
}
