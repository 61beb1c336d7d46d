package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.internal.json.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The names of the order parameters that the safe path reads or sets. The generated parameters check each before it is sent. */
public final class Wire {
    public static final String SYMBOL = "symbol";
    public static final String SIDE = "side";
    public static final String TYPE = "type";
    public static final String ALGO_TYPE = "algoType";
    public static final String QUANTITY = "quantity";
    public static final String PRICE = "price";
    public static final String PRICE_MATCH = "priceMatch";
    public static final String TRIGGER_PRICE = "triggerPrice";
    public static final String ACTIVATION_PRICE = "activatePrice";
    public static final String CALLBACK_RATE = "callbackRate";
    public static final String TIME_IN_FORCE = "timeInForce";
    public static final String GOOD_TILL_DATE = "goodTillDate";
    public static final String WORKING_TYPE = "workingType";
    public static final String PRICE_PROTECT = "priceProtect";
    public static final String SELF_TRADE_PREVENTION = "selfTradePreventionMode";
    public static final String POSITION_SIDE = "positionSide";
    public static final String REDUCE_ONLY = "reduceOnly";
    public static final String CLOSE_POSITION = "closePosition";
    public static final String CLIENT_ORDER_ID = "newClientOrderId";
    public static final String CLIENT_ALGO_ID = "clientAlgoId";
    static final String RESPONSE_TYPE = "newOrderRespType";
    public static final String TRUE = "true";

    public static final List<String> PRICES = List.of(PRICE, TRIGGER_PRICE, ACTIVATION_PRICE);

    private Wire() {}

    /** Returns a symbol as the exchange spells it in replies and events. */
    public static String symbol(String given) {
        if (Objects.requireNonNull(given, "symbol").isBlank()) {
            throw new IllegalArgumentException("The symbol is blank. Give one such as BTCUSDT or BTCUSD_PERP.");
        }
        return given.strip().toUpperCase(Locale.ROOT);
    }

    /** Writes a number without the trailing zeros that could count against a symbol's precision. */
    public static String number(BigDecimal value) {
        return Decimals.plain(value.stripTrailingZeros());
    }

    public static BigDecimal positive(String name, BigDecimal value) {
        if (Objects.requireNonNull(value, name).signum() <= 0) {
            throw new IllegalArgumentException(name + " must be above zero, but is " + value + ".");
        }
        if (!Decimals.isWithinLimits(value)) {
            throw new IllegalArgumentException(name + " is " + value + ", but a number " + Decimals.LIMITS + ".");
        }
        return value;
    }

    /** Returns the position that an order on this side closes, in hedge mode. */
    public static PositionSide closedBy(Side side) {
        return side.equals(Side.SELL) ? PositionSide.LONG : PositionSide.SHORT;
    }

    public static Side opposite(Side side) {
        return side.equals(Side.BUY) ? Side.SELL : Side.BUY;
    }
}
