MAX_LEVERAGE_RATIO:
  name: MAX_LEVERAGE_RATIO
  codes: { usdm: -2027, coinm: -2027 }
  category: leverage
  meaning: The position would be larger than this leverage allows.
  advice: Lower the size, or the leverage with setLeverage. listLeverageBrackets gives each cap, and open orders count.
  outcome: not-executed
  retry: never
  status: 400
  message: Exceeded the maximum allowable position at current leverage.

MIN_LEVERAGE_RATIO:
  name: MIN_LEVERAGE_RATIO
  codes: { usdm: -2028, coinm: -2028 }
  category: leverage
  meaning: There is not enough margin to hold the position at this lower leverage.
  advice: Add margin, reduce the position, or choose a higher leverage.
  outcome: not-executed
  retry: never
  status: 400
  message: "Leverage is smaller than permitted: insufficient margin balance."

INVALID_LEVERAGE:
  name: INVALID_LEVERAGE
  codes: { usdm: -4028, coinm: -4028 }
  category: leverage
  meaning: The symbol does not offer this leverage.
  advice: Use a whole number from 1 to the highest that listLeverageBrackets gives for it.
  outcome: not-executed
  retry: never
  status: 400
  message: Invalid leverage.

ISOLATED_LEVERAGE_REJECT_WITH_POSITION:
  name: ISOLATED_LEVERAGE_REJECT_WITH_POSITION
  codes: { usdm: -4161, coinm: -4150 }
  category: leverage
  meaning: Leverage cannot be lowered while an isolated position is open.
  advice: Close the position first, or add margin to it with adjustPositionMargin for the same effect.
  outcome: not-executed
  retry: never
  status: 400
  message: Leverage reduction is not supported in Isolated Margin Mode with open positions.

ADJUST_LEVERAGE_KYC_FAILED:
  name: ADJUST_LEVERAGE_KYC_FAILED
  codes: { usdm: -4202, coinm: -4194 }
  category: leverage
  meaning: Leverage above 20 needs further identity verification.
  advice: Use 20 or less, or complete verification on the exchange's site.
  outcome: not-executed
  retry: never

ADJUST_LEVERAGE_ONE_MONTH_FAILED:
  name: ADJUST_LEVERAGE_ONE_MONTH_FAILED
  codes: { usdm: -4203, coinm: -4195 }
  category: leverage
  meaning: Leverage above 20 is not available in an account's first month.
  advice: Use 20 or less until then.
  outcome: not-executed
  retry: never

ADJUST_LEVERAGE_X_DAYS_FAILED:
  name: ADJUST_LEVERAGE_X_DAYS_FAILED
  codes: { usdm: -4205, coinm: -4200 }
  category: leverage
  meaning: The futures account is too new for leverage above 20.
  advice: Use 20 or less for the number of days that the message gives.
  outcome: not-executed
  retry: never

ADJUST_LEVERAGE_KYC_LIMIT:
  name: ADJUST_LEVERAGE_KYC_LIMIT
  codes: { usdm: -4206, coinm: -4201 }
  category: leverage
  meaning: Leverage is capped in the account's country.
  advice: Use at most the leverage that the message gives.
  outcome: not-executed
  retry: never

ADJUST_LEVERAGE_ACCOUNT_SYMBOL_FAILED:
  name: ADJUST_LEVERAGE_ACCOUNT_SYMBOL_FAILED
  codes: { usdm: -4208, coinm: -4202 }
  category: leverage
  meaning: Leverage is capped at 20 while the account has an adjusted position limit.
  advice: Use 20 or less, or have the adjustment removed.
  outcome: not-executed
  retry: never

ADJUST_LEVERAGE_SYMBOL_FAILED:
  name: ADJUST_LEVERAGE_SYMBOL_FAILED
  codes: { usdm: -4209 }
  category: leverage
  meaning: The symbol's leverage is capped below this value.
  advice: Use at most the leverage that the message gives.
  outcome: not-executed
  retry: never

ADJUST_LEVERAGE_COMPLIANCE_FAILED:
  name: ADJUST_LEVERAGE_COMPLIANCE_FAILED
  codes: { usdm: -4403 }
  category: leverage
  meaning: Local regulation caps the account's leverage.
  advice: Use at most the leverage that the message gives.
  outcome: not-executed
  retry: never
