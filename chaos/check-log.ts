import type { Definition } from '#shared/countdown/definition.js';
import type { Evidence, Report } from './evidence.js';

/** The checker's own idea of a countdown. It shares no code with the rules that it judges. */
interface Tracked {
  definition: Definition;
  run?: { id: string; ends_at: number; paused_at?: number };
  /** When it was last created or stopped. A start that was due before that is void. */
  resetAt: number;
  /** The restarts and chained starts that it is owed. */
  owed: { at: number; by: string }[];
}

/** Each run ends once and on time, or is stopped before its end; and each end starts what follows. */
export function checkEnds({ log, settledTo }: Evidence, report: Report): void {
  const all = new Map<string, Tracked>();
  const ended = new Set<string>();

  const expectNothingDue = (name: string, { run, owed }: Tracked, instant: number): void => {
    if (run && run.paused_at === undefined && run.ends_at <= instant) {
      report('ends missing', `${name}, run ${run.id}`);
    }
    for (const { at, by } of owed.filter(({ at }) => at <= instant)) {
      report('restarts and chained starts missing', `${name} at ${at}, after ${by}`);
    }
  };
  const owe = (name: string, at: number, by: string): void => {
    const target = all.get(name);
    if (target && at > target.resetAt) target.owed.push({ at, by });
  };

  for (const event of log) {
    if (event.type === 'settings_changed') continue;
    const { name } = event;
    if (event.type === 'created') {
      all.set(name, { definition: event.definition, resetAt: event.decided_at, owed: [] });
    }
    const tracked = all.get(name);
    if (!tracked) continue;

    if (event.type === 'edited') tracked.definition = event.definition;
    if (event.type === 'started') {
      if (tracked.run) report('ends missing', `${name} started over run ${tracked.run.id}`);
      tracked.owed = tracked.owed.filter(({ at, by }) =>
        event.by ? at !== event.due_at : by !== name,
      );
    }
    if ('run' in event) tracked.run = event.run;
    if (event.type === 'start_cancelled') {
      const byStop = event.actor !== 'system';
      if (
        !byStop &&
        !tracked.run &&
        !wasBusyAt(log, name, event.starts_at) &&
        event.starts_at > tracked.resetAt
      )
        continue;
      tracked.owed = tracked.owed.filter(({ at, by }) => at !== event.starts_at || by !== event.by);
    }
    if (event.type === 'stopped') {
      expectNothingDue(name, tracked, event.decided_at);
      Object.assign(tracked, { run: undefined, owed: [], resetAt: event.decided_at });
    }
    if (event.type === 'deleted') all.delete(name);
    if (event.type === 'runs_skipped') {
      Object.assign(tracked, { run: undefined, owed: [...event.timeline.pending] });
      tracked.resetAt = Math.max(tracked.resetAt, event.timeline.ended?.at ?? 0);
    }
    if (event.type !== 'ended') continue;

    const { run, definition } = tracked;
    const label = `${name}, run ${event.run_id}`;
    if (ended.has(label) || run?.id !== event.run_id) report('ends doubled', label);
    else if (event.at < run.ends_at || run.paused_at !== undefined) report('ends early', label);
    if (
      !event.missed &&
      `${event.orders?.commands ?? ''}` !== `${definition.commands?.end ?? ''}`
    ) {
      report('commands unaccounted for', `${label} ended without its commands`);
    }
    ended.add(label);
    tracked.run = undefined;

    const afterDelay =
      (run ?? { ends_at: event.due_at }).ends_at + definition.restart_delay_seconds * 1000;
    if (definition.auto_restart) owe(name, afterDelay, name);
    else if (definition.start_countdown) owe(definition.start_countdown, afterDelay, name);
    if (!definition.auto_restart && definition.type === 'RECURRING') owe(name, event.due_at, name);
  }
  for (const [name, tracked] of all) expectNothingDue(name, tracked, settledTo);
}

/** A chained start is rightly dropped when its countdown was in a run that has ended since. */
function wasBusyAt(log: Evidence['log'], name: string, instant: number): boolean {
  return log.some(
    (event) => event.name === name && event.type === 'ended' && event.due_at > instant,
  );
}

/** Each acknowledged write is in the log, and no write is there twice. */
export function checkWrites({ log, writes }: Evidence, report: Report): void {
  const seen = new Map<string, number>();
  const count = (key: string): void => void seen.set(key, (seen.get(key) ?? 0) + 1);
  const states = new Map<string, string>();
  const STATE_AFTER: Record<string, string> = {
    started: 'running',
    resumed: 'running',
    paused: 'paused',
    stopped: 'idle',
    ended: 'idle',
    created: 'idle',
    runs_skipped: 'idle',
  };

  for (const event of log) {
    const { name = '', type, version } = event;
    states.set(name, STATE_AFTER[type] ?? states.get(name) ?? '');
    count(`${name} v${version} ${states.get(name)}`);
    count(`${name} v${version}`);
    if (seen.get(`${name} v${version}`) === 2)
      report('acknowledged writes lost', `${name} has two events of version ${version}`);
    if ('definition' in event) count(`${name} ${event.definition.messages.end}`);
    if (event.type === 'extended') count(`${name} ${event.by_ms}`);
    if (event.type === 'deleted') count(`${name} deleted`);
  }

  for (const write of writes) {
    const { name, action, mark, acknowledged } = write;
    const traces = [
      mark !== undefined && `${name} ${mark}`,
      action === 'delete' && `${name} deleted`,
      acknowledged?.version &&
        `${name} v${acknowledged.version} ${acknowledged.state?.replace(/stopped|waiting/, 'idle')}`,
    ].filter((trace) => typeof trace === 'string');
    if (acknowledged && traces.some((trace) => !seen.has(trace)))
      report('acknowledged writes lost', JSON.stringify(write));
    if (mark !== undefined && seen.get(`${name} ${mark}`)! > 1)
      report('writes applied twice', JSON.stringify(write));
  }
}
