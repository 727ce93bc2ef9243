import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { VIOLATIONS } from './evidence.js';
import { runChaos } from './run.js';

const DEAD_WORKER_LIMIT_MS = 2000;

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    ends: { type: 'string', default: '5000' },
    evidence: { type: 'string' },
  },
});
const ends = Number(values.ends);
if (!Number.isInteger(ends)) throw new Error(`--ends takes a whole number, not "${values.ends}".`);

console.log(`Seed ${values.seed}: faults go on until ${ends} ends are recorded.`);
const { findings, evidence, faults, deadWorkerDelayMs } = await runChaos({
  seed: values.seed,
  ends,
  load: 12,
  workerKills: 6,
});
if (values.evidence) writeFileSync(values.evidence, JSON.stringify({ findings, ...evidence }));

const { log, writes, deliveries, receipts } = evidence;
const starts = log.filter((event) => event.type === 'started').filter(({ by }) => by);
const recordedEnds = log.filter((event) => event.type === 'ended');
const outcomes: Record<string, number> = {};
for (const { outcome } of deliveries)
  outcomes[`commands ${outcome}`] = (outcomes[`commands ${outcome}`] ?? 0) + 1;

print('Faults', faults);
print('Work', {
  ends: recordedEnds.length,
  'of them missed': recordedEnds.filter(({ missed }) => missed).length,
  restarts: starts.filter(({ by, name }) => by === name).length,
  'chained starts': starts.filter(({ by, name }) => by !== name).length,
  'acknowledged writes': writes.filter(({ acknowledged }) => acknowledged).length,
  'commands received': receipts.length,
  ...outcomes,
  'ms that a dead worker delayed an end, at most': deadWorkerDelayMs,
});
print(
  'Findings',
  Object.fromEntries(VIOLATIONS.map((kind) => [kind, findings[kind]?.length ?? 0])),
);
for (const [kind, details] of Object.entries(findings))
  console.log(`\n${kind}:\n${details.slice(0, 5).join('\n')}`);

const passed =
  Object.keys(findings).length === 0 &&
  recordedEnds.length >= ends &&
  deadWorkerDelayMs < DEAD_WORKER_LIMIT_MS;
console.log(passed ? '\nEvery promise held.' : '\nThe run failed.');
process.exitCode = passed ? 0 : 1;

function print(title: string, counts: Record<string, number>): void {
  console.log(`\n${title}`);
  for (const [label, count] of Object.entries(counts))
    console.log(`${String(count).padStart(8)}  ${label}`);
}
