import type { Run } from './countdown.js';
import type { Definition } from './definition.js';
import { durationMs } from './duration.js';
import type { Moment } from './events.js';

/** A moment that was due at `dueAt` and is handled at `now`, with the commands that go with it. */
export function momentOf(
  definition: Definition,
  dueAt: number,
  now: number,
  commands: string[] = [],
  once: string[] = [],
): Moment {
  const grace_ms = durationMs(definition.grace);
  const moment: Moment = { due_at: dueAt, missed: now - dueAt > grace_ms };
  if (commands.length + once.length > 0) {
    const { servers, missed_run_policy: policy } = definition;
    moment.orders = { commands, once, servers, grace_ms, policy };
  }
  return moment;
}

/**
 * A run's id comes from its start, so a restart that is worked out again after a restore gets the
 * same id and finds its commands already claimed. `tieBreak` parts two starts by hand in one
 * millisecond.
 */
export function newRun(startsAt: number, endsAt: number, tieBreak?: number): Run {
  return {
    id: startsAt.toString(36) + (tieBreak === undefined ? '' : `.${tieBreak}`),
    started_at: startsAt,
    ends_at: endsAt,
    planned_end: endsAt,
    length_ms: endsAt - startsAt,
    // A 15m warning on a 15m countdown is given at the start.
    milestones_to: startsAt - 1,
  };
}

/** Names a moment within its run: `start`, `end`, or `milestone:5m`. */
export function momentKey(
  fact: { type: 'started' | 'ended' } | { type: 'milestone_reached'; milestone: string },
): string {
  if (fact.type === 'milestone_reached') return `milestone:${fact.milestone}`;
  return fact.type === 'started' ? 'start' : 'end';
}
