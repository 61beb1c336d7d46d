// @ts-check
// Trades on the mock with ccxt. Usage: node ccxt-session.js usdm|coinm rest|streams|websocket-api
import assert from 'node:assert/strict';
import ccxt from 'ccxt';

const [market, session] = process.argv.slice(2);
const { REST_URL = '', STREAM_URL = '', BINANCE_API_KEY, BINANCE_API_SECRET } = process.env;
const linear = market === 'usdm';
const symbol = linear ? 'BTC/USDT:USDT' : 'BTC/USD:BTC';
const amount = linear ? 0.01 : 3;

/** @type {Record<string, string>} */
const mockUrls = {
  'https://api.binance.com': REST_URL,
  'https://fapi.binance.com': `${REST_URL}/usdm`,
  'https://dapi.binance.com': `${REST_URL}/coinm`,
  'wss://fstream.binance.com': `${STREAM_URL}/usdm`,
  'wss://dstream.binance.com': `${STREAM_URL}/coinm`,
  'wss://ws-fapi.binance.com': `${STREAM_URL}/usdm`,
  'wss://ws-dapi.binance.com': `${STREAM_URL}/coinm`,
};

/**
 * Points the futures and spot URLs at the mock, and all others at a path that the mock reports as a violation.
 * @param {Record<string, any>} urls
 */
function redirect(urls) {
  for (const [name, url] of Object.entries(urls)) {
    if (typeof url === 'string') {
      urls[name] = url.replace(/^\w+:\/\/[^/]+/, (origin) => mockUrls[origin] ?? `${REST_URL}/not-futures`);
    } else {
      redirect(url);
    }
  }
}

const exchange = new ccxt.pro[linear ? 'binanceusdm' : 'binancecoinm']({
  apiKey: BINANCE_API_KEY,
  secret: BINANCE_API_SECRET,
});
redirect(exchange.urls.api);

async function rest() {
  const { precision, contractSize } = exchange.market(symbol);
  assert.deepEqual([precision.price, precision.amount, contractSize], linear ? [0.1, 0.001, 1] : [0.1, 1, 100]);
  assert.equal((await exchange.fetchBalance())[linear ? 'USDT' : 'BTC'].total, linear ? 100000 : 10);
  assert.equal((await exchange.fetchOrderBook(symbol, 5)).asks[0][0], 65000.1);
  await exchange.setLeverage(10, symbol);

  const { id = '' } = await exchange.createOrder(symbol, 'limit', 'buy', amount, 64000, { clientOrderId: 'resting' });
  assert.equal((await exchange.fetchOrder(id, symbol)).status, 'open');
  assert.equal((await exchange.editOrder(id, symbol, 'limit', 'buy', amount, 64100.5)).price, 64100.5);
  assert.deepEqual((await exchange.fetchOpenOrders(symbol)).map((order) => order.id), [id]);
  assert.equal((await exchange.cancelOrder(id, symbol)).status, 'canceled');
  await assert.rejects(exchange.cancelOrder(id, symbol), ccxt.OrderNotFound);

  const taken = await exchange.createOrder(symbol, 'market', 'buy', amount, undefined, { clientOrderId: 'taker' });
  assert.deepEqual([taken.status, taken.filled], ['closed', amount]);
  const [position] = await exchange.fetchPositions([symbol]);
  assert.deepEqual([position.side, position.contracts, position.entryPrice], ['long', amount, 65000.1]);
  assert.deepEqual((await exchange.fetchMyTrades(symbol)).map((fill) => fill.order), [taken.id]);
  assert.equal((await exchange.fetchTicker(symbol)).last, 65000.1);
  assert.equal((await exchange.fetchOHLCV(symbol, '1m')).at(-1)?.[4], 65000.1);

  const stop = await exchange.createOrder(symbol, 'market', 'sell', amount, undefined, { stopLossPrice: 60000 });
  assert.equal(stop.triggerPrice, 60000);
  await exchange.cancelOrder(stop.id ?? '', symbol, { trigger: true });
}

async function streams() {
  const fills = exchange.watchMyTrades(symbol);
  let book = await exchange.watchOrderBook(symbol);
  assert.deepEqual([book.bids[0][0], book.asks[0][0]], [64999.9, 65000.1]);
  while (Object.values(exchange.clients).filter((client) => client.isConnected).length < 2) {
    await exchange.sleep(10); // The user stream must be open before anything fills.
  }

  const { id } = await exchange.createOrder(symbol, 'limit', 'buy', amount, 65000, { clientOrderId: 'resting' });
  while (book.bids[0][0] !== 65000) {
    book = await exchange.watchOrderBook(symbol);
  }
  assert.equal(book.bids[0][1], amount);

  const seller = { symbol: exchange.marketId(symbol), buyerIsMaker: true, price: '64999.9', quantity: `${amount}` };
  assert.ok((await fetch(`${REST_URL}/admin/trade`, { method: 'POST', body: JSON.stringify(seller) })).ok);
  const [fill] = await fills;
  assert.deepEqual([fill.order, fill.price, fill.amount, fill.takerOrMaker], [id, 65000, amount, 'maker']);

  const snapshot = await exchange.fetchOrderBook(symbol, 20);
  while ((book.nonce ?? 0) < (snapshot.nonce ?? 0)) {
    book = await exchange.watchOrderBook(symbol);
  }
  assert.deepEqual([[...book.bids].slice(0, 20), [...book.asks].slice(0, 20)], [snapshot.bids, snapshot.asks]);
}

async function websocketApi() {
  const { id = '' } = await exchange.createOrderWs(symbol, 'limit', 'buy', amount, 64000);
  assert.equal((await exchange.fetchOrderWs(id, symbol)).status, 'open');
  assert.equal((await exchange.editOrderWs(id, symbol, 'limit', 'buy', amount, 64100.5)).price, 64100.5);
  assert.equal((await exchange.cancelOrderWs(id, symbol)).status, 'canceled');
}

/** @type {Record<string, () => Promise<void>>} */
const sessions = { rest, streams, 'websocket-api': websocketApi };

await exchange.loadHttpProxyAgent(); // ccxt wants this before it opens a ws:// URL.
await exchange.loadMarkets();
await sessions[session]();
process.exit(0); // ccxt's listen key timer would keep Node alive.
