import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** `TMINUS_BROWSER`, or else a Chromium on PATH, from Playwright, or in its usual place. */
export function findBrowser() {
  if (process.env.TMINUS_BROWSER) return process.env.TMINUS_BROWSER;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath(), ...USUAL_PLACES].find((path) => existsSync(path));
}
