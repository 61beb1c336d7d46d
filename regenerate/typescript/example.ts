// Places a real order at BINANCE_FUTURES_URL, then reads orders, candles and the book. Point it at the mock exchange.
import { exactIntegers, signing } from './middleware.js';
import { Configuration, MarketDataApi, TradeApi } from './usdm/index.js';
import { variable } from './variable.js';

const configuration = new Configuration({
  basePath: variable('BINANCE_FUTURES_URL'),
  apiKey: variable('BINANCE_API_KEY'),
  middleware: [signing(variable('BINANCE_API_SECRET')), exactIntegers],
});
const trade = new TradeApi(configuration);
const order = await trade.placeOrder({
  symbol: 'BTCUSDT', side: 'BUY', type: 'LIMIT', timeInForce: 'GTC',
  quantity: '0.010', price: '60000.1', newClientOrderId: `ts:${Date.now()}/a`,
});
console.log('placed', order.clientOrderId, order.status);

for (const { orderId } of await trade.listOrders({ symbol: 'BTCUSDT' })) {
  console.log('order', orderId);
}
const marketData = new MarketDataApi(configuration);
for (const kline of await marketData.listKlines({ symbol: 'BTCUSDT', interval: '1m' })) {
  console.log('kline', ...kline);
}
for (const level of (await marketData.getDepth({ symbol: 'BTCUSDT', limit: 5 })).asks) {
  console.log('ask', ...level);
}
