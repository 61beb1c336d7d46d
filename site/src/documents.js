// Reads the bundled documents.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LosslessNumber, parse } from 'lossless-json';

/** @typedef {Record<string, any>} Node A part of a document; docs/spec-conventions.md explains the keys. */
/** @typedef {'usdm' | 'coinm'} Market */
/** @typedef {Record<string, Node>} Bundle The documents, by name. */

/** @type {Record<Market, string>} */
export const MARKETS = { usdm: 'USD-M', coinm: 'COIN-M' };

const NAMES = ['usdm-rest', 'coinm-rest', 'usdm-streams', 'coinm-streams', 'websocket-api', 'errors'];

export class BundleError extends Error {}

/** Examples hold ids and decimals that a JavaScript number would alter. @param {string} digits */
const exactNumber = (digits) => (String(Number(digits)) === digits ? Number(digits) : new LosslessNumber(digits));

/** Below this rule, the bundler repeats the `x-` keys in words. The site renders the keys themselves. @param {string} key @param {unknown} value */
const withoutNotes = (key, value) => (key === 'description' && typeof value === 'string' ? value.split('\n\n---\n\n')[0] : value);

/** @param {string} text @returns {any} */
export const parseJson = (text) => parse(text.replace(/^\uFEFF/, ''), withoutNotes, exactNumber);

/** @param {string} market @returns {string} */
export const otherMarket = (market) => Object.keys(MARKETS).find((other) => other !== market);

/** @param {string} folder @returns {Bundle} */
export function readBundle(folder) {
  return Object.fromEntries(
    NAMES.map((name) => {
      const file = join(folder, `${name}.json`);
      try {
        return [name, parseJson(readFileSync(file, 'utf8'))];
      } catch (cause) {
        throw new BundleError(`Cannot read ${file}: ${cause.message}\nBundle the documents: ./mvnw compile -pl spec -am`);
      }
    }),
  );
}

/**
 * Follows `$ref`, and an `allOf` of one. `typeName` in the result names the schema that was reached last.
 * @param {Node} document @param {Node} node @returns {Node}
 */
export function resolve(document, node) {
  if (node.$ref) {
    const keys = node.$ref.split('/').slice(1).map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
    const target = keys.reduce((parent, key) => parent?.[key], document);
    if (!target) throw new BundleError(`${node.$ref} points to nothing in "${document.info.title}".`);
    return { ...(keys[1] === 'schemas' && { typeName: keys[2] }), ...resolve(document, target) };
  }
  if (node.allOf?.length === 1) {
    const { allOf, ...own } = node;
    return { ...resolve(document, allOf[0]), ...own };
  }
  return node;
}

/** @param {Node} document @returns {Node[]} its operations, each with `method`, `path` and resolved `parameters` */
export const restOperations = (document) =>
  Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
      parameters: (operation.parameters ?? []).map((parameter) => resolve(document, parameter)),
      reply: resolve(document, operation.responses['200']),
    })),
  );
