title: Binance futures errors
description: 'Every error code of USD-M and COIN-M, and every HTTP failure, with whether the request was executed and what
  to do next. Match on the market and the number: names never appear in a reply, and -4087, -4088 and -4202 mean different
  things in the two markets. A code that is missing here is judged by its HTTP status. A retry of "never" means that waiting
  alone does not help: the request, the account or the market has to change first.'
x-unverified: Each status and message is a typical one, and the wording varies. Only -1102, -1121, -1130 and -2014 have been
  seen in recorded traffic. It is not known whether COIN-M has sent the USD-M numbers since the markets were joined in June
  2026, nor whether it words its 503 replies as USD-M does.
categories:
  server: A fault or overload at the exchange. Several of these leave the outcome unknown.
  rate-limit: Too many requests or orders.
  clock: The request's timestamp does not fit the exchange's clock.
  authentication: The API key, signature, IP address or listen key was refused.
  request: A parameter is missing, malformed or out of range.
  order-parameters: An order's parameters are not valid, or do not fit together.
  filter: A price or quantity breaks one of the symbol's filters.
  order-state: The state of the book or of the orders does not allow the request.
  margin: The balance, margin or position is too small.
  leverage: The leverage is not allowed, or does not allow the position.
  settings: A margin type, position mode or asset mode cannot be changed, or is already set.
  restriction: The account, symbol or region is barred from the request.
  exchange-configuration: Checks on the exchange's own settings, which a trader's request should not meet.
  options: Codes of an options product, still listed among those of USD-M.
