package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The liquidation prices that the exchange has published for real positions, and the edge that such a price is. */
class LiquidationPriceTest {
    private static final String USUAL = "50000:0.004:0 250000:0.005:50 5000000:0.01:1300";

    private final TestMarket market = new TestMarket();

    @ParameterizedTest
    @CsvSource({
        "false, ISOLATED, BOTH, 0.001, 43578.07, 21.82418506, " + USUAL + ", 21841.24993976",
        "true, ISOLATED, BOTH, 2, 37643.10000021, 0.00268058, 5:0.004:0 10:0.005:0.005, 25119.97445760",
        "false, ISOLATED, BOTH, 0.003, 10359.38, 3.19230721, " + USUAL + ", 9332.61",
        "false, ISOLATED, BOTH, 88176, 0.2861057884231, 10891.46267895, 5000:0.006:0 25000:0.007:5 600000:0.01:80, 0.16367522",
        "false, CROSSED, BOTH, 0.003, 58457.1, 5017.40511412, " + USUAL + ", 0.00000000",
        "false, ISOLATED, SHORT, -10, 6563.86, 6570.42511771, " + USUAL + ", 7189.95"
    })
    void isTheExchangesOwn(
            boolean inverse,
            String marginType,
            String side,
            BigDecimal size,
            String entry,
            BigDecimal wallet,
            String brackets,
            BigDecimal expected) {
        boolean isolated = marginType.equals("ISOLATED");
        Trader trader = listed(account(isolated ? "100000" : wallet.toPlainString()), inverse, "X", brackets, entry);
        if (!side.equals("BOTH")) {
            trader.call("setPositionMode", "dualSidePosition=true");
        }
        if (isolated) {
            trader.call("setMarginType", "marginType=ISOLATED");
        }
        trader.take(size.signum() > 0 ? "BUY" : "SELL", size.abs().toPlainString(), "positionSide=" + side);
        if (isolated) {
            BigDecimal more = wallet.subtract(number(trader.position("isolatedWallet")));
            trader.call("adjustPositionMargin", "type=1 positionSide=" + side + " amount=" + more.toPlainString());
        }

        assertThat(number(trader.position("liquidationPrice"))).isCloseTo(expected, within(expected.ulp()));
    }

    @Test
    void countsTheLossAndMarginOfOtherCrossPositions() {
        Trader trader = account("1535443.01");
        Trader ether = listed(trader, false, "E", "9000000:0.1:135365", "1456.84");
        listed(trader, false, "B", "9000000:0.025:16300", "32481.98").take("BUY", "109.488");
        ether.take("BUY", "3683.979");
        market.control.setMarkPrice("BUSDT", number("31967.27"));

        assertThat(number(ether.position("liquidationPrice"))).isCloseTo(number("1153.26"), within(number("0.005")));
    }

    @Property(tries = 60, seed = "15", shrinking = ShrinkingMode.OFF)
    void aPositionSurvivesOneTickBeforeItAndNotOnePastAndMoneyIsConserved(
            @ForAll long seed, @ForAll boolean inverse, @ForAll boolean isolated, @ForAll boolean hedged) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        TestMarket market = new TestMarket();
        market.checksSpec = false;
        market.watches = false;
        Trader trader = inverse ? market.alice.inverse() : market.alice;
        if (hedged) {
            trader.call("setPositionMode", "dualSidePosition=true");
        }
        if (isolated) {
            trader.call("setMarginType", "marginType=ISOLATED");
        }
        boolean isLong = random.nextBoolean();
        // Up to 1,300,000 in value, which is in the third bracket.
        int size = random.nextInt(7_000, inverse ? 13_000 : 20_000);
        open(trader, isLong, hedged, BigDecimal.valueOf(size, inverse ? 0 : 3));
        if (hedged) {
            open(trader, !isLong, true, BigDecimal.valueOf(random.nextInt(100, size / 20), inverse ? 0 : 3));
        }
        if (!inverse && random.nextBoolean()) {
            open(trader.on("ETHUSDT"), random.nextBoolean(), hedged, BigDecimal.TEN);
            market.control.setMarkPrice("ETHUSDT", BigDecimal.valueOf(random.nextInt(2_900, 3_100)));
        }
        if (inverse && !isolated) {
            market.control.deposit(trader.account(), Market.COINM, "BTC", number("-8"));
        }
        BigDecimal price = number(fields(main(trader, isLong).orElseThrow(), "liquidationPrice"));
        BigDecimal towardsSafety = number(isLong ? "0.1" : "-0.1");

        market.control.setMarkPrice(trader.symbol(), price.subtract(towardsSafety));
        assertThat(spareMargin(trader, isLong, isolated)).isNegative();
        market.control.setMarkPrice(trader.symbol(), price.add(towardsSafety));
        assertThat(spareMargin(trader, isLong, isolated)).isPositive();
        market.control.setLiquidation(true);
        assertThat(main(trader, isLong)).isPresent();
        market.control.setMarkPrice(trader.symbol(), price.subtract(towardsSafety));
        assertThat(main(trader, isLong)).isEmpty();

