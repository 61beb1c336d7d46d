package io.github.binancefutures.mock.internal.operations;

import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.DayTicker;
import io.github.binancefutures.mock.internal.engine.FundingTerms;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.engine.OrderBook;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The symbols, and the present state of their books and prices. */
final class MarketDataOperations {
    private static final String INTEREST_RATE = "0.00010000";

    private static final String FUNDING_CAP = "0.02000000";

    private MarketDataOperations() {}

    static void register(Map<String, Handler> handlers) {
        handlers.put("ping", request -> MockJson.object());
        handlers.put("getServerTime", request -> MockJson.object().put("serverTime", request.now()));
        handlers.put("getExchangeInfo", MarketDataOperations::exchangeInfo);
        handlers.put("getDepth", MarketDataOperations::depth);
        handlers.put("getRpiDepth", MarketDataOperations::depth);
        handlers.put("listMarkPrices", request -> priceRows(request, MarketDataOperations::markPrice));
        handlers.put("listTickers", request -> priceRows(request, MarketDataOperations::ticker));
        handlers.put("listPrices", MarketDataOperations::prices);
        handlers.put("listPricesV1", MarketDataOperations::prices);
        handlers.put("listBookTickers", request -> priceRows(request, MarketDataOperations::bookTicker));
        handlers.put("getOpenInterest", MarketDataOperations::openInterest);
        handlers.put("listFundingSettings", MarketDataOperations::fundingSettings);
    }

    static boolean hasPrice(Instrument instrument) {
        return instrument.prices().mark().signum() > 0;
    }

    static Stream<String> marginAssets(Request request) {
        return request.exchange().instruments(request.market()).stream()
                .map(instrument -> instrument.contract().marginAsset())
                .distinct();
    }

    /** In a market that moves, a list of all symbols leaves out those without a price, which would read as zero. */
    private static JsonNode priceRows(Request request, Function<Instrument, JsonNode> row) {
        boolean moves = request.exchange().instruments().stream()
                .anyMatch(instrument -> instrument.played().isPresent());
        return moves && !request.params().has("symbol")
                ? Wire.array(request.instruments().stream()
                        .filter(MarketDataOperations::hasPrice)
                        .map(row))
                : request.rowOrRows(row);
    }

    private static JsonNode exchangeInfo(Request request) {
        ObjectNode info = MockJson.object().put("timezone", "UTC").put("serverTime", request.now());
        info.set("rateLimits", Wire.array(RestSpec.bundled().limits().stream().map(limit -> limit.toJson())));
        info.putArray("exchangeFilters");
        if (!request.isCoinm()) {
            info.put("futuresType", "U_MARGINED");
            info.set(
                    "assets",
                    Wire.array(marginAssets(request)
                            .map(asset -> MockJson.object()
                                    .put("asset", asset)
                                    .put("marginAvailable", true)
                                    .put("autoAssetExchange", "0"))));
        }
        return info.set(
                "symbols",
                Wire.array(request.exchange().instruments(request.market()).stream()
                        .map(instrument -> request.state().listings().entry(request.exchange(), instrument))));
    }

    /** The exchange lists only the symbols whose funding differs from the usual. The mock applies no cap. */
    private static JsonNode fundingSettings(Request request) {
        return Wire.array(request.exchange().instruments(request.market()).stream()
                .filter(instrument -> instrument.funding().hours() != FundingTerms.USUAL_HOURS)
                .map(instrument -> MockJson.object()
                        .put("symbol", instrument.symbol())
                        .put("adjustedFundingRateCap", FUNDING_CAP)
                        .put("adjustedFundingRateFloor", "-" + FUNDING_CAP)
                        .put("fundingIntervalHours", instrument.funding().hours())
                        .put("disclaimer", false)));
    }

