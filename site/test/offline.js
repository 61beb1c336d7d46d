// One Chromium for a test file, and pages of the built site in it.
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { chromium } from 'playwright-core';

export const site = new URL('../target/site/', import.meta.url).href;
const PATIENCE_MILLIS = 120_000;

/** @typedef {import('playwright-core').Page} Page */
/** @type {import('playwright-core').Browser} */
let browser;
before(async () => (browser = await chromium.launch({ executablePath: process.env.CHROMIUM })));
after(() => browser?.close());

/** Fails on a console error, or on a request for anything but the site's files. @param {number} width @param {(page: Page) => Promise<void>} steps */
export async function offline(width, steps) {
  const context = await browser.newContext({ offline: true, viewport: { width, height: 800 } });
  context.setDefaultTimeout(PATIENCE_MILLIS);
  const page = await context.newPage();
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(site) || faults.push(request.url()));
  await page.goto(`${site}index.html`);
  await steps(page);
  await context.close();
  assert.deepEqual(faults, []);
}

/** @param {Page} page @param {string} query @returns {Promise<string | undefined>} where the first result leads */
export async function search(page, query) {
  await page.fill('#search', query);
  await page.waitForSelector('#count:not(:has-text("Loading"))');
  return (await page.evaluate(() => document.querySelector('#results a')?.href))?.slice(site.length);
}
