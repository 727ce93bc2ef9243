/** One thing that `doctor` looked at. Only a `problem` fails the command. */
export interface Finding {
  subject: string;
  status: 'ok' | 'warning' | 'problem';
  message: string;
}

/** A wrong clock harms no countdown, but it is seldom the only thing wrong with a host. */
const NOTABLE_OFFSET_MS = 1000;

export function clockFinding(subject: string, offsetMs: number): Finding {
  if (Math.abs(offsetMs) < NOTABLE_OFFSET_MS) {
    return {
      subject,
      status: 'ok',
      message: `Its clock is ${Math.round(Math.abs(offsetMs))} ms from Redis's.`,
    };
  }
  const gap = `${(Math.abs(offsetMs) / 1000).toFixed(1)} s ${offsetMs > 0 ? 'behind' : 'ahead of'}`;
  const message = `Its clock is ${gap} Redis's. Countdowns follow Redis, so make sure that is the right one (NTP).`;
  return { subject, status: 'warning', message };
}

export function redisFindings(warnings: string[]): Finding[] {
  return warnings.length === 0
    ? [{ subject: 'Redis', status: 'ok', message: 'It answers, and no setting of it risks data.' }]
    : warnings.map((message) => ({ subject: 'Redis', status: 'warning', message }));
}
