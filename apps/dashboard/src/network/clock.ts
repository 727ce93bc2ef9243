import { dataOf, type Client } from '#client';

/** The network's clock, as an offset from this device's, which may be far off. */
class NetworkClock {
  private offset = 0;
  private quickestTrip = Infinity;

  now(): number {
    return Date.now() + this.offset;
  }

  async measure(client: Client): Promise<void> {
    const asked = Date.now();
    const { now_ms } = await dataOf(client.GET('/v1/time', { signal: AbortSignal.timeout(8000) }));
    const trip = Date.now() - asked;
    const offset = now_ms - (asked + trip / 2);
    // A slow reply is a poor measure, unless it proves that the device's clock has jumped.
    if (trip <= this.quickestTrip || Math.abs(offset - this.offset) > trip) {
      this.offset = Math.round(offset);
      this.quickestTrip = trip;
    }
  }
}

export const clock = new NetworkClock();
