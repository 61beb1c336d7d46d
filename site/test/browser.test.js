import assert from 'node:assert/strict';
import { test } from 'node:test';
import { offline, search, site } from './offline.js';

test('the keyboard alone finds an operation and then an error code', () =>
  offline(1400, async (page) => {
    await page.keyboard.press('/');
    await page.keyboard.type('placeOrder');
    await page.waitForSelector('#results a');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site}coinm-rest/placeOrder.html`);
    assert.equal(await page.textContent('.wire'), 'POST /dapi/v1/order');

    await search(page, '-2019');
    await page.keyboard.press('Enter');
    await page.waitForURL(/errors\/margin\.html#/);
    assert.match(await page.textContent(':target'), /-2019[^]*Margin is insufficient/);
  }));

test('the search takes names as people type or paste them', () =>
  offline(1400, async (page) => {
    const expected = {
      ' PLACE order ': /^usdm-rest\/placeOrder\.html$/,
      'DELETE /dapi/v1/order': /^coinm-rest\/cancelOrder\.html$/,
      'https://fapi.binance.com/fapi/v1/klines?symbol=BTCUSDT': /^usdm-rest\/listKlines\.html$/,
      'btcusdt@depth5@100ms': /^usdm-streams\/partialDepth\.html$/,
      ORDER_TRADE_UPDATE: /^usdm-streams\/orderUpdate\.html$/,
      'order.place': /^websocket-api\/usdm\.placeOrder\.html$/,
      liquidationPrice: /#reply\..*liquidationPrice$/,
      1021: /^errors\/clock\.html#/,
      '\u22121021': /^errors\/clock\.html#/,
    };
    for (const [query, url] of Object.entries(expected)) assert.match((await search(page, query)) ?? '', url, query);
    assert.equal(await search(page, '<img src=x> ['), undefined);
    assert.match(await page.textContent('#count'), /Nothing matches "<img src=x> \["/);
  }));

test('on a phone, a result opens and no page scrolls sideways', () =>
  offline(360, async (page) => {
    await search(page, 'getExchangeInfo tickSize');
    await page.click('#results a');
    await page.waitForURL(/getExchangeInfo\.html#.*tickSize$/);
    assert.ok(await page.isVisible(':target'));
    for (const path of ['usdm-rest/index', 'usdm-rest/placeOrders', 'usdm-streams/continuousKlines', 'errors/filter', 'guides/signing', 'coinm-rest/listFills']) {
      await page.goto(`${site}${path}.html`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, path);
    }
  }));

test('an HTTP status leads to its own verdict, never to an error code that starts alike', () =>
  offline(1400, async (page) => {
    for (const query of ['500', '502', '503', '504', 'HTTP 504', '503 Service Unavailable', '502 {"code":-1001}', '<html><title>502 Bad Gateway</title>']) {
      await page.goto(`${site}index.html`);
      // Enter may come before the index has loaded.
      await page.fill('#search', query);
      await page.keyboard.press('Enter');
      await page.waitForURL(/errors\/http\.html#/);
      assert.match(await page.textContent(':target'), /^HTTP 5xx\s*outcome unknown/, query);
    }
    for (const [query, anchor] of [['429', 'http-429'], ['400', 'http-4xx'], ['408', 'http-408'], ['503 throttled', 'http-503']]) {
      assert.match(await search(page, query), new RegExp(`#${anchor}-`), query);
    }
  }));

test("the search knows traders' words, values, topics and pasted replies", () =>
  offline(1400, async (page) => {
    const expected = {
      'stop-loss': /^usdm-rest\/placeAlgoOrder\.html$/,
      'Stop Loss': /^usdm-rest\/placeAlgoOrder\.html$/,
      'take profit': /^usdm-rest\/placeAlgoOrder\.html$/,
      STOP_MARKET: /^usdm-rest\/placeAlgoOrder\.html#parameter\.type=STOP_MARKET$/,
      GTX: /^usdm-rest\/placeOrder\.html#parameter\.timeInForce=GTX$/,
      PARTIALLY_FILLED: /\.status=PARTIALLY_FILLED$/,
      'partially filled': /\.status=PARTIALLY_FILLED$/,
      'cancel order coinm': /^coinm-rest\/cancelOrder\.html$/,
      'margin is insufficient': /#MARGIN_NOT_SUFFICIENT$/,
      'how to sign a request': /^guides\/signing\.html$/,
      signing: /^guides\/signing\.html$/,
      'X-MBX-APIKEY': /^guides\/signing\.html$/,
      testnet: /^guides\/environments\.html$/,
      'rate limits': /^guides\/rate-limits\.html$/,
      'rate limit': /^guides\/rate-limits\.html$/,
      timeout: /^guides\/outcome-unknown\.html$/,
      '{"code":-2019,"msg":"Margin is insufficient."}': /#MARGIN_NOT_SUFFICIENT$/,
      '400 {"code": -4120, "msg": "Words that have changed"}': /#STOP_ORDER_SWITCH_ALGO$/,
      'APIError(code=-1021): Timestamp for this request is outside': /^errors\/clock\.html#/,
      '{"code":-9999,"msg":"Margin is insufficient."}': /^errors\/margin\.html#/,
      'wss://fstream.binance.com/public/ws/btcusdt@bookTicker': /^usdm-streams\/bookTicker\.html$/,
    };
    for (const [query, url] of Object.entries(expected)) assert.match((await search(page, query)) ?? '', url, query);

    await search(page, 'PARTIALLY_FILLED');
    await page.keyboard.press('Enter');
    await page.waitForSelector(':target:has-text("PARTIALLY_FILLED")');
  }));

