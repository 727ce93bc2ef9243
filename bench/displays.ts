import { setTimeout as delay } from 'node:timers/promises';
import { median, type Figure } from './figure.js';
import { Rig, shownOn, usageOf } from './rig.js';

const WARM_UP_MS = 5000;

/** One connector with 50 servers, 5,000 players and 10 boss bars, one of them for each player. */
export function connectorLoad(minutes: number): Promise<Figure[]> {
  return Rig.run(async (rig) => {
    let personalUpdates = 0;
    const connector = await rig.startConnector(50, (name) => ({
      players: Array.from({ length: 100 }, (_, index) => `P${index}_${name.slice('game-'.length)}`),
      onCommand: ({ command }) => void (personalUpdates += Number(command.includes('your turn'))),
    }));
    await rig.create('shown', 10, (index) => ({
      duration: '1h',
      ...shownOn('BOSS_BAR'),
      messages: {
        format:
          index === 0
            ? '<green>%player_name%, your turn in {formatted}'
            : '<gradient:gold:red>{name}</gradient> in {formatted}',
      },
    }));
    await delay(30_000);

    const samples = [usageOf(connector)];
    personalUpdates = 0;
    while (samples.length <= minutes * 12)
      samples.push(await delay(5000).then(() => usageOf(connector)));

    const cpu = ((samples.at(-1)!.cpuMs - samples[0]!.cpuMs) / (minutes * 60_000)) * 100;
    const memory = samples.map(({ mib }) => mib);
    const fifth = Math.ceil(memory.length / 5);
    return [
      {
        work: 'Connector: per-player updates sent',
        unit: 'a second',
        ours: personalUpdates / (minutes * 60),
        baseline: 5000,
        atLeast: 0.99,
      },
      { work: 'Connector: CPU', unit: '% of a core', ours: cpu, baseline: 100, atMost: 0.25 },
      {
        work: 'Connector: peak memory',
        unit: 'MiB',
        ours: Math.max(...memory),
        baseline: 200,
        atMost: 1,
      },
      {
        work: `Connector: memory in the last and first fifth of ${minutes} min`,
        unit: 'MiB',
        ours: median(memory.slice(-fifth)),
        baseline: median(memory.slice(0, fifth)),
        atMost: 1.05,
      },
    ];
  });
}

/** All that Redis is asked, by all three roles, while displays merely tick. */
export function tickTraffic(): Promise<Figure[]> {
  const SECONDS = 20;
  return Rig.run(async (rig) => {
    await Promise.all([
      rig.home.start(['api']),
      rig.home.start(['worker']),
      rig.startConnector(3, () => ({})),
    ]);
    const rateAfterAdding = async (count: number): Promise<number> => {
      await rig.create(`of${count}-`, count, () => ({
        duration: '2h',
        ...shownOn('BOSS_BAR', 'ACTION_BAR'),
      }));
      await delay(WARM_UP_MS);
      const before = await rig.redisInfo('total_commands_processed');
      await delay(SECONDS * 1000);
      return ((await rig.redisInfo('total_commands_processed')) - before) / SECONDS;
    };
    const baseline = await rateAfterAdding(1);
    return [
      {
        work: 'Redis commands with 1,000 countdowns and with 1',
        unit: 'a second',
        ours: await rateAfterAdding(999),
        baseline,
        atMost: 1.05,
      },
    ];
  });
}
