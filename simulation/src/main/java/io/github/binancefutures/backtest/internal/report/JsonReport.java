package io.github.binancefutures.backtest.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.backtest.internal.run.Prices;
import io.github.binancefutures.backtest.internal.run.Score;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.time.Instant;

/** A result as one JSON object. Within a version, fields are only added. */
public final class JsonReport {
    private static final int VERSION = 1;

    private JsonReport() {}

    public static String of(Score score) {
        Prices prices = score.plan().prices();
        ObjectNode json = MockJson.object().put("version", VERSION).put("bot", score.bot());
        score.parameters().forEach(json.putObject("parameters")::put);
        prices.symbols().forEach(json.putArray("symbols")::add);
        json.put("from", time(prices.from()))
                .put("to", time(prices.to()))
                .put("asset", score.asset())
                .put("startBalance", decimal(score.startBalance()))
                .put("endBalance", decimal(score.endBalance()))
                .put("endEquity", decimal(score.endEquity()))
                .put("fees", decimal(score.fees()))
                .put("funding", decimal(score.funding()))
                .put("liquidationFees", decimal(score.liquidationFees()))
                .put("maxDrawdown", decimal(score.maxDrawdown()))
                .put("holdingReturn", decimal(score.holdingReturn()))
                .put("fills", score.fills().size())
                .put("pathDependentFills", score.pathDependentFills())
                .put("largeFills", score.largeFills())
                .put("liquidations", score.liquidations().size())
                .put("refusedOrders", score.refusedOrders())
                .put("holes", prices.holes());
        score.closestApproach()
                .ifPresent(approach -> json.putObject("closestApproach")
                        .put("symbol", approach.symbol())
                        .put("time", time(approach.time()))
                        .put("markPrice", decimal(approach.markPrice()))
                        .put("liquidationPrice", decimal(approach.liquidationPrice()))
                        .put("distance", decimal(approach.distance())));
        addTables(json, score);
        score.faults().forEach(json.putObject("faults")::put);
        Assumptions.of(score).forEach(json.putArray("assumptions")::add);
        Assumptions.notices(score).forEach(json.putArray("notices")::add);
        json.set("verdict", MockJson.read(score.verdict().toJson()));
        return MockJson.text(json);
    }

    private static void addTables(ObjectNode json, Score score) {
        ArrayNode positions = json.putArray("openPositions");
        score.openPositions()
                .forEach(position -> positions
                        .addObject()
                        .put("symbol", position.symbol())
                        .put("positionSide", position.positionSide())
                        .put("quantity", Figures.plain(position.quantity()))
                        .put("entryPrice", decimal(position.entryPrice())));
        ArrayNode months = json.putArray("months");
        score.months()
                .forEach(month -> months.addObject()
                        .put("month", month.month().toString())
                        .put("startEquity", decimal(month.startEquity()))
                        .put("endEquity", decimal(month.endEquity()))
                        .put("fees", decimal(month.fees()))
                        .put("funding", decimal(month.funding()))
                        .put("fills", month.fills()));
        ArrayNode refusals = json.putArray("refusals");
        score.refusals()
                .forEach(reason -> refusals.addObject()
                        .put("code", reason.code())
                        .put("message", reason.message())
                        .put("firstTime", time(reason.firstTime()))
                        .put("count", reason.count()));
    }

    private static String decimal(BigDecimal amount) {
        return Money.round(amount).toPlainString();
    }

    private static String time(long millis) {
        return Instant.ofEpochMilli(millis).toString();
    }
}
