import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, expect, field, open, test } from './fixtures.js';
import { fillShowcase, PAGES } from './showcase.js';

const LOOKS = {
  'light, on a desktop': { colorScheme: 'light' },
  'dark, on a phone': { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
} as const;

async function expectUsable(page: Page, what: string) {
  // The preview is a picture of the game, in whatever colours the operator chose.
  const { violations } = await new AxeBuilder({ page })
    .exclude('.game-screen')
    .setLegacyMode()
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  expect.soft(serious, what).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${what} is wider than the screen`).toBeLessThanOrEqual(0);
}

for (const [look, options] of Object.entries(LOOKS)) {
  test.describe(look, () => {
    test.use(options);

    test('every page fits the screen and has no serious axe finding', async ({ page, network }) => {
      await page.goto('/');
      await expect(field(page, 'Token')).toBeVisible();
      await expectUsable(page, 'sign-in');
      await open(page);
      await expect(page.getByText('No countdowns yet')).toBeVisible();
      await expectUsable(page, 'the empty overview');

      await fillShowcase(network);
      for (const [path, sign] of Object.entries(PAGES)) {
        await page.goto(`/#${path}`);
        await expect(page.getByText(sign).filter({ visible: true }).first()).toBeVisible();
        await expectUsable(page, path);
      }

      await page.goto('/#/countdowns/dragon_raid');
      await button(page, 'YAML').click();
      await field(page, 'Definition as YAML').fill('type: soon');
      await expectUsable(page, 'YAML with an error');
      await button(page, 'Adjust the time of dragon_raid').click();
      await expectUsable(page, 'a dialog');
    });
  });
}

test('the theme follows the system until it is switched', async ({ page }) => {
  await open(page);
  const body = page.locator('body');
  const light = await body.evaluate((element) => getComputedStyle(element).backgroundColor);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(body).not.toHaveCSS('background-color', light);
  await button(page, 'Switch to the light theme').click();
  await page.reload();
  await expect(body).toHaveCSS('background-color', light);
});
