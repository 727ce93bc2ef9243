import type { Schemas } from '#client';
import { dateAndTime, lengthOf } from '../ui/time.js';

export type Entry = Schemas['HistoryEvent'];

/** What happened, as the rest of a sentence that begins with the countdown's name. */
export function describeEvent(event: Entry): string {
  const when = (instant = event.at): string =>
    dateAndTime(Date.parse(instant), Date.parse(event.at));
  const follows = event.by && event.by !== event.name ? ` after ${event.by}` : '';
  switch (event.type) {
    case 'created':
    case 'edited':
    case 'deleted':
    case 'stopped':
    case 'paused':
    case 'resumed':
      return `was ${event.type}`;
    case 'started':
      return `started${event.by === event.name ? ' again' : follows}, to end on ${when(event.ends_at)}`;
    case 'extended': {
      const by = event.by_ms ?? 0;
      return `${by < 0 ? 'lost' : 'was given'} ${lengthOf(Math.abs(by))}`;
    }
    case 'rescheduled':
      return event.ends_at ? `was moved to ${when(event.ends_at)}` : 'was rescheduled';
    case 'milestone_reached':
      return `passed its ${event.milestone} milestone`;
    case 'ended':
      return 'ended';
    case 'start_scheduled':
      return `was set to start${follows} on ${when(event.starts_at)}`;
    case 'start_cancelled':
      return `had its start on ${when(event.starts_at)} called off`;
    case 'runs_skipped':
      return `missed ${event.count} more runs`;
    case 'settings_changed':
      return "The network's settings were changed";
    default:
      // An event from a newer release.
      return event.type;
  }
}

/** An event's `actor`, for people. */
export function describeActor(actor: string): string {
  if (actor === 'system') return 'T-minus';
  return actor
    .replace(/^token:/, '')
    .replace(/^player:(.*)@/, '$1 on ')
    .replace(/^(console|plugin):/, '$1 on ');
}
