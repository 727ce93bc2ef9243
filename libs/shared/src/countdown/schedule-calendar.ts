import { WEEKDAYS, type Recurrence } from './definition.js';
import { DAY_MS } from './schedule-zone.js';

/** The wall times at which something recurs. It knows nothing of zones. */
export interface Calendar {
  /** `day` is midnight on the wall, so read it with the UTC getters. */
  hasDay(day: Date): boolean;
  /** The first time of day that is later than `time`, both in milliseconds since midnight. */
  timeAfter(time: number): number | undefined;
  /** Whether it fires again when an hour is repeated. */
  firesOnSecondPass: boolean;
}

export const HOUR_MS = 3_600_000;

/** The rarest day that can be named, a fifth Monday in February, is at most 40 years off. */
const MOST_DAYS_AHEAD = 41 * 366;

export function nextWallTime(calendar: Calendar, after: number): number | undefined {
  const today = Math.floor(after / DAY_MS) * DAY_MS;
  const day = new Date(today);
  for (let ahead = 0; ahead < MOST_DAYS_AHEAD; ahead++) {
    const midnight = day.setTime(today + ahead * DAY_MS);
    const time = calendar.hasDay(day) ? calendar.timeAfter(after - midnight) : undefined;
    if (time !== undefined) return midnight + time;
  }
  return undefined;
}

/** 00:00, 00:00 + interval, and so on, starting afresh each day. */
export function intervalCalendar(interval: number): Calendar {
  return {
    hasDay: () => true,
    timeAfter(time) {
      const next = time < 0 ? 0 : (Math.floor(time / interval) + 1) * interval;
      return next < DAY_MS ? next : undefined;
    },
    firesOnSecondPass: interval <= HOUR_MS,
  };
}

export function recurrenceCalendar({ month, day, weekdays, time }: Recurrence): Calendar {
  const timeOfDay = Date.parse(`1970-01-01T${time}Z`);
  const weekdayNumbers = weekdays?.map((name) => (WEEKDAYS.indexOf(name) + 1) % 7);
  return {
    hasDay: (date) =>
      (month === undefined || date.getUTCMonth() + 1 === month) &&
      (day === undefined || date.getUTCDate() === (day === 'last' ? monthLength(date) : day)) &&
      (weekdayNumbers?.includes(date.getUTCDay()) ?? true),
    timeAfter: (after) => (timeOfDay > after ? timeOfDay : undefined),
    firesOnSecondPass: false,
  };
}

export function monthLength(date: Date): number {
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
}
