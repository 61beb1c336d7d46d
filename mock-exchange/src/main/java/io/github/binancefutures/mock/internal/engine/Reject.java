package io.github.binancefutures.mock.internal.engine;

import java.util.Locale;

/** The refusals that the market gives, named as in the error catalogue, each with the exchange's message. */
public enum Reject {
    START_TIME_GREATER_THAN_END_TIME("Start time is greater than end time."),
    ILLEGAL_CHARS("Illegal characters found in parameter '%s'; legal range is '%s'."),
    MANDATORY_PARAM_EMPTY_OR_MALFORMED("Mandatory parameter '%s' was not sent, was empty/null, or malformed."),
    PARAM_NOT_REQUIRED("Parameter '%s' sent when not required."),
    BAD_PRECISION("Precision is over the maximum defined for this asset."),
    INVALID_TIF("Invalid timeInForce."),
    INVALID_ORDER_TYPE("Invalid orderType."),
    INVALID_SIDE("Invalid side."),
    BAD_INTERVAL("Invalid interval."),
    BAD_SYMBOL("Invalid symbol."),
    TIME_RANGE_TOO_LONG("More than %s hours between startTime and endTime."),
    OPTIONAL_PARAMS_BAD_COMBO("Combination of optional parameters invalid."),
    INVALID_PARAMETER("Data sent for parameter '%s' is not valid."),
    INVALID_NEW_ORDER_RESP_TYPE("Invalid newOrderRespType."),
    NEW_ORDER_REJECTED("New order rejected."),
    CANCEL_REJECTED("Unknown order sent."),
    NO_SUCH_ORDER("Order does not exist."),
    MARGIN_NOT_SUFFICIENT("Margin is insufficient."),
    ORDER_WOULD_IMMEDIATELY_TRIGGER("Order would immediately trigger."),
    REDUCE_ONLY_REJECT("ReduceOnly Order is rejected."),
    MAX_OPEN_ORDER_EXCEEDED("Reach max open order limit."),
    MAX_LEVERAGE_RATIO("Exceeded the maximum allowable position at current leverage."),
    MIN_LEVERAGE_RATIO("Leverage is smaller than permitted: insufficient margin balance."),
    PRICE_LESS_THAN_ZERO("Price less than 0."),
    PRICE_GREATER_THAN_MAX_PRICE("Price greater than max price."),
    QTY_LESS_THAN_ZERO("Quantity less than or equal to zero."),
    QTY_LESS_THAN_MIN_QTY("Quantity less than min quantity."),
    QTY_GREATER_THAN_MAX_QTY("Quantity greater than max quantity."),
    STOP_PRICE_LESS_THAN_ZERO("Stop price less than zero."),
    STOP_PRICE_GREATER_THAN_MAX_PRICE("Stop price greater than max price."),
    PRICE_LESS_THAN_MIN_PRICE("Price less than min price."),
    PRICE_NOT_INCREASED_BY_TICK_SIZE("Price not increased by tick size."),
    INVALID_CL_ORD_ID_LEN("Client order id is not valid."),
    PRICE_HIGHER_THAN_MULTIPLIER_UP("Limit price can't be higher than %s."),
    QTY_NOT_INCREASED_BY_STEP_SIZE("Quantity not increased by step size."),
    PRICE_LOWER_THAN_MULTIPLIER_DOWN("Limit price can't be lower than %s."),
    INVALID_LEVERAGE("Leverage %s is not valid"),
    INVALID_WORKING_TYPE("Invalid parameter working type."),
    EXCEED_MAX_CANCEL_ORDER_SIZE("Exceed maximum cancel order size."),
    MAX_STOP_ORDER_EXCEEDED("Reach max stop order limit."),
    NO_NEED_TO_CHANGE_MARGIN_TYPE("No need to change margin type."),
    MARGIN_TYPE_CHANGE_EXISTS_OPEN_ORDERS("Margin type cannot be changed if there exists open orders."),
    MARGIN_TYPE_CHANGE_EXISTS_QUANTITY("Margin type cannot be changed if there exists position."),
    ADD_ISOLATED_MARGIN_REJECT("Add margin only support for isolated position."),
    CROSS_BALANCE_INSUFFICIENT("Cross balance insufficient."),
    ISOLATED_BALANCE_INSUFFICIENT("Isolated balance insufficient."),
    ADD_ISOLATED_MARGIN_NO_POSITION_REJECT("Cannot add position margin: position is 0."),
    AMOUNT_MUST_BE_POSITIVE("Amount must be positive."),
    NO_NEED_TO_CHANGE_POSITION_SIDE("No need to change position side."),
    INVALID_POSITION_SIDE("Invalid position side."),
    POSITION_SIDE_NOT_MATCH("Order's position side does not match user's setting."),
    POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS("Position side cannot be changed if there exists open orders."),
    POSITION_SIDE_CHANGE_EXISTS_QUANTITY("Position side cannot be changed if there exists position."),
    INVALID_BATCH_PLACE_ORDER_SIZE("Invalid number of batch place orders."),
    INVALID_PAIR("Invalid pair."),
    INVALID_TIME_INTERVAL("Maximum time interval is %s days."),
    INVALID_CONTRACT_TYPE("Invalid contract type."),
    STOP_ORDER_SWITCH_ALGO(
            "Order type not supported for this endpoint. Please use the Algo Order API endpoints instead."),
    MARKET_ORDER_REJECT("The counterparty's best price does not meet the PERCENT_PRICE filter limit."),
    QUANTITY_EXISTS_WITH_CLOSE_POSITION("Quantity must be zero with closePosition equals true."),
    ISOLATED_LEVERAGE_REJECT_WITH_POSITION(
            "Leverage reduction is not supported in Isolated Margin Mode with open positions."),
    MIN_NOTIONAL("Order's notional must be no smaller than %s (unless you choose reduce only)."),
    PRICE_HIGHER_THAN_STOP_MULTIPLIER_UP("Limit price can't be higher than %s."),
    PRICE_LOWER_THAN_STOP_MULTIPLIER_DOWN("Limit price can't be lower than %s."),
    SAME_ORDER("No need to modify the order."),
    EXCEED_MAX_MODIFY_ORDER_LIMIT("Exceed maximum modify order limit."),
    NO_NEED_TO_CHANGE_JOINT_MARGIN("No need to change Multi-Assets Mode.", INVALID_PARAMETER),
    INVALID_OPENING_POSITION_STATUS("Invalid symbol status for opening position.", NEW_ORDER_REJECTED),
    INVALID_SYMBOL_STATUS("Invalid symbol status.", NEW_ORDER_REJECTED),
    DUPLICATED_CLIENT_ORDER_ID("ClientOrderId is duplicated.", NEW_ORDER_REJECTED),
    FOK_ORDER_REJECT(
            "Due to the order could not be filled immediately, the FOK order has been rejected.", NEW_ORDER_REJECTED),
    GTX_ORDER_REJECT(
            "Due to the order could not be executed as maker, the Post Only order will be rejected.",
            NEW_ORDER_REJECTED),
    MODIFICATION_MIN_NOTIONAL("Order's notional must be no smaller than %s", MIN_NOTIONAL),
    CLOSE_POSITION_ORDER_TYPE_NOT_SUPPORTED(
            "Target strategy invalid for orderType %s,closePosition true", OPTIONAL_PARAMS_BAD_COMBO),
    INVALID_PRICE_MATCH("Invalid price match.", INVALID_PARAMETER),
    UNSUPPORTED_ORDER_TYPE_PRICE_MATCH(
            "Price match only supports order type: LIMIT, STOP AND TAKE_PROFIT", OPTIONAL_PARAMS_BAD_COMBO),
    INVALID_SELF_TRADE_PREVENTION_MODE("Invalid self trade prevention mode.", INVALID_PARAMETER),
    FUTURE_GOOD_TILL_DATE(
            "The goodTillDate timestamp must be greater than the current time plus 600 seconds and smaller than 253402300799000",
            INVALID_PARAMETER),
    CLOSE_POSITION_ORDER_EXISTS(
            "An open stop or take profit order with GTE and closePosition in the direction is existing.",
            NEW_ORDER_REJECTED),
    BBO_ORDER_REJECT("No depth matches this BBO order.", NEW_ORDER_REJECTED),
    NOT_REDUCE_ONLY_ORDER("The order is not a reduce only order.", INVALID_PARAMETER);

    private final String message;
    private final String coinmName;

    Reject(String message) {
        this.message = message;
        this.coinmName = name();
    }

    /** Makes a refusal for which COIN-M lists no code, and gives a more general one. */
    Reject(String message, Reject onCoinm) {
        this.message = message;
        this.coinmName = onCoinm.name();
    }

    /** Returns the refusal to throw, with the details filled into its message. */
    public Refusal in(Market market, Object... details) {
        return new Refusal(market == Market.COINM ? coinmName : name(), String.format(Locale.ROOT, message, details));
    }
}
