package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.ReceivedRequest;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.AccountTracker;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What the tracker finds although its events were lost without a gap, and what that costs. */
class RoutineCheckTest extends SimulatedTrading implements AccountListener {
    private final List<Fill> fills = new ArrayList<>();

    @Override
    public void onFill(Fill fill) {
        fills.add(fill);
    }

    @Test
    void fiftyAccountsOnOneAddressUseUnderHalfOfTheWeightSpreadOverTheMinute() {
        List<AccountTracker> trackers = new ArrayList<>();
        for (int index = 0; index < 50; index++) {
            MockAccount account = exchange.addAccount("account" + index);
            account.fundUsdm("USDT", number("100000"));
            UsdmClient own = simulation.usdmClient(account).build();
            trackers.add(own.trading().track());
            own.trading()
                    .placeBatch(
                            List.of(buy(), bid("60000"), stop(), OrderRequest.market(ETH, Side.BUY, BigDecimal.ONE)))
                    .forEach(Outcome::orElseThrow);
        }
        pass(120);
        Instant from = simulation.now();
        pass(1200);

        // By the exchange's documents.
        Map<String, Integer> weights =
                Map.of("getAccount", 5, "listPositions", 5, "listBalances", 5, "listFills", 5, "listIncome", 30);
        Map<Long, Integer> perTenSeconds = new TreeMap<>();
        Map<Long, Integer> perMinute = new TreeMap<>();
        for (ReceivedRequest request : exchange.requests()) {
            if (request.time().isAfter(from)) {
                int weight = request.operationId().startsWith("listOpen")
                                && !request.params().containsKey("symbol")
                        ? 40
                        : weights.getOrDefault(request.operationId(), 1);
                perMinute.merge(request.time().getEpochSecond() / 60, weight, Integer::sum);
                perTenSeconds.merge(request.time().getEpochSecond() / 10, weight, Integer::sum);
            }
        }
        System.out.println("Weight a minute of 50 trackers: " + perMinute.values());
        assertThat(perMinute.values()).hasSizeGreaterThanOrEqualTo(20).allMatch(weight -> weight < 1200);
        assertThat(perTenSeconds.values()).hasSizeGreaterThanOrEqualTo(120).allMatch(weight -> weight < 400);
        assertThat(trackers).allMatch(AccountTracker::isInSync);
    }

    @Test
    void aRoundTripThatLeftNoPositionIsFoundWithinThePeriod() {
        trading.withCheckPeriod(Duration.ofSeconds(10)).track(this);
        pass(5);
        unheard(other -> {
            done(other.place(buy()));
            other.closePosition(BTC);
        });

        pass(11);

        assertThat(fills).hasSize(2);
    }

    @Test
    void aFillWhoseTraceLaterEventsCoveredIsFoundByTheNextCheck() {
        trading.track(this);
        unheard(other -> done(other.place(buy())));
        done(trading.place(buy()));

        pass(61);

        assertThat(fills).hasSize(2);
    }

    @Test
    void ordersThatCameAndWentUnheardAreFoundByTheNextCheck() {
        OrderState gone = trading.place(stop()).orElseThrow();
        AccountTracker tracker = trading.track(this);
        unheard(other -> {
            done(other.cancel(gone));
            done(other.place(OrderRequest.limit(ETH, Side.BUY, BigDecimal.ONE, number("2900"))));
        });

        pass(61);

        assertThat(tracker.openOrders()).extracting(OrderState::symbol).containsExactly(ETH);
    }

    @Test
    void aStopOnASymbolThatWasNeverUsedIsFoundByTheWholeReading() {
        AccountTracker tracker = trading.track(this);
        unheard(other -> done(other.place(stop())));

        pass(1201);

        assertThat(tracker.openOrders()).hasSize(1);
    }

    @Test
    void manySymbolsTakeTurns() {
        List<OrderState> bids = listSymbols(12).stream()
                .map(symbol -> trading.place(OrderRequest.limit(symbol, Side.BUY, BigDecimal.ONE, number("99")))
                        .orElseThrow())
                .toList();
        AccountTracker tracker = trading.track(this);
        unheard(other -> other.cancelBatch(bids));

        pass(181);

        assertThat(tracker.openOrders()).isEmpty();
    }

    @Test
    void aPeriodOutOfRangeIsRefused() {
        assertThatThrownBy(() -> trading.withCheckPeriod(Duration.ZERO)).hasMessageContaining("from a second to a day");
    }

    private void unheard(Consumer<Trading> action) {
        exchange.on("userData").always().dropUserEvent();
        action.accept(elsewhere());
        pass(1);
        exchange.clearFaults();
    }
}
