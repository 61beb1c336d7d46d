package io.github.binancefutures.backtest.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.backtest.internal.run.Curve;
import io.github.binancefutures.backtest.internal.run.Score;
import io.github.binancefutures.mock.internal.engine.AccountEvent.Filled;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.util.List;

/** What the page's script draws. */
final class ChartData {
    /** For each symbol. Beyond it, fills are drawn at even intervals. */
    static final int MOST_FILLS = 20_000;

    private ChartData() {}

    /** Returns JSON that can stand inside a script element. */
    static String of(Score score) {
        ObjectNode json = MockJson.object().put("asset", score.asset());
        List<Curve.Point> curve = score.curve();
        curve.stream().map(Curve.Point::time).forEach(json.putArray("times")::add);
        curve.stream().map(point -> brief(point.equity())).forEach(json.putArray("equity")::add);
        curve.stream().map(point -> brief(point.drawdown())).forEach(json.putArray("drawdown")::add);
        score.holding().stream()
                .map(worth -> brief(worth.multiply(score.startBalance())))
                .forEach(json.putArray("holding")::add);
        ArrayNode symbols = json.putArray("symbols");
        List<String> names = score.plan().prices().symbols();
        for (int index = 0; index < names.size(); index++) {
            ObjectNode symbol = symbols.addObject().put("name", names.get(index));
            ArrayNode prices = symbol.putArray("prices");
            for (Curve.Point point : curve) {
                prices.add(brief(point.prices().get(index)));
            }
            addFills(symbol, score.fills());
        }
        return MockJson.text(json).replace("<", "\\u003c");
    }

    private static void addFills(ObjectNode symbol, List<Filled> all) {
        String name = symbol.path("name").asText();
        for (Side side : Side.values()) {
            List<Filled> fills = all.stream()
                    .filter(fill ->
                            fill.side() == side && fill.contract().symbol().equals(name))
                    .toList();
            ArrayNode drawn = symbol.putArray(side == Side.BUY ? "buys" : "sells");
            int stride = 1 + fills.size() / (MOST_FILLS / 2);
            for (int i = 0; i < fills.size(); i += stride) {
                drawn.addArray().add(fills.get(i).time()).add(brief(fills.get(i).price()));
            }
            if (stride > 1) {
                symbol.put("thinned", true);
            }
        }
    }

    private static BigDecimal brief(BigDecimal number) {
        return Money.round(number).stripTrailingZeros();
    }
}
