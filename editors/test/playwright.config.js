import { defineConfig } from '@playwright/test';

/** Every wait is for a condition, so the timeout only guards against a hang. */
const TIMEOUT_MS = 180_000;

export default defineConfig({
  outputDir: 'results',
  reporter: 'list',
  workers: 1,
  // A browser on a very busy machine can lose a key or a click. A test that passes only when repeated is listed as flaky.
  retries: 2,
  maxFailures: 1,
  timeout: 8 * TIMEOUT_MS,
  expect: { timeout: TIMEOUT_MS, toPass: { timeout: 2 * TIMEOUT_MS } },
  use: {
    actionTimeout: TIMEOUT_MS,
    navigationTimeout: TIMEOUT_MS,
    viewport: { width: 1280, height: 760 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: '/usr/bin/chromium',
      args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
});
