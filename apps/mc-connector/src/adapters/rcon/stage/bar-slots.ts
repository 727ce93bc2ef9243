/**
 * `bossbar list` gives names and never ids, so leftovers are found by trying numbered ids. The
 * first slots are all tried, and may have gaps. The rest never have one, not even halfway through
 * a change, so the first miss among them ends the search.
 */
export const SPARSE_SLOTS = 16;

/** Which bar is in each slot. */
export type Seating = readonly (string | undefined)[];

/** Seats the wanted bars. A bar keeps its slot, except that the last moves down to close a gap. */
export function reseat(before: Seating, wanted: ReadonlyMap<string, unknown>): Seating {
  const stays = (id?: string): boolean => id === undefined || wanted.has(id);
  const taken = before.reduce((count, id) => (id === undefined ? count : count + 1), 0);
  // Nearly every pass only changes texts.
  if (taken === wanted.size && before.every(stays)) return before;

  const seats = before.map((id) => (stays(id) ? id : undefined));
  const seated = new Set(seats);
  let free = 0;
  const firstFree = (): number => {
    while (seats[free] !== undefined) free++;
    return free;
  };
  for (const id of wanted.keys()) if (!seated.has(id)) seats[firstFree()] = id;

  while (seats.length > SPARSE_SLOTS && firstFree() < seats.length) {
    const last = seats.pop();
    if (last !== undefined) seats[free] = last;
  }
  return seats;
}
