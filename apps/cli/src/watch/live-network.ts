import { setTimeout as delay } from 'node:timers/promises';
import { ApiError, followEvents } from '../../../../libs/client/src/index.js';
import { allPages, dataOf, type Client, type Schemas } from '../service/connect.js';

const RETRY_AFTER_MS = 1000;

/** The countdowns as they stand, kept current by the API's event stream. */
export class LiveNetwork {
  countdowns = new Map<string, Schemas['Countdown']>();
  connected = false;
  private clockBase = performance.timeOrigin;

  constructor(private readonly client: Client) {}

  /** On the network's clock, whatever this machine's says. */
  now(): number {
    return performance.now() + this.clockBase;
  }

  /** Yields after each change, with its event if it has one. Once connected, it outlasts outages. */
  async *changes(): AsyncGenerator<Schemas['StreamedEvent'] | undefined> {
    let after: string | undefined;
    for (;;) {
      try {
        if (after !== undefined) await this.load();
        for await (const item of followEvents(this.client, { after })) {
          if ('at' in item) this.takeIn(item);
          else await this.load();
          after = item.id;
          yield 'at' in item ? item : undefined;
        }
      } catch (error) {
        const isRefusal = error instanceof ApiError && error.status < 500 && error.status !== 429;
        if (after === undefined || isRefusal) throw error;
      }
      this.connected = false;
      yield undefined;
      await delay(RETRY_AFTER_MS);
    }
  }

  private takeIn({ name, countdown }: Schemas['StreamedEvent']): void {
    if (countdown) this.countdowns.set(countdown.name, countdown);
    else if (name) this.countdowns.delete(name);
  }

  private async load(): Promise<void> {
    const all = await allPages((query) =>
      dataOf(this.client.GET('/v1/countdowns', { params: { query } })),
    );
    const askedAt = performance.now();
    const { now_ms } = await dataOf(this.client.GET('/v1/time'));
    this.clockBase = now_ms - (askedAt + performance.now()) / 2;
    this.countdowns = new Map(all.map((countdown) => [countdown.name, countdown]));
    this.connected = true;
  }
}
