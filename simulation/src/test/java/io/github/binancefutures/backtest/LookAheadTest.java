package io.github.binancefutures.backtest;

import static io.github.binancefutures.backtest.Candles.MINUTE;
import static io.github.binancefutures.backtest.Candles.START;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.backtest.Candles.Row;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.spec.OperationSpec;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bot that makes every read in the spec, and follows the streams, must see the same whatever comes later. */
class LookAheadTest {
    private static final String FIL = "FILUSDT";
    private static final int CHANGED_FROM = 7;
    private static final Instant WALK_OF_THE_CHANGED = Instant.ofEpochMilli(START + (CHANGED_FROM + 1) * MINUTE - 1);
    private static final Map<String, String> ARGUMENTS =
            Map.of("symbol", FIL, "pair", FIL, "interval", "1m", "period", "5m", "contractType", "PERPETUAL");
    private static final List<String> STREAMS = List.of(
            "filusdt@aggTrade",
            "filusdt@trade",
            "filusdt@bookTicker",
            "filusdt@depth",
            "filusdt@depth5",
            "filusdt@markPrice",
            "filusdt@kline_1m",
            "filusdt@kline_1h",
            "filusdt_perpetual@continuousKline_1m",
            "filusdt@markPriceKline_1m",
            "filusdt@indexPriceKline_1m",
            "filusdt@miniTicker",
            "filusdt@ticker",
            "!ticker@arr",
            "!markPrice@arr",
            "!bookTicker");

    private record Sight(Instant time, String what) {}

    @TempDir
    Path folder;

    @Test
    void nothingShowsALaterRowOrMoreOfAFormingCandleThanItsOpen() {
        List<Row> rows = Candles.random(5, 12);
        List<Row> changed = new ArrayList<>(rows.subList(0, CHANGED_FROM));
        // The changed history is also shorter.
        for (Row row : rows.subList(CHANGED_FROM, 10)) {
            BigDecimal open =
                    changed.size() == CHANGED_FROM ? row.open() : row.open().add(BigDecimal.ONE);
            changed.add(new Row(row.time(), open, open.add(BigDecimal.ONE), open.subtract(BigDecimal.ONE), open));
        }

        List<Sight> original = seenOver("original", rows);
        List<Sight> other = seenOver("changed", changed);

        assertThat(before(other)).isEqualTo(before(original));
        assertThat(other).as("once the change has happened").isNotEqualTo(original);
        assertThat(before(original))
                .extracting(Sight::what)
                .anyMatch(what -> what.startsWith("listKlines [["))
                .anyMatch(what -> what.contains("ORDER_TRADE_UPDATE"))
                .anyMatch(what -> what.startsWith("filusdt@kline_1h {"));
    }

    private static List<Sight> before(List<Sight> sights) {
        return sights.stream()
                .filter(sight -> sight.time().isBefore(WALK_OF_THE_CHANGED))
                .toList();
    }

    private List<Sight> seenOver(String name, List<Row> rows) {
        List<Sight> sights = new ArrayList<>();
        Backtest.Builder builder = Backtest.builder()
                .data(Candles.write(folder.resolve(name), FIL, rows))
                .from(Instant.ofEpochMilli(START + 6 * MINUTE))
                .to(Instant.ofEpochMilli(START + 9 * MINUTE))
                .exchange(mock -> mock.withoutRateLimits());
        BacktestTest.run(builder, client -> {
            Consumer<Object> see = what -> sights.add(new Sight(client.timers().now(), what.toString()));
            STREAMS.forEach(
                    stream -> client.streams().raw(stream).subscribe(event -> see.accept(stream + " " + event)));
            client.userEvents(see::accept);
            client.timers().after(Duration.ofSeconds(5), () -> {
                see.accept(client.trading().place(OrderRequest.market(FIL, Side.BUY, BigDecimal.TEN)));
                see.accept(client.trading()
                        .place(OrderRequest.limit(FIL, Side.BUY, BigDecimal.TEN, new BigDecimal("4.7"))));
                see.accept(client.trading().place(OrderRequest.stopPosition(FIL, Side.SELL, new BigDecimal("4.6"))));
            });
            client.timers().after(Duration.ofSeconds(60), () -> readEverything(client, see));
            client.timers().after(Duration.ofSeconds(110), () -> readEverything(client, see));
        });
        return sights;
    }

    private static void readEverything(UsdmClient client, Consumer<Object> see) {
        for (OperationSpec operation : RestSpec.bundled().operations()) {
            if (operation.market() == Market.USDM && operation.method().equals("GET") && !operation.changesState()) {
                var call = client.raw("GET", operation.path());
                for (String parameter : operation.parameters().keySet()) {
                    call = ARGUMENTS.containsKey(parameter)
                            ? call.parameter(parameter, ARGUMENTS.get(parameter))
                            : call;
                }
                try {
                    see.accept(operation.id() + " "
                            + (operation.needsSignature() ? call.signed() : call.withApiKey())
                                    .send()
                                    .body());
                } catch (BinanceException refused) {
                    see.accept(operation.id() + " " + refused.getMessage());
                }
            }
        }
    }
}
