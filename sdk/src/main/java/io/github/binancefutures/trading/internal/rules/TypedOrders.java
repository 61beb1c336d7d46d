package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.coinm.internal.CoinmOperations;
import io.github.binancefutures.model.AlgoType;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.usdm.internal.UsdmOperations;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Reads an order that a person typed with the exchange's parameter names. */
public final class TypedOrders {
    /** Conditional orders were renamed when they moved, and the exchange ignores the old names without a word. */
    private static final Map<String, String> FORMER_NAMES = new TreeMap<>(Map.of(
            "stopPrice",
            Wire.TRIGGER_PRICE,
            "activationPrice",
            Wire.ACTIVATION_PRICE,
            Wire.CLIENT_ORDER_ID,
            Wire.CLIENT_ALGO_ID));

    private TypedOrders() {}

    public static OrderTicket parse(Market market, Map<String, String> given) {
        OperationRegistry operations = market == Market.USDM ? UsdmOperations.INSTANCE : CoinmOperations.INSTANCE;
        Map<String, String> text = new LinkedHashMap<>(given);
        boolean conditional = OrderTicket.isConditional(OrderType.of(word(text, Wire.TYPE)));
        if (conditional) {
            FORMER_NAMES.forEach((former, current) -> rename(text, former, current));
            text.putIfAbsent(Wire.ALGO_TYPE, AlgoType.CONDITIONAL.value());
        }
        boolean sideGiven = text.containsKey(Wire.POSITION_SIDE);
        boolean reduceOnly = word(text, Wire.REDUCE_ONLY).equalsIgnoreCase(Wire.TRUE);
        boolean closes = reduceOnly || word(text, Wire.CLOSE_POSITION).equalsIgnoreCase(Wire.TRUE);
        PositionSide closed = Wire.closedBy(Side.of(word(text, Wire.SIDE)));
        if (reduceOnly && closed.value().equals(word(text, Wire.POSITION_SIDE))) {
            // In hedge mode the two sides say it already, and the exchange refuses to be told twice.
            text.remove(Wire.REDUCE_ONLY);
        }
        Map<String, String> terms = new LinkedHashMap<>(operations.parseArguments(
                (conditional ? Action.PLACE_CONDITIONAL : Action.PLACE)
                        .operation()
                        .id(),
                text));
        terms.computeIfPresent(Wire.SYMBOL, (name, symbol) -> Wire.symbol(symbol));
        OrderTicket order = OrderTicket.of(terms);
        return closes && !sideGiven ? order.withPurpose(OrderTicket.Purpose.CLOSING) : order;
    }

    private static void rename(Map<String, String> text, String former, String current) {
        String value = text.remove(former);
        if (value != null && text.putIfAbsent(current, value) != null) {
            throw new IllegalArgumentException(
                    former + " is the former name of " + current + ". Give only one of them.");
        }
    }

    private static String word(Map<String, String> text, String name) {
        return text.getOrDefault(name, "").strip().toUpperCase(Locale.ROOT);
    }
}
