import { Info } from 'luxon';

export interface ClockChange {
  zone: string;
  at: number;
  /** Positive when the clocks go forward. */
  byMinutes: number;
}

/** The change of a zone's clocks within a few days, which never hold two. */
export function clockChangeIn(zone: string, from: number, to: number): ClockChange | undefined {
  const rules = Info.normalizeZone(zone);
  const before = rules.offset(from);
  const byMinutes = rules.offset(to) - before;
  if (!byMinutes) return undefined;

  let [early, late] = [from, to];
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (rules.offset(middle) === before) early = middle;
    else late = middle;
  }
  return { zone, at: late, byMinutes };
}
