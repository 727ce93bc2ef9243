import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check } from '../../chaos/check.js';
import type { Evidence } from '../../chaos/evidence.js';
import { runChaos, type ChaosResult } from '../../chaos/run.js';

const SHORT = { seed: 'short', ends: 150, load: 4, workerKills: 0 };
const TIMEOUT_MS = 400_000;

describe('a short fault run', () => {
  let result: ChaosResult;
  beforeAll(async () => void (result = await runChaos(SHORT)), TIMEOUT_MS);

  test('keeps every promise', () => {
    expect(result.findings).toEqual({});
    expect(result.evidence.receipts.length).toBeGreaterThan(SHORT.ends);
  });

  const anEnd = ({ log }: Evidence): any =>
    log.find((event) => event.type === 'ended' && event.name === 'restart-0');
  const without = <T>(list: T[], item: unknown) => void list.splice(list.indexOf(item as T), 1);
  const aDone = ({ deliveries }: Evidence) => deliveries.find(({ outcome }) => outcome === 'done')!;
  const itsReceipt = (evidence: Evidence) =>
    evidence.receipts.find(({ reply }) => reply === aDone(evidence).detail)!;

  test.each<[string, (evidence: Evidence) => void]>([
    [
      'acknowledged writes lost',
      ({ log }) =>
        without(
          log,
          log.find(({ type }) => type === 'edited'),
        ),
    ],
    [
      'writes applied twice',
      ({ log }) => log.push({ ...log.find(({ type }) => type === 'edited')!, version: 1e6 }),
    ],
    ['ends missing', (evidence) => without(evidence.log, anEnd(evidence))],
    [
      'ends doubled',
      (evidence) => evidence.log.splice(evidence.log.indexOf(anEnd(evidence)), 0, anEnd(evidence)),
    ],
    ['ends early', (evidence) => (anEnd(evidence).at = anEnd(evidence).due_at - 1)],
    [
      'restarts and chained starts missing',
      (evidence) => evidence.log.splice(evidence.log.indexOf(anEnd(evidence)) + 1),
    ],
    [
      'commands run twice',
      (evidence) => evidence.receipts.push({ ...itsReceipt(evidence), reply: 'again' }),
    ],
    ['commands run early', (evidence) => (itsReceipt(evidence).at = aDone(evidence).due_at - 1)],
    ['commands unaccounted for', (evidence) => without(evidence.receipts, itsReceipt(evidence))],
    ['commands unaccounted for', ({ deliveries }) => (deliveries[0]!.outcome = 'waiting')],
  ])('its checker finds %s in evidence with one flaw', (violation, spoil) => {
    const evidence = JSON.parse(JSON.stringify(result.evidence));
    spoil(evidence);
    expect(Object.keys(check(evidence))).toContain(violation);
  });
});

test(
  'with the guards broken, the run finds ends doubled and commands run twice',
  async () => {
    const preload = `--import ${pathToFileURL(join(__dirname, 'break-guards.js'))}`;
    const { findings } = await runChaos({ ...SHORT, preload, recoveryMs: 3000 });
    expect(Object.keys(findings)).toEqual(
      expect.arrayContaining(['ends doubled', 'commands run twice']),
    );
  },
  TIMEOUT_MS,
);
