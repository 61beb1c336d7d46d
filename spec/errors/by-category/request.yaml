INVALID_MESSAGE:
  name: INVALID_MESSAGE
  codes: { usdm: -1013, coinm: -1013 }
  category: request
  meaning: The request is malformed.
  advice: Compare its parameters with the operation's description; the exchange's message may name the fault.
  outcome: not-executed
  retry: never
  formerNames: [ILLEGAL_MESSAGE]

UNSUPPORTED_OPERATION:
  name: UNSUPPORTED_OPERATION
  codes: { usdm: -1020, coinm: -1020 }
  category: request
  meaning: The exchange does not support this operation.
  advice: Check that this market and environment offer it, and whether it has a replacement.
  outcome: not-executed
  retry: never
  status: 400
  message: This operation is not supported.

START_TIME_GREATER_THAN_END_TIME:
  name: START_TIME_GREATER_THAN_END_TIME
  codes: { usdm: -1023, coinm: -1023 }
  category: request
  meaning: startTime is later than endTime.
  advice: Swap or correct them. Both are in milliseconds.
  outcome: not-executed
  retry: never
  status: 400
  message: Start time is greater than end time.

ILLEGAL_CHARS:
  name: ILLEGAL_CHARS
  codes: { usdm: -1100, coinm: -1100 }
  category: request
  meaning: A parameter holds characters that it may not.
  advice: Write decimals plainly, with a point and no exponent. Keep client ids to letters, digits and the signs ".:/_-".
  outcome: not-executed
  retry: never
  status: 400
  message: Illegal characters found in a parameter.

TOO_MANY_PARAMETERS:
  name: TOO_MANY_PARAMETERS
  codes: { usdm: -1101, coinm: -1101 }
  category: request
  meaning: There are too many parameters, or one is repeated.
  advice: Send each parameter once, and a list as one JSON array.
  outcome: not-executed
  retry: never
  status: 400
  message: Duplicate values for a parameter detected.

MANDATORY_PARAM_EMPTY_OR_MALFORMED:
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  codes: { usdm: -1102, coinm: -1102 }
  category: request
  meaning: A required parameter is missing, empty or malformed.
  advice: Supply the one that the message names. Some are required only for certain order types.
  outcome: not-executed
  retry: never
  status: 400
  message: A mandatory parameter was not sent, was empty/null, or malformed.

UNKNOWN_PARAM:
  name: UNKNOWN_PARAM
  codes: { usdm: -1103, coinm: -1103 }
  category: request
  meaning: The operation does not know one of the parameters.
  advice: Check the names against the operation; they are case-sensitive.
  outcome: not-executed
  retry: never
  status: 400
  message: An unknown parameter was sent.

UNREAD_PARAMETERS:
  name: UNREAD_PARAMETERS
  codes: { usdm: -1104, coinm: -1104 }
  category: request
  meaning: Some of the parameters were not used.
  advice: Remove those that this operation does not take.
  outcome: not-executed
  retry: never
  status: 400
  message: Not all sent parameters were read.

PARAM_EMPTY:
  name: PARAM_EMPTY
  codes: { usdm: -1105, coinm: -1105 }
  category: request
  meaning: A parameter has an empty value.
  advice: Give it a value, or leave it out.
  outcome: not-executed
  retry: never
  status: 400
  message: A parameter was empty.

PARAM_NOT_REQUIRED:
  name: PARAM_NOT_REQUIRED
  codes: { usdm: -1106, coinm: -1106 }
  category: request
  meaning: A parameter was sent that does not apply here.
  advice: Remove the one that the message names. Typical cases are reduceOnly in hedge mode and price on a MARKET order.
  outcome: not-executed
  retry: never
  status: 400
  message: A parameter was sent when not required.

BAD_ASSET:
  name: BAD_ASSET
  codes: { usdm: -1108, coinm: -1108 }
  category: request
  meaning: The exchange does not know this asset.
  advice: Use an upper-case asset name from getExchangeInfo.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid asset.

BAD_INSTRUMENT_TYPE:
  name: BAD_INSTRUMENT_TYPE
  codes: { usdm: -1110, coinm: -1110 }
  category: request
  meaning: The symbol type is not valid.
  advice: Use a symbol that this market lists in getExchangeInfo.
  outcome: not-executed
  retry: never

WITHDRAW_NOT_NEGATIVE:
  name: WITHDRAW_NOT_NEGATIVE
  codes: { usdm: -1113, coinm: -1113 }
  category: request
  meaning: A withdrawal amount has the wrong sign.
  advice: Check the amount's sign against the operation's description.
  outcome: not-executed
  retry: never

BAD_INTERVAL:
  name: BAD_INTERVAL
  codes: { usdm: -1120, coinm: -1120 }
  category: request
  meaning: The interval is not one that the exchange offers.
  advice: "Use a listed interval. Case matters: 1m is a minute and 1M a month."
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid interval.

BAD_SYMBOL:
  name: BAD_SYMBOL
  codes: { usdm: -1121, coinm: -1121 }
  category: request
  meaning: This market has no such symbol.
  advice: Use an upper-case symbol from getExchangeInfo, such as BTCUSDT on USD-M or BTCUSD_PERP on COIN-M.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid symbol.

