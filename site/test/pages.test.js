import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { test } from 'node:test';
import { shellWord } from '../src/commands.js';
import { parseJson, readBundle } from '../src/documents.js';
import { example } from '../src/parts.js';
import { renderSite } from '../src/site.js';
import { VOCABULARY } from '../src/vocabulary.js';

const bundle = readBundle(process.env.SITE_BUNDLE);
const files = renderSite(bundle);
const pages = [...files].filter(([path]) => path.endsWith('.html'));

/** @param {string} path @returns {string} */
const textOf = (path) => files.get(path).replace(/<[^>]+>/g, '');

test('every link leads to a page and an anchor that exist', () => {
  const records = JSON.parse(files.get('search-index.js').replace(/^[^[]+|;\n$/g, ''));
  const links = [
    ...pages.flatMap(([path, text]) => [...text.matchAll(/<a [^>]*?href="(?!https?:)([^"]+)"/g)].map(([, href]) => [path, href])),
    ...records.flatMap(({ url, fields = [], values = [] }) => [url, ...[...fields, ...values].map(([, anchor]) => `${url}#${anchor}`)]).map((href) => ['.', href]),
  ];
  const broken = links.filter(([path, href]) => {
    const [file, anchor] = href.split('#');
    const target = files.get(file ? posix.join(posix.dirname(path), file) : path);
    return !target || (anchor && !target.includes(`id="${anchor}"`));
  });
  assert.ok(links.length > pages.length);
  assert.deepEqual(broken, []);
});

test('no page shows a value that failed to render', () => {
  assert.deepEqual(pages.filter(([, text]) => /\[object |>undefined|undefined<| undefined |\bNaN\b/.test(text)).map(([path]) => path), []);
});

test('every note on what is unverified is shown', () => {
  const letters = (text) => text.replace(/&\w+;|[^A-Za-z]/g, '');
  const shown = pages.map(([path]) => letters(textOf(path))).join('');
  const notes = new Set();
  JSON.stringify(bundle, (key, value) => (key === 'x-unverified' && notes.add(value), value));
  assert.ok(notes.size > 0);
  assert.deepEqual([...notes].filter((note) => !shown.includes(letters(note))), []);
});

test('an operation shows its security, costs, rules, errors and paging', () => {
  const order = textOf('usdm-rest/placeOrder.html');
  for (const fact of ['API key and signature', '1 of the 10-second limit', 'If type is LIMIT, give timeInForce and quantity', '-2019']) {
    assert.ok(order.includes(fact), fact);
  }
  assert.match(textOf('usdm-rest/listKlines.html'), /By limit: 1 up to 99, 2 up to 499[^]*1500 at most/);
  assert.match(textOf('usdm-rest/listFundingRates.html'), /500 per 5 minutes for each IP address/);
});

test('no rule forbids what its own condition gives', () => {
  assert.ok(textOf('usdm-rest/placeAlgoOrder.html').includes('If side is BUY and positionSide is LONG, do not set closePosition to true.'));
  assert.deepEqual(pages.filter(([path]) => /\b(\w+) is [^.]*, leave out \1\./.test(textOf(path))).map(([path]) => path), []);
});

test("the bundler's notes are not shown beside the facts that they repeat", () => {
  assert.deepEqual(pages.filter(([, text]) => /<hr>|<strong>(Weight:|Positions|Known values)/.test(text)).map(([path]) => path), []);
});

test("every word of the search's vocabulary has a page", () => {
  assert.deepEqual(Object.keys(VOCABULARY).filter((id) => !pages.some(([path]) => path.endsWith(`/${id}.html`))), []);
});

test('markup in the spec stays text', () => {
  const hostile = readBundle(process.env.SITE_BUNDLE);
  const markup = '"><img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](http://127.0.0.1/b.png)';
  Object.assign(hostile['usdm-rest'].paths['/fapi/v1/ping'].get, { summary: markup, description: markup, 'x-unverified': markup });
  const page = renderSite(hostile).get('usdm-rest/ping.html');
  assert.match(page, /&lt;img src=x/);
  assert.doesNotMatch(page, /<img|href="javascript/);
});

test('an example keeps every digit', () => {
  assert.match(example('Reply', 'madeUp', parseJson('[8389765519123456789, 1.10]')).markup, /8389765519123456789,\s+1\.10/);
});

test('a shell reads a command line back unchanged', () => {
  const value = `["it's $HOME", 2]`;
  assert.equal(execFileSync('sh', ['-c', `printf %s ${shellWord(value)}`], { encoding: 'utf8' }), value);
});

test('a missing document is named, with the next step', () => {
  assert.throws(() => readBundle('no-such-folder'), /usdm-rest\.json[^]*mvnw compile/);
});
