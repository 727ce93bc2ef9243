import type { Fact, Moment } from './events.js';
import { momentKey } from './moment.js';
import { playForward, type Lookup, type Step } from './play-forward.js';

/** The most missed runs of one countdown that are listed one by one, and that RUN_ALL runs. */
export const MISSED_RUN_LIMIT = 100;

/** Bounds one pass, so that a month of a one-second countdown does not hold up everything else. */
const TURNS_PER_PASS = 20_000;

export interface CatchUp {
  steps: Step[];
  /** False when more is overdue than one pass takes. */
  complete: boolean;
}

/** All that has fallen due by `now` for a countdown and its chain, under `missed_run_policy`. */
export function catchUp(name: string, lookup: Lookup, now: number): CatchUp {
  const turns: Step[][] = [];
  for (const turn of playForward(name, lookup, now)) {
    if (turns.push(turn) < TURNS_PER_PASS) continue;
    // Half is left for the next pass, so the latest runs, which a policy may want, are never here.
    const older = turns.slice(0, TURNS_PER_PASS / 2).flat();
    const steps = summarize(older, 0).map((step) =>
      isMissed(step.fact) ? withoutOrders(step) : step,
    );
    return { steps, complete: false };
  }
  const steps = dropInstantWaits(turns.flat());
  if (!steps.some(({ fact }) => isMissed(fact))) return { steps, complete: true };
  return { steps: applyPolicy(summarize(steps, MISSED_RUN_LIMIT)), complete: true };
}

/** A start that is asked for and made in one go needs no event for the wait. */
function dropInstantWaits(steps: Step[]): Step[] {
  const made = new Set<string>();
  for (const { fact, after } of steps) {
    if (fact.type === 'started') made.add(`${after.name} ${fact.due_at}`);
  }
  return steps.filter(
    ({ fact, after }) =>
      fact.type !== 'start_scheduled' || !made.has(`${after.name} ${fact.starts_at}`),
  );
}

/** Replaces all but each countdown's last `keep` missed runs with one `runs_skipped`. */
function summarize(steps: Step[], keep: number): Step[] {
  const missedEnds = new Map<string, number[]>();
  steps.forEach(({ fact, after: { name } }, index) => {
    if (fact.type !== 'ended' || !fact.missed) return;
    if (!missedEnds.has(name)) missedEnds.set(name, []);
    missedEnds.get(name)?.push(index);
  });

  return steps.flatMap((step, index): Step[] => {
    const ends = missedEnds.get(step.after.name) ?? [];
    const count = ends.length - keep;
    const lastSkipped = ends[count - 1] ?? -1;
    if (index !== lastSkipped) return index > lastSkipped ? [step] : [];
    const { pending, ended, chained, idle_from } = step.after;
    return [
      {
        ...step,
        fact: { type: 'runs_skipped', count, timeline: { pending, ended, chained, idle_from } },
      },
    ];
  });
}

function applyPolicy(steps: Step[]): Step[] {
  const latest = new Map<string, Step>();
  for (const step of steps) {
    if (isMissed(step.fact)) latest.set(`${step.after.name} ${momentKey(step.fact)}`, step);
  }
  const lastOfItsKind = new Set(latest.values());
  return steps.map((step) => {
    if (!isMissed(step.fact)) return step;
    const policy = step.after.definition.missed_run_policy;
    const runs = policy === 'RUN_ALL' || (policy === 'RUN_SINGLE' && lastOfItsKind.has(step));
    return runs ? step : withoutOrders(step);
  });
}

function isMissed(fact: Fact): fact is Extract<Fact, Moment> {
  return 'missed' in fact && fact.missed;
}

function withoutOrders(step: Step): Step {
  return 'orders' in step.fact ? { ...step, fact: { ...step.fact, orders: undefined } } : step;
}
