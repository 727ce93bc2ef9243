import { deepStrictEqual } from 'node:assert';
import { createRegistry, type Template } from '#shared/placeholder/index.js';
import { toJson } from '#shared/text/index.js';
import { characters } from '../test/adventure/characters.js';
import { ADVENTURE_NEEDS, findAdventureJdk, runWithAdventure } from '../test/adventure/run-java.js';

export interface RenderRate {
  line: 'plain' | 'gradient' | 'per-player';
  /** Lines per second of CPU time, in the best round. */
  ours: number;
  adventure: number;
  ratio: number;
}

const LINES: [RenderRate['line'], string][] = [
  ['plain', '{name} starts in {formatted}'],
  ['gradient', '<gradient:gold:red>{name} starts in {formatted}</gradient>'],
  ['per-player', '<aqua>{player_name}</aqua><gray>, <gold>{name}</gold> starts in <b>{formatted}'],
];

const NAME = 'Dragon raid';
const TIMES = Array.from({ length: 3600 }, (_, s) => `${Math.floor(s / 60)}m ${s % 60}s`);
const PLAYERS = Array.from({ length: 101 }, (_, i) => ({ name: `Player${i}`, uuid: String(i) }));
const TIMING = { warmUpRounds: 8, rounds: 20, roundMs: 500, batch: 1000 };

/**
 * A countdown line from its values to JSON, by the path that the connector takes, beside Adventure
 * on a warm JVM. The time and the player differ from each line to the next, so no result repeats.
 */
export async function benchRender(): Promise<RenderRate[]> {
  const jdk = findAdventureJdk();
  if (!jdk) throw new Error(`The rendering benchmark needs ${ADVENTURE_NEEDS}`);
  const baselines = await runWithAdventure<{ rate: number; sample: string }[]>(
    jdk,
    'bench/Render.java',
    {
      lines: LINES.map(([, markup]) => markup.replace(/\{(\w+)\}/g, '<$1>')),
      name: NAME,
      times: TIMES,
      players: PLAYERS.map((player) => player.name),
      timing: TIMING,
    },
  );

  const registry = createRegistry()
    .register('name', 'any', () => NAME)
    .register('formatted', 'any', ({ now = 0 }) => TIMES[now % TIMES.length]);

  return LINES.map(([line, markup], index) => {
    const template = registry.compile(markup);
    const { rate: adventure, sample } = baselines[index]!;
    deepStrictEqual(characters(JSON.parse(render(template, 0))), characters(JSON.parse(sample)));

    const rates = Array.from({ length: TIMING.warmUpRounds + TIMING.rounds }, () =>
      round(template),
    );
    const ours = Math.max(...rates.slice(TIMING.warmUpRounds));
    return { line, ours, adventure, ratio: ours / adventure };
  });
}

function render(template: Template, index: number): string {
  return toJson(
    template.render({ now: index, player: PLAYERS[index % PLAYERS.length] }),
    '1.21.11',
  );
}

/** Our garbage collector's threads count against us; the JVM's do not count against Adventure. */
function round(template: Template): number {
  const start = process.cpuUsage();
  let [count, spentMs] = [0, 0];
  while (spentMs < TIMING.roundMs) {
    // V8 joins strings lazily. Measuring one makes it do the copying that a socket would cause.
    for (let i = 0; i < TIMING.batch; i++) Buffer.byteLength(render(template, count++));
    const { user, system } = process.cpuUsage(start);
    spentMs = (user + system) / 1000;
  }
  return (count / spentMs) * 1000;
}
