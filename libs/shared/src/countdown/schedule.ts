import type { Schedule } from './definition.js';
import { durationMs } from './duration.js';

/** When a run that starts at `from` ends: strictly later, or never. */
export function nextEnd(schedule: Schedule, from: number): number | undefined {
  return schedule.duration === undefined ? undefined : from + durationMs(schedule.duration);
}
