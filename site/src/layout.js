// The frame of every page, and the pages that list others.
import { code, html, inline } from './html.js';
import { overview } from './overview.js';
import { badge, sample } from './parts.js';

/** @typedef {import('./html.js').Html} Html */
/** @typedef {{anchor: string, title: string, names: string[], summary: string, text?: string, note?: string, status?: string, isGeneral?: boolean}} Entry */
/**
 * @typedef {object} Page
 * @property {string} id Its file name
 * @property {string} [title] Its heading, if that is not the id
 * @property {string} [market] Where its book has both
 * @property {string} [text] More words by which the search finds it
 * @property {string} group
 * @property {string} summary
 * @property {unknown} body
 * @property {string} [wire] The path, stream name or method
 * @property {boolean} [deprecated]
 * @property {unknown[]} [aliases] Other names by which the search finds it
 * @property {import('./fields.js').Found} [found]
 * @property {Entry[]} [entries] Parts that the search lists by themselves
 */
/** @typedef {{id: string, title: string, document: import('./documents.js').Node, pages: Page[]}} Book */

const CLIENTS = `UsdmClient usdm = UsdmClient.builder()
    .environment(Environment.DEMO)
    .credentials(Credentials.fromEnvironment())
    .build();`;
const POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file:; img-src data:";

/** @param {Book} book @returns {[string, Page[]][]} */
const groups = (book) =>
  [...new Set(book.pages.map((page) => page.group))].map((group) => [
    group[0].toUpperCase() + group.slice(1).replace(/-(?=[a-z])/g, ' '),
    book.pages.filter((page) => page.group === group),
  ]);

/** @param {string} summary */
const sentence = (summary) => inline(summary.replace(/\.?\s*$/, '.'));

/** @param {boolean} isCurrent */
const current = (isCurrent) => isCurrent && html` aria-current="page"`;

/** @param {Book} book @param {Page} [shown] */
const sidebar = (book, shown) =>
  html`<nav class="sidebar" aria-label="${book.title}"><a href="index.html"${current(!shown)}>Overview</a>${groups(book).map(
    ([title, pages]) =>
      html`<h2>${title}</h2>${pages.map(
        (page) => html`<a href="${page.id}.html"${current(page === shown)}>${page.deprecated ? html`<s>${page.id}</s>` : (page.title ?? page.id)}</a>`,
      )}`,
  )}</nav>`;

/** @param {Book[]} books @param {string} title @param {unknown} content @param {Book} [book] @param {Page} [page] @returns {Html} */
function frame(books, title, content, book, page) {
  const root = book ? '../' : './';
  return html`<!doctype html>
<html lang="en" data-root="${root}" data-book="${book?.title}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title} · Binance futures reference</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}site.css">
<script defer src="${root}ranking.js"></script>
<script defer src="${root}search.js"></script>
<script defer src="${root}page.js"></script>
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header>
<a class="brand" href="${root}index.html">Binance futures <span>unofficial reference</span></a>
<div class="search" role="search">
<input id="search" type="search" role="combobox" aria-label="Search" aria-controls="results" aria-expanded="false" aria-autocomplete="list"
 autocomplete="off" autocapitalize="off" spellcheck="false" placeholder="Search operations, streams, fields, error codes ( / )">
<div id="popup" hidden><p id="count" role="status"></p><div id="results" role="listbox" aria-label="Results"></div></div>
</div>
<nav aria-label="Documents">${books.map((each) => html`<a href="${root}${each.id}/index.html"${current(each === book)}>${each.title}</a>`)}</nav>
</header>
<div class="frame"><main id="content">${content}</main>${book && sidebar(book, page)}</div>
</body>
</html>
`;
}

/** @param {Book[]} books @param {Book} book @param {Page} page @param {import('./links.js').Links} links @returns {Html} */
export function contentPage(books, book, page, links) {
  const title = page.title ?? page.id;
  const body = links.addTo(html`${page.body}`, `${book.id}/${page.id}.html`, page.market ?? book.document['x-market']);
  const isOtherMarket = (other) => other !== book && other.id.split('-')[1] === book.id.split('-')[1];
  const twin = books.find((other) => isOtherMarket(other) && other.pages.some(({ id }) => id === page.id));
  const content = html`<p class="small"><a href="index.html">${book.title}</a>${
    twin && html` · <a href="../${twin.id}/${page.id}.html">also in ${twin.title}</a>`
  }</p><h1>${title}</h1><p class="lead">${sentence(page.summary)}</p>${page.wire && html`<p class="wire">${code(page.wire)}</p>`}${body}`;
  return frame(books, `${title} · ${book.title}`, content, book, page);
}

/** @param {Book[]} books @param {Book} book @param {import('./links.js').Links} links @returns {Html} */
export function bookPage(books, book, links) {
  const line = (page) =>
    html`<li><a href="${page.id}.html">${page.title ?? page.id}</a> ${page.wire && code(page.wire)} ${
      page.deprecated && badge('deprecated', 'warn')
    }<br>${sentence(page.summary)}</li>`;
  const lists = groups(book).map(([title, pages]) => html`<h2>${title}</h2><ul class="plain">${pages.map(line)}</ul>`);
  const about = links.addTo(overview(book.document), `${book.id}/index.html`, book.document['x-market']);
  const jump = book.document.servers && html`<p class="small"><a href="#pages">Go to the list of pages</a></p>`;
  const content = html`<div class="text"><h1>${book.title}</h1>${jump}${about}<div id="pages">${lists}</div></div>`;
  return frame(books, book.title, content, book);
}

/** @param {Book[]} books @returns {Html} */
export function homePage(books) {
  const card = ({ id, title, document, pages }) =>
    html`<a href="${id}/index.html"><strong>${title}</strong>${
      document.errors ? `${document.errors.length} errors` : `${pages.length} ${document.paths ? 'operations' : 'pages'}`
    }</a>`;
  const content = html`<div class="text"><h1>Binance futures reference</h1>
<p class="lead">Every operation, stream and error of USD-M and COIN-M futures, with its cost, its fields and the Java call.</p>
<p>New here? <a href="guides/environments.html">Start the mock</a>, then <a href="guides/signing.html">sign a request</a> and send it with curl.</p>
<div class="cards">${books.map(card)}</div>
<p>This is version ${books.find(({ document }) => document.info).document.info.version} of an unofficial description, made from public documents and recorded traffic.
It has not been checked against the live exchange. A note marked <strong>Unverified</strong> says what rests on one source or on inference.</p>
<h2>The Java calls</h2>
<p>They use a client named <code>usdm</code> or <code>coinm</code>. Build one and share it; a <code>CoinmClient</code> is built the same way.</p>
${sample('Java', 'java-setup', CLIENTS)}</div>`;
  return frame(books, 'Home', content);
}
