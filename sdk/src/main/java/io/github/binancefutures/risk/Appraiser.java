package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out an account's risk from what is known now. Its callers hold the account's lock. */
final class Appraiser {
    /** The figures, or why there are none. */
    record Appraisal(@Nullable AccountRisk risk, String obstacle) {
        static Appraisal none(String obstacle) {
            return new Appraisal(null, obstacle);
        }
    }

    private final LiveAccount account;
    private final MarginRules rules;

    Appraiser(LiveAccount account, MarginRules rules) {
        this.account = account;
        this.rules = rules;
    }

    /** Asks for every price that is needed, which keeps their streams open. */
    void followPrices() {
        account.positions().stream()
                .filter(position -> account.instrument(position.symbol()) != null)
                .forEach(position -> account.marks.fresh(position.symbol()));
    }

    /** Tells whether the exchange has stated a maintenance margin that the brackets do not give. */
    boolean doubtsBrackets() {
        return account.positions().stream().anyMatch(position -> {
            Brackets brackets = rules.brackets(position.symbol());
            return brackets != null
                    && account.stated.correction(position, brackets).signum() != 0;
        });
    }

    Appraisal appraise() {
        if (!account.isInSync()) {
            return Appraisal.none("the client is out of sync with the account");
        }
        if (rules.isMultiAssets()) {
            return Appraisal.none("the account is in multi-assets mode, whose margin the view cannot compute");
        }
        List<Valuation> all = new ArrayList<>();
        for (PositionSnapshot position : account.positions()) {
            String symbol = position.symbol();
            if (account.instruments.isForeign(symbol)) {
                continue;
            }
            Instrument instrument = account.instrument(symbol);
            Brackets brackets = rules.brackets(symbol);
            if (brackets == null) {
                rules.refresh();
            }
            if (instrument == null || brackets == null || !account.stated.knows(position)) {
                return Appraisal.none("the margin terms of " + symbol + " are not known yet");
            }
            BigDecimal mark = account.marks.fresh(symbol);
            if (mark == null) {
                return Appraisal.none("there is no fresh mark price for " + symbol);
            }
            all.add(new Valuation(
                    position,
                    instrument,
                    brackets,
                    mark,
                    account.stated.isolatedWallet(position),
                    account.stated.correction(position, brackets)));
        }
        Map<String, MarginPool> cross = new HashMap<>();
        List<PositionRisk> positions = new ArrayList<>();
        for (Valuation one : all) {
            BigDecimal own = one.isolatedWallet();
            positions.add(new PositionRisk(
                    one,
                    own != null
                            ? new MarginPool(own, List.of(one))
                            : cross.computeIfAbsent(one.instrument().marginAsset(), asset -> crossPool(asset, all))));
        }
        return new Appraisal(new AccountRisk(new TreeMap<>(account.wallets()), List.copyOf(positions)), "");
    }

    private MarginPool crossPool(String asset, List<Valuation> all) {
        return new MarginPool(
                account.wallets()
                        .getOrDefault(asset, BigDecimal.ZERO)
                        .subtract(account.stated.outsideCrossWallet(asset)),
                all.stream()
                        .filter(one -> one.isolatedWallet() == null
                                && one.instrument().marginAsset().equals(asset))
                        .toList());
    }
}
