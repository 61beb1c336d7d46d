// Prints the first change of BTCUSDT's best prices. BINANCE_FUTURES_STREAM_URL is the stream host.
import { once } from 'node:events';
import WebSocket from 'ws';
import { bookTicker } from './usdm-events.js';
import { variable } from './variable.js';

const stream = bookTicker('BTCUSDT');
const socket = new WebSocket(variable('BINANCE_FUTURES_STREAM_URL') + stream.path);
socket.on('message', (frame) => {
  const event = stream.parse(frame.toString());
  console.log('bid', event.bidPrice, event.bidQuantity);
  socket.close();
});
await once(socket, 'close');
