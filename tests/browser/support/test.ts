import { AxeBuilder } from '@axe-core/playwright';
import {
  test as base,
  expect,
  type BrowserContextOptions,
  type Locator,
  type Page,
} from '@playwright/test';
import { startServer, type Server } from './server';

export { expect };

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };

/** For a test that needs what Playwright cannot do in a stock Firefox: drag, print, download, or read a request. */
export const ONLY_CHROMIUM = { tag: '@chromium' };

interface Visitor extends BrowserContextOptions {
  /** The operator's by default. Null: nobody is signed in. */
  token?: string | null;
}

interface Fixtures {
  /** Console errors and requests to other servers. The test fails unless it ends with none. */
  complaints: string[];
  /** Opens a path in a browser of its own. */
  open: (path: string, visitor?: Visitor) => Promise<Page>;
}

export const test = base.extend<Fixtures, { server: Server }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern for what it needs.
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- As above.
  async complaints({}, use) {
    const complaints: string[] = [];
    await use(complaints);
    expect(complaints).toEqual([]);
  },

  async open({ browser, browserName, server, complaints }, use) {
    const pages: Page[] = [];
    await use(async (path, { token = server.token, ...options } = {}) => {
      const context = await browser.newContext({ baseURL: server.url, ...options });
      await context.route(
        (address) => address.origin !== server.url,
        (route) => {
          complaints.push(`Outside request: ${route.request().url()}`);
          return route.abort();
        },
      );
      const page = await context.newPage();
      pages.push(page);
      if (browserName === 'firefox') fillByTyping(page);
      page.on('pageerror', (error) => complaints.push(String(error)));
      page.on('console', (line) => line.type() === 'error' && complaints.push(line.text()));
      await page.goto(token === null ? path : `${path}#token=${token}`);
      return page;
    });
    for (const page of pages) await page.context().close();
  },
});

/** Holds a page, as it stands, to WCAG AA as far as axe can tell, and to the window's width. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThan(1);
}

/** In a stock Firefox, Playwright's `fill` sets a text in a way that React does not notice. */
function fillByTyping(page: Page) {
  const locator = Object.getPrototypeOf(page.locator('body'));
  const { fill } = locator;
  if (fill.name === 'type') return;
  locator.fill = async function type(this: Locator, text: string) {
    if (/^(date|time)$/.test(await this.getAttribute('type'))) return fill.call(this, text);
    await this.page().bringToFront();
    await this.click();
    await this.selectText();
    await (text === '' ? this.press('Delete') : this.pressSequentially(text));
  };
}
