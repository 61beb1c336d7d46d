NO_NEED_TO_CHANGE_MARGIN_TYPE:
  name: NO_NEED_TO_CHANGE_MARGIN_TYPE
  codes: { usdm: -4046, coinm: -4046 }
  category: settings
  meaning: The symbol already has this margin type.
  advice: "Nothing needs doing: treat it as success."
  outcome: not-executed
  retry: never
  status: 400
  message: No need to change margin type.

MARGIN_TYPE_CHANGE_EXISTS_OPEN_ORDERS:
  name: MARGIN_TYPE_CHANGE_EXISTS_OPEN_ORDERS
  codes: { usdm: -4047, coinm: -4047 }
  category: settings
  meaning: The margin type cannot change while the symbol has open orders.
  advice: Cancel its orders with cancelAllOrders and cancelAllAlgoOrders, then change it.
  outcome: not-executed
  retry: never
  status: 400
  message: Margin type cannot be changed if there exists open orders.
  formerNames: [THERE_EXISTS_OPEN_ORDERS]

MARGIN_TYPE_CHANGE_EXISTS_QUANTITY:
  name: MARGIN_TYPE_CHANGE_EXISTS_QUANTITY
  codes: { usdm: -4048, coinm: -4048 }
  category: settings
  meaning: The margin type cannot change while the symbol has a position.
  advice: Close the position, then change it.
  outcome: not-executed
  retry: never
  status: 400
  message: Margin type cannot be changed if there exists position.
  formerNames: [THERE_EXISTS_QUANTITY]

NO_NEED_TO_CHANGE_AUTO_ADD_MARGIN:
  name: NO_NEED_TO_CHANGE_AUTO_ADD_MARGIN
  codes: { usdm: -4052, coinm: -4052 }
  category: settings
  meaning: Automatic margin top-up already has this setting.
  advice: "Nothing needs doing: treat it as success."
  outcome: not-executed
  retry: never

AUTO_ADD_CROSSED_MARGIN_REJECT:
  name: AUTO_ADD_CROSSED_MARGIN_REJECT
  codes: { usdm: -4053, coinm: -4053 }
  category: settings
  meaning: Automatic margin top-up is only for isolated positions.
  advice: Switch the symbol to isolated margin first, with setMarginType.
  outcome: not-executed
  retry: never

NO_NEED_TO_CHANGE_POSITION_SIDE:
  name: NO_NEED_TO_CHANGE_POSITION_SIDE
  codes: { usdm: -4059, coinm: -4059 }
  category: settings
  meaning: The account already has this position mode.
  advice: "Nothing needs doing: treat it as success."
  outcome: not-executed
  retry: never
  status: 400
  message: No need to change position side.

POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS:
  name: POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS
  codes: { usdm: -4067, coinm: -4067 }
  category: settings
  meaning: The position mode cannot change while there are open orders.
  advice: Cancel all orders in both markets with cancelAllOrders and cancelAllAlgoOrders, then change it.
  outcome: not-executed
  retry: never
  status: 400
  message: Position side cannot be changed if there exists open orders.

POSITION_SIDE_CHANGE_EXISTS_QUANTITY:
  name: POSITION_SIDE_CHANGE_EXISTS_QUANTITY
  codes: { usdm: -4068, coinm: -4068 }
  category: settings
  meaning: The position mode cannot change while there are positions.
  advice: Close all positions in both markets, then change it.
  outcome: not-executed
  retry: never
  status: 400
  message: Position side cannot be changed if there exists position.

ISOLATED_REJECT_WITH_JOINT_MARGIN:
  name: ISOLATED_REJECT_WITH_JOINT_MARGIN
  codes: { usdm: -4167 }
  category: settings
  meaning: Multi-assets mode cannot be turned on while a symbol uses isolated margin.
  advice: Switch every symbol to cross margin first, with setMarginType.
  outcome: not-executed
  retry: never
  status: 400
  message: Unable to adjust to Multi-Assets mode with symbols of USDⓈ-M Futures under isolated-margin mode.

JOINT_MARGIN_REJECT_WITH_ISOLATED:
  name: JOINT_MARGIN_REJECT_WITH_ISOLATED
  codes: { usdm: -4168 }
  category: settings
  meaning: Isolated margin is not available in multi-assets mode.
  advice: Turn multi-assets mode off first with setMultiAssetsMode, or stay with cross margin.
  outcome: not-executed
  retry: never
  status: 400
  message: Unable to adjust to isolated-margin mode under the Multi-Assets mode.

JOINT_MARGIN_REJECT_WITH_MARGIN_BALANCE:
  name: JOINT_MARGIN_REJECT_WITH_MARGIN_BALANCE
  codes: { usdm: -4169 }
  category: settings
  meaning: The margin balance is too low to change the asset mode.
  advice: Add funds or reduce positions, then change it.
  outcome: not-executed
  retry: never
  formerNames: [JOINT_MARGIN_REJECT_WITH_MB]

JOINT_MARGIN_REJECT_WITH_OPEN_ORDER:
  name: JOINT_MARGIN_REJECT_WITH_OPEN_ORDER
  codes: { usdm: -4170 }
  category: settings
  meaning: The asset mode cannot change while there are open orders.
  advice: Cancel all USD-M orders, then change it.
  outcome: not-executed
  retry: never
  status: 400
  message: Unable to adjust Multi-Assets Mode with open orders in USDⓈ-M Futures.

NO_NEED_TO_CHANGE_JOINT_MARGIN:
  name: NO_NEED_TO_CHANGE_JOINT_MARGIN
  codes: { usdm: -4171 }
  category: settings
  meaning: The account already has this asset mode.
  advice: "Nothing needs doing: treat it as success."
  outcome: not-executed
  retry: never
  status: 400
  message: Adjusted asset mode is currently set and does not need to be adjusted repeatedly.

JOINT_MARGIN_REJECT_WITH_NEGATIVE_BALANCE:
  name: JOINT_MARGIN_REJECT_WITH_NEGATIVE_BALANCE
  codes: { usdm: -4172 }
  category: settings
  meaning: The asset mode cannot change while an asset's balance is negative.
  advice: Transfer in enough of that asset to cover it, then change the mode.
  outcome: not-executed
  retry: never

CANNOT_CHANGE_DUAL_SIDE:
  name: CANNOT_CHANGE_DUAL_SIDE
  codes: { coinm: -4220 }
  category: settings
  meaning: The COIN-M position mode must be the same as that of USD-M.
  advice: Change the mode through USD-M; both markets share it.
  outcome: not-executed
  retry: never

JOINT_MARGIN_REJECT_WITH_SIGNAL_LEAD:
  name: JOINT_MARGIN_REJECT_WITH_SIGNAL_LEAD
  codes: { usdm: -4425 }
  category: settings
  meaning: A signal lead portfolio cannot use multi-assets mode.
  advice: Stay in single-asset mode, or use another account.
  outcome: not-executed
  retry: never

POSITION_SIDE_CHANGE_BLOCKED_BY_COINM:
  name: POSITION_SIDE_CHANGE_BLOCKED_BY_COINM
  codes: { usdm: -4531 }
  category: settings
  meaning: COIN-M orders or positions block the change of position mode.
  advice: Cancel the COIN-M orders and close the COIN-M positions, then change it.
  outcome: not-executed
  retry: never
  x-unverified: Announced as temporary on 2026-05-11. The exchange publishes no name for it.
