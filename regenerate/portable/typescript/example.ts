// Reads candles and prices at BINANCE_FUTURES_URL, then places a real batch of orders. Point it at the mock exchange.
import { exactIntegers, signing } from './middleware.js';
import { Configuration, MarketDataApi, TradeApi } from './usdm/index.js';
import { variable } from './variable.js';

const configuration = new Configuration({
  basePath: variable('BINANCE_FUTURES_URL'),
  apiKey: variable('BINANCE_API_KEY'),
  middleware: [signing(variable('BINANCE_API_SECRET')), exactIntegers],
});
const marketData = new MarketDataApi(configuration);
for (const kline of await marketData.listKlines({ symbol: 'BTCUSDT', interval: '1m' })) {
  console.log('kline', ...kline);
}
for (const { symbol, price } of await marketData.listPrices()) {
  console.log('price', symbol, price);
}
console.log('one', (await marketData.getPrice({ version: 'v2', symbol: 'BTCUSDT' })).price);

// The second price is off the tick size.
const orders = ['60000.1', '60000.15'].map((price) => ({
  symbol: 'BTCUSDT', side: 'BUY', type: 'LIMIT', timeInForce: 'GTC', quantity: '0.010', price,
}));
for (const result of await new TradeApi(configuration).placeOrders({ batchOrders: JSON.stringify(orders) })) {
  console.log('batch', result.code ?? result.status);
}
