package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Account;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.engine.Wallet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Sets up and moves the market. Bad input throws {@link IllegalArgumentException} and changes nothing. */
public final class VenueControl {
    private final Venue venue;

    VenueControl(Venue venue) {
        this.venue = venue;
    }

    /** Returns the listed symbols of a market. */
    public List<String> symbols(Market market) {
        return venue.read(state -> state.exchange().instruments(market).stream()
                .map(Instrument::symbol)
                .toList());
    }

    /**
     * Lists the symbols of an exchangeInfo reply, of an array of its entries or of one entry, and returns their names.
     * A new symbol has no price and an empty book; one that was listed takes the new filters and keeps its state.
     */
    public List<String> listSymbols(Market market, JsonNode exchangeInfo) {
        return venue.act(state -> state.listings().list(state.exchange(), market, exchangeInfo));
    }

    /** Opens an account without money, unless one has that name. */
    public void addAccount(String account) {
        if (account.isBlank()) {
            throw new IllegalArgumentException("An account needs a name.");
        }
        venue.run(state -> state.exchange().openAccount(account));
    }

    /** Returns the names of the accounts, oldest first. */
    public List<String> accounts() {
        return venue.read(
                state -> state.exchange().accounts().stream().map(Account::name).toList());
    }

    /** Pays money into a wallet, or out of it if the amount is negative. */
    public void deposit(String account, Market market, String asset, BigDecimal amount) {
        if (asset.isBlank()
                || Amounts.sane("The amount", amount).stripTrailingZeros().scale() > Money.SCALE) {
            throw new IllegalArgumentException("A deposit needs an asset, and an amount of at most 8 decimals.");
        }
        venue.run(state -> {
            Wallet wallet =
                    state.account(account).in(market).wallet(asset.strip().toUpperCase(Locale.ROOT));
            BigDecimal free = wallet.summary().withdrawable();
            if (amount.negate().compareTo(free) > 0) {
                throw new IllegalArgumentException(
                        "Only " + Wire.brief(free) + " " + wallet.asset() + " can be taken out of '" + account + "'.");
            }
            state.exchange().accountDesk().transfer(wallet, amount);
        });
    }

    /** Sets an account's commission rates, as fractions. A negative one is a rebate. */
    public void setCommission(String account, BigDecimal makerRate, BigDecimal takerRate) {
        Amounts.rate("The maker rate", makerRate);
        Amounts.rate("The taker rate", takerRate);
        venue.run(state -> state.account(account).setCommissionRates(makerRate, takerRate));
    }

    /** Sets whether a reduce-only order is cut down to its position when it is placed or modified. */
    public void setReduceOnlyShrinks(boolean shrinks) {
        venue.run(state -> state.exchange().setShrinksClosingOrders(shrinks));
    }

    /** Replaces all liquidity that belongs to no account. Orders that the new levels cross are filled by them. */
    public void setBook(String symbol, List<Level> bids, List<Level> asks) {
        checkBook(bids, asks);
        venue.run(state -> state.exchange().outside().setBook(state.instrument(symbol), bids, asks));
    }

    /** Sets that liquidity at the given prices only, as a depth diff does; zero removes a level. */
    public void updateBook(String symbol, List<Level> bids, List<Level> asks) {
        checkBook(bids, asks);
        venue.run(state -> state.exchange().outside().updateBook(state.instrument(symbol), bids, asks));
    }

    /** Sends a diff and best prices that change nothing, so that a new reader of a quiet book can get in step. */
    public void restateBook(String symbol) {
        venue.run(state -> state.instrument(symbol).book().restate());
    }

    /** Sets the mark price. Unless a book has been set, the liquid book moves to it. */
    public void setMarkPrice(String symbol, BigDecimal markPrice) {
        Amounts.positive("The mark price", markPrice);
        venue.run(state -> state.exchange().outside().setMarkPrice(state.instrument(symbol), markPrice));
    }

    /** Sets the index price, which until then is the mark price. */
    public void setIndexPrice(String symbol, BigDecimal indexPrice) {
        Amounts.positive("The index price", indexPrice);
        venue.run(state -> state.instrument(symbol).prices().pinIndex(indexPrice));
    }

