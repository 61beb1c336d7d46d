package io.github.binancefutures.backtest.internal.run;

import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.operations.VenueListener;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Listens to the mock, and writes down what happens to the account's money, month by month. */
final class Scorekeeper implements VenueListener {
    final List<AccountEvent.Filled> fills = new ArrayList<>();
    final List<AccountEvent.Liquidated> liquidations = new ArrayList<>();
    final List<Score.Month> months = new ArrayList<>();

    private final Account account;
    private final Consumer<AccountEvent.Filled> onFill;
    private final Set<List<Object>> openPositions = new HashSet<>();
    private YearMonth month;
    private BigDecimal monthsFirstEquity;
    private BigDecimal monthsFees = BigDecimal.ZERO;
    private BigDecimal monthsFunding = BigDecimal.ZERO;
    private int fillsBeforeMonth;

    Scorekeeper(Account account, long start, Consumer<AccountEvent.Filled> onFill) {
        this.account = account;
        this.onFill = onFill;
        month = YearMonth.from(Instant.ofEpochMilli(start).atOffset(ZoneOffset.UTC));
        monthsFirstEquity = account.equity();
    }

    @Override
    public boolean wants(MarketEvent.Topic topic, String symbol) {
        return false;
    }

    @Override
    public boolean wantsUserEvents(Market market, String name) {
        return false;
    }

    @Override
    public void onAccountEvent(AccountEvent event) {
        if (!event.account().equals(Venue.DEFAULT_ACCOUNT)) {
            return;
        }
        if (event instanceof AccountEvent.Filled fill) {
            fills.add(fill);
            monthsFees = monthsFees.add(fill.commission());
            List<Object> position = List.of(fill.contract().symbol(), fill.positionSide());
            if (fill.position().signum() == 0) {
                openPositions.remove(position);
            } else {
                openPositions.add(position);
            }
            onFill.accept(fill);
        } else if (event instanceof AccountEvent.Funded funded) {
            monthsFunding = monthsFunding.add(funded.amount());
        } else if (event instanceof AccountEvent.Liquidated liquidated) {
            liquidations.add(liquidated);
        }
    }

    boolean hasPosition() {
        return !openPositions.isEmpty();
    }

    /** Returns the last millisecond of the month that is being counted. */
    long monthsLastMoment() {
        return month.plusMonths(1)
                        .atDay(1)
                        .atStartOfDay(ZoneOffset.UTC)
                        .toInstant()
                        .toEpochMilli()
                - 1;
    }

    void closeMonth() {
        BigDecimal equity = account.equity();
        months.add(new Score.Month(
                month, monthsFirstEquity, equity, monthsFees, monthsFunding, fills.size() - fillsBeforeMonth));
        month = month.plusMonths(1);
        monthsFirstEquity = equity;
        monthsFees = BigDecimal.ZERO;
        monthsFunding = BigDecimal.ZERO;
        fillsBeforeMonth = fills.size();
    }
}
