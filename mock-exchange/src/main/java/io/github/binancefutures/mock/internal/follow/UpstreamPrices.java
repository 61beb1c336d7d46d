package io.github.binancefutures.mock.internal.follow;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.operations.VenueControl;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Puts what an upstream says of one symbol into the market. An unusable message is an {@link IllegalArgumentException}. */
final class UpstreamPrices {
    private final VenueControl control;
    private final String symbol;

    UpstreamPrices(VenueControl control, String symbol) {
        this.control = control;
        this.symbol = symbol;
    }

    void onEvent(JsonNode event) {
        switch (event.path("e").asText()) {
            case "depthUpdate" -> setBook(event.path("b"), event.path("a"));
            case "aggTrade" ->
                control.trade(
                        symbol,
                        decimal(event.path("p")),
                        decimal(event.path("q")),
                        event.path("m").asBoolean());
            case "markPriceUpdate" -> setMark(event.path("p"), event.path("i"), event.path("r"));
            default -> {}
        }
    }

    void setBook(JsonNode bids, JsonNode asks) {
        control.setBook(symbol, levels(bids), levels(asks));
    }

    /** Takes all liquidity away, so that no order fills at a price that may be stale. */
    void emptyBook() {
        control.setBook(symbol, List.of(), List.of());
    }

    void setMark(JsonNode markPrice, JsonNode indexPrice, JsonNode fundingRate) {
        if (!indexPrice.asText().isEmpty() && decimal(indexPrice).signum() > 0) {
            control.setIndexPrice(symbol, decimal(indexPrice));
        }
        if (!fundingRate.asText().isEmpty()) {
            control.setFundingRate(symbol, decimal(fundingRate));
        }
        control.setMarkPrice(symbol, decimal(markPrice));
    }

    void loadKlines(String interval, JsonNode rows) {
        control.loadKlines(
                symbol,
                CandleKind.TRADE,
                interval,
                rows.valueStream().map(UpstreamPrices::candle).toList());
    }

    private static Candle candle(JsonNode row) {
        return new Candle(
                row.path(0).asLong(),
                decimal(row.path(1)),
                decimal(row.path(2)),
                decimal(row.path(3)),
                decimal(row.path(4)),
                decimal(row.path(5)),
                decimal(row.path(7)),
                row.path(8).asLong(),
                decimal(row.path(9)),
                decimal(row.path(10)));
    }

    private static List<Level> levels(JsonNode side) {
        return side.valueStream()
                .map(level -> new Level(decimal(level.path(0)), decimal(level.path(1))))
                .filter(level -> level.price().signum() > 0)
                .toList();
    }

    private static BigDecimal decimal(JsonNode value) {
        String text = value.asText();
        if (text.isEmpty()
                || text.length() > MockJson.MAX_DIGITS
                || text.toLowerCase(Locale.ROOT).contains("e")) {
            throw new IllegalArgumentException("a price or quantity is missing, or no plain decimal");
        }
        return new BigDecimal(text);
    }
}
