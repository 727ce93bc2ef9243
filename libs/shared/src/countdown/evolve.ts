import type { Countdown, PendingStart, Run } from './countdown.js';
import type { CountdownEvent, Fact } from './events.js';

/** Folds one event into a countdown. A type from a newer release changes only the version. */
export function evolve(
  countdown: Countdown | undefined,
  event: CountdownEvent,
): Countdown | undefined {
  const { name, version } = event;
  if (event.type === 'created') {
    const { definition, decided_at } = event;
    return { name, version, revision: version, definition, pending: [], idle_from: decided_at + 1 };
  }
  if (!countdown || event.type === 'deleted') return undefined;
  const revision = isCausedByTime(event) ? countdown.revision : version;
  // On Node 20, spreading these takes over ten times as long.
  return Object.assign({}, countdown, changesOf(countdown, event), { version, revision });
}

/** Places a fact as the next event of a countdown whose latest version is `version`. */
export function eventOf(
  name: string,
  version: number,
  countdown: Countdown | undefined,
  fact: Fact,
): CountdownEvent {
  const run = fact.type === 'started' ? fact.run : countdown?.run;
  return { name, version: version + 1, run_id: run?.id ?? null, ...fact };
}

function changesOf({ name, run, pending }: Countdown, fact: Fact): Partial<Countdown> {
  switch (fact.type) {
    case 'edited':
      return {
        definition: fact.definition,
        run: run && { ...run, milestones_to: fact.milestones_to ?? run.milestones_to },
      };
    case 'started':
      return {
        run: fact.run,
        ended: undefined,
        pending: pending.filter(({ at, by }) => at > fact.due_at && by !== name),
      };
    case 'stopped':
      return {
        run: undefined,
        ended: undefined,
        chained: undefined,
        pending: [],
        idle_from: fact.decided_at + 1,
      };
    case 'paused':
    case 'resumed':
    case 'extended':
    case 'rescheduled':
      return { run: fact.run };
    case 'milestone_reached':
      return { run: run && pastMilestone(run, fact.milestone, fact.due_at) };
    case 'ended':
      return {
        run: undefined,
        ended: run && { run_id: run.id, at: fact.due_at, planned_end: run.planned_end },
        chained: fact.chained,
        idle_from: fact.due_at,
      };
    case 'start_scheduled':
      return { pending: [...pending, { at: fact.starts_at, by: fact.by }].sort(earliestFirst) };
    case 'start_cancelled':
      return { pending: pending.filter(({ at, by }) => at !== fact.starts_at || by !== fact.by) };
    case 'runs_skipped':
      return { run: undefined, ended: undefined, chained: undefined, ...fact.timeline };
    default:
      return {};
  }
}

function pastMilestone(run: Run, milestone: string, at: number): Run {
  return { ...run, milestones_to: at, reached: [...new Set(run.reached).add(milestone)] };
}

function earliestFirst(a: PendingStart, b: PendingStart): number {
  return a.at - b.at;
}

const CAUSED_BY_TIME = new Set<Fact['type']>([
  'milestone_reached',
  'ended',
  'start_scheduled',
  'start_cancelled',
  'runs_skipped',
]);

function isCausedByTime(fact: Fact): boolean {
  return fact.type === 'started' ? fact.by !== undefined : CAUSED_BY_TIME.has(fact.type);
}
