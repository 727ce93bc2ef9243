import { setTimeout as delay } from 'node:timers/promises';
import { SKEWS_MS, type Network } from './network.js';
import type { Random } from './random.js';

/** Each fault mends itself before it returns. It returns false if it found nothing free to hit. */
type Fault = (network: Network, random: Random) => Promise<unknown>;

const aWhile = (random: Random): Promise<void> => delay(random.between(200, 5000));

async function onOneOf<T extends { busy: boolean }>(
  targets: T[],
  random: Random,
  hit: (target: T) => Promise<void>,
): Promise<boolean> {
  const target = random.shuffled(targets).find(({ busy }) => !busy);
  if (!target) return false;
  target.busy = true;
  await hit(target);
  target.busy = false;
  return true;
}

function forEachRole(verb: string, fault: (role: string) => Fault): Record<string, Fault> {
  return Object.fromEntries(
    ['api', 'worker', 'connector'].map((role) => [`${verb} ${role}`, fault(role)]),
  );
}

const everyLink = ({ members, games }: Network) => [...members, ...games];

const FAULTS: Record<string, Fault> = {
  ...forEachRole(
    'kill',
    (role) => (network, random) =>
      onOneOf(network.inRole(role), random, async (member) => {
        await member.stop('SIGKILL');
        await aWhile(random);
        await member.start(random.pick(SKEWS_MS));
      }),
  ),
  ...forEachRole(
    'freeze',
    (role) => (network, random) =>
      onOneOf(network.inRole(role), random, async ({ process: { child } }) => {
        child.kill('SIGSTOP');
        await aWhile(random);
        child.kill('SIGCONT');
      }),
  ),
  'kill Redis': async ({ redis }, random) => {
    await redis.kill();
    await aWhile(random);
    await redis.start();
  },
  'cut a link': (network, random) =>
    onOneOf(everyLink(network), random, async ({ link }) => {
      // Slowing it first means that the cut catches requests and replies on their way.
      link.delayMs = 100;
      await delay(random.between(100, 1000));
      link.cut();
      await aWhile(random);
      link.mend();
    }),
  'silence a link to Redis': ({ members }, random) =>
    onOneOf(members, random, async ({ link }) => link.silence()),
  'delay a link': (network, random) =>
    onOneOf(everyLink(network), random, async ({ link }) => {
      link.delayMs = random.pick([20, 300, 2000]);
      await aWhile(random);
      link.mend();
    }),
  "delete BullMQ's keys": ({ store: { redis } }) =>
    redis
      .call(async (client) => client.del(await client.keys(redis.key('jobs:*'))))
      .catch(() => false),
  'stop a game server': ({ games }, random) =>
    onOneOf(games, random, async ({ server }) => {
      await server.stop();
      await aWhile(random);
      await server.start();
    }),
  'hang a game server': ({ games }, random) =>
    onOneOf(games, random, async ({ server }) => {
      server.hang();
      await aWhile(random);
      server.resume();
    }),
};

/**
 * Deals every fault in shuffled rounds, a few at once, until `isOver` after a whole round.
 * Returns how often each struck.
 */
export async function dealFaults(
  network: Network,
  random: Random,
  isOver: () => boolean,
): Promise<Record<string, number>> {
  const struck: Record<string, number> = {};
  for (let round = 0; round === 0 || !isOver(); round++) {
    const underWay: Promise<void>[] = [];
    for (const name of random.shuffled(Object.keys(FAULTS))) {
      const fault = FAULTS[name]!(network, random.fork(`${round} ${name}`));
      underWay.push(
        fault.then((hit) => void (struck[name] = (struck[name] ?? 0) + (hit === false ? 0 : 1))),
      );
      await Promise.race([delay(random.between(300, 1800)), Promise.all(underWay)]);
    }
    await Promise.all(underWay);
  }
  return struck;
}
