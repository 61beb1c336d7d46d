// What holds for a whole document: its description, servers, limits and signing.
import { serverUrl } from './addresses.js';
import { code, html, prose } from './html.js';
import { SCOPES } from './operation-facts.js';
import { duration, facts, per, section, unverified } from './parts.js';

/** @typedef {import('./documents.js').Node} Node */

const CONNECTION = {
  lifetime: 'Cut after',
  pingInterval: 'The server pings every',
  pongDeadline: 'Cut without a pong for',
  maxStreams: 'Most streams',
  maxMessagesPerSecond: 'Most client messages a second',
  listenKeyLifetime: 'A listen key lives',
  handshakeWeight: 'Weight of connecting',
  maxPingsPerSecond: 'Most pings and pongs a second',
  sharesRestLimits: 'Shares the limits of REST',
};

/** @param {Node} server @returns {[string, unknown]} */
const serverRow = (server) => [
  server.description,
  html`${code(serverUrl(server))}${unverified(server)}`,
];

/** @param {Node} limit @returns {[string, unknown]} */
const limitRow = (limit) => [
  limit.kind === 'weight' ? 'Weight' : 'Orders',
  html`${limit.limit} ${per(limit.per)} for each ${SCOPES[limit.scope]} ${code(limit.header)}${unverified(limit)}`,
];

/** @param {Node} document */
export const rateLimits = (document) => document['x-rate-limits'] && facts(document['x-rate-limits'].map(limitRow));

/** @param {unknown} value @returns {unknown} */
function connectionValue(value) {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'string' ? duration(value) : value;
}

/** @param {Node} document @returns {import('./html.js').Html} */
export function overview(document) {
  const { servers, 'x-connection': connection } = document;
  const signing = document['x-signing'] ?? document.components?.securitySchemes?.signature;
  const header = document.components?.securitySchemes?.apiKey?.name;
  const key = header && html`<p>Send the API key in the header ${code(header)}. <a href="../guides/signing.html">Signing</a> has a worked example.</p>`;
  return html`${prose((document.info ?? document).description)}${unverified(document)}${[
    section('Servers', servers && facts(Object.values(servers).map(serverRow))),
    section('Rate limits', rateLimits(document)),
    section(
      'Limits of a connection',
      connection && [facts(Object.entries(CONNECTION).map(([key, label]) => [label, connectionValue(connection[key])])), unverified(connection)],
    ),
    section('Signing', signing && [key, prose(signing.description), unverified(signing)]),
  ]}`;
}
