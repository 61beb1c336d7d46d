package io.github.binancefutures.risk;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.internal.json.Decimals;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One order or modification of a request, read from its wire parameters. A raw call may spell them in any letter case. */
final class Proposal {
    private static final String TARGET_ID = "orderId";
    private static final String TARGET_CLIENT_ID = "origClientOrderId";

    private final OperationFacts operation;
    private final Map<String, ? super String> parameters;
    private final String symbol;
    private final Side side;
    private final BigDecimal quantity;
    private final @Nullable BigDecimal price;
    private PositionSnapshot.Key position;
    private boolean reduces;
    private @Nullable OrderSnapshot target;

    Proposal(OperationFacts operation, Map<String, ? super String> parameters) {
        this.operation = operation;
        this.parameters = parameters;
        this.symbol = word(Wire.SYMBOL);
        this.side = word(Wire.SIDE).equals(Side.SELL.value()) ? Side.SELL : Side.BUY;
        this.quantity = Objects.requireNonNullElse(number(Wire.QUANTITY), BigDecimal.ZERO);
        this.price = number(Wire.PRICE);
        String positionSide = word(Wire.POSITION_SIDE);
        this.position = new PositionSnapshot.Key(
                symbol, positionSide.isEmpty() ? PositionSide.BOTH : PositionSide.of(positionSide));
        // What a modification does depends on the order that it names.
        this.reduces = !isEdit()
                && (isSet(Wire.REDUCE_ONLY)
                        || isSet(Wire.CLOSE_POSITION)
                        || Wire.closedBy(side).equals(position.side()));
    }

    String symbol() {
        return symbol;
    }

    Side side() {
        return side;
    }

    PositionSnapshot.Key position() {
        return position;
    }

    /** Returns zero if it has none that can be read. */
    BigDecimal quantity() {
        return quantity;
    }

    @Nullable
    BigDecimal price() {
        return price;
    }

    /** Returns the price from which a conditional order starts, if it has one. */
    @Nullable
    BigDecimal trigger() {
        BigDecimal trigger = number(Wire.TRIGGER_PRICE);
        trigger = trigger == null ? number(Wire.ACTIVATION_PRICE) : trigger;
        return trigger == null ? number("stopPrice") : trigger;
    }

    boolean isEdit() {
        return operation.orderAction() == OperationFacts.OrderAction.MODIFY;
    }

    boolean isConditional() {
        return operation.conditional();
    }

    /** Tells whether the exchange will let it do nothing but reduce a position. */
    boolean reduces() {
        return reduces;
    }

    void makeReduceOnly() {
        parameters.put(Wire.REDUCE_ONLY, Wire.TRUE);
        reduces = true;
    }

    /** Tells whether it trades at once or not at all. */
    boolean neverRests() {
        String type = word(Wire.TYPE);
        String time = word(Wire.TIME_IN_FORCE);
        return type.equals(OrderType.MARKET.value())
                || (type.equals(OrderType.LIMIT.value())
                        && (time.equals(TimeInForce.IOC.value()) || time.equals(TimeInForce.FOK.value())));
    }

    /** Returns the client id of the new order, or of the one that is modified; empty if there is none. */
    String clientId() {
        return text(isEdit() ? TARGET_CLIENT_ID : Objects.requireNonNullElse(operation.clientIdParameter(), ""));
    }

    /** Returns the order that a modification names, if that is known. */
    @Nullable
    OrderSnapshot target() {
        return target;
    }

    @Nullable
    OrderKey targetKey() {
        return target == null ? null : target.key();
    }

    void aimAt(OrderSnapshot order) {
        target = order;
        position = new PositionSnapshot.Key(symbol, order.positionSide());
        reduces = order.reduces();
    }

    /** Tells whether this modification is for that order. The exchange goes by its own id if it is given both. */
    boolean names(OrderSnapshot order) {
        return !order.isConditional()
                && order.symbol().equals(symbol)
                && (targetId() > 0
                        ? order.id() == targetId()
                        : order.clientOrderId().equals(clientId()));
    }

    /** Tells whether an order that is seen for the first time is this one. */
    boolean became(OrderSnapshot order) {
        return !isEdit()
                && order.isConditional() == isConditional()
                && order.clientOrderId().equals(clientId())
                && order.side().equals(side)
                && (reduces || order.quantity().compareTo(quantity) == 0);
    }

    boolean is(Change change) {
        return change.symbol().equals(symbol)
                && (isEdit()
                        ? change.action() == Action.MODIFY
                                && change.orderId() == targetId()
                                && change.quantity().compareTo(quantity) == 0
                        : change.action().places() && change.clientOrderId().equals(clientId()));
    }

    /** Looks up the new order, or the one that is modified. */
    CompletableFuture<Optional<OrderSnapshot>> lookUp(AccountReader reader) {
        return Futures.attempt(() -> isEdit() && targetId() > 0
                ? reader.byId(new OrderKey(symbol, false, targetId()))
                : reader.byClientId(symbol, isConditional(), clientId()));
    }

    private long targetId() {
        BigDecimal id = number(TARGET_ID);
        return id == null ? 0 : id.longValue();
    }

    private boolean isSet(String name) {
        return text(name).equalsIgnoreCase(Wire.TRUE);
    }

    private @Nullable BigDecimal number(String name) {
        String text = text(name);
        BigDecimal number = text.isEmpty() ? null : Decimals.parse(text);
        return number != null && number.signum() > 0 ? number : null;
    }

    private String word(String name) {
        return text(name).toUpperCase(Locale.ROOT);
    }

    private String text(String name) {
        Object value = parameters.get(name);
        return value == null ? "" : value.toString().strip();
    }
}
