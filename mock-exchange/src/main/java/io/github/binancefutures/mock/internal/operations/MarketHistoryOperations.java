package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.engine.Reject;
import io.github.binancefutures.mock.internal.engine.Span;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Past trades, klines, fundings and statistics. */
final class MarketHistoryOperations {
    private MarketHistoryOperations() {}

    static void register(Map<String, Handler> handlers) {
        handlers.put("listRecentTrades", MarketHistoryOperations::trades);
        handlers.put("listHistoricalTrades", MarketHistoryOperations::trades);
        handlers.put("listAggregateTrades", MarketHistoryOperations::aggregateTrades);
        handlers.put("listFundingRates", MarketHistoryOperations::fundingRates);
        handlers.put("listKlines", request -> klines(request, request.instrumentOfEitherMarket(), CandleKind.TRADE));
        handlers.put(
                "listMarkPriceKlines",
                request -> klines(request, request.instrumentOfEitherMarket(), CandleKind.MARK_PRICE));
        handlers.put(
                "listPremiumIndexKlines",
                request -> klines(request, request.instrumentOfEitherMarket(), CandleKind.PREMIUM_INDEX));
        handlers.put(
                "listIndexPriceKlines",
                request -> klines(request, ofPair(request).get(0), CandleKind.INDEX_PRICE));
        handlers.put("listContinuousKlines", MarketHistoryOperations::continuousKlines);
        for (OperationSpec operation : RestSpec.bundled().operations()) {
            if (new Paging(operation).stepParameter().equals("period")) {
                handlers.put(operation.id(), MarketHistoryOperations::statistics);
            }
        }
    }

    private static JsonNode trades(Request request) {
        Instrument instrument = request.instrument();
        Contract contract = instrument.contract();
        return new PageBuilder(request)
                .from(instrument.tape().trades(), trade -> true, trade -> {
                    ObjectNode row = MockJson.object()
                            .put("id", trade.id())
                            .put("price", trade.price().toPlainString())
                            .put("qty", trade.quantity().toPlainString())
                            .put(
                                    contract.isInverse() ? "baseQty" : "quoteQty",
                                    Wire.money(contract.value(trade.price(), trade.quantity())))
                            .put("time", trade.time())
                            .put("isBuyerMaker", trade.buyerIsMaker());
                    return contract.isInverse() ? row : row.put("isRPITrade", false);
                })
                .build();
    }

    private static JsonNode aggregateTrades(Request request) {
        return new PageBuilder(request)
                .from(request.instrument().tape().aggregates(), trade -> true, trade -> {
                    ObjectNode row = MockJson.object()
                            .put("a", trade.id())
                            .put("p", trade.price().toPlainString())
                            .put("q", trade.quantity().toPlainString())
                            .put("f", trade.firstTradeId())
                            .put("l", trade.lastTradeId())
                            .put("T", trade.time())
                            .put("m", trade.buyerIsMaker());
                    return request.isCoinm()
                            ? row
                            : row.put("nq", trade.quantity().toPlainString());
                })
                .build();
    }

    private static JsonNode fundingRates(Request request) {
        PageBuilder page = new PageBuilder(request);
        for (Instrument instrument : request.instruments()) {
            page.from(instrument.fundings(), round -> true, round -> {
                ObjectNode row = MockJson.object()
                        .put("symbol", instrument.symbol())
                        .put("fundingTime", round.time())
                        .put("fundingRate", Wire.money(round.rate()))
                        .put("markPrice", round.markPrice().signum() == 0 ? "" : Wire.money(round.markPrice()));
                return request.isCoinm() ? row : row.put("rateType", "Regular");
            });
        }
        return page.build();
    }

    /** The statistics come from traders whom the mock does not have, so they hold only loaded rows. */
    private static JsonNode statistics(Request request) {
        request.instruments(); // Refuses an unknown symbol or pair.
        long oldest = new Paging(request.operation()).oldestKept(request.now());
        if (request.params().optionalInteger("startTime").orElse(oldest) < oldest) {
            throw new Refusal(Reject.INVALID_PARAMETER.name(), "parameter 'startTime' is invalid.");
        }
        return new PageBuilder(request).build();
    }

    private static JsonNode continuousKlines(Request request) {
        String type = request.params().text("contractType");
        Instrument instrument = ofPair(request).stream()
                .filter(candidate -> candidate.contract().contractType().equalsIgnoreCase(type))
                .findFirst()
                .orElseThrow(() -> request.refusal(Reject.INVALID_CONTRACT_TYPE));
        return klines(request, instrument, CandleKind.TRADE);
    }

    /** Returns the symbols of the request's pair, in either market, with the perpetual first. */
    private static List<Instrument> ofPair(Request request) {
        String pair = request.params().text("pair");
        List<Instrument> instruments = request.exchange().instruments().stream()
                .filter(instrument -> instrument.contract().pair().equalsIgnoreCase(pair))
                .sorted(Comparator.comparing(
                        instrument -> !instrument.contract().isPerpetual()))
                .toList();
        if (instruments.isEmpty()) {
            throw request.refusal(Reject.INVALID_PAIR);
        }
        return instruments;
    }

    private static JsonNode klines(Request request, Instrument instrument, CandleKind kind) {
        Interval interval = Interval.named(request.params().text("interval"))
                .orElseThrow(() -> request.refusal(Reject.BAD_INTERVAL));
        Span span = new Paging(request.operation()).page(request).span();
        return Wire.array(instrument
                .candles(kind)
                .page(interval, span, request.exchange().latest())
                .stream()
                .map(candle -> MockJson.array()
                        .add(candle.openTime())
                        .add(candle.open().toPlainString())
                        .add(candle.high().toPlainString())
                        .add(candle.low().toPlainString())
                        .add(candle.close().toPlainString())
                        .add(candle.volume().toPlainString())
                        .add(interval.next(candle.openTime()) - 1)
                        .add(candle.turnover().toPlainString())
                        .add(candle.trades())
                        .add(candle.takerBuyVolume().toPlainString())
                        .add(candle.takerBuyTurnover().toPlainString())
                        .add("0")));
    }
}
