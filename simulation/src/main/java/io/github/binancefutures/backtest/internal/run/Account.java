package io.github.binancefutures.backtest.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.operations.MarketView;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.model.internal.Operations;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The one wallet that a backtest is scored by, seen from inside the mock. */
final class Account {
    final Market market;
    final String asset;
    final BigDecimal makerFee;
    final BigDecimal takerFee;
    final List<Contract> contracts;

    private final Venue venue;
    private final MarketView view;

    /** Gives the account what the plan asks for. The plan's symbols are listed already. */
    Account(Venue venue, Plan plan) {
        this.venue = venue;
        view = venue.marketView();
        contracts = plan.prices().symbols().stream()
                .map(symbol -> view.contract(symbol).orElseThrow())
                .toList();
        market = contracts.get(0).market();
        asset = contracts.get(0).marginAsset();
        requireOneWallet();
        if (plan.balance() != null) {
            venue.control()
                    .deposit(
                            Venue.DEFAULT_ACCOUNT, market, asset, plan.balance().subtract(balance()));
        }
        JsonNode rates = call(
                Operations.GET_COMMISSION_RATE.id(),
                Map.of("symbol", contracts.get(0).symbol()));
        makerFee = Objects.requireNonNullElse(
                plan.makerFee(),
                new BigDecimal(rates.path("makerCommissionRate").asText()));
        takerFee = Objects.requireNonNullElse(
                plan.takerFee(),
                new BigDecimal(rates.path("takerCommissionRate").asText()));
        venue.control().setCommission(Venue.DEFAULT_ACCOUNT, makerFee, takerFee);
        if (plan.leverage() != null) {
            setLeverage(plan.leverage());
        }
    }

    BigDecimal balance() {
        return view.balance(Venue.DEFAULT_ACCOUNT, market, asset);
    }

    BigDecimal equity() {
        return view.equity(Venue.DEFAULT_ACCOUNT, market, asset);
    }

    private void requireOneWallet() {
        if (contracts.stream()
                .anyMatch(one -> one.market() != market || !one.marginAsset().equals(asset))) {
            throw new IllegalArgumentException("A backtest scores one wallet, but the data has "
                    + contracts.stream()
                            .map(one -> one.symbol() + " in " + one.marginAsset())
                            .collect(Collectors.joining(", "))
                    + ". Give symbols of one market and margin asset.");
        }
    }

    private void setLeverage(int leverage) {
        for (Contract contract : contracts) {
            try {
                call(
                        Operations.SET_LEVERAGE.id(),
                        Map.of("symbol", contract.symbol(), "leverage", Integer.toString(leverage)));
            } catch (Refusal refusal) {
                throw new IllegalArgumentException(
                        contract.symbol() + " does not allow a leverage of " + leverage + ". Choose a lower one.",
                        refusal);
            }
        }
    }

    private JsonNode call(String operationId, Map<String, String> parameters) {
        return venue.call(market, operationId, Venue.DEFAULT_ACCOUNT, parameters);
    }
}
