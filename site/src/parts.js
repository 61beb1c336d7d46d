// Pieces that several kinds of page share.
import { stringify } from 'lossless-json';
import { mockUrl, serversOf, serverUrl } from './addresses.js';
import { code, html, inline } from './html.js';

/** @typedef {import('./html.js').Html} Html */

const ORIGINS = { documented: "Values from the exchange's documents", madeUp: 'Made-up values' };
const UNITS = { Y: 'year', M: 'month', W: 'week', D: 'day', TH: 'hour', TM: 'minute', TS: 'second' };

/** @param {string} period ISO 8601 @returns {string} such as "5 minutes" */
export function duration(period) {
  const [, time, count, unit] = period.match(/^P(T?)([\d.]+)([A-Z])$/) ?? [];
  if (unit === 'S' && count.includes('.')) return `${Math.round(count * 1000)} milliseconds`;
  return unit ? `${count} ${UNITS[time + unit]}${count === '1' ? '' : 's'}` : period;
}

/** @param {string} period @returns {string} such as "per minute" */
export const per = (period) => `per ${duration(period).replace(/^1 /, '')}`;

/** @param {string} text @param {string} [tone] @returns {Html} */
export const badge = (text, tone = '') => html`<span class="badge ${tone}">${text}</span>`;

/** @param {string} label @param {unknown} content @returns {Html} */
export const notice = (label, content) => html`<p class="notice"><strong>${label}.</strong> ${content}</p>`;

/** @param {Record<string, any> | undefined} node @returns {Html | undefined} */
export const unverified = (node) => node?.['x-unverified'] && notice('Unverified', inline(node['x-unverified']));

/** Leaves out rows without a value. @param {[string, unknown][]} rows @returns {Html} */
export const facts = (rows) =>
  html`<dl class="facts">${rows
    .filter(([, value]) => value || value === 0)
    .map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;

/** Is left out if there is no content. @param {string} title @param {unknown} content @returns {Html | undefined} */
export const section = (title, content) =>
  content && content.length !== 0
    ? html`<section><h2 id="${title.toLowerCase().replace(/\W+/g, '-')}">${title}</h2>${content}</section>`
    : undefined;

/** @param {string} title @param {string} language @param {string} text @param {unknown} [note] @returns {Html} */
export const sample = (title, language, text, note) =>
  html`<figure><figcaption>${title} <span>${note}</span></figcaption><pre tabindex="0" data-language="${language}">${text}</pre></figure>`;

/** @param {string} title @param {string} origin the example's name @param {unknown} value @returns {Html} */
export const example = (title, origin, value) => sample(title, 'json', stringify(value, null, 2), ORIGINS[origin] ?? origin);

/** @param {string} title @param {Record<string, any>} message of AsyncAPI @returns {Html[]} */
export const messageExamples = (title, message) =>
  (message.examples ?? []).map((each) => example(title, each.name, each.payload));

/** @param {unknown} intro @param {unknown} samples @param {unknown} details @returns {Html} */
export const columns = (intro, samples, details) =>
  html`<div class="columns"><div class="intro">${intro}</div><div class="samples">${samples}</div><div class="details">${details}</div></div>`;

/** @param {Record<string, any>} document @param {string} market @param {string} path @returns {[string, Html][]} the whole URL in each environment */
export const socketUrls = (document, market, path) => [
  ...serversOf(document, market).map((server) => [`URL, ${server['x-environment']}`, code(serverUrl(server) + path)]),
  ['URL, mock', code(mockUrl(document, market) + path)],
];
