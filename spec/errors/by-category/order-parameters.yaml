UNKNOWN_ORDER_COMPOSITION:
  name: UNKNOWN_ORDER_COMPOSITION
  codes: { usdm: -1014, coinm: -1014 }
  category: order-parameters
  meaning: The order's parameters do not form a supported order.
  advice: Check which of price, timeInForce and the trigger parameters its type takes.
  outcome: not-executed
  retry: never
  status: 400
  message: Unsupported order combination.

TIF_NOT_REQUIRED:
  name: TIF_NOT_REQUIRED
  codes: { usdm: -1114, coinm: -1114 }
  category: order-parameters
  meaning: This order type takes no timeInForce.
  advice: Leave timeInForce out.
  outcome: not-executed
  retry: never
  status: 400
  message: TimeInForce parameter sent when not required.

INVALID_TIF:
  name: INVALID_TIF
  codes: { usdm: -1115, coinm: -1115 }
  category: order-parameters
  meaning: The timeInForce is not valid.
  advice: Use one that the symbol lists in getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid timeInForce.

INVALID_ORDER_TYPE:
  name: INVALID_ORDER_TYPE
  codes: { usdm: -1116, coinm: -1116 }
  category: order-parameters
  meaning: The order type is not valid.
  advice: Use one that the symbol lists in getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid orderType.

INVALID_SIDE:
  name: INVALID_SIDE
  codes: { usdm: -1117, coinm: -1117 }
  category: order-parameters
  meaning: The side is not valid.
  advice: Use BUY or SELL. LONG and SHORT belong in positionSide.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid side.

EMPTY_NEW_CL_ORD_ID:
  name: EMPTY_NEW_CL_ORD_ID
  codes: { usdm: -1118, coinm: -1118 }
  category: order-parameters
  meaning: newClientOrderId is empty.
  advice: Give an id, or leave the parameter out.
  outcome: not-executed
  retry: never
  status: 400
  message: New client order ID was empty.

EMPTY_ORIG_CL_ORD_ID:
  name: EMPTY_ORIG_CL_ORD_ID
  codes: { usdm: -1119, coinm: -1119 }
  category: order-parameters
  meaning: origClientOrderId is empty.
  advice: Give the order's client id, or use orderId.
  outcome: not-executed
  retry: never
  status: 400
  message: Original client order ID was empty.
  formerNames: [EMPTY_ORG_CL_ORD_ID]

INVALID_NEW_ORDER_RESP_TYPE:
  name: INVALID_NEW_ORDER_RESP_TYPE
  codes: { usdm: -1136, coinm: -1136 }
  category: order-parameters
  meaning: newOrderRespType is not valid.
  advice: Use ACK or RESULT.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid newOrderRespType.

REDUCE_ONLY_ORDER_TYPE_NOT_SUPPORTED:
  name: REDUCE_ONLY_ORDER_TYPE_NOT_SUPPORTED
  codes: { usdm: -2026, coinm: -2026 }
  category: order-parameters
  meaning: This order type cannot be reduce-only.
  advice: Use another type, or leave reduceOnly out.
  outcome: not-executed
  retry: never

INVALID_ORDER_STATUS:
  name: INVALID_ORDER_STATUS
  codes: { usdm: -4000, coinm: -4000 }
  category: order-parameters
  meaning: The order status is not valid.
  advice: Use one of the statuses that the operation lists.
  outcome: not-executed
  retry: never

INVALID_CL_ORD_ID_LEN:
  name: INVALID_CL_ORD_ID_LEN
  codes: { usdm: -4015, coinm: -4015 }
  category: order-parameters
  meaning: The client order id is malformed or too long.
  advice: Use 1 to 36 characters from letters, digits and the signs ".:/_-".
  outcome: not-executed
  retry: never
  status: 400
  message: Client order id is not valid.

TARGET_STRATEGY_INVALID:
  name: TARGET_STRATEGY_INVALID
  codes: { usdm: -4020, coinm: -4020 }
  category: order-parameters
  meaning: The conditional order's settings do not fit its type.
  advice: Check which trigger parameters the type takes.
  outcome: not-executed
  retry: never

INVALID_WORKING_TYPE:
  name: INVALID_WORKING_TYPE
  codes: { usdm: -4031, coinm: -4031 }
  category: order-parameters
  meaning: workingType is not valid.
  advice: Use MARK_PRICE or CONTRACT_PRICE.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid parameter working type.

EXCEED_MAX_CANCEL_ORDER_SIZE:
  name: EXCEED_MAX_CANCEL_ORDER_SIZE
  codes: { usdm: -4032, coinm: -4032 }
  category: order-parameters
  meaning: The batch names too many orders to cancel.
  advice: Cancel at most ten at a time, or cancel all of the symbol's orders with cancelAllOrders.
  outcome: not-executed
  retry: never
  status: 400
  message: Exceed maximum cancel order size.

INVALID_POSITION_SIDE:
  name: INVALID_POSITION_SIDE
  codes: { usdm: -4060, coinm: -4060 }
  category: order-parameters
  meaning: positionSide is not valid.
  advice: Use BOTH in one-way mode, and LONG or SHORT in hedge mode.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid position side.