    /** Sets the rate of every later funding, as a fraction. Longs pay if it is positive. */
    public void setFundingRate(String symbol, BigDecimal rate) {
        Amounts.rate("The funding rate", rate);
        venue.run(state -> state.instrument(symbol).prices().setFundingRate(rate));
    }

    /** Prints a trade between outsiders. Its quantity fills the orders that it trades through, at their own prices. */
    public void trade(String symbol, BigDecimal price, BigDecimal quantity, boolean buyerIsMaker) {
        Amounts.positive("The price", price);
        Amounts.positive("The quantity", quantity);
        Side taker = buyerIsMaker ? Side.SELL : Side.BUY;
        venue.run(state -> state.exchange().outside().trade(state.instrument(symbol), price, quantity, taker));
    }

    /** Loads past klines, which also give the coarser intervals. They are read once, and kept compressed. */
    public void loadKlines(String symbol, CandleKind kind, String interval, Iterable<Candle> candles) {
        Interval length = Interval.named(interval.strip())
                .orElseThrow(
                        () -> new IllegalArgumentException("'" + interval + "' is not a kline interval. Use one of "
                                + Arrays.stream(Interval.values())
                                        .map(Interval::wireName)
                                        .toList() + "."));
        Iterable<Candle> checked = () -> StreamSupport.stream(candles.spliterator(), false)
                .map(candle -> checkCandle(length, candle))
                .iterator();
        venue.run(state -> state.instrument(symbol).candles(kind).load(length, checked));
    }

    /**
     * Loads rows, in wire form, for a history operation other than klines.
     *
     * @param account whose rows they are, if the operation is signed; the default account if null
     * @param selectors the request parameters that the rows answer to, such as {@code symbol} and {@code period}
     */
    public void loadHistory(
            Market market,
            String operationId,
            @Nullable String account,
            Map<String, String> selectors,
            Iterable<JsonNode> rows) {
        Paging paging = Paging.of(market, operationId);
        if (!paging.isPaged() || paging.stepParameter().equals("interval")) {
            throw new IllegalArgumentException(paging.operation()
                    + (paging.isPaged()
                            ? " gives klines. Load them as klines."
                            : " is not a history, so it takes no rows."));
        }
        venue.run(state -> state.loadedRows()
                .load(
                        paging,
                        state.account(account == null ? Venue.DEFAULT_ACCOUNT : account)
                                .name(),
                        selectors,
                        rows));
    }

    /** Returns what has really happened to an account, whatever its replies and events said. */
    public Ledger ledger(String account) {
        return venue.act(state -> Ledgers.of(state.account(account)));
    }

    private static Candle checkCandle(Interval interval, Candle candle) {
        long time = candle.openTime();
        if (time < 0 || time > Paging.END_OF_TIME || interval.floor(time) != time) {
            throw new IllegalArgumentException("No " + interval.wireName() + " kline opens at " + time
                    + ". Give open times in epoch milliseconds, and the interval of the rows.");
        }
        return candle;
    }

    private static void checkBook(List<Level> bids, List<Level> asks) {
        for (Level level : Stream.concat(bids.stream(), asks.stream()).toList()) {
            Amounts.positive("A level's price", level.price());
            Amounts.notNegative("A level's quantity", level.quantity());
        }
        Optional<BigDecimal> bid = quotedPrices(bids).max(Comparator.naturalOrder());
        Optional<BigDecimal> ask = quotedPrices(asks).min(Comparator.naturalOrder());
        if (bid.isPresent() && ask.isPresent() && bid.get().compareTo(ask.get()) >= 0) {
            throw new IllegalArgumentException("The bid at " + bid.get().toPlainString() + " crosses the ask at "
                    + ask.get().toPlainString() + ". Every bid must be below every ask.");
        }
    }

    private static Stream<BigDecimal> quotedPrices(List<Level> levels) {
        return levels.stream().filter(level -> level.quantity().signum() > 0).map(Level::price);
    }
}
