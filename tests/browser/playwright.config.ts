import { defineConfig } from '@playwright/test';
import { installedChromium } from '../../bench/pages/chromium';

/** A stock Firefox, which Playwright drives over WebDriver BiDi. */
const firefox = process.env.BOKBUSS_FIREFOX;

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  reporter: 'list',
  grepInvert: firefox ? /@chromium/ : undefined,
  // One server serves every test, and its solver wants the cores.
  workers: 1,
  // Generous, because no test is about speed: these only end one that hangs.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    actionTimeout: 45_000,
    locale: 'en-GB',
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    ...(firefox
      ? {
          browserName: 'firefox',
          // A screenshot adds a style to the page, which its policy refuses.
          screenshot: 'off',
          channel: 'moz-firefox',
          launchOptions: { executablePath: firefox },
        }
      : { launchOptions: installedChromium() }),
  },
});
