// Writes the whole site.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BundleError, MARKETS, otherMarket } from './documents.js';
import { errorPages } from './error-pages.js';
import { guidePages } from './guides.js';
import { bookPage, contentPage, homePage } from './layout.js';
import { Links } from './links.js';
import { restPages } from './rest-pages.js';
import { searchIndex } from './search-index.js';
import { streamPages } from './stream-pages.js';
import { websocketPages } from './websocket-pages.js';

/** @typedef {import('./documents.js').Bundle} Bundle */

/** @param {Bundle} bundle @param {Links} links @returns {import('./layout.js').Book[]} */
function booksOf(bundle, links) {
  const book = (id, title, pages) => ({ id, title, document: bundle[id] ?? {}, pages });
  const markets = Object.entries(MARKETS);
  const rest = (id) => restPages(bundle[`${id}-rest`], bundle[`${otherMarket(id)}-rest`], bundle.errors);
  const streams = (id) => streamPages(bundle[`${id}-streams`], bundle[`${id}-rest`], bundle[`${otherMarket(id)}-streams`]);
  return [
    book('guides', 'Guides', guidePages(bundle)),
    ...markets.map(([id, name]) => book(`${id}-rest`, `${name} REST`, rest(id))),
    ...markets.map(([id, name]) => book(`${id}-streams`, `${name} streams`, streams(id))),
    book('websocket-api', 'WebSocket API', websocketPages(bundle)),
    book('errors', 'Errors', errorPages(bundle, links)),
  ];
}

/** @param {Bundle} bundle @returns {Map<string, string>} the text of each generated file, by its path in the site */
export function renderSite(bundle) {
  const links = new Links(bundle);
  const books = booksOf(bundle, links);
  const files = new Map([
    ['index.html', homePage(books).markup],
    ['search-index.js', searchIndex(books)],
  ]);
  for (const book of books) {
    files.set(`${book.id}/index.html`, bookPage(books, book, links).markup);
    for (const page of book.pages) {
      const path = `${book.id}/${page.id}.html`;
      if (!/^\w[\w.-]*$/.test(page.id) || files.has(path)) throw new BundleError(`"${page.id}" cannot name a page of ${book.id}. Rename it.`);
      files.set(path, contentPage(books, book, page, links).markup);
    }
  }
  return files;
}

/** Replaces the folder. @param {Map<string, string>} files @param {string} folder */
export function writeSite(files, folder) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(fileURLToPath(new URL('../assets', import.meta.url)), folder, { recursive: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
