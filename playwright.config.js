import { defineConfig } from '@playwright/test';
import { which } from './scripts/shell.mjs';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  // No test measures time; these only end one that hangs.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 900 },
    reducedMotion: 'reduce',
    launchOptions: { executablePath: which('chromium'), args: ['--disable-gpu', '--disable-quic'] },
  },
});
