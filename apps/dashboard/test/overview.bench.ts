import type { Page } from '@playwright/test';
import { expect, open, row, test } from './fixtures.js';

const SECONDS = 5;

/** The main thread's own processor time over a few seconds of frames, which other load hardly moves. */
async function measure(page: Page, scrollPerFrame: number) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  const before = await busyMs();
  const frames = await page.evaluate(
    async ([seconds, step]) => {
      const end = performance.now() + seconds * 1000;
      if (step === 0) await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      let count = 0;
      for (; performance.now() < end; count++) {
        const isAtBottom = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
        scrollTo(0, isAtBottom ? 0 : scrollY + step);
        await new Promise(requestAnimationFrame);
      }
      return count;
    },
    [SECONDS, scrollPerFrame],
  );
  const busy = (await busyMs()) - before;
  return frames > 0
    ? `${(busy / frames).toFixed(1)} ms a frame, ${(frames / SECONDS).toFixed(0)} frames a second`
    : `${(busy / SECONDS).toFixed(1)} ms a second`;
}

for (const count of [20, 1000]) {
  test(`the overview with ${count} running countdowns`, async ({ page, network }) => {
    const definitionOf = (index: number) =>
      index % 2 === 0
        ? { type: 'DURATION', duration: `${3600 + index}s` }
        : { type: 'RECURRING', recurring: { time: '04:00' }, zone: 'Europe/Berlin' };
    await network.import(
      Object.fromEntries(Array.from({ length: count }, (_, i) => [`c${i}`, definitionOf(i)])),
    );
    await open(page);
    await expect(row(page, 'c0')).toBeVisible();
    const ticking = await measure(page, 0);
    const scrolling = await measure(page, 40);
    await page.goto('/#/timeline');
    await expect(page.getByRole('list', { name: 'Coming runs' })).toBeVisible();
    console.table({ ticking, scrolling, 'scrolling the timeline': await measure(page, 40) });
  });
}
