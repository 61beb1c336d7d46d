// What traders call things that the spec names otherwise. The search takes these as names.

/** @type {Record<string, string[]>} by the id of a page, in any book */
export const VOCABULARY = {
  placeAlgoOrder: ['stop-loss', 'stop', 'stop order', 'stop-limit', 'take-profit', 'trailing stop', 'TP/SL', 'conditional order', 'trigger order'],
  placeOrder: ['new order', 'create order', 'limit order', 'market order', 'buy', 'sell', 'post-only', 'close position'],
  placeOrders: ['batch', 'bulk orders'],
  modifyOrder: ['amend order', 'edit order', 'replace order'],
  getOrder: ['query order'],
  setCancelCountdown: ["dead man's switch", 'cancel on disconnect', 'auto-cancel'],
  setPositionMode: ['hedge mode', 'one-way mode'],
  setMarginType: ['isolated margin', 'cross margin'],
  setLeverage: ['leverage', 'change leverage'],
  listKlines: ['candles', 'candlesticks', 'OHLC', 'OHLCV'],
  getDepth: ['order book'],
  depth: ['local order book', 'keep a book'],
  getExchangeInfo: ['filters', 'symbols', 'trading rules'],
  listFills: ['my trades', 'trade history', 'executions'],
  listIncome: ['PnL', 'funding fees'],
  listBalances: ['balance', 'wallet'],
  orderUpdate: ['execution report', 'order events'],
  createListenKey: ['user data stream', 'user stream'],
};
