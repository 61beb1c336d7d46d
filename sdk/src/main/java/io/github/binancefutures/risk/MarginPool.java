package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A wallet with the positions that stand or fall with it: one isolated position, or all cross positions of an asset. */
final class MarginPool {
    private final BigDecimal wallet;
    private final List<Valuation> members;
    private final BigDecimal ratio;

    MarginPool(BigDecimal wallet, List<Valuation> members) {
        this.wallet = wallet;
        this.members = members;
        BigDecimal balance = members.stream().map(Valuation::profit).reduce(wallet, BigDecimal::add);
        BigDecimal needed = members.stream().map(Valuation::maintenance).reduce(BigDecimal.ZERO, BigDecimal::add);
        this.ratio = balance.compareTo(needed) <= 0
                ? BigDecimal.ONE
                : Valuation.rounded(needed.divide(balance, Instrument.PRECISION));
    }

    BigDecimal ratio() {
        return ratio;
    }

    Optional<BigDecimal> liquidationPrice(Valuation member) {
        BigDecimal funds = wallet;
        List<PositionSnapshot> moving = new ArrayList<>();
        for (Valuation other : members) {
            if (other.position().symbol().equals(member.position().symbol())) {
                moving.add(other.position());
                funds = funds.subtract(other.correction());
            } else {
                funds = funds.add(other.profit()).subtract(other.maintenance());
            }
        }
        return new Liquidation(member.instrument(), member.brackets(), moving, funds).price(member.mark());
    }
}
