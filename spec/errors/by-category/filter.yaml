BAD_PRECISION:
  name: BAD_PRECISION
  codes: { usdm: -1111, coinm: -1111 }
  category: filter
  meaning: A price or quantity has more decimals than the symbol allows.
  advice: Round the price to tickSize and the quantity to stepSize, from the symbol's filters in getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Precision is over the maximum defined for this asset.

PRICE_LESS_THAN_ZERO:
  name: PRICE_LESS_THAN_ZERO
  codes: { usdm: -4001, coinm: -4001 }
  category: filter
  meaning: The price is not positive.
  advice: Send a positive price; check that rounding did not make it zero.
  outcome: not-executed
  retry: never
  status: 400
  message: Price less than 0.

PRICE_GREATER_THAN_MAX_PRICE:
  name: PRICE_GREATER_THAN_MAX_PRICE
  codes: { usdm: -4002, coinm: -4002 }
  category: filter
  meaning: The price is above the symbol's maximum.
  advice: Keep it at or below maxPrice of PRICE_FILTER.
  outcome: not-executed
  retry: never
  status: 400
  message: Price greater than max price.

QTY_LESS_THAN_ZERO:
  name: QTY_LESS_THAN_ZERO
  codes: { usdm: -4003, coinm: -4003 }
  category: filter
  meaning: The quantity is not positive.
  advice: Send a positive quantity, also to close a short; check that rounding did not make it zero.
  outcome: not-executed
  retry: never
  status: 400
  message: Quantity less than or equal to zero.

QTY_LESS_THAN_MIN_QTY:
  name: QTY_LESS_THAN_MIN_QTY
  codes: { usdm: -4004, coinm: -4004 }
  category: filter
  meaning: The quantity is below the symbol's minimum.
  advice: Raise it to minQty of LOT_SIZE, or of MARKET_LOT_SIZE for a market order.
  outcome: not-executed
  retry: never
  status: 400
  message: Quantity less than min quantity.

QTY_GREATER_THAN_MAX_QTY:
  name: QTY_GREATER_THAN_MAX_QTY
  codes: { usdm: -4005, coinm: -4005 }
  category: filter
  meaning: The quantity is above the symbol's maximum.
  advice: Split the order to stay within maxQty of LOT_SIZE, or of MARKET_LOT_SIZE for a market order.
  outcome: not-executed
  retry: never
  status: 400
  message: Quantity greater than max quantity.

STOP_PRICE_LESS_THAN_ZERO:
  name: STOP_PRICE_LESS_THAN_ZERO
  codes: { usdm: -4006, coinm: -4006 }
  category: filter
  meaning: The trigger price is not positive.
  advice: Send a positive trigger price.
  outcome: not-executed
  retry: never
  status: 400
  message: Stop price less than zero.

# The 2019 editions list this as a second -4006.
STOP_PRICE_GREATER_THAN_MAX_PRICE:
  name: STOP_PRICE_GREATER_THAN_MAX_PRICE
  codes: { usdm: -4007, coinm: -4007 }
  category: filter
  meaning: The trigger price is above the symbol's maximum.
  advice: Keep it at or below maxPrice of PRICE_FILTER.
  outcome: not-executed
  retry: never
  status: 400
  message: Stop price greater than max price.

PRICE_LESS_THAN_MIN_PRICE:
  name: PRICE_LESS_THAN_MIN_PRICE
  codes: { usdm: -4013, coinm: -4013 }
  category: filter
  meaning: The price is below the symbol's minimum.
  advice: Keep it at or above minPrice of PRICE_FILTER.
  outcome: not-executed
  retry: never
  status: 400
  message: Price less than min price.

PRICE_NOT_INCREASED_BY_TICK_SIZE:
  name: PRICE_NOT_INCREASED_BY_TICK_SIZE
  codes: { usdm: -4014, coinm: -4014 }
  category: filter
  meaning: The price is not a multiple of the tick size.
  advice: Round to tickSize of PRICE_FILTER, not to pricePrecision. Tick sizes change, so reload the filters with getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Price not increased by tick size.

PRICE_HIGHER_THAN_MULTIPLIER_UP:
  name: PRICE_HIGHER_THAN_MULTIPLIER_UP
  codes: { usdm: -4016, coinm: -4016 }
  category: filter
  meaning: The price is too far above the mark price.
  advice: Keep it at or below the mark price times multiplierUp of PERCENT_PRICE.
  outcome: not-executed
  retry: never
  status: 400
  message: Price is higher than mark price multiplier cap.
  formerNames: [PRICE_HIGHTER_THAN_MULTIPLIER_UP]

