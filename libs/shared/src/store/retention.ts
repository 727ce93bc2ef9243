import type { Connection } from './connection.js';
import { Deliveries } from './deliveries.js';
import { Snapshot, type Retention } from './snapshot.js';
import { WebhookDeliveries } from './webhook-deliveries.js';

/** Servers may still be working through what is newer than this, whatever the retention says. */
export const ALWAYS_KEPT_MS = 5 * 60_000;

/** Trims all that grows as time passes. Returns whether there may be more to trim. */
export async function applyRetention(
  redis: Connection,
  retention: Retention,
  now: number,
): Promise<boolean> {
  const dropBefore = now - Math.max(retention.maxAgeMs, ALWAYS_KEPT_MS);
  await new Deliveries(redis).trim(dropBefore, now - ALWAYS_KEPT_MS, retention.maxEvents);
  await new WebhookDeliveries(redis).trim(dropBefore);
  return (await new Snapshot(redis).trim(retention, now)) > 0;
}
