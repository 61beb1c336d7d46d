// What a reader needs before any one operation: where to connect, how to sign, the limits, and a lost reply.
import { createHmac } from 'node:crypto';
import { MOCK, mockUrl, serversOf, serverUrl } from './addresses.js';
import { curlLines, encodedQuery, shellSample } from './commands.js';
import { MARKETS, restOperations } from './documents.js';
import { httpAnchor } from './error-pages.js';
import { code, codes, html, inline, prose } from './html.js';
import { rateLimits } from './overview.js';
import { facts, sample, section } from './parts.js';

/** @typedef {import('./documents.js').Bundle} Bundle */
/** @typedef {import('./layout.js').Page} Page */

const EXAMPLE_TIME = 1760000000000;
const KEY_PAIRS = `# Ed25519
printf %s "$query" >query.txt
openssl pkeyutl -sign -rawin -inkey key.pem -in query.txt | openssl base64 -A
# RSA
printf %s "$query" | openssl dgst -sha256 -sign key.pem | openssl base64 -A`;

/** @param {Bundle} bundle @param {string} id */
const usdmOperation = (bundle, id) => restOperations(bundle['usdm-rest']).find(({ operationId }) => operationId === id);

/** @param {Bundle} bundle @param {string} market */
function addresses(bundle, market) {
  const documents = { REST: `${market}-rest`, Streams: `${market}-streams`, 'WebSocket API': 'websocket-api' };
  return Object.entries(documents).map(([title, name]) => {
    const servers = serversOf(bundle[name], market).map((server) => [server['x-environment'], code(serverUrl(server))]);
    return html`<h3>${title}</h3>${facts([['mock', code(mockUrl(bundle[name], market))], ...servers])}`;
  });
}

/** @param {Bundle} bundle @returns {Page} */
const environments = (bundle) => ({
  id: 'environments',
  title: 'Environments and keys',
  summary: 'Run the examples on the mock, then on demo trading, the testnet or production',
  aliases: ['testnet', 'demo', 'mock', 'sandbox', 'production', 'paper trading', 'base URL', 'host', 'API key', 'keys', 'getting started'],
  body: [
    section('Start the mock', [
      prose(`The mock is an offline exchange that checks signatures, filters and margin. It needs a checkout of the project and a JDK,
and no account. Start it in the checkout, and paste any example line of this site into another shell there.`),
      sample('Shell', 'shell', MOCK.command),
      facts([['API key', code(MOCK.key)], ['Secret', code(MOCK.secret)]]),
      prose(`An example that looks up, changes or cancels an order has a made-up id. Replace it with the one that placeOrder gave you.
Prices stand still unless you add \`--market random\`, so most streams are silent without it.`),
    ]),
    section(
      'Use your own keys',
      prose(`Demo trading and production have separate keys, and the wrong one gets -2015. Create a key with the futures permission on
the exchange's API page, and try demo trading first: its money is not real.

- **curl:** set \`url\`, \`key\` and \`secret\` in the first line. [Signing](signing.html) explains the other lines.
- **\`./futures\`:** export \`BINANCE_API_KEY\`, with \`BINANCE_API_SECRET\` or \`BINANCE_PRIVATE_KEY_FILE\`. Leave out the line with the mock's
  keys, and replace the URL options with \`--env demo\`, \`--env testnet\` or \`--env production\`. A change on production also needs \`--yes\`.
- **Java:** \`Credentials.fromEnvironment()\` reads the same variables.`),
    ),
    Object.entries(MARKETS).map(([market, name]) => section(`${name} addresses`, addresses(bundle, market))),
  ],
});

