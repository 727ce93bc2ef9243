/** Counts each caller's requests in the current second. It forgets everyone when that is over. */
export class RateLimiter {
  private readonly counts = new Map<string, number>();
  private second = 0;

  constructor(readonly perSecond: number) {}

  allows(caller: string): boolean {
    const second = Math.floor(performance.now() / 1000);
    if (second !== this.second) this.counts.clear();
    this.second = second;
    const count = (this.counts.get(caller) ?? 0) + 1;
    this.counts.set(caller, count);
    return count <= this.perSecond;
  }
}
