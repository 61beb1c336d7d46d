// One page for each REST operation.
import { javaCall } from './calls.js';
import { callCommand, curlLines, shellSample } from './commands.js';
import { Differences } from './differences.js';
import { resolve, restOperations } from './documents.js';
import { knownErrors } from './error-pages.js';
import { FieldLists, typeLabel } from './fields.js';
import { html, prose } from './html.js';
import { costs, deprecation, paging, security } from './operation-facts.js';
import { columns, example, facts, sample, section, unverified } from './parts.js';
import { rules } from './rules.js';

/** @typedef {import('./documents.js').Node} Node */

/** @param {Node} operation */
const costsOf = (operation) => costs(operation, security(operation.security), operation['x-changes-state'], '../guides/signing.html');

/** @param {Node} document @param {Node} operation @param {Node | undefined} twin @returns {import('./differences.js').Traits} */
function traits(document, operation, twin) {
  const ownRules = operation['x-rules']?.filter((rule) => !twin?.['x-rules']?.some((other) => rules([other]).markup === rules([rule]).markup));
  return {
    parameters: operation.parameters.map(({ name, required, schema, ...rest }) => ({ name, required, schema: { ...schema, ...rest } })),
    facts: [
      ['Status', operation['x-status'] ?? 'current'],
      ...costsOf(operation),
      ['Further rules', rules(ownRules)],
      ...paging(operation).filter(([label]) => label !== 'Page size'),
      ['Reply', typeLabel(document, operation.reply.content['application/json'].schema)],
    ],
  };
}

/** @param {Node} document @param {Node} operation @param {Node} other the other market's document @param {Node} catalogue @returns {import('./layout.js').Page} */
function operationPage(document, operation, other, catalogue) {
  const lists = new FieldLists(document);
  const { schema, examples } = operation.reply.content['application/json'];
  const twin = restOperations(other).find(({ operationId }) => operationId === operation.operationId);
  const own = traits(document, operation, twin);
  const differences = new Differences(document['x-market'], own, twin && traits(other, twin, operation));
  const batchItem = operation.parameters.map((each) => each['x-json-array']?.items).find(Boolean);
  const intro = html`${deprecation(operation)}${prose(operation.description)}${unverified(operation)}${facts(costsOf(operation))}`;
  const samples = [
    sample('Java', 'java', javaCall(document, operation)),
    shellSample('curl', curlLines(document, operation)),
    shellSample('Command line', callCommand(document, operation)),
    Object.entries(examples).map(([origin, { value }]) => example('Reply', origin, value)),
  ];
  const details = [
    section('Parameters', lists.list(differences.marked(own.parameters), 'parameter')),
    section('Rules', rules(operation['x-rules'])),
    section('Rules for each item', batchItem && rules(resolve(document, batchItem)['x-rules'])),
    differences.section(),
    section('Paging', operation['x-paging'] && [facts(paging(operation)), unverified(operation['x-paging'])]),
    section('Known errors', knownErrors(catalogue, document['x-market'], operation['x-errors'])),
    section('Reply', html`${prose(operation.reply.description)}${lists.schema(schema, 'reply')}`),
  ];
  return {
    id: operation.operationId,
    group: operation.tags[0],
    wire: `${operation.method} ${operation.path}`,
    summary: operation.summary,
    aliases: [operation['x-single']?.name],
    deprecated: operation.deprecated,
    body: columns(intro, samples, details),
    text: operation.description,
    found: lists.found,
  };
}

/** @param {Node} document @param {Node} other the other market's @param {Node} catalogue @returns {import('./layout.js').Page[]} in the order of the tags */
export function restPages(document, other, catalogue) {
  const tags = document.tags.map((tag) => tag.name);
  return restOperations(document)
    .map((operation) => operationPage(document, operation, other, catalogue))
    .sort((a, b) => tags.indexOf(a.group) - tags.indexOf(b.group));
}
