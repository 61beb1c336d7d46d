package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.AlgoType;
import io.github.binancefutures.model.OrderResponseType;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * An order to send, before the account's position mode is known.
 *
 * @param terms its parameters by wire name
 * @param isRounded whether it is to be rounded to its symbol's steps
 */
public record OrderTicket(Map<String, String> terms, Purpose purpose, boolean isRounded) {
    private static final Set<OrderType> CONDITIONAL = Set.of(
            OrderType.STOP,
            OrderType.STOP_MARKET,
            OrderType.TAKE_PROFIT,
            OrderType.TAKE_PROFIT_MARKET,
            OrderType.TRAILING_STOP_MARKET);

    /** What the order does to a position, whichever mode the account is in. */
    public enum Purpose {
        UNSTATED,
        OPENING,
        CLOSING
    }

    public static OrderTicket of(Map<String, String> terms) {
        return new OrderTicket(new LinkedHashMap<>(terms), Purpose.UNSTATED, false);
    }

    public static OrderTicket of(OrderType type, String symbol, Side side) {
        Map<String, String> terms = new LinkedHashMap<>();
        terms.put(Wire.SYMBOL, Wire.symbol(symbol));
        terms.put(Wire.SIDE, side.value());
        terms.put(Wire.TYPE, type.value());
        if (isConditional(type)) {
            terms.put(Wire.ALGO_TYPE, AlgoType.CONDITIONAL.value());
        }
        return new OrderTicket(terms, Purpose.UNSTATED, false);
    }

    public static boolean isConditional(OrderType type) {
        return CONDITIONAL.contains(type);
    }

    public String symbol() {
        return term(Wire.SYMBOL);
    }

    public Side side() {
        return Side.of(term(Wire.SIDE));
    }

    public OrderType type() {
        return OrderType.of(term(Wire.TYPE));
    }

    public Optional<BigDecimal> quantity() {
        return number(Wire.QUANTITY);
    }

    public Optional<BigDecimal> price() {
        return number(Wire.PRICE);
    }

    public Optional<BigDecimal> number(String name) {
        return Optional.ofNullable(terms.get(name)).map(BigDecimal::new);
    }

    public Optional<String> clientOrderId() {
        return Optional.ofNullable(terms.get(clientIdName()));
    }

    public boolean isConditional() {
        return isConditional(type());
    }

    public boolean hasPurpose() {
        return purpose != Purpose.UNSTATED;
    }

    public boolean hasLimit() {
        return terms.containsKey(Wire.PRICE) || terms.containsKey(Wire.PRICE_MATCH);
    }

    public boolean reduces() {
        return purpose == Purpose.CLOSING
                || Wire.TRUE.equals(terms.get(Wire.REDUCE_ONLY))
                || Wire.closedBy(side()).value().equals(terms.get(Wire.POSITION_SIDE));
    }

    /** Tells whether it closes a position, or part of one, at once. */
    public boolean isExit() {
        return type().equals(OrderType.MARKET) && reduces();
    }

    /** Returns it as an order that can only reduce this side of the account. */
    public OrderTicket reducing(PositionSide position) {
        return position.equals(PositionSide.BOTH)
                ? with(Wire.REDUCE_ONLY, Wire.TRUE)
                : with(Wire.POSITION_SIDE, position.value());
    }

    public OrderTicket clientOrderId(String id) {
        return with(clientIdName(), id);
    }

    public OrderTicket withPurpose(Purpose stated) {
        return new OrderTicket(terms, stated, isRounded);
    }

    public OrderTicket rounded() {
        return new OrderTicket(terms, purpose, true);
    }

    public OrderTicket with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(terms);
        changed.put(name, value);
        return new OrderTicket(changed, purpose, isRounded);
    }

    public OrderTicket withPositive(String name, BigDecimal value) {
        return with(name, Wire.number(Wire.positive(name, value)));
    }

    public OrderTicket without(String name) {
        Map<String, String> changed = new LinkedHashMap<>(terms);
        changed.remove(name);
        return new OrderTicket(changed, purpose, isRounded);
    }

    /** Returns its parameters for an account in this position mode. One rule serves single, batch and conditional orders. */
    public Map<String, String> parameters(boolean hedgeMode) {
        Map<String, String> sent = new LinkedHashMap<>(terms);
        if (hedgeMode && hasPurpose()) {
            Side closer = purpose == Purpose.CLOSING ? side() : Wire.opposite(side());
            sent.put(Wire.POSITION_SIDE, Wire.closedBy(closer).value());
            sent.remove(Wire.REDUCE_ONLY);
        } else if (purpose == Purpose.CLOSING && !Wire.TRUE.equals(terms.get(Wire.CLOSE_POSITION))) {
            sent.put(Wire.REDUCE_ONLY, Wire.TRUE);
        }
        if (!isConditional()) {
            sent.putIfAbsent(Wire.RESPONSE_TYPE, OrderResponseType.RESULT.value());
        }
        return sent;
    }

    @Override
    public String toString() {
        return terms
                + (hasPurpose() ? " " + purpose.name().toLowerCase(Locale.ROOT) : "")
                + (isRounded ? " rounded" : "");
    }

    private String clientIdName() {
        return isConditional() ? Wire.CLIENT_ALGO_ID : Wire.CLIENT_ORDER_ID;
    }

    private String term(String name) {
        return Objects.requireNonNull(terms.get(name), name);
    }
}
