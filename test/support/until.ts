import { setTimeout as delay } from 'node:timers/promises';

/** Polls until `check` neither throws nor gives false, null or undefined, and returns what it gave. */
export async function until<T>(
  check: () => T | Promise<T>,
  timeoutMs = 30_000,
): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeoutMs;
  let failure: unknown = new Error(`Still not true after ${timeoutMs} ms: ${check}`);
  while (performance.now() < deadline) {
    try {
      const result = await check();
      if (result !== false && result !== null && result !== undefined) return result;
    } catch (error) {
      failure = error;
    }
    await delay(20);
  }
  throw failure;
}
