package io.github.binancefutures.backtest.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes numbers and times for a person, the same in every locale. */
final class Figures {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final int decimals;

    /** Dollars get two decimals, and coins all eight. */
    Figures(String asset) {
        decimals = asset.contains("USD") ? 2 : 8;
    }

    String money(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", amount.setScale(decimals, RoundingMode.HALF_UP));
    }

    String signedMoney(BigDecimal amount) {
        return (amount.signum() > 0 ? "+" : "") + money(amount);
    }

    static String percent(BigDecimal share) {
        return share.movePointRight(2).setScale(2, RoundingMode.HALF_UP) + "%";
    }

    static String signedPercent(BigDecimal share) {
        return (share.signum() > 0 ? "+" : "") + percent(share);
    }

    /** Returns the change from one amount to another, as a share of the first. */
    static BigDecimal change(BigDecimal from, BigDecimal to) {
        return from.signum() <= 0 ? BigDecimal.ZERO : to.subtract(from).divide(from, MathContext.DECIMAL64);
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    static String price(BigDecimal price) {
        return plain(price.round(new MathContext(8)));
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String time(long millis) {
        return MINUTE.format(Instant.ofEpochMilli(millis));
    }
}