        BigDecimal expected = number(!inverse ? "100000" : isolated ? "10" : "2");
        for (AccountEvent event : market.accountEvents) {
            if (event instanceof AccountEvent.Filled fill) {
                expected = expected.add(fill.realizedProfit()).subtract(fill.commission());
            } else if (event instanceof AccountEvent.Liquidated liquidation) {
                expected = expected.subtract(liquidation.fee());
            }
        }
        BigDecimal income = trader.call("listIncome", "symbol=")
                .valueStream()
                .map(row -> number(row.get("income").asText()))
                .reduce(ZERO, BigDecimal::add);
        assertThat(number(trader.balance("walletBalance")))
                .isEqualByComparingTo(expected)
                .isEqualByComparingTo(income)
                .isNotNegative();
        assertThat(realized(market)).isCloseTo(flows(market, trader), within(number("0.0000001")));
    }

    /** Returns the margin balance less the maintenance margin, from figures that the liquidation price plays no part in. */
    private static BigDecimal spareMargin(Trader trader, boolean isLong, boolean isolated) {
        if (!isolated) {
            return number(trader.balance("marginBalance")).subtract(number(trader.balance("maintMargin")));
        }
        JsonNode position = trader.call("getAccount", "")
                .get("positions")
                .valueStream()
                .filter(row -> row.get("symbol").asText().equals(trader.symbol())
                        && number(fields(row, "positionAmt")).signum() == (isLong ? 1 : -1))
                .findFirst()
                .orElseThrow();
        return number(fields(position, "isolatedWallet"))
                .add(number(fields(position, "unrealizedProfit")))
                .subtract(number(fields(position, "maintMargin")));
    }

    /** Returns the profit booked on positions that are closed. */
    private static BigDecimal realized(TestMarket market) {
        return market.filled().map(AccountEvent.Filled::realizedProfit).reduce(ZERO, BigDecimal::add);
    }

    /** Returns what the other side of the same fills lost, from prices and quantities alone. */
    private static BigDecimal flows(TestMarket market, Trader trader) {
        List<String> closed = market.filled()
                .filter(fill -> fill.position().signum() == 0)
                .map(LiquidationPriceTest::positionOf)
                .toList();
        BigDecimal total = ZERO;
        for (AccountEvent.Filled fill : market.filled()
                .filter(fill -> closed.contains(positionOf(fill)))
                .toList()) {
            BigDecimal paid = trader.market() == Market.COINM
                    ? fill.quantity().multiply(number("-100")).divide(fill.price(), MathContext.DECIMAL128)
                    : fill.quantity().multiply(fill.price());
            total = fill.side() == Side.BUY ? total.subtract(paid) : total.add(paid);
        }
        return total;
    }

    private static String positionOf(AccountEvent.Filled fill) {
        return fill.contract().symbol() + fill.positionSide();
    }

    private static void open(Trader trader, boolean isLong, boolean hedged, BigDecimal size) {
        trader.take(
                isLong ? "BUY" : "SELL",
                size.toPlainString(),
                "positionSide=" + (!hedged ? "BOTH" : isLong ? "LONG" : "SHORT"));
    }

    private static Optional<JsonNode> main(Trader trader, boolean isLong) {
        return trader.call("listPositions", "")
                .valueStream()
                .filter(row -> number(row.get("positionAmt").asText()).signum() == (isLong ? 1 : -1))
                .findFirst();
    }

    private Trader account(String usdt) {
        Trader trader = market.newTrader("bob", usdt);
        market.control.setCommission("bob", ZERO, ZERO);
        return trader;
    }

    /** Lists a symbol with brackets written as {@code cap:rate:cum}, and a book that fills anything at one price. */
    private Trader listed(Trader trader, boolean inverse, String coin, String brackets, String price) {
        String symbol = coin + (inverse ? "USD_PERP" : "USDT");
        String tiers = Stream.of(brackets.split(" "))
                .map(tier -> tier.split(":"))
                .map(tier -> "{'initialLeverage':125,'UNITFloor':0,'UNITCap':%s,'maintMarginRatio':%s,'cum':%s}"
                        .formatted(tier[0], tier[1], tier[2]))
                .collect(Collectors.joining(","))
                .replace("UNIT", inverse ? "qty" : "notional");
        market.control.loadBrackets(json("[{'symbol':'%s','brackets':[%s]}]".formatted(symbol, tiers)));
        Market where = inverse ? Market.COINM : Market.USDM;
        market.control.listSymbols(
                where,
                json("{'symbol':'%s','marginAsset':'%s','pricePrecision':13,'quantityPrecision':3%s}"
                        .formatted(symbol, inverse ? "BTC" : "USDT", inverse ? ",'contractSize':100" : "")));
        market.control.follow(symbol, new FillRules(ZERO, ZERO));
        market.control.trade(symbol, number(price), BigDecimal.ONE, true);
        if (number(price).scale() > 8) {
            market.book(symbol, "", price + "x100000");
        }
        return new Trader(market, trader.account(), where, symbol);
    }

    private static JsonNode json(String text) {
        return MockJson.read(text.replace('\'', '"'));
    }
}
