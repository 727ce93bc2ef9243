import { display, expect, open, test } from './fixtures.js';

test('the overlay counts a public countdown on a clear page, without a token', async ({
  page,
  network,
}) => {
  const messages = { format: '<gold>Launch</gold> in {formatted}', end: 'Lift-off!' };
  await network.put('launch', { public: true, messages });
  await page.goto('/overlay/launch');
  const timer = page.getByRole('timer');
  await expect(timer).toHaveText(/^Launch in \d+m \d+s$/);
  await expect(timer).not.toHaveText((await timer.textContent())!);
  for (const part of ['html', 'body']) {
    await expect(page.locator(part)).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  }

  const { remaining_ms } = await network.call('POST', '/v1/countdowns/launch/pause');
  await network.call('POST', '/v1/countdowns/launch/extend', {
    by: `-${Math.ceil(remaining_ms / 1000) - 2}s`,
  });
  await expect(timer).toHaveText('Launch in 2s');
  await network.call('POST', '/v1/countdowns/launch/resume');
  await expect(timer).toHaveText('Lift-off!');

  await network.put('launch', { public: false, messages });
  await expect(timer).toBeHidden();
  expect((await page.goto('/overlay/launch'))!.status()).toBe(404);
});

test("an operator's text stays text", async ({ page, network }) => {
  const html = '<img src=x onerror=alert(1)><script>alert(1)</script>';
  await network.put('odd', {
    public: true,
    display: { types: ['BOSS_BAR'] },
    messages: { format: html },
    commands: { start: [`say ${html}`] },
  });

  await page.goto('/overlay/odd');
  await expect(page.getByRole('timer')).toHaveText(html);
  await open(page, '/countdowns/odd');
  await expect(display(page, 'BOSS_BAR')).toHaveText(html);
  await page.goto('/#/history/odd');
  await expect(page.locator('summary')).toHaveText(`say ${html}`);
});
