NO_DEPTH:
  name: NO_DEPTH
  codes: { usdm: -1112, coinm: -1112 }
  category: order-state
  meaning: The symbol's order book is empty.
  advice: Use a limit order with a price, or wait until the symbol is quoted.
  outcome: not-executed
  retry: never
  status: 400
  message: No orders on book for symbol.

NEW_ORDER_REJECTED:
  name: NEW_ORDER_REJECTED
  codes: { usdm: -2010, coinm: -2010 }
  category: order-state
  meaning: The matching engine refused the order.
  advice: The exchange's message gives the reason. Deal with that before placing it again.
  outcome: not-executed
  retry: never
  status: 400
  message: New order rejected.

CANCEL_REJECTED:
  name: CANCEL_REJECTED
  codes: { usdm: -2011, coinm: -2011 }
  category: order-state
  meaning: The cancel was refused, usually because the order is not open.
  advice: "Look the order up with getOrder: it may have filled. A conditional order is cancelled with cancelAlgoOrder."
  outcome: not-executed
  retry: never
  status: 400
  message: Unknown order sent.

CANCEL_ALL_FAIL:
  name: CANCEL_ALL_FAIL
  codes: { usdm: -2012 }
  category: order-state
  meaning: Cancelling the orders failed. Some of them may have been cancelled.
  advice: Call listOpenOrders, and cancel those that remain.
  outcome: unknown
  retry: later
  message: Batch cancel failure.
  x-unverified: The exchange does not state the outcome. Unknown is the safe reading.

NO_SUCH_ORDER:
  name: NO_SUCH_ORDER
  codes: { usdm: -2013, coinm: -2013 }
  category: order-state
  meaning: The exchange found no such order.
  advice: >-
    Check the symbol and id, and whether it is an algo order, which only getAlgoOrder finds. A new order may take a moment to appear, so this does not prove that it
    failed; one that ended unfilled vanishes after three days.
  outcome: not-executed
  retry: never
  status: 400
  message: Order does not exist.

UNABLE_TO_FILL:
  name: UNABLE_TO_FILL
  codes: { usdm: -2020, coinm: -2020 }
  category: order-state
  meaning: The order could not be filled.
  advice: Check the depth of the book with getDepth, then reduce the quantity or change the price.
  outcome: not-executed
  retry: never
  status: 400
  message: Unable to fill.

ORDER_WOULD_IMMEDIATELY_TRIGGER:
  name: ORDER_WOULD_IMMEDIATELY_TRIGGER
  codes: { usdm: -2021, coinm: -2021 }
  category: order-state
  meaning: The trigger condition is already met.
  advice: Move the trigger price to the other side of the current price, or use placeOrder.
  outcome: not-executed
  retry: never
  status: 400
  message: Order would immediately trigger.

REDUCE_ONLY_REJECT:
  name: REDUCE_ONLY_REJECT
  codes: { usdm: -2022, coinm: -2022 }
  category: order-state
  meaning: The reduce-only order would not reduce a position.
  advice: Check the position's side and size with listPositions, and whether orders in listOpenOrders already close it.
  outcome: not-executed
  retry: never
  status: 400
  message: ReduceOnly Order is rejected.

MAX_OPEN_ORDER_EXCEEDED:
  name: MAX_OPEN_ORDER_EXCEEDED
  codes: { usdm: -2025, coinm: -2025 }
  category: order-state
  meaning: The symbol has as many open orders as the account may have.
  advice: Cancel some first with cancelOrders. MAX_NUM_ORDERS gives the limit.
  outcome: not-executed
  retry: never
  status: 400
  message: Reach max open order limit.

MAX_STOP_ORDER_EXCEEDED:
  name: MAX_STOP_ORDER_EXCEEDED
  codes: { usdm: -4045, coinm: -4045 }
  category: order-state
  meaning: The account has as many conditional orders as it may have.
  advice: "Call listOpenAlgoOrders, and cancelAlgoOrder for those left over: cancelling ordinary orders does not remove them."
  outcome: not-executed
  retry: never
  status: 400
  message: Reach max stop order limit.

PLACE_BATCH_ORDERS_FAIL:
  name: PLACE_BATCH_ORDERS_FAIL
  codes: { usdm: -4083, coinm: -4083 }
  category: order-state
  meaning: Placing the batch failed as a whole, without a result for each order.
  advice: Look each order up by its client id with getOrder before placing it again.
  outcome: unknown
  retry: never
  message: Fail to place batch orders.
  x-unverified: The exchange does not state the outcome. Unknown is the safe reading.

DUPLICATED_CLIENT_ORDER_ID:
  name: DUPLICATED_CLIENT_ORDER_ID
  codes: { usdm: -4116 }
  category: order-state
  meaning: An open order already has this client order id.
  advice: "If this was a repeat, the first order is live: look it up with getOrder. Use a new id only for a new order."
  outcome: not-executed
  retry: never
  status: 400
  message: ClientOrderId is duplicated.

