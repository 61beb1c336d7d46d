package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The symbols and accounts of both markets, and the desks that act on them. */
public final class Exchange {

    private final long seed;
    private final Observer observer;
    private final Schedule schedule;
    private final Ids ids;
    private final Map<String, Instrument> instruments = new LinkedHashMap<>();
    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Matcher matcher = new Matcher(this);
    private final OrderDesk orderDesk = new OrderDesk(this);
    private final AlgoDesk algoDesk = new AlgoDesk(this);
    private final AccountDesk accountDesk = new AccountDesk(this);
    private final OutsideMarket outside = new OutsideMarket(this);
    private final Funding funding = new Funding(this);
    private final Liquidations liquidations = new Liquidations(this);
    private final Deliveries deliveries = new Deliveries(this);
    private long latest;
    private boolean shrinksClosingOrders;

    /** Opens an exchange without symbols or accounts, at a time in epoch milliseconds. */
    public Exchange(long now, long seed, Observer observer) {
        this.seed = seed;
        this.observer = observer;
        this.schedule = new Schedule(now);
        this.ids = new Ids(seed);
        this.latest = now;
        funding.schedule();
    }

    /** Returns the present time. */
    public long now() {
        return schedule.now();
    }

    /** Moves to a time, doing on the way whatever falls due. Going back undoes and repeats nothing. */
    public void moveTo(long time) {
        schedule.moveTo(time);
        latest = Math.max(latest, time);
    }

    /** Returns when it will next do something by itself; for accounts, something that may touch one. */
    public long nextDue(boolean forAccounts) {
        return schedule.nextDue(forAccounts);
    }

    /** Has a driver move the market in place of any earlier one, or none. Its steps up to now become the past. */
    public void drive(@Nullable Driver driver) {
        schedule.drive(driver);
        funding.schedule();
    }

    /** Returns what moves the market, if anything does. */
    public @Nullable Driver driver() {
        return schedule.driver();
    }

    /** Returns the latest time that the clock has shown, which is not the present if it has been set back. */
    public long latest() {
        return latest;
    }

    /** Lists a symbol. One that is listed already takes the new terms, and keeps its book, orders and positions. */
    public Instrument list(Contract contract) {
        Instrument instrument =
                instruments.computeIfAbsent(key(contract.symbol()), absent -> new Instrument(contract, this));
        instrument.relist(contract);
        deliveries.schedule(instrument);
        return instrument;
    }

    /** Finds a symbol of either market, in any letter case. */
    public Optional<Instrument> instrument(String symbol) {
        return Optional.ofNullable(instruments.get(key(symbol)));
    }

    /** Returns the symbols of both markets, in the order of listing. */
    public Collection<Instrument> instruments() {
        return Collections.unmodifiableCollection(instruments.values());
    }

    /** Returns the symbols of one market, in the order of listing. */
    public List<Instrument> instruments(Market market) {
        return instruments.values().stream()
                .filter(instrument -> instrument.market() == market)
                .toList();
    }

    /** Opens an account without money, unless one has that name. */
    public Account openAccount(String name) {
        return accounts.computeIfAbsent(name, Account::new);
    }

    /** Finds an account. */
    public Optional<Account> account(String name) {
        return Optional.ofNullable(accounts.get(name));
    }

    /** Returns the accounts, oldest first. */
    public Collection<Account> accounts() {
        return Collections.unmodifiableCollection(accounts.values());
    }

    /** Sets whether an order that may only close a position is cut down to it when it is placed or modified. */
    public void setShrinksClosingOrders(boolean shrinks) {
        shrinksClosingOrders = shrinks;
    }

    boolean shrinksClosingOrders() {
        return shrinksClosingOrders;
    }

    /** Makes up a client id for an order that came without one. */
    public String newClientId() {
        return ids.clientId();
    }

    /** Returns the desk for limit and market orders. */
    public OrderDesk orderDesk() {
        return orderDesk;
    }

    /** Returns the desk for conditional orders. */
    public AlgoDesk algoDesk() {
        return algoDesk;
    }

    /** Returns the desk for settings and transfers. */
    public AccountDesk accountDesk() {
        return accountDesk;
    }

    /** Returns the market outside the accounts. */
    public OutsideMarket outside() {
        return outside;
    }

    /** Returns what charges funding. */
    public Funding funding() {
        return funding;
    }

    /** Returns what liquidates positions. */
    public Liquidations liquidations() {
        return liquidations;
    }

    /** Returns what settles dated contracts. */
    public Deliveries deliveries() {
        return deliveries;
    }

    /** Finishes an action: publishes the book, liquidates, and fires what the new prices trigger. */
    void settle(Instrument instrument) {
        while (true) {
            instrument.book().settle();
            if (liquidations.check(instrument)) {
                continue;
            }
            Prices.Sighting sighting = instrument.prices().unseen.poll();
            if (sighting == null) {
                return;
            }
            algoDesk.show(instrument, sighting);
        }
    }

    void pay(Holding holding, String type, BigDecimal amount, String tradeId) {
        Wallet wallet = holding.wallet();
        wallet.post(new Income(
                ids.transaction(), now(), type, holding.instrument().symbol(), wallet.asset(), amount, tradeId));
        liquidations.marginChanged();
    }

    /** Returns the seed of all that it makes up. */
    public long seed() {
        return seed;
    }

    Observer observer() {
        return observer;
    }

    Schedule schedule() {
        return schedule;
    }

    Ids ids() {
        return ids;
    }

    Matcher matcher() {
        return matcher;
    }

    private static String key(String symbol) {
        return symbol.toUpperCase(Locale.ROOT);
    }
}
