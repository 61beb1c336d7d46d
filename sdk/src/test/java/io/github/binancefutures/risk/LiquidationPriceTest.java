package io.github.binancefutures.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.binancefutures.model.AccountPosition;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiquidationPriceTest {
    private static final PositionSnapshot.Key KEY = new PositionSnapshot.Key("X", PositionSide.BOTH);

    /** Prices that the exchange has sent or published. Some are rounded and some cut off, so the last digit may differ. */
    @ParameterizedTest
    @CsvSource({
        "0,   0.001,    43578.07,        21.82418506,    0.004, 0,      21841.24993976",
        "100, 2,        37643.10000021,  0.00268058,     0.004, 0,      25119.97445760",
        "0,   0.003,    10359.38,        3.19230721,     0.004, 0,      9332.61",
        "0,   88176,    0.2861057884231, 10891.46267895, 0.007, 5,      0.16367522",
        "0,   0.003,    58457.1,         5017.40511412,  0.004, 0,      0",
        "0,   -10,      6563.86,         6570.42511771,  0.005, 50,     7189.95"
    })
    void givesThePricesOfRealPositions(
            String contractSize,
            String quantity,
            String entry,
            BigDecimal wallet,
            String rate,
            String deduction,
            BigDecimal stated) {
        Valuation position = valuation(KEY, contractSize, quantity, entry, entry, tier("0", rate, deduction));

        assertThat(price(wallet, position).orElse(BigDecimal.ZERO))
                .isCloseTo(stated, within(stated.signum() == 0 ? stated : stated.ulp()));
    }

    @Test
    void usesTheBracketAtTheLiquidationPriceAndNotAtTheEntry() {
        Valuation position = valuation(
                KEY,
                "0",
                "88176",
                "0.2861057884231",
                "0.2861",
                tier("0", "0.006", "0"),
                tier("5000", "0.007", "5"),
                tier("25000", "0.01", "80"));

        assertThat(price(new BigDecimal("10891.46267895"), position).orElseThrow())
                .isCloseTo(new BigDecimal("0.16367522"), within(new BigDecimal("1e-8")));
    }

    /** The exchange's own worked example, in which the other position needs 71,200.811444 and has lost 56,354.56848. */
    @Test
    void countsTheOtherSymbolsUnderCrossMargin() {
        Valuation ether = valuation(KEY, "0", "3683.979", "1456.84", "1335.18", tier("0", "0.1", "135365"));
        Valuation other = valuation(
                new PositionSnapshot.Key("Y", PositionSide.BOTH),
                "0",
                "1",
                "768362.68292",
                "712008.11444",
                tier("0", "0.1", "0"));

        assertThat(price(new BigDecimal("1535443.01"), ether, other).orElseThrow())
                .isCloseTo(new BigDecimal("1153.26"), within(new BigDecimal("0.01")));
    }

    @Test
    void aMaintenanceMarginThatTheExchangeStatesOverrulesTheBrackets() {
        Valuation position = valuation(KEY, "0", "1", "1000", "1000", tier("0", "0.004", "0"));
        StatedFigures figures = new StatedFigures(java.time.InstantSource.fixed(Instant.EPOCH));
        for (String stated : List.of("4.00000001", "10")) {
            figures.onRow(AccountPosition.builder()
                    .symbol("X")
                    .positionSide(PositionSide.BOTH)
                    .quantity(BigDecimal.ONE)
                    .unrealizedProfit(BigDecimal.ZERO)
                    .initialMargin(BigDecimal.ZERO)
                    .notional(new BigDecimal("1000"))
                    .maintenanceMargin(new BigDecimal(stated))
                    .build());

            assertThat(figures.correction(position.position(), position.brackets()))
                    .isEqualByComparingTo(stated.equals("10") ? "6" : "0");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "autoclose-1711436538316664001,LIQUIDATION",
        "adl_autoclose,DELEVERAGING",
        "settlement_autoclose-1,SETTLEMENT",
        "delivery_autoclose-1,SETTLEMENT",
        "my-autoclose-1,"
    })
    void theExchangesOwnOrdersAreRecognised(String clientOrderId, ForcedClose cause) {
        assertThat(ForcedClose.of(clientOrderId)).isEqualTo(Optional.ofNullable(cause));
    }

    private static Optional<BigDecimal> price(BigDecimal wallet, Valuation... positions) {
        return new PositionRisk(positions[0], new MarginPool(wallet, List.of(positions))).liquidationPrice();
    }

    private static Brackets.Tier tier(String floor, String rate, String deduction) {
        return new Brackets.Tier(new BigDecimal(floor), new BigDecimal(rate), new BigDecimal(deduction));
    }

    private static Valuation valuation(
            PositionSnapshot.Key key,
            String contractSize,
            String quantity,
            String entry,
            String mark,
            Brackets.Tier... tiers) {
        return new Valuation(
                new PositionSnapshot(key, new BigDecimal(quantity), new BigDecimal(entry)),
                new Instrument("USDT", new BigDecimal(contractSize)),
                new Brackets(List.of(tiers)),
                new BigDecimal(mark),
                null,
                BigDecimal.ZERO);
    }
}
