// Where the examples go: the mock's addresses and keys, and whole URLs of streams.

/** @typedef {import('./documents.js').Node} Node */

export const MOCK = {
  command: './futures mock --port 8080 --stream-port 8081',
  key: 'mock-api-key',
  secret: 'mock-api-secret',
  /** @param {string} market */
  restUrl: (market) => `http://127.0.0.1:8080/${market}`,
  /** @param {string} market */
  streamUrl: (market) => `ws://127.0.0.1:8081/${market}`,
};

/** Stream parameters have no examples in the documents. */
const STREAM_VALUES = {
  usdm: { symbol: 'BTCUSDT', pair: 'BTCUSDT', assetSymbol: 'BTCUSD', interval: '1m' },
  coinm: { symbol: 'BTCUSD_PERP', pair: 'BTCUSD', interval: '1m' },
};

/** @param {Node} server of OpenAPI or AsyncAPI @returns {string} */
export const serverUrl = (server) => server.url ?? `${server.protocol}://${server.host}${server.pathname ?? ''}`;

/** @param {Node} document @param {string} market @returns {Node[]} */
export const serversOf = (document, market) =>
  Object.values(document.servers).filter((server) => (server['x-market'] ?? market) === market);

/** @param {Node} document @param {string} market @returns {string} what stands for the document's servers on the mock */
export const mockUrl = (document, market) =>
  document.paths ? MOCK.restUrl(market) : MOCK.streamUrl(market) + (serversOf(document, market)[0].pathname ?? '');

/** @param {Node} document @param {string} name @param {Node} parameter @returns {string} */
export const streamValue = (document, name, parameter) =>
  parameter.default ?? STREAM_VALUES[document['x-market']][name] ?? parameter.enum?.[0] ?? name.replace(/(?=[A-Z])/g, '_').toUpperCase();

/** @param {Node} document @param {Node} channel @param {string} template its name or address @returns {string} with example values */
export const filled = (document, channel, template) =>
  template.replace(/\{(\w+)\}/g, (_, name) => {
    const value = streamValue(document, name, channel.parameters[name]);
    return channel.parameters[name]['x-lower-case'] ? value.toLowerCase() : value;
  });
