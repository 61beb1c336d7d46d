// Shell lines that run an example on the mock. test/mock.test.js sends them.
import { stringify } from 'lossless-json';
import { filled, MOCK, mockUrl } from './addresses.js';
import { parseJson, resolve } from './documents.js';
import { html } from './html.js';
import { sample } from './parts.js';

/** @typedef {import('./documents.js').Node} Node */

const MOCK_KEYS = `BINANCE_API_KEY=${MOCK.key} BINANCE_API_SECRET=${MOCK.secret} \\\n`;
/** Stands for the shell's time until the query is encoded. */
const NOW = '~now~';

/** @param {string} title @param {string} lines @returns {import('./html.js').Html} */
export const shellSample = (title, lines) =>
  sample(title, 'shell', lines, html`For the mock. <a href="../guides/environments.html">Start it, or use your keys</a>`);

/** @param {string} word @returns {string} the word as a POSIX shell reads it back */
export const shellWord = (word) => (/^[\w@.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/**
 * An open order's client id cannot be used again, so a line that can be run twice has no fixed one.
 * @param {Node} document @param {Node} operation @param {(id: string) => string | undefined} clientId what to send in its place
 * @returns {[string, string][]} the example request
 */
function exampleValues(document, operation, clientId) {
  /** @param {Node} schema @param {any} value @returns {any} */
  function replaced(schema, value) {
    if (schema['x-client-id']) return clientId(value);
    const fields = schema['x-json-array'] && resolve(document, schema['x-json-array'].items).properties;
    return fields ? stringify(parseJson(value).map((item) => Object.fromEntries(entries(fields, item)))) : value;
  }
  /** @param {Record<string, Node>} fields @param {Node} values @returns {[string, any][]} */
  const entries = (fields, values) =>
    Object.entries(values)
      .map(([name, value]) => [name, replaced(fields[name], value)])
      .filter(([, value]) => value !== undefined);
  const parameters = Object.fromEntries(operation.parameters.map((each) => [each.name, each]));
  return entries(parameters, operation['x-example-request']).map(([name, value]) => [name, String(value)]);
}

/** @param {[string, unknown][]} values @returns {string} safe between a shell's double quotes too */
export const encodedQuery = (values) =>
  values.map(([name, value]) => `${name}=${encodeURIComponent(String(value)).replaceAll('!', '%21')}`).join('&');

/** @param {Node} document @param {Node} operation @returns {string} */
export function curlLines(document, operation) {
  const { apiKey, signature } = operation.security[0] ?? {};
  const url = mockUrl(document, document['x-market']);
  const values = exampleValues(document, operation, (id) => `${id}-${NOW}`);
  const curl = `curl${operation.method === 'GET' ? '' : ` -X ${operation.method}`}`;
  const header = `-H "${document.components.securitySchemes.apiKey.name}: $key"`;
  if (!signature) {
    const target = `${operation.path}${values.length > 0 ? '?' : ''}${encodedQuery(values)}`;
    return apiKey ? `url=${url} key=${MOCK.key}\n${curl} ${header} "$url${target}"` : `${curl} "${url}${target}"`;
  }
  return `url=${url} key=${MOCK.key} secret=${MOCK.secret}
now=$(date +%s)000
query="${encodedQuery([...values, ['timestamp', NOW]]).replaceAll(NOW, '$now')}"
signature=$(printf %s "$query" | openssl dgst -sha256 -hmac "$secret" | sed 's/.* //')
${curl} ${header} "$url${operation.path}?$query&signature=$signature"`;
}

/** @param {Node} document @param {Node} operation @param {Node} [websocketApi] its document, to send the call that way @returns {string} */
export function callCommand(document, operation, websocketApi) {
  const market = document['x-market'];
  // The command gives each order a client id.
  const values = exampleValues(document, operation, () => undefined).map(([name, value]) => `${name}=${shellWord(value)}`);
  const socket = websocketApi ? ['--websocket --websocket-api-url', mockUrl(websocketApi, market)] : [];
  const words = ['./futures call', market, operation.operationId, ...values, '--rest-url', MOCK.restUrl(market), ...socket];
  return (operation.security.length > 0 ? MOCK_KEYS : '') + words.join(' ');
}

/** @param {Node} document @param {Node} channel @returns {string} */
export function streamCommand(document, channel) {
  const market = document['x-market'];
  const address = `--stream-url ${MOCK.streamUrl(market)}`;
  return channel['x-stream']
    ? `./futures stream ${market} ${shellWord(filled(document, channel, channel['x-stream']))} ${address}`
    : `${MOCK_KEYS}./futures stream ${market} --user --rest-url ${MOCK.restUrl(market)} ${address}`;
}
