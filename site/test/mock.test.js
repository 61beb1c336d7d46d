// Does what the pages say, on a mock of its own. Only the ports and the way to start `futures` are changed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { shellWord } from '../src/commands.js';
import { offline, site } from './offline.js';

const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
const futures = [java, '-Xmx400m', '-XX:TieredStopAtLevel=1', '-cp', process.env.SITE_CLASSPATH, 'io.github.binancefutures.cli.Main'];
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^BINANCE_|_proxy$/i.test(name)));
const { unescapeAll } = new MarkdownIt().utils;

/** @type {import('node:child_process').ChildProcess} */
let mock;
/** @type {Record<string, string>} the mock's host and port, by scheme */
const hosts = {};

before(async () => {
  mock = spawn(futures[0], [...futures.slice(1), 'mock'], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  for await (const line of createInterface(mock.stdout)) {
    for (const [, scheme, host] of line.matchAll(/(http|ws):\/\/(127\.0\.0\.1:\d+)/g)) hosts[scheme] = host;
    if (hosts.http && hosts.ws) break;
  }
  mock.stdout.resume();
  assert.ok(hosts.http && hosts.ws, 'the mock did not start');
});
after(() => mock?.kill());

/** @param {string} text */
const onThisMock = (text) => text.replaceAll('127.0.0.1:8080', hosts.http).replaceAll('127.0.0.1:8081', hosts.ws);

/** @param {string} lines @returns {string} what they print */
function paste(lines) {
  assert.doesNotMatch(lines, /binance\.com|--env/);
  const script = onThisMock(lines).replace('./futures', () => futures.map(shellWord).join(' '));
  return execFileSync('sh', ['-ec', script], { env, encoding: 'utf8', stdio: 'pipe', timeout: 120_000 });
}

/** @param {import('playwright-core').Page} page @param {string} path @param {string} title @returns {Promise<string>} */
async function sampleOn(page, path, title) {
  await page.goto(site + path);
  return page.textContent(`figure:has(figcaption:has-text("${title}")) pre`);
}

test('the curl line and the command line of placeOrder each place an order', () =>
  offline(1400, async (page) => {
    const samples = [
      ['guides/signing.html', 'curl'],
      ['coinm-rest/placeOrder.html', 'curl'],
      ['usdm-rest/placeOrder.html', 'Command line'],
      ['websocket-api/usdm.placeOrder.html', 'Command line'],
    ];
    for (const [path, title] of samples) assert.equal(JSON.parse(paste(await sampleOn(page, path, title))).status, 'NEW', path);
  }));

test("a stream's command line reads an event", () =>
  offline(1400, async (page) => {
    const line = await sampleOn(page, 'coinm-streams/markPrice.html', 'Command line');
    assert.equal(JSON.parse(paste(`${line} --count 1`)).s, 'BTCUSD_PERP');
  }));

test('a request that follows the worked example is accepted', () =>
  offline(1400, async (page) => {
    const [, method, path, query, signature, host, header, key] = (await sampleOn(page, 'guides/signing.html', 'The whole request')).match(
      /^(\w+) (\S+)\?(\S+)&signature=(\w+) HTTP\/1\.1\nHost: (\S+)\n(\S+): (\S+)/,
    );
    const secret = await page.textContent('dt:text-is("Secret") + dd');
    assert.equal(paste(`printf %s '${query}' | openssl dgst -sha256 -hmac ${secret}`).trim().split(' ').at(-1), signature);

    const fresh = query.replace(/timestamp=\d+/, `timestamp=${Date.now()}`);
    const url = `http://${onThisMock(host)}${path}?${fresh}&signature=${createHmac('sha256', secret).update(fresh).digest('hex')}`;
    assert.equal((await fetch(url, { method, headers: { [header]: key } })).status, 200);
  }));

test("no operation's curl line is refused for its key, signature or form", async () => {
  for (const book of ['usdm-rest', 'coinm-rest']) {
    for (const file of readdirSync(new URL(book, site)).filter((name) => name !== 'index.html')) {
      const page = readFileSync(new URL(`${book}/${file}`, site), 'utf8');
      // The mock rightly refuses what the exchange has removed, and one download uses most of a minute's weight.
      if (/no longer serves|compatible venue has it/.test(page)) continue;
      if (/^start\w+Download/.test(file)) await fetch(`http://${hosts.http}/admin/reset`, { method: 'POST' });
      const reply = paste(page.match(/data-language="shell">([^<]+)</)[1].replace(/&\w+;/g, unescapeAll));
      assert.match(reply, /^[[{]/, file);
      assert.doesNotMatch(reply, /"code":-(1003|102[12]|110\d|201[45]|5000)\b/, `${book}/${file}`);
    }
  }
});
