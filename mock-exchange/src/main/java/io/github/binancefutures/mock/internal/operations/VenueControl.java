package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Account;
import io.github.binancefutures.mock.internal.engine.Bracket;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.engine.Wallet;
import io.github.binancefutures.mock.internal.market.MarketSource;
import java.math.BigDecimal;
import java.time.Duration;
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
    private static final BigDecimal GREATEST_VOLATILITY = BigDecimal.valueOf(100);
    private static final Duration LONGEST_SHOCK = Duration.ofDays(365);
    private static final int HOURS_IN_A_DAY = 24;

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
        return venue.act(state -> state.listForUser(market, exchangeInfo));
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

    /** Switches liquidation on or off, and with it the delivery of dated contracts and the shrinking of closing orders. */
    public void setLiquidation(boolean on) {
        venue.run(state -> state.setLiquidation(on));
    }

    /** Loads a saved leverageBracket reply, also for symbols that are listed later, and returns those that took it now. */
    public List<String> loadBrackets(JsonNode reply) {
        Map<String, List<Bracket>> tables = SavedBrackets.read(reply);
        return venue.act(state -> state.loadBrackets(tables));
    }

    /**
     * Has the market move by itself from now, with liquidation on, and returns what the user should be told. A symbol
     * that it lists gets inferred filters, and the default account money in its margin asset.
     */
    public List<String> play(MarketSource source, FillRules rules) {
        return venue.act(state -> {
            List<String> notices = venue.silently(() -> state.play(source, rules));
            state.exchange().instruments().stream()
                    .filter(instrument -> instrument.played().isPresent())
                    .forEach(state.exchange().outside()::showBook);
            state.prepareForPlay();
            return notices;
        });
    }

    /**
     * Has a symbol forget its prices, and take what is pushed to it from now on for a real market: the accounts' fills
     * leave no mark on its trades and klines, their orders queue, and liquidation is on.
     */
    public void follow(String symbol, FillRules rules) {
        venue.run(state -> {
            Instrument instrument = state.instrument(symbol);
            if (instrument.hasStakes()) {
                throw new IllegalArgumentException(
                        instrument.symbol() + " has open orders or positions. Follow it before trading, or reset.");
            }
            state.exchange().outside().play(instrument, rules, null, null);
            state.prepareForPlay();
        });
    }

    /** Sets the standard deviation of a year's change of a random market's price, such as 0.6. */
    public void setVolatility(String symbol, BigDecimal perYear) {
        if (Amounts.notNegative("The volatility", perYear).compareTo(GREATEST_VOLATILITY) > 0) {
            throw new IllegalArgumentException("The volatility is a fraction, such as 0.6 for 60% a year, but is "
                    + perYear.toPlainString() + ".");
        }
        venue.run(state -> state.walk(symbol).setVolatility(perYear));
    }

    /** Sets the share by which a random market's price rises in a day, or falls if it is negative. */
    public void setTrend(String symbol, BigDecimal perDay) {
        checkChange("The trend", perDay);
        venue.run(state -> state.walk(symbol).setTrend(perDay));
    }

    /** Has a random market's price change by a share, for good, over a time from now. */
    public void shock(String symbol, BigDecimal change, Duration over) {
        checkChange("The change", change);
        checkLength(over);
        venue.run(state -> state.walk(symbol).shock(change, over));
    }

    /** Has a random market's price fall by a share from now, and come back. */
    public void flashCrash(String symbol, BigDecimal depth, Duration fall, Duration recovery) {
        Amounts.positive("The depth", Amounts.rate("The depth", depth));
        checkLength(fall);
        checkLength(recovery);
        venue.run(state -> state.walk(symbol).flashCrash(depth, fall, recovery));
    }

    /** Sets the hours between a symbol's fundings, which count from midnight UTC. */
    public void setFundingInterval(String symbol, int hours) {
        if (hours < 1 || HOURS_IN_A_DAY % hours != 0) {
            throw new IllegalArgumentException(
                    "The hours between fundings must divide a day, as 1, 4 and 8 do, but are " + hours + ".");
        }
        venue.run(state -> state.exchange().funding().setTimes(state.instrument(symbol), hours, 0));
    }

    /** Charges a symbol's funding now, beside its regular ones. */
    public void fundNow(String symbol) {
        venue.run(state -> state.exchange().funding().chargeNow(state.instrument(symbol)));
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

    private static void checkChange(String what, BigDecimal share) {
        if (Amounts.sane(what, share).compareTo(BigDecimal.ONE.negate()) <= 0) {
            throw new IllegalArgumentException(what + " is a fraction above -1, such as -0.1 for a fall of 10%, but is "
                    + share.toPlainString() + ".");
        }
    }

    private static void checkLength(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST_SHOCK) > 0) {
            throw new IllegalArgumentException("A shock takes from no time to a year, not " + time + ".");
        }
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
