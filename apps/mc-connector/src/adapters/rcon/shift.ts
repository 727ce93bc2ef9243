import type { Player } from '../../game-server.js';
import { Channel } from './channel.js';
import { FactReader, type Knowledge } from './facts/fact-reader.js';
import type { Session } from './link.js';
import { Stage, type Scene } from './stage/stage.js';
import type { WorldNames } from './world-names.js';

const POLLS_PER_AUDIT = 10;

/** What a shift takes over from the one before. */
export interface Post {
  names: WorldNames;
  scene: Scene;
  knowledge: Knowledge;
  warn(cause: string): void;
}

/**
 * One stretch of being both connected and in charge. It assumes nothing about the world, which
 * may have been rolled back or changed by another connector since the last.
 */
export class Shift {
  readonly stage: Stage;
  readonly facts: FactReader;
  private readonly ending = new AbortController();
  private polls = 0;

  constructor(session: Session, { names, scene, knowledge, warn }: Post) {
    const channel = new Channel(session, this.ending.signal, warn);
    this.stage = new Stage(channel, names, scene);
    this.facts = new FactReader(channel, names, knowledge);
  }

  /** Waits until all that was asked for has been sent, but no longer than `limitMs`. */
  async finish(limitMs: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([
      Promise.all([this.stage.settled, this.facts.chore.settled]),
      new Promise((resolve) => (timer = setTimeout(resolve, limitMs))),
    ]);
    clearTimeout(timer);
  }

  afterPoll(joined: readonly Player[]): void {
    this.stage.admit(joined);
    this.facts.chore.request();
    if (++this.polls % POLLS_PER_AUDIT === 0) this.stage.audit();
  }

  /** Sends nothing more, and takes nothing down. */
  end(): void {
    this.ending.abort();
  }
}
