import type { Schemas } from '#client';
import type { Countdown } from '#shared/countdown/countdown.js';
import { countdownOf } from './from-api.js';

export type Countdowns = ReadonlyMap<string, Countdown>;

/** However many events arrive within this time, the page renders once. */
const BATCH_MS = 40;

/** Every countdown as last heard of. Replies and events race, so only a newer version replaces one. */
export class CountdownList {
  private all = new Map<string, Countdown>();
  private shown: Countdowns | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = new Set<() => void>();

  /** Absent until the first listing has come. */
  readonly snapshot = (): Countdowns | undefined => this.shown;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  replace(views: Schemas['Countdown'][]): void {
    this.all = new Map(views.map((view) => [view.name, countdownOf(view)]));
    this.publish();
  }

  put(view: Schemas['Countdown']): void {
    if (view.version <= (this.all.get(view.name)?.version ?? 0)) return;
    this.all.set(view.name, countdownOf(view));
    this.publishSoon();
  }

  remove(name: string, version = Infinity): void {
    if (version < (this.all.get(name)?.version ?? 0)) return;
    this.all.delete(name);
    this.publishSoon();
  }

  publish(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.shown = new Map(this.all);
    for (const listener of this.listeners) listener();
  }

  private publishSoon(): void {
    this.timer ??= setTimeout(() => this.publish(), BATCH_MS);
  }
}