test('a key of an event is found in the case that was typed', () =>
  offline(1400, async (page) => {
    for (const key of ['i', 'X', 'x', 'L', 'l', 'S', 's', 'N', 'n', 'ap', 'AP']) {
      for (const query of [`ORDER_TRADE_UPDATE ${key}`, `ORDER_TRADE_UPDATE "${key}"`, `"${key}": ORDER_TRADE_UPDATE`, `o.${key} orderUpdate`]) {
        assert.equal(await search(page, query), `usdm-streams/orderUpdate.html#event.o.${key}`, query);
      }
      assert.match(await search(page, `"${key}"`), new RegExp(`\\.${key}$`), key);
    }
  }));

test("an error's hit names its market and its outcome", () =>
  offline(1400, async (page) => {
    const expected = { '-4188': /USD-M -5028, COIN-M -4188 · not executed/, '-5040': /USD-M only/, '-1007': /USD-M and COIN-M · outcome unknown/ };
    for (const [query, note] of Object.entries(expected)) {
      await search(page, query);
      assert.match(await page.textContent('#results a'), note);
    }
  }));

test('advice and steps link to the next operation, in the same market', () =>
  offline(1400, async (page) => {
    const steps = [
      ['errors/order-parameters.html', '#STOP_ORDER_SWITCH_ALGO p:has-text("What to do")', 'usdm-rest/placeAlgoOrder'],
      ['errors/server.html', '.entry:has(h2:has-text("-1007")) p:has-text("What to do")', 'usdm-rest/getOrder'],
      ['coinm-streams/depth.html', '.intro ol', 'coinm-rest/getDepth'],
    ];
    for (const [path, text, next] of steps) {
      await page.goto(site + path);
      await page.click(`${text} a`);
      assert.equal(page.url(), `${site}${next}.html`);
    }
  }));

test('a stream has a whole URL, and an operation says how the other market differs', () =>
  offline(1400, async (page) => {
    await page.goto(`${site}usdm-streams/depth.html`);
    assert.match(await page.textContent('.facts'), /wss:\/\/fstream\.binance\.com\/public\/ws\/btcusdt@depth/);

    await page.goto(`${site}usdm-rest/placeOrder.html`);
    assert.match(await page.textContent('[id="parameter.goodTillDate"] .head'), /USD-M only/);
    assert.doesNotMatch(await page.textContent('[id="parameter.side"] .head'), /only|differs/);
    await page.goto(`${site}coinm-rest/listFills.html`);
    assert.match(await page.textContent('[id="parameter.symbol"] .head'), /differs in USD-M/);
    assert.deepEqual(await page.locator('tr:has(th > code:text-is("symbol")) td').allTextContents(), ['Optional', 'Required']);
  }));

test('going backwards, the focus is never under the header', () =>
  offline(1400, async (page) => {
    await page.goto(`${site}errors/filter.html`);
    await page.locator('main a').last().focus();
    for (let presses = 0; presses < 25; presses++) {
      await page.keyboard.press('Shift+Tab');
      const gap = await page.evaluate(
        () => document.activeElement.getBoundingClientRect().top - document.querySelector('header').getBoundingClientRect().bottom,
      );
      assert.ok(gap >= 0, `${-gap} px under the header`);
    }
    const position = await page.evaluate(() => scrollY);
    await page.keyboard.press('/');
    await page.keyboard.type('order');
    assert.equal(await page.evaluate(() => scrollY), position, 'searching moved the page');
  }));

test('every tab is on the screen, at any width', async () => {
  for (const width of [390, 901]) {
    await offline(width, async (page) => {
      const isShown = (tabs) =>
        tabs.map((tab) => {
          const { right, bottom } = tab.getBoundingClientRect();
          return right <= innerWidth && bottom <= tab.closest('header').getBoundingClientRect().bottom;
        });
      assert.deepEqual(await page.locator('header nav a').evaluateAll(isShown), Array(7).fill(true));
    });
  }
});
