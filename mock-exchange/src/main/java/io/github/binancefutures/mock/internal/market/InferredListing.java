package io.github.binancefutures.mock.internal.market;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code exchangeInfo} entry of a symbol of which only the name and the digits of some prices are known. */
public final class InferredListing {
    private static final Pattern NAME =
            Pattern.compile("(?<pair>(?<base>.+?)(?<quote>USDT|USDC|BUSD|USD|BTC)?)(?:_(?<suffix>[^_]+))?");
    private static final JsonNode TEMPLATES = MockJson.resource("/io/github/binancefutures/mock/default-symbols.json");
    private static final String NO_REAL_LIMIT = "1000000000000";
    private static final String LEAST_NOTIONAL = "5";
    private static final int LEAST_PRICE_DIGITS = 4;
    private static final int DELIVERY_HOUR = 8;

    private final String symbol;
    private final String pair;
    private final String base;
    private final String quote;
    private final @Nullable LocalDate deliveryDay;
    private final int priceDecimals;
    private final int quantityDecimals;

    /**
     * Infers a symbol's rules.
     *
     * @param priceScale the decimals that its prices were seen to need
     * @param quantityScale the same for quantities
     */
    public InferredListing(String symbol, BigDecimal price, int priceScale, int quantityScale) {
        Matcher name = NAME.matcher(symbol);
        if (!name.matches()) {
            throw new IllegalArgumentException(
                    "Cannot infer rules for '" + symbol + "'. List it from a saved exchangeInfo.");
        }
        this.symbol = symbol;
        pair = name.group("pair");
        base = name.group("base");
        quote = Objects.requireNonNullElse(name.group("quote"), "USDT");
        deliveryDay = dayOf(name.group("suffix"));
        int wholeDigits = price.precision() - price.scale();
        // A few round numbers must not make the grid coarser than any that the exchange uses.
        priceDecimals = Math.min(Money.SCALE, Math.max(Math.max(0, priceScale), LEAST_PRICE_DIGITS - wholeDigits));
        quantityDecimals = market() == Market.COINM
                ? 0
                : Math.min(Money.SCALE, Math.max(Math.max(0, quantityScale), wholeDigits - 2));
    }

    /** Returns the market that the name belongs to. */
    public Market market() {
        return quote.equals("USD") && !symbol.equals(pair) ? Market.COINM : Market.USDM;
    }

    /** Returns the entry. A delivery date in the name is moved by {@code shiftMillis}. */
    public JsonNode entry(long shiftMillis) {
        ObjectNode entry = TEMPLATES.path(market().id()).path(0).deepCopy();
        entry.put("symbol", symbol)
                .put("pair", pair)
                .put("baseAsset", base)
                .put("quoteAsset", quote)
                .put("marginAsset", market() == Market.COINM ? base : quote)
                .put("pricePrecision", priceDecimals)
                .put("quantityPrecision", quantityDecimals);
        if (market() == Market.COINM) {
            entry.put("contractSize", base.equals("BTC") ? 100 : 10);
        }
        if (deliveryDay != null) {
            entry.put("contractType", "CURRENT_QUARTER")
                    .put(
                            "deliveryDate",
                            deliveryDay
                                            .atTime(DELIVERY_HOUR, 0)
                                            .toInstant(ZoneOffset.UTC)
                                            .toEpochMilli()
                                    + shiftMillis);
        }
        for (JsonNode each : entry.path("filters")) {
            ObjectNode filter = (ObjectNode) each;
            if (filter.has("tickSize")) {
                filter.put("tickSize", tick()).put("minPrice", tick()).put("maxPrice", NO_REAL_LIMIT);
            } else if (filter.has("stepSize")) {
                filter.put("stepSize", lot()).put("minQty", lot()).put("maxQty", NO_REAL_LIMIT);
            } else if (filter.has("notional")) {
                filter.put("notional", LEAST_NOTIONAL);
            }
        }
        return entry;
    }

    /** Returns what the user should be told about it. */
    public String notice() {
        return "The filters of " + symbol + " are inferred from the data: tick " + tick() + ", quantity step " + lot()
                + (market() == Market.USDM ? ", smallest order " + LEAST_NOTIONAL + " " + quote : "")
                + ". For the real ones, give a saved exchangeInfo (--exchange-info).";
    }

    private String tick() {
        return BigDecimal.ONE.movePointLeft(priceDecimals).toPlainString();
    }

    private String lot() {
        return BigDecimal.ONE.movePointLeft(quantityDecimals).toPlainString();
    }

    private static @Nullable LocalDate dayOf(@Nullable String suffix) {
        try {
            return suffix == null ? null : LocalDate.parse(suffix, DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT));
        } catch (DateTimeParseException perpetual) {
            return null;
        }
    }
}
