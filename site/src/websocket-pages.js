// One page for each method of the WebSocket API.
import { javaCall } from './calls.js';
import { callCommand, shellSample } from './commands.js';
import { MARKETS, resolve, restOperations } from './documents.js';
import { knownErrors } from './error-pages.js';
import { FieldLists, fieldsOf } from './fields.js';
import { code, html, prose } from './html.js';
import { costs, deprecation } from './operation-facts.js';
import { columns, example, facts, messageExamples, sample, section, socketUrls, unverified } from './parts.js';
import { rules } from './rules.js';

/** @typedef {import('./documents.js').Node} Node */
/** @typedef {import('./documents.js').Bundle} Bundle */

/** @param {Node | undefined} params the schema of a request's parameters @returns {string} */
function access(params) {
  if (params?.properties?.signature) return params.required?.includes('signature') ? 'API key and signature' : 'API key and signature, or a logon';
  return params?.properties?.apiKey ? 'API key' : 'Public';
}

/** @param {Bundle} bundle @param {string} id @param {Node} method @returns {import('./layout.js').Page} */
function methodPage(bundle, id, method) {
  const document = bundle['websocket-api'];
  const market = method['x-market'];
  const rest = bundle[`${market}-rest`];
  const twin = rest && restOperations(rest).find((each) => each.operationId === method['x-operation-id']);
  const { messages } = resolve(document, method.channel);
  const [request, reply, failure] = ['request', 'reply', 'failure'].map((name) => resolve(document, messages[name]));
  const params = request.payload.properties.params;
  const lists = new FieldLists(document);
  const parameters = (params?.properties ? fieldsOf(params) : []).map((field) => ({
    ...field,
    schema: { description: twin?.parameters.find((each) => each.name === field.name)?.description, ...field.schema },
  }));
  const replacement = method['x-replaced-by'] && `${market}.${method['x-replaced-by'].replace(`${market}.`, '')}`;
  const intro = [
    deprecation(method, replacement),
    prose(method.description),
    twin && html`<p>Over REST: <a href="../${market}-rest/${twin.operationId}.html">${code(twin.operationId)}</a></p>`,
    unverified(method),
    facts([...costs(method, access(params), twin?.['x-changes-state'], 'index.html#signing'), ...socketUrls(document, market ?? 'usdm', '')]),
  ];
  const samples = [
    twin && sample('Java', 'java', `// The client was built with useWebSocketApi(true).\n${javaCall(rest, twin)}`),
    twin && shellSample('Command line', callCommand(rest, twin, document)),
    messageExamples('Request', request),
    messageExamples('Reply', reply),
    twin &&
      !reply.examples &&
      Object.entries(twin.reply.content['application/json'].examples).map(([origin, { value }]) => example('Result, as over REST', origin, value)),
  ];
  const details = [
    section('Parameters', lists.list(parameters, 'parameter')),
    section('Rules', rules(twin?.['x-rules'])),
    section('Known errors', knownErrors(bundle.errors, market, twin?.['x-errors'])),
    section('Reply', lists.schema(reply.payload, 'reply')),
    section('Failure', lists.schema(failure.payload, 'failure')),
  ];
  return {
    id,
    group: MARKETS[market] ?? 'session',
    wire: method['x-method'],
    summary: method.summary,
    deprecated: 'x-status' in method,
    body: columns(intro, samples, details),
    market,
    found: lists.found,
  };
}

/** @param {Bundle} bundle @returns {import('./layout.js').Page[]} */
export const websocketPages = (bundle) =>
  Object.entries(bundle['websocket-api'].operations).map(([id, method]) => methodPage(bundle, id, method));