QTY_NOT_INCREASED_BY_STEP_SIZE:
  name: QTY_NOT_INCREASED_BY_STEP_SIZE
  codes: { usdm: -4023, coinm: -4023 }
  category: filter
  meaning: The quantity is not a multiple of the step size.
  advice: Round to stepSize of LOT_SIZE, or of MARKET_LOT_SIZE for a market order.
  outcome: not-executed
  retry: never
  status: 400
  message: Qty not increased by step size.

PRICE_LOWER_THAN_MULTIPLIER_DOWN:
  name: PRICE_LOWER_THAN_MULTIPLIER_DOWN
  codes: { usdm: -4024, coinm: -4024 }
  category: filter
  meaning: The price is too far below the mark price.
  advice: Keep it at or above the mark price times multiplierDown of PERCENT_PRICE.
  outcome: not-executed
  retry: never
  status: 400
  message: Price is lower than mark price multiplier floor.

MARKET_ORDER_REJECT:
  name: MARKET_ORDER_REJECT
  codes: { usdm: -4131, coinm: -4113 }
  category: filter
  meaning: The best opposite price is too far from the mark price for a market order.
  advice: The book is thin or moving fast. Use a limit order within PERCENT_PRICE, or wait.
  outcome: not-executed
  retry: never
  status: 400
  message: The counterparty's best price does not meet the PERCENT_PRICE filter limit.

MIN_NOTIONAL:
  name: MIN_NOTIONAL
  codes: { usdm: -4164, coinm: -4178 }
  category: filter
  meaning: The order's value is below the symbol's minimum.
  advice: Raise the quantity until the value meets MIN_NOTIONAL. A reduce-only order is exempt.
  outcome: not-executed
  retry: never
  status: 400
  message: Order's notional must be no smaller than 5.0 (unless you choose reduce only).

# The USD-M page gives -4183 the name of -4167, which does not fit its message.
PRICE_HIGHER_THAN_STOP_MULTIPLIER_UP:
  name: PRICE_HIGHER_THAN_STOP_MULTIPLIER_UP
  codes: { usdm: -4183, coinm: -4151 }
  category: filter
  meaning: The limit price is too far above the trigger price.
  advice: Lower the limit price to the bound in the message.
  outcome: not-executed
  retry: never
  status: 400
  message: Price is higher than stop price multiplier cap.
  formerNames: [PRICE_HIGHTER_THAN_STOP_MULTIPLIER_UP]

PRICE_LOWER_THAN_STOP_MULTIPLIER_DOWN:
  name: PRICE_LOWER_THAN_STOP_MULTIPLIER_DOWN
  codes: { usdm: -4184, coinm: -4152 }
  category: filter
  meaning: The limit price is too far below the trigger price.
  advice: Raise the limit price to the bound in the message.
  outcome: not-executed
  retry: never
  status: 400
  message: Price is lower than stop price multiplier floor.

STOP_PRICE_HIGHER_THAN_PRICE_MULTIPLIER_LIMIT:
  name: STOP_PRICE_HIGHER_THAN_PRICE_MULTIPLIER_LIMIT
  codes: { usdm: -4210, coinm: -4154 }
  category: filter
  meaning: The trigger price is above the allowed band.
  advice: Lower it to the bound in the message.
  outcome: not-executed
  retry: never

STOP_PRICE_LOWER_THAN_PRICE_MULTIPLIER_LIMIT:
  name: STOP_PRICE_LOWER_THAN_PRICE_MULTIPLIER_LIMIT
  codes: { usdm: -4211, coinm: -4155 }
  category: filter
  meaning: The trigger price is below the allowed band.
  advice: Raise it to the bound in the message.
  outcome: not-executed
  retry: never

MODIFICATION_MIN_NOTIONAL:
  name: MODIFICATION_MIN_NOTIONAL
  codes: { usdm: -5029 }
  category: filter
  meaning: The modification would take the order's value below the symbol's minimum.
  advice: Keep price times quantity at or above MIN_NOTIONAL, or cancel the order.
  outcome: not-executed
  retry: never
  status: 400
  message: Order's notional must be no smaller than the minimum.
