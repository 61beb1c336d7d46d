// How an operation or a stream differs from its twin in the other market.
import { MARKETS } from './documents.js';
import { code, codes, html, join } from './html.js';
import { badge, section } from './parts.js';

/** @typedef {import('./fields.js').Field} Field */
/** @typedef {import('./html.js').Html} Html */
/** @typedef {{parameters: Field[], facts: [string, unknown][]}} Traits What is compared. */

const BOUNDS = { default: 'default', minimum: 'at least', maximum: 'at most' };

/** @param {Field | undefined} field @param {Field | undefined} other @returns {Html} its terms, where the other's are not the same */
function terms(field, other) {
  if (!field) return html`Not taken`;
  if (!other) return html`${field.required ? 'Required' : 'Optional'}${field.schema.deprecated && ', deprecated'}`;
  const [own, theirs] = [field.schema, other.schema];
  const ownValues = own.enum?.filter((value) => !theirs.enum?.includes(value)) ?? [];
  return join(
    [
      Boolean(field.required) !== Boolean(other.required) && (field.required ? 'Required' : 'Optional'),
      ...Object.entries(BOUNDS).map(([key, label]) => key in own && own[key] !== theirs[key] && html`${label} ${code(own[key])}`),
      ownValues.length > 0 && html`also takes ${codes(ownValues)}`,
    ],
    '; ',
  );
}

export class Differences {
  /** @type {[label: unknown, here: Html, there: Html][]} */
  #rows = [];
  /** @type {Map<string, Html>} */
  #marks = new Map();

  /** @param {string} market @param {Traits} here @param {Traits | undefined} there undefined if the other market has no twin */
  constructor(market, here, there) {
    this.here = MARKETS[market];
    this.there = Object.values(MARKETS).find((name) => name !== this.here);
    if (!there) return;
    const [ownFacts, theirFacts] = [new Map(here.facts), new Map(there.facts)];
    for (const label of new Set([...ownFacts.keys(), ...theirFacts.keys()])) {
      this.#add(label, html`${ownFacts.get(label)}`, html`${theirFacts.get(label)}`);
    }
    for (const name of new Set([...here.parameters, ...there.parameters].map((field) => field.name))) {
      const [own, theirs] = [here, there].map(({ parameters }) => parameters.find((field) => field.name === name));
      if (this.#add(code(name), terms(own, theirs), terms(theirs, own))) {
        this.#marks.set(name, badge(theirs ? `differs in ${this.there}` : `${this.here} only`, 'warn'));
      }
    }
  }

  /** @param {unknown} label @param {Html} here @param {Html} there @returns {boolean} whether they differ */
  #add(label, here, there) {
    return here.markup !== there.markup && this.#rows.push([label, here, there]) > 0;
  }

  /** @param {Field[]} parameters @returns {Field[]} */
  marked = (parameters) => parameters.map((field) => ({ ...field, mark: this.#marks.get(field.name) }));

  /** @returns {Html | undefined} */
  section() {
    const cell = (content) => html`<td>${content.markup ? content : '–'}</td>`;
    const rows = this.#rows.map(([label, here, there]) => html`<tr><th scope="row">${label}</th>${cell(here)}${cell(there)}</tr>`);
    const head = html`<tr><td></td><th scope="col">${this.here}</th><th scope="col">${this.there}</th></tr>`;
    return section(`Differences from ${this.there}`, rows.length > 0 && html`<table>${head}${rows}</table>`);
  }
}
