/** The game version that text is written for when none is given. */
export const LATEST_VERSION = '26.2';

/** Compares game versions such as `1.21.4` and `26.1`. Throws for anything else. */
export function isVersionAtLeast(version: string, minimum: string): boolean {
  const [have, need] = [numbersOf(version), numbersOf(minimum)];
  for (let i = 0; i < 3; i++) {
    const difference = (have[i] ?? 0) - (need[i] ?? 0);
    if (difference !== 0) return difference > 0;
  }
  return true;
}

function numbersOf(version: string): number[] {
  const numbers = /^\d+\.\d+(\.\d+)?(?=$|[- ])/.exec(version)?.[0];
  if (!numbers) throw new RangeError(`"${version}" is not a game version such as 1.21.4 or 26.1`);
  return numbers.split('.').map(Number);
}
