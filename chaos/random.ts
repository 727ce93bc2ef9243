import { createHash } from 'node:crypto';

/** Numbers that a seed decides. Each `fork` has its own, so timing cannot reorder them. */
export class Random {
  private drawn = 0;

  constructor(private readonly seed: string) {}

  fork(name: string): Random {
    return new Random(`${this.seed}/${name}`);
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    const hash = createHash('md5').update(`${this.seed}#${this.drawn++}`).digest();
    return least + (hash.readUInt32LE() % (most - least + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.between(0, 1e9) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}
