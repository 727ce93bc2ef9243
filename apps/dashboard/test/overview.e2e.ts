import { button, expect, field, linkStatus, open, row, test } from './fixtures.js';

test("counts on the network's clock, however wrong the device's is", async ({ page, network }) => {
  await network.put('launch', { duration: '2d30m' });
  await page.clock.install({ time: Date.now() + 5 * 3_600_000 });
  await open(page);
  const timer = row(page, 'launch').getByRole('timer');
  await expect(timer).toHaveText(/^2d 00:[23]\d:\d\d$/);
  await expect(timer).not.toHaveText((await timer.textContent())!);
});

test('shows servers and what follows, and works by keyboard', async ({ page, network }) => {
  await network.put('second', { type: 'MANUAL' });
  await network.put('first', { servers: ['hubs'], start_countdown: 'second' });
  await open(page);
  await expect(row(page, 'first')).toContainText(/hubs.*Then second/);

  await page.keyboard.press('/');
  await page.keyboard.type('HUBS');
  await expect(page.getByRole('article')).toHaveCount(1);
  const stop = button(page, 'Stop first');
  await expect(async () => {
    await page.keyboard.press('Tab');
    await expect(stop).toBeFocused({ timeout: 1 });
  }).toPass({ intervals: [0] });
  await page.keyboard.press('Enter');
  await expect(row(page, 'first')).toContainText('Stopped');
});

test('renders only the rows near the screen, of more than one page of countdowns', async ({
  page,
  network,
}) => {
  const definition = { type: 'MANUAL', duration: '1h' };
  await network.import(
    Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`c${i}`, definition])),
  );
  await open(page);
  await expect(row(page, 'c0')).toBeVisible();
  expect(await page.getByRole('article').count()).toBeLessThan(40);

  await page.keyboard.press('End');
  await expect(row(page, 'c1000')).toBeVisible();
  await field(page, 'Search').fill('c999');
  await expect(page.getByRole('article')).toHaveText([/c999/]);
  await network.call('DELETE', '/v1/countdowns/c999');
  await expect(page.getByText('No countdown matches')).toBeVisible();
});

test('marks chains and clock changes on the timeline', async ({ page, network }) => {
  await network.put('after_party', { type: 'MANUAL', zone: 'Europe/Berlin' });
  await network.put('gala', {
    type: 'FIXED_DATE',
    duration: undefined,
    target: '2090-03-25 20:00',
    start_countdown: 'after_party',
  });
  // Redis's clock cannot be set, so the page is told that it is the week when Europe springs forward.
  const now = new Date('2090-03-22T12:00:00Z');
  await page.route('**/v1/time', (route) => route.fulfill({ json: { now, now_ms: +now } }));
  await open(page);
  await button(page, 'Next 7 days').click();

  await expect(page.getByText('Sat 25 Mar, 17:00 · after gala')).toBeVisible();
  await expect(
    page.getByText('Clocks in Europe/Berlin go forward by 1h on Sat 25 Mar, 21:00'),
  ).toBeVisible();
  await expect(page.locator('.track .chained')).toHaveCount(1);
  await expect(page.locator('.track .clock-change')).toHaveCount(1);
});

test('says when the service or its Redis is away, and catches up', async ({ page, network }) => {
  await network.put('launch');
  await open(page);

  await network.stopService();
  await expect(page.getByRole('alert')).toContainText('Connection lost');
  await expect(button(page, 'Pause launch')).toBeDisabled();
  await page.route('**/v1/events', (route) => route.abort());
  await network.startService();
  await network.call('POST', '/v1/countdowns/launch/pause');
  await page.unrouteAll();
  await expect(row(page, 'launch')).toContainText('Paused');
  await expect(linkStatus(page)).toHaveText('Live');

  await network.redis.kill();
  await expect(linkStatus(page)).toHaveText('Offline');
  await network.redis.start();
  await expect(linkStatus(page)).toHaveText('Live');
});
