// The error catalogue: one page for each category, and one for HTTP failures.
import { BundleError, MARKETS, restOperations } from './documents.js';
import { code, codes, html, inline, join, prose } from './html.js';
import { badge, facts, unverified } from './parts.js';

/** @typedef {import('./documents.js').Node} Node */
/** @typedef {import('./documents.js').Bundle} Bundle */

const RETRIES = { never: 'do not repeat unchanged', later: 'may succeed later', 'after-clock-sync': 'repeat after a clock sync' };

/** @param {Node} error @returns {number[]} */
const numbers = (error) => [...new Set(Object.values(error.codes))];

/** What a gateway's own error page says. The search takes these words for the status class. */
const REASONS = { '5xx': 'Internal Server Error, Bad Gateway, Service Unavailable, Gateway Timeout', 408: 'Request Timeout', 429: 'Too Many Requests' };

/** @param {Node} failure @param {number} position in the catalogue @returns {string} */
export const httpAnchor = (failure, position) => `http-${failure.status}-${position}`;

/** @param {Node} failure */
const outcome = (failure) => (failure.outcome === 'unknown' ? 'outcome unknown' : 'not executed');

/** @param {Node} error @returns {string} */
function marketsOf(error) {
  const markets = Object.entries(error.codes);
  if (markets.length === 1) return `${MARKETS[markets[0][0]]} only`;
  return numbers(error).length === 1 ? 'USD-M and COIN-M' : markets.map(([market, number]) => `${MARKETS[market]} ${number}`).join(', ');
}

/** @param {Node} failure */
const verdict = (failure) => [
  badge(outcome(failure), failure.outcome === 'unknown' ? 'warn' : ''),
  badge(RETRIES[failure.retry]),
  failure.legacy && badge('not listed today', 'warn'),
];

/** @param {Node} failure */
const explanation = (failure) =>
  html`${prose(failure.meaning)}<p><strong>What to do.</strong> ${inline(failure.advice)}</p>${unverified(failure)}`;

/** @param {Node} catalogue @param {string} market @param {number[] | undefined} known */
export function knownErrors(catalogue, market, known) {
  const line = (number) => {
    const error = catalogue.errors.find((each) => each.codes[market] === number);
    if (!error) throw new BundleError(`An operation of ${market} lists the error ${number}. Add it to the catalogue.`);
    return html`<li><a href="../errors/${error.category}.html#${error.name}">${code(number)} ${error.name}</a> ${inline(error.meaning)}</li>`;
  };
  return known?.length > 0 && html`<ul class="plain">${known.map(line)}</ul>`;
}

/** @param {Node} error @param {[string, Node[]][]} operations by market */
function errorEntry(error, operations) {
  const sources = operations.map(([market, all]) => [
    `Known from, in ${MARKETS[market]}`,
    all.filter((operation) => operation['x-errors']?.includes(error.codes[market])).map(
      ({ operationId }) => html`<a href="../${market}-rest/${operationId}.html">${operationId}</a>`,
    ),
  ]);
  return html`<section class="entry" id="${error.name}"><h2><a href="#${error.name}">${codes(numbers(error))} ${error.name}</a></h2>
    <p>${badge(marketsOf(error), 'accent')}${verdict(error)}</p>${explanation(error)}${facts([
      ['HTTP status', error.status],
      ['Typical message', error.message],
      ['In Java', html`<code data-language="java-value">ErrorCode.${error.name}</code>`],
      ['Former names', error.formerNames && codes(error.formerNames)],
      ...sources.map(([label, links]) => [label, links.length > 0 && join(links, ', ')]),
    ])}</section>`;
}

/** @param {Node[]} failures @returns {import('./layout.js').Page} */
function httpPage(failures) {
  const entries = failures.map((failure, i) => ({
    anchor: httpAnchor(failure, i),
    title: `HTTP ${failure.status}${failure.messageStartsWith ? ` "${failure.messageStartsWith}"` : ''}`,
    names: [String(failure.status), 'HTTP'],
    status: String(failure.status),
    isGeneral: !failure.messageStartsWith,
    note: outcome(failure),
    summary: failure.meaning,
    text: failure.messageStartsWith ?? REASONS[failure.status],
  }));
  return {
    id: 'http',
    group: 'statuses',
    summary: 'Failures by HTTP status and the start of the message. The first match counts.',
    body: failures.map(
      (failure, i) => html`<section class="entry" id="${entries[i].anchor}"><h2>${entries[i].title}</h2><p>${verdict(failure)}</p>${explanation(failure)}</section>`,
    ),
    entries,
  };
}

/** @param {Bundle} bundle @param {import('./links.js').Links} links @returns {import('./layout.js').Page[]} */
export function errorPages(bundle, links) {
  const operations = Object.keys(MARKETS).map((market) => [market, restOperations(bundle[`${market}-rest`])]);
  const categories = Object.entries(bundle.errors.categories).map(([id, summary]) => {
    const errors = bundle.errors.errors.filter((error) => error.category === id);
    return {
      id,
      group: 'categories',
      summary,
      body: errors.map((error) => links.addTo(errorEntry(error, operations), `errors/${id}.html`, Object.keys(error.codes)[0])),
      entries: errors.map((error) => ({
        anchor: error.name,
        title: `${numbers(error).join(', ')} ${error.name}`,
        names: [...numbers(error).map(String), error.name, ...(error.formerNames ?? [])],
        note: `${marketsOf(error)} · ${outcome(error)}`,
        summary: error.meaning,
        text: error.message,
      })),
    };
  });
  return [...categories, httpPage(bundle.errors.httpFailures)];
}
