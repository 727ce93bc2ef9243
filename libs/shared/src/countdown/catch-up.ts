import type { Countdown } from './countdown.js';
import { nextDue } from './due.js';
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
    // Half is left for the next pass. It shows which runs of this half are not the latest.
    const [older, later] = [turns.slice(0, TURNS_PER_PASS / 2), turns.slice(TURNS_PER_PASS / 2)];
    return { steps: underPolicy(older.flat(), later.flat(), now), complete: false };
  }
  return { steps: underPolicy(turns.flat(), [], now), complete: true };
}

function underPolicy(played: Step[], later: Step[], now: number): Step[] {
  const steps = dropInstantWaits(played);
  if (!steps.some(({ fact }) => isMissed(fact))) return steps;
  const latest = latestMissed([...steps, ...later], now);
  return summarize(steps, later).map((step) => {
    if (!isMissed(step.fact)) return step;
    const policy = step.after.definition.missed_run_policy;
    const runs = policy === 'RUN_ALL' || (policy === 'RUN_SINGLE' && latest.has(step));
    return runs ? step : withoutOrders(step);
  });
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

/** Replaces all but each countdown's last missed runs with one `runs_skipped`. */
function summarize(steps: Step[], later: Step[]): Step[] {
  const missedEnds = new Map<string, number[]>();
  [...steps, ...later].forEach(({ fact, after: { name } }, index) => {
    if (fact.type !== 'ended' || !fact.missed) return;
    if (!missedEnds.has(name)) missedEnds.set(name, []);
    missedEnds.get(name)?.push(index);
  });
  for (const [name, ends] of missedEnds) {
    const skipped = ends.slice(0, -MISSED_RUN_LIMIT).filter((index) => index < steps.length);
    missedEnds.set(name, skipped);
  }

  return steps.flatMap((step, index): Step[] => {
    const skipped = missedEnds.get(step.after.name) ?? [];
    const count = skipped.length;
    const lastSkipped = skipped.at(-1) ?? -1;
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

/** The last missed moment of each kind, for the countdowns that have nothing more overdue. */
function latestMissed(steps: Step[], now: number): Set<Step> {
  const latest = new Map<string, Step>();
  const outcomes = new Map<string, Countdown>();
  for (const step of steps) {
    outcomes.set(step.after.name, step.after);
    if (isMissed(step.fact)) latest.set(`${step.after.name} ${momentKey(step.fact)}`, step);
  }
  const isCaughtUp = ({ after }: Step): boolean =>
    (nextDue(outcomes.get(after.name) ?? after)?.at ?? Infinity) > now;
  return new Set([...latest.values()].filter(isCaughtUp));
}

function isMissed(fact: Fact): fact is Extract<Fact, Moment> {
  return 'missed' in fact && fact.missed;
}

function withoutOrders(step: Step): Step {
  return 'orders' in step.fact ? { ...step, fact: { ...step.fact, orders: undefined } } : step;
}
