import type { Component } from '#shared/text/index.js';
import type { Viewers } from '../../../game-server.js';
import type { Channel } from '../channel.js';
import { Chore } from '../chore.js';
import type { WorldNames } from '../world-names.js';
import { reseat, SPARSE_SLOTS, type Seating } from './bar-slots.js';
import { PlacedBar, type WantedBar } from './placed-bar.js';

const MISSING = 'No bossbar exists';

/** Makes a world's boss bars match `wanted`, sending only what differs. */
export class Bars {
  readonly chore: Chore;
  private readonly placed = new Map<number, PlacedBar>();
  private seating: Seating = [];
  private needsSweep = true;
  private hasSwept = false;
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
      const wanted = this.wantedIn(slot);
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
      if (seating[slot] !== before[slot] && this.placed.has(slot)) await this.remove(slot);
    }
    for (let slot = 0; slot < seating.length; slot++) {
      const wanted = this.wantedIn(slot);
      const placed = this.placed.get(slot);
      if (wanted && !placed?.shows(wanted)) await this.paint(slot, wanted);
      // It was hidden meanwhile. Going on would leave a gap, and another pass is already due.
      else if (!placed && slot >= SPARSE_SLOTS) break;
    }
    for (let slot = before.length - 1; slot >= seating.length; slot--) {
      if (this.placed.has(slot)) await this.remove(slot);
    }
  }

  private wantedIn(slot: number): WantedBar | undefined {
    const id = this.seating[slot];
    return id === undefined ? undefined : this.wanted.get(id);
  }

  private async paint(slot: number, wanted: WantedBar): Promise<void> {
    const old = this.placed.get(slot);
    const placed = old ?? (await this.add(slot, wanted.bar.name));
    for (const command of placed.changeTo(wanted, this.channel)) {
      if (!(await this.channel.send(command)).startsWith(MISSING)) continue;
      this.placed.delete(slot);
      // One that the server would not even add waits for its next change, or this would never end.
      if (old) this.chore.request();
      return;
    }
  }

  private async add(slot: number, name: Component): Promise<PlacedBar> {
    const id = this.names.bar(slot);
    const add = this.channel.withText(`bossbar add ${id}`, name);
    if ((await this.channel.send(add)).startsWith('A bossbar already exists')) {
      await this.remove(slot);
      await this.channel.send(add);
    }
    const placed = new PlacedBar(id);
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
    const isFirst = !this.hasSwept;
    this.hasSwept = true;
    if (listed === undefined) {
      // A server that never gives a count is not searched again and again.
      for (let slot = 0; isFirst && slot < SPARSE_SLOTS; slot++) await this.remove(slot);
      return;
    }
    let unexplained = (Number(listed) || 0) - this.placed.size;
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
    this.foreignBars = Math.max(unexplained, 0);
  }
}
