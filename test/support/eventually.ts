import { until } from './until.js';

/** Polls until `assertions` all hold, and otherwise fails as the last attempt did. */
export async function eventually(assertions: () => unknown, timeoutMs?: number) {
  await until(async () => {
    await assertions();
    return true;
  }, timeoutMs);
}
