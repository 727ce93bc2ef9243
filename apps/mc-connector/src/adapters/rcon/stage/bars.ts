import type { BossBar } from '#shared/audience/index.js';
import type { BarStyle } from '#shared/countdown/definition.js';
import type { Component } from '#shared/text/index.js';
import type { Viewers } from '../../../game-server.js';
import type { Channel } from '../channel.js';
import { Chore } from '../chore.js';
import type { WorldNames } from '../world-names.js';
import { reseat, SPARSE_SLOTS, type Seating } from './bar-slots.js';

export interface WantedBar {
  bar: BossBar;
  viewers: Viewers;
  selector: string;
}

/** A bar as it stands in the world. */
interface PlacedBar {
  id: string;
  name?: Component;
  nameCommand?: string;
  color: string;
  style: string;
  value: number;
  max: number;
  selector?: string;
  /** The game resolves a selector once, so it must be given again when players come or change. */
  hasStaleMembers: boolean;
}

/** A bar is this many pixels wide, so finer steps would be commands that change nothing. */
const STEPS = 182;
const NEW_BAR = { color: 'white', style: 'progress', value: 0, max: 100, hasStaleMembers: false };
const STYLES: Record<BarStyle, string> = {
  SOLID: 'progress',
  SEGMENTED_6: 'notched_6',
  SEGMENTED_10: 'notched_10',
  SEGMENTED_12: 'notched_12',
  SEGMENTED_20: 'notched_20',
};
const MISSING = 'No bossbar exists';

/** Makes a world's boss bars match `wanted`, sending only what differs. */
export class Bars {
  readonly chore: Chore;
  private readonly placed = new Map<number, PlacedBar>();
  private seating: Seating = [];
  private needsSweep = true;
  /** How many bars belonged to others at the last sweep. */
  private foreignBars = 0;

  constructor(
    private readonly channel: Channel,
    private readonly names: WorldNames,
    private readonly wanted: ReadonlyMap<string, WantedBar>,
  ) {
    this.chore = new Chore(channel, () => this.reconcile());
  }

  /** Gives the bars that pass `test` to whoever matches their viewers now. */
  refreshMembers(test: (viewers: Viewers) => boolean): void {
    for (const [slot, placed] of this.placed) {
      const wanted = this.wanted.get(this.seating[slot] ?? '');
      if (!wanted || !test(wanted.viewers)) continue;
      placed.hasStaleMembers = true;
      this.chore.request();
    }
  }

  sweepAgain(): void {
    this.needsSweep = true;
    this.chore.request();
  }

  private async reconcile(): Promise<void> {
    if (this.needsSweep) await this.sweep();
    const before = this.seating;
    const seating = (this.seating = reseat(before, this.wanted));

    for (let slot = 0; slot < SPARSE_SLOTS; slot++) {
      if (this.placed.has(slot) && seating[slot] !== before[slot]) await this.remove(slot);
    }
    for (const [slot, id] of seating.entries()) {
      const wanted = id === undefined ? undefined : this.wanted.get(id);
      if (wanted) await this.paint(slot, wanted);
      // It was hidden meanwhile. Going on would leave a gap, and another pass is already due.
      else if (id !== undefined && slot >= SPARSE_SLOTS && !this.placed.has(slot)) break;
    }
    const spare = [...this.placed.keys()].filter((slot) => slot >= seating.length);
    for (const slot of spare.sort((a, b) => b - a)) await this.remove(slot);
  }

  private async paint(slot: number, { bar, selector }: WantedBar): Promise<void> {
    const placed = this.placed.get(slot) ?? (await this.add(slot, bar.name));
    const set = async (command: string): Promise<void> => {
      if (!(await this.channel.send(command)).startsWith(MISSING)) return;
      if (this.placed.delete(slot)) this.chore.request();
    };
    const opening = `bossbar set ${placed.id}`;

    // The old viewers must not get a glimpse of text that is meant for the new ones.
    if (placed.selector !== undefined && placed.selector !== selector) {
      await set(`${opening} players`);
    }
    if (placed.name !== bar.name) {
      const command = this.channel.withText(`${opening} name`, bar.name);
      if (command !== placed.nameCommand) await set(command);
      Object.assign(placed, { name: bar.name, nameCommand: command });
    }
    const color = bar.color.toLowerCase();
    const style = STYLES[bar.style];
    const value = Math.min(Math.max(Math.ceil(bar.progress * STEPS), 0), STEPS) || 0;
    if (placed.max !== STEPS) await set(`${opening} max ${(placed.max = STEPS)}`);
    if (placed.value !== value) await set(`${opening} value ${(placed.value = value)}`);
    if (placed.color !== color) await set(`${opening} color ${(placed.color = color)}`);
    if (placed.style !== style) await set(`${opening} style ${(placed.style = style)}`);
    if (placed.selector !== selector || placed.hasStaleMembers) {
      Object.assign(placed, { selector, hasStaleMembers: false });
      await set(`${opening} players ${selector}`);
    }
  }

  private async add(slot: number, name: Component): Promise<PlacedBar> {
    const id = this.names.bar(slot);
    const add = this.channel.withText(`bossbar add ${id}`, name);
    if ((await this.channel.send(add)).startsWith('A bossbar already exists')) {
      await this.remove(slot);
      await this.channel.send(add);
    }
    const placed = { ...NEW_BAR, id, name };
    this.placed.set(slot, placed);
    return placed;
  }

  /** Gives whether there was such a bar. */
  private async remove(slot: number): Promise<boolean> {
    this.placed.delete(slot);
    const reply = await this.channel.send(`bossbar remove ${this.names.bar(slot)}`);
    return reply.startsWith('Removed');
  }

  /** Removes the bars of ours that this connection did not place, as after a crash or a rollback. */
  private async sweep(): Promise<void> {
    this.needsSweep = false;
    const reply = await this.channel.send('bossbar list');
    const listed = /^There are (no|\d+) /.exec(reply)?.[1];
    const total = listed === undefined ? this.placed.size + SPARSE_SLOTS : Number(listed) || 0;
    let unexplained = total - this.placed.size;
    if (unexplained > this.foreignBars) {
      for (let slot = 0; slot < SPARSE_SLOTS && unexplained > 0; slot++) {
        if (!this.placed.has(slot) && (await this.remove(slot))) unexplained--;
      }
      const strays: number[] = [];
      for (let slot = SPARSE_SLOTS; strays.length < unexplained; slot++) {
        if (this.placed.has(slot)) continue;
        const answer = await this.channel.send(`bossbar get ${this.names.bar(slot)} value`);
        if (answer.startsWith(MISSING)) break;
        strays.unshift(slot);
      }
      for (const slot of strays) await this.remove(slot);
      unexplained -= strays.length;
    }
    this.foreignBars = listed === undefined ? 0 : Math.max(unexplained, 0);
  }
}