errors:
  - name: UNKNOWN_ERROR
    codes:
      usdm: -1000
      coinm: -1000
    category: server
    meaning: The exchange failed in a way that it does not explain. The request may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
    catchAll: true
    message: An unknown error occurred while processing the request.
    formerNames: [UNKNOWN]
    x-unverified: The exchange does not state the outcome. Unknown is the safe reading.
  - name: DISCONNECTED
    codes:
      usdm: -1001
      coinm: -1001
    category: server
    meaning: An internal fault stopped the exchange from processing the request.
    advice: Wait briefly, then send it again.
    outcome: not-executed
    retry: later
    status: 503
    message: Internal error; unable to process your request. Please try again.
  - name: UNEXPECTED_RESP
    codes:
      usdm: -1006
      coinm: -1006
    category: server
    meaning: The exchange's back end gave an unexpected reply. The request may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
    message: An unexpected response was received from the message bus. Execution status unknown.
  - name: TIMEOUT
    codes:
      usdm: -1007
      coinm: -1007
    category: server
    meaning: The exchange's back end did not answer in time. The request may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
    status: 408
    message: Timeout waiting for response from backend server. Send status unknown; execution status unknown.
  - name: REQUEST_THROTTLED
    codes:
      usdm: -1008
      coinm: -1008
    category: server
    meaning: The exchange is overloaded and turned the request away.
    advice: Back off and send fewer orders at once. Cancels and orders that reduce a position are exempt.
    outcome: not-executed
    retry: later
    overridesStatus: true
    status: 503
    message: Request throttled by system-level protection. Reduce-only/close-position orders are exempt. Please try again.
    formerNames:
      - Request Throttled
      - Service Unavailable
    x-unverified: That the older form of this error, about an overloaded server, also means not executed.
  - name: ERROR_MSG_RECEIVED
    codes:
      usdm: -1010
      coinm: -1010
    category: server
    meaning: The exchange's back end refused the request.
    advice: The exchange's message gives the reason. Deal with that before sending it again.
    outcome: not-executed
    retry: never
  - name: SERVICE_SHUTTING_DOWN
    codes:
      usdm: -1016
      coinm: -1016
    category: server
    meaning: The service is in maintenance or has been retired.
    advice: Send it again after a pause. If it lasts, check the exchange's announcements, and whether the operation has a
      replacement.
    outcome: not-executed
    retry: later
    message: This service is no longer available.
  - name: TOO_MANY_REQUESTS
    codes:
      usdm: -1003
      coinm: -1003
    category: rate-limit
    meaning: This IP address has used up its request weight, or has been banned for going on.
    advice: Send nothing until the wait or ban ends. Use streams instead of polling; every program on the address shares the
      limit.
    outcome: not-executed
    retry: later
    limit: weight
    status: 429
    message: Too many requests; current limit is 2400 requests per minute. Please use the websocket for live updates to avoid
      polling the API.
  - name: TOO_MANY_ORDERS
    codes:
      usdm: -1015
      coinm: -1015
    category: rate-limit
    meaning: The account has sent too many orders in ten seconds or in a minute.
    advice: Wait for the window to end, then pace orders. Both markets and all of the account's keys share the limit.
    outcome: not-executed
    retry: later
    limit: orders
    status: 429
    message: Too many new orders; current limit is 300 orders per TEN_SECONDS.
  - name: INVALID_TIMESTAMP
    codes:
      usdm: -1021
      coinm: -1021
    category: clock
    meaning: The timestamp is older than recvWindow allows, or a second or more ahead of the exchange's clock.
    advice: Measure the exchange's clock with getServerTime and sign again. A larger recvWindow helps a slow link, but not
      a clock that is ahead.
    outcome: not-executed
    retry: after-clock-sync
    status: 400
    message: Timestamp for this request is outside of the recvWindow.
  - name: ME_RECVWINDOW_REJECT
    codes:
      usdm: -5028
      coinm: -4188
    category: clock
    meaning: The request's recvWindow had run out by the time it reached the matching engine.
    advice: Measure the exchange's clock with getServerTime and sign again if you still want the order. If it recurs, raise
      recvWindow.
    outcome: not-executed
    retry: after-clock-sync
    status: 400
    message: Timestamp for this request is outside of the ME recvWindow.
    formerNames: [ME_INVALID_TIMESTAMP]
  - name: UNAUTHORIZED
    codes:
      usdm: -1002
      coinm: -1002
    category: authentication
    meaning: The caller may not make this request.
    advice: Send an API key that has the futures permission. On the WebSocket API, log on or sign the request.
    outcome: not-executed
    retry: never
    status: 401
    message: You are not authorized to execute this request.
  - name: DUPLICATE_IP
    codes:
      usdm: -1004
      coinm: -1004
    category: authentication
    meaning: The IP address is already on the key's allow list.
    advice: Nothing needs doing.
    outcome: not-executed
    retry: never
  - name: NO_SUCH_IP
    codes:
      usdm: -1005
      coinm: -1005
    category: authentication
    meaning: The IP address is not on the key's allow list.
    advice: Add this machine's public address to the key, on the exchange's API page.
    outcome: not-executed
    retry: never
  - name: NON_WHITE_LIST
    codes:
      usdm: -1011
      coinm: -1011
    category: authentication
    meaning: This IP address may not use this route.
    advice: Use the public host, or ask the exchange to allow the address.
    outcome: not-executed
    retry: never
  - name: INVALID_SIGNATURE
    codes:
      usdm: -1022
      coinm: -1022
    category: authentication
    meaning: The signature does not match the request.
    advice: Check that the secret or private key belongs to this API key, and that nothing changes the query or body after
      signing.
    outcome: not-executed
    retry: never
    status: 400
    message: Signature for this request is not valid.
  - name: NOT_FOUND
    codes:
      usdm: -1099
    category: authentication
    meaning: The resource does not exist, or the caller may not see it.
    advice: Check the id, and that the key belongs to the account that owns it.
    outcome: not-executed
    retry: never
  - name: INVALID_LISTEN_KEY
    codes:
      usdm: -1125
      coinm: -1125
    category: authentication
    meaning: The listen key does not exist or has expired.
    advice: Get a new key from createListenKey and reconnect, then fetch what happened meanwhile. Call keepAliveListenKey
      well within 60 minutes.
    outcome: not-executed
    retry: never
    status: 400
    message: This listenKey does not exist.
  - name: BAD_API_ID
    codes:
      usdm: -2008
      coinm: -2008
    category: authentication
    meaning: The exchange does not know this API key.
    advice: 'Check that the key still exists and belongs to this environment: demo and production keys differ.'
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid Api-Key ID.
    legacy: true
  - name: BAD_API_KEY_FMT
    codes:
      usdm: -2014
      coinm: -2014
    category: authentication
    meaning: The API key is missing or malformed.
    advice: Copy the API key again, and check that it has not been swapped with the secret.
    outcome: not-executed
    retry: never
    status: 401
    message: API-key format invalid.
  - name: API_KEY_REJECTED
    codes:
      usdm: -2015
      coinm: -2015
    category: authentication
    meaning: The API key is unknown, is not allowed from this IP address, or lacks the permission.
    advice: Check that the key belongs to this environment (demo and production keys differ), has futures enabled and allows
      this address.
    outcome: not-executed
    retry: never
    status: 401
    message: Invalid API-key, IP, or permissions for action.
    formerNames: [REJECTED_MBX_KEY]
  - name: API_KEYS_LOCKED
    codes:
      usdm: -2017
    category: authentication
    meaning: The account's API keys are locked.
    advice: Sign in to the exchange's site to see why, or ask its support.
    outcome: not-executed
    retry: never
  - name: INVALID_API_KEY_TYPE
    codes:
      usdm: -4056
      coinm: -4056
    category: authentication
    meaning: This kind of API key cannot make the request.
    advice: Use the kind of key that the message names. A WebSocket API session needs Ed25519.
    outcome: not-executed
    retry: never
  - name: INVALID_RSA_PUBLIC_KEY
    codes:
      usdm: -4057
      coinm: -4057
    category: authentication
    meaning: The RSA public key registered for this API key is not valid.
    advice: Export the public key as PEM and register it again.
    outcome: not-executed
    retry: never
  - name: INVALID_MESSAGE
    codes:
      usdm: -1013
      coinm: -1013
    category: request
    meaning: The request is malformed.
    advice: Compare its parameters with the operation's description; the exchange's message may name the fault.
    outcome: not-executed
    retry: never
    formerNames: [ILLEGAL_MESSAGE]
  - name: UNSUPPORTED_OPERATION
    codes:
      usdm: -1020
      coinm: -1020
    category: request
    meaning: The exchange does not support this operation.
    advice: Check that this market and environment offer it, and whether it has a replacement.
    outcome: not-executed
    retry: never
    status: 400
    message: This operation is not supported.
  - name: START_TIME_GREATER_THAN_END_TIME
    codes:
      usdm: -1023
      coinm: -1023
    category: request
    meaning: startTime is later than endTime.
    advice: Swap or correct them. Both are in milliseconds.
    outcome: not-executed
    retry: never
    status: 400
    message: Start time is greater than end time.
  - name: ILLEGAL_CHARS
    codes:
      usdm: -1100
      coinm: -1100
    category: request
    meaning: A parameter holds characters that it may not.
    advice: Write decimals plainly, with a point and no exponent. Keep client ids to letters, digits and the signs ".:/_-".
    outcome: not-executed
    retry: never
    status: 400
    message: Illegal characters found in a parameter.
  - name: TOO_MANY_PARAMETERS
    codes:
      usdm: -1101
      coinm: -1101
    category: request
    meaning: There are too many parameters, or one is repeated.
    advice: Send each parameter once, and a list as one JSON array.
    outcome: not-executed
    retry: never
    status: 400
    message: Duplicate values for a parameter detected.
  - name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
    codes:
      usdm: -1102
      coinm: -1102
    category: request
    meaning: A required parameter is missing, empty or malformed.
    advice: Supply the one that the message names. Some are required only for certain order types.
    outcome: not-executed
    retry: never
    status: 400
    message: A mandatory parameter was not sent, was empty/null, or malformed.
  - name: UNKNOWN_PARAM
    codes:
      usdm: -1103
      coinm: -1103
    category: request
    meaning: The operation does not know one of the parameters.
    advice: Check the names against the operation; they are case-sensitive.
    outcome: not-executed
    retry: never
    status: 400
    message: An unknown parameter was sent.
  - name: UNREAD_PARAMETERS
    codes:
      usdm: -1104
      coinm: -1104
    category: request
    meaning: Some of the parameters were not used.
    advice: Remove those that this operation does not take.
    outcome: not-executed
    retry: never
    status: 400
    message: Not all sent parameters were read.
  - name: PARAM_EMPTY
    codes:
      usdm: -1105
      coinm: -1105
    category: request
    meaning: A parameter has an empty value.
    advice: Give it a value, or leave it out.
    outcome: not-executed
    retry: never
    status: 400
    message: A parameter was empty.
  - name: PARAM_NOT_REQUIRED
    codes:
      usdm: -1106
      coinm: -1106
    category: request
    meaning: A parameter was sent that does not apply here.
    advice: Remove the one that the message names. Typical cases are reduceOnly in hedge mode and price on a MARKET order.
    outcome: not-executed
    retry: never
    status: 400
    message: A parameter was sent when not required.
  - name: BAD_ASSET
    codes:
      usdm: -1108
      coinm: -1108
    category: request
    meaning: The exchange does not know this asset.
    advice: Use an upper-case asset name from getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid asset.
  - name: BAD_INSTRUMENT_TYPE
    codes:
      usdm: -1110
      coinm: -1110
    category: request
    meaning: The symbol type is not valid.
    advice: Use a symbol that this market lists in getExchangeInfo.
    outcome: not-executed
    retry: never
  - name: WITHDRAW_NOT_NEGATIVE
    codes:
      usdm: -1113
      coinm: -1113
    category: request
    meaning: A withdrawal amount has the wrong sign.
    advice: Check the amount's sign against the operation's description.
    outcome: not-executed
    retry: never
  - name: BAD_INTERVAL
    codes:
      usdm: -1120
      coinm: -1120
    category: request
    meaning: The interval is not one that the exchange offers.
    advice: 'Use a listed interval. Case matters: 1m is a minute and 1M a month.'
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid interval.
  - name: BAD_SYMBOL
    codes:
      usdm: -1121
      coinm: -1121
    category: request
    meaning: This market has no such symbol.
    advice: Use an upper-case symbol from getExchangeInfo, such as BTCUSDT on USD-M or BTCUSD_PERP on COIN-M.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid symbol.
  - name: ASSET_NOT_SUPPORTED
    codes:
      usdm: -1126
    category: request
    meaning: The operation does not support this asset.
    advice: Choose an asset that the operation lists.
    outcome: not-executed
    retry: never
  - name: TIME_RANGE_TOO_LONG
    codes:
      usdm: -1127
      coinm: -1127
    category: request
    meaning: The range from startTime to endTime is too long.
    advice: Split the range into windows no longer than the operation's maximum.
    outcome: not-executed
    retry: never
    status: 400
    message: Lookup interval is too big.
    formerNames: [MORE_THAN_XX_HOURS]
  - name: OPTIONAL_PARAMS_BAD_COMBO
    codes:
      usdm: -1128
      coinm: -1128
    category: request
    meaning: These optional parameters cannot be combined.
    advice: Send only one of the alternatives, such as an id to start from or a time range.
    outcome: not-executed
    retry: never
    status: 400
    message: Combination of optional parameters invalid.
  - name: INVALID_PARAMETER
    codes:
      usdm: -1130
      coinm: -1130
    category: request
    meaning: A parameter has a value that is not allowed.
    advice: Correct the one that the message names. Times are in milliseconds, and a list is a JSON array.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid data sent for a parameter.
  - name: INVALID_DEPTH_LIMIT
    codes:
      usdm: -4021
      coinm: -4021
    category: request
    meaning: The depth limit is not one that the exchange offers.
    advice: Use 5, 10, 20, 50, 100, 500 or 1000.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid depth limit.
  - name: INVALID_BALANCE_TYPE
    codes:
      usdm: -4044
      coinm: -4044
    category: request
    meaning: The balance type is not valid.
    advice: Use one of the values that the operation lists.
    outcome: not-executed
    retry: never
  - name: AMOUNT_MUST_BE_POSITIVE
    codes:
      usdm: -4055
      coinm: -4055
    category: request
    meaning: The amount is zero or negative.
    advice: Send a positive amount; the direction has a parameter of its own.
    outcome: not-executed
    retry: never
    status: 400
    message: Amount must be positive.
  - name: UPCOMING_METHOD
    codes:
      usdm: -4084
      coinm: -4084
    category: request
    meaning: The operation has been announced but is not open yet.
    advice: Use the current operation until the exchange enables this one.
    outcome: not-executed
    retry: never
  - name: INVALID_CONTRACT_TYPE
    codes:
      usdm: -4104
      coinm: -4104
    category: request
    meaning: The contract type is not valid.
    advice: Use a contractType that getExchangeInfo shows for the pair.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid contract type.
  - name: INVALID_CLIENT_TRAN_ID_LEN
    codes:
      usdm: -4114
      coinm: -4110
    category: request
    meaning: The clientTranId is malformed or too long.
    advice: Use a shorter id of plain characters.
    outcome: not-executed
    retry: never
  - name: DUPLICATED_CLIENT_TRAN_ID
    codes:
      usdm: -4115
      coinm: -4111
    category: request
    meaning: The clientTranId has been used in the last seven days.
    advice: Check whether the earlier transfer went through. Use a new id only for a new transfer.
    outcome: not-executed
    retry: never
  - name: INVALID_PAIR
    codes:
      usdm: -4144
      coinm: -4087
    category: request
    meaning: This market has no such pair.
    advice: Give the pair without a contract suffix, such as BTCUSD rather than BTCUSD_PERP.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid pair.
  - name: INVALID_TIME_INTERVAL
    codes:
      usdm: -4165
      coinm: -4088
    category: request
    meaning: The time range is not valid, or is too long.
    advice: Split the range into windows no longer than the operation's maximum.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid time interval.
  - name: SEARCH_WINDOW_RESTRICTED
    codes:
      usdm: -4166
    category: request
    meaning: The time range starts before the oldest rows that the exchange serves.
    advice: Start the range later.
    outcome: not-executed
    retry: never
    status: 400
    message: Search window is restricted to recent 2 days only.
    x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
  - name: INVALID_PATH
    codes:
      usdm: -5000
    category: request
    meaning: The server has no operation with this path and method.
    advice: Check the base URL and the market, and whether the exchange has removed the operation.
    outcome: not-executed
    retry: never
    status: 404
    message: Path /fapi/v1/account, Method GET is invalid
    x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
  - name: UNKNOWN_ORDER_COMPOSITION
    codes:
      usdm: -1014
      coinm: -1014
    category: order-parameters
    meaning: The order's parameters do not form a supported order.
    advice: Check which of price, timeInForce and the trigger parameters its type takes.
    outcome: not-executed
    retry: never
    status: 400
    message: Unsupported order combination.
  - name: TIF_NOT_REQUIRED
    codes:
      usdm: -1114
      coinm: -1114
    category: order-parameters
    meaning: This order type takes no timeInForce.
    advice: Leave timeInForce out.
    outcome: not-executed
    retry: never
    status: 400
    message: TimeInForce parameter sent when not required.
  - name: INVALID_TIF
    codes:
      usdm: -1115
      coinm: -1115
    category: order-parameters
    meaning: The timeInForce is not valid.
    advice: Use one that the symbol lists in getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid timeInForce.
  - name: INVALID_ORDER_TYPE
    codes:
      usdm: -1116
      coinm: -1116
    category: order-parameters
    meaning: The order type is not valid.
    advice: Use one that the symbol lists in getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid orderType.
  - name: INVALID_SIDE
    codes:
      usdm: -1117
      coinm: -1117
    category: order-parameters
    meaning: The side is not valid.
    advice: Use BUY or SELL. LONG and SHORT belong in positionSide.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid side.
  - name: EMPTY_NEW_CL_ORD_ID
    codes:
      usdm: -1118
      coinm: -1118
    category: order-parameters
    meaning: newClientOrderId is empty.
    advice: Give an id, or leave the parameter out.
    outcome: not-executed
    retry: never
    status: 400
    message: New client order ID was empty.
  - name: EMPTY_ORIG_CL_ORD_ID
    codes:
      usdm: -1119
      coinm: -1119
    category: order-parameters
    meaning: origClientOrderId is empty.
    advice: Give the order's client id, or use orderId.
    outcome: not-executed
    retry: never
    status: 400
    message: Original client order ID was empty.
    formerNames: [EMPTY_ORG_CL_ORD_ID]
  - name: INVALID_NEW_ORDER_RESP_TYPE
    codes:
      usdm: -1136
      coinm: -1136
    category: order-parameters
    meaning: newOrderRespType is not valid.
    advice: Use ACK or RESULT.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid newOrderRespType.
  - name: REDUCE_ONLY_ORDER_TYPE_NOT_SUPPORTED
    codes:
      usdm: -2026
      coinm: -2026
    category: order-parameters
    meaning: This order type cannot be reduce-only.
    advice: Use another type, or leave reduceOnly out.
    outcome: not-executed
    retry: never
  - name: INVALID_ORDER_STATUS
    codes:
      usdm: -4000
      coinm: -4000
    category: order-parameters
    meaning: The order status is not valid.
    advice: Use one of the statuses that the operation lists.
    outcome: not-executed
    retry: never
  - name: INVALID_CL_ORD_ID_LEN
    codes:
      usdm: -4015
      coinm: -4015
    category: order-parameters
    meaning: The client order id is malformed or too long.
    advice: Use 1 to 36 characters from letters, digits and the signs ".:/_-".
    outcome: not-executed
    retry: never
    status: 400
    message: Client order id is not valid.
  - name: TARGET_STRATEGY_INVALID
    codes:
      usdm: -4020
      coinm: -4020
    category: order-parameters
    meaning: The conditional order's settings do not fit its type.
    advice: Check which trigger parameters the type takes.
    outcome: not-executed
    retry: never
  - name: INVALID_WORKING_TYPE
    codes:
      usdm: -4031
      coinm: -4031
    category: order-parameters
    meaning: workingType is not valid.
    advice: Use MARK_PRICE or CONTRACT_PRICE.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid parameter working type.
  - name: EXCEED_MAX_CANCEL_ORDER_SIZE
    codes:
      usdm: -4032
      coinm: -4032
    category: order-parameters
    meaning: The batch names too many orders to cancel.
    advice: Cancel at most ten at a time, or cancel all of the symbol's orders with cancelAllOrders.
    outcome: not-executed
    retry: never
    status: 400
    message: Exceed maximum cancel order size.
  - name: INVALID_POSITION_SIDE
    codes:
      usdm: -4060
      coinm: -4060
    category: order-parameters
    meaning: positionSide is not valid.
    advice: Use BOTH in one-way mode, and LONG or SHORT in hedge mode.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid position side.
  - name: POSITION_SIDE_NOT_MATCH
    codes:
      usdm: -4061
      coinm: -4061
    category: order-parameters
    meaning: positionSide does not fit the account's position mode.
    advice: In hedge mode send LONG or SHORT. In one-way mode send BOTH, or leave it out. getPositionMode tells which the
      account is in.
    outcome: not-executed
    retry: never
    status: 400
    message: Order's position side does not match user's setting.
  - name: REDUCE_ONLY_CONFLICT
    codes:
      usdm: -4062
      coinm: -4062
    category: order-parameters
    meaning: This reduceOnly value is not allowed here.
    advice: Leave reduceOnly out in hedge mode and with closePosition.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid or improper reduceOnly value.
  - name: INVALID_BATCH_PLACE_ORDER_SIZE
    codes:
      usdm: -4082
      coinm: -4082
    category: order-parameters
    meaning: The batch is empty or holds too many orders.
    advice: Send one to five orders in a batch.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid number of batch place orders.
  - name: STOP_ORDER_SWITCH_ALGO
    codes:
      usdm: -4120
      coinm: -4120
    category: order-parameters
    meaning: Conditional orders are not accepted by this operation.
    advice: Place stop, take-profit and trailing orders with placeAlgoOrder. They have their own ids, which getAlgoOrder and
      cancelAlgoOrder take.
    outcome: not-executed
    retry: never
    status: 400
    message: Order type not supported for this endpoint. Please use the Algo Order API endpoints instead.
  - name: INVALID_ACTIVATION_PRICE
    codes:
      usdm: -4135
      coinm: -4135
    category: order-parameters
    meaning: The trailing stop's activation price is not valid.
    advice: Set it below the current price for a buy and above it for a sell, or leave it out.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid activation price.
  - name: CLOSE_POSITION_ORDER_TYPE_NOT_SUPPORTED
    codes:
      usdm: -4136
    category: order-parameters
    meaning: closePosition does not fit this order type.
    advice: Use closePosition only with STOP_MARKET or TAKE_PROFIT_MARKET.
    outcome: not-executed
    retry: never
    x-unverified: Known only from a third-party library. The exchange publishes no name for it.
  - name: QUANTITY_EXISTS_WITH_CLOSE_POSITION
    codes:
      usdm: -4137
      coinm: -4137
    category: order-parameters
    meaning: A quantity was sent together with closePosition.
    advice: 'Leave quantity out: the order closes whatever the position is.'
    outcome: not-executed
    retry: never
    status: 400
    message: Quantity must be zero with closePosition equals true.
  - name: REDUCE_ONLY_MUST_BE_TRUE
    codes:
      usdm: -4138
      coinm: -4138
    category: order-parameters
    meaning: reduceOnly was false on an order with closePosition.
    advice: 'Leave reduceOnly out: closePosition implies it.'
    outcome: not-executed
    retry: never
    status: 400
    message: Reduce only must be true with closePosition equals true.
  - name: INVALID_PRICE_MATCH
    codes:
      usdm: -5037
    category: order-parameters
    meaning: priceMatch is not valid.
    advice: Use a value that the exchange currently offers, such as OPPONENT or QUEUE, or send a price.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid price match.
  - name: UNSUPPORTED_ORDER_TYPE_PRICE_MATCH
    codes:
      usdm: -5038
    category: order-parameters
    meaning: This order type cannot take priceMatch.
    advice: Use priceMatch only with LIMIT, STOP or TAKE_PROFIT.
    outcome: not-executed
    retry: never
  - name: INVALID_SELF_TRADE_PREVENTION_MODE
    codes:
      usdm: -5039
    category: order-parameters
    meaning: selfTradePreventionMode is not valid.
    advice: Use one of the modes that the operation lists, or leave it out.
    outcome: not-executed
    retry: never
  - name: FUTURE_GOOD_TILL_DATE
    codes:
      usdm: -5040
    category: order-parameters
    meaning: goodTillDate is too near or too far.
    advice: Give a time in milliseconds that is more than ten minutes ahead.
    outcome: not-executed
    retry: never
    status: 400
    message: The goodTillDate timestamp must be greater than the current time plus 600 seconds and smaller than 253402300799000.
  - name: BAD_PRECISION
    codes:
      usdm: -1111
      coinm: -1111
    category: filter
    meaning: A price or quantity has more decimals than the symbol allows.
    advice: Round the price to tickSize and the quantity to stepSize, from the symbol's filters in getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Precision is over the maximum defined for this asset.
  - name: PRICE_LESS_THAN_ZERO
    codes:
      usdm: -4001
      coinm: -4001
    category: filter
    meaning: The price is not positive.
    advice: Send a positive price; check that rounding did not make it zero.
    outcome: not-executed
    retry: never
    status: 400
    message: Price less than 0.
  - name: PRICE_GREATER_THAN_MAX_PRICE
    codes:
      usdm: -4002
      coinm: -4002
    category: filter
    meaning: The price is above the symbol's maximum.
    advice: Keep it at or below maxPrice of PRICE_FILTER.
    outcome: not-executed
    retry: never
    status: 400
    message: Price greater than max price.
  - name: QTY_LESS_THAN_ZERO
    codes:
      usdm: -4003
      coinm: -4003
    category: filter
    meaning: The quantity is not positive.
    advice: Send a positive quantity, also to close a short; check that rounding did not make it zero.
    outcome: not-executed
    retry: never
    status: 400
    message: Quantity less than or equal to zero.
  - name: QTY_LESS_THAN_MIN_QTY
    codes:
      usdm: -4004
      coinm: -4004
    category: filter
    meaning: The quantity is below the symbol's minimum.
    advice: Raise it to minQty of LOT_SIZE, or of MARKET_LOT_SIZE for a market order.
    outcome: not-executed
    retry: never
    status: 400
    message: Quantity less than min quantity.
  - name: QTY_GREATER_THAN_MAX_QTY
    codes:
      usdm: -4005
      coinm: -4005
    category: filter
    meaning: The quantity is above the symbol's maximum.
    advice: Split the order to stay within maxQty of LOT_SIZE, or of MARKET_LOT_SIZE for a market order.
    outcome: not-executed
    retry: never
    status: 400
    message: Quantity greater than max quantity.
  - name: STOP_PRICE_LESS_THAN_ZERO
    codes:
      usdm: -4006
      coinm: -4006
    category: filter
    meaning: The trigger price is not positive.
    advice: Send a positive trigger price.
    outcome: not-executed
    retry: never
    status: 400
    message: Stop price less than zero.
  - name: STOP_PRICE_GREATER_THAN_MAX_PRICE
    codes:
      usdm: -4007
      coinm: -4007
    category: filter
    meaning: The trigger price is above the symbol's maximum.
    advice: Keep it at or below maxPrice of PRICE_FILTER.
    outcome: not-executed
    retry: never
    status: 400
    message: Stop price greater than max price.
  - name: PRICE_LESS_THAN_MIN_PRICE
    codes:
      usdm: -4013
      coinm: -4013
    category: filter
    meaning: The price is below the symbol's minimum.
    advice: Keep it at or above minPrice of PRICE_FILTER.
    outcome: not-executed
    retry: never
    status: 400
    message: Price less than min price.
  - name: PRICE_NOT_INCREASED_BY_TICK_SIZE
    codes:
      usdm: -4014
      coinm: -4014
    category: filter
    meaning: The price is not a multiple of the tick size.
    advice: Round to tickSize of PRICE_FILTER, not to pricePrecision. Tick sizes change, so reload the filters with getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Price not increased by tick size.
  - name: PRICE_HIGHER_THAN_MULTIPLIER_UP
    codes:
      usdm: -4016
      coinm: -4016
    category: filter
    meaning: The price is too far above the mark price.
    advice: Keep it at or below the mark price times multiplierUp of PERCENT_PRICE.
    outcome: not-executed
    retry: never
    status: 400
    message: Price is higher than mark price multiplier cap.
    formerNames: [PRICE_HIGHTER_THAN_MULTIPLIER_UP]
  - name: QTY_NOT_INCREASED_BY_STEP_SIZE
    codes:
      usdm: -4023
      coinm: -4023
    category: filter
    meaning: The quantity is not a multiple of the step size.
    advice: Round to stepSize of LOT_SIZE, or of MARKET_LOT_SIZE for a market order.
    outcome: not-executed
    retry: never
    status: 400
    message: Qty not increased by step size.
  - name: PRICE_LOWER_THAN_MULTIPLIER_DOWN
    codes:
      usdm: -4024
      coinm: -4024
    category: filter
    meaning: The price is too far below the mark price.
    advice: Keep it at or above the mark price times multiplierDown of PERCENT_PRICE.
    outcome: not-executed
    retry: never
    status: 400
    message: Price is lower than mark price multiplier floor.
  - name: MARKET_ORDER_REJECT
    codes:
      usdm: -4131
      coinm: -4113
    category: filter
    meaning: The best opposite price is too far from the mark price for a market order.
    advice: The book is thin or moving fast. Use a limit order within PERCENT_PRICE, or wait.
    outcome: not-executed
    retry: never
    status: 400
    message: The counterparty's best price does not meet the PERCENT_PRICE filter limit.
  - name: MIN_NOTIONAL
    codes:
      usdm: -4164
      coinm: -4178
    category: filter
    meaning: The order's value is below the symbol's minimum.
    advice: Raise the quantity until the value meets MIN_NOTIONAL. A reduce-only order is exempt.
    outcome: not-executed
    retry: never
    status: 400
    message: Order's notional must be no smaller than 5.0 (unless you choose reduce only).
  - name: PRICE_HIGHER_THAN_STOP_MULTIPLIER_UP
    codes:
      usdm: -4183
      coinm: -4151
    category: filter
    meaning: The limit price is too far above the trigger price.
    advice: Lower the limit price to the bound in the message.
    outcome: not-executed
    retry: never
    status: 400
    message: Price is higher than stop price multiplier cap.
    formerNames: [PRICE_HIGHTER_THAN_STOP_MULTIPLIER_UP]
  - name: PRICE_LOWER_THAN_STOP_MULTIPLIER_DOWN
    codes:
      usdm: -4184
      coinm: -4152
    category: filter
    meaning: The limit price is too far below the trigger price.
    advice: Raise the limit price to the bound in the message.
    outcome: not-executed
    retry: never
    status: 400
    message: Price is lower than stop price multiplier floor.
  - name: STOP_PRICE_HIGHER_THAN_PRICE_MULTIPLIER_LIMIT
    codes:
      usdm: -4210
      coinm: -4154
    category: filter
    meaning: The trigger price is above the allowed band.
    advice: Lower it to the bound in the message.
    outcome: not-executed
    retry: never
  - name: STOP_PRICE_LOWER_THAN_PRICE_MULTIPLIER_LIMIT
    codes:
      usdm: -4211
      coinm: -4155
    category: filter
    meaning: The trigger price is below the allowed band.
    advice: Raise it to the bound in the message.
    outcome: not-executed
    retry: never
  - name: MODIFICATION_MIN_NOTIONAL
    codes:
      usdm: -5029
    category: filter
    meaning: The modification would take the order's value below the symbol's minimum.
    advice: Keep price times quantity at or above MIN_NOTIONAL, or cancel the order.
    outcome: not-executed
    retry: never
    status: 400
    message: Order's notional must be no smaller than the minimum.
  - name: NO_DEPTH
    codes:
      usdm: -1112
      coinm: -1112
    category: order-state
    meaning: The symbol's order book is empty.
    advice: Use a limit order with a price, or wait until the symbol is quoted.
    outcome: not-executed
    retry: never
    status: 400
    message: No orders on book for symbol.
  - name: NEW_ORDER_REJECTED
    codes:
      usdm: -2010
      coinm: -2010
    category: order-state
    meaning: The matching engine refused the order.
    advice: The exchange's message gives the reason. Deal with that before placing it again.
    outcome: not-executed
    retry: never
    status: 400
    message: New order rejected.
  - name: CANCEL_REJECTED
    codes:
      usdm: -2011
      coinm: -2011
    category: order-state
    meaning: The cancel was refused, usually because the order is not open.
    advice: 'Look the order up with getOrder: it may have filled. A conditional order is cancelled with cancelAlgoOrder.'
    outcome: not-executed
    retry: never
    status: 400
    message: Unknown order sent.
  - name: CANCEL_ALL_FAIL
    codes:
      usdm: -2012
    category: order-state
    meaning: Cancelling the orders failed. Some of them may have been cancelled.
    advice: Call listOpenOrders, and cancel those that remain.
    outcome: unknown
    retry: later
    message: Batch cancel failure.
    x-unverified: The exchange does not state the outcome. Unknown is the safe reading.
  - name: NO_SUCH_ORDER
    codes:
      usdm: -2013
      coinm: -2013
    category: order-state
    meaning: The exchange found no such order.
    advice: Check the symbol and id, and whether it is an algo order, which only getAlgoOrder finds. A new order may take
      a moment to appear, so this does not prove that it failed; one that ended unfilled vanishes after three days.
    outcome: not-executed
    retry: never
    status: 400
    message: Order does not exist.
  - name: UNABLE_TO_FILL
    codes:
      usdm: -2020
      coinm: -2020
    category: order-state
    meaning: The order could not be filled.
    advice: Check the depth of the book with getDepth, then reduce the quantity or change the price.
    outcome: not-executed
    retry: never
    status: 400
    message: Unable to fill.
  - name: ORDER_WOULD_IMMEDIATELY_TRIGGER
    codes:
      usdm: -2021
      coinm: -2021
    category: order-state
    meaning: The trigger condition is already met.
    advice: Move the trigger price to the other side of the current price, or use placeOrder.
    outcome: not-executed
    retry: never
    status: 400
    message: Order would immediately trigger.
  - name: REDUCE_ONLY_REJECT
    codes:
      usdm: -2022
      coinm: -2022
    category: order-state
    meaning: The reduce-only order would not reduce a position.
    advice: Check the position's side and size with listPositions, and whether orders in listOpenOrders already close it.
    outcome: not-executed
    retry: never
    status: 400
    message: ReduceOnly Order is rejected.
  - name: MAX_OPEN_ORDER_EXCEEDED
    codes:
      usdm: -2025
      coinm: -2025
    category: order-state
    meaning: The symbol has as many open orders as the account may have.
    advice: Cancel some first with cancelOrders. MAX_NUM_ORDERS gives the limit.
    outcome: not-executed
    retry: never
    status: 400
    message: Reach max open order limit.
  - name: MAX_STOP_ORDER_EXCEEDED
    codes:
      usdm: -4045
      coinm: -4045
    category: order-state
    meaning: The account has as many conditional orders as it may have.
    advice: 'Call listOpenAlgoOrders, and cancelAlgoOrder for those left over: cancelling ordinary orders does not remove
      them.'
    outcome: not-executed
    retry: never
    status: 400
    message: Reach max stop order limit.
  - name: PLACE_BATCH_ORDERS_FAIL
    codes:
      usdm: -4083
      coinm: -4083
    category: order-state
    meaning: Placing the batch failed as a whole, without a result for each order.
    advice: Look each order up by its client id with getOrder before placing it again.
    outcome: unknown
    retry: never
    message: Fail to place batch orders.
    x-unverified: The exchange does not state the outcome. Unknown is the safe reading.
  - name: DUPLICATED_CLIENT_ORDER_ID
    codes:
      usdm: -4116
    category: order-state
    meaning: An open order already has this client order id.
    advice: 'If this was a repeat, the first order is live: look it up with getOrder. Use a new id only for a new order.'
    outcome: not-executed
    retry: never
    status: 400
    message: ClientOrderId is duplicated.
  - name: STOP_ORDER_TRIGGERING
    codes:
      usdm: -4117
    category: order-state
    meaning: The conditional order is being triggered at this moment.
    advice: Wait briefly and look it up with getAlgoOrder; it may have become an ordinary order.
    outcome: not-executed
    retry: later
    status: 400
    message: Stop order is triggering.
  - name: STRATEGY_INVALID_TRIGGER_PRICE
    codes:
      usdm: -4142
      coinm: -4142
    category: order-state
    meaning: The take-profit or stop order would trigger at once.
    advice: Move the trigger price to the other side of the current price, or close with placeOrder.
    outcome: not-executed
    retry: never
    status: 400
    message: 'REJECT: take profit or stop order will be triggered immediately.'
  - name: FOK_ORDER_REJECT
    codes:
      usdm: -5021
    category: order-state
    meaning: The fill-or-kill order could not be filled in full at once.
    advice: Reduce the quantity, improve the price, or use IOC. The order does not appear in the history.
    outcome: not-executed
    retry: never
    status: 400
    message: Due to the order could not be filled immediately, the FOK order has been rejected.
  - name: GTX_ORDER_REJECT
    codes:
      usdm: -5022
    category: order-state
    meaning: The post-only order would have traded at once.
    advice: Price it behind the best opposite quote, or use priceMatch QUEUE. The order does not appear in the history.
    outcome: not-executed
    retry: never
    status: 400
    message: Due to the order could not be executed as maker, the Post Only order will be rejected.
  - name: MOVE_ORDER_NOT_ALLOWED_SYMBOL_REASON
    codes:
      usdm: -5024
      coinm: -4199
    category: order-state
    meaning: The order cannot be modified because its symbol is not trading.
    advice: Check the symbol's status in getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Symbol is not in trading status. Order amendment is not permitted.
  - name: LIMIT_ORDER_ONLY
    codes:
      usdm: -5025
      coinm: -4196
    category: order-state
    meaning: Only LIMIT orders can be modified.
    advice: Call cancelOrder, then placeOrder.
    outcome: not-executed
    retry: never
    status: 400
    message: Only limit order is supported.
  - name: EXCEED_MAX_MODIFY_ORDER_LIMIT
    codes:
      usdm: -5026
      coinm: -4198
    category: order-state
    meaning: The order has been modified as often as is allowed.
    advice: Call cancelOrder, then placeOrder.
    outcome: not-executed
    retry: never
    status: 400
    message: Exceed maximum modify order limit.
    formerNames: [Exceed_Maximum_Modify_Order_Limit]
  - name: SAME_ORDER
    codes:
      usdm: -5027
      coinm: -4197
    category: order-state
    meaning: The modification would change nothing.
    advice: 'Nothing needs doing: the order already has this price and quantity.'
    outcome: not-executed
    retry: never
    status: 400
    message: No need to modify the order.
  - name: BBO_ORDER_REJECT
    codes:
      usdm: -5041
    category: order-state
    meaning: The book has no level at the depth that priceMatch asks for.
    advice: Use a nearer level, or send a price.
    outcome: not-executed
    retry: never
    status: 400
    message: No depth matches this BBO order.
  - name: EXISTING_PENDING_MODIFICATION
    codes:
      usdm: -5043
    category: order-state
    meaning: An earlier modification of the order is still being applied.
    advice: Wait for the order's update, then modify it again if that is still needed.
    outcome: not-executed
    retry: later
    formerNames: [Existing_Pending_Modification]
  - name: NOT_REDUCE_ONLY_ORDER
    codes:
      usdm: -5047
    category: order-state
    meaning: reduceOnly was sent for an order that is not reduce-only.
    advice: Leave reduceOnly out, or cancel the order and place a reduce-only one.
    outcome: not-executed
    retry: never
  - name: CLOSE_POSITION_ORDER_EXISTS
    codes:
      usdm: -4130
    category: order-state
    meaning: An open order of this type already closes the whole position on this side.
    advice: Cancel that one first with cancelAlgoOrder. To stay protected in between, place a reduce-only order with a quantity
      instead.
    outcome: not-executed
    retry: never
    status: 400
    message: An open stop or take profit order with GTE and closePosition in the direction is existing.
    x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
  - name: NO_POSITION_TO_CLOSE
    codes:
      usdm: -4509
    category: order-state
    meaning: An order that closes the whole position came while there was none.
    advice: Place it after the entry has filled, or give a quantity instead of closePosition.
    outcome: not-executed
    retry: never
    status: 400
    message: Time in Force (TIF) GTE can only be used with open positions. Please ensure that positions are available.
    x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
  - name: BALANCE_NOT_SUFFICIENT
    codes:
      usdm: -2018
      coinm: -2018
    category: margin
    meaning: The balance is too low.
    advice: Transfer funds to this market's wallet, or use a smaller amount.
    outcome: not-executed
    retry: never
    status: 400
    message: Balance is insufficient.
  - name: MARGIN_NOT_SUFFICIENT
    codes:
      usdm: -2019
      coinm: -2019
    category: margin
    meaning: There is not enough free margin for the order.
    advice: Reduce the quantity, cancel open orders, which hold margin too, or add funds.
    outcome: not-executed
    retry: never
    status: 400
    message: Margin is insufficient.
    formerNames: [MARGIN_NOT_SUFFICIEN]
  - name: USER_IN_LIQUIDATION
    codes:
      usdm: -2023
      coinm: -2023
    category: margin
    meaning: The account is being liquidated.
    advice: Wait until the liquidation ends, then call listPositions and listBalances before trading.
    outcome: not-executed
    retry: never
    status: 400
    message: User in liquidation mode now.
  - name: POSITION_NOT_SUFFICIENT
    codes:
      usdm: -2024
      coinm: -2024
    category: margin
    meaning: The position is smaller than the request needs.
    advice: Reload the position with listPositions, and use at most its size.
    outcome: not-executed
    retry: never
    status: 400
    message: Position is not sufficient.
  - name: ADD_ISOLATED_MARGIN_REJECT
    codes:
      usdm: -4049
      coinm: -4049
    category: margin
    meaning: Margin can be added only to an isolated position.
    advice: 'A cross position draws on the whole wallet: transfer funds there instead.'
    outcome: not-executed
    retry: never
    status: 400
    message: Add margin only support for isolated position.
  - name: CROSS_BALANCE_INSUFFICIENT
    codes:
      usdm: -4050
      coinm: -4050
    category: margin
    meaning: The cross wallet holds too little.
    advice: Use a smaller amount, or transfer funds in.
    outcome: not-executed
    retry: never
    status: 400
    message: Cross balance insufficient.
  - name: ISOLATED_BALANCE_INSUFFICIENT
    codes:
      usdm: -4051
      coinm: -4051
    category: margin
    meaning: The isolated position has too little margin to spare.
    advice: Remove less, or reduce the position first.
    outcome: not-executed
    retry: never
    status: 400
    message: Isolated balance insufficient.
  - name: ADD_ISOLATED_MARGIN_NO_POSITION_REJECT
    codes:
      usdm: -4054
      coinm: -4054
    category: margin
    meaning: There is no position to add margin to.
    advice: Check the symbol and positionSide, or open the position first.
    outcome: not-executed
    retry: never
    status: 400
    message: 'Cannot add position margin: position is 0.'
  - name: REDUCE_ONLY_MARGIN_CHECK_FAILED
    codes:
      usdm: -4118
      coinm: -4112
    category: margin
    meaning: The reduce-only order fails the margin check, given the other open orders.
    advice: Cancel other open orders on the symbol, then place it again.
    outcome: not-executed
    retry: never
    status: 400
    message: ReduceOnly Order Failed. Please check your existing position and open orders.
  - name: MAX_LEVERAGE_RATIO
    codes:
      usdm: -2027
      coinm: -2027
    category: leverage
    meaning: The position would be larger than this leverage allows.
    advice: Lower the size, or the leverage with setLeverage. listLeverageBrackets gives each cap, and open orders count.
    outcome: not-executed
    retry: never
    status: 400
    message: Exceeded the maximum allowable position at current leverage.
  - name: MIN_LEVERAGE_RATIO
    codes:
      usdm: -2028
      coinm: -2028
    category: leverage
    meaning: There is not enough margin to hold the position at this lower leverage.
    advice: Add margin, reduce the position, or choose a higher leverage.
    outcome: not-executed
    retry: never
    status: 400
    message: 'Leverage is smaller than permitted: insufficient margin balance.'
  - name: INVALID_LEVERAGE
    codes:
      usdm: -4028
      coinm: -4028
    category: leverage
    meaning: The symbol does not offer this leverage.
    advice: Use a whole number from 1 to the highest that listLeverageBrackets gives for it.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid leverage.
  - name: ISOLATED_LEVERAGE_REJECT_WITH_POSITION
    codes:
      usdm: -4161
      coinm: -4150
    category: leverage
    meaning: Leverage cannot be lowered while an isolated position is open.
    advice: Close the position first, or add margin to it with adjustPositionMargin for the same effect.
    outcome: not-executed
    retry: never
    status: 400
    message: Leverage reduction is not supported in Isolated Margin Mode with open positions.
  - name: ADJUST_LEVERAGE_KYC_FAILED
    codes:
      usdm: -4202
      coinm: -4194
    category: leverage
    meaning: Leverage above 20 needs further identity verification.
    advice: Use 20 or less, or complete verification on the exchange's site.
    outcome: not-executed
    retry: never
  - name: ADJUST_LEVERAGE_ONE_MONTH_FAILED
    codes:
      usdm: -4203
      coinm: -4195
    category: leverage
    meaning: Leverage above 20 is not available in an account's first month.
    advice: Use 20 or less until then.
    outcome: not-executed
    retry: never
  - name: ADJUST_LEVERAGE_X_DAYS_FAILED
    codes:
      usdm: -4205
      coinm: -4200
    category: leverage
    meaning: The futures account is too new for leverage above 20.
    advice: Use 20 or less for the number of days that the message gives.
    outcome: not-executed
    retry: never
  - name: ADJUST_LEVERAGE_KYC_LIMIT
    codes:
      usdm: -4206
      coinm: -4201
    category: leverage
    meaning: Leverage is capped in the account's country.
    advice: Use at most the leverage that the message gives.
    outcome: not-executed
    retry: never
  - name: ADJUST_LEVERAGE_ACCOUNT_SYMBOL_FAILED
    codes:
      usdm: -4208
      coinm: -4202
    category: leverage
    meaning: Leverage is capped at 20 while the account has an adjusted position limit.
    advice: Use 20 or less, or have the adjustment removed.
    outcome: not-executed
    retry: never
  - name: ADJUST_LEVERAGE_SYMBOL_FAILED
    codes:
      usdm: -4209
    category: leverage
    meaning: The symbol's leverage is capped below this value.
    advice: Use at most the leverage that the message gives.
    outcome: not-executed
    retry: never
  - name: ADJUST_LEVERAGE_COMPLIANCE_FAILED
    codes:
      usdm: -4403
    category: leverage
    meaning: Local regulation caps the account's leverage.
    advice: Use at most the leverage that the message gives.
    outcome: not-executed
    retry: never
  - name: NO_NEED_TO_CHANGE_MARGIN_TYPE
    codes:
      usdm: -4046
      coinm: -4046
    category: settings
    meaning: The symbol already has this margin type.
    advice: 'Nothing needs doing: treat it as success.'
    outcome: not-executed
    retry: never
    status: 400
    message: No need to change margin type.
  - name: MARGIN_TYPE_CHANGE_EXISTS_OPEN_ORDERS
    codes:
      usdm: -4047
      coinm: -4047
    category: settings
    meaning: The margin type cannot change while the symbol has open orders.
    advice: Cancel its orders with cancelAllOrders and cancelAllAlgoOrders, then change it.
    outcome: not-executed
    retry: never
    status: 400
    message: Margin type cannot be changed if there exists open orders.
    formerNames: [THERE_EXISTS_OPEN_ORDERS]
  - name: MARGIN_TYPE_CHANGE_EXISTS_QUANTITY
    codes:
      usdm: -4048
      coinm: -4048
    category: settings
    meaning: The margin type cannot change while the symbol has a position.
    advice: Close the position, then change it.
    outcome: not-executed
    retry: never
    status: 400
    message: Margin type cannot be changed if there exists position.
    formerNames: [THERE_EXISTS_QUANTITY]
  - name: NO_NEED_TO_CHANGE_AUTO_ADD_MARGIN
    codes:
      usdm: -4052
      coinm: -4052
    category: settings
    meaning: Automatic margin top-up already has this setting.
    advice: 'Nothing needs doing: treat it as success.'
    outcome: not-executed
    retry: never
  - name: AUTO_ADD_CROSSED_MARGIN_REJECT
    codes:
      usdm: -4053
      coinm: -4053
    category: settings
    meaning: Automatic margin top-up is only for isolated positions.
    advice: Switch the symbol to isolated margin first, with setMarginType.
    outcome: not-executed
    retry: never
  - name: NO_NEED_TO_CHANGE_POSITION_SIDE
    codes:
      usdm: -4059
      coinm: -4059
    category: settings
    meaning: The account already has this position mode.
    advice: 'Nothing needs doing: treat it as success.'
    outcome: not-executed
    retry: never
    status: 400
    message: No need to change position side.
  - name: POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS
    codes:
      usdm: -4067
      coinm: -4067
    category: settings
    meaning: The position mode cannot change while there are open orders.
    advice: Cancel all orders in both markets with cancelAllOrders and cancelAllAlgoOrders, then change it.
    outcome: not-executed
    retry: never
    status: 400
    message: Position side cannot be changed if there exists open orders.
  - name: POSITION_SIDE_CHANGE_EXISTS_QUANTITY
    codes:
      usdm: -4068
      coinm: -4068
    category: settings
    meaning: The position mode cannot change while there are positions.
    advice: Close all positions in both markets, then change it.
    outcome: not-executed
    retry: never
    status: 400
    message: Position side cannot be changed if there exists position.
  - name: ISOLATED_REJECT_WITH_JOINT_MARGIN
    codes:
      usdm: -4167
    category: settings
    meaning: Multi-assets mode cannot be turned on while a symbol uses isolated margin.
    advice: Switch every symbol to cross margin first, with setMarginType.
    outcome: not-executed
    retry: never
    status: 400
    message: Unable to adjust to Multi-Assets mode with symbols of USDⓈ-M Futures under isolated-margin mode.
  - name: JOINT_MARGIN_REJECT_WITH_ISOLATED
    codes:
      usdm: -4168
    category: settings
    meaning: Isolated margin is not available in multi-assets mode.
    advice: Turn multi-assets mode off first with setMultiAssetsMode, or stay with cross margin.
    outcome: not-executed
    retry: never
    status: 400
    message: Unable to adjust to isolated-margin mode under the Multi-Assets mode.
  - name: JOINT_MARGIN_REJECT_WITH_MARGIN_BALANCE
    codes:
      usdm: -4169
    category: settings
    meaning: The margin balance is too low to change the asset mode.
    advice: Add funds or reduce positions, then change it.
    outcome: not-executed
    retry: never
    formerNames: [JOINT_MARGIN_REJECT_WITH_MB]
  - name: JOINT_MARGIN_REJECT_WITH_OPEN_ORDER
    codes:
      usdm: -4170
    category: settings
    meaning: The asset mode cannot change while there are open orders.
    advice: Cancel all USD-M orders, then change it.
    outcome: not-executed
    retry: never
    status: 400
    message: Unable to adjust Multi-Assets Mode with open orders in USDⓈ-M Futures.
  - name: NO_NEED_TO_CHANGE_JOINT_MARGIN
    codes:
      usdm: -4171
    category: settings
    meaning: The account already has this asset mode.
    advice: 'Nothing needs doing: treat it as success.'
    outcome: not-executed
    retry: never
    status: 400
    message: Adjusted asset mode is currently set and does not need to be adjusted repeatedly.
  - name: JOINT_MARGIN_REJECT_WITH_NEGATIVE_BALANCE
    codes:
      usdm: -4172
    category: settings
    meaning: The asset mode cannot change while an asset's balance is negative.
    advice: Transfer in enough of that asset to cover it, then change the mode.
    outcome: not-executed
    retry: never
  - name: CANNOT_CHANGE_DUAL_SIDE
    codes:
      coinm: -4220
    category: settings
    meaning: The COIN-M position mode must be the same as that of USD-M.
    advice: Change the mode through USD-M; both markets share it.
    outcome: not-executed
    retry: never
  - name: JOINT_MARGIN_REJECT_WITH_SIGNAL_LEAD
    codes:
      usdm: -4425
    category: settings
    meaning: A signal lead portfolio cannot use multi-assets mode.
    advice: Stay in single-asset mode, or use another account.
    outcome: not-executed
    retry: never
  - name: POSITION_SIDE_CHANGE_BLOCKED_BY_COINM
    codes:
      usdm: -4531
    category: settings
    meaning: COIN-M orders or positions block the change of position mode.
    advice: Cancel the COIN-M orders and close the COIN-M positions, then change it.
    outcome: not-executed
    retry: never
    x-unverified: Announced as temporary on 2026-05-11. The exchange publishes no name for it.
  - name: BAD_ACCOUNT
    codes:
      usdm: -1109
      coinm: -1109
    category: restriction
    meaning: The account cannot be used for this request.
    advice: Check that futures trading has been opened for the account that owns the key.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid account.
  - name: INVALID_SYMBOL_STATUS
    codes:
      usdm: -1122
    category: restriction
    meaning: The symbol's status does not allow this request.
    advice: Check the symbol's status in getExchangeInfo, and wait until it is TRADING.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid symbol status.
  - name: NO_TRADING_WINDOW
    codes:
      usdm: -2016
      coinm: -2016
    category: restriction
    meaning: The symbol has no trading window at present.
    advice: Check its status in getExchangeInfo and its hours in getTradingSchedule, and wait until it opens.
    outcome: not-executed
    retry: never
  - name: WRONG_MARKET_STATUS
    codes:
      usdm: -4022
      coinm: -4022
    category: restriction
    meaning: The market's status does not allow this request.
    advice: Check the symbol's status in getExchangeInfo, and wait until it is TRADING.
    outcome: not-executed
    retry: never
  - name: INVALID_ACCOUNT_TYPE
    codes:
      usdm: -4027
      coinm: -4027
    category: restriction
    meaning: This kind of account cannot make the request.
    advice: Check the account's type. A portfolio margin account trades through a different API.
    outcome: not-executed
    retry: never
  - name: REDUCE_ONLY_ORDER_PERMISSION
    codes:
      usdm: -4087
      coinm: -4089
    category: restriction
    meaning: The account may only reduce positions.
    advice: Send only orders that reduce a position, and ask the exchange's support about the restriction.
    outcome: not-executed
    retry: never
    status: 400
    message: User can only place reduce only order.
  - name: NO_PLACE_ORDER_PERMISSION
    codes:
      usdm: -4088
      coinm: -4090
    category: restriction
    meaning: The account may not place orders at present.
    advice: Sign in to the exchange's site to see why, or ask its support.
    outcome: not-executed
    retry: never
    status: 400
    message: User can not place order currently.
  - name: SYMBOL_REDUCE_ONLY
    codes:
      usdm: -4105
    category: restriction
    meaning: The symbol accepts only orders that reduce a position.
    advice: Send only reduce-only orders, and check the exchange's announcements for the symbol.
    outcome: not-executed
    retry: never
  - name: SYMBOL_REDUCE_ONLY_BUY
    codes:
      usdm: -4106
    category: restriction
    meaning: The symbol accepts a buy only if it reduces a position.
    advice: Buy only to close a short, with a reduce-only order.
    outcome: not-executed
    retry: never
  - name: SYMBOL_REDUCE_ONLY_SELL
    codes:
      usdm: -4107
    category: restriction
    meaning: The symbol accepts a sell only if it reduces a position.
    advice: Sell only to close a long, with a reduce-only order.
    outcome: not-executed
    retry: never
  - name: INACTIVE_ACCOUNT
    codes:
      usdm: -4109
    category: restriction
    meaning: The account has been made dormant.
    advice: Transfer any amount into the USD-M wallet to wake it.
    outcome: not-executed
    retry: never
  - name: ORDER_TYPE_CANNOT_BE_MKT
    codes:
      usdm: -4139
      coinm: -4139
    category: restriction
    meaning: Market orders are not accepted while the symbol's orders cannot be cancelled.
    advice: Use a limit order, or wait until normal trading resumes.
    outcome: not-executed
    retry: never
  - name: INVALID_OPENING_POSITION_STATUS
    codes:
      usdm: -4140
    category: restriction
    meaning: The symbol's status does not allow opening a position.
    advice: Only reduce positions in it; it may be near delivery or delisting.
    outcome: not-executed
    retry: never
    status: 400
    message: Invalid symbol status for opening position.
  - name: SYMBOL_ALREADY_CLOSED
    codes:
      usdm: -4141
    category: restriction
    meaning: The symbol is closed.
    advice: Stop trading it, and reload the contracts with getExchangeInfo.
    outcome: not-executed
    retry: never
    status: 400
    message: Symbol is closed.
  - name: ACCOUNT_REDUCE_ONLY
    codes:
      usdm: -4189
      coinm: -4189
    category: restriction
    meaning: The account may only reduce its position in this symbol.
    advice: Send only orders that reduce a position, and ask the exchange's support about the restriction.
    outcome: not-executed
    retry: never
  - name: COOLING_OFF_PERIOD
    codes:
      usdm: -4192
      coinm: -4192
    category: restriction
    meaning: The account is in a cooling-off period, in which it cannot trade.
    advice: Wait until the period ends; the exchange's site shows when.
    outcome: not-executed
    retry: never
  - name: TRADING_QUANTITATIVE_RULE
    codes:
      usdm: -4400
    category: restriction
    meaning: The account broke the quantitative trading rules, and may only reduce positions for now.
    advice: getTradingStatus shows the rule and when the lock ends. Place fewer orders that are cancelled, expire or are tiny.
    outcome: not-executed
    retry: never
    status: 400
    message: Futures Trading Quantitative Rules violated, only reduceOnly order is allowed, please try again later.
  - name: LARGE_POSITION_SYM_RULE
    codes:
      usdm: -4401
    category: restriction
    meaning: The position is so large that risk control allows only reducing it.
    advice: Reduce the position with reduce-only orders.
    outcome: not-executed
    retry: never
  - name: COMPLIANCE_BLACK_SYMBOL_RESTRICTION
    codes:
      usdm: -4402
    category: restriction
    meaning: This symbol or feature is not available in the account's region.
    advice: Leave it out of your trading; the exchange's terms say what the region allows.
    outcome: not-executed
    retry: never
  - name: TRADFI_AGREEMENT_NOT_SIGNED
    codes:
      usdm: -4411
    category: restriction
    meaning: The account has not accepted the terms for perpetuals on shares, commodities and currencies.
    advice: Accept them on the website or with signTradFiAgreement.
    outcome: not-executed
    retry: never
    status: 400
    message: Please sign TradFi-Perps agreement contract fapi.
    x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
  - name: TICK_SIZE_LESS_THAN_ZERO
    codes:
      usdm: -4008
      coinm: -4008
    category: exchange-configuration
    meaning: A symbol's tick size is negative.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MAX_PRICE_LESS_THAN_MIN_PRICE
    codes:
      usdm: -4009
      coinm: -4009
    category: exchange-configuration
    meaning: A symbol's maximum price is below its minimum.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MAX_QTY_LESS_THAN_MIN_QTY
    codes:
      usdm: -4010
      coinm: -4010
    category: exchange-configuration
    meaning: A symbol's maximum quantity is below its minimum.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: STEP_SIZE_LESS_THAN_ZERO
    codes:
      usdm: -4011
      coinm: -4011
    category: exchange-configuration
    meaning: A symbol's step size is negative.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MAX_NUM_ORDERS_LESS_THAN_ZERO
    codes:
      usdm: -4012
      coinm: -4012
    category: exchange-configuration
    meaning: A symbol's limit on open orders is negative.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MULTIPLIER_UP_LESS_THAN_ZERO
    codes:
      usdm: -4017
      coinm: -4017
    category: exchange-configuration
    meaning: A symbol's multiplierUp is negative.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MULTIPLIER_DOWN_LESS_THAN_ZERO
    codes:
      usdm: -4018
      coinm: -4018
    category: exchange-configuration
    meaning: A symbol's multiplierDown is negative.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: COMPOSITE_SCALE_OVERFLOW
    codes:
      usdm: -4019
      coinm: -4019
    category: exchange-configuration
    meaning: A symbol's price and quantity scales are together too large.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MULTIPLIER_DECIMAL_LESS_THAN_ZERO
    codes:
      usdm: -4025
      coinm: -4025
    category: exchange-configuration
    meaning: A symbol's multiplierDecimal is negative.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: COMMISSION_INVALID
    codes:
      usdm: -4026
      coinm: -4026
    category: exchange-configuration
    meaning: A commission rate is out of range.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: INVALID_TICK_SIZE_PRECISION
    codes:
      usdm: -4029
      coinm: -4029
    category: exchange-configuration
    meaning: A symbol's tick size has the wrong number of decimals.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: INVALID_STEP_SIZE_PRECISION
    codes:
      usdm: -4030
      coinm: -4030
    category: exchange-configuration
    meaning: A symbol's step size has the wrong number of decimals.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: INSURANCE_ACCOUNT_NOT_FOUND
    codes:
      usdm: -4033
      coinm: -4033
    category: exchange-configuration
    meaning: The insurance fund's account was not found.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: MAX_PRICE_TOO_LARGE
    codes:
      usdm: -4058
      coinm: -4058
    category: exchange-configuration
    meaning: A symbol's maximum price is too large for its number of decimals.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: INVALID_NOTIONAL_LIMIT_COEF
    codes:
      usdm: -4085
    category: exchange-configuration
    meaning: The factor of a notional limit is not valid.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: INVALID_PRICE_SPREAD_THRESHOLD
    codes:
      usdm: -4086
      coinm: -4086
    category: exchange-configuration
    meaning: A price spread threshold is not valid.
    advice: This concerns the exchange's own settings. If a well-formed request gets it, report it to the exchange's support.
    outcome: not-executed
    retry: never
  - name: INVALID_OPTIONS_REQUEST_TYPE
    codes:
      usdm: -4063
    category: options
    meaning: The options request type is not valid.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: INVALID_OPTIONS_TIME_FRAME
    codes:
      usdm: -4064
    category: options
    meaning: The option's time frame is not valid.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: INVALID_OPTIONS_AMOUNT
    codes:
      usdm: -4065
    category: options
    meaning: The option's amount is not valid.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: INVALID_OPTIONS_EVENT_TYPE
    codes:
      usdm: -4066
    category: options
    meaning: The options event type is not valid.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: INVALID_OPTIONS_PREMIUM_FEE
    codes:
      usdm: -4069
    category: options
    meaning: The option's premium is not valid.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: INVALID_CL_OPTIONS_ID_LEN
    codes:
      usdm: -4070
    category: options
    meaning: The option's client id is malformed or too long.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: INVALID_OPTIONS_DIRECTION
    codes:
      usdm: -4071
    category: options
    meaning: The option's direction is not valid.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_PREMIUM_NOT_UPDATE
    codes:
      usdm: -4072
    category: options
    meaning: The option's premium is out of date.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_PREMIUM_INPUT_LESS_THAN_ZERO
    codes:
      usdm: -4073
    category: options
    meaning: The premium that was given is negative.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_AMOUNT_BIGGER_THAN_UPPER
    codes:
      usdm: -4074
    category: options
    meaning: The option's amount is out of range.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_PREMIUM_OUTPUT_ZERO
    codes:
      usdm: -4075
    category: options
    meaning: The premium that was computed is not positive.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_PREMIUM_TOO_DIFF
    codes:
      usdm: -4076
    category: options
    meaning: The premium has moved too far from the one that was given.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_PREMIUM_REACH_LIMIT
    codes:
      usdm: -4077
    category: options
    meaning: The limit on the amount of options has been reached.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_COMMON_ERROR
    codes:
      usdm: -4078
    category: options
    meaning: The options service had an internal fault. The request may have been executed.
    advice: Check the account before sending it again. No futures operation is known to send this.
    outcome: unknown
    retry: never
    x-unverified: The exchange does not state the outcome. Unknown is the safe reading.
  - name: INVALID_OPTIONS_ID
    codes:
      usdm: -4079
    category: options
    meaning: The option's id is malformed or repeated.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_USER_NOT_FOUND
    codes:
      usdm: -4080
    category: options
    meaning: The options service does not know the user.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
  - name: OPTIONS_NOT_FOUND
    codes:
      usdm: -4081
    category: options
    meaning: The option was not found.
    advice: No futures operation is known to send this. Check the base URL and the path.
    outcome: not-executed
    retry: never
