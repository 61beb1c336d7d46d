package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A listed symbol and its public state. */
public final class Instrument {
    private static final List<Bracket> BRACKETS_IN_QUOTE = Bracket.table(BigDecimal.ONE);

    private final Exchange exchange;
    private final OrderBook book;
    private final Tape tape;
    private final Prices prices;
    private final Map<CandleKind, CandleSeries> candles = new EnumMap<>(CandleKind.class);
    private final TimeLog<Funding.Round> fundings = new TimeLog<>();
    private List<Bracket> brackets = BRACKETS_IN_QUOTE;
    private boolean bracketsAreGiven;
    private final FundingTerms funding = new FundingTerms();
    private Contract contract;
    private @Nullable List<Position> openPositions;

    /** What moves it, if it moves by itself. */
    @Nullable
    PlayedMarket played;

    final MarginWatch marginWatch = new MarginWatch(this);

    /** The conditional orders of all accounts that are waiting, oldest first. */
    final Set<AlgoOrder> waiting = new LinkedHashSet<>();

    final HouseQuotes house;

    Instrument(Contract contract, Exchange exchange) {
        this.contract = contract;
        this.exchange = exchange;
        this.book = new OrderBook(this, exchange);
        this.tape = new Tape(this, exchange);
        this.prices = new Prices(this, exchange);
        this.house = new HouseQuotes(this, exchange.seed() ^ contract.symbol().hashCode());
    }

    /** Returns its terms. */
    public Contract contract() {
        return contract;
    }

    /** Returns its name. */
    public String symbol() {
        return contract.symbol();
    }

    /** Returns its market. */
    public Market market() {
        return contract.market();
    }

    /** Returns its book. */
    public OrderBook book() {
        return book;
    }

    /** Returns its trades. */
    public Tape tape() {
        return tape;
    }

    /** Returns its reference prices. */
    public Prices prices() {
        return prices;
    }

    /** Returns its klines of one kind. */
    public CandleSeries candles(CandleKind kind) {
        return candles.computeIfAbsent(kind, absent -> new CandleSeries(this, kind));
    }

    /** Returns when it pays funding. */
    public FundingTerms funding() {
        return funding;
    }

    /** Returns what moves it, if it moves by itself. */
    public Optional<PlayedMarket> played() {
        return Optional.ofNullable(played);
    }

    /** Tells whether any account has an order or a position in it. */
    public boolean hasStakes() {
        return book.hasOrders() || !waiting.isEmpty() || !openPositions().isEmpty();
    }

    /** Sets its tiers of position size, smallest first. */
    public void setBrackets(List<Bracket> given) {
        brackets = List.copyOf(given);
        bracketsAreGiven = true;
        exchange.liquidations().marginChanged();
        exchange.settle(this);
    }

    /** Returns its past fundings. */
    public TimeLog<Funding.Round> fundings() {
        return fundings;
    }

    /** Returns its tiers of position size, smallest first. */
    public List<Bracket> brackets() {
        return brackets;
    }

    /** Returns the size of all long positions, which is also that of all short ones. */
    public BigDecimal openInterest() {
        BigDecimal longs = ZERO;
        BigDecimal shorts = ZERO;
        for (Position position : openPositions()) {
            longs = longs.add(position.closableBy(Side.SELL));
            shorts = shorts.add(position.closableBy(Side.BUY));
        }
        // The outside market holds the difference.
        return longs.max(shorts);
    }

    /** Returns its player if that has no book, so that takers fill by rule. */
    @Nullable
    PlayedMarket ruled() {
        return house.isQuoting() ? played : null;
    }

    /** Returns the sign of the sum of all accounts' positions. */
    int netPositionSign() {
        List<Position> positions = openPositions();
        BigDecimal net = ZERO;
        for (int i = 0; i < positions.size(); i++) {
            net = i == 0 ? positions.get(0).amount() : net.add(positions.get(i).amount());
        }
        return net.signum();
    }

    void positionsChanged() {
        openPositions = null;
    }

    List<Position> openPositions() {
        if (openPositions == null) {
            openPositions = exchange.accounts().stream()
                    .flatMap(account -> account.in(market()).view(this).openPositions().stream())
                    .toList();
        }
        return openPositions;
    }

    void relist(Contract newContract) {
        contract = newContract;
    }

    /** The tiers of an inverse contract are in coins, so their size is fixed by the first price that it gets. */
    void sizeBrackets(BigDecimal firstPrice) {
        if (contract.isInverse() && !bracketsAreGiven) {
            brackets = Bracket.table(firstPrice);
        }
    }

    Bracket bracketFor(BigDecimal value) {
        for (Bracket bracket : brackets) {
            if (value.compareTo(BigDecimal.valueOf(bracket.cap())) <= 0) {
                return bracket;
            }
        }
        return brackets.get(brackets.size() - 1);
    }

    BigDecimal maxValueAt(int leverage) {
        long cap = 0;
        for (Bracket bracket : brackets) {
            cap = bracket.maxLeverage() >= leverage ? bracket.cap() : cap;
        }
        return BigDecimal.valueOf(cap);
    }

    BigDecimal nearestTick(BigDecimal price) {
        BigDecimal ticks =
                price.divide(contract.tick(), 0, RoundingMode.HALF_UP).max(BigDecimal.ONE);
        return contract.scalePrice(ticks.multiply(contract.tick()));
    }

    boolean isWatchedFor(MarketEvent.Topic topic) {
        return exchange.observer().wants(topic, symbol());
    }

    void announceKlines(long time) {
        if (isWatchedFor(MarketEvent.Topic.KLINES)) {
            announce(new MarketEvent.KlinesMoved(symbol(), time));
        }
    }

    void announce(MarketEvent event) {
        exchange.observer().marketMoved(market(), event);
    }
}