/** @param {Bundle} bundle @returns {Page} */
function signing(bundle) {
  const document = bundle['usdm-rest'];
  const { apiKey, signature } = document.components.securitySchemes;
  const operation = usdmOperation(bundle, 'placeOrder');
  const query = encodedQuery([...Object.entries(operation['x-example-request']), ['timestamp', EXAMPLE_TIME]]);
  const digest = createHmac('sha256', MOCK.secret).update(query).digest('hex');
  const { host, pathname } = new URL(MOCK.restUrl('usdm'));
  const request = `${operation.method} ${pathname}${operation.path}?${query}&signature=${digest} HTTP/1.1
Host: ${host}
${apiKey.name}: ${MOCK.key}
Content-Length: 0`;
  return {
    id: 'signing',
    title: 'Signing',
    summary: 'Authenticate a request with your API key and a signature',
    aliases: [apiKey.name, 'sign', 'signature', 'signed request', 'authentication', 'auth', 'HMAC', 'RSA', 'Ed25519', 'secret', 'curl'],
    body: [
      section('Send the key', html`<p>An operation that is not public takes the API key in the header ${code(apiKey.name)}. Without it, the
        answer is -2014. Never send the secret.</p>`),
      section('Add the signature', prose(signature.description)),
      section('A worked example', [
        prose('Check your own code against these values, which are for placeOrder. To send the request, sign it again with the current time.'),
        facts([['Secret', code(MOCK.secret)], ['Text to sign', code(query)], ['HMAC-SHA256', code(digest)]]),
        sample('The whole request', 'http', request),
        shellSample('curl', curlLines(document, operation)),
      ]),
      section('With a key pair', [
        prose('The result is in Base64, so percent-encode its `+`, `/` and `=` before you append it.'),
        sample('Shell', 'shell', KEY_PAIRS),
      ]),
      section('If it is refused', facts([
        ['-2014', html`The header ${code(apiKey.name)} is missing, or does not hold a key.`],
        ['-2015', 'The key is of another environment, lacks the futures permission, or does not allow your IP address.'],
        ['-1022', 'The text that was signed is not the text that was sent, or the secret is not that of this key.'],
        ['-1021', 'Your clock is off. Compare it with getServerTime.'],
      ])),
      section('On sockets', prose(`Market streams need no key, and account events need one from createListenKey.
The WebSocket API [signs in its own way](../websocket-api/index.html#signing).`)),
    ],
  };
}

/** @param {Bundle} bundle @param {(failure: import('./documents.js').Node) => boolean} isWanted */
function failures(bundle, isWanted) {
  const statuses = bundle.errors.httpFailures.map(
    (failure, i) =>
      isWanted(failure) && !failure.messageStartsWith && [html`<a href="../errors/http.html#${httpAnchor(failure, i)}">HTTP ${failure.status}</a>`, failure],
  );
  const errors = bundle.errors.errors.filter(isWanted).map((error) => [codes([...new Set(Object.values(error.codes))]), error]);
  return facts([...statuses.filter(Boolean), ...errors].map(([label, failure]) => [label, inline(`${failure.meaning} ${failure.advice}`)]));
}

/** @param {Bundle} bundle @returns {Page} */
const limits = (bundle) => ({
  id: 'rate-limits',
  title: 'Rate limits',
  summary: 'How many requests and orders you may send, and what happens beyond that',
  aliases: ['rate limiting', 'weight', 'request weight', 'throttling', 'ban', 'Retry-After', ...bundle['usdm-rest']['x-rate-limits'].map(({ header }) => header)],
  body: [
    prose(`Each operation's page gives its weight and its order cost. USD-M and COIN-M draw on the same limits. A reply's headers say how
much has been used, and getExchangeInfo states the current figures.`),
    rateLimits(bundle['usdm-rest']),
    section('Beyond a limit', failures(bundle, (failure) => 'limit' in failure)),
    section('On sockets', prose(`[Streams](../usdm-streams/index.html#limits-of-a-connection) and the
[WebSocket API](../websocket-api/index.html#limits-of-a-connection) have limits for each connection.`)),
  ],
});

/** @param {Bundle} bundle @returns {Page} */
const lostReply = (bundle) => ({
  id: 'outcome-unknown',
  title: 'Outcome unknown',
  summary: 'After a timeout or a server error, find out whether the order exists before you send it again',
  aliases: ['timeout', 'lost reply', 'retry', 'duplicate order', 'idempotency', 'execution status unknown'],
  body: [
    prose(`A client id is unique only among open orders. If the first order has filled, the same request places a second one.

1. Give every order a client id of your own.
2. If no reply comes, or one of those below, do not send the order again.
3. Look it up by that id with getOrder, or getAlgoOrder for a conditional order. An
   [order update](../usdm-streams/orderUpdate.html) with that id settles it too.
4. A new order may take a moment to appear, so -2013 does not prove at once that it failed. Ask again once the request's
   \`recvWindow\` has passed.`),
    section('Replies that leave it open', failures(bundle, (failure) => failure.outcome === 'unknown')),
  ],
});

/** @param {Bundle} bundle @returns {Page[]} */
export const guidePages = (bundle) =>
  [environments, signing, limits, lostReply]
    .map((guide) => guide(bundle))
    .map((page) => ({ ...page, group: 'guides', body: html`<div class="text">${page.body}</div>` }));
