import type { Recurrence, Schedule } from '#shared/countdown/definition.js';
import { Info } from 'luxon';
import { listed, sentenceCase } from '../ui/words.js';

/** A schedule in a few words, such as `Daily at 04:00 Berlin`. */
export function describeSchedule(schedule: Schedule): string {
  const { duration, target, cron, align_interval, recurring, zone } = schedule;
  const place = zone.slice(zone.lastIndexOf('/') + 1).replaceAll('_', ' ');
  if (target) return target.endsWith('Z') ? `Until ${target}` : `Until ${target} ${place}`;
  if (cron) return `Cron ${cron} ${place}`;
  if (align_interval) return `Every ${align_interval} on the clock`;
  if (recurring) return `${daysOf(recurring)} at ${recurring.time} ${place}`;
  return `Runs for ${duration}`;
}

function daysOf({ month, day, weekdays }: Recurrence): string {
  if (weekdays) return listed(weekdays.map((weekday) => sentenceCase(weekday.slice(0, 3))));
  if (day === undefined) return 'Daily';
  const months = month ? Info.months('long', { locale: 'en' })[month - 1] : 'each month';
  return `${day === 'last' ? 'Last day' : `Day ${day}`} of ${months}`;
}
