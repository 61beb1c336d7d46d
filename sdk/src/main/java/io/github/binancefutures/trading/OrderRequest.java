package io.github.binancefutures.trading;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PriceMatch;
import io.github.binancefutures.model.SelfTradePreventionMode;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.TypedOrders;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order to place. Each type has a factory that takes what it needs; the other methods return a changed copy. Immutable.
 *
 * <p>A quantity is in the base asset on USD-M and in contracts on COIN-M; {@link SymbolRules#quantityFor} turns a notional into one. A stop
 * buys when the price rises to its trigger and sells when it falls to it; a take-profit does the reverse. In hedge mode, an order must be
 * marked {@link #opening()} or {@link #closing()}.
 */
public final class OrderRequest {
    private final OrderTicket ticket;

    OrderRequest(OrderTicket ticket) {
        this.ticket = ticket;
    }

    /**
     * Reads an order from the exchange's parameter names and the text that a person typed. A conditional type also takes the names that it
     * had on the ordinary operation, such as {@code stopPrice}.
     *
     * @throws IllegalArgumentException if a name is unknown, or a value is malformed or missing
     */
    public static OrderRequest parse(Market market, Map<String, String> parameters) {
        return new OrderRequest(TypedOrders.parse(market, parameters));
    }

    /** Returns an order that trades at once, at the prices in the book. */
    public static OrderRequest market(String symbol, Side side, BigDecimal quantity) {
        return of(OrderType.MARKET, symbol, side).withPositive(Wire.QUANTITY, quantity);
    }

    /** Returns an order that trades at this price or better, and stays until it is cancelled. */
    public static OrderRequest limit(String symbol, Side side, BigDecimal quantity, BigDecimal price) {
        return resting(OrderType.LIMIT, symbol, side, quantity).withPositive(Wire.PRICE, price);
    }

    /** Returns a limit order whose price the exchange takes from the book. */
    public static OrderRequest limit(String symbol, Side side, BigDecimal quantity, PriceMatch priceMatch) {
        return resting(OrderType.LIMIT, symbol, side, quantity).with(Wire.PRICE_MATCH, priceMatch.value());
    }

    /** Returns a stop that places a market order. */
    public static OrderRequest stopMarket(String symbol, Side side, BigDecimal quantity, BigDecimal triggerPrice) {
        return of(OrderType.STOP_MARKET, symbol, side)
                .withPositive(Wire.QUANTITY, quantity)
                .withPositive(Wire.TRIGGER_PRICE, triggerPrice);
    }

    /** Returns a stop that places a limit order. */
    public static OrderRequest stopLimit(
            String symbol, Side side, BigDecimal quantity, BigDecimal triggerPrice, BigDecimal price) {
        return resting(OrderType.STOP, symbol, side, quantity)
                .withPositive(Wire.TRIGGER_PRICE, triggerPrice)
                .withPositive(Wire.PRICE, price);
    }

    /** Returns a stop that closes the whole position, whatever its size is by then. A sale closes a long one. */
    public static OrderRequest stopPosition(String symbol, Side side, BigDecimal triggerPrice) {
        return of(OrderType.STOP_MARKET, symbol, side).closingAllAt(triggerPrice);
    }

    /** Returns a take-profit that places a market order. */
    public static OrderRequest takeProfitMarket(
            String symbol, Side side, BigDecimal quantity, BigDecimal triggerPrice) {
        return of(OrderType.TAKE_PROFIT_MARKET, symbol, side)
                .withPositive(Wire.QUANTITY, quantity)
                .withPositive(Wire.TRIGGER_PRICE, triggerPrice);
    }

    /** Returns a take-profit that places a limit order. */
    public static OrderRequest takeProfitLimit(
            String symbol, Side side, BigDecimal quantity, BigDecimal triggerPrice, BigDecimal price) {
        return resting(OrderType.TAKE_PROFIT, symbol, side, quantity)
                .withPositive(Wire.TRIGGER_PRICE, triggerPrice)
                .withPositive(Wire.PRICE, price);
    }

    /** Returns a take-profit that closes the whole position, whatever its size is by then. A sale closes a long one. */
    public static OrderRequest takeProfitPosition(String symbol, Side side, BigDecimal triggerPrice) {
        return of(OrderType.TAKE_PROFIT_MARKET, symbol, side).closingAllAt(triggerPrice);
    }

    /** Returns a stop that follows the best price from now on, {@code callbackRate} percent behind: 1 is 1%. */
    public static OrderRequest trailingStop(String symbol, Side side, BigDecimal quantity, BigDecimal callbackRate) {
        return of(OrderType.TRAILING_STOP_MARKET, symbol, side)
                .withPositive(Wire.QUANTITY, quantity)
                .withPositive(Wire.CALLBACK_RATE, callbackRate);
    }

    /** Returns a trailing stop that starts to follow once the price has reached {@code activationPrice}. */
    public static OrderRequest trailingStop(
            String symbol, Side side, BigDecimal quantity, BigDecimal callbackRate, BigDecimal activationPrice) {
        return trailingStop(symbol, side, quantity, callbackRate).withPositive(Wire.ACTIVATION_PRICE, activationPrice);
    }

    /** Marks it as opening or adding to a position: a purchase to the long one, a sale to the short one. In one-way mode they net. */
    public OrderRequest opening() {
        require(!ticket.terms().containsKey(Wire.CLOSE_POSITION), "opening", "an order with a quantity");
        return new OrderRequest(ticket.withPurpose(OrderTicket.Purpose.OPENING));
    }

    /** Marks it as only reducing a position, in either position mode: a sale the long one, a purchase the short one. */
    public OrderRequest closing() {
        return new OrderRequest(ticket.withPurpose(OrderTicket.Purpose.CLOSING));
    }

    /** Has it rounded to the symbol's steps when it is placed, as {@link SymbolRules#round} does. Otherwise nothing is ever rounded. */
    public OrderRequest rounded() {
        return new OrderRequest(ticket.rounded());
    }

    /** Sets your id for it: up to 36 of {@code A-Z a-z 0-9 . : / _ -}. Never use one twice. By default it gets a fresh one. */
    public OrderRequest clientOrderId(String clientOrderId) {
        return new OrderRequest(ticket.clientOrderId(Objects.requireNonNull(clientOrderId, "clientOrderId")));
    }

    /** Returns your id for it, if you have set one. */
    public Optional<String> clientOrderId() {
        return ticket.clientOrderId();
    }

    /** Sets how long an order with a limit stays in the book. */
    public OrderRequest timeInForce(TimeInForce timeInForce) {
        require(ticket.hasLimit(), "timeInForce", "an order with a limit price");
        return new OrderRequest(
                ticket.with(Wire.TIME_IN_FORCE, timeInForce.value()).without(Wire.GOOD_TILL_DATE));
    }

    /** Has an order with a limit refused or expired rather than trade on arrival. */
    public OrderRequest postOnly() {
        return timeInForce(TimeInForce.GTX);
    }

    /** Has an order with a limit expire at a time, more than ten minutes ahead. USD-M only. */
    public OrderRequest goodTill(Instant time) {
        return timeInForce(TimeInForce.GTD).with(Wire.GOOD_TILL_DATE, Long.toString(time.toEpochMilli()));
    }

    /** Sets which price a conditional order watches. The exchange's default is that of the last trade. */
    public OrderRequest workingType(WorkingType workingType) {
        require(ticket.isConditional(), "workingType", "a conditional order");
        return with(Wire.WORKING_TYPE, workingType.value());
    }

    /** Keeps a conditional order from triggering while the mark price and the last price are far apart. */
    public OrderRequest priceProtect() {
        require(ticket.isConditional(), "priceProtect", "a conditional order");
        return with(Wire.PRICE_PROTECT, Wire.TRUE);
    }

    /** Sets what happens if it meets another order of the same account. */
    public OrderRequest selfTradePreventionMode(SelfTradePreventionMode mode) {
        return with(Wire.SELF_TRADE_PREVENTION, mode.value());
    }

    /** Returns the symbol, in upper case. */
    public String symbol() {
        return ticket.symbol();
    }

    /** Returns whether it buys or sells. */
    public Side side() {
        return ticket.side();
    }

    /** Returns its type. */
    public OrderType type() {
        return ticket.type();
    }

    /** Returns its size; empty if it closes the whole position. */
    public Optional<BigDecimal> quantity() {
        return ticket.quantity();
    }

    /** Returns its limit price, if it states one. */
    public Optional<BigDecimal> price() {
        return ticket.price();
    }

    /** Returns the price at which a stop or take-profit fires. */
    public Optional<BigDecimal> triggerPrice() {
        return ticket.number(Wire.TRIGGER_PRICE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderRequest order && ticket.equals(order.ticket);
    }

    @Override
    public int hashCode() {
        return ticket.hashCode();
    }

    @Override
    public String toString() {
        return "OrderRequest" + ticket;
    }

    OrderTicket ticket() {
        return ticket;
    }

    private static OrderRequest of(OrderType type, String symbol, Side side) {
        return new OrderRequest(OrderTicket.of(type, symbol, side));
    }

    private static OrderRequest resting(OrderType type, String symbol, Side side, BigDecimal quantity) {
        return of(type, symbol, side)
                .withPositive(Wire.QUANTITY, quantity)
                .with(Wire.TIME_IN_FORCE, TimeInForce.GTC.value());
    }

    private OrderRequest closingAllAt(BigDecimal triggerPrice) {
        return withPositive(Wire.TRIGGER_PRICE, triggerPrice)
                .with(Wire.CLOSE_POSITION, Wire.TRUE)
                .closing();
    }

    private OrderRequest with(String name, String value) {
        return new OrderRequest(ticket.with(name, value));
    }

    private OrderRequest withPositive(String name, BigDecimal value) {
        return new OrderRequest(ticket.withPositive(name, value));
    }

    private void require(boolean suits, String option, String needed) {
        if (!suits) {
            throw new IllegalArgumentException(
                    option + " is for " + needed + ", which this " + type().value() + " order is not. Leave it out.");
        }
    }
}