httpFailures:
  - status: 503
    messageStartsWith: Unknown error
    meaning: The exchange passed the request on, but had no answer in time. It may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
  - status: 503
    messageStartsWith: Service Unavailable.
    meaning: The service is unavailable, and did not take the request.
    advice: Send it again after a pause that grows with each failure.
    outcome: not-executed
    retry: later
  - status: 503
    messageStartsWith: Internal error;
    meaning: An internal fault stopped the exchange from processing the request.
    advice: Wait briefly, then send it again.
    outcome: not-executed
    retry: later
  - status: 503
    messageStartsWith: Request throttled
    meaning: The exchange is overloaded and turned the request away.
    advice: Back off and send fewer orders at once. Cancels and orders that reduce a position are exempt.
    outcome: not-executed
    retry: later
  - status: 5xx
    messageStartsWith: Request occur unknown error
    meaning: The exchange failed without saying how far the request got. It may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
  - status: 5xx
    meaning: The exchange, or a gateway before it, failed. The request may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
  - status: 408
    meaning: The exchange's back end did not answer in time. The request may have been executed.
    advice: 'Do not send an order again yet: look it up by its client id with getOrder or getAlgoOrder, or watch the user
      stream. A read can simply be repeated.'
    outcome: unknown
    retry: later
  - status: 401
    meaning: The API key was not accepted.
    advice: Check that the key belongs to this environment, has futures enabled and allows this IP address.
    outcome: not-executed
    retry: never
  - status: 403
    meaning: The exchange's web firewall blocked the request. The body may be an HTML page.
    advice: Stop for some minutes and lower the request rate. If it lasts, check the base URL, and any proxy or VPN.
    outcome: not-executed
    retry: never
  - status: 404
    meaning: The server has no such path.
    advice: Check that the base URL is that of this market and environment, and that the operation has not been removed.
    outcome: not-executed
    retry: never
  - status: 407
    meaning: A proxy wants credentials, and did not pass the request on.
    advice: Give the proxy's user name and password.
    outcome: not-executed
    retry: never
  - status: 418
    meaning: This IP address is banned for going on after a 429. Bans grow from two minutes to three days.
    advice: Send nothing from this address until the ban ends; Retry-After or the message says when.
    outcome: not-executed
    retry: later
    limit: weight
  - status: 429
    meaning: A rate limit has been reached.
    advice: Send nothing until Retry-After has passed, or else until the next minute. Going on leads to a ban.
    outcome: not-executed
    retry: later
    limit: weight
  - status: 451
    meaning: The exchange does not serve this IP address's region.
    advice: Check in which country this machine or its proxy is, and the exchange's terms for it.
    outcome: not-executed
    retry: never
  - status: 4xx
    meaning: The server refused the request.
    advice: The reply's message gives the reason. Correct the request before sending it again.
    outcome: not-executed
    retry: never
  - status: 3xx
    meaning: The server answered with a redirect, which the API does not use. What became of the request is not known.
    advice: Check the base URL and any proxy. Look an order up by its client id with getOrder before sending it again.
    outcome: unknown
    retry: never