POSITION_SIDE_NOT_MATCH:
  name: POSITION_SIDE_NOT_MATCH
  codes: { usdm: -4061, coinm: -4061 }
  category: order-parameters
  meaning: positionSide does not fit the account's position mode.
  advice: In hedge mode send LONG or SHORT. In one-way mode send BOTH, or leave it out. getPositionMode tells which the account is in.
  outcome: not-executed
  retry: never
  status: 400
  message: Order's position side does not match user's setting.

REDUCE_ONLY_CONFLICT:
  name: REDUCE_ONLY_CONFLICT
  codes: { usdm: -4062, coinm: -4062 }
  category: order-parameters
  meaning: This reduceOnly value is not allowed here.
  advice: Leave reduceOnly out in hedge mode and with closePosition.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid or improper reduceOnly value.

INVALID_BATCH_PLACE_ORDER_SIZE:
  name: INVALID_BATCH_PLACE_ORDER_SIZE
  codes: { usdm: -4082, coinm: -4082 }
  category: order-parameters
  meaning: The batch is empty or holds too many orders.
  advice: Send one to five orders in a batch.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid number of batch place orders.

STOP_ORDER_SWITCH_ALGO:
  name: STOP_ORDER_SWITCH_ALGO
  codes: { usdm: -4120, coinm: -4120 }
  category: order-parameters
  meaning: Conditional orders are not accepted by this operation.
  advice: >-
    Place stop, take-profit and trailing orders with placeAlgoOrder. They have their own ids, which getAlgoOrder and cancelAlgoOrder take.
  outcome: not-executed
  retry: never
  status: 400
  message: Order type not supported for this endpoint. Please use the Algo Order API endpoints instead.

INVALID_ACTIVATION_PRICE:
  name: INVALID_ACTIVATION_PRICE
  codes: { usdm: -4135, coinm: -4135 }
  category: order-parameters
  meaning: The trailing stop's activation price is not valid.
  advice: Set it below the current price for a buy and above it for a sell, or leave it out.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid activation price.

CLOSE_POSITION_ORDER_TYPE_NOT_SUPPORTED:
  name: CLOSE_POSITION_ORDER_TYPE_NOT_SUPPORTED
  codes: { usdm: -4136 }
  category: order-parameters
  meaning: closePosition does not fit this order type.
  advice: Use closePosition only with STOP_MARKET or TAKE_PROFIT_MARKET.
  outcome: not-executed
  retry: never
  x-unverified: Known only from a third-party library. The exchange publishes no name for it.

QUANTITY_EXISTS_WITH_CLOSE_POSITION:
  name: QUANTITY_EXISTS_WITH_CLOSE_POSITION
  codes: { usdm: -4137, coinm: -4137 }
  category: order-parameters
  meaning: A quantity was sent together with closePosition.
  advice: "Leave quantity out: the order closes whatever the position is."
  outcome: not-executed
  retry: never
  status: 400
  message: Quantity must be zero with closePosition equals true.

REDUCE_ONLY_MUST_BE_TRUE:
  name: REDUCE_ONLY_MUST_BE_TRUE
  codes: { usdm: -4138, coinm: -4138 }
  category: order-parameters
  meaning: reduceOnly was false on an order with closePosition.
  advice: "Leave reduceOnly out: closePosition implies it."
  outcome: not-executed
  retry: never
  status: 400
  message: Reduce only must be true with closePosition equals true.

INVALID_PRICE_MATCH:
  name: INVALID_PRICE_MATCH
  codes: { usdm: -5037 }
  category: order-parameters
  meaning: priceMatch is not valid.
  advice: Use a value that the exchange currently offers, such as OPPONENT or QUEUE, or send a price.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid price match.

UNSUPPORTED_ORDER_TYPE_PRICE_MATCH:
  name: UNSUPPORTED_ORDER_TYPE_PRICE_MATCH
  codes: { usdm: -5038 }
  category: order-parameters
  meaning: This order type cannot take priceMatch.
  advice: Use priceMatch only with LIMIT, STOP or TAKE_PROFIT.
  outcome: not-executed
  retry: never

INVALID_SELF_TRADE_PREVENTION_MODE:
  name: INVALID_SELF_TRADE_PREVENTION_MODE
  codes: { usdm: -5039 }
  category: order-parameters
  meaning: selfTradePreventionMode is not valid.
  advice: Use one of the modes that the operation lists, or leave it out.
  outcome: not-executed
  retry: never

FUTURE_GOOD_TILL_DATE:
  name: FUTURE_GOOD_TILL_DATE
  codes: { usdm: -5040 }
  category: order-parameters
  meaning: goodTillDate is too near or too far.
  advice: Give a time in milliseconds that is more than ten minutes ahead.
  outcome: not-executed
  retry: never
  status: 400
  message: The goodTillDate timestamp must be greater than the current time plus 600 seconds and smaller than 253402300799000.
