export interface Ranked {
  readonly rank: number;
  readonly key: string;
}

export function byRank(a: Ranked, b: Ranked): number {
  return a.rank - b.rank || (a.key < b.key ? -1 : Number(a.key > b.key));
}

/** Items in order of rank. The first is kept last, where it is cheapest to take from. */
export class Ranking<Item extends Ranked> {
  private readonly items: Item[] = [];

  get first(): Item | undefined {
    return this.items.at(-1);
  }

  add(item: Item): void {
    this.items.splice(this.placeOf(item), 0, item);
  }

  delete(item: Item): void {
    const place = this.placeOf(item);
    if (this.items[place] === item) this.items.splice(place, 1);
  }

  /** The first `count` that pass `test`. */
  top(count: number, test: (item: Item) => boolean): Item[] {
    const found: Item[] = [];
    for (let place = this.items.length - 1; place >= 0 && found.length < count; place--) {
      const item = this.items[place] as Item;
      if (test(item)) found.push(item);
    }
    return found;
  }

  private placeOf(item: Item): number {
    let [low, high] = [0, this.items.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (byRank(this.items[middle] as Item, item) > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
