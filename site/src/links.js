// Turns the operations and error codes that a text names into links.
import { MARKETS, restOperations } from './documents.js';
import { Html } from './html.js';

/** @typedef {import('./documents.js').Bundle} Bundle */

/** What must stay as it is, or else a name: text is escaped, so every `<` starts a tag of ours. */
const KEPT_OR_NAME = /<(a|pre|summary)\b[^]*?<\/\1>|<[^>]*>|(?<![\w./=-])([a-z]+[A-Z]\w*|-\d{4}\b)/g;

export class Links {
  /** @type {Record<string, Map<string, string>>} paths in the site, by market and name */
  #targets;

  /** @param {Bundle} bundle */
  constructor(bundle) {
    const targetsIn = (market) =>
      new Map([
        ...restOperations(bundle[`${market}-rest`]).map(({ operationId }) => [operationId, `${market}-rest/${operationId}.html`]),
        ...bundle.errors.errors.map(({ codes, category, name }) => [String(codes[market]), `errors/${category}.html#${name}`]),
      ]);
    this.#targets = Object.fromEntries(Object.keys(MARKETS).map((market) => [market, targetsIn(market)]));
  }

  /** @param {Html} content @param {string} path of its page @param {string} [market] the one to prefer @returns {Html} */
  addTo(content, path, market) {
    const order = [this.#targets[market], ...Object.values(this.#targets)];
    return new Html(
      content.markup.replace(KEPT_OR_NAME, (text, _, name) => {
        const target = name && order.find((targets) => targets?.has(name))?.get(name);
        return target && !target.startsWith(path) ? `<a href="../${target}">${name}</a>` : text;
      }),
    );
  }
}
