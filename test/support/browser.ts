import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';
import { issueCredential } from '#accounts';
import { connect } from '#database';
import { ENTITIES } from '#review';
import { readSettings } from '#settings';
import { pathOf } from './prerequisites.js';

const FLAGS = [
  '--no-sandbox',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export const TABLET = { width: 768, height: 1024 };
export const DESKTOP = { width: 1360, height: 860 };

/**
 * Chromium, for the tests of a `describeWith('chromium', …)`, against anything with a `url`.
 * A test fails if a page logs an error, throws, or asks for anything outside the service.
 */
export function useBrowser(service) {
  let browser;
  let faults = [];
  let expected = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: pathOf('chromium'), args: FLAGS });
  });
  afterEach(async () => {
    const unexpected = faults.filter((fault) => !expected.some((pattern) => pattern.test(fault)));
    await Promise.all(browser.contexts().map((context) => context.close()));
    [faults, expected] = [[], []];
    expect(unexpected).toEqual([]);
  });
  afterAll(() => browser?.close());

  return {
    /** Opens `path` in a browser of its own, signed in as one of the service's clients, or as `service.nobody`. */
    async open(client, path = '/', { lang = 'en', viewport = DESKTOP, url = service.url } = {}) {
      const context = await browser.newContext({ baseURL: url, locale: lang, viewport, timezoneId: 'UTC' });
      context.setDefaultTimeout(60_000);
      await context.route(
        ({ origin, protocol }) => origin !== new URL(url).origin && !protocol.startsWith('chrome'),
        (route) => {
          faults.push(`A request left the service: ${route.request().url()}`);
          return route.abort();
        },
      );
      context.on('weberror', (error) => faults.push(`${error.error().stack}`));
      context.on('console', (message) => {
        if (message.type() === 'error') faults.push(`${message.text()} (${message.location().url})`);
      });
      if (client?.user) {
        await context.addCookies([{ name: 'keelmark', value: await sessionOf(service, client), url }]);
      }
      const page = await context.newPage();
      await page.goto(path);
      return page;
    },

    /** Chromium logs every refusal as an error. This lets the current test provoke those of one status. */
    expectRefusal(status) {
      expected.push(new RegExp(`^Failed to load resource: the server responded with a status of ${status}\\b`));
    },
  };
}

async function sessionOf({ env }, { user }) {
  const database = await connect(readSettings(env), ENTITIES);
  try {
    return (await issueCredential(database.source.manager, user, { kind: 'session' })).secret;
  } finally {
    await database.close();
  }
}

async function settled(page) {
  await page.locator('h1').first().waitFor();
  await page.locator('[data-loading]').first().waitFor({ state: 'detached' });
  await page.evaluate('document.fonts.ready.then(() => true)');
}

/** Fails on a serious or critical axe violation, and on a page wider than its window. */
export async function expectAccessible(page) {
  await settled(page);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map((it) => `${id}: ${it.html}\n${it.failureSummary}`))).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0);
}

/** Saves NAME.png in the folder that KEELMARK_TEST_SCREENSHOTS names, if it is set. */
export async function screenshot(page, name) {
  const folder = process.env.KEELMARK_TEST_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await settled(page);
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

/** Checks the page as it stands, and saves its screenshot. */
export async function inspect(page, name) {
  await screenshot(page, name);
  await expectAccessible(page);
}
