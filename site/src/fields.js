// Parameters and schemas, as nested lists of fields.
import { MARKETS, resolve } from './documents.js';
import { code, codes, html, inline, join, prose } from './html.js';
import { badge, unverified } from './parts.js';

/** @typedef {import('./documents.js').Node} Node */
/** @typedef {import('./html.js').Html} Html */
/** @typedef {{name: string, schema: Node, required?: boolean, mark?: Html}} Field */
/** @typedef {[name: string, anchor: string, readable?: string]} Part */
/** @typedef {{fields: Part[], rareFields: Part[], values: Part[]}} Found What the search can lead to. Only one market or edition has a rare field. */

const FORMATS = {
  'decimal-string': 'decimal in a string',
  'integer-string': 'integer in a string',
  'boolean-string': '"true" or "false"',
};
const TIMES = { 'epoch-millis': 'epoch milliseconds', 'epoch-seconds': 'epoch seconds' };
const BOUNDS = {
  const: 'Always',
  default: 'Default',
  minimum: 'Minimum',
  maximum: 'Maximum',
  maxLength: 'Longest',
  pattern: 'Pattern',
  'x-pattern': 'Pattern',
  'x-name': 'In Java',
};
const LISTS = { 'x-none': 'Means none', 'x-aliases': 'Also sent as', 'x-also-types': 'Also seen as' };

/** @param {Node} document @param {Node} node @returns {string} */
export function typeLabel(document, node) {
  const schema = resolve(document, node);
  if (schema['x-json-array']) {
    const { items, maxItems } = schema['x-json-array'];
    return `JSON array of ${maxItems ? `up to ${maxItems} ` : ''}${typeLabel(document, items)}`;
  }
  if (schema['x-tuple']) return `${schema.typeName ?? 'row'} (positional array)`;
  if (schema.typeName || schema['x-enum']) return schema.typeName ?? schema['x-enum'];
  if (schema.oneOf) return schema.oneOf.map((each) => typeLabel(document, each)).join(' or ');
  if (schema.items && !Array.isArray(schema.items)) return `array of ${typeLabel(document, schema.items)}`;
  if (schema.additionalProperties?.constructor === Object) return `map of ${typeLabel(document, schema.additionalProperties)}`;
  if (schema['x-time']) return TIMES[schema['x-time']];
  if (schema['x-duration']) return schema['x-duration'].replace('millis', 'milliseconds');
  return FORMATS[schema.format] ?? schema.format ?? [schema.type ?? 'any'].flat().join(' or ');
}

/** @param {Node} document @param {Node} node @returns {Node[]} the distinct objects and tuples that the node is or holds */
function shapes(document, node) {
  const schema = resolve(document, node);
  if (schema.properties || schema['x-tuple']) return [schema];
  const inner = schema.oneOf ?? [schema['x-json-array']?.items ?? schema.items ?? schema.additionalProperties ?? []].flat();
  return inner
    .flatMap((each) => shapes(document, each))
    .filter((shape, i, all) => all.findIndex((other) => other.typeName === shape.typeName) === i);
}

/** @param {Node} shape @returns {Field[]} */
export const fieldsOf = (shape) =>
  shape['x-tuple']?.map((schema, i) => ({ name: `[${i}] ${schema.name}`, schema })) ??
  Object.entries(shape.properties).map(([name, schema]) => ({ name, schema, required: shape.required?.includes(name) }));

/** Renders the fields of one page, and collects their names and anchors for the search. */
export class FieldLists {
  /** @type {Found} */
  found = { fields: [], rareFields: [], values: [] };

  /** @param {Node} document */
  constructor(document) {
    this.document = document;
  }

  /** @param {Field[]} fields @param {string} parent the anchor of what holds them @param {string[]} [within] enclosing types */
  list(fields, parent, within = []) {
    return fields.length > 0 && html`<ul class="fields">${fields.map((field) => this.#row(field, parent, within))}</ul>`;
  }

