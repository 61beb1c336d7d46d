// What an operation costs and demands, in words.
import { code, codes, html } from './html.js';
import { duration, notice, per } from './parts.js';

/** @typedef {import('./documents.js').Node} Node */
/** @typedef {import('./html.js').Html} Html */

const STATUSES = {
  superseded: 'The exchange still serves it, but has a newer form.',
  removed: 'The exchange no longer serves it.',
  venue: 'Only a compatible venue has it.',
  deprecated: 'The exchange has deprecated it.',
};
const CHANGES_STATE = html`Changes state: <a href="../guides/outcome-unknown.html">send at most once</a>`;
export const SCOPES = { address: 'IP address', account: 'account' };

/** @param {number | Node} cost @returns {unknown} */
function weight(cost) {
  if (typeof cost !== 'object') return cost;
  if ('assumed' in cost) return `${cost.assumed} (assumed: none is published)`;
  if (!cost.steps) return html`${cost.present} with ${code(cost.parameter)}, ${cost.absent} without`;
  return html`By ${code(cost.parameter)}: ${cost.steps.map((step) => `${step.weight} up to ${step.upTo}`).join(', ')}`;
}

/** @param {Node} cost @returns {string} */
const orderCost = (cost) =>
  `${cost.per10Seconds ?? 0} of the 10-second limit, ${cost.perMinute ?? 0} of the 1-minute limit${cost.assumed ? ' (assumed)' : ''}`;

/** @param {Node[]} options of OpenAPI's `security` @returns {string} */
export function security(options) {
  if (options.length === 0) return 'Public';
  if (options.some((option) => Object.keys(option).length === 0)) return 'API key, optional';
  return options[0].signature ? 'API key and signature' : 'API key';
}

/** @param {Node} operation @param {string} access @param {boolean | undefined} changesState @param {string} signing the URL of its steps @returns {[string, unknown][]} */
export const costs = (operation, access, changesState, signing) => [
  ['Security', html`${access === 'Public' ? access : html`<a href="${signing}">${access}</a>`} ${operation['x-security-type'] !== 'NONE' && code(operation['x-security-type'])}`],
  ['Weight', weight(operation['x-weight'])],
  ['Order cost', operation['x-order-cost'] && orderCost(operation['x-order-cost'])],
  ['Quota', operation['x-quotas']?.map((q) => `${q.requests} ${per(q.per)} for each ${SCOPES[q.scope]} (${q.name})`).join('; ')],
  ['Effect', changesState !== undefined && (changesState ? CHANGES_STATE : 'Reads only: safe to repeat')],
];

/** @param {Node} item @returns {Html | undefined} links to the replacement, which is a page in the same folder */
export function deprecation(item, replacement = item['x-replaced-by']) {
  const advice = replacement && html` Use <a href="${replacement}.html">${code(replacement)}</a>.`;
  return item['x-status'] && notice('Deprecated', html`${STATUSES[item['x-status']]}${advice}`);
}

/** @param {Node} operation @returns {[string, unknown][]} */
export function paging(operation) {
  const rule = operation['x-paging'];
  if (!rule) return [];
  const limit = operation.parameters.find((parameter) => parameter.name === 'limit')?.schema ?? {};
  const { cursor, drops } = rule;
  return [
    ['Page size', [limit.default && `${limit.default} by default`, limit.maximum && `${limit.maximum} at most`].filter(Boolean).join(', ')],
    ['Ordered by', rule.timeField && code(rule.timeField)],
    ['A row is identified by', rule.key && codes(rule.key)],
    ['A row is unfinished until', rule.endField && code(rule.endField)],
    ['Distance between rows', rule.step && code(rule.step)],
    ['Cursor', cursor && html`${code(cursor.parameter)}, from the field ${code(cursor.field)}${cursor.per && `, for each ${cursor.per}`}`],
    ['A full page holds', rule.keeps && `The ${rule.keeps} rows`],
    ['Longest range', rule.maxWindow && duration(rule.maxWindow)],
    ['Range without times', rule.defaultWindow && duration(rule.defaultWindow)],
    ['Goes back', rule.retention && duration(rule.retention)],
    ['Forgotten sooner', drops && `After ${duration(drops.after)}: ${drops.rows}`],
  ];
}
