// The data that assets/ranking.js searches.
import { VOCABULARY } from './vocabulary.js';

/** @param {unknown[]} names @returns {string[]} */
const distinct = (names) => [...new Set(names.filter((name) => typeof name === 'string'))];

/** @param {string} summary @returns {string} */
const plain = (summary) => summary.replaceAll('`', '');

/** @param {import('./layout.js').Book[]} books @returns {string} a script, since a page on file:// cannot fetch JSON */
export function searchIndex(books) {
  const records = books.flatMap((book) =>
    book.pages.flatMap((page) => {
      const url = `${book.id}/${page.id}.html`;
      const names = [page.id, page.id.split('.').at(-1), page.title, page.wire, page.wire?.split(' ').at(-1)];
      const whole = {
        url,
        book: book.title,
        title: page.title ?? page.id,
        wire: page.wire,
        names: distinct([...names, ...(page.aliases ?? []), ...(VOCABULARY[page.id] ?? [])]),
        summary: plain(page.summary),
        text: page.text && plain(page.text),
        isCommon: page.id in VOCABULARY || undefined,
        deprecated: page.deprecated,
        fields: page.found && [...page.found.fields, ...page.found.rareFields],
        values: page.found?.values,
      };
      const parts = (page.entries ?? []).map(({ anchor, summary, ...entry }) => ({
        ...entry,
        url: `${url}#${anchor}`,
        book: book.title,
        summary: plain(summary),
      }));
      return [whole, ...parts];
    }),
  );
  return `window.searchRecords = ${JSON.stringify(records)};\n`;
}
