const SECOND_MS = 1000;
/** Room for a poll and what follows it, on a server that takes a tick over each command. */
const CLEAR_BEFORE_MS = 300;
const CLEAR_AFTER_MS = 50;

/**
 * How long to put a poll off. RCON takes one command at a time, so a poll just ahead of a display's
 * next second would make this server show it later than the others.
 */
export function pollPostponement(msSinceLastUpdate: number): number {
  const untilNext = SECOND_MS - msSinceLastUpdate;
  return untilNext < CLEAR_BEFORE_MS ? Math.max(0, untilNext + CLEAR_AFTER_MS) : 0;
}