STOP_ORDER_TRIGGERING:
  name: STOP_ORDER_TRIGGERING
  codes: { usdm: -4117 }
  category: order-state
  meaning: The conditional order is being triggered at this moment.
  advice: Wait briefly and look it up with getAlgoOrder; it may have become an ordinary order.
  outcome: not-executed
  retry: later
  status: 400
  message: Stop order is triggering.

STRATEGY_INVALID_TRIGGER_PRICE:
  name: STRATEGY_INVALID_TRIGGER_PRICE
  codes: { usdm: -4142, coinm: -4142 }
  category: order-state
  meaning: The take-profit or stop order would trigger at once.
  advice: Move the trigger price to the other side of the current price, or close with placeOrder.
  outcome: not-executed
  retry: never
  status: 400
  message: "REJECT: take profit or stop order will be triggered immediately."

FOK_ORDER_REJECT:
  name: FOK_ORDER_REJECT
  codes: { usdm: -5021 }
  category: order-state
  meaning: The fill-or-kill order could not be filled in full at once.
  advice: Reduce the quantity, improve the price, or use IOC. The order does not appear in the history.
  outcome: not-executed
  retry: never
  status: 400
  message: Due to the order could not be filled immediately, the FOK order has been rejected.

GTX_ORDER_REJECT:
  name: GTX_ORDER_REJECT
  codes: { usdm: -5022 }
  category: order-state
  meaning: The post-only order would have traded at once.
  advice: Price it behind the best opposite quote, or use priceMatch QUEUE. The order does not appear in the history.
  outcome: not-executed
  retry: never
  status: 400
  message: Due to the order could not be executed as maker, the Post Only order will be rejected.

MOVE_ORDER_NOT_ALLOWED_SYMBOL_REASON:
  name: MOVE_ORDER_NOT_ALLOWED_SYMBOL_REASON
  codes: { usdm: -5024, coinm: -4199 }
  category: order-state
  meaning: The order cannot be modified because its symbol is not trading.
  advice: Check the symbol's status in getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Symbol is not in trading status. Order amendment is not permitted.

LIMIT_ORDER_ONLY:
  name: LIMIT_ORDER_ONLY
  codes: { usdm: -5025, coinm: -4196 }
  category: order-state
  meaning: Only LIMIT orders can be modified.
  advice: Call cancelOrder, then placeOrder.
  outcome: not-executed
  retry: never
  status: 400
  message: Only limit order is supported.

EXCEED_MAX_MODIFY_ORDER_LIMIT:
  name: EXCEED_MAX_MODIFY_ORDER_LIMIT
  codes: { usdm: -5026, coinm: -4198 }
  category: order-state
  meaning: The order has been modified as often as is allowed.
  advice: Call cancelOrder, then placeOrder.
  outcome: not-executed
  retry: never
  status: 400
  message: Exceed maximum modify order limit.
  formerNames: [Exceed_Maximum_Modify_Order_Limit]

SAME_ORDER:
  name: SAME_ORDER
  codes: { usdm: -5027, coinm: -4197 }
  category: order-state
  meaning: The modification would change nothing.
  advice: "Nothing needs doing: the order already has this price and quantity."
  outcome: not-executed
  retry: never
  status: 400
  message: No need to modify the order.

BBO_ORDER_REJECT:
  name: BBO_ORDER_REJECT
  codes: { usdm: -5041 }
  category: order-state
  meaning: The book has no level at the depth that priceMatch asks for.
  advice: Use a nearer level, or send a price.
  outcome: not-executed
  retry: never
  status: 400
  message: No depth matches this BBO order.

EXISTING_PENDING_MODIFICATION:
  name: EXISTING_PENDING_MODIFICATION
  codes: { usdm: -5043 }
  category: order-state
  meaning: An earlier modification of the order is still being applied.
  advice: Wait for the order's update, then modify it again if that is still needed.
  outcome: not-executed
  retry: later
  formerNames: [Existing_Pending_Modification]

NOT_REDUCE_ONLY_ORDER:
  name: NOT_REDUCE_ONLY_ORDER
  codes: { usdm: -5047 }
  category: order-state
  meaning: reduceOnly was sent for an order that is not reduce-only.
  advice: Leave reduceOnly out, or cancel the order and place a reduce-only one.
  outcome: not-executed
  retry: never

CLOSE_POSITION_ORDER_EXISTS:
  name: CLOSE_POSITION_ORDER_EXISTS
  codes: { usdm: -4130 }
  category: order-state
  meaning: An open order of this type already closes the whole position on this side.
  advice: Cancel that one first with cancelAlgoOrder. To stay protected in between, place a reduce-only order with a quantity instead.
  outcome: not-executed
  retry: never
  status: 400
  message: An open stop or take profit order with GTE and closePosition in the direction is existing.
  x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.

NO_POSITION_TO_CLOSE:
  name: NO_POSITION_TO_CLOSE
  codes: { usdm: -4509 }
  category: order-state
  meaning: An order that closes the whole position came while there was none.
  advice: Place it after the entry has filled, or give a quantity instead of closePosition.
  outcome: not-executed
  retry: never
  status: 400
  message: Time in Force (TIF) GTE can only be used with open positions. Please ensure that positions are available.
  x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