ASSET_NOT_SUPPORTED:
  name: ASSET_NOT_SUPPORTED
  codes: { usdm: -1126 }
  category: request
  meaning: The operation does not support this asset.
  advice: Choose an asset that the operation lists.
  outcome: not-executed
  retry: never

TIME_RANGE_TOO_LONG:
  name: TIME_RANGE_TOO_LONG
  codes: { usdm: -1127, coinm: -1127 }
  category: request
  meaning: The range from startTime to endTime is too long.
  advice: Split the range into windows no longer than the operation's maximum.
  outcome: not-executed
  retry: never
  status: 400
  message: Lookup interval is too big.
  formerNames: [MORE_THAN_XX_HOURS]

OPTIONAL_PARAMS_BAD_COMBO:
  name: OPTIONAL_PARAMS_BAD_COMBO
  codes: { usdm: -1128, coinm: -1128 }
  category: request
  meaning: These optional parameters cannot be combined.
  advice: Send only one of the alternatives, such as an id to start from or a time range.
  outcome: not-executed
  retry: never
  status: 400
  message: Combination of optional parameters invalid.

INVALID_PARAMETER:
  name: INVALID_PARAMETER
  codes: { usdm: -1130, coinm: -1130 }
  category: request
  meaning: A parameter has a value that is not allowed.
  advice: Correct the one that the message names. Times are in milliseconds, and a list is a JSON array.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid data sent for a parameter.

INVALID_DEPTH_LIMIT:
  name: INVALID_DEPTH_LIMIT
  codes: { usdm: -4021, coinm: -4021 }
  category: request
  meaning: The depth limit is not one that the exchange offers.
  advice: Use 5, 10, 20, 50, 100, 500 or 1000.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid depth limit.

INVALID_BALANCE_TYPE:
  name: INVALID_BALANCE_TYPE
  codes: { usdm: -4044, coinm: -4044 }
  category: request
  meaning: The balance type is not valid.
  advice: Use one of the values that the operation lists.
  outcome: not-executed
  retry: never

AMOUNT_MUST_BE_POSITIVE:
  name: AMOUNT_MUST_BE_POSITIVE
  codes: { usdm: -4055, coinm: -4055 }
  category: request
  meaning: The amount is zero or negative.
  advice: Send a positive amount; the direction has a parameter of its own.
  outcome: not-executed
  retry: never
  status: 400
  message: Amount must be positive.

UPCOMING_METHOD:
  name: UPCOMING_METHOD
  codes: { usdm: -4084, coinm: -4084 }
  category: request
  meaning: The operation has been announced but is not open yet.
  advice: Use the current operation until the exchange enables this one.
  outcome: not-executed
  retry: never

INVALID_CONTRACT_TYPE:
  name: INVALID_CONTRACT_TYPE
  codes: { usdm: -4104, coinm: -4104 }
  category: request
  meaning: The contract type is not valid.
  advice: Use a contractType that getExchangeInfo shows for the pair.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid contract type.

INVALID_CLIENT_TRAN_ID_LEN:
  name: INVALID_CLIENT_TRAN_ID_LEN
  codes: { usdm: -4114, coinm: -4110 }
  category: request
  meaning: The clientTranId is malformed or too long.
  advice: Use a shorter id of plain characters.
  outcome: not-executed
  retry: never

DUPLICATED_CLIENT_TRAN_ID:
  name: DUPLICATED_CLIENT_TRAN_ID
  codes: { usdm: -4115, coinm: -4111 }
  category: request
  meaning: The clientTranId has been used in the last seven days.
  advice: Check whether the earlier transfer went through. Use a new id only for a new transfer.
  outcome: not-executed
  retry: never

INVALID_PAIR:
  name: INVALID_PAIR
  codes: { usdm: -4144, coinm: -4087 }
  category: request
  meaning: This market has no such pair.
  advice: Give the pair without a contract suffix, such as BTCUSD rather than BTCUSD_PERP.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid pair.

INVALID_TIME_INTERVAL:
  name: INVALID_TIME_INTERVAL
  codes: { usdm: -4165, coinm: -4088 }
  category: request
  meaning: The time range is not valid, or is too long.
  advice: Split the range into windows no longer than the operation's maximum.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid time interval.

SEARCH_WINDOW_RESTRICTED:
  name: SEARCH_WINDOW_RESTRICTED
  codes: { usdm: -4166 }
  category: request
  meaning: The time range starts before the oldest rows that the exchange serves.
  advice: Start the range later.
  outcome: not-executed
  retry: never
  status: 400
  message: Search window is restricted to recent 2 days only.
  x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.

INVALID_PATH:
  name: INVALID_PATH
  codes: { usdm: -5000 }
  category: request
  meaning: The server has no operation with this path and method.
  advice: Check the base URL and the market, and whether the exchange has removed the operation.
  outcome: not-executed
  retry: never
  status: 404
  message: Path /fapi/v1/account, Method GET is invalid
  x-unverified: Known from public reports of live traffic. The exchange publishes no name for it.
