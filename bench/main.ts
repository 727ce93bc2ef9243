import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { connectorLoad, tickTraffic } from './displays.js';
import { burst, punctuality } from './ends.js';
import { describe, holds, type Figure } from './figure.js';
import { benchRender } from './render.js';
import { scale } from './scale.js';
import { spread } from './spread.js';
import { watchStolenTime } from './stolen-time.js';
import { writes } from './writes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: 'string', default: '10' } },
});

const BENCHMARKS: Record<string, () => Promise<Figure[]>> = {
  punctuality,
  burst,
  spread,
  render: async () =>
    (await benchRender()).map(({ line, ours, adventure }) => ({
      work: `Rendering, ${line}`,
      unit: 'lines a second',
      ours,
      baseline: adventure,
      atLeast: 5,
    })),
  writes,
  connector: () => connectorLoad(Number(values.minutes)),
  ticks: tickTraffic,
  scale,
};

const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`,
  );

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
  const stolenPercent = watchStolenTime();
  for (const figure of await BENCHMARKS[name]!()) {
    console.log(describe(figure));
    if (!holds(figure)) process.exitCode = 1;
  }
  const stolen = stolenPercent();
  if (stolen > 0)
    console.log(`       (the host withheld ${stolen}% of the CPU time that was wanted)`);
}
