package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Account;
import io.github.binancefutures.mock.internal.engine.Bracket;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Observer;
import io.github.binancefutures.mock.internal.engine.Wallet;
import io.github.binancefutures.mock.internal.market.MarketSource;
import io.github.binancefutures.mock.internal.market.RandomWalk;
import io.github.binancefutures.mock.internal.market.RandomWalks;
import io.github.binancefutures.mock.internal.market.Stage;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that a reset throws away. */
final class VenueState {
    private static final JsonNode DEFAULT_SYMBOLS =
            MockJson.resource("/io/github/binancefutures/mock/default-symbols.json");
    private static final long SWEEP_EVERY = Duration.ofHours(1).toMillis();

    private static final long SWEEP_IN_PLAY_EVERY = Duration.ofDays(3).toMillis();

    private final Exchange exchange;
    private final Listings listings = new Listings();
    private final LoadedRows loadedRows = new LoadedRows();
    private long lastSweep;
    /** Saved brackets by symbol or pair, kept for the symbols that are listed later. */
    private final Map<String, List<Bracket>> savedBrackets = new HashMap<>();
    /** The symbols that a user listed, whose filters are therefore not replaced by inferred ones. */
    private final Set<String> listedByUser = new HashSet<>();

    VenueState(long now, long seed, Observer observer) {
        exchange = new Exchange(now, seed, observer);
        lastSweep = now;
        for (Market market : Market.values()) {
            listings.list(exchange, market, DEFAULT_SYMBOLS.path(market.id()));
        }
        exchange.outside().open(instrument("BTCUSDT"), new BigDecimal("65000"));
        exchange.outside().open(instrument("ETHUSDT"), new BigDecimal("3000"));
        exchange.outside().open(instrument("BTCUSD_PERP"), new BigDecimal("65000"));
        exchange.openAccount(Venue.DEFAULT_ACCOUNT);
        fund(Market.USDM, "USDT");
        fund(Market.COINM, "BTC");
    }

    Exchange exchange() {
        return exchange;
    }

    Listings listings() {
        return listings;
    }

    LoadedRows loadedRows() {
        return loadedRows;
    }

    void moveTo(long now) {
        exchange.moveTo(now);
        if (Math.abs(now - lastSweep) >= (exchange.driver() != null ? SWEEP_IN_PLAY_EVERY : SWEEP_EVERY)) {
            lastSweep = now;
            loadedRows.dropExpired(now);
            for (Market market : Market.values()) {
                Retention.sweep(exchange, market);
            }
        }
    }

    List<String> listForUser(Market market, JsonNode exchangeInfo) {
        List<String> symbols = list(market, exchangeInfo);
        listedByUser.addAll(symbols);
        return symbols;
    }

    /** Switches on, or off, what ends positions and orders unasked: liquidation, delivery and shrinking of closing orders. */
    void setLiquidation(boolean on) {
        exchange.setShrinksClosingOrders(on);
        exchange.deliveries().setEnabled(on);
        exchange.liquidations().setEnabled(on);
    }

    List<String> play(MarketSource source, FillRules rules) {
        List<String> notices = new ArrayList<>();
        exchange.drive(source.start(new Stage(exchange, rules, this::list, listedByUser::contains, notices::add)));
        for (Instrument instrument : exchange.instruments()) {
            if (instrument.played().isPresent()
                    && !savedBrackets.isEmpty()
                    && bracketsOf(instrument, savedBrackets) == null) {
                notices.add("The saved brackets have no " + instrument.symbol() + ", so it has made-up ones.");
            }
        }
        return notices;
    }

    /** Switches liquidation on, and gives the default account money in each margin asset that plays, if it never had any. */
    void prepareForPlay() {
        setLiquidation(true);
        for (Instrument instrument : exchange.instruments()) {
            if (instrument.played().isPresent()) {
                fund(instrument.market(), instrument.contract().marginAsset());
            }
        }
    }

    /** Returns the listed symbols that took the brackets. */
    List<String> loadBrackets(Map<String, List<Bracket>> tables) {
        savedBrackets.putAll(tables);
        List<String> changed = new ArrayList<>();
        for (Instrument instrument : exchange.instruments()) {
            if (giveBrackets(instrument, tables)) {
                changed.add(instrument.symbol());
            }
        }
        return changed;
    }

    private List<String> list(Market market, JsonNode exchangeInfo) {
        List<String> symbols = listings.list(exchange, market, exchangeInfo);
        symbols.forEach(symbol -> giveBrackets(instrument(symbol), savedBrackets));
        return symbols;
    }

    private static @Nullable List<Bracket> bracketsOf(Instrument instrument, Map<String, List<Bracket>> tables) {
        Contract contract = instrument.contract();
        return tables.getOrDefault(contract.symbol(), contract.isInverse() ? tables.get(contract.pair()) : null);
    }

    private static boolean giveBrackets(Instrument instrument, Map<String, List<Bracket>> tables) {
        List<Bracket> brackets = bracketsOf(instrument, tables);
        if (brackets != null) {
            instrument.setBrackets(brackets);
        }
        return brackets != null;
    }

    RandomWalk walk(String symbol) {
        Instrument instrument = instrument(symbol);
        return (exchange.driver() instanceof RandomWalks walks ? walks.of(instrument) : Optional.<RandomWalk>empty())
                .orElseThrow(() -> new IllegalArgumentException(instrument.symbol()
                        + " is not in a random market. Start the mock with one (--market random)."));
    }

    private void fund(Market market, String asset) {
        Wallet wallet = account(Venue.DEFAULT_ACCOUNT).in(market).wallet(asset);
        if (wallet.updateTime() == 0 && wallet.balance().signum() == 0) {
            exchange.accountDesk().transfer(wallet, market == Market.COINM ? BigDecimal.TEN : new BigDecimal("100000"));
        }
    }

    Instrument instrument(String symbol) {
        return exchange.instrument(symbol.strip())
                .orElseThrow(() -> new IllegalArgumentException(
                        "The symbol '" + symbol + "' is not listed. List it first, from a saved exchangeInfo."));
    }

    Account account(String name) {
        return exchange.account(name)
                .orElseThrow(() -> new IllegalArgumentException("There is no account '" + name + "'. The accounts are "
                        + exchange.accounts().stream().map(Account::name).toList() + "."));
    }
}
