package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.AccountAsset;
import io.github.binancefutures.model.AdjustPositionMarginParams;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.MarginDirection;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.risk.AccountRisk;
import io.github.binancefutures.risk.ForcedClose;
import io.github.binancefutures.risk.PositionRisk;
import io.github.binancefutures.risk.RiskListener;
import io.github.binancefutures.risk.RiskView;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskViewTest extends RiskFixture {
    private static final BigDecimal LAST_DIGITS = n("0.0000001");

    private final List<String> heard = new ArrayList<>();
    private final RiskListener listener = new RiskListener() {
        @Override
        public void onForcedFill(Fill fill, ForcedClose cause) {
            heard.add(cause + " " + fill.side());
        }

        @Override
        public void onUnavailable(String reason) {
            heard.add(reason);
        }

        @Override
        public void onAvailable() {
            heard.add("back");
        }
    };

    @Override
    void configure(MockExchange.Builder options) {
        options.liquidation();
    }

    /** Prices fall in steps until the long is liquidated. At each, every figure must be the one that the mock reports. */
    @ParameterizedTest
    @CsvSource({
        "USDM,  BTCUSDT,     ETHUSDT,     false, false, 9,    3",
        "USDM,  BTCUSDT,     ETHUSDT,     true,  false, 9,    3",
        "USDM,  BTCUSDT,     ETHUSDT,     false, true,  12,   3",
        "USDM,  BTCUSDT,     ETHUSDT,     true,  true,  9,    3",
        "COINM, BTCUSD_PERP, ETHUSD_PERP, false, false, 40000, 30",
        "COINM, BTCUSD_PERP, ETHUSD_PERP, true,  true,  6000, 2000",
        "COINM, BTCUSD_PERP, ETHUSD_PERP, false, true,  40000, 3000"
    })
    void agreesWithTheMockThroughACrash(
            Market market,
            String symbol,
            String other,
            boolean isolated,
            boolean hedge,
            BigDecimal size,
            BigDecimal shortSize) {
        exchange.allow("liquidation");
        listInverseEther(exchange);
        FuturesClient bot =
                simulation.client(market).rateBudget(BudgetSharing.OFF).build();
        bot.trading().setHedgeMode(hedge);
        bot.trading().setMarginType(symbol, isolated ? MarginType.ISOLATED : MarginType.CROSSED);
        bot.trading().setLeverage(symbol, 10);
        exchange.symbol(symbol).setBook(Map.of(n("64999"), n("100000")), Map.of(n("65001"), n("100000")));
        bot.trading()
                .place(OrderRequest.market(symbol, Side.BUY, size).opening())
                .orElseThrow();
        RiskView view = bot.risk().watch(listener);
        bot.trading()
                .place(OrderRequest.market(hedge ? symbol : other, Side.SELL, shortSize)
                        .opening())
                .orElseThrow();

        int steps = 0;
        for (BigDecimal mark = n("65000"); heard.isEmpty(); mark = mark.subtract(n("777.7"))) {
            exchange.symbol(symbol).setMarkPrice(mark);
            if (++steps == 3) {
                exchange.symbol(symbol).fundNow();
            }
            pass(2);
            assertAgrees(view.current().orElseThrow(), bot);
        }

        assertThat(steps).isGreaterThan(5);
        assertThat(heard).startsWith("LIQUIDATION SELL").allMatch(notice -> notice.startsWith("LIQUIDATION"));
    }

    @Test
    void aThresholdFiresOnceAtEachCrossingAndNothingIsPolled() {
        trading.setMarginType(BTC, MarginType.ISOLATED);
        placed(buy("1"));
        RiskView view = client.risk().watch();
        view.when(
                risk -> risk.marginRatio().compareTo(n("0.5")) > 0,
                risk -> heard.add(
                        risk.positions(BTC).get(0).markPrice().toBigInteger().toString()));
        int reads = exchange.requests("listPositions").size()
                + exchange.requests("listMarkPrices").size();

        // Of a margin of 3,250, 450 are left at 62,200, and 0.4% of that price is 249.
        for (String mark : List.of("63000", "62200", "62150", "64000", "62100")) {
            exchange.symbol(BTC).setMarkPrice(n(mark));
            pass(3);
        }

        assertThat(heard).containsExactly("62200", "62100");
        assertThat(exchange.requests("listPositions").size()
                        + exchange.requests("listMarkPrices").size())
                .isEqualTo(reads);
        view.close();
        assertThat(view.unavailableReason()).contains("the view is closed");
    }

    @Test
    void offersNothingWhileItCannotKnow() {
        placed(buy("1"));
        RiskView view = client.risk().watch(listener);
        assertThat(view.current()).isPresent();

        simulation.machine(client).partition(Duration.ofSeconds(20));
        pass(12);
        assertThat(view.current()).isEmpty();
        pass(60);

        assertThat(view.current()).isPresent();
        assertThat(heard).containsExactly("there is no fresh mark price for BTCUSDT", "back");
    }

    @Test
    void aChangeOfMarginWhoseEventWasLostIsCorrectedByTheExchange() {
        trading.setMarginType(BTC, MarginType.ISOLATED);
        placed(buy("1"));
        RiskView view = client.risk().watch();
        BigDecimal before = view.current()
                .orElseThrow()
                .positions()
                .get(0)
                .liquidationPrice()
                .orElseThrow();
        exchange.on("userData").dropUserEvent();
        client.account()
                .adjustPositionMargin(AdjustPositionMarginParams.builder()
                        .symbol(BTC)
                        .amount(n("996"))
                        .direction(MarginDirection.ADD)
                        .build());
        pass(1);
        assertThat(view.current().orElseThrow().positions().get(0).liquidationPrice())
                .contains(before);

        pass(130);

        assertThat(view.current().orElseThrow().positions().get(0).liquidationPrice())
                .contains(before.subtract(n("1000")));
    }

    private static void assertAgrees(AccountRisk risk, FuturesClient bot) {
        List<Position> stated = bot.account().listPositions().stream()
                .filter(row -> row.quantity().signum() != 0)
                .toList();
        assertThat(risk.positions()).hasSameSizeAs(stated);
        for (Position row : stated) {
            PositionRisk own = risk.positions(row.symbol()).stream()
                    .filter(position -> position.positionSide().equals(row.positionSide()))
                    .findAny()
                    .orElseThrow();
            assertThat(own.unrealizedProfit()).isCloseTo(row.unrealizedProfit(), within(LAST_DIGITS));
            assertThat(own.liquidationPrice().orElse(BigDecimal.ZERO))
                    .isCloseTo(row.liquidationPrice().orElse(BigDecimal.ZERO), within(n("0.001")));
        }
        for (AccountAsset asset : bot.account().getAccount().assets()) {
            assertThat(risk.equity(asset.asset())).isCloseTo(asset.marginBalance(), within(LAST_DIGITS));
            assertThat(risk.maintenanceMargin(asset.asset())).isCloseTo(asset.maintenanceMargin(), within(LAST_DIGITS));
        }
    }
}
