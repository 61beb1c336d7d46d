BALANCE_NOT_SUFFICIENT:
  name: BALANCE_NOT_SUFFICIENT
  codes: { usdm: -2018, coinm: -2018 }
  category: margin
  meaning: The balance is too low.
  advice: Transfer funds to this market's wallet, or use a smaller amount.
  outcome: not-executed
  retry: never
  status: 400
  message: Balance is insufficient.

MARGIN_NOT_SUFFICIENT:
  name: MARGIN_NOT_SUFFICIENT
  codes: { usdm: -2019, coinm: -2019 }
  category: margin
  meaning: There is not enough free margin for the order.
  advice: Reduce the quantity, cancel open orders, which hold margin too, or add funds.
  outcome: not-executed
  retry: never
  status: 400
  message: Margin is insufficient.
  formerNames: [MARGIN_NOT_SUFFICIEN]

USER_IN_LIQUIDATION:
  name: USER_IN_LIQUIDATION
  codes: { usdm: -2023, coinm: -2023 }
  category: margin
  meaning: The account is being liquidated.
  advice: Wait until the liquidation ends, then call listPositions and listBalances before trading.
  outcome: not-executed
  retry: never
  status: 400
  message: User in liquidation mode now.

POSITION_NOT_SUFFICIENT:
  name: POSITION_NOT_SUFFICIENT
  codes: { usdm: -2024, coinm: -2024 }
  category: margin
  meaning: The position is smaller than the request needs.
  advice: Reload the position with listPositions, and use at most its size.
  outcome: not-executed
  retry: never
  status: 400
  message: Position is not sufficient.

ADD_ISOLATED_MARGIN_REJECT:
  name: ADD_ISOLATED_MARGIN_REJECT
  codes: { usdm: -4049, coinm: -4049 }
  category: margin
  meaning: Margin can be added only to an isolated position.
  advice: "A cross position draws on the whole wallet: transfer funds there instead."
  outcome: not-executed
  retry: never
  status: 400
  message: Add margin only support for isolated position.

CROSS_BALANCE_INSUFFICIENT:
  name: CROSS_BALANCE_INSUFFICIENT
  codes: { usdm: -4050, coinm: -4050 }
  category: margin
  meaning: The cross wallet holds too little.
  advice: Use a smaller amount, or transfer funds in.
  outcome: not-executed
  retry: never
  status: 400
  message: Cross balance insufficient.

ISOLATED_BALANCE_INSUFFICIENT:
  name: ISOLATED_BALANCE_INSUFFICIENT
  codes: { usdm: -4051, coinm: -4051 }
  category: margin
  meaning: The isolated position has too little margin to spare.
  advice: Remove less, or reduce the position first.
  outcome: not-executed
  retry: never
  status: 400
  message: Isolated balance insufficient.

ADD_ISOLATED_MARGIN_NO_POSITION_REJECT:
  name: ADD_ISOLATED_MARGIN_NO_POSITION_REJECT
  codes: { usdm: -4054, coinm: -4054 }
  category: margin
  meaning: There is no position to add margin to.
  advice: Check the symbol and positionSide, or open the position first.
  outcome: not-executed
  retry: never
  status: 400
  message: "Cannot add position margin: position is 0."

REDUCE_ONLY_MARGIN_CHECK_FAILED:
  name: REDUCE_ONLY_MARGIN_CHECK_FAILED
  codes: { usdm: -4118, coinm: -4112 }
  category: margin
  meaning: The reduce-only order fails the margin check, given the other open orders.
  advice: Cancel other open orders on the symbol, then place it again.
  outcome: not-executed
  retry: never
  status: 400
  message: ReduceOnly Order Failed. Please check your existing position and open orders.