    private static JsonNode depth(Request request) {
        Instrument instrument = request.instrument();
        Contract contract = instrument.contract();
        MarketView.Depth depth = MarketView.depthOf(instrument.book(), Paging.limit(request));
        ObjectNode reply = (contract.isInverse() ? named(contract) : MockJson.object())
                .put("lastUpdateId", depth.lastUpdateId())
                .put("E", request.now())
                .put("T", depth.time());
        reply.set("bids", levels(depth.bids()));
        return reply.set("asks", levels(depth.asks()));
    }

    private static JsonNode levels(List<Level> levels) {
        return Wire.array(levels.stream()
                .map(level -> MockJson.array()
                        .add(level.price().toPlainString())
                        .add(level.quantity().toPlainString())));
    }

    private static JsonNode markPrice(Instrument instrument) {
        Contract contract = instrument.contract();
        MarketEvent.MarkPrice quote = instrument.prices().quote();
        String withoutFunding = contract.isInverse() ? "" : Wire.money(ZERO);
        return named(contract)
                .put("markPrice", quote.markPrice().toPlainString())
                .put("indexPrice", quote.indexPrice().toPlainString())
                .put("estimatedSettlePrice", quote.indexPrice().toPlainString())
                .put(
                        "lastFundingRate",
                        contract.isPerpetual() ? quote.fundingRate().toPlainString() : withoutFunding)
                .put("interestRate", contract.isPerpetual() ? INTEREST_RATE : withoutFunding)
                .put("nextFundingTime", quote.nextFundingTime())
                .put("time", quote.time());
    }

    private static JsonNode ticker(Instrument instrument) {
        DayTicker ticker = instrument.tape().ticker();
        Candle day = ticker.day();
        return named(instrument.contract())
                .put("priceChange", ticker.change().toPlainString())
                .put("priceChangePercent", ticker.changePercent().toPlainString())
                .put("weightedAvgPrice", ticker.averagePrice().toPlainString())
                .put("lastPrice", day.close().toPlainString())
                .put("lastQty", ticker.lastQuantity().toPlainString())
                .put("openPrice", day.open().toPlainString())
                .put("highPrice", day.high().toPlainString())
                .put("lowPrice", day.low().toPlainString())
                .put("volume", day.volume().toPlainString())
                .put(
                        instrument.contract().isInverse() ? "baseVolume" : "quoteVolume",
                        day.turnover().toPlainString())
                .put("openTime", ticker.openTime())
                .put("closeTime", ticker.closeTime())
                .put("firstId", ticker.firstTradeId())
                .put("lastId", ticker.lastTradeId())
                .put("count", day.trades());
    }

    private static JsonNode prices(Request request) {
        return priceRows(request, instrument -> {
            Contract contract = instrument.contract();
            ObjectNode row = MockJson.object()
                    .put("symbol", contract.symbol())
                    .put("price", Wire.price(contract, instrument.prices().last()))
                    .put("time", request.now());
            return contract.isInverse() ? row.put("ps", contract.pair()) : row;
        });
    }

    private static JsonNode bookTicker(Instrument instrument) {
        OrderBook book = instrument.book();
        return named(instrument.contract())
                .put("bidPrice", book.best(Side.BUY).price().toPlainString())
                .put("bidQty", book.best(Side.BUY).quantity().toPlainString())
                .put("askPrice", book.best(Side.SELL).price().toPlainString())
                .put("askQty", book.best(Side.SELL).quantity().toPlainString())
                .put("time", book.updateTime())
                .put("lastUpdateId", book.updateId());
    }

    private static JsonNode openInterest(Request request) {
        Instrument instrument = request.instrument();
        Contract contract = instrument.contract();
        ObjectNode reply = named(contract)
                .put("openInterest", Wire.quantity(contract, instrument.openInterest()))
                .put("time", request.now());
        return contract.isInverse() ? reply.put("contractType", contract.contractType()) : reply;
    }

    private static ObjectNode named(Contract contract) {
        ObjectNode row = MockJson.object().put("symbol", contract.symbol());
        return contract.isInverse() ? row.put("pair", contract.pair()) : row;
    }
}
