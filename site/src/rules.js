// The conditional requirements of `x-rules`, as sentences.
import { code, Html, html, inline, join } from './html.js';

/** @typedef {import('./documents.js').Node} Node */

/** @param {unknown[]} values @param {string} conjunction @returns {Html} such as "a, b or c" */
const listed = (values, conjunction) =>
  html`${join(values.slice(0, -1).map(code), ', ')}${values.length > 1 && ` ${conjunction} `}${code(values.at(-1))}`;

/** @param {Node} rule @returns {Html} */
function demand(rule) {
  if (rule.require) return html`give ${listed(rule.require, 'and')}`;
  if (rule.requireOneOf) return html`give ${listed(rule.requireOneOf, 'or')}`;
  if (rule.atMostOneOf) return html`give at most one of ${listed(rule.atMostOneOf, 'and')}`;
  // A parameter that is in its own condition is forbidden only with those values.
  const prohibition = (name) => (rule.when?.[name] ? html`do not set ${code(name)} to ${listed(rule.when[name], 'or')}` : html`leave out ${code(name)}`);
  return join(rule.forbid.map(prohibition), ' and ');
}

/** @param {Html} words @returns {Html} */
const capitalized = ({ markup }) => new Html(markup[0].toUpperCase() + markup.slice(1));

/** @param {Node} rule @returns {Html} */
function sentence(rule) {
  const conditions = Object.entries(rule.when ?? {})
    .filter(([name]) => !rule.forbid?.includes(name))
    .map(([name, values]) => html`${code(name)} is ${listed(values, 'or')}`);
  const doubt = rule['x-unverified'] && html` Unverified: ${inline(rule['x-unverified'])}`;
  return html`<li>${conditions.length > 0 ? html`If ${join(conditions, ' and ')}, ${demand(rule)}` : capitalized(demand(rule))}.${doubt}</li>`;
}

/** @param {Node[] | undefined} all @returns {Html | undefined} */
export const rules = (all) => (all?.length > 0 ? html`<ul>${all.map(sentence)}</ul>` : undefined);