  /** @param {Node} node @param {string} anchor @returns {Html} */
  schema(node, anchor) {
    const all = shapes(this.document, node);
    return html`<p class="type">${typeLabel(this.document, node)}</p>${all.map(
      (shape, i) =>
        html`${all.length > 1 && html`<h3>${shape.typeName}</h3>`}${prose(shape.description)}${unverified(shape)}${this.list(
          fieldsOf(shape),
          i === 0 ? anchor : `${anchor}.${shape.typeName}`,
        )}`,
    )}`;
  }

  /** @param {Node} schema @param {string} anchor of its field @returns {Html | undefined} */
  #values(schema, anchor) {
    const known = schema.enum ?? schema['x-extensible-enum'];
    if (!known) return undefined;
    const source = this.document.components.schemas[schema['x-enum']] ?? schema;
    const order = (source['x-extensible-enum'] ?? known).map(String);
    const meaning = (value) => source['x-enum-descriptions']?.[order.indexOf(String(value))];
    const isExplained = known.some(meaning);
    const isName = (value) => /^[A-Za-z]\w+$/.test(value);
    this.found.values.push(...known.filter(isName).map((value) => [value, isExplained ? `${anchor}=${value}` : anchor]));
    const label = html`${schema.enum ? 'One of' : 'Known values'}: ${codes(known)}`;
    if (!isExplained) return html`<p class="small">${label}</p>`;
    return html`<details class="small"><summary>${label}</summary><ul>${known.map(
      (value) => html`<li${isName(value) && html` id="${anchor}=${value}"`}>${code(value)} ${inline(meaning(value))}</li>`,
    )}</ul></details>`;
  }

  /** @param {Field} field @param {string} parent @param {string[]} within @returns {Html} */
  #row({ name, schema: node, required, mark }, parent, within) {
    const schema = resolve(this.document, node);
    const bareName = name.replace(/^\[\d+\] /, '');
    const anchor = `${parent}.${bareName}`;
    const found = schema['x-markets'] || schema['x-legacy'] ? this.found.rareFields : this.found.fields;
    if (schema['x-name']) found.push([bareName, anchor, schema['x-name']], [schema['x-name'], anchor]);
    else found.push([bareName, anchor]);
    found.push(...(schema['x-aliases'] ?? []).map((alias) => [alias, anchor]));
    const marks = [
      required && badge('required', 'accent'),
      mark,
      schema['x-markets']?.map((market) => badge(`${MARKETS[market]} only`)),
      schema.deprecated && badge('deprecated', 'warn'),
      schema['x-legacy'] && badge('older editions or other venues only', 'warn'),
      schema['x-unused'] && badge('unused'),
      schema['x-secret'] && badge('secret', 'warn'),
      schema['x-lower-case'] && badge('in lower case'),
    ];
    const notes = [
      ...Object.entries(BOUNDS).map(([key, label]) => key in schema && html`${label}: ${code(schema[key])}`),
      ...Object.entries(LISTS).map(([key, label]) => key in schema && html`${label}: ${codes(schema[key])}`),
    ].filter(Boolean);
    const nested = shapes(this.document, schema)
      .filter((shape) => !shape.typeName || !within.includes(shape.typeName))
      .map(
        (shape) =>
          html`<details ${within.length === 0 && 'open'}><summary>Fields of ${shape.typeName ?? name}</summary>${this.list(
            fieldsOf(shape),
            anchor,
            [...within, shape.typeName],
          )}</details>`,
      );
    return html`<li id="${anchor}"><p class="head"><a href="#${anchor}">${code(name)}</a> <span class="type">${typeLabel(
      this.document,
      schema,
    )}</span> ${marks}</p>${prose(schema.description)}${notes.length > 0 && html`<p class="small">${join(notes, ' · ')}</p>`}${this.#values(
      schema,
      anchor,
    )}${unverified(schema)}${nested}</li>`;
  }
}
