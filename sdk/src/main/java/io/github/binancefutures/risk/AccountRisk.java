package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One market's account at one moment, at the mark prices. An asset that the account does not hold has zero of everything. Immutable. */
public final class AccountRisk {
    private final Map<String, BigDecimal> wallets;
    private final List<PositionRisk> positions;

    AccountRisk(Map<String, BigDecimal> wallets, List<PositionRisk> positions) {
        this.wallets = wallets;
        this.positions = positions;
    }

    /** Returns the open positions. */
    public List<PositionRisk> positions() {
        return positions;
    }

    /** Returns a symbol's open positions: one at most, or in hedge mode two. */
    public List<PositionRisk> positions(String symbol) {
        String wanted = Wire.symbol(symbol);
        return positions.stream()
                .filter(position -> position.symbol().equals(wanted))
                .toList();
    }

    /** Returns the assets that have a balance or a position, in alphabetical order. */
    public List<String> assets() {
        return Stream.concat(
                        wallets.keySet().stream()
                                .filter(asset -> walletBalance(asset).signum() != 0),
                        positions.stream().map(PositionRisk::marginAsset))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns an asset's balance with isolated margins, and without unrealized profit. */
    public BigDecimal walletBalance(String asset) {
        return wallets.getOrDefault(spelt(asset), BigDecimal.ZERO);
    }

    /** Returns the unrealized profit of all positions that settle in an asset. */
    public BigDecimal unrealizedProfit(String asset) {
        return sum(asset, PositionRisk::unrealizedProfit);
    }

    /** Returns an asset's wallet balance and unrealized profit together. */
    public BigDecimal equity(String asset) {
        return walletBalance(asset).add(unrealizedProfit(asset));
    }

    /** Returns the maintenance margin of all positions that settle in an asset. */
    public BigDecimal maintenanceMargin(String asset) {
        return sum(asset, PositionRisk::maintenanceMargin);
    }

    /** Returns the value of all positions, long and short alike. Different quote assets are added at par. Open orders do not count. */
    public BigDecimal exposure() {
        return positions.stream().map(PositionRisk::exposure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Returns the highest {@linkplain PositionRisk#marginRatio() margin ratio} of any position: 0 if there is none, and 1 at liquidation. */
    public BigDecimal marginRatio() {
        return positions.stream().map(PositionRisk::marginRatio).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    @Override
    public String toString() {
        return "AccountRisk{wallets=" + wallets + ", positions=" + positions + "}";
    }

    private BigDecimal sum(String asset, Function<PositionRisk, BigDecimal> amount) {
        String wanted = spelt(asset);
        return positions.stream()
                .filter(position -> position.marginAsset().equals(wanted))
                .map(amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String spelt(String asset) {
        return asset.strip().toUpperCase(Locale.ROOT);
    }
}
