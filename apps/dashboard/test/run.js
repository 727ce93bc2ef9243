// Runs the browser tests against dist/. Arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findBrowser } from './find-browser.js';

if (findBrowser()) {
  const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
  const config = fileURLToPath(new URL('playwright.config.ts', import.meta.url));
  const args = [playwright, 'test', '--config', config, ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
} else if (process.env.CI === 'true') {
  console.error("No browser was found, and CI may not skip the dashboard's tests.");
  process.exitCode = 1;
} else {
  console.error(
    "Skipped the dashboard's tests: install Chromium, or set TMINUS_BROWSER to its path.",
  );
}
