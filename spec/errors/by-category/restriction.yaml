BAD_ACCOUNT:
  name: BAD_ACCOUNT
  codes: { usdm: -1109, coinm: -1109 }
  category: restriction
  meaning: The account cannot be used for this request.
  advice: Check that futures trading has been opened for the account that owns the key.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid account.

INVALID_SYMBOL_STATUS:
  name: INVALID_SYMBOL_STATUS
  codes: { usdm: -1122 }
  category: restriction
  meaning: The symbol's status does not allow this request.
  advice: Check the symbol's status in getExchangeInfo, and wait until it is TRADING.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid symbol status.

NO_TRADING_WINDOW:
  name: NO_TRADING_WINDOW
  codes: { usdm: -2016, coinm: -2016 }
  category: restriction
  meaning: The symbol has no trading window at present.
  advice: Check its status in getExchangeInfo and its hours in getTradingSchedule, and wait until it opens.
  outcome: not-executed
  retry: never

WRONG_MARKET_STATUS:
  name: WRONG_MARKET_STATUS
  codes: { usdm: -4022, coinm: -4022 }
  category: restriction
  meaning: The market's status does not allow this request.
  advice: Check the symbol's status in getExchangeInfo, and wait until it is TRADING.
  outcome: not-executed
  retry: never

INVALID_ACCOUNT_TYPE:
  name: INVALID_ACCOUNT_TYPE
  codes: { usdm: -4027, coinm: -4027 }
  category: restriction
  meaning: This kind of account cannot make the request.
  advice: Check the account's type. A portfolio margin account trades through a different API.
  outcome: not-executed
  retry: never

REDUCE_ONLY_ORDER_PERMISSION:
  name: REDUCE_ONLY_ORDER_PERMISSION
  codes: { usdm: -4087, coinm: -4089 }
  category: restriction
  meaning: The account may only reduce positions.
  advice: Send only orders that reduce a position, and ask the exchange's support about the restriction.
  outcome: not-executed
  retry: never
  status: 400
  message: User can only place reduce only order.

NO_PLACE_ORDER_PERMISSION:
  name: NO_PLACE_ORDER_PERMISSION
  codes: { usdm: -4088, coinm: -4090 }
  category: restriction
  meaning: The account may not place orders at present.
  advice: Sign in to the exchange's site to see why, or ask its support.
  outcome: not-executed
  retry: never
  status: 400
  message: User can not place order currently.

SYMBOL_REDUCE_ONLY:
  name: SYMBOL_REDUCE_ONLY
  codes: { usdm: -4105 }
  category: restriction
  meaning: The symbol accepts only orders that reduce a position.
  advice: Send only reduce-only orders, and check the exchange's announcements for the symbol.
  outcome: not-executed
  retry: never

SYMBOL_REDUCE_ONLY_BUY:
  name: SYMBOL_REDUCE_ONLY_BUY
  codes: { usdm: -4106 }
  category: restriction
  meaning: The symbol accepts a buy only if it reduces a position.
  advice: Buy only to close a short, with a reduce-only order.
  outcome: not-executed
  retry: never

SYMBOL_REDUCE_ONLY_SELL:
  name: SYMBOL_REDUCE_ONLY_SELL
  codes: { usdm: -4107 }
  category: restriction
  meaning: The symbol accepts a sell only if it reduces a position.
  advice: Sell only to close a long, with a reduce-only order.
  outcome: not-executed
  retry: never

INACTIVE_ACCOUNT:
  name: INACTIVE_ACCOUNT
  codes: { usdm: -4109 }
  category: restriction
  meaning: The account has been made dormant.
  advice: Transfer any amount into the USD-M wallet to wake it.
  outcome: not-executed
  retry: never

ORDER_TYPE_CANNOT_BE_MKT:
  name: ORDER_TYPE_CANNOT_BE_MKT
  codes: { usdm: -4139, coinm: -4139 }
  category: restriction
  meaning: Market orders are not accepted while the symbol's orders cannot be cancelled.
  advice: Use a limit order, or wait until normal trading resumes.
  outcome: not-executed
  retry: never

INVALID_OPENING_POSITION_STATUS:
  name: INVALID_OPENING_POSITION_STATUS
  codes: { usdm: -4140 }
  category: restriction
  meaning: The symbol's status does not allow opening a position.
  advice: Only reduce positions in it; it may be near delivery or delisting.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid symbol status for opening position.

SYMBOL_ALREADY_CLOSED:
  name: SYMBOL_ALREADY_CLOSED
  codes: { usdm: -4141 }
  category: restriction
  meaning: The symbol is closed.
  advice: Stop trading it, and reload the contracts with getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Symbol is closed.

ACCOUNT_REDUCE_ONLY:
  name: ACCOUNT_REDUCE_ONLY
  codes: { usdm: -4189, coinm: -4189 }
  category: restriction
  meaning: The account may only reduce its position in this symbol.
  advice: Send only orders that reduce a position, and ask the exchange's support about the restriction.
  outcome: not-executed
  retry: never

COOLING_OFF_PERIOD:
  name: COOLING_OFF_PERIOD
  codes: { usdm: -4192, coinm: -4192 }
  category: restriction
  meaning: The account is in a cooling-off period, in which it cannot trade.
  advice: Wait until the period ends; the exchange's site shows when.
  outcome: not-executed
  retry: never

TRADING_QUANTITATIVE_RULE:
  name: TRADING_QUANTITATIVE_RULE
  codes: { usdm: -4400 }
  category: restriction
  meaning: The account broke the quantitative trading rules, and may only reduce positions for now.
  advice: getTradingStatus shows the rule and when the lock ends. Place fewer orders that are cancelled, expire or are tiny.
  outcome: not-executed
  retry: never
  status: 400
  message: Futures Trading Quantitative Rules violated, only reduceOnly order is allowed, please try again later.

LARGE_POSITION_SYM_RULE:
  name: LARGE_POSITION_SYM_RULE
  codes: { usdm: -4401 }
  category: restriction
  meaning: The position is so large that risk control allows only reducing it.
  advice: Reduce the position with reduce-only orders.
  outcome: not-executed
  retry: never

COMPLIANCE_BLACK_SYMBOL_RESTRICTION:
  name: COMPLIANCE_BLACK_SYMBOL_RESTRICTION
  codes: { usdm: -4402 }
  category: restriction
  meaning: This symbol or feature is not available in the account's region.
  advice: Leave it out of your trading; the exchange's terms say what the region allows.
  outcome: not-executed
  retry: never

TRADFI_AGREEMENT_NOT_SIGNED:
  name: TRADFI_AGREEMENT_NOT_SIGNED
  codes: { usdm: -4411 }
  category: restriction
  meaning: The account has not accepted the terms for perpetuals on shares, commodities and currencies.
  advice: Accept them on the website or with signTradFiAgreement.
  outcome: not-executed
  retry: never
  status: 400
  message: Please sign TradFi-Perps agreement contract fapi.
  x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
