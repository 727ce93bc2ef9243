import type { ChainedStart, Run, Timeline } from './countdown.js';
import type { Definition, DurationText, MissedRunPolicy } from './definition.js';
import type { NetworkSettings } from './settings.js';

/** The version of everything that is stored: events, the read model and backups. */
export const FORMAT_VERSION = 1;

/** Something that happened to one countdown. */
export type Fact =
  | { type: 'created'; definition: Definition; decided_at: number }
  | { type: 'edited'; definition: Definition; milestones_to?: number }
  | { type: 'deleted' }
  /**
   * `by` names the countdown whose end started it. A `rollover` is a RECURRING countdown turning
   * to its next date, which has no start message, sound or commands.
   */
  | ({ type: 'started'; run: Run; by?: string; rollover?: true } & Moment)
  | { type: 'stopped'; decided_at: number }
  | { type: 'paused'; run: Run }
  | { type: 'resumed'; run: Run }
  | { type: 'extended'; run: Run; by_ms: number }
  /** An edit of the schedule moved the end. */
  | { type: 'rescheduled'; run: Run }
  | ({ type: 'milestone_reached'; milestone: DurationText } & Moment)
  | ({ type: 'ended'; chained?: ChainedStart } & Moment)
  | { type: 'start_scheduled'; starts_at: number; by: string }
  | { type: 'start_cancelled'; starts_at: number; by: string }
  /** Stands for the oldest runs of a long outage, which are counted but not listed. */
  | { type: 'runs_skipped'; count: number; timeline: Timeline };

/** A start, a milestone or an end: an instant at which game servers act. */
export interface Moment {
  due_at: number;
  /** Whether it was recorded more than `grace` late. A missed moment shows nothing to players. */
  missed: boolean;
  /** Absent when there are no commands, or when `missed_run_policy` withheld them. */
  orders?: Orders;
}

/** All that a connector needs to run a moment's commands, even after an edit or a delete. */
export interface Orders {
  /** For every targeted server. */
  commands: string[];
  /** For exactly one of them. */
  once: string[];
  servers?: string[];
  grace_ms: number;
  policy: MissedRunPolicy;
}

export type CountdownEvent = Fact & {
  name: string;
  /** The countdown's version after this event. */
  version: number;
  /** The run that it concerns, if any. */
  run_id: string | null;
};

export interface SettingsEvent {
  type: 'settings_changed';
  name?: undefined;
  version: number;
  run_id: null;
  settings: NetworkSettings;
}

export type NetworkEvent = CountdownEvent | SettingsEvent;

/** What the log adds to an event. */
export interface Envelope {
  /** Its place in the log. Compare ids with `compareLogIds`. */
  id: string;
  format: number;
  /** When Redis recorded it. */
  at: number;
  /** `system`, `restore`, `token:NAME`, `player:NAME@SERVER`, `console:SERVER` or `plugin:SERVER`. */
  actor: string;
}

export type LoggedEvent = NetworkEvent & Envelope;
export type MomentEvent = Extract<LoggedEvent, Moment> & { run_id: string };

export const EVENT_TYPES = [
  'created',
  'edited',
  'deleted',
  'started',
  'stopped',
  'paused',
  'resumed',
  'extended',
  'rescheduled',
  'milestone_reached',
  'ended',
  'start_scheduled',
  'start_cancelled',
  'runs_skipped',
  'settings_changed',
] as const satisfies readonly NetworkEvent['type'][];

export function isMoment(event: LoggedEvent): event is MomentEvent {
  return event.type === 'started' || event.type === 'milestone_reached' || event.type === 'ended';
}
