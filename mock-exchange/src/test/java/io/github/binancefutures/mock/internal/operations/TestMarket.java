package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A venue on a clock that stands still, with everything that it has announced. */
final class TestMarket implements VenueListener {
    static final long START = Instant.parse("2026-03-02T10:00:00Z").toEpochMilli();
    static final String BTC = "BTCUSDT";
    static final String INVERSE = "BTCUSD_PERP";

    final List<MarketEvent> marketEvents = new ArrayList<>();
    final List<AccountEvent> accountEvents = new ArrayList<>();
    final Venue venue;
    final VenueControl control;
    /** The default account, on BTCUSDT. */
    final Trader alice = new Trader(this, Venue.DEFAULT_ACCOUNT, Market.USDM, BTC);

    private final Map<String, List<JsonNode>> userEvents = new HashMap<>();
    long now;
    boolean checksSpec = true;
    boolean watches = true;

    TestMarket() {
        this(1);
    }

    TestMarket(long seed) {
        this(seed, START);
    }

    TestMarket(long seed, long start) {
        now = start;
        venue = new Venue(() -> Instant.ofEpochMilli(now), seed);
        control = venue.control();
        venue.addListener(this);
    }

    static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    /** Reads levels written as {@code 100x2 101x3}. */
    static List<Level> levels(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .filter(level -> !level.isEmpty())
                .map(level -> level.split("x"))
                .map(parts -> new Level(number(parts[0]), number(parts[1])))
                .toList();
    }

    /** Returns fields of a reply, joined by spaces, with decimals free of trailing zeros. */
    static String fields(JsonNode row, String... paths) {
        return Arrays.stream(paths)
                .map(path -> row.requiredAt("/" + path).asText())
                .map(text -> text.matches("-?\\d+\\.\\d+")
                        ? number(text).stripTrailingZeros().toPlainString()
                        : text)
                .collect(Collectors.joining(" "));
    }

    static List<String> rows(Iterable<JsonNode> rows, String... paths) {
        List<String> texts = new ArrayList<>();
        rows.forEach(row -> texts.add(fields(row, paths)));
        return texts;
    }

    Trader newTrader(String name, String usdt) {
        control.addAccount(name);
        control.deposit(name, Market.USDM, "USDT", number(usdt));
        control.deposit(name, Market.COINM, "BTC", BigDecimal.TEN);
        return new Trader(this, name, Market.USDM, BTC);
    }

    void book(String symbol, String bids, String asks) {
        control.setBook(symbol, levels(bids), levels(asks));
    }

    /** Has outsiders trade a small amount, which moves the last price. */
    void print(String price) {
        control.trade(BTC, number(price), number("0.001"), true);
    }

    void advance(Duration time) {
        now += time.toMillis();
        venue.tick();
    }

    List<JsonNode> eventsOf(String account) {
        return userEvents.computeIfAbsent(account, absent -> new ArrayList<>());
    }

    /** Returns the fills of all accounts as side, quantity, price and role. */
    List<String> fills() {
        return filled().map(fill -> fill.side() + " "
                        + fill.quantity().stripTrailingZeros().toPlainString() + " "
                        + fill.price().stripTrailingZeros().toPlainString() + (fill.maker() ? " maker" : " taker"))
                .toList();
    }

    Stream<AccountEvent.Filled> filled() {
        return accountEvents.stream()
                .filter(AccountEvent.Filled.class::isInstance)
                .map(AccountEvent.Filled.class::cast);
    }

    @Override
    public boolean wants(MarketEvent.Topic topic, String symbol) {
        return watches;
    }

    @Override
    public void onAccountEvent(AccountEvent event) {
        accountEvents.add(event);
    }

    @Override
    public void onMarketEvent(Market market, MarketEvent event) {
        marketEvents.add(event);
    }

    @Override
    public void onUserEvent(Market market, String account, ObjectNode event) {
        if (checksSpec) {
            SpecCheck.userEvent(market, event);
        }
        eventsOf(account).add(event);
    }
}
