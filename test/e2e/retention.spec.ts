import { applyRetention } from '#shared/store/retention.js';
import { Store } from '#shared/store/store.js';
import { startReceiver } from '../../apps/worker/test/receiver.js';
import { eventually, until } from '../support/until.js';
import { Network } from './network.js';

const RETENTION = { maxAgeMs: 60_000, maxEvents: 1000 };
const HOUR_MS = 3_600_000;
const LENGTH_OF = { hash: 'hlen', zset: 'zcard', set: 'scard', list: 'llen', stream: 'xlen' };
/** These have a fixed cap: the last ten outcomes of a server, and BullMQ's own events. */
const CAPPED = /^deliveries:recent:|^jobs:\w+:events$/;
/** BullMQ makes and drops these as it idles. */
const FLEETING = /^jobs:\w+:(stalled-check|marker)$/;

let network: Network;
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let store: Store;

beforeAll(async () => {
  [network, receiver] = await Promise.all([Network.create(), startReceiver()]);
  const { TMINUS_REDIS_URL: url, TMINUS_REDIS_PREFIX: prefix } = network.home.env;
  store = await Store.open({ url: url!, prefix: prefix! });
  network.apiUrl = (await network.home.start(['up', ...network.configFor('lobby')])).url;
  await until(async () => (await network.statuses()).lobby?.connected);
}, 180_000);

afterAll(async () => {
  store.close();
  await network.close();
  receiver.close();
});

/** How many entries each of the network's keys has. */
async function footprint() {
  const { client } = store.redis;
  const sizes: Record<string, number> = {};
  for (const key of await client.keys(store.redis.key('*'))) {
    const length = LENGTH_OF[(await client.type(key)) as keyof typeof LENGTH_OF];
    sizes[key.slice(store.redis.key('').length)] = length
      ? Number(await client.call(length, key))
      : 1;
  }
  return sizes;
}

const growable = (sizes: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(sizes).filter(([key]) => !CAPPED.test(key) && !FLEETING.test(key)),
  );

/** Lets the countdown end so often, and stops it. Resolves when no job is left. */
async function repeat(runs: number) {
  const wanted = receiver.requests.length + runs;
  await network.call('POST', '/countdowns/pulse/start');
  await until(() => receiver.requests.length >= wanted);
  await network.call('POST', '/countdowns/pulse/stop');
  await eventually(async () => {
    const ends = (await network.call('GET', '/history?type=ended')).items.length;
    const sent = (await network.call('GET', '/webhook-deliveries?state=delivered')).items;
    expect(sent).toHaveLength(ends);
    expect(await network.deliveries('pulse')).toEqual([
      ...Array(ends).fill('lobby say each done'),
      ...Array(ends).fill('lobby say once done'),
    ]);
    expect(Object.keys(await footprint()).join()).not.toMatch(/jobs:\w+:(at-|msg_|stalled\b(?!-))/);
  });
}

async function footprintAnHourLater() {
  while (await applyRetention(store.redis, RETENTION, store.clock.now() + HOUR_MS));
  return growable(await footprint());
}

test('a one-second countdown with commands and a webhook leaves no more behind for running longer', async () => {
  await network.call('PUT', '/webhooks/shop', { url: receiver.url, events: ['ended'] });
  await network.call('PUT', '/countdowns/pulse', {
    type: 'MANUAL',
    duration: '1s',
    auto_restart: true,
    commands: { end: ['say each'], end_once: ['say once'] },
  });
  await repeat(2);
  const afterFewRuns = await footprintAnHourLater();
  expect(afterFewRuns).toMatchObject({ log: 1, snapshot: 2 });

  await repeat(5);
  const untrimmed = await footprint();
  for (const key of ['log', 'deliveries:moments', 'webhook-deliveries'])
    expect(untrimmed[key]).toBeGreaterThanOrEqual(5);
  expect(untrimmed['deliveries:recent:lobby']).toBe(10);
  expect(await footprintAnHourLater()).toEqual(afterFewRuns);
}, 120_000);
