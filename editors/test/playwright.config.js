import { defineConfig } from '@playwright/test';

/** Every wait is for a condition, so this guards against a hang and says nothing of speed. */
const PATIENCE = 180_000;

export default defineConfig({
  outputDir: 'results',
  reporter: 'list',
  workers: 1,
  // A browser on a very busy machine can lose a key or a click. A test that passes only when repeated is listed as flaky.
  retries: 2,
  maxFailures: 1,
  timeout: 8 * PATIENCE,
  expect: { timeout: PATIENCE, toPass: { timeout: 2 * PATIENCE } },
  use: {
    actionTimeout: PATIENCE,
    navigationTimeout: PATIENCE,
    viewport: { width: 1280, height: 760 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: '/usr/bin/chromium',
      args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
});
